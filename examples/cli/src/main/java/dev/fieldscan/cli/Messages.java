package dev.fieldscan.cli;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.path.FieldPath;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Words faults for the command's user, who has options where the library's user has methods. It
 * knows the library's advice by pieces of its text, each of which {@code RewordingTest} provokes.
 */
final class Messages {
  /** Where the library's advice holds {@code mark}, this is said in its place. */
  record Rewording(String mark, String advice) {}

  private static final String TOLERANCE = "with --tolerant, an -o column is null there";

  private static final String NO_ROWS = "with --tolerant, such a document has no rows";

  private static final String FOUND_ARRAY = "expected an object, found an array";
  private static final String INTO_ARRAY =
      "a path enters an array by [0] for one element, or by [*] for all";
  private static final String NO_LENGTH =
      "a path has no length: print the elements with --each and count the rows, or test for a third with --has 'PATH[2]'";
  private static final Pattern LENGTH = Pattern.compile("length|#|(length|len|size|count)\\(\\)");
  private static final Pattern LENGTH_OF = Pattern.compile(".+\\| *length|(length|len)\\(.+\\)");

  static final List<Rewording> REWORDINGS =
      List.of(
          new Rewording(
              "such as windows-1252",
              "if the input is in another encoding, name it: --charset windows-1252"),
          new Rewording(
              "withCharset", "if the input is in another encoding, name that with --charset"),
          new Rewording("COMMENTS", "comments are not JSON; --lenient allows them"),
          new Rewording("TRAILING_COMMAS", "a trailing comma is not JSON; --lenient allows it"),
          new Rewording("NON_FINITE", "NaN and Infinity are not JSON; --lenient allows them"),
          new Rewording("closing quote", "it has to be escaped, or a closing quote is missing"),
          new Rewording("CONTROL_CHARACTERS", "it has to be escaped; --lenient allows it as it is"),
          new Rewording("withDuplicates", "--lenient allows that"),
          new Rewording(
              "a number in quotes", "it is a number in quotes; read it as :string or with no type"),
          new Rewording("JSON in quotes", "if the string holds JSON, name it with --embedded"),
          new Rewording("orEmbedded", "it is in quotes; read it as :string or with no type"),
          new Rewording("@Tolerant", TOLERANCE),
          new Rewording("NUMBER_TEXT", "read it as :double or with no type"),
          new Rewording(
              "by * for all", "a path enters an object by a key, or by * for all its members"),
          new Rewording("two shapes", "end the path there to read the value in any shape"),
          new Rewording("Decoders.TREE", "name one of its keys, or read it with no type"),
          new Rewording("Decoders.oneOf", "it is one value: read it without the [..] step"),
          new Rewording("GZIP", "this looks like gzip data; unpack it first with gunzip"),
          new Rewording(
              "remove the text before",
              "if a log line has text that is not JSON before its {, --prefixed passes over that"),
          new Rewording(
              "the command's --events",
              "this looks like server-sent events; read them with --events"),
          new Rewording("line is cut off", "it is cut off, or is indented over several lines"),
          new Rewording("sequence", "if the input is not JSON Lines, drop --skip-bad"),
          new Rewording("withMaxValueBytes", "ask for a part of it, or use --each"));

  /** The marks of advice that suggests another layout than JSON Lines. */
  private static final Set<String> OF_LAYOUT = Set.of("line is cut off", "sequence");

  /** A call, an annotation, a member of a class, a name in camel case or a constant. */
  private static final Pattern JAVA =
      Pattern.compile("\\w\\(|@[A-Z]|[A-Z]\\w+\\.\\w|[a-z][A-Z]|[A-Z]_[A-Z]|LENIENT|\\bJava\\b");

  private Messages() {}

  /** Returns advice that has no rewording as it is, or nothing if it speaks of Java. */
  static String unlessJava(String advice) {
    return JAVA.matcher(advice).find() ? "" : advice;
  }

  /** Returns the message and, below it, the excerpt, unless that may show what was to be hidden. */
  static String fault(JsonException e, Request request) {
    boolean shows = request.scrubber() == null && e.excerpt().strip().length() > 1;
    return message(e, request) + (shows ? "\n" + e.excerpt() : "");
  }

  static String badLine(JsonException e, Request request) {
    return "line " + e.line() + ": " + message(e, request);
  }

  static String of(IOException e) {
    return "cannot be read: " + Objects.requireNonNullElse(e.getMessage(), "no reason is given");
  }

  private static String message(JsonException e, Request request) {
    Scrubber scrubber = request.scrubber();
    if (scrubber != null) {
      String advice = advice(e, request, false);
      return scrubber.faults().message(e) + (advice.isEmpty() ? "" : "; " + advice);
    }
    String message = String.valueOf(e.getMessage());
    String original = e.advice();
    if (original != null && message.endsWith("; " + original)) {
      message = message.substring(0, message.length() - original.length() - "; ".length());
    }
    String advice = advice(e, request, true);
    return advice.isEmpty() ? message : message + "; " + advice;
  }

  /** Returns the library's refusal of a path, without what only a Java program can do. */
  static String badPath(String refusal) {
    return refusal
        .replaceAll(
            "; FieldPath.jsonPath reads JSONPath|, or read JSONPath with FieldPath.jsonPath", "")
        .replace(" and test them in Java", " and test them with --where");
  }

