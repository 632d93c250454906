package dev.fieldscan.internal.decode;

import dev.fieldscan.internal.match.SpanDecoder;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.token.Decimals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.nio.charset.StandardCharsets;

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
  public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
    if (type == Type.STRING) {
      return string(b, from, to, isPlain);
    }
    if (type == Type.INT) {
      return narrow(b, from, to);
    }
    if (type == Type.LONG) {
      return wide(b, from, to);
    }
    return type == Type.DOUBLE ? floating(b, from, to) : bool(b[from]);
  }

  @Override
  public SpanDecoder spanDecoder() {
    return switch (type) {
      case STRING -> PrimitiveDecoder::string;
      case INT -> (b, from, to, isPlain) -> narrow(b, from, to);
      case LONG -> (b, from, to, isPlain) -> wide(b, from, to);
      case DOUBLE -> (b, from, to, isPlain) -> floating(b, from, to);
      case BOOLEAN -> (b, from, to, isPlain) -> bool(b[from]);
    };
  }

  private static Object string(byte[] b, int from, int to, boolean isPlain) {
    return b[from] == '"' ? SpanReads.text(b, from, to, isPlain) : Verdict.MISMATCH;
  }

  private static Object bool(int first) {
    return first == 't' || first == 'f' ? (Object) (first == 't') : Verdict.MISMATCH;
  }

  private static boolean isNumber(int first) {
    return first == '-' || Numbers.isDigit(first);
  }

  private static Object narrow(byte[] b, int from, int to) {
    int first = b[from];
    if (!isNumber(first)) {
      return Verdict.MISMATCH;
    }
    long size = Numbers.digitsValue(b, first == '-' ? from + 1 : from, to);
    return size >>> 31 != 0 ? Verdict.UNDECIDED : (Object) (int) (first == '-' ? -size : size);
  }

  private static Object wide(byte[] b, int from, int to) {
    int first = b[from];
    if (!isNumber(first)) {
      return Verdict.MISMATCH;
    }
    long size = Numbers.digitsValue(b, first == '-' ? from + 1 : from, to);
    return size < 0 ? Verdict.UNDECIDED : (Object) (first == '-' ? -size : size);
  }

  private static Object floating(byte[] b, int from, int to) {
    if (!isNumber(b[from])) {
      return Verdict.MISMATCH;
    }
    double value =
        to - from <= SpanReads.LONGEST_NUMBER ? Decimals.toDouble(b, from, to) : Double.NaN;
    return Double.isFinite(value) ? (Object) value : Verdict.UNDECIDED;
  }

  @SuppressWarnings("unchecked")
  T zero() {
    byte[] text =
        (type == Type.STRING ? "\"\"" : type == Type.BOOLEAN ? "false" : "0")
            .getBytes(StandardCharsets.UTF_8);
    return (T) fromSpan(text, 0, text.length, true);
  }

  @Override
  public boolean mayRead(Token kind) {
    return kind == type.kind;
  }
}
