package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Json;
import dev.fieldscan.JsonFeeder;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells from its first lines whether an input is JSON Lines, which {@code --skip-bad} has to know:
 * it would skip most of an indented document, and print a nested object as if that were a row. It
 * reads no further than the first line that is plainly a record.
 */
final class LineLayout {
  /** What an input is. */
  enum Verdict {
    LINES,
    INDENTED,
    NOT_JSON,
    /** Its start holds no JSON, but it goes on. */
    DOUBTFUL
  }

  /** A line that is cut off can take one more for its rest, but two in a row lack a comma. */
  private static final int FEWEST_CONTINUATIONS = 2;

  private static final int FEWEST_WITHOUT_INDENT = 8;

  private final Replay input;
  private final JsonOptions options;

  /** Reads the lines as documents that may take several. Null between two of them. */
  private @Nullable JsonFeeder document;

  private int continuations;
  private int indentedBadLines;
  private boolean anyIndented;
  private boolean afterLoneBracket;
  private boolean sawDocument;
  private boolean sawJson;
  private int lines;
  private @Nullable JsonException firstFault;

  /** Ends the reading. */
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

  Verdict judge() {
    JsonScanner<String> goodLine =
        reader -> (reader.error("").excerpt().matches("(?s)\\s.*") ? " " : "") + reader.nextRaw();
    try (Stream<String> good =
        goodLine.linesKeepingBad(Json.view(input.start()).with(options), this::addBad)) {
      good.forEach(line -> add(line, true));
    } catch (Decided decided) {
      return decided.verdict;
    }
    if (sawDocument || continuations >= FEWEST_CONTINUATIONS) {
      return Verdict.INDENTED;
    }
    return sawJson || lines == 0
        ? Verdict.LINES
        : input.isLonger() ? Verdict.DOUBTFUL : Verdict.NOT_JSON;
  }

  /** Returns what is wrong with the first line, if it is bad. */
  @Nullable JsonException firstFault() {
    return firstFault;
  }

  private void addBad(JsonException fault, byte[] bytes) {
    firstFault = firstFault != null ? firstFault : fault;
    String line = new String(bytes, UTF_8).replace("\uFEFF", "");
    String start = line.strip();
    boolean isCutOff = fault instanceof JsonSyntaxException syntax && syntax.isIncomplete();
    boolean isContainer = start.startsWith("{") || start.startsWith("[");
    sawJson |=
        fault instanceof JsonLimitException || start.startsWith("{\"") || (isCutOff && isContainer);
    add(line, false);
  }

  private void add(String line, boolean isJson) {
    boolean isIndented = line.startsWith(" ") || line.startsWith("\t");
    sawJson |= isJson;
    if (lines++ == 0 && isJson) {
      throw new Decided(Verdict.LINES);
    }
    boolean followsBracket = afterLoneBracket;
    afterLoneBracket = document == null && (line.equals("{") || line.equals("["));
    if (continuesDocument(line)) {
      continuations++;
      anyIndented |= isIndented;
      sawDocument |= document == null;
      if (continuations >= (anyIndented ? FEWEST_CONTINUATIONS : FEWEST_WITHOUT_INDENT)) {
        throw new Decided(Verdict.INDENTED);
      }
    } else if (isIndented && (isJson ? indentedBadLines >= FEWEST_CONTINUATIONS : followsBracket)) {
      // A document that is damaged, or has lost its start.
      throw new Decided(Verdict.INDENTED);
    } else if (isJson && (line.endsWith("}") || line.endsWith("]"))) {
      throw new Decided(Verdict.LINES);
    }
    indentedBadLines += isIndented && !isJson ? 1 : 0;
  }

  /**
   * Returns whether a line is a valid continuation of the unfinished value before it; else begins
   * anew.
   */
  private boolean continuesDocument(String line) {
    if (document != null && feed(document, line)) {
      return true;
    }
    continuations = 0;
    anyIndented = false;
    JsonScanner<Boolean> anyValue = reader -> true;
    document = anyValue.feeder(options.withCharset(UTF_8), whole -> document = null);
    feed(document, line);
    return false;
  }

  private boolean feed(JsonFeeder feeder, String line) {
    try {
      feeder.feed((line + "\n").getBytes(UTF_8));
      return true;
    } catch (JsonException e) {
      document = null;
      return false;
    }
  }
}
