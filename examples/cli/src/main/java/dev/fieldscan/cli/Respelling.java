package dev.fieldscan.cli;

import dev.fieldscan.tree.JsonArray;
import dev.fieldscan.tree.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a {@code --where} means if its value is written in another tool's language, as in
 * {@code a=x,y} or {@code a=Kim*}. The command itself takes such a value for plain text.
 */
final class Respelling {
  /** Ends a pattern that must not match inside double quotes. */
  private static final String UNQUOTED = "(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*+$)";

  private static final Pattern OR = Pattern.compile("(?i)(?:\\|\\|?|\\sor\\s)" + UNQUOTED);
  private static final Pattern AND = Pattern.compile("(?i)(?:&&|\\s&\\s|\\sand\\s|,)" + UNQUOTED);
  private static final Pattern LIST = Pattern.compile("(?i)(?:,|\\|\\|?|\\sor\\s)" + UNQUOTED);
  private static final Pattern QUOTED = Pattern.compile("['`‘“]([^'`’”]*)['`’”]");
  private static final Pattern BRACKETED = Pattern.compile("[\\[({](.*[,|].*)[])}]");
  private static final Pattern REGEX = Pattern.compile("^\\^.|.\\$$|\\.\\*|\\(\\?i\\)");
  private static final Pattern GROUPED_DIGITS =
      Pattern.compile("-?\\d{1,3}([,_]\\d{3})+(\\.\\d+)?");

  /** Conditions in parentheses, or a bare path as one. */
  private static final Pattern UNSPELLABLE =
      Pattern.compile("(&&|\\|\\|)\\s*[(!]|\\)\\s*(&&|\\|\\|)|&&[^=<>]*($|&&|\\|\\|)");

  private static final int LONGEST = 300;

  private Respelling() {}

  /**
   * Returns what was meant; {@link Alternatives#NEVER} if the value looks like an expression that
   * cannot be spelled; or null if it looks like nothing but itself.
   */
  static @Nullable Alternatives of(Condition typed) {
    String value = typed.value();
    if (!typed.option().equals(Condition.WHERE) || isPlainJson(value)) {
      return null;
    } else if (value.length() > LONGEST || UNSPELLABLE.matcher(value).find()) {
      return value.matches("(?s).*[,|&].*") ? Alternatives.NEVER : null;
    }
    Condition plain = typed.negated() ? typed.not() : typed;
    try {
      Alternatives meant = meaning(plain);
      return meant.equals(Alternatives.of(plain)) ? null : typed.negated() ? meant.not() : meant;
    } catch (Alternatives.TooManyException e) {
      return Alternatives.NEVER;
    }
  }

  /** An array may be meant as a list of choices. */
  private static boolean isPlainJson(String value) {
    JsonValue json = Comparison.jsonIn(value);
    return json != null && !(json instanceof JsonArray);
  }

  private static Alternatives meaning(Condition condition) {
    String value = condition.value();
    if (isPlainJson(value)) {
      return Alternatives.of(condition);
    }
    Matcher quoted = QUOTED.matcher(value);
    if (quoted.matches()) {
      return Alternatives.of(condition.with(condition.operator(), asValue(quoted.group(1))));
    }
    List<Condition> parts = conditionsIn(condition, OR);
    if (parts.size() > 1) {
      return parts.stream().map(Respelling::meaning).reduce(Alternatives.NEVER, Alternatives::or);
    }
    parts = conditionsIn(condition, AND);
    if (parts.size() > 1) {
      return parts.stream().map(Respelling::meaning).reduce(Alternatives.ALWAYS, Alternatives::and);
    }
    return switch (condition.operator()) {
      case "=", "==", "!=" -> ofEquality(condition);
      default -> ofOrder(condition);
    };
  }

  /** Cuts a value before each further condition in it. The first keeps the path. */
  private static List<Condition> conditionsIn(Condition whole, Pattern between) {
    String value = whole.value();
    for (Matcher cut = between.matcher(value); cut.find(); ) {
      Condition rest = Condition.split(Condition.WHERE, value.substring(cut.end()).strip());
      if (rest != null && isPath(rest.path())) {
        return List.of(whole.with(whole.operator(), value.substring(0, cut.start()).strip()), rest);
      }
    }
    return List.of(whole);
  }

