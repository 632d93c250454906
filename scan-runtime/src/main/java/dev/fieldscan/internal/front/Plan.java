package dev.fieldscan.internal.front;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.match.Matcher;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.internal.shape.LearnedShape;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How some fields are read from a record that is matched whole. Immutable but for what it learns.
 */
final class Plan {
  /** The plan of fields that cannot be matched whole. */
  static final Plan NONE =
      new Plan(new Layout(List.of()), new Group(Layout.ROOT, new Item[0]), null);

  /**
   * Up to this many bytes, it costs little that a reader goes over a value which the walk has
   * passed.
   */
  private static final int FEW_BYTES = 512;

  private final Layout layout;
  private final Group root;

  /** Set if the sinks are those of one {@code Json.scan}. */
  private final @Nullable Matcher ofTargets;

  Plan(Layout layout, Group root, @Nullable Matcher ofTargets) {
    this.layout = layout;
    this.root = root;
    this.ofTargets = ofTargets;
  }

  /**
   * Returns the cells of the message in an array; or null, having done nothing that anyone could
   * see.
   *
   * @param into empty cells that others may look at meanwhile, or null for new ones
   */
  @Nullable Object @Nullable [] match(
      Match match, JsonView view, byte[] b, Sink[] sinks, @Nullable Object @Nullable [] into) {
    LearnedShape shape =
        suits(sinks, view.options()) ? match.walk(layout.shapes, view.options(), b, false) : null;
    if (shape == null) {
      return null;
    }
    @Nullable Object[] cells = decode(match, b, sinks, into);
    int size = match.walk.pos - match.from;
    if (cells == null || isSlow(match, size)) {
      shape.missed(size);
    } else {
      shape.hit(size);
    }
    if (cells != null) {
      finish(match, view, b, sinks, cells);
    }
    return cells;
  }

  /** As the other, for the value that is next in a reader, which is consumed if it is matched. */
  @Nullable Object @Nullable [] match(
      JsonReader reader, Sink[] sinks, @Nullable Object @Nullable [] into) {
    Cursor c = cursorOf(reader);
    if (!suits(sinks, c.options)) {
      return null;
    }
    Match match = Match.idleOn(c);
    if (!ShapeReads.match(c, layout.shapes, match.walk)) {
      return null;
    }
    @Nullable Object[] cells = decode(match, c.buf, sinks, into);
    if (cells != null && isSlow(match, match.walk.pos - c.pos)) {
      ShapeReads.reportSlow(c, layout.shapes, match.walk);
    } else {
      ShapeReads.report(c, layout.shapes, match.walk, cells != null);
    }
    if (cells != null) {
      match.beginAt(c);
      try {
        finish(match, reader, c.buf, sinks, cells);
      } catch (FieldException e) {
        match.consume(c);
        throw e;
      } finally {
        match.isBusy = false;
      }
      match.consume(c);
    }
    return cells;
  }

  private boolean suits(Sink[] sinks, JsonOptions options) {
    for (int i = 0; ofTargets != null && sinks.length - i > 0; i++) {
      // Where errors wait, a stop would have to be placed among them.
      boolean isCallback = sinks[i].mode() == Sink.Mode.CALLBACK;
      if (isCallback ? Group.postponesErrors(options) : sinks[i].mode() != Sink.Mode.ONE) {
        return false;
      }
    }
    return this != NONE;
  }

  /** Returns whether most of a record is passed twice, so that the general pass would be faster. */
  private static boolean isSlow(Match match, int size) {
    return match.bytesForReaders > Math.max(FEW_BYTES, size / 2);
  }

  private @Nullable Object @Nullable [] decode(
      Match match, byte[] b, Sink[] sinks, @Nullable Object @Nullable [] into) {
    match.pending = 0;
    match.bytesForReaders = 0;
    @Nullable Object[] cells = into != null ? into : new Object[root.items.length];
    if (root.decode(match, layout, b, sinks, cells)) {
      return cells;
    }
    Arrays.fill(cells, null);
    return null;
  }

  private void finish(
      Match match, JsonSource in, byte[] b, Sink[] sinks, @Nullable Object[] cells) {
    if (match.pending == 0) {
      return;
    }

    if (ofTargets == null) {
      root.finish(match, layout, in, b, sinks, cells, null);
      return;
    }
    var audience = new Audience(match, layout, root.items, sinks, cells);
    root.finish(match, layout, in, b, sinks, cells, audience);
    audience.end();
    audience.checkUnread(ofTargets, in, b);
  }
}
