package dev.fieldscan.conformance.model;

import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.RAW;
import static dev.fieldscan.Decoders.STRING;

import dev.fieldscan.Edit;
import dev.fieldscan.conformance.model.Query.Wildcard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * An edit as the model reads it.
 *
 * @param number sets what this edit writes apart from what the others of its list do
 */
public record Change(Kind kind, List<Object> steps, int number, List<Condition> conditions) {
  /**
   * The edits. An update digests any value or strings alone, or gives back the JSON that it read.
   */
  public enum Kind {
    REPLACE,
    UPDATE_ANY,
    UPDATE_STRING,
    REMOVE,
    PUT,
    KEEP,
    UPDATE_SAME,
    EMBEDDED,
    RENAME;

    boolean isUpdate() {
      return this == UPDATE_ANY || this == UPDATE_STRING || this == UPDATE_SAME;
    }
  }

  /** Returns one to seven edits that mostly fit the document, and often meet each other. */
  public static List<Change> about(Value root, Random random) {
    boolean keeps = random.nextInt(3) == 0;
    List<Change> changes = new ArrayList<>();
    for (int n = 1 + random.nextInt(keeps ? 7 : 5); n > 0; n--) {
      Kind kind = keeps && random.nextBoolean() ? Kind.KEEP : Kind.values()[random.nextInt(5)];
      if (kind == Kind.UPDATE_STRING && random.nextBoolean()) {
        kind = random.nextBoolean() ? Kind.PUT : Kind.REMOVE;
      }
      Queries queries = new Queries(random);
      List<Object> steps =
          !changes.isEmpty() && random.nextInt(4) == 0
              ? changes.get(random.nextInt(changes.size())).steps
              : (random.nextBoolean() ? queries : queries.withLooseSteps()).pathInto(root);
      if (kind == Kind.PUT) {
        steps = endingInAKey(steps, random);
      } else if (steps.isEmpty() && (kind == Kind.REMOVE || random.nextInt(4) > 0)) {
        steps = List.of(key(random));
      }
      changes.add(new Change(kind, steps, changes.size(), List.of()));
    }
    return changes;
  }

  private static List<Object> endingInAKey(List<Object> path, Random random) {
    List<Object> steps = new ArrayList<>(path);
    steps.removeIf(step -> step == Wildcard.ANY_DEPTH || step == Wildcard.OTHER_KEYS);
    if (!steps.isEmpty() && random.nextBoolean()) {
      steps.remove(steps.size() - 1);
    }
    while (steps.isEmpty()
        || !(steps.get(steps.size() - 1) instanceof String)
        || random.nextInt(3) == 0) {
      steps.add(key(random));
    }
    return steps;
  }

  private static String key(Random random) {
    return Documents.KEYS.get(random.nextInt(random.nextBoolean() ? 3 : Documents.KEYS.size()));
  }

  /** Returns this edit for each element of an array. */
  public Change inEachElement() {
    return new Change(kind, Steps.join(List.of(Wildcard.ANY_INDEX), steps), number, conditions);
  }

  /** Returns the text of the path. */
  public String path() {
    return Query.pathText(steps);
  }

  /** Returns the edit with its conditions. */
  public Edit edit() {
    Edit edit = bareEdit();
    for (Condition condition : conditions) {
      edit = condition.addTo(edit);
    }
    return edit;
  }

  private Edit bareEdit() {
    return switch (kind) {
      case REPLACE -> Edit.replace(path(), value());
      case UPDATE_ANY -> Edit.update(path(), LITERAL, this::digest);
      case UPDATE_STRING -> Edit.update(path(), STRING, this::digest);
      case REMOVE -> Edit.remove(path());
      case PUT -> Edit.put(path(), value());
      case KEEP -> Edit.keep(path());
      case UPDATE_SAME -> Edit.update(path(), RAW, same -> same);
      case EMBEDDED -> Edit.embedded(path());
      case RENAME -> Edit.rename(path(), newKey());
    };
  }

  /** Returns the key that a rename writes; the first is one that documents have too. */
  String newKey() {
    return number == 0 ? "b" : "é\"" + number;
  }

  private Object value() {
    return switch (number % 4) {
      case 0 -> "é\"" + number;
      case 1 -> Map.of("a", Arrays.asList(number, null));
      case 2 -> number;
      default -> null;
    };
  }

  /** Returns the JSON of what a replace or a put writes. */
  String valueText() {
    return switch (number % 4) {
      case 0 -> "\"é\\\"" + number + "\"";
      case 1 -> "{\"a\":[" + number + ",null]}";
      case 2 -> String.valueOf(number);
      default -> "null";
    };
  }

  /** Returns what an update makes of the text that it read. */
  int digest(String text) {
    return text.hashCode() + number;
  }

  @Override
  public String toString() {
    return kind + " '" + path() + "'" + (conditions.isEmpty() ? "" : " " + conditions);
  }
}
