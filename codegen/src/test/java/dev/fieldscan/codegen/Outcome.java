package dev.fieldscan.codegen;

import static java.util.stream.Collectors.joining;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonSource;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a scan gave, as text that shows arrays by their contents and errors by kind and path. */
final class Outcome {
  private Outcome() {}

  /** For example {@code Point(1, 2)} or {@code Missing[x, y]}. */
  static String brief(JsonScanner<?> scanner, JsonSource input) {
    return of(scanner, input, Outcome::kindAndPaths);
  }

  /** Adds each error's message, which holds its position. */
  static String full(JsonScanner<?> scanner, JsonSource input) {
    return of(scanner, input, e -> kindAndPaths(e) + " " + e.getMessage());
  }

  private static String of(
      JsonScanner<?> scanner, JsonSource input, Function<JsonException, String> error) {
    try {
      return show(scanner.scan(input));
    } catch (FieldException e) {
      return e.all().stream().map(error).collect(joining(" + "));
    } catch (JsonException e) {
      return error.apply(e);
    }
  }

  private static String kindAndPaths(JsonException e) {
    return e.getClass().getSimpleName().replaceAll("^Json|(Field)?Exception$", "")
        + (e instanceof MissingFieldException missing ? missing.paths() : List.of(e.path()));
  }

  private static String show(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(present -> "Optional[" + show(present) + "]").orElse("Optional.empty");
    }
    if (value instanceof Collection<?> values) {
      return values.stream().map(Outcome::show).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + "=" + show(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    if (value != null && value.getClass().isArray()) {
      return show(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
    }
    if (value instanceof Record && !value.getClass().getPackageName().endsWith(".tree")) {
      return Arrays.stream(value.getClass().getRecordComponents())
          .map(component -> show(read(component, value)))
          .collect(joining(", ", value.getClass().getSimpleName() + "(", ")"));
    }
    return String.valueOf(value);
  }

  private static Object read(RecordComponent component, Object from) {
    try {
      component.getAccessor().setAccessible(true);
      return component.getAccessor().invoke(from);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
