package dev.fieldscan.internal.decode;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;

/**
 * Parses the dates and times of ISO 8601 and RFC 3339. The text has up to three parts, a date, a
 * time and an offset, and each public method reads those that its type needs. All of them throw
 * {@link TimeTextException}.
 */
public final class DateTimeText {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int DAYS_PER_400_YEARS = 146_097;
  private static final int LONGEST_YEAR = 10;

  /** The digits of a count of seconds since 1973. */
  private static final int SHORTEST_EPOCH = 9;

  private final TextCursor in;
  private long epochDay;

  /** From 0 to 86,400, which is the 24:00 that ends a day. A leap second is the one before it. */
  private int secondOfDay;

  private int nano;
  private boolean leapSecond;
  private int offsetSeconds;

  private DateTimeText(String text) {
    in = new TextCursor(text, "Decoders.temporal reads other formats");
  }

  /** Parses text such as {@code 2024-05-01T12:00:00Z}. */
  public static Instant instant(String text) {
    var parts = new DateTimeText(text);
    parts.readDateTimeAndOffset();
    parts.in.expectEnd();
    return parts.instant();
  }

  private Instant instant() {
    long second = epochDay * SECONDS_PER_DAY + secondOfDay - offsetSeconds;
    if (second < Instant.MIN.getEpochSecond() || second > Instant.MAX.getEpochSecond()) {
      throw in.outOfRange("year");
    }
    return Instant.ofEpochSecond(second, nano);
  }

  /** Parses text such as {@code 2024-05-01T12:00:00+02:00}. */
  public static OffsetDateTime offsetDateTime(String text) {
    var parts = new DateTimeText(text);
    parts.readDateTimeAndOffset();
    parts.in.expectEnd();
    return parts.offsetDateTime();
  }

  private OffsetDateTime offsetDateTime() {
    if (Math.abs(offsetSeconds) > ZoneOffset.MAX.getTotalSeconds()) {
      throw in.refused(
          "one whose offset is beyond the 18 hours that java.time can hold",
          "Decoders.INSTANT reads it as an Instant");
    }
    return OffsetDateTime.of(date(), time(), ZoneOffset.ofTotalSeconds(offsetSeconds));
  }

  /** Parses text such as {@code 2024-05-01T12:00:00+02:00[Europe/Oslo]}, whose zone is optional. */
  public static ZonedDateTime zonedDateTime(String text) {
    var parts = new DateTimeText(text);
    parts.readDateTimeAndOffset();
    if (!parts.in.take('[') || !text.endsWith("]")) {
      parts.in.expectEnd();
      parts.check("zone", !text.endsWith("["));
      return parts.offsetDateTime().toZonedDateTime();
    }
    ZoneId zone;
    try {
      zone = ZoneId.of(text.substring(text.indexOf('[') + 1, text.length() - 1));
    } catch (DateTimeException e) {
      throw parts.in.refused("one whose zone is unknown", null);
    }
    Instant moment = parts.instant();
    try {
      return moment.atZone(zone);
    } catch (DateTimeException e) {
      throw parts.in.outOfRange("year");
    }
  }

  /** Parses text such as {@code 2024-05-01T12:00:00}. */
  public static LocalDateTime localDateTime(String text) {
    var parts = new DateTimeText(text);
    parts.readDateAndTime();
    parts.expectNoOffset("Decoders.INSTANT and Decoders.OFFSET_DATE_TIME read those");
    return LocalDateTime.of(parts.date(), parts.time());
  }

  /** Parses text such as {@code 12:00:00}. */
  public static LocalTime localTime(String text) {
    var parts = new DateTimeText(text);
    parts.readTime();
    parts.expectNoOffset("Decoders.temporal reads those");
    parts.check("hour", parts.secondOfDay < SECONDS_PER_DAY);
    return parts.time();
  }

  /** To drop an offset would move the time. */
  private void expectNoOffset(String advice) {
    if (!in.atEnd()) {
      readOffset();
      throw in.refused("one with an offset", advice);
    }
    checkLeapSecond();
  }

  /** Parses text such as {@code 2024-05-01}. */
  public static LocalDate localDate(String text) {
    var parts = new DateTimeText(text);
    parts.readDate();
    if (parts.takeTimeSeparator()) {
      parts.readTime();
      throw parts.in.refused(
          "one with a time of day", "Decoders.OFFSET_DATE_TIME and Decoders.temporal read those");
    }
    parts.in.expectEnd();
    return parts.date();
  }

