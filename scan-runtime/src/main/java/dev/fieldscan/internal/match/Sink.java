package dev.fieldscan.internal.match;

/**
 * What a scan does with the matches of one route.
 *
 * @param mode how the matches are kept
 * @param reader decodes a match; for a callback, runs it and returns whether it stopped the scan
 * @param waived whether absence is no error, even though the reader has nothing to stand in
 * @param optionalContainer whether the container of the first wildcard may be absent, even though
 *     each of its members needs a value
 */
public record Sink(Mode mode, ValueReader<?> reader, boolean waived, boolean optionalContainer) {
  /** How the matches of a path are kept. */
  public enum Mode {
    ONE,
    ALL,
    BY_KEY,
    CALLBACK,
    /** None is kept: the pass pauses at each, to hand it out. */
    EACH
  }

  public Sink(Mode mode, ValueReader<?> reader) {
    this(mode, reader, false, false);
  }

  public boolean isOptional() {
    return waived || reader.isOptional();
  }

  /** Returns whether its matches may be decoded from spans, and stored after their object ends. */
  boolean readsSpans() {
    return mode != Mode.EACH && reader.readsSpans();
  }

  /** Returns whether it keeps one value, which may be decoded from a span. */
  public boolean isPlain() {
    return mode == Mode.ONE && reader.readsSpans();
  }

  boolean gathers() {
    return mode == Mode.ALL || mode == Mode.BY_KEY;
  }
}
