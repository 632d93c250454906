package dev.fieldscan.internal.front;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.internal.shape.LearnedShape;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.reader.JsonView;
import java.util.List;

/** Finds the string that picks the record of a union, in a message that lies in an array. */
public final class TagFinder {
  private final Shapes shapes;
  private final KeyTable tags;

  /** Takes a path of keys, and the tags. */
  public TagFinder(List<Step> path, List<String> tags) {
    shapes =
        Shapes.ofRecord(
            path.stream().allMatch(step -> step.kind() == Step.Kind.KEY) && !path.isEmpty()
                ? List.of(path)
                : List.of());
    this.tags = KeyTable.of(tags);
  }

  /**
   * Returns the tag's place among the tags, their number for another string, or -1 in any doubt.
   */
  public int find(Match match, JsonView view, byte[] b) {
    ShapeWalk walk = match.walk;
    LearnedShape shape = match.walk(shapes, view.options(), b, true);
    int size = walk.pos - match.from;
    walk.pos = 0;
    if (shape == null) {
      return -1;
    }
    shape.hit(size);
    if ((walk.present & 1) == 0 || b[walk.spanStart(0)] != '"' || !walk.isPlain(0)) {
      return -1;
    }
    int tag = tags.find(b, walk.spanStart(0) + 1, walk.spanEnd(0) - 1);
    return tag >= 0 ? tag : tags.names.size();
  }
}
