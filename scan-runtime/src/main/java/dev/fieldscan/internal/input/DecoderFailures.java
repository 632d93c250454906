package dev.fieldscan.internal.input;

import dev.fieldscan.error.JsonException;
import java.io.IOException;
import java.io.UncheckedIOException;

/** What an exception from a caller's decoder means where a handler takes bad records. */
public final class DecoderFailures {
  private DecoderFailures() {}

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
}
