package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.Decoder;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.front.Composite;
import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.front.Match;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.scan.DecoderErrors;
import dev.fieldscan.internal.scan.Fence;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The decoders that wrap another decoder: optional, with a fallback, mapped, lazy and so on. */
public final class Adapters {
  private Adapters() {}

  /**
   * Decodes a slot for a scanner of release e33f6e6. That unboxes what {@code orEmbedded} gives
   * even after a mismatch, so a decoder of a primitive gives its zero then.
   */
  public static <T> @Nullable T slotOf(Decoder<T> decoder, Cursor c, int slot) {
    T value = Builtin.of(decoder).fromSlot(c, slot);
    return value == null
            && decoder instanceof OrEmbeddedDecoder<T> either
            && either.inner instanceof PrimitiveDecoder<T> primitive
        ? primitive.zero()
        : value;
  }

  /** Treats an absent value and a null as the wrapped decoder does. */
  abstract static class Wrapper<S, T> extends Builtin<T> {
    Wrapper(boolean mayBeTolerant) {
      super(mayBeTolerant);
    }

    abstract Decoder<S> inner();

    @Override
    protected boolean turnsOutTolerant() {
      return inner() instanceof Builtin<S> builtin && builtin.isTolerant();
    }

    @Override
    public boolean isOptional() {
      return inner().isOptional();
    }

    @Override
    public boolean takesNull() {
      return inner().takesNull();
    }

    @Override
    public boolean mayRead(Token kind) {
      return !(inner() instanceof Builtin<S> builtin) || builtin.mayRead(kind);
    }

    @Override
    public boolean mayFit(Token kind) {
      return inner() instanceof Builtin<S> builtin ? builtin.mayFit(kind) : mayRead(kind);
    }
  }

  /** A wrapper that is given a built-in decoder at once. */
  abstract static class Around<S, T> extends Wrapper<S, T> {
    final Builtin<S> inner;

    Around(Builtin<S> inner, boolean mayBeTolerant) {
      super(mayBeTolerant);
      this.inner = inner;
    }

    @Override
    Decoder<S> inner() {
      return inner;
    }

    @Override
    public @Nullable String spell(Object value) {
      return inner.spell(value);
    }
  }

  /** A wrapper of a built-in decoder that changes no value. */
  abstract static class Delegate<T> extends Around<T, T> {

    Delegate(Builtin<T> inner, boolean mayBeTolerant) {
      super(inner, mayBeTolerant);
    }

    @Override
    public T absent() {
      return inner.absent();
    }

    @Override
    public @Nullable Object decodeOrTolerate(JsonReader reader) {
      return inner.decodeOrTolerate(reader);
    }

    @Override
    public boolean readsSpans() {
      return inner.readsSpans();
    }

    @Override
    public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
      return inner.fromSpan(b, from, to, isPlain);
    }

