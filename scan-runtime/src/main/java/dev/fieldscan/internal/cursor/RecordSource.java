package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.input.LineColumnCounter;
import java.nio.charset.Charset;

/** The larger input of which a cursor's bytes are one record. */
public interface RecordSource {
  /** Returns a new counter at the record's first byte. */
  LineColumnCounter counter();

  Charset charset();

  /** Returns what each record is. */
  default Extent extent() {
    return Extent.INPUT;
  }

  /** Returns whether an earlier record is known to hold a valid character of several bytes. */
  boolean followsMultiByteText();

  /** Returns whether the record is a line that a CR has ended. */
  default boolean endedInCr() {
    return false;
  }

  /** Returns whether the record lies in a window, where the next one may overwrite it. */
  boolean isInWindow();
}
