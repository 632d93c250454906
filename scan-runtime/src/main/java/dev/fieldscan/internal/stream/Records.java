package dev.fieldscan.internal.stream;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.scan.DecoderErrors;
import dev.fieldscan.internal.scan.Fence;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.reader.JsonReader;
import java.util.function.Function;

/** Scans a record that was found before it is parsed: a line, or an event's data. */
final class Records {
  private Records() {}

  /**
   * Even a trusted scan reads to the record's end, or a truncated value or a second one would go
   * unnoticed. For a handler, what a decoder throws becomes a field error.
   */
  static <T> T scan(
      Cursor cursor, JsonReader reader, Function<JsonReader, T> body, boolean hasHandler) {
    try {
      T result = Fence.confine(reader, body);
      cursor.settle();
      return result;
    } catch (StackOverflowError e) {
      throw Scans.outOfStack(cursor, 0, e);
    } catch (Exception e) {
      JsonException bad = hasHandler ? DecoderErrors.ofBadRecord(cursor, e) : null;
      if (bad == null) {
        throw e;
      }
      throw bad;
    }
  }
}
