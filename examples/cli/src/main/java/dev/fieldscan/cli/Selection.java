package dev.fieldscan.cli;

import dev.fieldscan.Decoder;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.Slot;
import dev.fieldscan.Target;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.tree.JsonNull;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some columns with distinct paths, compiled into one scan of a value. Immutable. */
final class Selection implements Decoder<List<Selection.Cell>> {
  /**
   * What a column has found.
   *
   * @param value what is printed: null where it is absent, and an array for a wildcard
   * @param matches the values that were there
   */
  record Cell(JsonValue value, List<JsonValue> matches, boolean wasThere) {}

  /**
   * What is read at one path: a single column, or all that go through the string there.
   *
   * @param decoder gives the column's value or the string's cells, in an Optional unless required
   * @param places of those columns among all
   * @param absent their cells if nothing is at the path
   */
  private record Group(
      FieldPath path,
      boolean hasWildcard,
      Decoder<?> decoder,
      List<Integer> places,
      List<Cell> absent) {
    /** Returns one column's cell from a result of the decoder. */
    Cell cell(int column, Object result, boolean found) {
      Object present = result instanceof Optional<?> optional ? optional.orElse(null) : result;
      if (present instanceof JsonValue value) {
        return new Cell(value, List.of(value), true);
      }
      return present instanceof List<?> cells
          ? (Cell) cells.get(column)
          : new Cell(absent.get(column).value, List.of(), found);
    }
  }

  private final List<Column> columns;
  private final List<Group> groups = new ArrayList<>();
  private final List<Field<?>> fields = new ArrayList<>();

  /**
   * Null if two groups have one path, as {@code *} and {@code *.level} can, which fields cannot.
   */
  private final @Nullable JsonScanner<Row> scanner;

  Selection(List<Column> columns, Reading reading) {
    this.columns = columns;
    Map<FieldPath, List<Integer>> byString = new LinkedHashMap<>();
    for (int place = 0; place < columns.size(); place++) {
      Column column = columns.get(place);
      FieldPath path = column.path();
      int length = reading.embeddings().firstOn(path);
      if (length >= 0) {
        byString.computeIfAbsent(path.subpath(0, length), string -> new ArrayList<>()).add(place);
      } else {
        Decoder<JsonValue> value = column.type().decoder();
        value = reading.quotesNonFinite() ? value.map(NonFinite::quoted) : value;
        add(column.path(), value, List.of(place), List.of(absent(false)), reading);
      }
    }
    byString.forEach((string, places) -> addEmbedded(string, places, reading));
    boolean sharePaths = groups.stream().map(Group::path).distinct().count() < groups.size();
    scanner = sharePaths ? null : Json.compile(fields);
  }

  private void addEmbedded(FieldPath string, List<Integer> places, Reading reading) {
    List<Column> inner =
        places.stream()
            .map(columns::get)
            .map(
                column ->
                    column.at(
                        column.path().subpath(string.getNameCount(), column.path().getNameCount())))
            .toList();
    add(
        string,
        Embeddings.through(new Selection(inner, reading.inside(string))),
        places,
        inner.stream().map(column -> absent(column.path().hasWildcard())).toList(),
        reading);
  }

  private static Cell absent(boolean isArray) {
    return new Cell(isArray ? JsonValue.of(List.of()) : JsonNull.INSTANCE, List.of(), false);
  }

  private void add(
      FieldPath path,
      Decoder<?> present,
      List<Integer> places,
      List<Cell> absent,
      Reading reading) {
    Decoder<?> decoder = present;
    if (places.stream().noneMatch(place -> columns.get(place).required())) {
      decoder = reading.tolerant() ? present.optional().tolerant() : present.optional();
    }
    groups.add(new Group(path, path.hasWildcard(), decoder, places, absent));
    fields.add(path.hasWildcard() ? Field.all(path, decoder) : Field.of(path, decoder));
  }

  /** Returns a cell for each column. */
  @Override
  public List<Cell> decode(JsonReader reader) {
    if (scanner == null) {
      Map<FieldPath, Target> targets = new LinkedHashMap<>();
      Slots slots = new Slots(targets);
      Json.scan(reader, targets);
      return slots.cells();
    }
    Row row = scanner.decode(reader);
    Cell[] cells = new Cell[columns.size()];
    for (int i = 0; i < groups.size(); i++) {
      fill(cells, groups.get(i), row.get(fields.get(i)), row.found(fields.get(i)));
    }
    return Arrays.asList(cells);
  }

  /** Takes the result of a group's decoder, or for a path with a wildcard a list of them. */
  private static void fill(Cell[] cells, Group group, Object result, boolean found) {
    for (int i = 0; i < group.places.size(); i++) {
      cells[group.places.get(i)] =
          group.hasWildcard ? gathered(group, i, (List<?>) result) : group.cell(i, result, found);
    }
  }

  /**
   * The matches of all wildcards on a path make one flat array, also where it goes through a
   * string.
   */
  private static Cell gathered(Group group, int column, List<?> results) {
    boolean arePartsArrays = !group.absent.get(column).value.isNull();
    List<JsonValue> values = new ArrayList<>();
    List<JsonValue> matches = new ArrayList<>();
    boolean wasThere = false;
    for (Object result : results) {
      Cell part = group.cell(column, result, false);
      values.addAll(arePartsArrays ? part.value.asArray().elements() : List.of(part.value));
      matches.addAll(part.matches);
      wasThere |= part.wasThere;
    }
    return new Cell(JsonValue.of(values), matches, wasThere);
  }

  /** The same columns as slots, for a scan that also wants other things of the value. */
  final class Slots {
    private final List<Slot<?>> slots = new ArrayList<>();

    Slots(Map<FieldPath, Target> targets) {
      for (Group group : groups) {
        Slot<?> slot = group.hasWildcard ? Slot.all(group.decoder) : Slot.of(group.decoder);
        slots.add(slot);
        targets.merge(group.path, slot, Target::many);
      }
    }

    /**
     * Returns whether the scan has passed all of them, as far as that can be told before its end.
     */
    boolean areFilled() {
      return IntStream.range(0, slots.size())
          .allMatch(i -> !groups.get(i).hasWildcard && slots.get(i).found());
    }

    List<Cell> cells() {
      Cell[] cells = new Cell[columns.size()];
      for (int i = 0; i < slots.size(); i++) {
        fill(cells, groups.get(i), slots.get(i).get(), slots.get(i).found());
      }
      return Arrays.asList(cells);
    }
  }
}
