package dev.fieldscan.cli;

import dev.fieldscan.Decoder;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.tree.JsonNull;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The columns, compiled into one scanner, and where in a document the rows are. Immutable. */
final class Table {
  private final FieldPath each;
  private final List<Column> columns;
  private final List<Field<?>> fields = new ArrayList<>();
  private final JsonScanner<Row> scanner;

  Table(FieldPath each, List<Column> columns, boolean mayHoldNonFinite) {
    this.each = each;
    this.columns = List.copyOf(columns);
    Set<FieldPath> paths = new HashSet<>();
    for (Column column : columns) {
      if (!paths.add(column.path())) {
        throw new UsageException("the path '" + column.path() + "' is given twice; drop one");
      }
      fields.add(field(column, mayHoldNonFinite));
    }
    scanner = Json.compile(fields);
  }

  private static Field<?> field(Column column, boolean mayHoldNonFinite) {
    Decoder<JsonValue> decoder = column.type().decoder();
    if (mayHoldNonFinite) {
      decoder = decoder.map(NonFinite::quoted);
    }
    if (!column.required()) {
      decoder = decoder.orElse(JsonNull.INSTANCE);
    }
    return column.path().hasWildcard()
        ? Field.all(column.path(), decoder)
        : Field.of(column.path(), decoder);
  }

  FieldPath each() {
    return each;
  }

  List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** Reads one document, and hands over each row as soon as it is whole. */
  void read(JsonReader document, Consumer<List<JsonValue>> rows) {
    if (each.isEmpty()) {
      rows.accept(cells(document));
      return;
    }
    try {
      Json.scan(document, each, match -> rows.accept(cellsOfMatch(match)));
    } catch (BadRow bad) {
      throw bad.fault;
    }
  }

  private List<JsonValue> cellsOfMatch(JsonReader match) {
    try {
      return cells(match);
    } catch (FieldException e) {
      throw new BadRow(e);
    }
  }

  /** Returns a scanner that gives all the rows of a document, or none if it has a fault. */
  JsonScanner<List<List<JsonValue>>> wholeDocuments() {
    return document -> {
      List<List<JsonValue>> rows = new ArrayList<>(1);
      read(document, rows::add);
      return rows;
    };
  }

  private List<JsonValue> cells(JsonReader reader) {
    Row row = scanner.decode(reader);
    List<JsonValue> cells = new ArrayList<>(fields.size());
    for (Field<?> field : fields) {
      Object cell = row.get(field);
      cells.add(cell instanceof JsonValue single ? single : JsonValue.of(cell));
    }
    return cells;
  }

  /**
   * Carries a row's fault out of the scan at once. Where the last of two equal keys wins, the scan
   * would hold it back and go on to later rows, and forget it if the key came again.
   */
  private static final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1;

    final FieldException fault;

    BadRow(FieldException fault) {
      super(null, fault, false, false);
      this.fault = fault;
    }
  }
}
