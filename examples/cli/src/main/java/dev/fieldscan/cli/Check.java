package dev.fieldscan.cli;

import dev.fieldscan.tree.JsonArray;
import dev.fieldscan.tree.JsonNumber;
import dev.fieldscan.tree.JsonObject;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tests rows against one condition, and notes the signs that it does not do what was meant. Threads
 * only ever set those notes, which are read once they have ended.
 */
final class Check {
  private final Condition condition;
  private final CellType type;
  private final @Nullable Comparison comparison;
  private final @Nullable Pattern pattern;

  /** What was meant if the value is no plain text. Null once a row has shown that it is. */
  private @Nullable Alternatives respelled;

  private boolean metItsKind;

  /** A value that the condition cannot hold for, while it has met no other. */
  private @Nullable JsonValue ofOtherKind;

  Check(Condition condition) {
    this.condition = condition;
    type = condition.column().type();
    comparison =
        condition.option().equals(Condition.WHERE)
            ? new Comparison(condition.operator(), condition.value(), type)
            : null;
    pattern =
        condition.option().equals(Condition.MATCH)
            ? Patterns.compile(Condition.MATCH, condition.value(), Pattern.UNICODE_CHARACTER_CLASS)
            : null;
    respelled = Respelling.of(condition);
  }

  /** Takes the values at the condition's path, of which one is enough. */
  boolean holdsFor(List<JsonValue> values) {
    for (JsonValue value : values) {
      if (test(value) == Outcome.HOLDS) {
        return !condition.negated();
      }
    }
    return condition.negated();
  }

  private Outcome test(JsonValue value) {
    if (!type.isKindOf(value)) {
      return Outcome.FAILS;
    } else if (comparison != null) {
      return comparison.test(value);
    } else if (pattern == null || value.isNull()) {
      return Outcome.of(!value.isNull());
    } else if (value instanceof JsonArray || value instanceof JsonObject) {
      return Outcome.OTHER_KIND;
    }
    String text = value instanceof JsonString string ? string.value() : value.toString();
    return Outcome.of(pattern.matcher(text).find());
  }

  /** Takes the values of every row, also where another condition has decided it. */
  void watch(List<JsonValue> values) {
    for (int i = 0; i < values.size() && (respelled != null || !metItsKind); i++) {
      JsonValue value = values.get(i);
      if (respelled != null && isTheVeryText(value)) {
        respelled = null;
      }
      if (!metItsKind && !value.isNull()) {
        if (test(value) == Outcome.OTHER_KIND) {
          ofOtherKind = value;
        } else {
          metItsKind = true;
        }
      }
    }
  }

  /** An array shows that {@code a=[1,2]} is no list of choices. */
  private boolean isTheVeryText(JsonValue value) {
    return value instanceof JsonString string
        ? string.value().equals(condition.value())
        : value instanceof JsonArray && condition.value().startsWith("[");
  }

  /** Returns what the condition was meant to be, if no row has had its value as plain text. */
  @Nullable Alternatives respelled() {
    return respelled;
  }

  /** Returns why else the condition may have missed rows. It quotes nothing from the input. */
  Optional<String> doubt() {
    if (comparison != null && comparison.metOtherSpelling()) {
      Alternatives between =
          new Alternatives(
              List.of(List.of(plain(">=", condition.value()), plain("<=", condition.value()))));
      return Optional.of(
          "some strings at '%s' spell %s with other digits, as versions may, and count as different; to match the number, write %s"
              .formatted(condition.path(), condition.value(), between));
    }
    JsonValue value = ofOtherKind;
    if (metItsKind || value == null || respelled != null) {
      return Optional.empty();
    }
    String path = condition.column().name();
    String advice;
    if (value instanceof JsonArray) {
      advice =
          "an array; for its elements, write "
              + condition.at(path + "[*]" + condition.path().substring(path.length()));
    } else if (value instanceof JsonString) {
      advice =
          "text that is no JSON number; to compare text, write " + condition.at(path + ":string");
    } else {
      advice =
          value instanceof JsonNumber
              ? "a number, which only a number is compared with"
              : value instanceof JsonObject ? "an object; name one of its keys" : "a boolean";
    }
    return Optional.of("no value at '" + path + "' suits " + condition + ": found " + advice);
  }

  private Condition plain(String operator, String value) {
    return new Condition(Condition.WHERE, condition.path(), operator, value, false);
  }
}
