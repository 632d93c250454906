package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.tree.JsonArray;
import dev.fieldscan.tree.JsonNumber;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The operator and the value of one {@code --where}. Thread-safe. */
final class Comparison {
  /** People also write .5 and +1. */
  private static final Pattern TYPED_NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,8})?");

  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d+(\\.0+)?");

  private final boolean orders;
  private final boolean holdsIfLess;
  private final boolean holdsIfEqual;
  private final boolean holdsIfGreater;

  /** What a string is compared with: the value as it was typed, without JSON's quotes. */
  private final String text;

  /** The value, if it is JSON. */
  private final @Nullable JsonValue json;

  private final @Nullable Instant instant;

  /** Whether the value is written as JSON writes a number, which the zip code 01234 is not. */
  private final boolean isNumberText;

  private final boolean isWhole;
  private boolean metOtherSpelling;

  Comparison(String operator, String typed, CellType type) {
    orders = operator.startsWith("<") || operator.startsWith(">");
    holdsIfLess = operator.startsWith("<") || operator.equals("!=");
    holdsIfGreater = operator.startsWith(">") || operator.equals("!=");
    holdsIfEqual = operator.endsWith("=") && !operator.equals("!=");
    JsonValue parsed = jsonIn(typed);
    text = parsed instanceof JsonString quoted ? quoted.value() : typed;
    json = type == CellType.STRING ? null : parsed;
    instant = type == CellType.STRING ? null : Times.instantIn(text);
    isNumberText = json instanceof JsonNumber && NumberTexts.isNumber(typed);
    isWhole = WHOLE_NUMBER.matcher(typed).matches();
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

  Outcome test(JsonValue value) {
    if (value instanceof JsonString string) {
      return test(string.value());
    } else if (!orders) {
      return value instanceof JsonArray && !(json instanceof JsonArray) && holdsIfEqual
          ? Outcome.OTHER_KIND
          : ofEquality(
              value.equals(json)
                  || (json == null && value instanceof JsonNumber nan && nan.text().equals(text)));
    }
    return value instanceof JsonNumber number
            && json instanceof JsonNumber wanted
            && !number.text().equals("NaN")
        ? ofOrder(NumberTexts.compare(number.text(), wanted.text()))
        : Outcome.OTHER_KIND;
  }

  private Outcome test(String value) {
    if (instant != null) {
      Instant time = Times.instantIn(value);
      if (time != null) {
        return ofOrder(time.compareTo(instant));
      }
    }
    if (!orders) {
      return ofEquality(value.equals(text) || (isNumberText && isSameWholeNumber(value)));
    } else if (json instanceof JsonNumber wanted) {
      return NumberTexts.isNumber(value)
          ? ofOrder(NumberTexts.compare(value, wanted.text()))
          : Outcome.OTHER_KIND;
    }
    return ofOrder(Arrays.compare(value.codePoints().toArray(), text.codePoints().toArray()));
  }

  private boolean isSameWholeNumber(String value) {
    if (!NumberTexts.isNumber(value) || NumberTexts.compare(value, text) != 0) {
      return false;
    } else if (!isWhole) {
      metOtherSpelling = true;
    }
    return isWhole;
  }

  private Outcome ofEquality(boolean isEqual) {
    return Outcome.of(isEqual == holdsIfEqual);
  }

  private Outcome ofOrder(int order) {
    return Outcome.of(order == 0 ? holdsIfEqual : order < 0 ? holdsIfLess : holdsIfGreater);
  }
}
