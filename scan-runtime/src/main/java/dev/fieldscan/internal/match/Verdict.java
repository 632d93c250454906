package dev.fieldscan.internal.match;

/** What a decoder gives in place of a value. */
public enum Verdict {
  /** The value does not fit. */
  MISMATCH,
  /** The value does not fit, and counts as absent because the decoder is tolerant. */
  TOLERATED,
  /** The decoder cannot tell from the text alone, and needs a reader. */
  UNDECIDED
}
