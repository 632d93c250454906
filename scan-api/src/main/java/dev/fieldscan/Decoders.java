package dev.fieldscan;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.internal.decode.Adapters;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.Containers;
import dev.fieldscan.internal.decode.DateTimeText;
import dev.fieldscan.internal.decode.DurationText;
import dev.fieldscan.internal.decode.EnumDecoder;
import dev.fieldscan.internal.decode.EpochDecoder;
import dev.fieldscan.internal.decode.FormattedDecoder;
import dev.fieldscan.internal.decode.FormattedTimeText;
import dev.fieldscan.internal.decode.PrimitiveDecoder;
import dev.fieldscan.internal.decode.Scalars;
import dev.fieldscan.internal.decode.TreeDecoder;
import dev.fieldscan.internal.decode.Union;
import dev.fieldscan.internal.path.KeyNaming;
import dev.fieldscan.internal.token.Decimals;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalQuery;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * The usual decoders. None coerces: a value of another kind, such as a number in quotes, is an
 * {@link IncompatibleFieldException}.
 */
public final class Decoders {
  /**
   * An integer in the range of an int, in any spelling: {@code 12}, {@code 12.0}, {@code 1.2e1}.
   */
  public static final Decoder<Integer> INT = new PrimitiveDecoder<>(PrimitiveDecoder.Type.INT);

  /** An integer in the range of a long, in any spelling. */
  public static final Decoder<Long> LONG = new PrimitiveDecoder<>(PrimitiveDecoder.Type.LONG);

  /** A number, rounded once to the nearest double. One that overflows is refused. */
  public static final Decoder<Double> DOUBLE = new PrimitiveDecoder<>(PrimitiveDecoder.Type.DOUBLE);

  /** A number, rounded once to the nearest float. One that overflows is refused. */
  public static final Decoder<Float> FLOAT =
      new Scalars.Plain<>(Token.NUMBER, JsonReader::nextFloat, Scalars::finiteFloat);

  /** {@code true} or {@code false}. */
  public static final Decoder<Boolean> BOOLEAN =
      new PrimitiveDecoder<>(PrimitiveDecoder.Type.BOOLEAN);

  /** A string. */
  public static final Decoder<String> STRING = new PrimitiveDecoder<>(PrimitiveDecoder.Type.STRING);

  /** An integer of any size up to the limit on numbers, in any spelling. */
  public static final Decoder<BigInteger> BIG_INTEGER =
      new Scalars.Plain<>(Token.NUMBER, JsonReader::nextBigInteger);

  /** A number, exactly and with its scale. */
  public static final Decoder<BigDecimal> BIG_DECIMAL =
      new Scalars.Plain<>(Token.NUMBER, JsonReader::nextBigDecimal, Decimals::toShortDecimal);

  /** A number as it is written. */
  public static final Decoder<String> NUMBER_TEXT =
      new Scalars.Plain<>(Token.NUMBER, JsonReader::nextNumberText, Strings::ascii);

  /** The source text of any value, null included. */
  public static final Decoder<String> LITERAL =
      new Scalars.Plain<>(null, reader -> reader.nextRaw().toString());

  /**
   * The source text of any value, null included, as a view to scan later. It shares an array or
   * heap buffer that the caller gave; of any other input it is a copy.
   */
  public static final Decoder<JsonView> RAW = new Scalars.Plain<>(null, JsonReader::nextRaw);

  /** Any value, null included, as a tree. A key that appears twice follows the duplicate rule. */
  public static final Decoder<JsonValue> TREE = new TreeDecoder();

  /** A string of base64, standard or URL-safe, padded or not. It may hold line breaks. */
  public static final Decoder<byte[]> BASE64 = new Scalars.Plain<>(Token.STRING, Scalars::base64);

  /** A string of hex digits in either case, two for each byte. */
  public static final Decoder<byte[]> HEX =
      FormattedDecoder.of("pairs of hex digits", HexFormat.of()::parseHex);

  /**
   * An ISO 8601 or RFC 3339 date and time with an offset: {@code 2024-05-01T12:00:00Z}. The offset
   * is {@code Z}, {@code +02:00}, {@code +0200} or {@code +02}, up to 23:59, or {@code UTC} or
   * {@code GMT}, and may follow a space; text without one is refused. A space may stand for the
   * {@code T}, and the seconds may be left out. A leap second is read as the second before it, and
   * digits past nanoseconds are dropped.
   */
  public static final Decoder<Instant> INSTANT =
      FormattedDecoder.ofDateTime(
          "an ISO 8601 instant such as 2024-05-01T12:00:00Z", DateTimeText::instant);

  /** An ISO 8601 date, without a time or an offset: {@code 2024-05-01}. */
  public static final Decoder<LocalDate> LOCAL_DATE =
      FormattedDecoder.of("an ISO 8601 date such as 2024-05-01", DateTimeText::localDate);

  /** A date and time as {@link #INSTANT} reads it, which keeps its offset of at most 18 hours. */
  public static final Decoder<OffsetDateTime> OFFSET_DATE_TIME =
      FormattedDecoder.ofDateTime(
          "an ISO 8601 date and time such as 2024-05-01T12:00:00+02:00",
          DateTimeText::offsetDateTime);

  /**
   * A date and time as {@link #INSTANT} reads it, perhaps followed by a zone in brackets: {@code
   * 2024-05-01T12:00:00+02:00[Europe/Oslo]}. The offset fixes the instant.
   */
  public static final Decoder<ZonedDateTime> ZONED_DATE_TIME =
      FormattedDecoder.ofDateTime(
          "an ISO 8601 date and time such as 2024-05-01T12:00:00+02:00[Europe/Oslo]",
          DateTimeText::zonedDateTime);

