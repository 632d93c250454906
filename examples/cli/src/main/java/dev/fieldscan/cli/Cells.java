package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.tree.JsonNull;
import dev.fieldscan.tree.JsonValue;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of the output, and which of them some row has had. Thread-safe. */
final class Cells {
  private final List<Column> columns;

  /** The columns of {@code --parent}; null if there are none. */
  final @Nullable Around ofDocument;

  /** The columns of {@code --outer}; null if there are none. */
  final @Nullable Around ofElement;

  private final Selection ofRow;
  private final int[] rowPlaces;
  private final int keyPlace;
  private final int stepsAfterKey;

  private final Sightings sightings;

  Cells(List<Column> columns, FieldPath each, Reading document, Reading row) {
    this.columns = columns;
    Set<String> names = new HashSet<>();
    Set<List<Object>> paths = new HashSet<>();
    for (Column column : columns) {
      Column.Source start = column.required() ? Column.Source.OPTIONAL : column.source();
      if (start != Column.Source.KEY && !paths.add(List.of(column.path(), start))) {
        throw new UsageException("the path '" + column.path() + "' is given twice; drop one");
      }
      if (!names.add(column.name())) {
        throw new UsageException(
            "two columns are named '" + column.name() + "'; rename one with --as");
      }
    }
    rowPlaces = placesOf(Column.Source.REQUIRED, Column.Source.OPTIONAL);
    keyPlace = Arrays.stream(placesOf(Column.Source.KEY)).findFirst().orElse(-1);
    ofRow = new Selection(columnsAt(rowPlaces), row);
    int[] parents = placesOf(Column.Source.PARENT);
    ofDocument = parents.length == 0 ? null : new Around(parents, FieldPath.of(), document);
    int[] outers = placesOf(Column.Source.OUTER);
    // With **, any element may be the one, also those that turn out to have no rows.
    Reading ofOuter = PathOverlap.hasAnyDepth(each) ? document.tolerating() : document;
    ofElement = outers.length == 0 ? null : new Around(outers, elementAround(each), ofOuter);
    stepsAfterKey = stepsAfterLastWildcard(each);
    sightings = new Sightings(columns);
  }

  List<Column> columns() {
    return columns;
  }

  /** Returns whether {@code --parent} or {@code --outer} has a path. */
  boolean readsAround(FieldPath path) {
    return columnsAt(placesOf(Column.Source.PARENT, Column.Source.OUTER)).stream()
        .anyMatch(column -> column.path().equals(path));
  }

  private int[] placesOf(Column.Source... sources) {
    return IntStream.range(0, columns.size())
        .filter(i -> List.of(sources).contains(columns.get(i).source()))
        .toArray();
  }

  private List<Column> columnsAt(int[] places) {
    return Arrays.stream(places).mapToObj(columns::get).toList();
  }

  /** Returns the path of the nearest array element, or match of a wildcard, that holds a row. */
  static FieldPath elementAround(FieldPath each) {
    for (int length = each.getNameCount() - 1; length > 0; length--) {
      FieldPath step = each.getName(length - 1);
      if (step.asIndex().isPresent()
          || (step.hasWildcard() && !step.equals(PathOverlap.ANY_DEPTH))) {
        return each.subpath(0, length);
      }
    }
    throw new UsageException(
        "--outer needs rows inside an element, as in --each 'orders[*].items[*]'; --parent reads the document");
  }

  /** Without a wildcard of one level, the key is that of the row itself. */
  private static int stepsAfterLastWildcard(FieldPath each) {
    for (int after = 0; after < each.getNameCount(); after++) {
      FieldPath step = each.getName(each.getNameCount() - 1 - after);
      if (step.hasWildcard()) {
        return step.equals(PathOverlap.ANY_DEPTH) ? 0 : after;
      }
    }
    return 0;
  }

  /**
   * Reads a row. The columns from around it are left null.
   *
   * @param way the steps to the string that the reader is inside, if any
   */
  List<JsonValue> read(JsonReader row, Supplier<FieldPath> way) {
    JsonValue[] values = new JsonValue[columns.size()];
    Arrays.fill(values, JsonNull.INSTANCE);
    if (keyPlace >= 0) {
      values[keyPlace] = keyOf(row, way);
    }
    set(values, rowPlaces, ofRow.decode(row));
    return Arrays.asList(values);
  }

  private JsonValue keyOf(JsonReader row, Supplier<FieldPath> way) {
    String text = row.path();
    if (stepsAfterKey == 0 && text.endsWith("]") && !text.endsWith("\"]")) {
      // A streamed array can have more elements than the index of a FieldPath counts.
      return JsonValue.of(Long.parseLong(text, text.lastIndexOf('[') + 1, text.length() - 1, 10));
    }
    FieldPath place = way.get().resolve(Table.placeOf(row));
    FieldPath key = place.getName(place.getNameCount() - 1 - stepsAfterKey);
    return key.asKey()
        .map(JsonValue::of)
        .orElseGet(() -> JsonValue.of(key.asIndex().orElseThrow()));
  }

  private void set(JsonValue[] values, int[] places, List<Selection.Cell> found) {
    for (int i = 0; i < places.length; i++) {
      int place = places[i];
      values[place] = found.get(i).value();
      sightings.note(place, found.get(i));
    }
  }

  /** Returns the optional columns that no row has had so far. */
  List<Column> unseen() {
    return sightings.unseen().stream()
        .filter(column -> !column.required() && column.source() != Column.Source.KEY)
        .toList();
  }

  /** Columns that come from a value around the rows. */
  final class Around {
    /** Where such values are in a document. */
    final FieldPath path;

    final Selection selection;
    private final int[] places;

    private Around(int[] places, FieldPath path, Reading document) {
      this.places = places;
      this.path = path;
      selection = new Selection(columnsAt(places), Table.ofRows(path, document));
    }

    /** Returns what fills in these columns, and hands the rows on. */
    Consumer<List<JsonValue>> completing(
        List<Selection.Cell> found, Consumer<List<JsonValue>> rows) {
      return row -> {
        JsonValue[] values = row.toArray(new JsonValue[0]);
        set(values, places, found);
        rows.accept(Arrays.asList(values));
      };
    }
  }
}
