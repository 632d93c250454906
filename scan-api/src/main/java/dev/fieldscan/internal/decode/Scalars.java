package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.match.FieldSpec;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.match.SpanDecoder;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.read.NearKeys;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.internal.token.Decimals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonValue;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The decoders of one token, and of source text. */
public final class Scalars {
  /** Passes over any value. */
  public static final Builtin<Boolean> SKIP =
      new Plain<>(null, Scalars::skip, (b, from, to) -> true);

  public static final Decoder<Byte> BYTE =
      new Plain<>(
          Token.NUMBER,
          Scalars::nextByte,
          (b, from, to) -> narrow(b, from, to, Byte.MAX_VALUE, n -> (byte) n));
  public static final Decoder<Short> SHORT =
      new Plain<>(
          Token.NUMBER,
          Scalars::nextShort,
          (b, from, to) -> narrow(b, from, to, Short.MAX_VALUE, n -> (short) n));
  public static final Decoder<Character> CHAR = new Plain<>(Token.STRING, Scalars::nextChar);

  /** Reads any value as {@link JsonValue#toJava} gives it. */
  @SuppressWarnings("NullAway") // JSON's null is Java's.
  public static final Decoder<Object> OBJECT =
      new Plain<>(null, reader -> JsonValue.read(reader).toJava());

  private Scalars() {}

  /** Decodes the usual spellings of a short, checked token, and gives null for any other. */
  public interface ShortText {
    @Nullable Object decode(byte[] b, int from, int to);
  }

  public static @Nullable Float finiteFloat(byte[] b, int from, int to) {
    float value = Decimals.toFloat(b, from, to);
    return Float.isFinite(value) ? value : null;
  }

  private static @Nullable Object narrow(
      byte[] b, int from, int to, int most, IntFunction<Object> box) {
    long value = Numbers.digitsValue(b, from, to);
    return value >= 0 && value <= most ? box.apply((int) value) : null;
  }

  /** Reads one kind of token; or, given none, any value, null included. */
  public static final class Plain<T> extends Builtin<T> {
    private final @Nullable Token kind;
    private final Function<JsonReader, T> read;
    private final @Nullable ShortText shortText;

    public Plain(@Nullable Token kind, Function<JsonReader, T> read) {
      this(kind, read, null);
    }

    public Plain(
        @Nullable Token kind, Function<JsonReader, T> read, @Nullable ShortText shortText) {
      this.shortText = shortText;
      this.kind = kind;
      this.read = read;
    }

    @Override
    public T decode(JsonReader reader) {
      return read.apply(reader);
    }

    @Override
    public @Nullable String spell(Object value) {
      return this == Decoders.BASE64 && value instanceof byte[] bytes
          ? Base64.getEncoder().encodeToString(bytes)
          : null;
    }

    @Override
    public boolean readsSpans() {
      return shortText != null && kind != null;
    }

    @Override
    public SpanDecoder spanDecoder() {
      ShortText number = kind == Token.NUMBER ? shortText : null;
      return number == null
          ? super.spanDecoder()
          : (b, from, to, isPlain) -> {
            Object value =
                Numbers.isDigit(b[from]) && to - from <= SpanReads.LONGEST_NUMBER
                    ? number.decode(b, from, to)
                    : null;
            return value != null ? value : fromSpan(b, from, to, isPlain);
          };
    }

    @Override
    public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
      if (!mayRead(Cursor.kindOf(b[from]))) {
        return Verdict.MISMATCH;
      }
      Object value =
          shortText != null && (kind == null || to - from <= SpanReads.LONGEST_NUMBER)
              ? shortText.decode(b, from, to)
              : null;
      return value != null ? value : Verdict.UNDECIDED;
    }

    @Override
    public boolean mayRead(Token found) {
      return kind == null || found == kind;
    }

