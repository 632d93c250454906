package dev.fieldscan.benchmarks;

import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.report.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A table in which each cell is the time of one action divided by the time of another. */
final class Comparison {
  private static final String DIVIDEND = "dividend";
  private static final String DIVISOR = "divisor";

  private final Set<String> columns = new LinkedHashSet<>();
  private final Map<String, List<Race>> rows = new LinkedHashMap<>();

  /** Adds a cell. Each row must get its columns in the same order. */
  void add(String row, String column, Runnable dividend, Runnable divisor) {
    columns.add(column);
    rows.computeIfAbsent(row, name -> new ArrayList<>())
        .add(new Race().add(DIVIDEND, dividend).add(DIVISOR, divisor));
  }

  Table measure(Setting setting, String rowTitle, int defaultSeconds) {
    setting.measure(rows.values().stream().flatMap(List::stream).toList(), defaultSeconds);
    List<String> header = new ArrayList<>(List.of(rowTitle));
    header.addAll(columns);
    Table table = new Table(header);
    rows.forEach(
        (name, races) -> {
          List<Object> row = new ArrayList<>(List.of(name));
          races.forEach(race -> row.add(race.timeRatio(DIVIDEND, DIVISOR)));
          table.add(row);
        });
    return table;
  }
}
