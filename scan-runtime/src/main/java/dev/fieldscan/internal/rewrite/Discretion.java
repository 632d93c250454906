package dev.fieldscan.internal.rewrite;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.Location;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.reader.JsonReader;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps the input out of a rewrite's errors, which are logged where its secrets must not be. */
final class Discretion {
  /** How a syntax error names the character at fault. */
  private static final Pattern CHARACTER =
      Pattern.compile("found (?:'.'|a single quote|[a-z -]*\\(?U\\+\\p{XDigit}+\\)?)");

  private Discretion() {}

  /**
   * Runs a condition or an action of the user's. What it throws becomes the current value's error.
   */
  static boolean ask(JsonReader reader, BooleanSupplier usersCode) {
    try {
      return usersCode.getAsBoolean();
    } catch (RuntimeException e) {
      throw ValueReader.rejected(reader, e);
    }
  }

  /** Returns an error without an excerpt, and without any character of the input. */
  static JsonException quiet(JsonException e) {
    return copy(
        e,
        CHARACTER.matcher(e.reason()).replaceAll("found another character"),
        e.advice(),
        e.location(),
        e.path());
  }

  /**
   * Returns an error from inside the current value of a level as one about that value, so that it
   * names no key inside.
   *
   * @param isElsewhere whether it is placed in another text, such as JSON in a string
   */
  static JsonException about(Cursor c, int level, JsonException e, boolean isElsewhere) {
    Location value = c.locator().locate(c, level, c.valueStartAt(level));
    if (!isElsewhere
        && e.path().equals(value.path())
        && e.getCause() == null
        && e.getSuppressed().length == 0
        && !(e instanceof MissingFieldException)
        && !e.reason().contains(": ")) {
      return e;
    }
    boolean isSyntax = e instanceof JsonSyntaxException;
    // A reason that quotes other errors names their paths after a colon, and advice may name keys.
    String reason = e.reason().replaceFirst("(?s)(: |(?<=inside this string), ).*", "");
    String advice =
        isSyntax
                || e instanceof JsonLimitException
                || (e.path().equals(value.path()) && !(e instanceof MissingFieldException))
            ? e.advice()
            : null;
    JsonException own =
        isElsewhere && isSyntax
            ? new IncompatibleFieldException(
                "expected a string that holds JSON, found another string",
                "ifScalar can rule such strings out",
                value,
                null)
            : copy(e, reason, advice, isElsewhere ? value : e.location(), value.path());
    c.locator().origins.addOwn(own.location());
    return own;
  }

  private static JsonException copy(
      JsonException e, String reason, @Nullable String advice, Location at, String path) {
    var location = new Location(path, at.offset(), at.line(), at.column(), "");
    JsonException copy;
    if (e instanceof JsonSyntaxException syntax) {
      copy = new JsonSyntaxException(reason, advice, location, syntax.isIncomplete());
    } else if (e instanceof JsonLimitException) {
      copy = new JsonLimitException(reason, Objects.requireNonNull(advice), location);
    } else if (e instanceof DuplicateFieldException) {
      copy = new DuplicateFieldException(reason, advice, location);
    } else if (e instanceof MissingFieldException) {
      copy = new MissingFieldException(reason, advice, location, List.of(path));
    } else {
      // The causes that the library makes may quote the value.
      boolean isUsers = !reason.startsWith("expected ") && !(e.getCause() instanceof JsonException);
      copy =
          new IncompatibleFieldException(reason, advice, location, isUsers ? e.getCause() : null);
    }
    copy.setStackTrace(e.getStackTrace());
    return copy;
  }
}
