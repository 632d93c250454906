package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.Trials;
import dev.fieldscan.internal.match.Mismatch;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a value, or else a string that holds its JSON. */
public final class OrEmbeddedDecoder<T> extends Adapters.Delegate<T> {

  public OrEmbeddedDecoder(Builtin<T> inner) {
    super(inner, inner.mayBeTolerant);
  }

  @Override
  public T decode(JsonReader reader) {
    return reader.peek() == Token.STRING ? decodeTolerantly(reader) : inner.decode(reader);
  }

  @Override
  public @Nullable Object decodeOrTolerate(JsonReader reader) {
    if (reader.peek() != Token.STRING) {
      return inner.decodeOrTolerate(reader);
    }
    FieldException asString = null;
    if (inner.mayRead(Token.STRING)) {
      int mark = cursorOf(reader).mark();
      try {
        try {
          Object value =
              Trials.<@Nullable Object>run(cursorOf(reader), () -> inner.decodeOrTolerate(reader));
          if (value != TOLERATED) {
            return value;
          }
        } catch (FieldException e) {
          Mismatch.throwDuplicates(e);
          asString = e;
        }
        EarlyStop.reset(cursorOf(reader), mark);
      } finally {
        cursorOf(reader).release();
      }
    }
    return embedded(reader, asString);
  }

  /** A string that is not JSON was meant as a string, so then the error about that is thrown. */
  private @Nullable Object embedded(JsonReader reader, @Nullable FieldException asString) {
    Cursor c = cursorOf(reader);
    try {
      return isTolerant() || Trials.isOn(c)
          ? Trials.run(c, () -> Scalars.embedded(reader, this::tryInside))
          : Scalars.embedded(reader, this::readInside);
    } catch (FieldException e) {
      Mismatch.throwDuplicates(e);
      if (isTolerant() && asString == null) {
        return TOLERATED;
      }
      throw Trials.reported(
          c, asString != null && e.getCause() instanceof JsonSyntaxException ? asString : e);
    }
  }

  private Object tryInside(JsonReader reader) {
    return Trials.run(cursorOf(reader), () -> readInside(reader));
  }

  @SuppressWarnings("NullAway") // Null is what the decoder gave.
  private Object readInside(JsonReader reader) {
    return cursorOf(reader).isNull() ? inner.read(reader) : inner.decodeOrTolerate(reader);
  }

  @Override
  public boolean mayRead(Token kind) {
    return kind == Token.STRING || inner.mayRead(kind);
  }

  @Override
  public boolean mayFit(Token kind) {
    return kind == Token.STRING || inner.mayFit(kind);
  }

  @Override
  public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
    if (b[from] != '"') {
      return inner.fromSpan(b, from, to, isPlain);
    }
    Object value = Verdict.UNDECIDED;
    if (inner.mayRead(Token.STRING)) {
      value = inner.fromSpan(b, from, to, isPlain);
    } else if (isPlain && isShortScalar(b, from + 1, to - 1)) {
      value = inner.fromSpan(b, from + 1, to - 1, true);
    }
    return value instanceof Verdict ? Verdict.UNDECIDED : value;
  }

  private static boolean isShortScalar(byte[] b, int from, int to) {
    int state = to - from <= SpanReads.LONGEST_NUMBER ? Numbers.START : Numbers.OVER;
    for (int p = from; p < to && state != Numbers.OVER; p++) {
      state = Numbers.step(state, b[p]);
    }
    return Numbers.isWhole(state)
        || (to - from <= 5 && List.of("true", "false").contains(Strings.ascii(b, from, to)));
  }
}
