package dev.fieldscan.internal.token;

/**
 * The size of a number, measured from its text so that a huge exponent is never expanded.
 *
 * @param integerDigits the digits before the point, from the first that is not zero
 * @param whole whether its value is an integer
 * @param zero whether its value is zero
 * @param plainDigits the digits it takes to write it without an exponent
 */
public record NumberSize(long integerDigits, boolean whole, boolean zero, long plainDigits) {
  /** Far beyond the length of any text, and far from overflow. */
  private static final long EXPONENT_CAP = 1L << 40;

  /** Measures a valid JSON number. */
  public static NumberSize measure(byte[] b, int p, int end) {
    int digits = 0;
    int beforePoint = -1;
    int firstNonZero = -1;
    int lastNonZero = -1;
    for (; p < end && b[p] != 'e' && b[p] != 'E'; p++) {
      if (b[p] == '.') {
        beforePoint = digits;
      } else if (b[p] != '-') {
        if (b[p] != '0') {
          lastNonZero = digits;
          firstNonZero = firstNonZero < 0 ? digits : firstNonZero;
        }
        digits++;
      }
    }
    long point = (beforePoint < 0 ? digits : beforePoint) + exponent(b, p + 1, end);
    boolean zero = firstNonZero < 0;
    return new NumberSize(
        zero ? 0 : Math.max(0, point - firstNonZero),
        zero || lastNonZero < point,
        zero,
        Math.max(0, point) + Math.max(0, digits - point));
  }

  /**
   * Returns the first {@code count} significant digits of a valid JSON number, filled up with
   * zeros: 1250 for four digits of {@code -0.0125e5}. Up to 19 fit the result, which is unsigned.
   */
  public static long leadingDigits(byte[] b, int p, int end, int count) {
    long value = 0;
    int taken = 0;
    for (; taken < count && p < end && b[p] != 'e' && b[p] != 'E'; p++) {
      if (Numbers.isDigit(b[p]) && (taken > 0 || b[p] != '0')) {
        value = value * 10 + (b[p] - '0');
        taken++;
      }
    }
    for (; taken < count; taken++) {
      value *= 10;
    }
    return value;
  }

  private static long exponent(byte[] b, int from, int end) {
    long size = 0;
    for (int p = from; p < end; p++) {
      if (Numbers.isDigit(b[p])) {
        size = Math.min(EXPONENT_CAP, size * 10 + (b[p] - '0'));
      }
    }
    return from < end && b[from] == '-' ? -size : size;
  }
}
