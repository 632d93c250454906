package dev.fieldscan.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One {@code --where}, {@code --match} or {@code --has}, as it was typed.
 *
 * @param path with its type, if it has one
 * @param operator empty for {@code --has}, as the value is
 * @param negated whether {@code --not} turns it round
 */
record Condition(String option, String path, String operator, String value, boolean negated) {
  static final String WHERE = "--where";
  static final String MATCH = "--match";
  static final String HAS = "--has";

  private static final Pattern PARTS =
      Pattern.compile(
          "((?:\\[\"(?:[^\"\\\\]++|\\\\.)*+\"]|(?!!=)[^=<>])*+)(!=|<=|>=|==|[=<>])(.*)",
          Pattern.DOTALL);

  private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\p{L}\\p{N}_.,:/=@%+-]+");

  static Condition parse(String option, String typed) {
    if (option.equals(HAS)) {
      return new Condition(HAS, typed, "", "", false);
    }
    Condition condition = split(option, typed);
    if (option.equals(MATCH)) {
      if (condition != null && condition.operator.equals("==")) {
        return condition.with("=", "=" + condition.value);
      } else if (condition == null || !condition.operator.equals("=")) {
        throw new UsageException(
            "--match takes PATH=REGEX, but got '" + typed + "'; --not before it turns it round");
      }
    } else if (condition == null) {
      throw new UsageException(
          "--where takes PATH=VALUE, or !=, <, >, <= or >= in place of =, but got '"
              + typed
              + "'; quote < and > from the shell, or use --has PATH or --match PATH=REGEX");
    } else if (condition.operator.equals("=") && condition.value.matches("[<>] *[-+.0-9]+")) {
      throw new UsageException("in '" + typed + "', write >= or <=; or put the value in quotes");
    }
    return condition;
  }

  /** Cuts text at its first operator, or returns null if it has none. */
  static @Nullable Condition split(String option, String typed) {
    Matcher parts = PARTS.matcher(typed);
    if (!parts.matches()) {
      return null;
    }
    // A space after the operator belongs to the value, unless there is one before it too.
    String value = parts.group(1).endsWith(" ") ? parts.group(3).stripLeading() : parts.group(3);
    return new Condition(option, parts.group(1).stripTrailing(), parts.group(2), value, false);
  }

  Column column() {
    return Column.parse(path, Column.Source.OPTIONAL);
  }

  Condition not() {
    return new Condition(option, path, operator, value, !negated);
  }

  Condition with(String otherOperator, String otherValue) {
    return new Condition(option, path, otherOperator, otherValue, negated);
  }

  Condition at(String otherPath) {
    return new Condition(option, otherPath, operator, value, negated);
  }

  /** Returns the options as they are typed in a shell. */
  @Override
  public String toString() {
    String argument = path + operator + value;
    return (negated ? "--not " : "")
        + option
        + " "
        + (SAFE_IN_A_SHELL.matcher(argument).matches()
            ? argument
            : "'" + argument.replace("'", "'\\''") + "'");
  }
}
