package dev.fieldscan.internal.decode;

import dev.fieldscan.Decoder;
import dev.fieldscan.internal.front.Job;
import dev.fieldscan.internal.match.ValueReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of the library's own decoders. They are known to read exactly one value, so they run
 * without the fence that a user's decoder gets.
 */
public abstract class Builtin<T> extends ValueReader<T> implements Decoder<T>, Job<T> {
  protected Builtin() {
    this(false);
  }

  protected Builtin(boolean mayBeTolerant) {
    super(mayBeTolerant);
  }

  /** Returns the decoder itself if it is built in, else one that confines it to its value. */
  public static <T> Builtin<T> of(Decoder<T> decoder) {
    return decoder instanceof Builtin<T> builtin
        ? builtin
        : new Adapters.Confined<>(Objects.requireNonNull(decoder, "decoder"), null);
  }

  @Override
  public boolean isOptional() {
    return false;
  }

  @Override
  public T absent() {
    return Decoder.super.absent();
  }

  @Override
  public boolean takesNull() {
    return false;
  }

  /**
   * Returns the string that this decoder, or one inside it, reads as a value which JSON has no type
   * for; else null.
   */
  public @Nullable String spell(Object value) {
    return null;
  }
}
