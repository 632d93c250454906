package dev.fieldscan.cli;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.MissingFieldException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Words faults for the command's user, who has options where the library's user has methods. */
final class Messages {
  /** Where the library's advice holds {@code mark}, this is said in its place. */
  private record Rewording(String mark, String advice) {}

  private static final List<Rewording> REWORDINGS =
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
          new Rewording("orEmbedded", ""),
          new Rewording("@Tolerant", ""),
          new Rewording("GZIP", "this looks like gzip data; unpack it first with gunzip"),
          new Rewording("line is cut off", "it is cut off, or the input is not JSON Lines"),
          new Rewording("sequence", "if the input is not JSON Lines, drop --skip-bad"),
          new Rewording("withMaxValueBytes", "ask for a part of it, or use --each"));

  private Messages() {}

  /** Returns the message and, below it, the excerpt. */
  static String fault(JsonException e, Table table) {
    String excerpt = e.excerpt().strip().length() > 1 ? "\n" + e.excerpt() : "";
    return message(e, table) + excerpt;
  }

  static String badLine(JsonException e, Table table) {
    return "line " + e.line() + ": " + message(e, table);
  }

  static String of(IOException e) {
    return "cannot be read: " + Objects.requireNonNullElse(e.getMessage(), "no reason is given");
  }

  private static String message(JsonException e, Table table) {
    String message = String.valueOf(e.getMessage());
    String original = e.advice();
    if (original != null && message.endsWith("; " + original)) {
      message = message.substring(0, message.length() - original.length() - "; ".length());
    }
    String advice = advice(e, table);
    return advice.isEmpty() ? message : message + "; " + advice;
  }

  private static String advice(JsonException e, Table table) {
    String original = Objects.requireNonNullElse(e.advice(), "");
    if (e instanceof MissingFieldException) {
      boolean mayBeAType = e.path().matches(".*:\\w+");
      return mayBeAType
          ? "if that was meant as a type, the types are " + CellType.NAMES
          : original.replaceAll(": use that path, or .*", "");
    }
    if (e instanceof IncompatibleFieldException
        && e.reason().equals("expected an object, found an array")
        && e.path().contentEquals(table.each())) {
      return "for a row from each element, use --each '" + table.each() + "[*]'";
    }
    for (Rewording rewording : REWORDINGS) {
      if (original.contains(rewording.mark())) {
        return rewording.advice();
      }
    }
    // The other limits have no option here, and each has no use where the value is not a row.
    return e instanceof JsonLimitException || original.contains("each(") ? "" : original;
  }
}
