package dev.fieldscan.internal.stream;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.SyntaxErrors;

/** Errors for a line which suggests that the input is not JSON Lines, but one large document. */
final class LineErrors {
  private static final String ONE_ARRAY =
      "if the input is one array, read it with each(view, \"[*]\")";

  private LineErrors() {}

  static JsonLimitException tooLong(Cursor c) {
    return new JsonLimitException(
        "the line is longer than " + c.options.maxValueBytes() + " bytes",
        "JsonOptions.withMaxValueBytes raises the limit; " + SyntaxErrors.OTHER_LAYOUT,
        c.locate(c.pos));
  }

  /**
   * Adds advice to use {@code each} if the line is an array, such as {@code [{"a": 1}, {"a": 2}]},
   * and the scanner wanted something else. A line that only begins like an array, as a timestamp in
   * brackets does, gets a syntax error. Returns any other error as it is.
   */
  static JsonException advised(Cursor c, JsonException e) {
    JsonException foreign = e instanceof FieldException ? SyntaxErrors.foreignStart(c) : null;
    if (foreign != null) {
      return foreign;
    }
    boolean refusedArray =
        e instanceof IncompatibleFieldException field
            && field.all().size() == 1
            && e.path().isEmpty()
            && e.getCause() == null
            && c.locator().refusedRootArray;
    return refusedArray
        ? new IncompatibleFieldException(e.reason(), ONE_ARRAY, e.location(), null)
        : e;
  }
}
