package dev.fieldscan.internal.decode;

import java.math.BigInteger;
import java.time.Duration;

/**
 * Parses an ISO 8601 duration, such as {@code P1W2DT3H4M5.6S}. As in {@link Duration#parse}, the
 * whole and each part may have a sign. Also parses the seconds that protobuf writes, such as {@code
 * -1.500s}.
 */
public final class DurationText {
  private static final BigInteger NANOS_PER_SECOND =
      BigInteger.valueOf(TextCursor.NANOS_PER_SECOND);

  /** Stands for the length of a year or a month. */
  private static final long NOT_FIXED = 0;

  private static final long[] SECONDS_IN_YMWD = {NOT_FIXED, NOT_FIXED, 604_800, 86_400};
  private static final long[] SECONDS_IN_HMS = {3600, 60, 1};
  private static final int NO_FRACTION = -1;

  private final TextCursor in;
  private BigInteger nanos = BigInteger.ZERO;
  private boolean hasPart;

  private DurationText(String text) {
    in = new TextCursor(text, null);
  }

  /**
   * Parses the text.
   *
   * @throws TimeTextException if it is no duration, or has no fixed length
   */
  public static Duration parse(String text) {
    return new DurationText(text).read();
  }

  private Duration read() {
    boolean negative = in.sign() < 0;
    if (in.atDigit()) {
      readSeconds();
    } else {
      in.expect('P');
      readParts("YMWD", SECONDS_IN_YMWD);
      if (in.take('T')) {
        readParts("HMS", SECONDS_IN_HMS);
      }
    }
    in.expectEnd();
    if (!hasPart) {
      throw in.otherFormat();
    }
    BigInteger[] split = (negative ? nanos.negate() : nanos).divideAndRemainder(NANOS_PER_SECOND);
    try {
      return Duration.ofSeconds(split[0].longValueExact(), split[1].longValue());
    } catch (ArithmeticException e) {
      throw in.outOfRange("length");
    }
  }

  private void readSeconds() {
    BigInteger count = readCount();
    int fraction = in.take('.') ? in.skipDigits() : NO_FRACTION;
    in.expect('S');
    nanos = toNanos(count, fraction, 1);
    hasPart = true;
  }

  /** Reads numbers, each followed by one of the letters, which must come in their order. */
  private void readParts(String letters, long[] secondsInUnit) {
    int unit = 0;
    for (int sign = in.sign(); sign != 0 || in.atDigit(); sign = in.sign()) {
      BigInteger count = readCount();
      int fraction = in.takeDecimalSign() ? in.skipDigits() : NO_FRACTION;
      while (unit < letters.length() && !in.take(letters.charAt(unit))) {
        unit++;
      }
      if (unit == letters.length()) {
        throw in.otherFormat();
      }
      BigInteger part = toNanos(count, fraction, secondsInUnit[unit++]);
      nanos = sign < 0 ? nanos.subtract(part) : nanos.add(part);
      hasPart = true;
    }
  }

  private BigInteger readCount() {
    BigInteger count = BigInteger.ZERO;
    do {
      count = count.multiply(BigInteger.TEN).add(BigInteger.valueOf(in.digit()));
      if (count.bitLength() > Long.SIZE) {
        throw in.outOfRange("length");
      }
    } while (in.atDigit());
    return count;
  }

  private BigInteger toNanos(BigInteger count, int fraction, long secondsInUnit) {
    if (secondsInUnit == NOT_FIXED && (count.signum() != 0 || fraction != NO_FRACTION)) {
      throw in.refused(
          "one with years or months, which have no fixed length",
          "STRING.map(Period::parse) reads years, months and days");
    }
    long unit = secondsInUnit * TextCursor.NANOS_PER_SECOND;
    BigInteger whole = count.multiply(BigInteger.valueOf(unit));
    if (fraction == NO_FRACTION) {
      return whole;
    }
    if (!in.atEnd()) {
      throw in.refused("one that goes on after a part with a fraction", null);
    }
    return whole.add(BigInteger.valueOf(in.fractionOf(unit, fraction)));
  }
}
