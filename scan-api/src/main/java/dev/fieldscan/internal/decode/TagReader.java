package dev.fieldscan.internal.decode;

import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Looks ahead for the string that picks a record, as {@link RecordSupport#tags} describes. */
public final class TagReader implements ToIntFunction<JsonReader> {
  private final String path;
  private final boolean open;
  private final List<String> tags;
  private final Map<String, Integer> indexes = new HashMap<>();

  /** The tag's key, if it is a member of the value itself. */
  private final @Nullable Keys key;

  private final JsonScanner<Integer> wholeValue;

  public TagReader(String path, boolean open, List<String> tags) {
    this.path = path;
    this.open = open;
    this.tags = tags;
    tags.forEach(tag -> indexes.put(tag, indexes.size()));
    List<Step> steps = PathText.parse(path);
    boolean member = steps.size() == 1 && steps.get(0).kind() == Step.Kind.KEY;
    key = member ? Keys.of(steps.get(0).key()) : null;
    Field<Integer> field = Field.of(path, this::nextTag);
    wholeValue = Json.compile(field).map(row -> row.get(field));
  }

  @Override
  public int applyAsInt(JsonReader reader) {
    int mark = ScanSupport.mark(reader);
    try {
      int index = find(reader);
      ScanSupport.reset(reader, mark);
      return index;
    } finally {
      ScanSupport.release(reader);
    }
  }

  private int find(JsonReader reader) {
    if (key == null
        || ScanSupport.options(reader).duplicates() == Duplicates.LAST
        || ScanSupport.isNull(reader)) {
      return wholeValue.decode(reader);
    }
    reader.beginObject();
    if (ScanSupport.nextMember(reader, key, 0) == ScanSupport.END) {
      throw ScanSupport.missing(reader, List.of(path));
    }
    return nextTag(RecordSupport.require(reader));
  }

  private int nextTag(JsonReader reader) {
    int index = indexes.getOrDefault(reader.nextString(), -1);
    if (index < 0 && !open) {
      throw reader.error("expected one of " + tags + ", found another string");
    }
    return index;
  }
}
