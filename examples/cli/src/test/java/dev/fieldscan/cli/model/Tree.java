package dev.fieldscan.cli.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds what a path matches in a plain tree. */
final class Tree {
  /** A number, as it is spelled. */
  record Numeral(String text) {
    BigDecimal value() {
      return new BigDecimal(text);
    }
  }

  /** A string that holds JSON. Samples go through one, by the key "log", only with --embedded. */
  record Embedded(Object json) {}

  /** Stands in for the value where a path cannot go on. */
  enum Gap {
    ABSENT,
    OTHER_SHAPE
  }

  /**
   * Where a path has come to after the given step.
   *
   * @param order one character for each level, which sorts matches by where they begin
   * @param previous where the path was one step earlier
   */
  record Match(Object value, String step, Object key, String order, Match previous) {}

  private Tree() {}

  static List<String> steps(String path) {
    return path.isEmpty() ? List.of() : List.of(path.split("\\.|(?=\\[)"));
  }

  static boolean isWildcard(String step) {
    return step.equals("*") || step.equals("[*]");
  }

  static boolean isWhole(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0;
  }

  /** Returns the matches in document order, with a gap for each branch that ends early. */
  static List<Match> find(Object root, String path) {
    List<Match> found = new ArrayList<>();
    walk(new Match(root, "", null, "", null), steps(path), true, found);
    found.sort(Comparator.comparing(Match::order));
    return found;
  }

  private static void walk(Match at, List<String> steps, boolean keepsGaps, List<Match> found) {
    if (steps.isEmpty()) {
      found.add(at);
      return;
    }
    String step = steps.get(0);
    List<String> rest = steps.subList(1, steps.size());
    boolean descends = step.equals("**");
    if (descends) {
      walk(at, rest, false, found);
    }
    Object value =
        at.step.equals("log") && at.value instanceof Embedded e && keepsGaps ? e.json : at.value;
    boolean fits =
        descends
            ? value != null
            : (step.startsWith("[") ? List.class : Map.class).isInstance(value);
    boolean met = fits && (descends || isWildcard(step));
    char place = 0;
    for (var child : children(fits ? value : null).entrySet()) {
      Object key = child.getKey();
      var next = new Match(child.getValue(), step, key, at.order + place++, at);
      if (descends) {
        walk(next, steps, false, found);
      } else if (isWildcard(step)
          || step.equals(key instanceof Numeral n ? "[" + n.text + "]" : key)) {
        met = true;
        walk(next, rest, keepsGaps, found);
      }
    }
    if (keepsGaps && !met) {
      Gap gap = fits || value == null ? Gap.ABSENT : Gap.OTHER_SHAPE;
      found.add(new Match(gap, String.join(".", steps), null, at.order, at));
    }
  }

  /** Returns the members by key or the elements by index, and nothing for any other value. */
  static Map<?, ?> children(Object value) {
    if (value instanceof List<?> list) {
      Map<Numeral, Object> elements = new LinkedHashMap<>();
      list.forEach(element -> elements.put(new Numeral("" + elements.size()), element));
      return elements;
    }
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  /** Returns the value if it suits a type such as {@code :long}, or "" for any, and else a gap. */
  static Object typed(Object value, String type) {
    if (type.isEmpty() || value instanceof Gap) {
      return value;
    }
    boolean fits =
        switch (type) {
          case ":string" -> value instanceof String;
          case ":boolean" -> value instanceof Boolean;
          case ":double" -> value instanceof Numeral;
          default ->
              value instanceof Numeral n
                  && isWhole(n.value())
                  && n.value().toBigInteger().bitLength() < Long.SIZE;
        };
    return fits ? value : value == null ? Gap.ABSENT : Gap.OTHER_SHAPE;
  }
}
