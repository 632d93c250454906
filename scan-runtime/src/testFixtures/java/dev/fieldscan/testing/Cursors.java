package dev.fieldscan.testing;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.reader.JsonReader;
import java.lang.reflect.Field;

/** Unwraps a reader, for tests of what no result shows, such as whether a shape was followed. */
public final class Cursors {
  private Cursors() {}

  /** Returns the cursor that a reader moves. */
  public static Cursor of(JsonReader reader) {
    try {
      Field cursor = JsonReader.class.getDeclaredField("cursor");
      cursor.setAccessible(true);
      return (Cursor) cursor.get(reader);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("JsonReader no longer has a field called cursor", e);
    }
  }
}
