package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.read.NearKeys;
import dev.fieldscan.internal.scan.WantedMembers;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Looks ahead for the string that picks a record, gives its place among the tags, and leaves the
 * reader before the value. The value is held up to its tag, or whole if a later duplicate could win
 * or the tag is not one of its own members.
 */
public final class TagReader implements ToIntFunction<JsonReader> {
  private final String path;
  private final boolean open;
  private final List<String> tags;
  private final Map<String, Integer> indexes = new HashMap<>();

  /** The tag's key, if it is a member of the value itself. */
  private final @Nullable KeyTable key;

  private final JsonScanner<Integer> wholeValue;

  public TagReader(String path, boolean open, List<String> tags) {
    this.path = path;
    this.open = open;
    this.tags = tags;
    tags.forEach(tag -> indexes.put(tag, indexes.size()));
    List<Step> steps = PathText.parse(path);
    boolean member = steps.size() == 1 && steps.get(0).kind() == Step.Kind.KEY;
    key = member ? new KeyTable(List.of(steps.get(0).key())) : null;
    Field<Integer> field = Field.of(path, this::nextTag);
    wholeValue = Json.compile(field).map(row -> row.get(field));
  }

  @Override
  public int applyAsInt(JsonReader reader) {
    int mark = cursorOf(reader).mark();
    try {
      int index = find(reader);
      EarlyStop.reset(cursorOf(reader), mark);
      return index;
    } finally {
      cursorOf(reader).release();
    }
  }

  private int find(JsonReader reader) {
    if (key == null
        || cursorOf(reader).options.duplicates() == Duplicates.LAST
        || cursorOf(reader).isNull()) {
      return wholeValue.decode(reader);
    }
    reader.beginObject();
    if (WantedMembers.next(cursorOf(reader), key, 0) < 0) {
      throw NearKeys.missing(cursorOf(reader), List.of(path));
    }
    return nextTag(Scalars.require(reader));
  }

  private int nextTag(JsonReader reader) {
    int index = indexes.getOrDefault(reader.nextString(), -1);
    if (index < 0 && !open) {
      throw reader.error("expected one of " + tags + ", found another string");
    }
    return index;
  }
}
