package dev.fieldscan.reader;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;

/** Words the faults of a line, many of which mean that the input is not JSON Lines at all. */
final class LineErrors {
  private static final String END_OF_INPUT = "the end of the input";
  private static final String ONE_ARRAY =
      "if the input is one array, read it with each(view, \"[*]\")";
  private static final String OTHER_LAYOUT =
      "if the input is not JSON Lines, read its values with sequence, or its array with each";

  private LineErrors() {}

  static JsonLimitException tooLong(Cursor c) {
    return new JsonLimitException(
        "the line is longer than " + c.options.maxValueBytes() + " bytes",
        "JsonOptions.withMaxValueBytes raises the limit; " + OTHER_LAYOUT,
        c.locate(c.pos));
  }

  /** The cursor took the line for all of its input. */
  static JsonException reworded(JsonException e) {
    if (e instanceof JsonSyntaxException syntax && e.reason().contains(END_OF_INPUT)) {
      return new JsonSyntaxException(
          e.reason().replace(END_OF_INPUT, "the end of the line"),
          adviceOn(syntax),
          e.location(),
          syntax.isIncomplete());
    }
    if (e instanceof IncompatibleFieldException field
        && field.all().size() == 1
        && e.path().isEmpty()
        && e.getCause() == null
        && e.reason().endsWith("found an array")) {
      return new IncompatibleFieldException(e.reason(), ONE_ARRAY, e.location(), null);
    }
    return e;
  }

  private static String adviceOn(JsonSyntaxException e) {
    if (e.isIncomplete()) {
      return "the line is cut off; " + OTHER_LAYOUT;
    }
    String advice = e.advice();
    return advice == null || advice.equals(SyntaxErrors.MORE_THAN_ONE) ? OTHER_LAYOUT : advice;
  }
}
