package dev.fieldscan;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.internal.decode.Adapters;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.Containers;
import dev.fieldscan.internal.decode.OneOrManyDecoder;
import dev.fieldscan.internal.decode.OrEmbeddedDecoder;
import dev.fieldscan.internal.decode.TolerantDecoder;
import dev.fieldscan.reader.JsonReader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads exactly one value. {@link Decoders} has the usual ones, and a lambda makes another. A
 * decoder must be immutable, since scanners share it between threads.
 *
 * <p>A value is required unless the decoder {@linkplain #isOptional is optional}, and a null counts
 * as absent unless it {@linkplain #takesNull takes null}.
 *
 * @param <T> what it returns
 */
@FunctionalInterface
public interface Decoder<T> {
  /** Reads the value that is next. Inside a scan it cannot read past that value. */
  T decode(JsonReader reader);

  /** Returns whether {@link #absent} stands in for a missing value. False unless overridden. */
  default boolean isOptional() {
    return false;
  }

  /**
   * Returns what stands in for a missing value.
   *
   * @throws IllegalStateException if this decoder is not optional
   */
  default T absent() {
    throw new IllegalStateException(
        "this decoder is not optional, so nothing stands in for a value");
  }

  /**
   * Returns whether a null at the end of a path reaches {@link #decode}. False unless overridden.
   */
  default boolean takesNull() {
    return false;
  }

  /** Returns a decoder that gives an empty {@code Optional} for a value that is absent. */
  default Decoder<Optional<T>> optional() {
    return new Adapters.Optionally<>(Builtin.of(this), Optional::ofNullable);
  }

  /** Returns a decoder that gives the fallback, which may be null, for an absent or null value. */
  default Decoder<T> orElse(@Nullable T fallback) {
    return new Adapters.OrElse<>(Builtin.of(this), fallback);
  }

  /**
   * Returns a decoder for which a value that does not fit, at the end of its path or along it,
   * counts as absent, just as a null there would. It goes with {@link #optional} or {@link
   * #orElse}, in either order. Bad syntax, a limit and a repeated key are still errors.
   */
  default Decoder<T> tolerant() {
    return new TolerantDecoder<>(Builtin.of(this));
  }

  /**
   * Returns a decoder of this value, or else of a string that holds its JSON: 42 or {@code "42"}.
   */
  default Decoder<T> orEmbedded() {
    return new OrEmbeddedDecoder<>(Builtin.of(this));
  }

  /** Returns a decoder of an array of these values, as an unmodifiable list. */
  default Decoder<List<T>> list() {
    return new Containers.ListOf<>(Builtin.of(this));
  }

  /**
   * Returns a decoder that reads an array as {@link #list} does, and any other value as a list of
   * one.
   */
  default Decoder<List<T>> oneOrMany() {
    return new OneOrManyDecoder<>(Builtin.of(this));
  }

  /** Returns a decoder of an object of these values, as an unmodifiable map in document order. */
  default Decoder<Map<String, T>> byKey() {
    return new Containers.MapOf<>(null, Builtin.of(this));
  }

  /**
   * Returns a decoder that applies a function to each value, and to what stands in for an absent
   * one. An exception from the function becomes the cause of an {@link IncompatibleFieldException}.
   */
  default <R> Decoder<R> map(Function<? super T, ? extends R> function) {
    return new Adapters.Mapped<>(Builtin.of(this), Objects.requireNonNull(function, "function"));
  }
}
