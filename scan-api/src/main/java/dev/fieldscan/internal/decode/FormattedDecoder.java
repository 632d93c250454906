package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.HexFormat;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a string in some format. The parser refuses one by any exception. Only a {@link
 * TimeTextException} is quoted in the error, since others may repeat the string.
 */
public final class FormattedDecoder<T> extends Builtin<T> {
  private final String expected;
  private final Function<String, T> parse;

  /** Set if the parser calls a user's code, with this format. */
  private final @Nullable DateTimeFormatter format;

  private final boolean isDateTime;

  private FormattedDecoder(
      String expected,
      Function<String, T> parse,
      @Nullable DateTimeFormatter format,
      boolean isDateTime) {
    this.isDateTime = isDateTime;
    this.expected = expected;
    this.parse = parse;
    this.format = format;
  }

  /** Returns a decoder whose parser is the library's own or the JDK's. */
  public static <T> Decoder<T> of(String expected, Function<String, T> parse) {
    return new FormattedDecoder<>(expected, parse, null, false);
  }

  /** As {@link #of}, for a type that services also send as a number. */
  public static <T> Decoder<T> ofDateTime(String expected, Function<String, T> parse) {
    return new FormattedDecoder<>(expected, parse, null, true);
  }

  /** Returns a decoder whose parser calls a user's code, and so must run once for each value. */
  public static <T> Decoder<T> withUsersCode(
      String expected, DateTimeFormatter format, Function<String, T> parse) {
    return new FormattedDecoder<>(expected, parse, format, false);
  }

  @Override
  public T decode(JsonReader reader) {
    if (reader.peek() != Token.STRING) {
      IncompatibleFieldException e = FieldErrors.mismatch(cursorOf(reader), expected);
      throw isDateTime && reader.peek() == Token.NUMBER
          ? FieldErrors.incompatible(
              cursorOf(reader),
              e.reason(),
              "Decoders.epoch or @Epoch reads a number as an Instant",
              e.location(),
              null)
          : e;
    }
    String text = reader.nextString();
    try {
      return parse.apply(text);
    } catch (TimeTextException e) {
      throw refused(reader, "expected " + expected + ", found " + e.found(), e.advice(), e);
    } catch (RuntimeException e) {
      throw refused(reader, "expected " + expected + ", found another string", null, e);
    }
  }

  private static IncompatibleFieldException refused(
      JsonReader reader, String reason, @Nullable String advice, RuntimeException cause) {
    Cursor c = cursorOf(reader);
    return FieldErrors.incompatible(c, reason, advice, FieldErrors.atValue(c), cause);
  }

  @Override
  public boolean readsSpans() {
    return format == null;
  }

  @Override
  public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
    if (b[from] != '"' || format != null) {
      return super.fromSpan(b, from, to, isPlain);
    }
    Instant usual =
        this == Decoders.INSTANT && isPlain ? DateTimeText.usualInstant(b, from + 1, to - 1) : null;
    try {
      return usual != null ? usual : parse.apply(SpanReads.text(b, from, to, isPlain));
    } catch (RuntimeException e) {
      return Verdict.MISMATCH;
    }
  }

  @Override
  public boolean mayRead(Token kind) {
    return kind == Token.STRING;
  }

  @Override
  public @Nullable String spell(Object value) {
    if (format != null && value instanceof TemporalAccessor time) {
      try {
        return format.format(time);
      } catch (DateTimeException e) {
        return null;
      }
    }
    return this == Decoders.HEX && value instanceof byte[] bytes
        ? HexFormat.of().formatHex(bytes)
        : null;
  }
}
