package dev.fieldscan.benchmarks.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A table that prints as Markdown, aligned so that it also reads well in a terminal. */
public final class Table {
  private final List<String> header;
  private final List<List<Object>> rows = new ArrayList<>();

  /** Starts a table with the names of its columns. */
  public Table(List<String> header) {
    this.header = List.copyOf(header);
  }

  /** Adds a row. A {@code Double} prints with two decimals, and a {@code Long} in groups. */
  public void add(List<?> cells) {
    if (cells.size() != header.size()) {
      throw new IllegalArgumentException(cells + " does not fit " + header);
    }
    rows.add(List.copyOf(cells));
  }

  /** Adds the geometric mean and the lowest value of each column of ratios. */
  public void addSummary() {
    addSummary("geometric mean", row -> true);
  }

  /** As {@link #addSummary()}, with a mean of only those rows whose first cell passes a test. */
  public void addSummary(String meanLabel, Predicate<String> inMean) {
    List<Object> means = new ArrayList<>(List.of(meanLabel));
    List<Object> lowest = new ArrayList<>(List.of("lowest"));
    for (int column = 1; column < header.size(); column++) {
      OptionalDouble meanLog = ratios(column, inMean).map(Math::log).average();
      OptionalDouble least = ratios(column, row -> true).min();
      means.add(meanLog.isEmpty() ? "" : Math.exp(meanLog.orElseThrow()));
      lowest.add(least.isEmpty() ? "" : least.orElseThrow());
    }
    add(means);
    add(lowest);
  }

  /** Returns the cells of a printed table, the header first. Other lines are passed over. */
  static List<List<String>> parse(String markdown) {
    return markdown
        .lines()
        .filter(line -> line.startsWith("| "))
        .map(line -> Arrays.stream(line.substring(1).split("\\|", 0)).map(String::strip).toList())
        .toList();
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    line(out, header);
    for (int column = 0; column < header.size(); column++) {
      out.append('|').append("-".repeat(width(column) + 1)).append(isNumeric(column) ? ':' : '-');
    }
    out.append("|\n");
    rows.forEach(row -> line(out, row));
    return out.toString();
  }

  private void line(StringBuilder out, List<?> cells) {
    for (int column = 0; column < cells.size(); column++) {
      String text = text(cells.get(column));
      String padding = " ".repeat(width(column) - text.length());
      out.append("| ").append(isNumeric(column) ? padding + text : text + padding).append(' ');
    }
    out.append("|\n");
  }

  private DoubleStream ratios(int column, Predicate<String> rowName) {
    return rows.stream()
        .filter(row -> rowName.test(text(row.get(0))))
        .map(row -> row.get(column))
        .filter(Double.class::isInstance)
        .mapToDouble(Double.class::cast);
  }

  private boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column) instanceof Number);
  }

  private int width(int column) {
    IntStream cells = rows.stream().mapToInt(row -> text(row.get(column)).length());
    return Math.max(header.get(column).length(), cells.max().orElse(0));
  }

  private static String text(Object cell) {
    String format = cell instanceof Double ? "%.2f" : cell instanceof Long ? "%,d" : "%s";
    return String.format(Locale.ROOT, format, cell);
  }
}