  /** A date and time without an offset: {@code 2024-05-01T12:00:00}, {@code 2024-05-01 12:00}. */
  public static final Decoder<LocalDateTime> LOCAL_DATE_TIME =
      FormattedDecoder.ofDateTime(
          "an ISO 8601 local date and time such as 2024-05-01T12:00:00",
          DateTimeText::localDateTime);

  /** A time of day without an offset: {@code 12:00}, {@code 12:00:00.5}. */
  public static final Decoder<LocalTime> LOCAL_TIME =
      FormattedDecoder.of("an ISO 8601 time such as 12:00:00", DateTimeText::localTime);

  /**
   * An ISO 8601 duration: {@code PT1H30M}, {@code P2W}, {@code PT1.5H}; or protobuf's {@code
   * 1.500s}. A day is 24 hours. The last part may have a fraction, of which what is less than a
   * nanosecond is dropped. Years and months have no fixed length, and are refused unless they are
   * zero.
   */
  public static final Decoder<Duration> DURATION =
      FormattedDecoder.of("an ISO 8601 duration such as PT1H30M", DurationText::parse);

  /** An array of integers, without boxing. */
  public static final Decoder<long[]> LONG_ARRAY =
      new Scalars.Plain<>(Token.BEGIN_ARRAY, Containers::longs);

  /** An array of numbers, without boxing. */
  public static final Decoder<double[]> DOUBLE_ARRAY =
      new Scalars.Plain<>(Token.BEGIN_ARRAY, Containers::doubles);

  /** An array of integers, without boxing. */
  public static final Decoder<int[]> INT_ARRAY =
      new Scalars.Plain<>(Token.BEGIN_ARRAY, Containers::ints);

  /** An array of numbers, each rounded to the nearest float, without boxing. */
  public static final Decoder<float[]> FLOAT_ARRAY =
      new Scalars.Plain<>(Token.BEGIN_ARRAY, Containers::floats);

  private Decoders() {}

  /** Returns a decoder of a UUID in its standard form of 36 characters, in either case. */
  public static Decoder<UUID> uuid() {
    return FormattedDecoder.of("a UUID", Scalars::uuid);
  }

  /** Returns a decoder of an absolute or relative URI, as {@link URI} parses it. */
  public static Decoder<URI> uri() {
    return FormattedDecoder.of("a URI", URI::create);
  }

  /**
   * Returns a decoder of a number of units since 1970, or of a string that {@link #INSTANT} reads.
   * The number is read exactly, with any fraction; what is less than a nanosecond is dropped.
   *
   * @throws IllegalArgumentException if the unit is longer than a day
   */
  public static Decoder<Instant> epoch(ChronoUnit unit) {
    if (unit.compareTo(ChronoUnit.DAYS) > 0) {
      throw new IllegalArgumentException("an epoch counts NANOS to DAYS, but got " + unit.name());
    }
    return new EpochDecoder(unit, Builtin.of(INSTANT));
  }

  /**
   * Returns a decoder of a string that is exactly the name of an enum's constant, or its {@link
   * Tag}.
   *
   * @throws IllegalArgumentException if two constants have one tag
   */
  public static <E extends Enum<E>> Decoder<E> enumOf(Class<E> type) {
    return enumOf(type, Naming.EXACT);
  }

  /**
   * As {@link #enumOf(Class)}, but also reads each name as a naming spells it: {@code IN_PROGRESS}
   * as {@code in_progress}, {@code in-progress} or {@code InProgress}.
   *
   * @throws IllegalArgumentException if two constants would have one spelling
   */
  public static <E extends Enum<E>> Decoder<E> enumOf(Class<E> type, Naming naming) {
    return new EnumDecoder<>(type, KeyNaming.valueOf(naming.name()));
  }

  /**
   * Returns a decoder of a date or time in any format, such as {@code temporal(f, Year::from)}. To
   * read an instant from text that has no offset, give the format a {@linkplain
   * DateTimeFormatter#withZone zone}.
   */
  public static <T> Decoder<T> temporal(DateTimeFormatter format, TemporalQuery<T> query) {
    Objects.requireNonNull(format, "format");
    Objects.requireNonNull(query, "query");
    return FormattedDecoder.withUsersCode(
        "a date or time in the given format",
        format,
        text -> FormattedTimeText.parse(text, format, query));
  }

  /**
   * Returns a decoder of JSON that stands inside a string, such as {@code "42"}. A fault in that
   * JSON is an {@link IncompatibleFieldException} at the string, with the fault as its cause.
   */
  public static <T> Decoder<T> embedded(Decoder<T> decoder) {
    Builtin<T> inner = Builtin.of(decoder);
    return new Scalars.Plain<>(Token.STRING, reader -> Scalars.embedded(reader, inner::read));
  }

  /** Returns a decoder that asks for the real one when it is first used, for recursive shapes. */
  public static <T> Decoder<T> lazy(Supplier<? extends Decoder<T>> supplier) {
    return new Adapters.Lazy<>(Objects.requireNonNull(supplier, "supplier"), false);
  }

  /**
   * Returns a decoder that takes the first alternative to read the value without a field error. A
   * repeated key is an error under any of them. If none fits, the error gives each one's reason. Of
   * absence and null it says what its first optional or null-taking alternative does.
   *
   * @throws IllegalArgumentException if there are no alternatives
   */
  public static Decoder<Object> union(Decoder<?>... alternatives) {
    return new Union<>(List.of(alternatives));
  }

  /**
   * Returns a {@link #union} whose alternatives share a type, such as a sealed interface.
   *
   * @throws IllegalArgumentException if there are no alternatives
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public static <T> Decoder<T> oneOf(Decoder<? extends T>... alternatives) {
    return new Union<>(List.of(alternatives));
  }
}
