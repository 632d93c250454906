package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Json;
import dev.fieldscan.JsonFeeder;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonOptions;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells from its first megabyte whether an input is JSON Lines at all. If not, {@code --skip-bad}
 * would skip every line of it, and succeed.
 */
final class LineLayout {
  /** What an input is. */
  enum Verdict {
    /** Also if it is too early to say. */
    LINES,
    INDENTED,
    NOT_JSON
  }

  /** Fewer lines of one document may be a banner above JSON Lines. */
  private static final int MOST_CONTINUATIONS = 50;

  private static final Pattern AWAITS_A_VALUE =
      Pattern.compile("([{\\[,]|(^|\")\\s*:)\\s*(//.*|/\\*.*)?$");
  private static final Pattern COLON = Pattern.compile(":\\s*(//.*|/\\*.*)?$");
  private static final Pattern QUOTES_IN_BRACKETS = Pattern.compile("[{\\[][{\\[ ]*\"");
  private static final JsonScanner<Boolean> ANY_VALUE = reader -> true;

  private final Replay input;
  private final JsonOptions options;

  /** Reads the lines as documents that may take several. Null between two of them. */
  private @Nullable JsonFeeder document;

  /** How many lines have gone on with the latest document, and whether one was indented. */
  private int continuations;

  private boolean isIndented;
  private int longDocuments;
  private boolean awaitsAValue;

  /** Whether the last line was a whole value where one was awaited, and so may be a nested one. */
  private boolean mayBeNested;

  private boolean anyBadLine;
  private boolean anyJson;

  /** Ends the reading from the handler of bad lines. */
  private static final class Decided extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Verdict verdict;

    Decided(Verdict verdict) {
      super(null, null, false, false);
      this.verdict = verdict;
    }
  }

  LineLayout(Replay input, JsonOptions options) {
    this.input = input;
    this.options = options;
  }

  /** Reads no further than the first line that is plainly a record. */
  Verdict judge() {
    try {
      read(this::addGood, this::addBad);
    } catch (Decided decided) {
      return decided.verdict;
    }
    if (longDocuments > 0 || continuations > 1) {
      return Verdict.INDENTED;
    }
    return anyBadLine && !anyJson && !input.isLonger() ? Verdict.NOT_JSON : Verdict.LINES;
  }

  /**
   * Returns the fault of the first line if the input is not JSON, but for a stray line in ten. Is
   * for an input of which no line was of use.
   */
  Optional<JsonException> whyNotJson() {
    var tally =
        new Object() {
          int lines;
          int containers;
          @Nullable JsonException firstFault;

          void add(@Nullable JsonException fault, boolean isContainer) {
            firstFault = lines++ == 0 ? fault : firstFault;
            containers += isContainer ? 1 : 0;
          }
        };
    read(
        line -> tally.add(null, isContainer(line)),
        (fault, line) -> tally.add(fault, beginsContainer(fault, line.strip())));
    return Optional.ofNullable(10 * tally.containers < tally.lines ? tally.firstFault : null);
  }

  private void read(Consumer<String> onGood, BiConsumer<JsonException, String> onBad) {
    JsonScanner<String> text = reader -> reader.nextRaw().toString();
    try (Stream<String> good =
        text.linesKeepingBad(
            Json.view(input.start()).with(options),
            (fault, line) -> onBad.accept(fault, new String(line, UTF_8).replace("\uFEFF", "")))) {
      good.forEach(onGood);
    }
  }

  private void addGood(String line) {
    anyJson = true;
    boolean isAwaited = awaitsAValue;
    if (continuesDocument(line) && isIndented) {
      throw new Decided(Verdict.INDENTED);
    }
    // An empty container is on one line in indented output too.
    if (!isAwaited && !line.equals("[]") && !(line.equals("{}") && longDocuments > 0)) {
      throw new Decided(Verdict.LINES);
    }
    mayBeNested = isAwaited;
    awaitsAValue = false;
  }

  private void addBad(JsonException fault, String line) {
    String text = line.strip();
    anyBadLine = true;
    anyJson = anyJson || beginsContainer(fault, text);
    if (mayBeNested && followsAValue(text)) {
      throw new Decided(Verdict.INDENTED);
    }
    mayBeNested = false;
    // Before the first record a key without quotes counts too, as JavaScript writes it.
    awaitsAValue =
        awaitsAValue(text) || endsIn(COLON, text) || (awaitsAValue && text.startsWith("/"));
    if (continuesDocument(line)) {
      isIndented |= line.startsWith(" ") || line.startsWith("\t");
    }

    if (continuations > MOST_CONTINUATIONS || longDocuments > 1) {
      throw new Decided(Verdict.INDENTED);
    }
  }

  /** Returns whether a stripped line ends where an indented document would go on with a value. */
  static boolean awaitsAValue(String line) {
    return endsIn(AWAITS_A_VALUE, line);
  }

  private static boolean endsIn(Pattern ending, String line) {
    return ending.matcher(line.substring(Math.max(0, line.length() - 200))).find();
  }

  /** A nested value that has no comma after it is the last, so a bracket comes next. */
  static boolean followsAValue(String line) {
    return line.startsWith("]") || line.startsWith("}") || line.startsWith(",");
  }

  /**
   * Returns whether a stripped line starts with brackets and a string, as {@code [WARN]} does not.
   */
  static boolean beginsJson(String line) {
    return QUOTES_IN_BRACKETS.matcher(line).lookingAt();
  }

  static boolean isComment(String line) {
    return line.startsWith("//") || line.startsWith("/*");
  }

  /** Returns whether a bad line is an object or an array, or the start of one. */
  private boolean beginsContainer(JsonException fault, String text) {
    return fault instanceof JsonLimitException
        || beginsJson(text)
        || (isContainer(text) && feed(ANY_VALUE.feeder(utf8(), whole -> {}), text));
  }

  private static boolean isContainer(String line) {
    return line.startsWith("{") || line.startsWith("[");
  }

  /** Returns whether a line goes on with the unfinished value before it; else begins anew. */
  private boolean continuesDocument(String line) {
    if (document != null && feed(document, line)) {
      continuations++;
      longDocuments += document == null ? 1 : 0;
      return true;
    }
    continuations = 0;
    isIndented = false;
    document = ANY_VALUE.feeder(utf8(), whole -> document = null);
    if (!feed(document, line)) {
      document = null;
    }
    return false;
  }

  private JsonOptions utf8() {
    return options.withCharset(UTF_8);
  }

  private static boolean feed(JsonFeeder feeder, String line) {
    try {
      feeder.feed((line + "\n").getBytes(UTF_8));
      return true;
    } catch (JsonException e) {
      return false;
    }
  }
}
