package dev.fieldscan.internal.decode;

import dev.fieldscan.Decoder;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.Token;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The decoders that wrap another decoder: optional, with a fallback, mapped, lazy and so on. */
public final class Adapters {
  private Adapters() {}

  /** Treats an absent value and a null as the wrapped decoder does. */
  private abstract static class Wrapper<S, T> extends Builtin<T> {
    abstract Decoder<S> inner();

    @Override
    public boolean isOptional() {
      return inner().isOptional();
    }

    @Override
    public boolean takesNull() {
      return inner().takesNull();
    }

    @Override
    boolean mayRead(Token kind) {
      return !(inner() instanceof Builtin<S> builtin) || builtin.mayRead(kind);
    }
  }

  /** A wrapper that changes no value. */
  private abstract static class Forwarder<T> extends Wrapper<T, T> {
    @Override
    public T absent() {
      return inner().absent();
    }
  }

  /** Runs a user's decoder behind a fence, so that it reads one value and no more. */
  static final class Confined<T> extends Forwarder<T> implements Function<JsonReader, T> {
    private final Decoder<T> inner;

    Confined(Decoder<T> inner) {
      this.inner = inner;
    }

    @Override
    Decoder<T> inner() {
      return inner;
    }

    @Override
    public T decode(JsonReader reader) {
      return ScanSupport.confine(reader, this);
    }

    @Override
    public T apply(JsonReader reader) {
      return inner.decode(reader);
    }
  }

  /** A decoder as a scanner. */
  public static final class Scanning<T> extends Forwarder<T> implements JsonScanner<T> {
    private final Builtin<T> inner;

    /**
     * Whether {@code inner} wraps a scanner. A scanner handles a document that is just {@code null}
     * itself; for a plain decoder, that counts as an absent value.
     */
    private final boolean wasScanner;

    public Scanning(Builtin<T> inner, boolean wasScanner) {
      this.inner = inner;
      this.wasScanner = wasScanner;
    }

    @Override
    Decoder<T> inner() {
      return inner;
    }

    @Override
    public T decode(JsonReader reader) {
      return wasScanner ? inner.decode(reader) : inner.read(reader);
    }
  }

  /** Gets its decoder at the first use, so that a decoder can refer to itself. */
  public static final class Lazy<T> extends Forwarder<T> {
    private final Supplier<? extends Decoder<T>> supplier;
    private volatile @Nullable Builtin<T> inner;

    public Lazy(Supplier<? extends Decoder<T>> supplier) {
      this.supplier = supplier;
    }

    @Override
    Decoder<T> inner() {
      Builtin<T> known = inner;
      if (known == null) {
        known = Builtin.of(supplier.get());
        inner = known;
      }
      return known;
    }

    @Override
    public T decode(JsonReader reader) {
      return inner().decode(reader);
    }
  }

  /** Applies a function to each value. What the function throws becomes the field's error. */
  public static final class Mapped<S, T> extends Wrapper<S, T> {
    private final Builtin<S> inner;
    private final Function<? super S, ? extends T> function;

    public Mapped(Builtin<S> inner, Function<? super S, ? extends T> function) {
      this.inner = inner;
      this.function = function;
    }

    @Override
    Decoder<S> inner() {
      return inner;
    }

    @Override
    public T decode(JsonReader reader) {
      S value = inner.decode(reader);
      try {
        return function.apply(value);
      } catch (RuntimeException e) {
        throw rejected(reader, e);
      }
    }

    @Override
    public T absent() {
      return function.apply(inner.absent());
    }
  }

  /** Gives an empty {@code Optional} for an absent value. */
  public static final class Optionally<T> extends Wrapper<T, Optional<T>> {
    private final Builtin<T> inner;

    public Optionally(Builtin<T> inner) {
      this.inner = inner;
    }

    @Override
    Decoder<T> inner() {
      return inner;
    }

    @Override
    public Optional<T> decode(JsonReader reader) {
      return ScanSupport.isNull(reader) && !takesNull()
          ? forNull(reader)
          : Optional.ofNullable(inner.decode(reader));
    }

    @Override
    public boolean isOptional() {
      return true;
    }

    @Override
    public boolean readsSpans() {
      return inner.readsSpans();
    }

    @Override
    public Optional<T> fromSpan(ScanSupport.Shape shape, JsonReader reader, int slot) {
      return Optional.ofNullable(inner.fromSpan(shape, reader, slot));
    }

    @Override
    public Optional<T> absent() {
      return Optional.empty();
    }
  }

  /** Gives a fallback for an absent value or a null. */
  public static final class OrElse<T> extends Wrapper<T, T> {
    private final Builtin<T> inner;
    private final @Nullable T fallback;

    public OrElse(Builtin<T> inner, @Nullable T fallback) {
      this.inner = inner;
      this.fallback = fallback;
    }

    @Override
    Decoder<T> inner() {
      return inner;
    }

    @Override
    public T decode(JsonReader reader) {
      return ScanSupport.isNull(reader) ? forNull(reader) : inner.decode(reader);
    }

    @Override
    public boolean isOptional() {
      return true;
    }

    @Override
    public boolean takesNull() {
      return false;
    }

    @Override
    public boolean readsSpans() {
      return inner.readsSpans();
    }

    @Override
    public @Nullable T fromSpan(ScanSupport.Shape shape, JsonReader reader, int slot) {
      return inner.fromSpan(shape, reader, slot);
    }

    @Override
    @SuppressWarnings("NullAway") // Null only where the caller chose it.
    public T absent() {
      return fallback;
    }
  }
}
