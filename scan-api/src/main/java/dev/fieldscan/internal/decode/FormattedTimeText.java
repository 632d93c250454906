package dev.fieldscan.internal.decode;

import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.ArrayList;
import java.util.List;

/** Parses with a user's formatter, and tells a fault in the text from a part that is missing. */
public final class FormattedTimeText {
  private FormattedTimeText() {}

  /**
   * Returns what {@link DateTimeFormatter#parse(CharSequence, TemporalQuery)} does.
   *
   * @throws TimeTextException if the format or the query refuses the text
   */
  public static <T> T parse(String text, DateTimeFormatter format, TemporalQuery<T> query) {
    TemporalAccessor parsed;
    try {
      parsed = format.parse(text);
    } catch (DateTimeParseException e) {
      // Text that matches the pattern, such as 30 February, fails later and so has a cause.
      String found =
          e.getCause() instanceof DateTimeException
              ? "one whose fields are out of range or disagree"
              : "a string in another format";
      throw new TimeTextException(found, null, text, e.getErrorIndex(), e);
    }
    try {
      return parsed.query(query);
    } catch (RuntimeException e) {
      throw refusedByQuery(text, parsed, e);
    }
  }

  /** A query does not say what it needs, so the error names each part that is not there. */
  private static TimeTextException refusedByQuery(
      String text, TemporalAccessor parsed, RuntimeException cause) {
    List<String> missing = new ArrayList<>();
    String advice = null;
    if (cause instanceof DateTimeException) {
      if (parsed.query(TemporalQueries.localDate()) == null) {
        missing.add("no full date");
      }
      if (parsed.query(TemporalQueries.localTime()) == null) {
        missing.add("no time of day");
      }
      if (parsed.query(TemporalQueries.zone()) == null) {
        advice = missing.isEmpty() ? "DateTimeFormatter.withZone gives the format a zone" : null;
        missing.add("no zone or offset");
      } else if (parsed.query(TemporalQueries.offset()) == null) {
        advice = missing.isEmpty() ? "ZonedDateTime::from works out the offset of a zone" : null;
        missing.add("no offset");
      }
    }
    String found = "one that fits the format but not the query";
    if (!missing.isEmpty()) {
      found += ": it has " + String.join(" and ", missing);
    }
    return new TimeTextException(found, advice, text, 0, cause);
  }
}
