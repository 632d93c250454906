package dev.fieldscan.internal.token;

import java.math.BigInteger;

/** Multiplies by a power of ten where a double cannot hold the digits or the power exactly. */
final class PowersOfTen {
  /** The largest exponent of either sign. All products are far from the ends of a double. */
  private static final int MOST = 48;

  /** The first 63 bits of each power, rounded down. */
  private static final long[] BITS = new long[2 * MOST + 1];

  /** The power of two by which those bits are multiplied to give the power of ten. */
  private static final int[] SHIFTS = new int[2 * MOST + 1];

  static {
    int point = 256;
    for (int exponent = -MOST; exponent <= MOST; exponent++) {
      BigInteger ten = BigInteger.TEN.pow(Math.abs(exponent));
      BigInteger power =
          exponent < 0 ? BigInteger.ONE.shiftLeft(point).divide(ten) : ten.shiftLeft(point);
      int dropped = power.bitLength() - 63;
      BITS[exponent + MOST] = power.shiftRight(dropped).longValueExact();
      SHIFTS[exponent + MOST] = dropped - point;
    }
  }

  private PowersOfTen() {}

  /** Returns the double nearest to {@code digits * 10^exponent}, or NaN if that is in doubt. */
  static double times(long digits, int exponent) {
    if (digits == 0) {
      return 0;
    }
    if (exponent < -MOST || exponent > MOST) {
      return Double.NaN;
    }
    int spare = Long.numberOfLeadingZeros(digits) - 1;
    long product = Math.multiplyHigh(digits << spare, BITS[exponent + MOST]);
    // The low half of the product and the rest of the power each add less than one. If both ends
    // of that range round to the same double, so does all between them.
    double rounded = (double) product;
    if (rounded != (double) (product + 2)) {
      return Double.NaN;
    }
    long shift = SHIFTS[exponent + MOST] + 64L - spare;
    return Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) + (shift << 52));
  }
}
