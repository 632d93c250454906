package dev.fieldscan.internal.front;

import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.internal.scan.DecoderErrors;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that is built from some fields, as a record or a row is.
 *
 * @param builder makes the value of {@link Cells} that begin with one for each field. It may run a
 *     user's code.
 */
public record Composite(
    FieldSet fields, Function<@Nullable Object[], ? extends @Nullable Object> builder) {
  /** Returns the composite of a function of this value. */
  public Composite andThen(Function<@Nullable Object, @Nullable Object> function) {
    return new Composite(fields, cells -> function.apply(builder.apply(cells)));
  }

  /** As {@link Job#match}. */
  public @Nullable Object match(Match match, JsonView view, byte[] b) {
    @Nullable Object[] cells = fields.match(match, view, b);
    if (cells == null) {
      return Job.MISSED;
    }
    try {
      return builder.apply(cells);
    } catch (RuntimeException e) {
      throw rejected(match.readerAtRoot(view, b), e);
    }
  }

  /** Returns the error for a builder that threw, at the reader's current value. */
  public static RuntimeException rejected(JsonReader reader, RuntimeException e) {
    return DecoderErrors.isMisuse(e) ? e : ValueReader.rejected(reader, e);
  }
}
