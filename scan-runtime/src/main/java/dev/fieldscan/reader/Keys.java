package dev.fieldscan.reader;

import dev.fieldscan.internal.shape.KeyTable;
import java.util.List;

/**
 * A set of keys, encoded once so that {@link JsonReader#selectKey} can match them on their bytes.
 * Immutable and thread-safe.
 */
public final class Keys {
  final KeyTable table;

  private Keys(List<String> names) {
    table = new KeyTable(names);
  }

  /**
   * Returns a set of keys, each numbered by its place in the arguments.
   *
   * @throws IllegalArgumentException if a key is given twice
   */
  public static Keys of(String... keys) {
    return new Keys(List.of(keys));
  }

  @Override
  public String toString() {
    return table.toString();
  }
}
