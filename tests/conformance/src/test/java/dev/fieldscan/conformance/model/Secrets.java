package dev.fieldscan.conformance.model;

import dev.fieldscan.conformance.model.Change.Kind;
import dev.fieldscan.conformance.model.Query.Wildcard;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes one-line documents with unique secrets in strings, numbers and keys, and edits for them.
 * Both draw on a few keys, so that they meet often.
 */
public final class Secrets {
  private static final Pattern SECRET = Pattern.compile("7707\\d{5}7707");
  private static final List<String> KEYS = List.of("a", "b", "log", "name", "A");
  private static final List<Kind> KINDS =
      List.of(
          Kind.REPLACE,
          Kind.REPLACE,
          Kind.REPLACE,
          Kind.REMOVE,
          Kind.REMOVE,
          Kind.UPDATE_ANY,
          Kind.UPDATE_STRING,
          Kind.UPDATE_SAME,
          Kind.EMBEDDED,
          Kind.EMBEDDED,
          Kind.EMBEDDED,
          Kind.RENAME,
          Kind.PUT);

  private final Random random;
  private int planted;

  /** Draws on the generator. */
  public Secrets(Random random) {
    this.random = random;
  }

  /** Returns the secrets that stand in the text. */
  public static Set<String> in(String text) {
    return SECRET.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  /** Returns a valid document. Some of its strings hold JSON, or the start of some. */
  public String document() {
    return random.nextInt(8) == 0 ? value(3) : object(3);
  }

  private String value(int depth) {
    return switch (random.nextInt(depth > 0 ? 10 : 5)) {
      case 0 -> secret();
      case 1 -> pick(List.of("null", "true", "\"Cookie\"", "{}", "[]", "\"1\""));
      case 2, 3, 4 ->
          '"' + secret() + pick(List.of("x", "\\n", "é\\u00e9\\/", " y".repeat(12))) + '"';
      case 5, 6, 7 -> object(depth - 1);
      case 8 -> array(depth - 1);
      default -> embedded(depth - 1);
    };
  }

  private String object(int depth) {
    StringJoiner members = new StringJoiner(",", "{", space() + "}");
    for (int n = 1 + random.nextInt(4); n > 0; n--) {
      String key = random.nextInt(8) == 0 ? secret() : pick(KEYS);
      String value;
      if (key.equals("name") && random.nextBoolean()) {
        value = pick(List.of("\"Cookie\"", "\"C\\u006fokie\""));
      } else {
        value = key.equals("log") && depth > 0 ? embedded(depth - 1) : value(depth);
      }
      String spelled = random.nextInt(6) == 0 ? key.replace("a", "\\u0061") : key;
      members.add(space() + '"' + spelled + '"' + space() + ':' + space() + value + space());
    }
    return members.toString();
  }

  private String array(int depth) {
    StringJoiner elements = new StringJoiner(",", "[", "]");
    for (int n = 1 + random.nextInt(3); n > 0; n--) {
      elements.add(space() + value(depth));
    }
    return elements.toString();
  }

  private String embedded(int depth) {
    String json = random.nextInt(5) == 0 ? array(depth) : object(depth);
    if (random.nextInt(40) == 0) {
      json = json.substring(0, random.nextInt(json.length()));
    }
    String escaped = json.replace("\\", "\\\\").replace("\"", pick(List.of("\\\"", "\\u0022")));
    return '"' + space() + escaped + pick(List.of("", "\\n")) + '"';
  }

  private String secret() {
    return "7707" + (10_000 + planted++) + "7707";
  }

  private String space() {
    return random.nextInt(5) == 0 ? " " : "";
  }

  /** Returns one to six edits, many of them with conditions. */
  public List<Change> changes() {
    boolean keeps = random.nextInt(6) == 0;
    List<Change> changes = new ArrayList<>();
    for (int n = 1 + random.nextInt(6); n > 0; n--) {
      Kind kind = keeps && random.nextInt(3) == 0 ? Kind.KEEP : pick(KINDS);
      List<Condition> conditions = new ArrayList<>();
      while (kind != Kind.PUT && kind != Kind.KEEP && random.nextInt(5) < 2) {
        conditions.add(pick(List.of(Condition.values())));
      }
      List<Object> steps = path(kind);
      if (kind == Kind.UPDATE_STRING && random.nextInt(4) > 0) {
        conditions.add(Condition.IS_STRING);
      } else if (kind == Kind.EMBEDDED && random.nextBoolean()) {
        steps = random.nextBoolean() ? List.of("log") : List.of(Wildcard.ANY_DEPTH, "log");
      } else if (kind == Kind.EMBEDDED && random.nextInt(4) > 0) {
        conditions.add(Condition.STARTS_AS_AN_OBJECT);
      }
      changes.add(new Change(kind, steps, changes.size(), conditions));
    }
    return changes;
  }

  /** Returns edits that replace by the key alone, for which a rewriter learns shapes. */
  public List<Change> masks() {
    List<Change> masks = new ArrayList<>();
    for (int n = 1 + random.nextInt(3); n > 0; n--) {
      Condition condition = pick(List.of(Condition.KEY_IS_A_IN_ANY_CASE, Condition.KEY_IS_SHORT));
      Object key = random.nextBoolean() ? Wildcard.ANY_KEY : pick(KEYS);
      masks.add(
          new Change(
              Kind.REPLACE, List.of(Wildcard.ANY_DEPTH, key), masks.size(), List.of(condition)));
    }
    return masks;
  }

  private List<Object> path(Kind kind) {
    List<Object> steps = new ArrayList<>();
    if (random.nextInt(3) == 0) {
      steps.add(random.nextBoolean() ? "log" : step());
    }
    if (kind != Kind.PUT && random.nextInt(3) > 0) {
      steps.add(Wildcard.ANY_DEPTH);
    }
    if (random.nextInt(5) == 0) {
      steps.add(step());
    }
    boolean takesRest = kind != Kind.PUT && !steps.contains(Wildcard.ANY_DEPTH);
    if (takesRest && kind != Kind.RENAME && random.nextInt(5) == 0) {
      steps.add(Wildcard.OTHER_KEYS);
    } else {
      steps.add(kind == Kind.PUT || kind == Kind.RENAME ? pick(KEYS) : step());
    }
    return steps;
  }

  private Object step() {
    return random.nextBoolean()
        ? pick(KEYS)
        : pick(List.of(Wildcard.ANY_KEY, Wildcard.ANY_KEY, Wildcard.ANY_CHILD, Wildcard.ANY_INDEX));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
