package dev.fieldscan.cli;

import dev.fieldscan.Decoder;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Target;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where in a document the rows are, which of them count, and how each is read. Thread-safe. */
final class Table {
  /** Reads the value that is a row. */
  @FunctionalInterface
  interface RowReader {
    /**
     * Takes the steps to the string that the reader is inside, which are none unless it is in one.
     */
    List<JsonValue> read(JsonReader row, Supplier<FieldPath> way);
  }

  /**
   * The way to the rows, cut where it goes through a string that holds JSON.
   *
   * @param inside the way on from the string at the path; null if the rows themselves are there
   */
  private record Route(FieldPath path, @Nullable Route inside) {
    static Route of(FieldPath path, Reading reading) {
      int length = reading.embeddings().firstOn(path);
      if (length < 0 || length == path.getNameCount()) {
        return new Route(path, null);
      }
      FieldPath string = path.subpath(0, length);
      return new Route(
          string, of(path.subpath(length, path.getNameCount()), reading.inside(string)));
    }
  }

  private final FieldPath each;
  private final Route route;
  private final Reading reading;
  private final @Nullable Filter filter;
  private final RowReader rowReader;
  private final @Nullable Cells cells;

  /** Takes the cells if the rows have columns. */
  Table(
      FieldPath each,
      Reading reading,
      @Nullable Filter filter,
      RowReader rowReader,
      @Nullable Cells cells) {
    this.each = each;
    this.route = Route.of(each, reading);
    this.reading = reading;
    this.filter = filter;
    this.rowReader = rowReader;
    this.cells = cells;
  }

  /**
   * Returns how the paths of a row are read. An embedding may be named from the row or the
   * document.
   */
  static Reading ofRows(FieldPath each, Reading document) {
    Embeddings all = document.embeddings();
    return document.with(all.and(all.below(each)).and(all.insideSomeOf(each)));
  }

  /** Returns where a reader stands, for {@code --key}. */
  static FieldPath placeOf(JsonReader reader) {
    try {
      return FieldPath.parse(reader.path());
    } catch (IllegalArgumentException indexTooLarge) {
      throw reader.error("--key counts elements only up to " + Integer.MAX_VALUE);
    }
  }

  FieldPath each() {
    return each;
  }

  Reading reading() {
    return reading;
  }

  @Nullable Filter filter() {
    return filter;
  }

  @Nullable Cells cells() {
    return cells;
  }

  /** Reads one document, and hands over each row as soon as it is whole. */
  void read(JsonReader document, Consumer<List<JsonValue>> rows) {
    if (each.isEmpty()) {
      readRow(document, FieldPath::of, rows);
    } else if (cells == null || cells.ofDocument == null) {
      scan(document, new LinkedHashMap<>(), route, FieldPath::of, rows);
    } else {
      readWithParents(document, cells, cells.ofDocument, rows);
    }
  }

  /** Rows wait until the document's own columns are known, which may be only at its end. */
  private void readWithParents(
      JsonReader document, Cells all, Selection ofDocument, Consumer<List<JsonValue>> rows) {
    Map<FieldPath, Target> targets = new LinkedHashMap<>();
    Selection.Slots parents = ofDocument.new Slots(targets);
    try (var held = new HeldRows()) {
      scan(
          document,
          targets,
          route,
          FieldPath::of,
          row -> {
            // Where the last of two equal keys wins, no value is certain before the end.
            if (reading.lenient() || !parents.areFilled()) {
              held.add(row);
            } else {
              Consumer<List<JsonValue>> complete = all.completing(parents.cells(), rows);
              held.drain(complete);
              complete.accept(row);
            }
          });
      held.drain(all.completing(parents.cells(), rows));
    }
  }

  /** Scans a value for the rows at a path, beside some other targets. */
  private void scan(
      JsonReader value,
      Map<FieldPath, Target> targets,
      Route to,
      Supplier<FieldPath> way,
      Consumer<List<JsonValue>> rows) {
    Route inside = to.inside();
    Target target =
        urgent(
            inside == null
                ? row -> readRow(row, way, rows)
                : string -> scanInside(string, inside, way, rows));
    targets.merge(to.path(), reading.tolerant() ? Target.tolerant(target) : target, Target::many);
    try {
      Json.scan(value, targets);
    } catch (BadRow bad) {
      throw bad.fault;
    }
  }

  private void scanInside(
      JsonReader string, Route inside, Supplier<FieldPath> way, Consumer<List<JsonValue>> rows) {
    boolean isString = string.peek() == Token.STRING;
    Supplier<FieldPath> further = !isString ? way : () -> way.get().resolve(placeOf(string));
    Decoder<Boolean> scanner =
        json -> {
          scan(json, new LinkedHashMap<>(), inside, further, rows);
          return true;
        };
    Target read = Embeddings.through(reading.tolerant() ? scanner.orElse(false) : scanner)::decode;
    if (isString && reading.tolerant()) {
      // Checked first, or a string that is cut off would give some of its rows without a word.
      Filter.readAgainIf(string, text -> Embeddings.JSON_IN_STRING.decode(text).isPresent(), read);
    } else {
      read.accept(string);
    }
  }

  private void readRow(JsonReader row, Supplier<FieldPath> way, Consumer<List<JsonValue>> rows) {
    if (filter == null) {
      rows.accept(rowReader.read(row, way));
    } else {
      filter.pass(row, matching -> rows.accept(rowReader.read(matching, way)));
    }
  }

  private static Target urgent(Target callback) {
    return reader -> {
      try {
        callback.accept(reader);
      } catch (FieldException e) {
        throw new BadRow(e);
      }
    };
  }

  /** Returns a scanner that gives all the rows of a document, or none if it has a fault. */
  JsonScanner<List<List<JsonValue>>> wholeDocuments() {
    return document -> {
      List<List<JsonValue>> rows = new ArrayList<>(1);
      read(document, rows::add);
      return rows;
    };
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
