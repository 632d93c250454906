package dev.fieldscan.internal.match;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.Trials;
import dev.fieldscan.internal.read.NearKeys;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.scan.Fence;
import dev.fieldscan.internal.scan.UnionMemo;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A decoder as the matcher sees it: one that is known to read exactly one value.
 *
 * @param <T> what it returns
 */
public abstract class ValueReader<T> {
  /** What a tolerant decoder gives for a value that does not fit, and so counts as absent. */
  public static final Object TOLERATED = Verdict.TOLERATED;

  /** False if the decoder is never tolerant, which spares most a call of {@link #isTolerant}. */
  public final boolean mayBeTolerant;

  /**
   * Reads the next value for a fallback. It is kept, since the union memo knows it by its identity.
   */
  private @Nullable Function<JsonReader, Object> attempt;

  /** The sink for a single value, cached so that each new slot need not make one. */
  private final Sink one = new Sink(Sink.Mode.ONE, this);

  protected ValueReader(boolean mayBeTolerant) {
    this.mayBeTolerant = mayBeTolerant;
  }

  private Object inFence(JsonReader reader) {
    Trials.begin(cursorOf(reader));
    try {
      return Cells.of(isTolerant() ? decodeOrTolerate(reader) : decode(reader));
    } catch (FieldException e) {
      Mismatch.throwDuplicates(e);
      return new Mismatch(e);
    } finally {
      Trials.end(cursorOf(reader));
    }
  }

  /** Returns a sink that reads its matches with this. */
  public final Sink sink(Sink.Mode mode) {
    return mode == Sink.Mode.ONE ? one : new Sink(mode, this);
  }

  /** Reads the next value. */
  public abstract T decode(JsonReader reader);

  /**
   * Returns the decoder that does this one's work. To call that directly saves a recursive type a
   * frame of stack for each level.
   */
  public ValueReader<T> resolved() {
    return this;
  }

  /** As {@link #resolved}, for a value other than null and a decoder that is not tolerant. */
  public ValueReader<T> resolvedForValue() {
    return resolved();
  }

  /** Returns whether {@link #absent} stands in for a missing value. */
  public abstract boolean isOptional();

  public abstract T absent();

  /** Returns whether a null reaches {@link #decode}, rather than count as absent. */
  public abstract boolean takesNull();

  /**
   * Returns false if a value that starts with this token is sure to be a mismatch. A union or a
   * tolerant decoder then saves building an exception.
   */
  public boolean mayRead(Token kind) {
    return true;
  }

  /** As {@link #mayRead}, but false for a mismatch that a tolerant decoder takes as absent. */
  public boolean mayFit(Token kind) {
    return mayRead(kind);
  }

  /** Returns whether a value that does not fit, here or along the path, counts as absent. */
  public final boolean isTolerant() {
    return mayBeTolerant && turnsOutTolerant();
  }

  /** Computes {@link #isTolerant}. Called only if {@link #mayBeTolerant}, during a scan. */
  protected boolean turnsOutTolerant() {
    return true;
  }

  /** As {@link #decode}, but a tolerant decoder gives {@link #TOLERATED} for a mismatch. */
  public @Nullable Object decodeOrTolerate(JsonReader reader) {
    return decode(reader);
  }

  /** Consumes the next value, and gives {@link #TOLERATED} for any error but a repeated key. */
  public final @Nullable Object decodeIfFits(JsonReader reader) {
    if (!mayRead(reader.peek())) {
      reader.skipValue();
      return TOLERATED;
    }
    Object quick = readsSpans() ? fromString(cursorOf(reader)) : Verdict.UNDECIDED;
    if (quick != Verdict.UNDECIDED) {
      return quick == Verdict.MISMATCH ? TOLERATED : quick;
    }
    Object result = decodeOrMismatch(reader);
    return result instanceof Mismatch ? TOLERATED : Cells.<Object>value(result);
  }

  /**
   * Consumes the next value if it is a string that {@link #fromSpan} decides, which throws nothing.
   */
  private Object fromString(Cursor c) {
    if (c.buf[c.pos] != '"' || c.options.maxNumberLength() < SpanReads.LONGEST_NUMBER) {
      return Verdict.UNDECIDED;
    }
    int end = Strings.plainEndBefore(c.buf, c.pos + 1, c.limit);
    if (end == c.limit || c.buf[end++] != '"' || end - c.pos > c.mostHeld) {
      return Verdict.UNDECIDED;
    }
    Object value = fromSpan(c.buf, c.pos, end, true);
    if (value != Verdict.UNDECIDED) {
      c.finishValue(end);
    }
    return value;
  }

