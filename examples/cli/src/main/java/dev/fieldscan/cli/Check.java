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

  /** See {@link Respelling#of}. Null too once a row has shown that the value is plain text. */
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
        condition.option().equals(Condition.MATCH) ? Patterns.toMatch(condition.value()) : null;
    respelled = Respelling.of(condition);
  }

  /** Takes the values at the condition's path, of which one is enough. */
  boolean holdsFor(List<JsonValue> values) {
    for (JsonValue value : values) {
      if (holdsFor(value)) {
        return !condition.negated();
      }
    }
    return condition.negated();
  }

  private boolean holdsFor(JsonValue value) {
    if (!type.isKindOf(value)) {
      return false;
    } else if (comparison != null) {
      return comparison.holdsFor(value);
    } else if (value.isNull() || !suits(value)) {
      return false;
    }
    return pattern == null
        || pattern
            .matcher(value instanceof JsonString string ? string.value() : value.toString())
            .find();
  }

  private boolean suits(JsonValue value) {
    return type.isKindOf(value)
        && (comparison != null
            ? comparison.suits(value)
            : pattern == null || !(value instanceof JsonArray || value instanceof JsonObject));
  }

  /** Takes the values of every row, also where another condition has decided it. */
  void watch(List<JsonValue> values) {
    for (int i = 0; i < values.size() && (respelled != null || !metItsKind); i++) {
      JsonValue value = values.get(i);
      if (respelled != null && isTheVeryText(value)) {
        respelled = null;
      }
      if (!metItsKind && !value.isNull()) {
        if (suits(value)) {
          metItsKind = true;
        } else {
          ofOtherKind = value;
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
    String path = condition.column().name();
    if (comparison != null && comparison.metOtherSpelling()) {
      return Optional.of(
          "some strings at '%s' spell %s with other digits, and so are not equal, as they may be versions; >= and <= compare them as numbers"
              .formatted(path, condition.value()));
    }
    if (comparison != null && comparison.metLookAlike() && metItsKind) {
      return Optional.of(
          "some strings at '%s' are digits but no JSON number, and %s held for none of them; to compare text, write %s"
              .formatted(
                  path,
                  path + condition.operator() + condition.value(),
                  condition.at(path + ":string")));
    }
    JsonValue value = ofOtherKind;
    return metItsKind || value == null || respelled != null
        ? Optional.empty()
        : Optional.of(
            "no value at '" + path + "' suits " + condition + ": found " + describe(value, path));
  }

  private String describe(JsonValue value, String path) {
    if (value instanceof JsonArray) {
      return "an array; for its elements, write "
          + condition.at(path + "[*]" + condition.path().substring(path.length()));
    } else if (value instanceof JsonObject) {
      return "an object; name one of its keys";
    } else if (!type.isKindOf(value)) {
      return "another type; a type converts nothing, so write " + condition.at(path);
    } else if (value instanceof JsonString) {
      return "text that is no JSON number; to compare text, write "
          + condition.at(path + ":string");
    }
    return value instanceof JsonNumber
        ? "a number, which only a number is compared with"
        : "a boolean, which is =true or =false";
  }
}
