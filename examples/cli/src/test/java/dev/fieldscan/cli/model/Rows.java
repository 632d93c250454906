package dev.fieldscan.cli.model;

import static java.util.stream.Collectors.joining;

import dev.fieldscan.cli.model.Options.Column;
import dev.fieldscan.cli.model.Tree.Embedded;
import dev.fieldscan.cli.model.Tree.Gap;
import dev.fieldscan.cli.model.Tree.Match;
import dev.fieldscan.cli.model.Tree.Numeral;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the command prints for one valid document. */
final class Rows {
  /** The rows that have no fault. */
  final StringBuilder text = new StringBuilder();

  /** The cases that these rows have met. */
  final Set<String> met = new HashSet<>();

  /** How much of the text must be printed before the first fault, or -1 if there is no fault. */
  int beforeFault = -1;

  /**
   * False where the docs leave open whether there is a fault: in a parent or outer field that no
   * row prints, and for a null just before the {@code **} of {@code --each}.
   */
  boolean isSpecified = true;

  private final Options options;

  Rows(Options options, Object document, Style style, String prefix) {
    this.options = options;
    for (Match row : Tree.find(document, options.each)) {
      if (row.value() instanceof Gap) {
        if (!options.has("--tolerant")) {
          fault();
          isSpecified &= !row.step().startsWith("**");
        }
      } else if (options.alternatives.stream()
          .noneMatch(all -> all.stream().allMatch(c -> c.holds(row.value(), met)))) {
        met.add("a row left out");
      } else if (options.columns.isEmpty()) {
        met.add("a whole record");
        Object edited = row.value();
        for (var edit : options.edits.entrySet()) {
          edited = edit(edited, Tree.steps(edit.getKey()), edit.getValue().equals("--drop"));
        }
        text.append(options.each.isEmpty() ? prefix : "")
            .append(style.write(edited, row.order().length()))
            .append('\n');
      } else {
        addRow(document, row);
      }
    }
    boolean faultAround = false;
    for (Column column : options.columns) {
      if (column.option().matches("--parent|--outer")) {
        String around = column.option().equals("--parent") ? "" : outerPath();
        for (Match element : Tree.find(document, around)) {
          faultAround |=
              !(element.value() instanceof Gap) && cell(column, element.value()) instanceof Gap;
        }
      }
    }
    isSpecified &= !faultAround || met.contains("a fault around a row");
  }

  static String header(Options options) {
    return options.format.matches("csv|tsv")
        ? line(options, options.columns.stream().map(Column::name).toList())
        : "";
  }

  /** Rows that wait for a field around them, or for the end of a prefixed line, may be lost. */
  private void fault() {
    if (beforeFault < 0) {
      boolean waits =
          options.has("--parent") || options.has("--outer") || options.has("--prefixed");
      beforeFault = waits ? 0 : text.length();
    }
  }

  private void addRow(Object document, Match row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (Column column : options.columns) {
      Object cell =
          switch (column.option()) {
            case "--key" -> back(row, "\\*|\\[\\*]").key();
            case "--parent" -> cell(column, document);
            case "--outer" -> cell(column, back(row.previous(), "\\*|\\[.*").value());
            default -> cell(column, row.value());
          };
      if (cell instanceof Gap && column.option().startsWith("--")) {
        met.add("a fault around a row");
      }
      cells.put(column.name(), cell);
    }
    if (cells.values().stream().anyMatch(Gap.class::isInstance)) {
      fault();
    } else if (options.format.equals("jsonl")) {
      text.append(Style.COMPACT.write(cells)).append('\n');
    } else {
      text.append(line(options, new ArrayList<>(cells.values())));
    }
  }

  private String outerPath() {
    return options.each.replaceFirst("(.*(]|\\.\\*(?!\\*)))\\..*", "$1");
  }

  private static Match back(Match match, String step) {
    return match.step().matches(step) ? match : back(match.previous(), step);
  }

  /** Returns the value of a column, or a gap if that is a fault. */
  private Object cell(Column column, Object start) {
    boolean optional = !column.option().equals("-f");
    boolean anyDepth = column.path().contains("**");
    List<Object> values = new ArrayList<>();
    for (Match match : Tree.find(start, column.path())) {
      Object value = Tree.typed(match.value(), column.type());
      if (value == Gap.OTHER_SHAPE && !(optional && options.has("--tolerant"))) {
        return value;
      } else if (value == Gap.ABSENT && !optional && !anyDepth) {
        return value;
      } else if (value instanceof Numeral number && column.type().equals(":long")) {
        values.add(new Numeral(number.value().toBigInteger().toString()));
      } else if (!(value instanceof Gap)) {
        values.add(value);
      } else if (!anyDepth && !(match.value() instanceof Gap && match.step().contains("*"))) {
        values.add(null); // An absent element keeps its place; an absent container has no elements.
      }
    }
    return column.path().contains("*") ? values : values.get(0);
  }

  private static Object edit(Object value, List<String> steps, boolean drops) {
    if (!(steps.get(0).equals("[*]") ? List.class : Map.class).isInstance(value)) {
      return value;
    }
    Map<Object, Object> children = new LinkedHashMap<>();
    for (var child : Tree.children(value).entrySet()) {
      if (value instanceof Map && !child.getKey().equals(steps.get(0))) {
        children.put(child.getKey(), child.getValue());
      } else if (steps.size() > 1) {
        children.put(child.getKey(), edit(child.getValue(), steps.subList(1, steps.size()), drops));
      } else if (!drops) {
        children.put(child.getKey(), "***");
      }
    }
    return value instanceof Map ? children : new ArrayList<>(children.values());
  }

  private static String line(Options options, List<?> cells) {
    String separator = options.format.equals("csv") ? "," : "\t";
    String line =
        cells.stream().map(cell -> field(options, cell, separator)).collect(joining(separator));
    // Readers of CSV pass over a blank line, so a lone empty cell is quoted.
    return (line.isEmpty() && !options.format.equals("raw") ? "\"\"" : line) + "\n";
  }

  private static String field(Options options, Object cell, String separator) {
    Object value = cell instanceof Embedded e ? Style.COMPACT.write(e.json()) + "\n" : cell;
    String text = value instanceof String s ? s : value == null ? "" : Style.COMPACT.write(value);
    if (!options.format.equals("raw")) {
      text = value instanceof String && text.matches("(?s)[-=+@\t\r\n].*") ? "'" + text : text;
      boolean quotes = text.matches("(?s).*[\"\r\n" + separator + "].*");
      return quotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
    } else if (options.columns.size() > 1) {
      return text.replace("\\", "\\\\")
          .replace("\t", "\\t")
          .replace("\n", "\\n")
          .replace("\r", "\\r");
    }
    return value == null && options.columns.get(0).path().isEmpty() ? "null" : text;
  }
}
