package dev.fieldscan.internal.match;

import java.util.List;

/**
 * One field of a compiled scanner or a record.
 *
 * @param paths its path, and then its fallbacks
 * @param optionalContainer as in a {@link Sink}
 * @param firstKeyDecides as in a {@link FieldRoute}
 */
public record FieldSpec(
    List<String> paths,
    Sink.Mode mode,
    ValueReader<?> reader,
    boolean optionalContainer,
    boolean firstKeyDecides) {
  /** Returns a field with one path. */
  public static FieldSpec of(String path, Sink.Mode mode, ValueReader<?> reader) {
    return new FieldSpec(List.of(path), mode, reader, false, false);
  }

  public FieldSpec withOptionalContainer() {
    return new FieldSpec(paths, mode, reader, true, firstKeyDecides);
  }

  public FieldSpec withFirstKeyDeciding() {
    return new FieldSpec(paths, mode, reader, optionalContainer, true);
  }

  public Sink sink(FieldRoute route) {
    return new Sink(
        route.isSingleAlternative() ? Sink.Mode.ONE : mode, reader, false, optionalContainer);
  }
}
