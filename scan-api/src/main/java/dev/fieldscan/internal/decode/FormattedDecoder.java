package dev.fieldscan.internal.decode;

import dev.fieldscan.Decoder;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.Token;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a string in some format. The parser refuses one by any exception. Only a {@link
 * TimeTextException} is quoted in the error, since others may repeat the string.
 */
public final class FormattedDecoder<T> extends Builtin<T> {
  private final String expected;
  private final Function<String, T> parse;
  private final boolean runsUsersCode;

  private final boolean isDateTime;

  private FormattedDecoder(
      String expected, Function<String, T> parse, boolean runsUsersCode, boolean isDateTime) {
    this.isDateTime = isDateTime;
    this.expected = expected;
    this.parse = parse;
    this.runsUsersCode = runsUsersCode;
  }

  /** Returns a decoder whose parser is the library's own or the JDK's. */
  public static <T> Decoder<T> of(String expected, Function<String, T> parse) {
    return new FormattedDecoder<>(expected, parse, false, false);
  }

  /** As {@link #of}, for a type that services also send as a number. */
  public static <T> Decoder<T> ofDateTime(String expected, Function<String, T> parse) {
    return new FormattedDecoder<>(expected, parse, false, true);
  }

  /** Returns a decoder whose parser calls a user's code, and so must run once for each value. */
  public static <T> Decoder<T> withUsersCode(String expected, Function<String, T> parse) {
    return new FormattedDecoder<>(expected, parse, true, false);
  }

  @Override
  public T decode(JsonReader reader) {
    if (reader.peek() != Token.STRING) {
      IncompatibleFieldException e = ScanSupport.mismatch(reader, expected);
      throw isDateTime && reader.peek() == Token.NUMBER
          ? new IncompatibleFieldException(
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
    return new IncompatibleFieldException(reason, advice, reader.error(reason).location(), cause);
  }

  @Override
  public boolean readsSpans() {
    return !runsUsersCode;
  }

  @Override
  public @Nullable T fromSpan(ScanSupport.Shape shape, JsonReader reader, int slot) {
    String text = shape.stringAt(reader, slot);
    try {
      return shape.fits(reader) ? parse.apply(text) : null;
    } catch (RuntimeException e) {
      shape.refuse(reader);
      return null;
    }
  }

  @Override
  public boolean mayRead(Token kind) {
    return kind == Token.STRING;
  }
}
