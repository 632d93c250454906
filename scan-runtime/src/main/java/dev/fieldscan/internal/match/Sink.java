package dev.fieldscan.internal.match;

/**
 * What a scan does with the matches of one path.
 *
 * @param mode how the matches are kept
 * @param reader decodes a match; for a callback, runs it and returns whether it stopped the scan
 * @param waived whether absence is no error, even though the reader has nothing to stand in
 * @param paths how many paths in a row belong to one field: its own, and its fallbacks
 * @param optionalContainer whether the container of the first wildcard may be absent, even though
 *     each of its members needs a value
 */
public record Sink(
    Mode mode, ValueReader<?> reader, boolean waived, int paths, boolean optionalContainer) {
  /** How the matches of a path are kept. */
  public enum Mode {
    ONE,
    ALL,
    BY_KEY,
    CALLBACK
  }

  public Sink(Mode mode, ValueReader<?> reader) {
    this(mode, reader, false, 1);
  }

  public Sink(Mode mode, ValueReader<?> reader, boolean waived, int paths) {
    this(mode, reader, waived, paths, false);
  }

  boolean isOptional() {
    return waived || reader.isOptional();
  }
}
