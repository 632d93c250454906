package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.Target;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Picks the rows that meet the conditions. Thread-safe. */
final class Filter {
  private static final int LONGEST_QUOTE = 80;
  private static final String ONE_BY_ONE =
      "give each condition its own --where, --match or --has, with --not and --or as needed";

  /** A condition, and the place of its path among those that are read. */
  private record Placed(Check check, int place) {}

  private final Alternatives conditions;
  private final Map<Condition, Placed> checks = new LinkedHashMap<>();
  private final Placed[] all;
  private final Placed[][] alternatives;
  private final Selection selection;
  private final Sightings sightings;
  private boolean anyRow;

  Filter(Alternatives conditions, Reading reading) {
    this.conditions = conditions;
    Map<FieldPath, Integer> places = new LinkedHashMap<>();
    for (Condition condition : conditions.lists().stream().flatMap(List::stream).toList()) {
      FieldPath path = condition.column().path();
      places.putIfAbsent(path, places.size());
      checks.put(
          condition, new Placed(new Check(condition), Objects.requireNonNull(places.get(path))));
    }
    all = checks.values().toArray(Placed[]::new);
    alternatives =
        conditions.lists().stream()
            .map(list -> list.stream().map(checks::get).toArray(Placed[]::new))
            .toArray(Placed[][]::new);
    List<Column> columns =
        places.keySet().stream()
            .map(path -> new Column("", path, CellType.ANY, Column.Source.OPTIONAL))
            .toList();
    sightings = new Sightings(columns);
    // Nothing is printed from here, so NaN need not be put in quotes.
    selection = new Selection(columns, new Reading(reading.embeddings(), true, false, false));
  }

  /** Returns a line for each sign that the conditions did not do what was meant. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Map<Condition, Alternatives> meant = new LinkedHashMap<>();
    checks.forEach(
        (condition, placed) -> {
          placed.check.doubt().ifPresent(warnings::add);
          Alternatives respelled = placed.check.respelled();
          if (anyRow && respelled != null) {
            meant.put(condition, respelled);
          }
        });
    if (!meant.isEmpty()) {
      warnings.add(
          "--where takes a value as plain text, and no row had "
              + meant.keySet().stream()
                  .map(condition -> JsonValue.of(shortened(condition.value())).toString())
                  .collect(Collectors.joining(" or "))
              + "; "
              + advice(meant));
    }
    return warnings;
  }

  private static String shortened(String value) {
    return value.length() <= LONGEST_QUOTE ? value : value.substring(0, LONGEST_QUOTE) + "...";
  }

  /** Spells the whole filter, since an {@code --or} cuts it in two. */
  private String advice(Map<Condition, Alternatives> meant) {
    try {
      return meant.containsValue(Alternatives.NEVER)
          ? ONE_BY_ONE
          : "you may mean: "
              + conditions.replacing(each -> meant.getOrDefault(each, Alternatives.of(each)));
    } catch (Alternatives.TooManyException e) {
      return ONE_BY_ONE;
    }
  }

  /** Returns the paths that no row has had, if there was any row. */
  List<Column> unseen() {
    return anyRow ? sightings.unseen() : List.of();
  }

  /**
   * Reads a row, and if it matches has a target read it again. One that does not match thus need
   * not have the columns, and is read only once.
   */
  void pass(JsonReader row, Target ifItMatches) {
    readAgainIf(row, this::matches, ifItMatches);
  }

  /** Has a test read the next value, and then a target if it passed. */
  static void readAgainIf(JsonReader value, Predicate<JsonReader> test, Target target) {
    Target gate =
        reader -> {
          if (!test.test(reader)) {
            reader.stop();
          }
        };
    Json.scan(value, "", Target.many(gate, Target.optional(target)));
  }

  private boolean matches(JsonReader row) {
    List<Selection.Cell> cells = selection.decode(row);
    for (int i = 0; i < cells.size(); i++) {
      sightings.note(i, cells.get(i));
    }
    if (!anyRow) {
      anyRow = true;
    }
    try {
      for (Placed each : all) {
        each.check.watch(cells.get(each.place).matches());
      }
      for (Placed[] alternative : alternatives) {
        if (allHold(alternative, cells)) {
          return true;
        }
      }
      return false;
    } catch (StackOverflowError e) {
      throw row.error(DiscreetFaults.TOO_DEEP);
    }
  }

  private static boolean allHold(Placed[] conditions, List<Selection.Cell> cells) {
    for (Placed each : conditions) {
      if (!each.check.holdsFor(cells.get(each.place).matches())) {
        return false;
      }
    }
    return true;
  }
}
