package dev.fieldscan.tree;

/**
 * JSON's {@code true} or {@code false}.
 *
 * @param value which of the two
 */
public record JsonBoolean(boolean value) implements JsonValue {
  @Override
  public boolean asBoolean() {
    return value;
  }

  @Override
  public String toString() {
    return String.valueOf(value);
  }
}
