package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import java.util.List;

/** The conditions that a row has to meet. One with a wildcard holds if it does for any match. */
final class Filter {
  private final List<Condition> conditions;
  private final List<FieldPath> paths;
  private final Selection selection;

  Filter(List<Condition> conditions, Reading reading) {
    this.conditions = conditions;
    paths = conditions.stream().map(Condition::path).distinct().toList();
    selection =
        new Selection(
            paths.stream()
                .map(path -> new Column("", path, CellType.ANY, Column.Source.OPTIONAL))
                .toList(),
            new Reading(reading.embeddings(), true, reading.lenient()));
  }

  /** Reads a row. */
  boolean accepts(JsonReader row) {
    List<Selection.Cell> cells = selection.decode(row);
    for (Condition condition : conditions) {
      if (cells.get(paths.indexOf(condition.path())).matches().stream()
          .noneMatch(condition::holdsFor)) {
        return false;
      }
    }
    return true;
  }
}
