package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Warns of the optional columns and conditions whose field no row has had, which is most often a
 * misspelled path.
 */
final class UnseenColumns {
  private final Request request;
  private final Map<Column, String> reasons = new HashMap<>();

  UnseenColumns(Request request) {
    this.request = request;
  }

  private List<Column> unseen(boolean withColumns) {
    Filter filter = request.table().filter();
    Cells cells = request.table().cells();
    return Stream.concat(
            filter == null ? Stream.empty() : filter.unseen().stream(),
            cells == null || !withColumns ? Stream.empty() : cells.unseen().stream())
        .toList();
  }

  /**
   * Looks for the keys that were meant in the start of an input, by asking for each column as
   * required.
   */
  void search(Replay input) {
    for (Column column : unseen(true)) {
      if (!reasons.containsKey(column)) {
        search(Json.view(input.start()).with(request.options()), column);
      }
    }
  }

  private void search(JsonView start, Column column) {
    Table table = request.table();
    FieldPath each =
        switch (column.source()) {
          case PARENT -> FieldPath.of();
          case OUTER -> Cells.elementAround(table.each());
          default -> table.each();
        };
    JsonScanner<?> required =
        Json.scanner(
            new Selection(
                List.of(new Column("", column.path(), CellType.ANY, Column.Source.REQUIRED)),
                Table.ofRows(each, table.reading())));
    Table.RowReader probe =
        (row, way) -> {
          try {
            required.scan(row);
          } catch (FieldException e) {
            Messages.adviceOnUnseen(e, each, column.path())
                .ifPresent(advice -> reasons.putIfAbsent(column, advice));
          }
          return List.of();
        };
    JsonScanner<?> documents = new Table(each, table.reading(), null, probe, null).wholeDocuments();
    try (Stream<?> all =
        request.events()
            ? documents.events(start, bad -> {})
            : request.byLine() ? documents.lines(start, bad -> {}) : documents.sequence(start)) {
      all.takeWhile(document -> !reasons.containsKey(column)).forEach(document -> {});
    } catch (JsonException cutOff) {
      // What is kept of the input may end anywhere.
    }
  }

  /** Returns a line for each. */
  List<String> warnings(boolean anyRowWasPrinted) {
    return unseen(anyRowWasPrinted).stream()
        .map(
            column ->
                "no "
                    + switch (column.source()) {
                      case PARENT -> "document";
                      case OUTER -> "element around a row";
                      default -> "row";
                    }
                    + " has '"
                    + column.path()
                    + "'"
                    + reason(column))
        .toList();
  }

  private String reason(Column column) {
    Cells cells = request.table().cells();
    if (column.source() == Column.Source.OPTIONAL
        && cells != null
        && cells.readsAround(column.path())) {
      return "; a condition or -o sees the row alone, and not what --outer or --parent reads";
    }
    return reasons.containsKey(column) ? "; " + reasons.get(column) : "";
  }
}
