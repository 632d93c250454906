package dev.fieldscan.cli;

import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.tree.JsonString;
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
    if (!mayHaveOffset(text)) {
      return null;
    }
    int zone = text.endsWith("]") ? text.indexOf('[') : -1;
    return INSTANT
        .scan(new JsonString(zone < 0 ? text : text.substring(0, zone)).view())
        .orElse(null);
  }

  /** Spares most other text the decoder, for which a refusal is slow. */
  private static boolean mayHaveOffset(String text) {
    if (text.length() > SHORTEST_TIME && text.charAt(4) == '-') {
      for (int i = SHORTEST_TIME; i < text.length(); i++) {
        if ("Zz+-UG".indexOf(text.charAt(i)) >= 0) {
          return true;
        }
      }
    }
    return false;
  }
}