    @Override
    public boolean takesNull() {
      return kind == null;
    }
  }

  public static byte[] base64(JsonReader reader) {
    var bytes = new ByteArrayOutputStream();
    // The result is held whole, so the limit on a buffered value applies.
    cursorOf(reader).mark();
    try {
      reader.nextBase64(bytes);
    } finally {
      cursorOf(reader).release();
    }
    return bytes.toByteArray();
  }

  /** Unlike {@code UUID.fromString}, refuses short groups and signs. */
  public static UUID uuid(String text) {
    boolean canonical = text.length() == 36;
    for (int i = 0; canonical && i < text.length(); i++) {
      char c = text.charAt(i);
      canonical = (i == 8 || i == 13 || i == 18 || i == 23) ? c == '-' : HexFormat.isHexDigit(c);
    }
    if (!canonical) {
      throw new IllegalArgumentException("not 32 hex digits in groups of 8, 4, 4, 4 and 12");
    }
    return UUID.fromString(text);
  }

  public static <T> T embedded(JsonReader reader, Function<JsonReader, T> read) {
    JsonView inner = Scans.embedded(reader);
    try {
      return Scans.run(inner, read);
    } catch (JsonException e) {
      String reason =
          "in the JSON inside this string, "
              + (e.path().isEmpty() ? "" : e.path() + ": ")
              + e.reason();
      IncompatibleFieldException error = FieldErrors.incompatible(cursorOf(reader), reason, e);
      if (e instanceof JsonLimitException) {
        throw new JsonLimitException(reason, Objects.requireNonNull(e.advice()), error.location());
      }
      throw error;
    }
  }

  /** Consumes an integer from -128 to 127. */
  public static byte nextByte(JsonReader reader) {
    return (byte) nextIntUpTo(reader, Byte.MAX_VALUE, "a byte");
  }

  /** Consumes an integer from -32768 to 32767. */
  public static short nextShort(JsonReader reader) {
    return (short) nextIntUpTo(reader, Short.MAX_VALUE, "a short");
  }

  private static int nextIntUpTo(JsonReader reader, int most, String expected) {
    if (reader.peek() != Token.NUMBER) {
      throw FieldErrors.mismatch(cursorOf(reader), expected);
    }
    int value = reader.nextInt();
    if (value > most || value < ~most) {
      throw reader.error(
          "expected " + expected + ", found a number outside " + ~most + " to " + most);
    }
    return value;
  }

  /** Consumes a string of one UTF-16 code unit. */
  public static char nextChar(JsonReader reader) {
    String text = reader.nextString();
    if (text.length() != 1) {
      throw reader.error("expected a string of one char, found a string of another length");
    }
    return text.charAt(0);
  }

  /**
   * Returns the reader, which is before a required value.
   *
   * @throws MissingFieldException if that value is null
   */
  public static JsonReader require(JsonReader reader) {
    if (cursorOf(reader).skipNull()) {
      throw NearKeys.missing(cursorOf(reader), List.of(""));
    }
    return reader;
  }

  /** Returns a decoder that gives an empty {@code OptionalInt} for a value that is absent. */
  public static Decoder<OptionalInt> optionalInt(Decoder<Integer> decoder) {
    return new Adapters.Optionally<>(
        Builtin.of(decoder), n -> n == null ? OptionalInt.empty() : OptionalInt.of(n));
  }

  /** Returns a decoder that gives an empty {@code OptionalLong} for a value that is absent. */
  public static Decoder<OptionalLong> optionalLong(Decoder<Long> decoder) {
    return new Adapters.Optionally<>(
        Builtin.of(decoder), n -> n == null ? OptionalLong.empty() : OptionalLong.of(n));
  }

  /** Returns a decoder that gives an empty {@code OptionalDouble} for a value that is absent. */
  public static Decoder<OptionalDouble> optionalDouble(Decoder<Double> decoder) {
    return new Adapters.Optionally<>(
        Builtin.of(decoder), n -> n == null ? OptionalDouble.empty() : OptionalDouble.of(n));
  }

  /** Returns a field that skips its value. A repeated key on its path is still a duplicate. */
  public static FieldSpec ignored(String path) {
    return FieldSpec.of(path, Sink.Mode.ONE, Builtin.of(SKIP.orElse(false)));
  }

  private static boolean skip(JsonReader reader) {
    reader.skipValue();
    return true;
  }
}
