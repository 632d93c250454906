package dev.fieldscan.tree;

import java.math.BigInteger;

/**
 * The value of a JSON number apart from its spelling: digits times a power of ten. The exponent is
 * never multiplied out, so {@code 1e999999999} costs no more than its text.
 *
 * @param digits with a minus sign if negative, and no zero at either end; empty for zero
 * @param exponent zero for zero
 */
record NormalizedNumber(String digits, BigInteger exponent) {
  private static final NormalizedNumber ZERO = new NormalizedNumber("", BigInteger.ZERO);

  /** Takes the text of a finite JSON number. */
  static NormalizedNumber of(String text) {
    int e = Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = e < 0 ? text.length() : e;
    int first = 0;
    while (first < end && !isSignificant(text.charAt(first))) {
      first++;
    }
    if (first == end) {
      return ZERO;
    }
    int last = end - 1;
    while (!isSignificant(text.charAt(last))) {
      last--;
    }
    int dot = text.indexOf('.');
    int point = dot < 0 ? end : dot;
    BigInteger shift = BigInteger.valueOf(last < point ? point - last - 1 : point - last);
    String digits = text.substring(first, last + 1).replace(".", "");
    return new NormalizedNumber(
        text.charAt(0) == '-' ? "-" + digits : digits,
        e < 0 ? shift : shift.add(new BigInteger(text.substring(e + 1))));
  }

  boolean isZero() {
    return digits.isEmpty();
  }

  private static boolean isSignificant(char c) {
    return c >= '1' && c <= '9';
  }
}
