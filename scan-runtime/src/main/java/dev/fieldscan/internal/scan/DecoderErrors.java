package dev.fieldscan.internal.scan;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ErrorOrigins;
import dev.fieldscan.internal.cursor.FieldErrors;
import java.io.IOException;
import java.io.UncheckedIOException;

/** What an exception from a caller's decoder means for the line or record that it was reading. */
public final class DecoderErrors {
  private DecoderErrors() {}

  /** Returns whether it makes a record bad, rather than being a record's error or one of I/O. */
  public static boolean spoilsOnlyItsRecord(Exception e) {
    return !(e instanceof JsonException
        || e instanceof UncheckedIOException
        || e instanceof IOException);
  }

  /** Returns the reason of the record's error. The exception's message may hold the value. */
  public static String reason(Exception e) {
    return "its decoder failed with " + e.getClass().getName();
  }

  /** Notes the value whose decoder threw, if the exception does not itself say where that is. */
  static void blame(Cursor c, int level, Exception e) {
    if (!c.isRecord()) {
      return;
    }
    ErrorOrigins origins = c.locator().origins;
    if (!(e instanceof JsonException error && origins.isOwn(error)) && origins.blamed(e) == null) {
      origins.blame(e, c.locator().locate(c, level, c.valueStartAt(level)));
    }
  }

  /** A bad record is reported by its line, so an error of a decoder's own scan gets one. */
  static JsonException placed(Cursor c, JsonException e) {
    ErrorOrigins origins = c.locator().origins;
    if (origins.isOwn(e) || origins.mustPass(e)) {
      return e;
    }
    JsonException placed = FieldErrors.incompatible(c, "its decoder failed: " + e.getMessage(), e);
    if (e instanceof FieldException first) {
      first.all().stream().skip(1).forEach(later -> placed.addSuppressed(placed(c, later)));
    }
    return placed;
  }
}
