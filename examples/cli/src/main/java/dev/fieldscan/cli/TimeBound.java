package dev.fieldscan.cli;

import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A time with an offset, with which the times in rows are compared as instants. */
final class TimeBound {
  private static final JsonScanner<Optional<Instant>> INSTANT =
      Json.scanner(Decoders.INSTANT.optional().tolerant());

  /** The length of {@code 2026-01-05T10:00}, after which an offset can begin. */
  private static final int SHORTEST_TIME = 16;

  private final Instant instant;

  /** The instant in UTC, up to its minute. */
  private final String minute;

  private TimeBound(Instant instant) {
    this.instant = instant;
    minute = instant.toString().substring(0, SHORTEST_TIME);
  }

  /** Returns null unless the text is such a time. */
  static @Nullable TimeBound of(String text) {
    Instant instant = instantIn(text);
    return instant == null ? null : new TimeBound(instant);
  }

  /** Returns how some text is ordered against this, if it is such a time too. */
  OptionalInt orderOf(String text) {
    // Most logs are in UTC, where the text alone orders two different minutes, 24:00 aside.
    if (text.length() > SHORTEST_TIME
        && text.endsWith("Z")
        && text.startsWith("T", 10)
        && minute.startsWith("T", 10)
        && !text.startsWith("24", 11)
        && !text.startsWith(minute)) {
      return OptionalInt.of(text.compareTo(minute));
    }
    Instant time = instantIn(text);
    return time == null ? OptionalInt.empty() : OptionalInt.of(time.compareTo(instant));
  }

  /** Returns null unless the text is a date and time with an offset, and perhaps a zone's name. */
  private static @Nullable Instant instantIn(String text) {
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
