package dev.fieldscan.internal.token;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Converts a range that is known to hold a valid number. The results are correctly rounded. */
public final class Decimals {
  /**
   * The longest text that FastDoubleParser is given. It drops the rest of an exponent once that has
   * reached 1024. This many digits cannot move such a number back into the range of a double, about
   * 1e-324 to 1e308, but more can. Longer text goes to the JDK's parser, which takes linear time.
   */
  private static final int LONGEST_FAST_PARSE = 512;

  /** So many digits always fit a long. */
  private static final int SHORT_DIGITS = 18;

  /** The largest power of ten that a double holds exactly. */
  private static final int EXACT_POWER = 22;

  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Decimals() {}

  /** Returns the nearest double, which is infinite for a number beyond the range. */
  public static double toDouble(byte[] b, int from, int to) {
    double value = plain(b, from, to);
    return Double.isNaN(value) ? parseDouble(b, from, to) : value;
  }

  /** Returns the nearest float, which is infinite for a number beyond the range. */
  public static float toFloat(byte[] b, int from, int to) {
    float value = narrow(plain(b, from, to));
    return Float.isNaN(value) ? parseFloat(b, from, to) : value;
  }

  /** Returns a number of up to 18 digits and no exponent, with its scale; null for any other. */
  public static @Nullable BigDecimal toShortDecimal(byte[] b, int from, int to) {
    boolean negative = b[from] == '-';
    long digits = 0;
    int count = 0;
    int scale = 0;
    for (int p = negative ? from + 1 : from; to - p > 0; p++) {
      int c = b[p];
      if (c == '.') {
        scale = to - p - 1;
      } else if (c > '9' || ++count > SHORT_DIGITS) {
        return null;
      } else {
        digits = digits * 10 + (c - '0');
      }
    }
    return BigDecimal.valueOf(negative ? -digits : digits, scale);
  }

  /** Converts a short number without an exponent. Returns NaN for any other. */
  private static double plain(byte[] b, int from, int to) {
    boolean negative = b[from] == '-';
    int p = negative ? from + 1 : from;
    if (to - p > SHORT_DIGITS + 1) {
      return Double.NaN;
    }
    long digits = 0;
    int scale = 0;
    for (; to - p > 0; p++) {
      int c = b[p];
      if (c == '.') {
        scale = to - p - 1;
      } else if (c > '9') {
        return Double.NaN;
      } else {
        digits = digits * 10 + (c - '0');
      }
    }
    // Nineteen digits stay below 2^64, so an overflow shows as a negative value.
    double value = digits < 0 ? Double.NaN : scaled(digits, -scale);
    return negative ? -value : value;
  }

  /** Returns the double nearest to {@code digits * 10^exponent}, or NaN if that takes more work. */
  static double scaled(long digits, int exponent) {
    // Both operands are exact, so the division is the only step that rounds.
    return digits <= 1L << 53 && exponent <= 0 && exponent >= -EXACT_POWER
        ? (double) digits / POWERS[-exponent]
        : PowersOfTen.times(digits, exponent);
  }

  /**
   * Given the double nearest to a number, returns the float nearest to it, or NaN if the double
   * does not tell. Rounding twice can err only where the double lies midway between two floats.
   */
  static float narrow(double value) {
    boolean midway = (Double.doubleToRawLongBits(value) & 0x1FFF_FFFF) == 0x1000_0000;
    return midway || (Math.abs(value) < Float.MIN_NORMAL && value != 0) ? Float.NaN : (float) value;
  }

  private static double parseDouble(byte[] b, int from, int to) {
    return to - from <= LONGEST_FAST_PARSE
        ? JavaDoubleParser.parseDouble(b, from, to - from)
        : Double.parseDouble(Strings.ascii(b, from, to));
  }

  private static float parseFloat(byte[] b, int from, int to) {
    return to - from <= LONGEST_FAST_PARSE
        ? JavaFloatParser.parseFloat(b, from, to - from)
        : Float.parseFloat(Strings.ascii(b, from, to));
  }
}
