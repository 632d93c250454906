package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Decoders;
import dev.fieldscan.Edit;
import dev.fieldscan.Json;
import dev.fieldscan.JsonRewriter;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options that scrub, compiled into the library's edits. Thread-safe. */
final class RowEdits {
  private final JsonRewriter rewriter;

  /**
   * A pass before the rewriter, for embedded strings that are not strict JSON. It is separate
   * because its paths would otherwise take keys away from a mask that ends in {@code [...]}.
   */
  private final @Nullable JsonRewriter repairer;

  private final Consumer<Change> onMatch;
  private final JsonOptions inStrings;

  RowEdits(
      List<Change> changes,
      Patterns patterns,
      Reading reading,
      JsonOptions options,
      Consumer<Change> onMatch) {
    this.onMatch = onMatch;
    inStrings =
        (reading.lenient()
            ? JsonOptions.STRICT
                .withExtensions(JsonOptions.Extension.values())
                .withDuplicates(options.duplicates())
            : JsonOptions.STRICT);
    List<Edit> edits = new ArrayList<>();
    List<Edit> repairs = new ArrayList<>();
    changes.forEach(change -> edits.add(change.edit().onMatch(() -> onMatch.accept(change))));
    stringsToOpen(changes, patterns, reading.embeddings())
        .forEach(
            (path, inside) -> {
              Edit ifJson = Edit.embedded(path).ifScalar(text(s -> isJson(s, JsonOptions.STRICT)));
              edits.add(reading.tolerant() ? ifJson : Edit.embedded(path));
              if (reading.tolerant()) {
                repairs.add(
                    Edit.replace(path, Change.MASK).ifScalar(text(s -> isPiece(s, inside))));
              }
              if (reading.lenient()) {
                repairs.add(
                    Edit.update(path, Decoders.STRING, this::strictText)
                        .ifScalar(
                            text(s -> !isJson(s, JsonOptions.STRICT) && isJson(s, inStrings))));
              }
              if (!repairs.isEmpty()) {
                repairs.add(ifJson);
              }
            });
    edits.addAll(patterns.edits());
    rewriter = Json.rewriter(edits);
    repairer = repairs.isEmpty() ? null : Json.rewriter(repairs);
  }

  /**
   * Returns the embedded strings that some option reaches into, each with the changes that do. Any
   * other string need not be JSON.
   */
  private static Map<FieldPath, List<Change>> stringsToOpen(
      List<Change> changes, Patterns patterns, Embeddings embeddings) {
    Map<FieldPath, List<Change>> strings = new LinkedHashMap<>();
    for (FieldPath embedding : embeddings.paths()) {
      if (!patterns.isEmpty()) {
        PathOverlap.placesOnTheWay(embedding, Patterns.EVERY_VALUE)
            .forEach(place -> strings.putIfAbsent(place, new ArrayList<>()));
      }
      for (Change change : changes) {
        for (FieldPath place : PathOverlap.placesOnTheWay(embedding, change.path())) {
          strings.computeIfAbsent(place, key -> new ArrayList<>()).add(change);
        }
      }
    }
    return strings;
  }

  private static Predicate<JsonValue> text(Predicate<String> test) {
    return value -> value instanceof JsonString string && test.test(string.value());
  }

  private static boolean isJson(String text, JsonOptions options) {
    try {
      Json.get(new JsonString(text).view().with(options), "", Decoders.embedded(Decoders.RAW));
      return true;
    } catch (JsonException notJson) {
      return false;
    }
  }

  private boolean isPiece(String text, List<Change> inside) {
    if (text.equals(Change.MASK) || isJson(text, inStrings)) {
      return false;
    }
    List<Change> shown =
        inside.stream().filter(change -> SplitLines.shows(text, change.path())).toList();
    shown.forEach(onMatch);
    return !shown.isEmpty() || SplitLines.mayBePiece(text);
  }

  private String strictText(String lenient) {
    return strict(Json.view(lenient).with(inStrings))
        + lenient.substring(lenient.stripTrailing().length());
  }

  private static JsonValue strict(JsonView lenient) {
    return NonFinite.quoted(JsonValue.read(lenient));
  }

  String apply(JsonView row) {
    try {
      return rewrite(row);
    } catch (JsonSyntaxException onlyLenientJson) {
      // The row has been checked, so this is a comment or the like, which a rewriter refuses.
      return rewrite(strict(row).view());
    }
  }

  private String rewrite(JsonView row) {
    if (repairer == null) {
      return new String(rewriter.apply(row), UTF_8);
    }
    byte[] before = row.toString().getBytes(UTF_8);
    byte[] after = repairer.apply(row);
    // A string that has been made strict may hold another that needs repair.
    while (!Arrays.equals(before, after)) {
      before = after;
      after = repairer.apply(Json.view(before));
    }
    return new String(rewriter.apply(Json.view(after)), UTF_8);
  }
}
