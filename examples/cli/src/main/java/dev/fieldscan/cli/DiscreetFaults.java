package dev.fieldscan.cli;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.path.FieldPath;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words the faults of a run that scrubs. In damaged input any text may be part of a secret, so a
 * message is made of fixed words, positions, and keys that stand on the command line.
 */
final class DiscreetFaults {
  static final String NOT_JSON = "the string is not JSON, which --tolerant allows";
  static final String NESTED = "expected a record, found a part of an indented or split document";
  static final String KEY_IN_PREFIX =
      "the prefix holds a key in quotes, which the masks cannot reach";
  static final String TOO_DEEP =
      "out of stack; in a pattern, repeat a class such as [ab]* and not a group such as (a|b)*";

  /** The start of a reason, as far as it has nothing from the input. */
  private static final Pattern EXPECTED =
      Pattern.compile("expected .*?(?=, found )(, found (an object|an array|a string|a number))?");

  private final Set<String> typedKeys;

  DiscreetFaults(Stream<FieldPath> typed) {
    typedKeys = typed.flatMap(PathOverlap::keysOf).collect(Collectors.toUnmodifiableSet());
  }

  String message(JsonException e) {
    return at(e)
        + reason(e)
        + (e.line() > 0 ? " (line " + e.line() + ", column " + e.column() + ")" : "");
  }

  /** Returns a fault's path up to the first key that was not typed, as the start of a message. */
  String at(JsonException e) {
    FieldPath place = Messages.placeOf(e).orElse(FieldPath.of());
    int shown = 0;
    while (shown < place.getNameCount()
        && PathOverlap.keysOf(place.getName(shown)).allMatch(typedKeys::contains)) {
      shown++;
    }
    return shown == 0 ? "" : place.subpath(0, shown) + ": ";
  }

  private static String reason(JsonException e) {
    if (e.getCause() instanceof JsonException inString) {
      return "in the string: " + reason(inString);
    }
    String reason = e.reason();
    Matcher expected = EXPECTED.matcher(reason);
    if (reason.endsWith(NOT_JSON) || List.of(TOO_DEEP, NESTED, KEY_IN_PREFIX).contains(reason)) {
      return reason;
    } else if (e instanceof JsonSyntaxException syntax && syntax.isIncomplete()) {
      return "the JSON is cut off";
    } else if (expected.lookingAt()) {
      return expected.group();
    } else if (e instanceof JsonSyntaxException) {
      return "the JSON is malformed";
    } else if (e instanceof JsonLimitException) {
      return "a value is too long or too deep";
    } else if (e instanceof DuplicateFieldException) {
      return "a key is repeated";
    }
    return e instanceof MissingFieldException ? "a field is missing" : "a value does not fit";
  }
}
