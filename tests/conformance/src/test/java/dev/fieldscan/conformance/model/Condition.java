package dev.fieldscan.conformance.model;

import dev.fieldscan.Edit;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import tools.jackson.core.JsonToken;

/** A condition on an edit, both as the library is given it and as the model reads it. */
public enum Condition {
  KEY_IS_A_IN_ANY_CASE,
  KEY_IS_SHORT,
  IS_STRING,
  IS_NOT_NULL,
  STARTS_AS_AN_OBJECT,
  NAME_IS_COOKIE,
  B_IS_A_SCALAR;

  Edit addTo(Edit edit) {
    return switch (this) {
      case KEY_IS_A_IN_ANY_CASE -> edit.ifKey("a"::equalsIgnoreCase);
      case KEY_IS_SHORT -> edit.ifKey(key -> key.length() < 4);
      case IS_STRING -> edit.ifScalar(JsonString.class::isInstance);
      case IS_NOT_NULL -> edit.ifScalar(value -> !value.isNull());
      case STARTS_AS_AN_OBJECT ->
          edit.ifScalar(value -> value instanceof JsonString text && text.value().startsWith("{"));
      case NAME_IS_COOKIE -> edit.ifSibling("name", JsonValue.of("Cookie")::equals);
      case B_IS_A_SCALAR -> edit.ifSibling("b", value -> true);
    };
  }

  /** The parent is null for a root. */
  boolean holds(Value value, Value parent) {
    return switch (this) {
      case KEY_IS_A_IN_ANY_CASE -> value.step() instanceof String key && key.equalsIgnoreCase("a");
      case KEY_IS_SHORT -> value.step() instanceof String key && key.length() < 4;
      case IS_STRING -> value.token() == JsonToken.VALUE_STRING;
      case IS_NOT_NULL -> value.token().isScalarValue() && !value.isNull();
      case STARTS_AS_AN_OBJECT -> IS_STRING.holds(value, parent) && value.text().startsWith("{");
      case NAME_IS_COOKIE ->
          parent != null
              && parent.children().stream()
                  .anyMatch(other -> other.step().equals("name") && other.text().equals("Cookie"));
      case B_IS_A_SCALAR ->
          parent != null
              && parent.children().stream()
                  .anyMatch(other -> other.step().equals("b") && other.token().isScalarValue());
    };
  }
}
