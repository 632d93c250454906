package dev.fieldscan;

import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.testing.EveryInput.agreed;

import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Scans on every kind of input. In a document, an apostrophe stands for a double quote. */
final class Scans {
  private Scans() {}

  static <T> T get(String json, CharSequence path, Decoder<T> decoder) {
    return get(json, STRICT, path, decoder);
  }

  static <T> T get(String json, JsonOptions options, CharSequence path, Decoder<T> decoder) {
    return agreed(json, view -> Json.get(view.with(options), path, decoder));
  }

  /** Returns the printed values of the fields. */
  static String compiled(String json, Field<?>... fields) {
    return compiled(json, STRICT, fields);
  }

  static String compiled(String json, JsonOptions options, Field<?>... fields) {
    JsonScanner<String> scanner =
        Json.compile(fields).map(row -> Stream.of(fields).map(row::get).toList().toString());
    return agreed(json, view -> scanner.scan(view.with(options)));
  }

  /** Returns what the callbacks of a scan logged. */
  static String logged(String json, BiConsumer<JsonView, List<Object>> scan) {
    return agreed(
        json,
        view -> {
          List<Object> log = new ArrayList<>();
          scan.accept(view, log);
          return log.toString();
        });
  }
}
