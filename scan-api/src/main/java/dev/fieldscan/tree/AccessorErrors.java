package dev.fieldscan.tree;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.Location;
import java.util.Objects;

/** The errors of the typed accessors. A tree does not know where its values came from. */
final class AccessorErrors {
  private static final Location NOWHERE = Location.of("");

  private AccessorErrors() {}

  static IncompatibleFieldException of(String expected, JsonValue found) {
    return new IncompatibleFieldException(
        "expected " + expected + ", found " + kindOf(found), null, NOWHERE, null);
  }

  static IncompatibleFieldException withoutPosition(IncompatibleFieldException e) {
    return new IncompatibleFieldException(e.reason(), e.advice(), NOWHERE, null);
  }

  static JsonLimitException withoutPosition(JsonLimitException e) {
    return new JsonLimitException(e.reason(), Objects.requireNonNull(e.advice()), NOWHERE);
  }

  private static String kindOf(JsonValue value) {
    if (value instanceof JsonObject) {
      return "an object";
    }
    if (value instanceof JsonArray) {
      return "an array";
    }
    if (value instanceof JsonString) {
      return "a string";
    }
    if (value instanceof JsonNumber) {
      return "a number";
    }
    return value instanceof JsonBoolean ? "a boolean" : "null";
  }
}
