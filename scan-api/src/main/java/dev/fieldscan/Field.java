package dev.fieldscan;

import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.match.FieldSpec;
import dev.fieldscan.internal.match.Matcher;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.path.PathText;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A path and its decoder, to be compiled into a scanner and then to fetch the value from each
 * {@link Row}. Immutable; a row knows a field by its identity.
 *
 * <pre>{@code
 * Field<Long> id = Field.of("user.id", Decoders.LONG);
 * JsonScanner<Row> scanner = Json.compile(id);
 * long seven = scanner.scan(Json.view("{\"user\": {\"id\": 7}}")).get(id);
 * }</pre>
 *
 * <p>Every method that takes a path throws {@link IllegalArgumentException} if it is malformed, or
 * does not suit the kind of field.
 *
 * @param <T> the type of its value
 */
public final class Field<T> {
  final FieldSpec spec;

  Field(FieldSpec spec) {
    this.spec = spec;
    Matcher.check(PathText.parse(spec.paths().get(spec.paths().size() - 1)), spec.mode());
  }

  /** Returns a field for the one value of a path without wildcards. */
  public static <T> Field<T> of(CharSequence path, Decoder<T> decoder) {
    return new Field<>(FieldSpec.of(path.toString(), Sink.Mode.ONE, Builtin.of(decoder)));
  }

  /** Returns a field for every match of a path, as an unmodifiable list in document order. */
  public static <T> Field<List<T>> all(CharSequence path, Decoder<T> decoder) {
    return new Field<>(FieldSpec.of(path.toString(), Sink.Mode.ALL, Builtin.of(decoder)));
  }

  /** Returns a field for every match of a path, by the key that its one wildcard matched. */
  public static <T> Field<Map<String, T>> byKey(CharSequence path, Decoder<T> decoder) {
    return new Field<>(FieldSpec.of(path.toString(), Sink.Mode.BY_KEY, Builtin.of(decoder)));
  }

  /**
   * Returns a field that tries one more path. The first listed that has a value which fits wins,
   * wherever it stands in the document. If none fits and one was there, the first such is the
   * error, for an optional field too. A repeated key is an error under any of them.
   *
   * <p>Paths that agree up to a wildcard, such as {@code a[*].x} and {@code a[*].y}, are tried for
   * each of its matches. Any other path with a wildcard fits if its container is there and every
   * element of that does.
   */
  public Field<T> or(CharSequence fallback) {
    List<String> all =
        Stream.concat(spec.paths().stream(), Stream.of(fallback.toString())).toList();
    return new Field<>(new FieldSpec(all, spec.mode(), spec.reader(), false, false));
  }

  /** Returns the path, and any fallbacks. */
  @Override
  public String toString() {
    return String.join(" or ", spec.paths());
  }
}
