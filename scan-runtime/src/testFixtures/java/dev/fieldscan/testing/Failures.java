package dev.fieldscan.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonException;
import org.junit.jupiter.api.function.Executable;

/** Puts an error in a few words, so that a test can state what it expects on one line. */
public final class Failures {
  private Failures() {}

  /** Returns the error that the action must throw. */
  public static JsonException thrown(Executable action) {
    return assertThrows(JsonException.class, action);
  }

  /** Returns the kind and path of the error that the action must throw: {@code Missing a.b}. */
  public static String failure(Executable action) {
    JsonException e = thrown(action);
    return (kind(e) + " " + e.path()).strip();
  }

  /** Returns the kind, path, line and column: {@code Incompatible a.b 2:7}. */
  public static String placed(Executable action) {
    return placed(thrown(action));
  }

  /** Returns the kind, path, line and column: {@code Incompatible a.b 2:7}. */
  public static String placed(JsonException e) {
    return (kind(e) + " " + e.path()).strip() + " " + e.line() + ":" + e.column();
  }

  /** Returns Syntax, Limit, Missing, Incompatible or Duplicate. */
  public static String kind(JsonException e) {
    return e.getClass()
        .getSimpleName()
        .replace("Json", "")
        .replace("Field", "")
        .replace("Exception", "");
  }
}
