package dev.fieldscan.cli;

import dev.fieldscan.Naming;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** Turns keys into Java names and literals. All are ASCII, so they compile in any encoding. */
final class JavaNames {
  /** A nested record's name becomes part of a file's name. */
  private static final int LONGEST_NAME = 60;

  private static final Set<String> METHODS_OF_OBJECT =
      Set.of("clone finalize getClass hashCode notify notifyAll toString wait".split(" "));

  /** Java refuses the first five for a type, and the others would hide a package. */
  private static final Set<String> NOT_FOR_A_TYPE =
      Set.of("permits", "record", "sealed", "var", "yield", "java", "dev");

  private JavaNames() {}

  static boolean isTypeName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !NOT_FOR_A_TYPE.contains(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  /** Returns a name in camel case that a component may have. */
  static String component(String key) {
    String name = camelCase(key);
    return SourceVersion.isKeyword(name) || METHODS_OF_OBJECT.contains(name)
        ? name + "Value"
        : name;
  }

  static String type(String key) {
    return capitalized(camelCase(key));
  }

  /** Returns a name for one element of what is called {@code plural}. */
  static String singular(String plural) {
    return plural
        .replaceFirst("(?<=..)ies$", "y")
        .replaceFirst("(?<=ss|tus|x|ch|sh)es$|(?<=.[^siu])s$", "");
  }

  /** Returns the first of name, name2, name3 and so on that {@code claim} accepts. */
  static String unique(String name, Predicate<String> claim) {
    String candidate = name;
    for (int number = 2; !claim.test(candidate); number++) {
      candidate = name + number;
    }
    return candidate;
  }

  /** Returns whether a component surely reads a key without {@code @At}. */
  static boolean reads(String component, String key, Naming naming) {
    return switch (naming) {
      case INHERITED, EXACT -> key.equals(component);
      case SNAKE_CASE -> isSeparated(component, key, "_");
      case KEBAB_CASE -> isSeparated(component, key, "-");
      case PASCAL_CASE -> key.equals(capitalized(component));
    };
  }

  private static boolean isSeparated(String component, String key, String separator) {
    return !component.matches(".*[A-Z]{2}.*")
        && key.equals(component.replaceAll("[A-Z]", separator + "$0").toLowerCase(Locale.ROOT));
  }

  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        literal.append('\\').append(c);
      } else if (c < ' ') {
        // The compiler would take the Unicode escape of a line break for a real one.
        literal.append("\\%03o".formatted((int) c));
      } else if (c > '~') {
        literal.append("\\u%04x".formatted((int) c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }

  private static String camelCase(String key) {
    String unaccented = Normalizer.normalize(key, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    StringBuilder name = new StringBuilder();
    for (String part : unaccented.split("[^A-Za-z0-9]+", -1)) {
      if (!part.isEmpty()) {
        String word = part.matches("[A-Z0-9]+") ? part.toLowerCase(Locale.ROOT) : part;
        name.append(capitalized(word));
      }
    }
    if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
      name.insert(0, "field");
    }
    name.setCharAt(0, Character.toLowerCase(name.charAt(0)));
    return name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  private static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
