package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.Target;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import java.util.List;
import java.util.stream.IntStream;

/** The conditions that a row has to meet. One with a wildcard holds if it does for any match. */
final class Filter {
  private final List<Condition> conditions;

  /** For each condition, the place of its path among those that are read. */
  private final int[] places;

  private final Selection selection;

  /** Those paths, as columns. */
  private final List<Column> columns;

  /**
   * Whether a row has had each. Threads only set these, and they are read once those have ended.
   */
  private final boolean[] seen;

  private boolean anyRow;

  Filter(List<Condition> conditions, Reading reading) {
    this.conditions = conditions;
    List<FieldPath> paths = conditions.stream().map(Condition::path).distinct().toList();
    places = conditions.stream().map(Condition::path).mapToInt(paths::indexOf).toArray();
    columns =
        paths.stream()
            .map(path -> new Column("", path, CellType.ANY, Column.Source.OPTIONAL))
            .toList();
    seen = new boolean[paths.size()];
    // Nothing is printed from here, so NaN need not be put in quotes.
    selection = new Selection(columns, new Reading(reading.embeddings(), true, false));
  }

  /** Returns the paths that no row has had, if there was any row. */
  List<Column> unseen() {
    return IntStream.range(0, seen.length)
        .filter(i -> anyRow && !seen[i])
        .mapToObj(columns::get)
        .toList();
  }

  /**
   * Reads a row, and if it matches has a target read it again. One that does not match thus need
   * not have the columns, and is read only once.
   */
  void pass(JsonReader row, Target ifItMatches) {
    Json.scan(row, "", Target.many(this::stopUnlessItMatches, Target.optional(ifItMatches)));
  }

  private void stopUnlessItMatches(JsonReader row) {
    List<Selection.Cell> cells = selection.decode(row);
    for (int i = 0; i < seen.length; i++) {
      if (!seen[i] && cells.get(i).wasThere()) {
        seen[i] = true;
      }
    }
    if (!anyRow) {
      anyRow = true;
    }
    for (int i = 0; i < places.length; i++) {
      if (!conditions.get(i).holdsForAny(cells.get(places[i]).matches())) {
        row.stop();
        return;
      }
    }
  }
}
