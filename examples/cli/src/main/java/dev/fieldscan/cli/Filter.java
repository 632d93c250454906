package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.Target;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import java.util.List;
import java.util.function.Predicate;

/** The conditions that a row has to meet. One with a wildcard holds if it does for any match. */
final class Filter {
  private final List<Condition> conditions;

  /** For each condition, the place of its path among those that are read. */
  private final int[] places;

  private final Selection selection;

  private final Sightings sightings;

  private boolean anyRow;

  Filter(List<Condition> conditions, Reading reading) {
    this.conditions = conditions;
    List<FieldPath> paths = conditions.stream().map(Condition::path).distinct().toList();
    places = conditions.stream().map(Condition::path).mapToInt(paths::indexOf).toArray();
    List<Column> columns =
        paths.stream()
            .map(path -> new Column("", path, CellType.ANY, Column.Source.OPTIONAL))
            .toList();
    sightings = new Sightings(columns);
    // Nothing is printed from here, so NaN need not be put in quotes.
    selection = new Selection(columns, new Reading(reading.embeddings(), true, false, false));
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
    for (int i = 0; i < places.length; i++) {
      if (!conditions.get(i).holdsForAny(cells.get(places[i]).matches())) {
        return false;
      }
    }
    return true;
  }
}
