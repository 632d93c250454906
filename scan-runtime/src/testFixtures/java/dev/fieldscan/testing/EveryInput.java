package dev.fieldscan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs one action on every {@link InputKind} and demands one outcome: equal values, or errors with
 * the same class, message and position. That outcome is then returned or thrown.
 *
 * <p>In a document given as a String, an apostrophe stands for a double quote.
 */
public final class EveryInput {
  private EveryInput() {}

  /** Turns apostrophes into double quotes. */
  public static String quoted(String json) {
    return json.replace('\'', '"');
  }

  /** Runs a script on a reader of each kind of input. */
  public static void read(String json, Consumer<JsonReader> script) {
    read(json, JsonOptions.STRICT, script);
  }

  /** Runs a script on a reader of each kind of input. */
  public static void read(String json, JsonOptions options, Consumer<JsonReader> script) {
    agreed(
        json,
        view -> {
          try (JsonReader reader = view.with(options).reader()) {
            script.accept(reader);
            return null;
          }
        });
  }

  /** Returns or throws what the action does on each kind of input. */
  public static <T> T agreed(String json, Function<JsonView, T> action) {
    return agreed(quoted(json).getBytes(UTF_8), action);
  }

  /** Returns or throws what the action does on each kind that can carry the bytes. */
  public static <T> T agreed(byte[] json, Function<JsonView, T> action) {
    return agreed(InputKind.carrying(json), json, action);
  }

  /** Returns or throws what the action does on each of the given kinds. */
  public static <T> T agreed(List<InputKind> kinds, byte[] json, Function<JsonView, T> action) {
    Outcome<T> first = null;
    for (InputKind kind : kinds) {
      Outcome<T> outcome = run(kind, json, action);
      if (first == null) {
        first = outcome;
      } else {
        assertEquals(
            first.describe(kind.isUtf8()),
            outcome.describe(kind.isUtf8()),
            () -> kind + " differs from " + kinds.get(0));
      }
    }
    if (first.error != null) {
      throw first.error;
    }
    return first.value;
  }

  private static <T> Outcome<T> run(InputKind kind, byte[] json, Function<JsonView, T> action) {
    try {
      return new Outcome<>(action.apply(kind.view(json)), null);
    } catch (RuntimeException e) {
      return new Outcome<>(null, e);
    } catch (AssertionError e) {
      throw new AssertionError("on " + kind + ": " + e.getMessage(), e);
    }
  }

  private record Outcome<T>(T value, RuntimeException error) {
    /** A near key is named only while its object is in the window. */
    private static String withoutNearKey(Object error) {
      return error.toString().replaceAll("; the object has .*?(?=; and \\d+ more error|$)", "");
    }

    Object describe(boolean withOffset) {
      if (error instanceof JsonException e) {
        List<?> all = e instanceof FieldException f ? f.all() : List.of();
        return List.of(
            withoutNearKey(e),
            e.path(),
            e.line(),
            e.column(),
            withOffset ? e.offset() : 0,
            all.stream().map(Outcome::withoutNearKey).toList());
      }
      return error == null ? Arrays.deepToString(new Object[] {value}) : error.toString();
    }
  }
}
