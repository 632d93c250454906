package dev.fieldscan.cli.model;

import dev.fieldscan.cli.model.Tree.Gap;
import dev.fieldscan.cli.model.Tree.Numeral;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** One {@code --where}, {@code --match} or {@code --has}, and whether a row meets it. */
record Condition(
    boolean not,
    String option,
    String path,
    String type,
    String operator,
    String text,
    boolean quoted) {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern TIME = Pattern.compile(".{10}T.*(Z|[-+]\\d\\d:\\d\\d)");

  List<String> args() {
    String argument = path + type + operator + (quoted ? Style.COMPACT.write(text) : text);
    return not ? List.of("--not", option, argument) : List.of(option, argument);
  }

  boolean holds(Object row, Set<String> met) {
    String kind = type.equals(":long") ? ":double" : type; // Either picks all numbers.
    return not
        != Tree.find(row, path).stream()
            .map(match -> Tree.typed(match.value(), kind))
            .anyMatch(value -> !(value instanceof Gap) && accepts(value, met));
  }

  private boolean accepts(Object value, Set<String> met) {
    if (option.equals("--has")) {
      return value != null;
    } else if (option.equals("--match")) {
      String plain = plain(value);
      return plain != null && Pattern.compile(text).matcher(plain).find();
    }
    Integer order = compare(value, met);
    if (order == null) {
      return operator.equals("!=");
    }
    return operator.equals("!=")
        ? order != 0
        : operator.contains(order == 0 ? "=" : order < 0 ? "<" : ">");
  }

  /** Returns null if the value is neither equal, less nor greater. */
  private Integer compare(Object value, Set<String> met) {
    boolean isString = quoted || type.equals(":string");
    String plain = plain(value);
    if (plain == null || (isString && !(value instanceof String))) {
      return null;
    } else if (!isString && NUMBER.matcher(text).matches()) {
      if (!NUMBER.matcher(plain).matches()) {
        return null;
      }
      var number = new BigDecimal(plain);
      int order = number.compareTo(new BigDecimal(text));
      if (value instanceof String && order == 0 && !plain.equals(text)) {
        met.add("a number in quotes, spelled otherwise");
        return Tree.isWhole(number) || !operator.matches("!?=") ? (Integer) 0 : null;
      }
      return order;
    } else if (!(value instanceof String)) {
      return plain.equals(text) ? 0 : null;
    } else if (type.isEmpty() && TIME.matcher(text).matches() && TIME.matcher(plain).matches()) {
      met.add("two times");
      return OffsetDateTime.timeLineOrder()
          .compare(OffsetDateTime.parse(plain), OffsetDateTime.parse(text));
    }
    return Arrays.compare(plain.codePoints().toArray(), text.codePoints().toArray());
  }

  private static String plain(Object value) {
    if (value instanceof Numeral number) {
      return number.text();
    }
    return value instanceof String || value instanceof Boolean ? value.toString() : null;
  }
}
