package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.tree.JsonValue;
import java.util.List;
import java.util.stream.Stream;

/** What {@code --record} has seen of the rows: of each column, or else of the whole. */
final class RecordDraft {
  private final String name;
  private final List<Column> columns;
  private final boolean tolerant;
  private final JsonOptions options;
  private final List<PathCensus> censuses;

  RecordDraft(String name, List<Column> columns, boolean tolerant, JsonOptions options) {
    if (!JavaNames.isTypeName(name)) {
      throw new UsageException(
          "--record takes a name for a Java record, such as Order, and '" + name + "' is none");
    } else if (columns.size() > RecordSource.MOST_PARAMETERS) {
      throw new UsageException(
          "a record has room for " + RecordSource.MOST_PARAMETERS + " columns at most");
    }
    this.name = name;
    this.columns = columns;
    this.tolerant = tolerant;
    this.options = options;
    censuses = Stream.generate(PathCensus::withTypes).limit(Math.max(1, columns.size())).toList();
  }

  /** Returns the census that takes whole rows, where there are no columns. */
  PathCensus ofRows() {
    return censuses.get(0);
  }

  void addCells(List<JsonValue> cells) {
    for (int i = 0; i < cells.size(); i++) {
      censuses.get(i).add(Json.view(cells.get(i).toString()).with(options).reader());
    }
  }

  boolean isEmpty() {
    return censuses.get(0).root().count == 0;
  }

  String source() {
    List<PathCount> seen = censuses.stream().map(PathCensus::root).toList();
    var source = new RecordSource(name, seen);
    return columns.isEmpty()
        ? source.ofRows(seen.get(0))
        : source.ofColumns(columns, seen, tolerant);
  }
}
