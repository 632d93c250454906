package dev.fieldscan.tree;

import java.util.Objects;

/**
 * A JSON string. {@link #toString()} is its JSON form, in quotes.
 *
 * @param value the decoded text
 */
public record JsonString(String value) implements JsonValue {
  /** Makes a string of any text. */
  public JsonString {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String asString() {
    return value;
  }

  @Override
  public String toString() {
    return TreeWriter.text(this);
  }
}
