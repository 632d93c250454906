package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;
import dev.fieldscan.tree.JsonValue;
import java.util.Locale;
import java.util.Set;

/**
 * One column of the output.
 *
 * @param name the path as it was typed, without its type; or the name given with {@code --as}
 */
record Column(String name, FieldPath path, CellType type, Source source) {
  /** The option that asks for a column. */
  enum Source {
    REQUIRED,
    OPTIONAL,
    PARENT,
    OUTER,
    KEY
  }

  static final Column KEY = new Column("key", FieldPath.of(), CellType.ANY, Source.KEY);

  /** Taken for keys, these would fill an optional column with nulls and give no error. */
  private static final Set<String> MISSPELLED_TYPES =
      Set.of(
          "string", "long", "double", "boolean", "str", "int", "integer", "float", "decimal",
          "number", "bool");

  /** Reads {@code PATH} or {@code PATH:TYPE}. Any other colon is part of a key, as in dc:title. */
  static Column parse(String text, Source source) {
    int colon = text.lastIndexOf(':');
    if (colon >= 0) {
      String suffix = text.substring(colon + 1);
      for (CellType type : CellType.values()) {
        if (type != CellType.ANY && suffix.equals(type.name().toLowerCase(Locale.ROOT))) {
          String name = text.substring(0, colon);
          return new Column(name, FieldPath.parse(name), type, source);
        }
      }
      if (MISSPELLED_TYPES.contains(suffix.toLowerCase(Locale.ROOT))) {
        throw new UsageException(
            "unknown type '%s' in '%s'; the types are %s, and a key that ends like this is written [\"key:%s\"]"
                .formatted(suffix, text, CellType.NAMES, suffix));
      }
    }
    return new Column(text, FieldPath.parse(text), CellType.ANY, source);
  }

  boolean required() {
    return source == Source.REQUIRED;
  }

  Column named(String other) {
    return new Column(other, path, type, source);
  }

  Column at(FieldPath other) {
    return new Column(name, other, type, source);
  }

  /**
   * Returns the path to a key as a column takes it: in quotes, if the key ends like a type or looks
   * like an option.
   */
  static String spell(FieldPath object, String key) {
    String path = object.key(key).toString();
    String suffix = key.substring(key.lastIndexOf(':') + 1).toLowerCase(Locale.ROOT);
    boolean endsLikeAType =
        key.contains(":") && !path.endsWith("]") && MISSPELLED_TYPES.contains(suffix);
    return endsLikeAType || path.matches("-[A-Za-z]|--[a-z-]+")
        ? object + "[" + JsonValue.of(key) + "]"
        : path;
  }
}
