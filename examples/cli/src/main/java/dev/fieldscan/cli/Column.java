package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;
import java.util.Locale;
import java.util.Set;

/**
 * One {@code -f} or {@code -o}.
 *
 * @param name the path as it was typed, without its type
 */
record Column(String name, FieldPath path, CellType type, boolean required) {
  /** Taken for keys, these would fill an optional column with nulls and give no error. */
  private static final Set<String> MISSPELLED_TYPES =
      Set.of(
          "string", "long", "double", "boolean", "str", "int", "integer", "float", "decimal",
          "number", "bool");

  /** Reads {@code PATH} or {@code PATH:TYPE}. Any other colon is part of a key, as in dc:title. */
  static Column parse(String text, boolean required) {
    int colon = text.lastIndexOf(':');
    if (colon >= 0) {
      String suffix = text.substring(colon + 1);
      for (CellType type : CellType.values()) {
        if (type != CellType.ANY && suffix.equals(type.name().toLowerCase(Locale.ROOT))) {
          String name = text.substring(0, colon);
          return new Column(name, FieldPath.parse(name), type, required);
        }
      }
      if (MISSPELLED_TYPES.contains(suffix.toLowerCase(Locale.ROOT))) {
        throw new UsageException(
            "unknown type '%s' in '%s'; the types are %s, and a key that ends like this is written [\"key:%s\"]"
                .formatted(suffix, text, CellType.NAMES, suffix));
      }
    }
    return new Column(text, FieldPath.parse(text), CellType.ANY, required);
  }
}
