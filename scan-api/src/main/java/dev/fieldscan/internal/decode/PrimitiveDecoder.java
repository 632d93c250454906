package dev.fieldscan.internal.decode;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;

/**
 * The five decoders that read nearly all fields. They are one class, so that the matcher's call to
 * a decoder stays one that the JIT can inline.
 */
public final class PrimitiveDecoder<T> extends Builtin<T> {
  /** Which of them it is. {@code T} is the box of that type. */
  public enum Type {
    INT(Token.NUMBER),
    LONG(Token.NUMBER),
    DOUBLE(Token.NUMBER),
    BOOLEAN(Token.BOOLEAN),
    STRING(Token.STRING);

    private final Token kind;

    Type(Token kind) {
      this.kind = kind;
    }
  }

  private final Type type;

  public PrimitiveDecoder(Type type) {
    this.type = type;
  }

  @Override
  @SuppressWarnings("unchecked")
  public T decode(JsonReader reader) {
    Object value;
    if (type == Type.STRING) {
      value = reader.nextString();
    } else if (type == Type.INT) {
      value = reader.nextInt();
    } else if (type == Type.LONG) {
      value = reader.nextLong();
    } else if (type == Type.DOUBLE) {
      value = reader.nextDouble();
    } else {
      value = reader.nextBoolean();
    }
    return (T) value;
  }

  @Override
  public boolean readsSpans() {
    return true;
  }

  @Override
  @SuppressWarnings("unchecked")
  public T fromSpan(Cursor c, int slot) {
    Object value;
    if (type == Type.STRING) {
      value = SpanReads.string(c, slot);
    } else if (type == Type.INT) {
      value = (int) SpanReads.integer(c, slot, Integer.MAX_VALUE);
    } else if (type == Type.LONG) {
      value = SpanReads.integer(c, slot, Long.MAX_VALUE);
    } else if (type == Type.DOUBLE) {
      value = SpanReads.floating(c, slot);
    } else {
      value = SpanReads.bool(c, slot);
    }
    return (T) value;
  }

  @Override
  public boolean mayRead(Token kind) {
    return kind == type.kind;
  }
}