  /** Consumes the next value, and gives its cell or a {@link Mismatch}. */
  public final Object decodeOrMismatch(JsonReader reader) {
    Function<JsonReader, Object> attempt = this.attempt;
    if (attempt == null) {
      attempt = in -> Fence.confine(in, this::inFence);
      this.attempt = attempt;
    }
    // A container is read as a union reads it: in linear time, and looking out for duplicates.
    Token kind = reader.peek();
    return kind == Token.BEGIN_OBJECT || kind == Token.BEGIN_ARRAY
        ? UnionMemo.once(reader, attempt)
        : attempt.apply(reader);
  }

  /** Does {@link #decode} for a tolerant decoder. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Anything but TOLERATED is what decode would give.
  protected final T decodeTolerantly(JsonReader reader) {
    Object value = decodeOrTolerate(reader);
    return value == TOLERATED ? forAbsent(reader, false) : (T) value;
  }

  /** Returns whether {@link #fromSpan} decides the usual values, and {@link #hasPlainStandIn}. */
  public boolean readsSpans() {
    return false;
  }

  /** Returns whether {@link #absent} runs no code of a user's. */
  public boolean hasPlainStandIn() {
    return readsSpans();
  }

  /**
   * Returns the value of some checked text other than null, or a {@link Verdict}. It runs no code
   * of a user's, and gives the same as {@link #decode} under all options that let shapes be used.
   *
   * @param to the index after a scalar; of no meaning for an object or an array
   * @param isPlain whether a string is known to be ASCII without escapes
   */
  public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
    return mayRead(Cursor.kindOf(b[from])) ? Verdict.UNDECIDED : Verdict.MISMATCH;
  }

  /**
   * Returns {@link #fromSpan} as a function, which may be one that is small enough to be inlined.
   */
  public SpanDecoder spanDecoder() {
    return this::fromSpan;
  }

  /** Decodes a slot of the record that the cursor's own walk has matched, or marks a mismatch. */
  @SuppressWarnings("unchecked") // Anything but a verdict is what decode would give.
  public final @Nullable T fromSlot(Cursor c, int slot) {
    ShapeWalk walk = c.walk();
    Object value =
        SpanReads.require(walk, slot)
            ? fromSpan(c.buf, walk.spanStart(slot), walk.spanEnd(slot), walk.isPlain(slot))
            : Verdict.MISMATCH;
    walk.isMismatch |= value instanceof Verdict;
    return value instanceof Verdict ? null : (T) value;
  }

  /** Reads the next value, with null counting as absent. */
  public final T read(JsonReader reader) {
    return cursorOf(reader).isNull() && !takesNull() ? forNull(reader) : decode(reader);
  }

  /** Consumes a null and returns what stands in for it, or throws if a value is required. */
  public final T forNull(JsonReader reader) {
    return forAbsent(reader, true);
  }

  /**
   * Repeats the body of {@link #standIn} to stay too large for the first JIT to inline. Inlined, it
   * would make each level of a recursive decoder take half as much stack again.
   */
  private T forAbsent(JsonReader reader, boolean isNullNext) {
    if (isNullNext) {
      reader.nextNull();
    }
    if (!isOptional()) {
      throw NearKeys.missing(cursorOf(reader), List.of(""));
    }

    try {
      return absent();
    } catch (RuntimeException e) {
      throw rejected(reader, e);
    }
  }

  /** Returns {@link #absent}, which may run a caller's function, at the value just read. */
  final T standIn(JsonReader reader) {
    try {
      return absent();
    } catch (RuntimeException e) {
      throw rejected(reader, e);
    }
  }

  /**
   * Returns the error for a user's function that threw. It leaves out the exception's message,
   * which may quote the input.
   */
  public static IncompatibleFieldException rejected(JsonReader reader, RuntimeException cause) {
    return FieldErrors.incompatible(
        cursorOf(reader), "the value was rejected with " + cause.getClass().getName(), cause);
  }
}
