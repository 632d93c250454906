package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.Location;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads each line as a record, for {@code --skip-bad} and {@code --prefixed}, and hands over its
 * rows or its fault.
 *
 * <p>A line that is valid by itself may still be a part of a value that takes several, as the third
 * of these is. It is then bad too.
 *
 * <pre>
 * {
 *   "kids": [
 *     {"id": 51}
 *   ]
 * }
 * </pre>
 *
 * <p>That shows by its indentation, or else by the bracket that begins the next line.
 */
final class LineRecords {
  private static final int NONE = Integer.MAX_VALUE;

  /** Other writers' lines may land inside a document. After more in a row, it counts as cut off. */
  private static final int MOST_STRAY_LINES = 3;

  private static final Pattern KEY = Pattern.compile("\"\\s*:");
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");

  /** A line that has been read without a fault. */
  private record Good(List<List<JsonValue>> rows, Location start) {}

  private final Request request;
  private final JsonScanner<List<List<JsonValue>>> documents;
  private final @Nullable PrefixedInput prefixes;
  private final Consumer<List<List<JsonValue>>> onRecord;
  private final Consumer<JsonException> onBadLine;

  /** How many more lines have been dealt with before, and are only passed over. */
  private long linesDone;

  /** With prefixes, the number of the line after the last one that was handed over. */
  private long nextLine = 1;

  /** The indentation of the outermost bad line that has left a bracket open. */
  private int openIndent = NONE;

  /** How many lines in a row have been no deeper than that, and have not closed it. */
  private int strayLines;

  /** Whether the last line was bad, and ended where a value would follow. */
  private boolean awaitsAValue;

  /** Whether the last line was a value that stood where one was awaited. */
  private boolean followsAnAwaited;

  /** Where the current line's value starts, if it may be a nested one. */
  private @Nullable Location start;

  /** A line that stood where a value was awaited. The next one decides on it. */
  private @Nullable Good held;

  LineRecords(
      Request request,
      @Nullable PrefixedInput prefixes,
      Consumer<List<List<JsonValue>>> onRecord,
      Consumer<JsonException> onBadLine) {
    this.request = request;
    documents = request.table().wholeDocuments();
    this.prefixes = prefixes;
    this.onRecord = onRecord;
    this.onBadLine = onBadLine;
  }

  /**
   * Returns the rows of each line that has no fault, which are to be given to {@link #addGood}.
   *
   * @param current gives the instance for the part of the input that the calling thread reads
   */
  static Stream<List<List<JsonValue>>> stream(JsonView view, Supplier<LineRecords> current) {
    JsonScanner<List<List<JsonValue>>> scanner = line -> current.get().scan(line);
    return scanner.linesKeepingBad(view, (fault, text) -> current.get().addBad(fault, text));
  }

  /** Reads an input to its end, but for a number of lines at its start that are not blank. */
  void readAll(JsonView view, long done) {
    linesDone = done;
    try {
      stream(view, () -> this).forEach(this::addGood);
    } catch (UncheckedIOException e) {
      finish();
      throw e;
    }
    finish();
  }

  private List<List<JsonValue>> scan(JsonReader line) {
    start = isAtRest() ? null : line.error("").location();
    if (linesDone > 0) {
      line.skipValue();
      return List.of();
    }
    if (prefixes != null
        && request.scrubber() != null
        && KEY.matcher(prefixOfThisLine().text()).find()) {
      // The masks would not see the keys above this value, nor the values before it.
      throw new JsonSyntaxException(
          DiscreetFaults.KEY_IN_PREFIX, null, line.error("").location(), false);
    }
    return documents.decode(line);
  }

  void addGood(List<List<JsonValue>> rows) {
    if (linesDone > 0) {
      linesDone--;
      return;
    }
    boolean followsAComma =
        prefixes != null && followsAnAwaited && prefixOfThisLine().text().strip().endsWith(",");
    List<List<JsonValue>> printed = prefixes == null ? rows : withPrefix(rows);
    decideOnHeld(followsAComma);
    Location at = start;
    if (at != null && (followsAComma || at.column() - 1 > openIndent)) {
      onBadLine.accept(nested(at));
      followsAnAwaited = true;
      // No comma has followed, so a further value is a record, unless a bracket comes after it.
      openIndent = NONE;
      awaitsAValue = true;
      return;
    }
    addStray();
    followsAnAwaited = awaitsAValue;
    if (at == null || !awaitsAValue) {
      onRecord.accept(printed);
    } else if (prefixes != null && request.scrubber() != null) {
      // Without indentation to go by, this may well be the value of a key that is to be masked.
      onBadLine.accept(nested(at));
    } else {
      held = new Good(printed, at);
    }
    awaitsAValue = false;
  }

