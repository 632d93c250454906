package dev.fieldscan.internal.scan;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ErrorOrigins;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.RecordCursor;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** What an exception from a caller's decoder means for the line or record that it was reading. */
public final class DecoderErrors {
  private DecoderErrors() {}

  /** The cause by which a {@link #misuse} is known. */
  private static final class ProgramFault extends Exception {
    private static final long serialVersionUID = 1;

    ProgramFault() {
      super("the program is at fault, not its input", null, false, false);
    }
  }

  /** Returns an exception for a mistake in the program, which is never blamed on the input. */
  public static IllegalArgumentException misuse(String message) {
    return new IllegalArgumentException(message, new ProgramFault());
  }

  /** Returns whether {@link #misuse} made an exception. */
  public static boolean isMisuse(Exception e) {
    return e.getCause() instanceof ProgramFault;
  }

  /**
   * Returns a decoder's exception as the error of one bad record, or null if it is to pass as it
   * is: a {@code JsonException} needs no wrapping, and an I/O failure or a misuse ends the whole
   * stream. The error leaves out the exception's message, which may quote the input.
   */
  public static @Nullable JsonException ofBadRecord(Cursor c, Exception e) {
    return e instanceof JsonException
            || e instanceof UncheckedIOException
            || e instanceof IOException
            || isMisuse(e)
        ? null
        : FieldErrors.incompatible(c, "its decoder failed with " + e.getClass().getName(), e);
  }

  /**
   * Remembers where in the record a decoder threw, unless the exception is this cursor's own and so
   * has that location already.
   */
  static void blame(Cursor c, int level, Exception e) {
    if (!(c instanceof RecordCursor)) {
      return;
    }
    ErrorOrigins origins = c.locator().origins;
    if (!(e instanceof JsonException error && origins.isOwn(error)) && origins.blamed(e) == null) {
      origins.blame(e, c.locator().locate(c, level, c.valueStartAt(level)));
    }
  }

  /**
   * Gives an error from another scan a location in this record. A decoder that scans JSON embedded
   * in a string throws errors located in that string, but a bad record is reported by its line.
   */
  static JsonException placed(Cursor c, JsonException e) {
    ErrorOrigins origins = c.locator().origins;
    if (origins.isOwn(e) || origins.mustPass(e)) {
      return e;
    }
    JsonException alone = e instanceof FieldException field ? FieldErrors.alone(field) : e;
    JsonException placed =
        FieldErrors.incompatible(c, "its decoder failed: " + alone.getMessage(), e);
    if (e instanceof FieldException first) {
      first.all().stream().skip(1).forEach(later -> placed.addSuppressed(placed(c, later)));
    }
    return placed;
  }
}