  private void readDateAndTime() {
    if (in.countDigits() >= SHORTEST_EPOCH) {
      throw in.refused(
          "a string in another format",
          "a count since 1970 in quotes is read by Decoders.epoch with orEmbedded(), or @Epoch with @OrEmbedded, and other formats by Decoders.temporal");
    }
    readDate();
    if (in.atEnd()) {
      throw in.refused("a date without a time of day", "Decoders.LOCAL_DATE reads a date");
    }
    if (!takeTimeSeparator()) {
      throw in.otherFormat();
    }
    readTime();
  }

  private void readDateTimeAndOffset() {
    readDateAndTime();
    if (in.atEnd()) {
      throw in.refused(
          "one without an offset",
          "Decoders.LOCAL_DATE_TIME reads that; if you know its zone, use Decoders.temporal with DateTimeFormatter.withZone");
    }
    readOffset();
    checkLeapSecond();
  }

  private boolean takeTimeSeparator() {
    return in.take('T') || in.take(' ');
  }

  private void readDate() {
    long year = readYear();
    in.expect('-');
    int month = in.twoDigits();
    in.expect('-');
    int day = in.twoDigits();
    check("month", month >= 1 && month <= 12);
    check("day", day >= 1 && day <= Month.of(month).length(Year.isLeap(year)));
    // The calendar repeats every 400 years, and an Instant has years that a LocalDate does not.
    epochDay =
        LocalDate.of(Math.floorMod(year, 400), month, day).toEpochDay()
            + Math.floorDiv(year, 400) * DAYS_PER_400_YEARS;
  }

  /** A year has four digits, or a sign and more. */
  private long readYear() {
    int sign = in.sign();
    int length = sign == 0 ? 4 : in.countDigits();
    if (length < 4 || length > LONGEST_YEAR) {
      throw in.otherFormat();
    }
    long year = 0;
    for (int i = 0; i < length; i++) {
      year = year * 10 + in.digit();
    }
    return sign < 0 ? -year : year;
  }

  private void readTime() {
    int hour = in.twoDigits();
    in.expect(':');
    int minute = in.twoDigits();
    int second = 0;
    if (in.take(':')) {
      second = in.twoDigits();
      if (in.takeDecimalSign()) {
        nano = (int) in.fractionOf(TextCursor.NANOS_PER_SECOND, in.skipDigits());
      }
    }
    check("hour", hour < 24 || (hour == 24 && minute == 0 && second == 0 && nano == 0));
    check("minute", minute < 60);
    check("second", second <= 60);
    leapSecond = second == 60;
    secondOfDay = hour * 3600 + minute * 60 + Math.min(second, 59);
  }

  /**
   * An offset is Z, UTC or GMT, or a sign and hours, then perhaps minutes, then perhaps seconds. A
   * space may come before it.
   */
  private void readOffset() {
    in.take(' ');
    if (in.take('Z') || in.take("UTC") || in.take("GMT")) {
      return;
    }
    int sign = in.sign();
    if (sign == 0) {
      throw in.otherFormat();
    }
    int hours = in.twoDigits();
    boolean colons = in.take(':');
    int minutes = colons || in.atDigit() ? in.twoDigits() : 0;
    int seconds = (colons ? in.take(':') : in.atDigit()) ? in.twoDigits() : 0;
    check("offset", hours < 24 && minutes < 60 && seconds < 60);
    offsetSeconds = sign * (hours * 3600 + minutes * 60 + seconds);
    if (offsetSeconds == 0) {
      // Go writes both: 10:00:00 +0000 UTC.
      in.take(" UTC");
    }
  }

  /** A leap second ends a day in UTC. Like {@link Instant#parse}, this takes a local day too. */
  private void checkLeapSecond() {
    check("second", !leapSecond || endsDay(secondOfDay - offsetSeconds) || endsDay(secondOfDay));
  }

  private static boolean endsDay(int second) {
    return (second + 1) % SECONDS_PER_DAY == 0;
  }

  private LocalDate date() {
    long day = epochDay + secondOfDay / SECONDS_PER_DAY;
    check("year", ChronoField.EPOCH_DAY.range().isValidValue(day));
    return LocalDate.ofEpochDay(day);
  }

  private LocalTime time() {
    return LocalTime.ofNanoOfDay(
        (secondOfDay % SECONDS_PER_DAY) * TextCursor.NANOS_PER_SECOND + nano);
  }

  private void check(String part, boolean inRange) {
    if (!inRange) {
      throw in.outOfRange(part);
    }
  }
}