  private void addStray() {
    if (openIndent != NONE && ++strayLines > MOST_STRAY_LINES) {
      openIndent = NONE;
    }
  }

  private PrefixedInput.Prefix prefixOfThisLine() {
    return Objects.requireNonNull(Objects.requireNonNull(prefixes).from(nextLine));
  }

  private List<List<JsonValue>> withPrefix(List<List<JsonValue>> rows) {
    PrefixedInput.Prefix prefix = prefixOfThisLine();
    nextLine = prefix.line() + 1;
    if (!request.printsPrefixes() || rows.isEmpty()) {
      return rows;
    }
    Scrubber scrubber = request.scrubber();
    String text = scrubber == null ? prefix.text() : scrubber.scrubPrefix(prefix.text());
    return List.of(List.of(new JsonString(text + rows.get(0).get(0).asString())));
  }

  private void addBad(JsonException fault, byte[] bytes) {
    if (linesDone > 0) {
      linesDone--;
      return;
    }
    String text = new String(bytes, UTF_8).replace("\uFEFF", "");
    if (prefixes != null) {
      addBad(fault, text, prefixes.from(fault.line()));
      return;
    }
    String line = text.strip();
    if (!LineLayout.isComment(line)) {
      follow(line, LineLayout.followsAValue(line));
      int indent = text.indexOf(line);
      if (indent <= openIndent) {
        boolean opens =
            awaitsAValue
                && (LineLayout.beginsJson(line) || line.endsWith("{") || line.endsWith("["));
        if (opens || LineLayout.followsAValue(line)) {
          openIndent = opens ? indent : NONE;
          strayLines = 0;
        } else {
          addStray();
        }
      } else {
        strayLines = 0;
      }
    }
    onBadLine.accept(fault);
  }

  /** Prefixes differ in length, so indentation tells nothing here. */
  private void addBad(JsonException fault, String text, PrefixedInput.@Nullable Prefix prefix) {
    nextLine = fault.line() + 1;
    if (prefix == null || prefix.line() != fault.line()) {
      // A line that is too long can be refused before its prefix has ended.
      follow("", false);
      onBadLine.accept(fault);
      return;
    }
    String line = (prefix.text() + (prefix.hasJson() ? text.stripLeading() : "")).strip();
    boolean wasAwaited = awaitsAValue;
    follow(line, held != null && closesABracket(line));
    // A sentence may end in a comma too.
    awaitsAValue &= wasAwaited || !line.endsWith(",") || line.contains("\"");
    onBadLine.accept(
        prefix.hasJson()
            ? fault
            : new JsonSyntaxException(
                "expected a '{' after the prefix, found the end of the line",
                request.skipBad() ? null : "--skip-bad passes over lines without JSON",
                new Location("", fault.offset(), fault.line(), fault.column(), ""),
                false));
  }

  /** Returns whether a line closes a bracket that it has not opened. */
  private static boolean closesABracket(String line) {
    String bare = STRING.matcher(line).replaceAll("");
    int depth = 0;
    for (int i = 0; i < bare.length() && depth >= 0; i++) {
      char c = bare.charAt(i);
      depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
    }
    return depth < 0;
  }

  /** Takes note of a bad line. */
  private void follow(String line, boolean followsAValue) {
    decideOnHeld(followsAValue);
    followsAnAwaited = false;
    awaitsAValue = LineLayout.awaitsAValue(line);
  }

  private void decideOnHeld(boolean isNested) {
    Good line = held;
    held = null;
    if (line != null && isNested) {
      onBadLine.accept(nested(line.start));
    } else if (line != null) {
      onRecord.accept(line.rows);
    }
  }

  private static JsonException nested(Location at) {
    return new JsonSyntaxException(DiscreetFaults.NESTED, null, at, false);
  }

  /** Takes a line that is still held for a record. */
  void finish() {
    decideOnHeld(false);
  }

  /** Returns whether the lines so far have no bearing on the next. */
  boolean isAtRest() {
    return !followsAnAwaited && !awaitsAValue && openIndent == NONE;
  }
}
