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
import org.jspecify.annotations.Nullable;

/**
 * Parses the dates and times of ISO 8601 and RFC 3339. The text has up to three parts, a date, a
 * time and an offset, and each public method reads those that its type needs. Those that take a
 * string throw {@link TimeTextException}.
 */
public final class DateTimeText {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int DAYS_PER_400_YEARS = 146_097;
  private static final int LONGEST_YEAR = 10;

  /** The number of 1 January 1970, if 1 March of the year -400 is day 1. */
  private static final long DAYS_BEFORE_1970 = 865_566;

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

  /**
   * Reads ASCII such as {@code 2024-05-01T12:00:00Z} in place, with up to nine digits of a
   * fraction, and Z or an offset such as {@code +02:00}. Returns null for all other text, which is
   * for {@link #instant(String)} to judge.
   */
  public static @Nullable Instant usualInstant(byte[] b, int from, int to) {
    if (to - from < 20
        || b[from + 4] != '-'
        || b[from + 7] != '-'
        || b[from + 10] != 'T'
        || b[from + 13] != ':'
        || b[from + 16] != ':') {
      return null;
    }
    int century = twoDigits(b, from, 99);
    int years = twoDigits(b, from + 2, 99);
    int month = twoDigits(b, from + 5, 12);
    int day = twoDigits(b, from + 8, 31);
    int hour = twoDigits(b, from + 11, 23);
    int minute = twoDigits(b, from + 14, 59);
    int second = twoDigits(b, from + 17, 59);
    int year = century * 100 + years;
    if ((century | years | (month - 1) | (day - 1) | hour | minute | second) < 0
        || (day > 28 && day > Month.of(month).length(Year.isLeap(year)))) {
      return null;
    }
    int end = to - 1;
    int offset = 0;
    if (b[end] != 'Z') {
      end = to - 6;
      int hours = twoDigits(b, end + 1, 23);
      int minutes = twoDigits(b, end + 4, 59);
      if ((b[end] != '+' && b[end] != '-') || b[end + 3] != ':' || (hours | minutes) < 0) {
        return null;
      }
      offset = (b[end] == '-' ? -60 : 60) * (hours * 60 + minutes);
    }
    int nano = end == from + 19 ? 0 : nanos(b, from + 19, end);
    int time = hour * 3600 + minute * 60 + second - offset;
    return nano < 0
        ? null
        : Instant.ofEpochSecond(epochDay(year, month, day) * SECONDS_PER_DAY + time, nano);
  }

  /** Returns the value of two digits, or -1 if they are none or stand for more than the most. */
  private static int twoDigits(byte[] b, int p, int most) {
    int tens = b[p] - '0';
    int ones = b[p + 1] - '0';
    int value = tens * 10 + ones;
    return (tens | ones | (9 - ones) | (most - value)) < 0 ? -1 : value;
  }

  /** Returns the value of a point and one to nine digits, or -1 for other text. */
  private static int nanos(byte[] b, int point, int end) {
    if (end - point < 2 || end - point > 10 || b[point] != '.') {
      return -1;
    }
    int nano = 0;
    for (int i = 1; i <= 9; i++) {
      int digit = i < end - point ? b[point + i] - '0' : 0;
      if (digit < 0 || digit > 9) {
        return -1;
      }
      nano = nano * 10 + digit;
    }
    return nano;
  }

  /** Returns the days from 1970 to a valid date in the years 0 to 9999. */
  private static long epochDay(int year, int month, int day) {
    // Years that begin in March end with their leap day, and have 153 days in every five months.
    // They are counted from the year -400, so that none is negative.
    int years = year + (month > 2 ? 400 : 399);
    int months = month > 2 ? month - 3 : month + 9;
    int days = years * 365 + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 + day;
    return days - DAYS_BEFORE_1970;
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
        epochDay(Math.floorMod(year, 400), month, day)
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