    @Override
    public boolean hasPlainStandIn() {
      return inner.hasPlainStandIn();
    }
  }

  /** Runs a user's decoder behind a fence, so that it reads one value and no more. */
  public static final class Confined<T> extends Wrapper<T, T> implements Function<JsonReader, T> {
    private final Decoder<T> inner;
    private final @Nullable Token first;

    /** Takes the token that every value which the decoder reads starts with, if that is known. */
    public Confined(Decoder<T> inner, @Nullable Token first) {
      super(false);
      this.inner = inner;
      this.first = first;
    }

    @Override
    public boolean mayRead(Token kind) {
      return first == null || kind == first;
    }

    @Override
    Decoder<T> inner() {
      return inner;
    }

    @Override
    public T absent() {
      return inner().absent();
    }

    @Override
    public T decode(JsonReader reader) {
      return Fence.confine(reader, this);
    }

    @Override
    public T apply(JsonReader reader) {
      return inner.decode(reader);
    }
  }

  /** A decoder as a scanner. */
  public static final class Scanning<T> extends Delegate<T> implements JsonScanner<T> {

    /**
     * Whether {@code inner} wraps a scanner. A scanner handles a document that is just {@code null}
     * itself; for a plain decoder, that counts as an absent value.
     */
    private final boolean wasScanner;

    public Scanning(Builtin<T> inner, boolean wasScanner) {
      super(inner, inner.mayBeTolerant);
      this.wasScanner = wasScanner;
    }

    @Override
    public T decode(JsonReader reader) {
      return wasScanner ? inner.decode(reader) : inner.read(reader);
    }

    @Override
    public T scan(JsonSource in) {
      return FrontDoor.scan(in, this);
    }

    @Override
    public @Nullable Composite composite() {
      return inner.composite();
    }

    @Override
    public @Nullable Object match(Match match, JsonView view, byte[] b) {
      return inner.match(match, view, b);
    }
  }

  /** Gets its decoder at the first use, so that a decoder can refer to itself. */
  public static final class Lazy<T> extends Wrapper<T, T> {
    private final Supplier<? extends Decoder<T>> supplier;
    private volatile @Nullable Builtin<T> inner;

    /** Whether the supplier runs no code of a user's, and so may be asked before the first use. */
    private final boolean mayAskEarly;

    public Lazy(Supplier<? extends Decoder<T>> supplier, boolean mayAskEarly) {
      super(true);
      this.mayAskEarly = mayAskEarly;
      this.supplier = supplier;
    }

    @Override
    Builtin<T> inner() {
      Builtin<T> known = inner;
      if (known == null) {
        known = Builtin.of(supplier.get());
        inner = known;
      }
      return known;
    }

    @Override
    public T absent() {
      return inner().absent();
    }

    @Override
    public T decode(JsonReader reader) {
      return inner().decode(reader);
    }

    @Override
    public ValueReader<T> resolved() {
      return inner().resolved();
    }

    @Override
    public @Nullable Object decodeOrTolerate(JsonReader reader) {
      return inner().decodeOrTolerate(reader);
    }

    @Override
    public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
      return inner().fromSpan(b, from, to, isPlain);
    }

    @Override
    public boolean hasPlainStandIn() {
      return inner().hasPlainStandIn();
    }

    @Override
    public @Nullable Composite composite() {
      return mayAskEarly || inner != null ? inner().composite() : null;
    }
  }

  /** Applies a function to each value. What the function throws becomes the field's error. */
  public static final class Mapped<S, T> extends Around<S, T> {
    private final Function<? super S, ? extends T> function;

    /** Made when first needed. Threads may each make one. */
    private @Nullable Composite composite;

    public Mapped(Builtin<S> inner, Function<? super S, ? extends T> function) {
      super(inner, inner.mayBeTolerant);
      this.function = function;
    }

    @Override
    @SuppressWarnings("unchecked") // The inner decoder builds an S.
    public @Nullable Composite composite() {
      if (composite == null) {
        Composite value = inner.composite();
        composite = value == null ? null : value.andThen(built -> function.apply((S) built));
      }
      return composite;
    }

    @Override
    public T decode(JsonReader reader) {
      return isTolerant() ? decodeTolerantly(reader) : apply(inner.decode(reader), reader);
    }

    @Override
    @SuppressWarnings({
      "unchecked",
      "NullAway"
    }) // Anything but TOLERATED is what decode would give.
    public @Nullable Object decodeOrTolerate(JsonReader reader) {
      Object value = inner.decodeOrTolerate(reader);
      return value == TOLERATED ? TOLERATED : apply((S) value, reader);
    }

    private T apply(S value, JsonReader reader) {
      try {
        return function.apply(value);
      } catch (RuntimeException e) {
        throw DecoderErrors.isMisuse(e) ? e : rejected(reader, e);
      }
    }

    @Override
    public T absent() {
      return function.apply(inner.absent());
    }
  }

  /** Gives an empty {@code Optional} for an absent value. */
  public static final class Optionally<T, O> extends Around<T, O> {
    private final Function<@Nullable T, O> hold;

    /** Takes what puts a value, or null for none, into an {@code Optional} or the like. */
    public Optionally(Builtin<T> inner, Function<@Nullable T, O> hold) {
      super(inner, inner.mayBeTolerant);
      this.hold = hold;
    }

    @Override
    public O decode(JsonReader reader) {
      if (cursorOf(reader).isNull() && !takesNull()) {
        return forNull(reader);
      }
      return isTolerant() ? decodeTolerantly(reader) : hold.apply(inner.resolved().decode(reader));
    }

    @Override
    public Object decodeOrTolerate(JsonReader reader) {
      Object value = inner.decodeOrTolerate(reader);
      return value == TOLERATED ? TOLERATED : held(value);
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
    public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
      Object value = inner.fromSpan(b, from, to, isPlain);
      return value instanceof Verdict ? value : held(value);
    }

    @Override
    public boolean hasPlainStandIn() {
      return true;
    }

    @Override
    public @Nullable Composite composite() {
      Composite value = inner.composite();
      return value == null ? null : value.andThen(this::held);
    }

    @Override
    public O absent() {
      return hold.apply(null);
    }

    @SuppressWarnings("unchecked") // It is what the inner decoder gave.
    private Object held(@Nullable Object value) {
      return hold.apply((T) value);
    }
  }

  /** Gives a fallback for an absent value or a null. */
  public static final class OrElse<T> extends Delegate<T> {
    private final @Nullable T fallback;

    public OrElse(Builtin<T> inner, @Nullable T fallback) {
      super(inner, inner.mayBeTolerant);
      this.fallback = fallback;
    }

    @Override
    public T decode(JsonReader reader) {
      if (cursorOf(reader).isNull()) {
        return forNull(reader);
      }
      return isTolerant() ? decodeTolerantly(reader) : inner.resolved().decode(reader);
    }

    @Override
    public boolean isOptional() {
      return true;
    }

    @Override
    public boolean hasPlainStandIn() {
      return true;
    }

    @Override
    public @Nullable Composite composite() {
      return inner.composite();
    }

    @Override
    public boolean takesNull() {
      return false;
    }

    @Override
    @SuppressWarnings("NullAway") // Null only where the caller chose it.
    public T absent() {
      return fallback;
    }

    @Override
    public ValueReader<T> resolvedForValue() {
      return inner.resolvedForValue();
    }
  }
}
