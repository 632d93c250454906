package dev.fieldscan.cli;

import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the instant that a string stands for. */
final class Times {
  private static final JsonScanner<Optional<Instant>> INSTANT =
      Json.scanner(Decoders.INSTANT.optional().tolerant());

  /** The length of {@code 2026-01-05T10:00}, after which an offset can begin. */
  private static final int SHORTEST_TIME = 16;

  private Times() {}

  /** Returns null unless the text is a date and time with an offset, and perhaps a zone's name. */
  static @Nullable Instant instantIn(String text) {
    int zone = text.endsWith("]") ? text.indexOf('[') : -1;
    String time = zone < 0 ? text : text.substring(0, zone);
    return mayBeInstant(time) ? INSTANT.scan(Json.view('"' + time + '"')).orElse(null) : null;
  }

  /**
   * Spares most other text the decoder, for which a refusal is slow. What passes needs no escapes
   * in JSON.
   */
  private static boolean mayBeInstant(String text) {
    boolean hasOffset = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > 'z' || c == '"' || c == '\\') {
        return false;
      }
      hasOffset |= i >= SHORTEST_TIME && "Zz+-UG".indexOf(c) >= 0;
    }
    return hasOffset && text.charAt(4) == '-';
  }
}
