package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.Decoders;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Reads an instant as a count of some unit since 1970, or as ISO 8601 text. */
public final class EpochDecoder extends Builtin<Instant> {
  private static final BigInteger NANOS_PER_SECOND =
      BigInteger.valueOf(TextCursor.NANOS_PER_SECOND);

  /**
   * With more digits before its point, no count is in range; with as many zeros after, all are 0.
   */
  private static final int MOST_DIGITS = 40;

  private final ChronoUnit unit;
  private final Builtin<Instant> text;

  /** Takes a unit no longer than a day, and the decoder for strings. */
  public EpochDecoder(ChronoUnit unit, Builtin<Instant> text) {
    this.unit = unit;
    this.text = text;
  }

  @Override
  public Instant decode(JsonReader reader) {
    Token kind = reader.peek();
    if (kind == Token.STRING) {
      return text.decode(reader);
    }
    if (kind != Token.NUMBER) {
      throw FieldErrors.mismatch(cursorOf(reader), expected() + " or an ISO 8601 instant");
    }
    String number = reader.nextNumberText();
    try {
      return after(parse(number));
    } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
      throw reader.error("expected " + expected() + ", found one outside the range of an Instant");
    }
  }

  /**
   * An exponent may be too large for a BigDecimal, as in {@code 0e9999999999}. It is cut to one
   * that still moves every digit out of range, or below a nanosecond.
   */
  private static BigDecimal parse(String number) {
    int e = Math.max(number.indexOf('e'), number.indexOf('E'));
    if (e < 0) {
      return new BigDecimal(number);
    }
    BigInteger most = BigInteger.valueOf(e + 2L * MOST_DIGITS);
    BigInteger exponent = new BigInteger(number.substring(e + 1)).min(most).max(most.negate());
    return new BigDecimal(number.substring(0, e)).scaleByPowerOfTen(exponent.intValue());
  }

  private String expected() {
    return "a number of " + unit.name().toLowerCase(Locale.ROOT) + " since 1970";
  }

  /** What is less than a nanosecond is dropped toward the past, as it is from ISO 8601 text. */
  private Instant after(BigDecimal count) {
    long digits = count.signum() == 0 ? 0 : (long) count.precision() - count.scale();
    if (digits > MOST_DIGITS) {
      throw new ArithmeticException();
    } else if (count.signum() == 0 || digits < -MOST_DIGITS) {
      return Instant.EPOCH.plusNanos(Math.min(0, count.signum()));
    } else if (count.scale() == 0 && digits < 19) {
      return Instant.EPOCH.plus(count.longValue(), unit);
    }
    BigInteger[] parts =
        count
            .multiply(BigDecimal.valueOf(unit.getDuration().toNanos()))
            .setScale(0, RoundingMode.FLOOR)
            .toBigInteger()
            .divideAndRemainder(NANOS_PER_SECOND);
    return Instant.ofEpochSecond(parts[0].longValueExact(), parts[1].longValue());
  }

  @Override
  public boolean mayRead(Token kind) {
    return kind == Token.NUMBER || kind == Token.STRING;
  }

  @Override
  public boolean readsSpans() {
    return true;
  }

  @Override
  public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
    if (b[from] == '"') {
      return text.fromSpan(b, from, to, isPlain);
    }
    Object count = Builtin.of(Decoders.LONG).fromSpan(b, from, to, isPlain);
    try {
      return count instanceof Long whole ? Instant.EPOCH.plus(whole, unit) : count;
    } catch (ArithmeticException | DateTimeException e) {
      return Verdict.UNDECIDED;
    }
  }
}
