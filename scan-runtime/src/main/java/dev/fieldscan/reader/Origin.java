package dev.fieldscan.reader;

import dev.fieldscan.internal.input.Ruler;
import java.nio.charset.Charset;

/**
 * The larger input that a cursor's bytes are one record of. It is asked only when a need arises.
 */
interface Origin {
  /** Returns a new ruler at the record's first byte. */
  Ruler ruler();

  Charset charset();

  /** Returns whether the record lies in a window, where the next one may overwrite it. */
  boolean isInWindow();
}
