package dev.fieldscan.cli.model;

import static dev.fieldscan.cli.model.Documents.pick;
import static dev.fieldscan.cli.model.Documents.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A random command line that is valid, for the fields of {@link Documents}. */
final class Options {
  record Column(String option, String path, String type, String name) {}

  private static final List<String> ROWS =
      words(
          "items[*] by.* * u items[1] tags[*] items[*].u items[*].items[*] by.*.items[*]"
              + " items[0].items[*] items[*].items[*].u items[*].u.* **.u **.items[*]"
              + " items[*].**.u **.items[*].items[*]");
  private static final List<String> PATHS =
      words(
          "id n s t ok v id n s t u u.s u.n u.* v.s v[0] tags tags[*] tags[1] items[*].id"
              + " items[0].t by.*.n items[*].tags[*] **.id **.u.n none");

  final List<String> args = new ArrayList<>();
  final List<Column> columns = new ArrayList<>();

  /** A row is kept if it meets all the conditions of one of these lists. */
  final List<List<Condition>> alternatives = new ArrayList<>(List.of(new ArrayList<>()));

  /** The option {@code --mask} or {@code --drop}, by path. */
  final Map<String, String> edits = new LinkedHashMap<>();

  final String each;
  final String format;
  private final Random random;
  private final List<String> paths = new ArrayList<>(PATHS);

  Options(Random random, List<String> flags) {
    this.random = random;
    args.addAll(flags);
    each = oneIn(3) ? "" : pick(random, ROWS);
    if (!each.isEmpty()) {
      add("--each", each);
    }
    boolean scrubs = oneIn(7);
    if (each.matches(".*(tags\\[\\*]|u\\.\\*)")) {
      paths.retainAll(List.of("s"));
      paths.addAll(List.of("", "", ""));
    } else if (each.endsWith("u")) {
      paths.retainAll(words("n s none"));
      paths.addAll(List.of("", "*"));
    } else if (!scrubs && !each.equals("*") && oneIn(3)) {
      add("--embedded", oneIn(2) ? "**.log" : each.isEmpty() ? "log" : each + ".log");
      paths.addAll(words("log.s log.n log.tags[*] log.s log.n log.* log.none"));
    }
    for (int i = scrubs || oneIn(5) ? 0 : 1 + random.nextInt(5); i > 0; i--) {
      addColumn();
    }
    for (int i = random.nextInt(4);
        i > 0 || (columns.isEmpty() && alternatives.get(0).isEmpty());
        i--) {
      addCondition();
    }
    for (int i = scrubs ? 1 + random.nextInt(2) : 0; i > 0; i--) {
      edits.put(
          pick(random, words("id s n u.s tags[*] items[*].t by")), oneIn(2) ? "--mask" : "--drop");
    }
    edits.forEach((path, option) -> add(option, path));
    format = columns.isEmpty() ? "jsonl" : pick(random, words("jsonl jsonl csv tsv raw"));
    if (!format.equals("jsonl")) {
      add("--format", format);
    }
  }

  boolean has(String option) {
    return args.contains(option);
  }

  private void addColumn() {
    List<String> options = new ArrayList<>(words("-f -o -o"));
    if (!each.isEmpty()) {
      options.add("--parent");
    }
    if (each.matches("(?!.*\\*\\*.u).*\\*.*")) { // The docs name no key for a match of **.
      options.add("--key");
    }
    if (each.matches(".*(]|\\.\\*)\\..*")) {
      options.addAll(words("--outer --outer --outer"));
    }
    String option = pick(random, options);
    boolean isKey = option.equals("--key");
    String path = isKey ? "key" : pick(random, option.startsWith("--") ? PATHS : paths);
    if (columns.stream()
        .anyMatch(c -> c.path.equals(path) && (isKey || c.option.length() == option.length()))) {
      return;
    }
    String type = !isKey && oneIn(3) ? type(path) : "";
    args.addAll(isKey ? List.of(option) : List.of(option, path + type));
    String name = path;
    if (oneIn(5) || columns.stream().anyMatch(column -> column.name.equals(path))) {
      name = pick(random, List.of("c", "a, \"b\" ", "@é")) + columns.size();
      add("--as", name);
    }
    columns.add(new Column(option, path, type, name));
  }

  private void addCondition() {
    if (!alternatives.get(0).isEmpty() && oneIn(2)) {
      add("--or");
      alternatives.add(new ArrayList<>());
    }
    String path = pick(random, paths);
    boolean not = oneIn(4);
    Condition condition;
    if (oneIn(6)) {
      condition = new Condition(not, "--has", path, "", "", "", false);
    } else if (oneIn(5)) {
      String regex = pick(random, words("(?i)^kim 0$ \\. ^.$ e [,=] ^$ \\d{3} a\\sb"));
      condition = new Condition(not, "--match", path, "", "=", regex, false);
    } else {
      String type = oneIn(4) ? type(path) : "";
      String text =
          pick(random, values(type.isEmpty() && oneIn(8) ? pick(random, PATHS) : path, type));
      boolean isOrdered = !text.matches("true|false");
      String operator = pick(random, words(isOrdered ? "= = != < > <= >=" : "= !="));
      // The docs leave open whether a bare 007 is a number, and whether 2e1 equals "20".
      boolean isOpen = text.equals("007") || (text.matches("\\de\\d") && operator.matches("!?="));
      boolean quoted = type.matches("|:string") && (isOpen || text.startsWith("=") || oneIn(6));
      condition = new Condition(not, "--where", path, type, operator, text, quoted);
    }
    args.addAll(condition.args());
    alternatives.get(alternatives.size() - 1).add(condition);
  }

  /** Returns, most of the time, the type that the field mostly has. */
  private String type(String path) {
    if (oneIn(8)) {
      return pick(random, words(":string :long :double :boolean"));
    }
    return path.endsWith("id")
        ? ":long"
        : path.endsWith("n") ? ":double" : path.equals("ok") ? ":boolean" : ":string";
  }

  private static List<String> values(String path, String type) {
    if (type.equals(":boolean") || path.equals("ok") && type.isEmpty()) {
      return words("true false");
    } else if (type.equals(":long") || path.endsWith("id")) {
      return Documents.IDS;
    } else if (type.equals(":double") || path.endsWith("n")) {
      return Documents.NUMBERS;
    }
    return path.endsWith("t") ? Documents.TIMES : Documents.STRINGS;
  }

  private void add(String... arguments) {
    args.addAll(List.of(arguments));
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }
}
