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
   * The way to the rows, cut where it goes through a string that holds JSON, and at the element
   * that {@code --outer} reads.
   *
   * @param around the columns of the value at which this part of the way starts, if any
   * @param isOptional whether a value without the path has no rows, and is no fault
   * @param opensString whether a string at the path holds JSON, in which the way goes on
   * @param inside the way on from the value at the path; null if the rows themselves are there
   */
  private record Route(
      FieldPath path,
      Cells.@Nullable Around around,
      boolean isOptional,
      boolean opensString,
      @Nullable Route inside) {

    /** Returns the part of the way that starts after some steps. */
    static Route from(
        int start,
        FieldPath each,
        Reading reading,
        Cells.@Nullable Around around,
        Cells.@Nullable Around outer,
        boolean isOptional) {
      FieldPath path = each.subpath(start, each.getNameCount());
      int toString = reading.embeddings().firstOn(path);
      int toOuter = outer == null ? -1 : outer.path.getNameCount() - start;
      boolean opensString =
          toString >= 0 && toString < path.getNameCount() && (toOuter < 0 || toString <= toOuter);
      int length = opensString ? toString : toOuter;
      if (length < 0) {
        return new Route(path, around, isOptional, false, null);
      }
      FieldPath head = path.subpath(0, length);
      boolean reachesOuter = length == toOuter;
      Route inside =
          from(
              start + length,
              each,
              reading.inside(head),
              reachesOuter ? outer : null,
              reachesOuter ? null : outer,
              opensString ? reading.tolerant() : isOptional || PathOverlap.hasAnyDepth(head));
      return new Route(head, around, isOptional, opensString, inside);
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
    this.route =
        Route.from(
            0,
            each,
            reading,
            cells == null ? null : cells.ofDocument,
            cells == null ? null : cells.ofElement,
            reading.tolerant());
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
    } else {
      follow(document, route, FieldPath::of, rows);
    }
  }

  /** Rows wait until the value's own columns are known, which may be only at its end. */
  private void follow(
      JsonReader value, Route to, Supplier<FieldPath> way, Consumer<List<JsonValue>> rows) {
    Map<FieldPath, Target> targets = new LinkedHashMap<>();
    Cells.Around around = to.around();
    if (around == null) {
      scan(value, targets, to, way, rows);
      return;
    }
    Selection.Slots slots = around.selection.new Slots(targets);
    try (var held = new HeldRows()) {
      scan(
          value,
          targets,
          to,
          way,
          row -> {
            // Where the last of two equal keys wins, no value is certain before the end.
            if (reading.lenient() || !slots.areFilled()) {
              held.add(row);
            } else {
              Consumer<List<JsonValue>> complete = around.completing(slots.cells(), rows);
              held.drain(complete);
              complete.accept(row);
            }
          });
      held.drain(around.completing(slots.cells(), rows));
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
                : to.opensString()
                    ? string -> scanInside(string, inside, way, rows)
                    : element -> follow(element, inside, way, rows));
    targets.merge(to.path(), to.isOptional() ? Target.tolerant(target) : target, Target::many);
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
          follow(json, inside, further, rows);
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
