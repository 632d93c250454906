package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.tree.JsonNumber;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One {@code --where}.
 *
 * @param type of the values that it can hold for
 * @param text the value as it was typed
 * @param json that value, if it is JSON
 */
record Condition(
    FieldPath path, CellType type, String operator, String text, @Nullable JsonValue json) {
  private static final Pattern PARTS =
      Pattern.compile(
          "((?:\\[\"(?:[^\"\\\\]++|\\\\.)*+\"]|(?!!=)[^=<>])*+)(!=|<=|>=|==|[=<>])(.*)",
          Pattern.DOTALL);

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,8})?");

  static Condition parse(String typed) {
    Matcher parts = PARTS.matcher(typed);
    if (!parts.matches()) {
      throw new UsageException(
          "--where takes PATH=VALUE, or !=, <, >, <= or >= in place of =, but got '"
              + typed
              + "'; quote < and > from the shell");
    }
    if (parts.group(2).equals("=") && parts.group(3).matches("[<>] *[-+.0-9]+")) {
      throw new UsageException("in '" + typed + "', write >= or <=; or put the value in quotes");
    }
    // A space after the operator belongs to the value, unless there is one before it too.
    String text = parts.group(1).endsWith(" ") ? parts.group(3).stripLeading() : parts.group(3);
    Column column = Column.parse(parts.group(1).stripTrailing(), Column.Source.OPTIONAL);
    JsonValue json = jsonIn(text);
    boolean isText = column.type() == CellType.STRING && !(json instanceof JsonString);
    return new Condition(column.path(), column.type(), parts.group(2), text, isText ? null : json);
  }

  private static @Nullable JsonValue jsonIn(String text) {
    try {
      return JsonValue.read(Json.view(text));
    } catch (JsonException plainText) {
      // People also write .5 and +1.
      return NUMBER.matcher(text).matches() ? JsonValue.of(new BigDecimal(text)) : null;
    }
  }

  boolean holdsForAny(List<JsonValue> values) {
    for (JsonValue value : values) {
      if (holdsFor(value)) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsFor(JsonValue value) {
    if (!type.isKindOf(value)) {
      return false;
    }
    if (operator.startsWith("=") || operator.equals("!=")) {
      return isEqual(value) != operator.equals("!=");
    }
    int order;
    if (value instanceof JsonNumber number && json instanceof JsonNumber wanted) {
      if (number.text().equals("NaN")) {
        return false;
      }
      order = compare(number.text(), wanted.text());
    } else if (value instanceof JsonString string && !(json instanceof JsonNumber)) {
      order =
          Arrays.compare(string.value().codePoints().toArray(), asString().codePoints().toArray());
    } else {
      return false;
    }
    return order == 0 ? operator.endsWith("=") : order < 0 == operator.startsWith("<");
  }

  private boolean isEqual(JsonValue value) {
    return value instanceof JsonString string
        ? string.value().equals(asString())
        : value.equals(json) || (value instanceof JsonNumber nan && nan.text().equals(text));
  }

  private String asString() {
    return json instanceof JsonString quoted ? quoted.value() : text;
  }

  /** Compares two JSON numbers exactly, also if an exponent is too large for a BigDecimal. */
  private static int compare(String a, String b) {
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
