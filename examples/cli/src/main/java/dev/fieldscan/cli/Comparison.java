package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.tree.JsonNumber;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The operator and the value of one {@code --where}. Thread-safe. */
final class Comparison {
  /** People also write .5 and +1. */
  private static final Pattern TYPED_NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,8})?");

  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+(\\.0+)?");

  private static final Pattern LOOKS_LIKE_A_NUMBER = Pattern.compile(" *[+-]?\\.?\\d[\\d,._ ]*");

  private static final Set<String> NON_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  private final boolean orders;
  private final boolean holdsIfLess;
  private final boolean holdsIfEqual;
  private final boolean holdsIfGreater;

  /** What a string is compared with: the value as it was typed, without JSON's quotes. */
  private final String text;

  /** The value, if it is JSON. */
  private final @Nullable JsonValue json;

  private final @Nullable TimeBound time;

  /** Whether the value is written as JSON writes a number, which the zip code 01234 is not. */
  private final boolean isNumberText;

  /** Whether the value is a code such as 01234, beside which other strings are ordered as text. */
  private final boolean isCode;

  private boolean metOtherSpelling;
  private boolean metLookAlike;

  Comparison(String operator, String typed, CellType type) {
    orders = operator.startsWith("<") || operator.startsWith(">");
    holdsIfLess = operator.startsWith("<") || operator.equals("!=");
    holdsIfGreater = operator.startsWith(">") || operator.equals("!=");
    holdsIfEqual = operator.endsWith("=") && !operator.equals("!=");
    JsonValue parsed = jsonIn(typed);
    text = parsed instanceof JsonString quoted ? quoted.value() : typed;
    json = type == CellType.STRING ? null : parsed;
    time = type == CellType.STRING ? null : TimeBound.of(text);
    isCode = typed.matches("0\\d+");
    isNumberText = json instanceof JsonNumber && NumberTexts.isNumber(typed);
  }

  /** Returns the value that some text stands for, or null if it is plain text. */
  static @Nullable JsonValue jsonIn(String text) {
    try {
      return JsonValue.read(Json.view(text));
    } catch (JsonException plainText) {
      return TYPED_NUMBER.matcher(text).matches() ? JsonValue.of(new BigDecimal(text)) : null;
    }
  }

  /**
   * Returns whether {@code =} or {@code !=} has told a string from the same number, as {@code
   * "1.10"} from {@code 1.1}. That is right for versions, and wrong for prices.
   */
  boolean metOtherSpelling() {
    return metOtherSpelling;
  }

  /** Returns whether a string such as {@code "007"} or {@code "1,200"} could not be ordered. */
  boolean metLookAlike() {
    return metLookAlike;
  }

  /** Returns false for a value whose kind alone decides, as {@code true} does for {@code a>1}. */
  boolean suits(JsonValue value) {
    if (value instanceof JsonString string) {
      return !orders
          || isCode
          || !(json instanceof JsonNumber)
          || NumberTexts.isNumber(string.value());
    } else if (value instanceof JsonNumber) {
      return json instanceof JsonNumber
          || (!orders && (json == null ? NON_FINITE.contains(text) : json.isNull()));
    }
    return !orders && json != null && (json.isNull() || json.getClass() == value.getClass());
  }

  boolean holdsFor(JsonValue value) {
    if (value instanceof JsonString string) {
      return holdsFor(string.value());
    } else if (value instanceof JsonNumber number
        && json instanceof JsonNumber wanted
        && !number.text().equals("NaN")) {
      return holdsFor(NumberTexts.compare(number.text(), wanted.text()));
    }
    boolean isEqual =
        json == null
            ? value instanceof JsonNumber nan && nan.text().equals(text)
            : value.equals(json);
    return !orders && isEqual == holdsIfEqual;
  }

  private boolean holdsFor(String value) {
    OptionalInt order = time == null ? OptionalInt.empty() : time.orderOf(value);
    if (order.isPresent()) {
      return holdsFor(order.getAsInt());
    }
    if (!orders) {
      return (value.equals(text) || (isNumberText && isSameWholeNumber(value))) == holdsIfEqual;
    } else if (json instanceof JsonNumber wanted && NumberTexts.isNumber(value)) {
      return holdsFor(NumberTexts.compare(value, wanted.text()));
    } else if (json instanceof JsonNumber && !isCode) {
      if (!metLookAlike && LOOKS_LIKE_A_NUMBER.matcher(value).matches()) {
        metLookAlike = true;
      }
      return false;
    }
    return holdsFor(byCodePoint(value, text));
  }

  private static int byCodePoint(String a, String b) {
    for (int i = 0; i < a.length() && i < b.length(); i++) {
      if (a.codePointAt(i) != b.codePointAt(i)) {
        return a.codePointAt(i) - b.codePointAt(i);
      }
    }
    return a.length() - b.length();
  }

  /** A string such as the version 1.10 or the hash 12e3 is no other string's number. */
  private boolean isSameWholeNumber(String value) {
    if (!NumberTexts.isNumber(value) || NumberTexts.compare(value, text) != 0) {
      return false;
    } else if (WHOLE_NUMBER.matcher(value).matches() && WHOLE_NUMBER.matcher(text).matches()) {
      return true;
    }
    metOtherSpelling = true;
    return false;
  }

  private boolean holdsFor(int order) {
    return order == 0 ? holdsIfEqual : order < 0 ? holdsIfLess : holdsIfGreater;
  }
}
