package dev.fieldscan.writer;

import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;

/**
 * Checks JSON text that the caller supplies against the reader's grammar, before any of it is
 * written.
 */
final class Spelling {
  private Spelling() {}

  static boolean isNumber(String text) {
    int state = Numbers.START;
    for (int i = 0; i < text.length() && state != Numbers.OVER; i++) {
      state = Numbers.step(state, text.charAt(i));
    }
    return Numbers.isWhole(state);
  }

  /** Returns the one strict value that a view holds, as UTF-8, or throws the reader's error. */
  static byte[] strictValue(JsonView json) {
    JsonView strict = json.with(strictForm(json.options()));
    return Scans.run(strict, JsonReader::nextRaw).toByteArray();
  }

  /** Keeps the limits and the charset, and drops trust and extensions. */
  private static JsonOptions strictForm(JsonOptions options) {
    if (!options.trusted()) {
      return options.withExtensions();
    }
    JsonOptions strict =
        JsonOptions.STRICT
            .withMaxDepth(options.maxDepth())
            .withMaxValueBytes(options.maxValueBytes());
    return options.charset().map(strict::withCharset).orElse(strict);
  }
}
