package dev.fieldscan.internal.path;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The constants of the public {@code Naming}, by the same names, with the rule of each. */
public enum KeyNaming {
  INHERITED,
  EXACT,
  SNAKE_CASE,
  KEBAB_CASE,
  PASCAL_CASE;

  /**
   * Where a word ends: at underscores, before a capital that follows anything else, and before the
   * last capital of {@code HTTPServer}. The {@code s} of {@code userIDs} is no word.
   */
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "_|(?<=[^\\p{Lu}_])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})(?!.s(?!\\p{Ll}))");

  /** Returns the key of a component. Underscores at the start stay, as in {@code _id}. */
  public String keyOf(String name) {
    if (this == INHERITED || this == EXACT) {
      return name;
    }
    int start = 0;
    while (start < name.length() && name.charAt(start) == '_') {
      start++;
    }
    var key = new StringJoiner(this == SNAKE_CASE ? "_" : this == KEBAB_CASE ? "-" : "");
    for (String word : BOUNDARY.split(name.substring(start), -1)) {
      key.add(this == PASCAL_CASE ? capitalised(word) : word.toLowerCase(Locale.ROOT));
    }
    return name.substring(0, start) + key;
  }

  /**
   * Returns the spelling of an enum constant, whose capitals mark no words if it has only those.
   */
  public String spellingOf(String constant) {
    boolean shouts = constant.equals(constant.toUpperCase(Locale.ROOT));
    return shouts && this != INHERITED && this != EXACT
        ? keyOf(constant.toLowerCase(Locale.ROOT))
        : keyOf(constant);
  }

  private static String capitalised(String word) {
    int first = word.isEmpty() ? 0 : Character.charCount(word.codePointAt(0));
    return word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
  }
}
