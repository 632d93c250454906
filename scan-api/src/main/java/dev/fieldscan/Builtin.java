package dev.fieldscan;

import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.reader.Token;
import java.util.Objects;

/** A decoder of the library's own, which needs no watching to read exactly one value. */
abstract class Builtin<T> extends ValueReader<T> implements Decoder<T> {
  /** Returns the decoder itself if it is built in, else one that confines it to its value. */
  static <T> Builtin<T> of(Decoder<T> decoder) {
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
   * Returns false if a value of this kind is sure to be refused, which spares a union the error.
   */
  boolean mayRead(Token kind) {
    return true;
  }
}