  /** Returns what the library says of the key that may have been meant. */
  private static Optional<String> nearKey(JsonException e) {
    if (e.getCause() instanceof JsonException inString) {
      return nearKey(inString);
    }
    String advice = Objects.requireNonNullElse(e.advice(), "");
    if (advice.contains("FieldPath.pointer")) {
      return Optional.of("a path is not a JSON Pointer: write a.b[0] for /a/b/0");
    }
    int start = advice.indexOf("the object has ");
    return start < 0
        ? Optional.empty()
        : Optional.of(advice.substring(start).replaceAll(": use that path, or .*", ""));
  }

  private static String adviceOnMissing(JsonException e, Table table) {
    var advice = new StringJoiner("; ");
    String original = Objects.requireNonNullElse(e.advice(), "");
    if (original.startsWith("also missing")) {
      advice.add(original.replaceAll("; the (object has|path looks) .*", ""));
    }
    nearKey(e).ifPresent(advice::add);
    boolean isEach =
        table.each().length() > 0
            && placeOf(e)
                .filter(place -> !PathOverlap.restsBelow(table.each(), place).isEmpty())
                .isPresent()
            && e.path().endsWith(lastStepOf(table.each()).toString());
    return advice
        .add(isEach ? NO_ROWS : "a column that may be absent takes -o in place of -f")
        .toString();
  }

  private static Optional<String> adviceOnRowOfArray(JsonException e, FieldPath each) {
    return e.reason().equals(FOUND_ARRAY) && e.path().contentEquals(each)
        ? Optional.of("for a row from each element, use --each '" + each + "[*]'")
        : Optional.empty();
  }

  private static String adviceOnArray(String original) {
    return original.contains("@Tolerant")
        ? INTO_ARRAY + "; if [] stands for no value: " + TOLERANCE
        : INTO_ARRAY;
  }

  /** Returns why a path that no row had may be wrong, from the fault of requiring it in one. */
  static Optional<String> adviceOnUnseen(JsonException e, FieldPath each, FieldPath path) {
    if (e.getCause() instanceof JsonException inString) {
      return adviceOnUnseen(inString, each, path);
    } else if (asksForLength(e, path)) {
      return Optional.of(NO_LENGTH);
    }
    return adviceOnRowOfArray(e, each)
        .or(() -> e.reason().equals(FOUND_ARRAY) ? Optional.of(INTO_ARRAY) : nearKey(e));
  }

  /** Returns whether a fault comes of a path such as {@code xs.length} or {@code xs | length}. */
  private static boolean asksForLength(JsonException e, FieldPath path) {
    String key = lastStepOf(path).asKey().orElse("");
    if (e instanceof MissingFieldException) {
      return LENGTH_OF.matcher(key).matches() && e.path().endsWith(lastStepOf(path).toString());
    }
    boolean hasLength =
        e.reason().equals(FOUND_ARRAY)
            || (e.reason().equals("expected an object, found a string")
                && !String.valueOf(e.advice()).contains("JSON in quotes"));
    if (!hasLength || path.getNameCount() < 2 || !LENGTH.matcher(key).matches()) {
      return false;
    }
    FieldPath measured = path.getName(path.getNameCount() - 2);
    return PathOverlap.restsBelow(measured, lastStepOf(placeOf(e).orElse(FieldPath.of())))
        .contains(FieldPath.of());
  }

  private static boolean asksForLength(JsonException e, Table table) {
    Cells cells = table.cells();
    return asksForLength(e, table.each())
        || (cells != null
            && cells.columns().stream().anyMatch(column -> asksForLength(e, column.path())));
  }

  private static FieldPath lastStepOf(FieldPath path) {
    return path.isEmpty() ? path : path.getName(path.getNameCount() - 1);
  }

  /** Returns the path of a fault, unless it was too long to be kept whole. */
  static Optional<FieldPath> placeOf(JsonException e) {
    try {
      return Optional.of(FieldPath.parse(e.path()));
    } catch (IllegalArgumentException shortened) {
      return Optional.empty();
    }
  }

  private static String advice(JsonException e, Request request, boolean mayQuote) {
    Table table = request.table();
    String original = Objects.requireNonNullElse(e.advice(), "");
    if (asksForLength(e, table)) {
      return NO_LENGTH;
    } else if (e instanceof MissingFieldException && !mayQuote) {
      return NO_ROWS;
    } else if (e instanceof MissingFieldException) {
      return e.path().matches(".*:\\w+")
          ? "if that was meant as a type, the types are " + CellType.NAMES
          : adviceOnMissing(e, table);
    }
    if (e.getCause() instanceof JsonException inString) {
      return inString instanceof JsonSyntaxException
          ? "with --tolerant, a string that is not JSON is passed over, unless -f needs it"
          : advice(inString, request, mayQuote);
    }
    Optional<String> ofRow = adviceOnRowOfArray(e, table.each());
    if (ofRow.isPresent()) {
      return ofRow.get();
    }
    if (original.startsWith("a path enters an array")) {
      return adviceOnArray(original);
    }
    for (Rewording rewording : REWORDINGS) {
      if (original.contains(rewording.mark())) {
        // Events and prefixed lines have one layout, and are held whole in any case.
        boolean misleads = OF_LAYOUT.contains(rewording.mark()) || e instanceof JsonLimitException;
        return (request.events() || request.prefixed()) && misleads ? "" : rewording.advice();
      }
    }
    // The other limits have no option here.
    return e instanceof JsonLimitException || !mayQuote ? "" : unlessJava(original);
  }
}
