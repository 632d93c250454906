package dev.fieldscan.cli;

import dev.fieldscan.reader.JsonOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** JSON numbers as they are written, of any size and precision. */
final class NumberTexts {
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");

  /** The library's limit. Arithmetic on a longer text would take time out of all proportion. */
  private static final int LONGEST = JsonOptions.STRICT.maxNumberLength();

  private NumberTexts() {}

  static boolean isNumber(String text) {
    return text.length() <= LONGEST && NUMBER.matcher(text).matches();
  }

  /** Compares two JSON numbers exactly, also if an exponent is too large for a BigDecimal. */
  static int compare(String a, String b) {
    if (isNatural(a) && isNatural(b)) {
      // JSON has no leading zeros.
      return a.length() != b.length() ? a.length() - b.length() : a.compareTo(b);
    }
    if (NonFinite.isSpelledBy(a)) {
      return a.startsWith("-") ? -1 : 1;
    }
    BigDecimal x = new BigDecimal(a.substring(0, exponentAt(a)));
    BigDecimal y = new BigDecimal(b.substring(0, exponentAt(b)));
    // Past this, the difference of the exponents outweighs any digits.
    BigInteger most = BigInteger.valueOf((long) a.length() + b.length());
    int shift = exponent(a).subtract(exponent(b)).max(most.negate()).min(most).intValue();
    return x.scaleByPowerOfTen(shift).compareTo(y);
  }

  private static boolean isNatural(String number) {
    for (int i = 0; i < number.length(); i++) {
      if (number.charAt(i) < '0' || number.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private static int exponentAt(String number) {
    int e = Math.max(number.indexOf('e'), number.indexOf('E'));
    return e < 0 ? number.length() : e;
  }

  private static BigInteger exponent(String number) {
    int e = exponentAt(number);
    return e == number.length() ? BigInteger.ZERO : new BigInteger(number.substring(e + 1));
  }
}
