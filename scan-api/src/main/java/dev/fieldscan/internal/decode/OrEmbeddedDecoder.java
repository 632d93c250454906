package dev.fieldscan.internal.decode;

import dev.fieldscan.Decoder;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.match.Misfit;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.Token;
import org.jspecify.annotations.Nullable;

/** Reads a value, or else a string that holds its JSON. */
public final class OrEmbeddedDecoder<T> extends Adapters.Forwarder<T> {
  /** No limit on numbers that lets a record be matched whole refuses a text of this length. */
  private static final int LONGEST_FROM_SPAN = 32;

  private final Builtin<T> inner;

  public OrEmbeddedDecoder(Builtin<T> inner) {
    super(inner.mayBeTolerant);
    this.inner = inner;
  }

  @Override
  Decoder<T> inner() {
    return inner;
  }

  @Override
  public T decode(JsonReader reader) {
    return reader.peek() == Token.STRING ? decodeTolerantly(reader) : inner.decode(reader);
  }

  @Override
  public @Nullable Object decodeOrUnfit(JsonReader reader) {
    if (reader.peek() != Token.STRING) {
      return inner.decodeOrUnfit(reader);
    }
    FieldException asString = null;
    if (inner.mayRead(Token.STRING)) {
      int mark = ScanSupport.mark(reader);
      try {
        try {
          Object value = inner.decodeOrUnfit(reader);
          if (value != UNFIT) {
            return value;
          }
        } catch (FieldException e) {
          Misfit.throwDuplicates(e);
          asString = e;
        }
        ScanSupport.reset(reader, mark);
      } finally {
        ScanSupport.release(reader);
      }
    }
    return embedded(reader, asString);
  }

  /** A string that is not JSON was meant as a string, so then the error about that is thrown. */
  private @Nullable Object embedded(JsonReader reader, @Nullable FieldException asString) {
    try {
      return Scalars.embedded(reader, this::readInside);
    } catch (FieldException e) {
      Misfit.throwDuplicates(e);
      if (isTolerant() && asString == null) {
        return UNFIT;
      }
      throw asString != null && e.getCause() instanceof JsonSyntaxException ? asString : e;
    }
  }

  @SuppressWarnings("NullAway") // Null is what the decoder gave.
  private Object readInside(JsonReader reader) {
    return ScanSupport.isNull(reader) ? inner.read(reader) : inner.decodeOrUnfit(reader);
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
  public boolean readsSpans() {
    return inner.readsSpans();
  }

  @Override
  public @Nullable T fromSpan(ScanSupport.Shape shape, JsonReader reader, int slot) {
    if (!shape.isStringAt(reader, slot) || inner.mayRead(Token.STRING)) {
      return inner.fromSpan(shape, reader, slot);
    }
    String text = shape.stringAt(reader, slot);
    try {
      if (text.length() <= LONGEST_FROM_SPAN) {
        return ScanSupport.scan(JsonView.of(text), inner::read);
      }
    } catch (JsonException e) {
      // The general pass finds the result under the reader's options, or places the error.
    }
    shape.refuse(reader);
    // A value of no meaning, but not null, which generated code could not unbox.
    return inner.fromSpan(shape, reader, slot);
  }
}
