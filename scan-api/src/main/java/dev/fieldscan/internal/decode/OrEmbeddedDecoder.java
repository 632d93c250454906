package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.Trials;
import dev.fieldscan.internal.match.Mismatch;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import org.jspecify.annotations.Nullable;

/** Reads a value, or else a string that holds its JSON. */
public final class OrEmbeddedDecoder<T> extends Adapters.Delegate<T> {
  /** A number this short is within any maxNumberLength under which shapes are used. */
  private static final int LONGEST_FROM_SPAN = 32;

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
  public @Nullable T fromSpan(Cursor c, int slot) {
    if (!SpanReads.isString(c, slot) || inner.mayRead(Token.STRING)) {
      return inner.fromSpan(c, slot);
    }
    String text = SpanReads.string(c, slot);
    try {
      if (text.length() <= LONGEST_FROM_SPAN) {
        return Scans.run(JsonView.of(text), inner::read);
      }
    } catch (JsonException e) {
      // The general pass finds the result under the reader's options, or places the error.
    }
    SpanReads.mismatch(c);
    // A value of no meaning, but not null, which generated code could not unbox.
    return inner.fromSpan(c, slot);
  }
}
