package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.tree.JsonArray;
import dev.fieldscan.tree.JsonObject;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** Warns of each mask or drop that has matched nothing, with its likely spelling. Thread-safe. */
final class UnmatchedChanges {
  private static final int SAMPLE_CHARS = 1 << 20;

  private final List<Change> changes;
  private final FieldPath each;
  private final boolean entersStrings;
  private final Set<Integer> options = ConcurrentHashMap.newKeySet();

  /** The first rows, as they were printed. */
  private final Queue<String> samples = new ConcurrentLinkedQueue<>();

  private final AtomicLong sampledChars = new AtomicLong();

  UnmatchedChanges(List<Change> changes, FieldPath each, boolean entersStrings) {
    this.changes = changes;
    this.each = each;
    this.entersStrings = entersStrings;
    changes.forEach(change -> options.add(change.option()));
  }

  void matched(Change change) {
    options.remove(change.option());
  }

  boolean has(Change change) {
    return options.contains(change.option());
  }

  boolean any() {
    return !options.isEmpty();
  }

  void sample(String row) {
    if (sampledChars.get() < SAMPLE_CHARS && row.length() <= SAMPLE_CHARS) {
      sampledChars.addAndGet(row.length());
      samples.add(row);
    }
  }

  List<String> warnings() {
    if (!any()) {
      return List.of();
    }
    List<JsonValue> rows = samples.stream().flatMap(row -> parse(row).stream()).toList();
    return changes.stream()
        .filter(this::has)
        .map(
            change ->
                "nothing was masked or dropped by %s '%s'%s"
                    .formatted(
                        change.drops() ? "--drop" : "--mask",
                        change.path(),
                        advice(change.path(), rows)))
        .toList();
  }

  private String advice(FieldPath path, List<JsonValue> rows) {
    List<FieldPath> guesses = new ArrayList<>(List.of(path));
    for (int cut = 1; !each.isEmpty() && cut < path.getNameCount(); cut++) {
      guesses.add(path.subpath(cut, path.getNameCount()));
    }
    for (FieldPath guess : guesses) {
      for (JsonValue row : rows) {
        Optional<FieldPath> found = respell(guess, row).filter(other -> !other.equals(path));
        if (found.isPresent()) {
          return (guess.equals(path) ? "" : "; paths start at the row")
              + "; did you mean '"
              + found.get()
              + "'?";
        }
      }
    }
    return "";
  }

  /** Returns a path that the value has, and that differs only in case or in its wildcards. */
  private Optional<FieldPath> respell(FieldPath path, JsonValue value) {
    if (path.isEmpty()) {
      return Optional.of(path);
    }
    if (entersStrings && value instanceof JsonString string) {
      return parse(string.value()).flatMap(inside -> respell(path, inside));
    }
    FieldPath step = path.getName(0);
    FieldPath rest = path.subpath(1, path.getNameCount());
    boolean isAnyDepth = step.equals(PathOverlap.ANY_DEPTH);
    // An array before a key needs no [*] where ** covers it.
    boolean mayEndHere =
        isAnyDepth && !(value instanceof JsonArray && rest.getName(0).asKey().isPresent());
    Optional<FieldPath> found =
        mayEndHere ? respell(rest, value).map(step::resolve) : Optional.empty();
    if (value instanceof JsonObject object) {
      for (Map.Entry<String, JsonValue> member : object.members().entrySet()) {
        if (found.isPresent()) {
          break;
        } else if (isAnyDepth) {
          found = respell(path, member.getValue());
        } else if (step.hasWildcard()) {
          found = respell(rest, member.getValue()).map(FieldPath.of().anyKey()::resolve);
        } else if (member.getKey().equalsIgnoreCase(step.asKey().orElse(null))) {
          found = respell(rest, member.getValue()).map(FieldPath.of(member.getKey())::resolve);
        }
      }
    } else if (value instanceof JsonArray array && step.asIndex().isEmpty()) {
      for (JsonValue element : array.elements()) {
        if (found.isPresent()) {
          break;
        }
        found =
            isAnyDepth
                ? respell(path, element)
                : respell(step.hasWildcard() ? rest : path, element)
                    .map(FieldPath.of().anyIndex()::resolve);
      }
    }
    return found;
  }

  private static Optional<JsonValue> parse(String text) {
    try {
      return Optional.of(JsonValue.read(Json.view(text).with(JsonOptions.LENIENT)));
    } catch (JsonException notJson) {
      return Optional.empty();
    }
  }
}
