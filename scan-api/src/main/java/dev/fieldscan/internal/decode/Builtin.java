package dev.fieldscan.internal.decode;

import dev.fieldscan.Decoder;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.reader.Token;
import java.util.Objects;

/**
 * The base of the library's own decoders. They are known to read exactly one value, so they run
 * without the fence that a user's decoder gets.
 */
public abstract class Builtin<T> extends ValueReader<T> implements Decoder<T> {
  /** Returns the decoder itself if it is built in, else one that confines it to its value. */
  public static <T> Builtin<T> of(Decoder<T> decoder) {
    return decoder instanceof Builtin<T> builtin
        ? builtin
        : new Adapters.Confined<>(Objects.requireNonNull(decoder, "decoder"));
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
   * Returns false if a value that starts with this token is sure to be refused. A union then tries
   * its other alternatives first, and saves building an exception.
   */
  boolean mayRead(Token kind) {
    return true;
  }
}
