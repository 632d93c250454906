package dev.fieldscan.cli;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a row as its own text, with what is to be masked or dropped taken out. Thread-safe. */
final class Scrubber implements Table.RowReader {
  private static final List<JsonValue> MASKED_ROW =
      List.of(new JsonString(new JsonString(Change.MASK).toString()));
  private static final Patterns NO_PATTERNS = new Patterns(List.of(), List.of());

  /** All that decides a row's edits, which can differ with the place of the row. */
  private record Plan(List<Change> changes, Patterns patterns, Reading reading) {}

  private final Plan anywhere;
  private final RowEdits usual;
  private final Map<Plan, RowEdits> compiled = new ConcurrentHashMap<>();
  private final JsonOptions options;
  private final Embeddings ofDocument;
  private final boolean placeMatters;
  private final UnmatchedChanges unmatched;
  private final DiscreetFaults faults;

  Scrubber(
      List<Change> changes,
      Patterns patterns,
      FieldPath each,
      Reading document,
      JsonOptions options) {
    this.options = options;
    ofDocument = document.embeddings();
    anywhere = new Plan(changes, patterns, Table.ofRows(each, document));
    unmatched = new UnmatchedChanges(changes, each, !ofDocument.paths().isEmpty());
    faults =
        new DiscreetFaults(
            Stream.of(
                    List.of(each), ofDocument.paths(), changes.stream().map(Change::path).toList())
                .flatMap(List::stream));
    placeMatters =
        !each.isEmpty()
            && (!patterns.keys().isEmpty()
                || !ofDocument.paths().isEmpty()
                || changes.stream().map(Change::path).anyMatch(PathOverlap::hasAnyDepth));
    usual = edits(anywhere);
  }

  DiscreetFaults faults() {
    return faults;
  }

  List<String> warnings() {
    return unmatched.warnings();
  }

  /** Masks the text before a record, which no path reaches. */
  String scrubPrefix(String prefix) {
    return anywhere.patterns.masked(prefix);
  }

  @Override
  public List<JsonValue> read(JsonReader row, Supplier<FieldPath> way) {
    try {
      return placeMatters
          ? readAt(way.get().resolve(Table.placeOf(row)), row)
          : scrub(row, anywhere);
    } catch (StackOverflowError e) {
      throw row.error(DiscreetFaults.TOO_DEEP);
    }
  }

  private List<JsonValue> readAt(FieldPath place, JsonReader row) {
    Set<Change> changes = new LinkedHashSet<>();
    Change ofWholeRow = null;
    for (Change change : anywhere.changes) {
      changes.add(change);
      for (Change rest : change.insideRowAt(place)) {
        if (rest.path().isEmpty()) {
          unmatched.matched(rest);
          ofWholeRow = ofWholeRow == null ? rest : ofWholeRow;
        } else {
          changes.add(rest);
        }
      }
    }
    if (ofWholeRow != null || PathOverlap.keysOf(place).anyMatch(anywhere.patterns::masksKey)) {
      row.skipValue();
      return ofWholeRow != null && ofWholeRow.drops() ? List.of() : MASKED_ROW;
    }
    Reading reading = anywhere.reading;
    return scrub(
        row,
        new Plan(
            List.copyOf(changes),
            anywhere.patterns,
            reading.with(reading.embeddings().and(ofDocument.below(place)))));
  }

  private List<JsonValue> scrub(JsonReader reader, Plan plan) {
    JsonView row = reader.nextRaw();
    String scrubbed;
    try {
      scrubbed = (plan.equals(anywhere) ? usual : edits(plan)).apply(row);
    } catch (FieldException e) {
      throw reader.error(faults.at(e) + DiscreetFaults.NOT_JSON);
    }
    if (unmatched.any()) {
      unmatched.sample(scrubbed);
      if (!scrubbed.equals(row.toString()) || scrubbed.contains(Change.MASK)) {
        findOverruled(row, plan);
      }
    }
    return List.of(new JsonString(scrubbed));
  }

  /** Beside {@code --mask a}, {@code --mask a.b} never wins a value, but it is not misspelled. */
  private void findOverruled(JsonView row, Plan plan) {
    List<Change> tried = plan.patterns.isEmpty() ? plan.changes : List.of();
    while (true) {
      List<Change> left = plan.changes.stream().filter(unmatched::has).toList();
      if (left.isEmpty() || left.equals(tried)) {
        return;
      }

      edits(new Plan(left, NO_PATTERNS, plan.reading.tolerating())).apply(row);
      tried = left;
    }
  }

  private RowEdits edits(Plan plan) {
    return compiled.computeIfAbsent(
        plan,
        key -> new RowEdits(key.changes, key.patterns, key.reading, options, unmatched::matched));
  }
}