  private static boolean isPath(String text) {
    try {
      return !Column.parse(text, Column.Source.OPTIONAL).path().isEmpty()
          && (text.contains("[\"") || !text.matches("(?s).*[\\s,|&].*"));
    } catch (IllegalArgumentException | UsageException noPath) {
      return false;
    }
  }

  private static Alternatives ofOrder(Condition condition) {
    String value = condition.value();
    if (condition.operator().equals("<") && value.startsWith(">")) {
      return meaning(condition.with("!=", value.substring(1).strip()));
    }
    return Alternatives.of(
        GROUPED_DIGITS.matcher(value).matches() ? ungrouped(condition) : condition);
  }

  private static Condition ungrouped(Condition number) {
    return number.with(number.operator(), number.value().replaceAll("[,_]", ""));
  }

  private static Alternatives ofEquality(Condition condition) {
    String value = condition.value();
    if (value.startsWith("=")) {
      return meaning(condition.with(condition.operator(), value.substring(1).strip()));
    } else if (value.matches("~(/.+/i?|[^/].*)")) {
      String regex =
          value
              .substring(1)
              .strip()
              .replaceAll("^/(.+)/i$", "(?i)$1")
              .replaceAll("^(['\"/])(.+)\\1$", "$2");
      return matching(condition, regex);
    } else if (REGEX.matcher(value).find()) {
      return matching(condition, value);
    }
    Matcher bracketed = BRACKETED.matcher(value);
    String[] items = LIST.split(bracketed.matches() ? bracketed.group(1) : value);
    if (items.length > 1 && Arrays.stream(items).noneMatch(String::isBlank)) {
      return ofList(condition, items);
    } else if (value.matches("\\*+")) {
      var has = new Condition(Condition.HAS, condition.path(), "", "", false);
      return Alternatives.of(condition.operator().equals("!=") ? has.not() : has);
    }
    return value.contains("*") ? matching(condition, ofGlob(value)) : Alternatives.of(condition);
  }

  private static Alternatives ofList(Condition condition, String[] items) {
    String value = condition.value();
    // 1,200 and 10,000 are amounts, but 200,404 is a list.
    if (GROUPED_DIGITS.matcher(value).matches() && value.matches("-?\\d,.*|.*,0.*")) {
      return Alternatives.of(ungrouped(condition));
    }
    boolean excludes = condition.operator().equals("!=");
    // With a wildcard, != holds if any one value differs, and so excludes nothing.
    boolean negates = excludes && condition.column().path().hasWildcard();
    Stream<Alternatives> each =
        Arrays.stream(items)
            .map(
                item ->
                    meaning(condition.with(negates ? "=" : condition.operator(), item.strip())));
    return excludes
        ? each.map(one -> negates ? one.not() : one).reduce(Alternatives.ALWAYS, Alternatives::and)
        : each.reduce(Alternatives.NEVER, Alternatives::or);
  }

  private static Alternatives matching(Condition condition, String regex) {
    try {
      var unused = Patterns.toMatch(regex);
    } catch (UsageException none) {
      return Alternatives.of(condition);
    }
    boolean negated = condition.operator().equals("!=");
    return Alternatives.of(new Condition(Condition.MATCH, condition.path(), "=", regex, negated));
  }

  private static String ofGlob(String glob) {
    String regex = glob.replaceAll("[\\\\.\\[\\]{}()+?^$|]", "\\\\$0").replaceAll("\\*+", ".*");
    return (glob.startsWith("*") ? "" : "^")
        + regex.substring(
            glob.startsWith("*") ? 2 : 0, regex.length() - (glob.endsWith("*") ? 2 : 0))
        + (glob.endsWith("*") ? "" : "$");
  }

  /** Text that would itself be taken for more than text gets JSON's quotes. */
  private static String asValue(String text) {
    return text.matches("[\\p{L}\\p{N}_ .:/@+-]*") && !LIST.matcher(text).find()
        ? text
        : JsonValue.of(text).toString();
  }
}
