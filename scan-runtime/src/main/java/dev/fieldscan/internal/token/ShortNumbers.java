package dev.fieldscan.internal.token;

/**
 * Checks and converts a number in one go, if its significant digits fit a long.
 *
 * <p>Each function stores the value at {@code out[at]} and returns the index after the number; the
 * caller has to check that the byte there ends a value. The result is -1 for text that is invalid,
 * or that takes more work. The number begins before the limit.
 *
 * <p>Signs vary at random in real data, so no branch depends on them.
 */
public final class ShortNumbers {
  /** Digits are taken while their value stays below this. */
  private static final long FULL = 9_000_000_000_000_000_000L;

  private static final long[] POWERS = new long[9];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private ShortNumbers() {}

  /** Reads the sign and digits of an integer from {@code -most} to {@code most}. */
  public static int integer(byte[] b, int p, int limit, long most, long[] out, int at) {
    int minus = isMinus(b[p]);
    int from = p + minus;
    long word = Words.wordBefore(b, from, limit);
    boolean zero = (byte) word == '0';
    int count = countDigits(word);
    long value = leading(word, count);
    p = from + count;
    while (count == 8 && p - from <= Numbers.LONG_DIGITS) {
      word = Words.wordBefore(b, p, limit);
      count = countDigits(word);
      value = value * POWERS[count] + leading(word, count);
      p += count;
    }
    // Nineteen digits stay below 2^64, so an overflow shows as a negative value.
    if (p == from || p - from > (zero ? 1 : Numbers.LONG_DIGITS) || value < 0 || value > most) {
      return -1;
    }
    out[at] = (value ^ -minus) + minus;
    return p;
  }

  /** Reads a number as the bits of the nearest double, which is finite. */
  public static int floating(byte[] b, int p, int limit, long[] out, int at) {
    int minus = isMinus(b[p]);
    int from = p + minus;
    long word = Words.wordBefore(b, from, limit);
    long digits = (word & 0xFF) - '0';
    p = from + 1;
    int next = (byte) (word >>> 8);
    if (digits < 0 || digits > 9) {
      return -1;
    }
    if (Numbers.isDigit(next)) {
      p = integer(b, from, limit, Long.MAX_VALUE, out, at);
      if (p < 0 || p == limit) {
        return -1;
      }
      digits = out[at];
      next = b[p];
    }
    int exponent = 0;
    if (next == '.') {
      int fraction = p + 1;
      p = fraction;
      word = Words.wordBefore(b, p, limit);
      while (Numbers.notDigits(word) == 0) {
        if (digits >= FULL / 100_000_000) {
          return -1;
        }
        digits = digits * 100_000_000 + Numbers.eightDigits(word);
        p += 8;
        word = Words.wordBefore(b, p, limit);
      }
      for (; Numbers.isDigit((byte) word); word >>>= 8) {
        if (digits >= FULL / 10) {
          return -1;
        }
        digits = digits * 10 + (word & 0xF);
        p++;
      }
      next = (byte) word;
      if (p == fraction) {
        return -1;
      }
      exponent = fraction - p;
    }
    if ((next | 0x20) == 'e') {
      word = Words.wordBefore(b, ++p, limit);
      int sign = (byte) word;
      if (sign == '-' || sign == '+') {
        word >>>= 8;
        p++;
      }
      int count = countDigits(word);
      if (count == 0) {
        return -1;
      }
      exponent += (int) (sign == '-' ? -leading(word, count) : leading(word, count));
      p += count;
    }
    double value = Decimals.scaled(digits, exponent);
    out[at] = Double.doubleToRawLongBits(value) | (long) minus << 63;
    return Double.isNaN(value) ? -1 : p;
  }

  /** Returns whether the double nearest to a number, cast to a float, is the nearest and finite. */
  public static boolean castsToFloat(double value) {
    return Float.isFinite(Decimals.narrow(value));
  }

  /** Returns 1 for a minus sign, and 0 for any other byte. */
  private static int isMinus(byte c) {
    return (((c & 0xFF) ^ '-') - 1) >>> 31;
  }

  private static int countDigits(long word) {
    return Words.first(Numbers.notDigits(word));
  }

  /** Returns the value of a word's first 0 to 8 digits. One shift could not move all 64 bits. */
  private static long leading(long word, int count) {
    int half = 32 - 4 * count;
    return Numbers.eightDigits(word << half << half);
  }
}
