package dev.fieldscan.internal.read;

import ch.randelshofer.fastdoubleparser.JavaBigDecimalParser;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.OutOfLine;
import dev.fieldscan.internal.token.Decimals;
import dev.fieldscan.internal.token.NumberSize;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import dev.fieldscan.reader.Token;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Decodes numbers exactly. A number that does not fit is a mismatch, and stays unread. */
public final class NumberReads {
  private NumberReads() {}

  /** Reads an integer from {@code -most - 1} to {@code most}. */
  public static long integer(Cursor c, String expected, long most) {
    int first = c.toValue(expected);
    byte[] b = c.buf;
    int p = c.pos;
    long word = Words.wordBefore(b, p, c.limit);
    int count = Words.first(Numbers.notDigits(word));
    // Up to seven digits, and the byte after them, lie in one word; they fit an int.
    if (count < 8
        && (count == 1 || (count > 1 && first != '0'))
        && Whitespace.endsValue((byte) (word >>> (8 * count)))
        && c.takesShortcuts) {
      c.finishValue(p + count);
      return Numbers.eightDigits(word << (64 - 8 * count));
    }
    return longInteger(c, expected, most);
  }

  private static long longInteger(Cursor c, String expected, long most) {
    byte[] b = c.buf;
    boolean negative = b[c.pos] == '-';
    int from = negative ? c.pos + 1 : c.pos;
    int p = from;
    for (int count = 8; count == 8 && p - from < Numbers.LONG_DIGITS; p += count) {
      count = Words.first(Numbers.notDigits(Words.wordBefore(b, p, c.limit)));
    }
    long value = p > from ? Numbers.digitsValue(b, from, p) : -1;
    if (value >= 0
        && p < c.limit
        && Whitespace.endsValue(b[p])
        && (b[from] != '0' || p == from + 1)
        && value <= most
        && p - c.pos <= Math.min(c.options.maxNumberLength(), c.mostHeld)) {
      c.finishValue(p);
      return negative ? -value : value;
    }
    return OutOfLine.call((cursor, what) -> integerInAnySpelling(cursor, what, most), c, expected);
  }

  private static long integerInAnySpelling(Cursor c, String expected, long most) {
    int end = finiteEnd(c, expected);
    NumberSize size = NumberSize.measure(c.buf, c.pos, end);
    if (!size.whole()) {
      throw refused(c, expected, "a number with a fraction");
    }
    if (size.zero()) {
      c.finishValue(end);
      return 0;
    }
    if (size.integerDigits() <= Numbers.LONG_DIGITS) {
      boolean negative = c.buf[c.pos] == '-';
      long magnitude = NumberSize.leadingDigits(c.buf, c.pos, end, (int) size.integerDigits());
      if (Long.compareUnsigned(magnitude, negative ? most + 1 : most) <= 0) {
        c.finishValue(end);
        return negative ? -magnitude : magnitude;
      }
    }
    throw refused(c, expected, "a number outside its range, " + (-most - 1) + " to " + most);
  }

  public static double toDouble(Cursor c) {
    int end = end(c, "a double");
    double value = Decimals.toDouble(c.buf, c.pos, end);
    finishFloating(c, end, Double.isInfinite(value), "a double");
    return value;
  }

  public static float toFloat(Cursor c) {
    int end = end(c, "a float");
    float value = Decimals.toFloat(c.buf, c.pos, end);
    finishFloating(c, end, Float.isInfinite(value), "a float");
    return value;
  }

  private static void finishFloating(Cursor c, int end, boolean infinite, String expected) {
    if (infinite && Numbers.isDigit(c.buf[end - 1])) {
      throw refused(c, expected, "a number outside its range");
    }
    c.finishValue(end);
  }

  public static BigInteger toBigInteger(Cursor c) {
    int end = finiteEnd(c, "an integer");
    if (!measureBig(c, end).whole()) {
      throw refused(c, "an integer", "a number with a fraction");
    }
    BigInteger value = parse(c, end).toBigIntegerExact();
    c.finishValue(end);
    return value;
  }

  public static BigDecimal toBigDecimal(Cursor c) {
    int end = finiteEnd(c, "a number");
    // Without an exponent a number stands for no more digits than its text, whose length is
    // checked.
    BigDecimal value = Decimals.toShortDecimal(c.buf, c.pos, end);
    if (value == null) {
      measureBig(c, end);
      value = parse(c, end);
    }
    c.finishValue(end);
    return value;
  }

  public static String text(Cursor c) {
    int end = end(c, "a number");
    String text = Strings.ascii(c.buf, c.pos, end);
    c.finishValue(end);
    return text;
  }

  private static NumberSize measureBig(Cursor c, int end) {
    NumberSize size = NumberSize.measure(c.buf, c.pos, end);
    if (size.plainDigits() > c.options.maxNumberLength()) {
      throw tooLong(c, "the number stands for more than %d digits");
    }
    return size;
  }

  private static BigDecimal parse(Cursor c, int end) {
    try {
      return JavaBigDecimalParser.parseBigDecimal(c.buf, c.pos, end - c.pos);
    } catch (NumberFormatException e) {
      throw refused(c, "a number", "one outside the range of BigDecimal");
    }
  }

  private static int finiteEnd(Cursor c, String expected) {
    int end = end(c, expected);
    if (!Numbers.isDigit(c.buf[end - 1])) {
      throw refused(c, expected, "a number that is not finite");
    }
    return end;
  }

  /** Checks and holds the next value as a number, and returns the index after it. */
  private static int end(Cursor c, String expected) {
    c.toValue(expected);
    int longest = c.options.maxNumberLength();
    int last = c.limit - Words.MARGIN;
    int end = c.takesShortcuts && c.pos <= last ? Numbers.skip(c.buf, c.pos, last) : -1;
    if (end >= 0
        && end - c.pos <= Math.min(longest, c.mostHeld)
        && Whitespace.endsValue(c.buf[end])) {
      return end;
    }
    return OutOfLine.call(NumberReads::endByBytes, c, expected);
  }

  private static int endByBytes(Cursor c, String expected) {
    if (c.kind() != Token.NUMBER) {
      throw FieldErrors.mismatch(c, expected);
    }
    int end = c.numberEnd(c.options.maxNumberLength());
    if (end < 0) {
      throw tooLong(c, "the number is longer than %d characters");
    }
    return end;
  }

  private static IncompatibleFieldException refused(Cursor c, String expected, String found) {
    return FieldErrors.incompatible(c, "expected " + expected + ", found " + found, null);
  }

  private static JsonLimitException tooLong(Cursor c, String reason) {
    return new JsonLimitException(
        reason.replace("%d", Integer.toString(c.options.maxNumberLength())),
        "JsonOptions.withMaxNumberLength raises the limit",
        FieldErrors.atValue(c));
  }
}
