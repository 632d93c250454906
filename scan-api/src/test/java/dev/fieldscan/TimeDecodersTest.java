package dev.fieldscan;

import static dev.fieldscan.Decoders.DURATION;
import static dev.fieldscan.Decoders.INSTANT;
import static dev.fieldscan.Decoders.LOCAL_DATE;
import static dev.fieldscan.Decoders.OFFSET_DATE_TIME;
import static dev.fieldscan.Decoders.temporal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.IncompatibleFieldException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeDecodersTest {
  private static final String YEARS =
      "2024|1900|0000|9999|-0001|-0400|+10000|+02024|+999999999|-999999999|+1000000000|-1000000000";
  private static final String DAYS = "-01-01|-02-28|-02-29|-06-30|-12-31";
  private static final String TIMES =
      "00:00|12:34|00:00:00|12:34:56|23:59:59.999999999|23:59:60|23:59:60.5|24:00:00|01:02:03.";
  private static final String OFFSETS = "Z|z|+00:00|-00:00|+02|+0530|-08:00|+18:00|-01:02:03";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-01-05T10:00:00.000+0000       | 2026-01-05T10:00:00Z
          2026-01-05T10:00:00-0330           | 2026-01-05T10:00:00-03:30
          2026-01-05 10:00:00.25 UTC         | 2026-01-05T10:00:00.25Z
          2026-01-05T10:00:00GMT             | 2026-01-05T10:00:00Z
          2026-01-05 10:00:00 +0000 UTC      | 2026-01-05T10:00:00Z
          2026-01-05 10:00:00 -0500          | 2026-01-05T10:00:00-05:00
          2026-01-05T10:00Z                  | 2026-01-05T10:00:00Z
          2026-01-05T12:00:00+02             | 2026-01-05T12:00:00+02:00
          2026-01-05 10:00:00.25+00          | 2026-01-05T10:00:00.25Z
          2026-01-05t10:00:00,5z             | 2026-01-05T10:00:00.5Z
          1990-12-31T23:59:60Z               | 1990-12-31T23:59:59Z
          1990-12-31T15:59:60-08:00          | 1990-12-31T15:59:59-08:00
          2017-01-01T05:29:60.5+05:30        | 2017-01-01T05:29:59.5+05:30
          2026-12-31T24:00+01                | 2027-01-01T00:00:00+01:00
          1969-12-31T23:59:59.9999999999999Z | 1969-12-31T23:59:59.999999999Z
          """)
  void aDateAndTimeIsReadAsServicesWriteIt(String text, OffsetDateTime meant) {
    assertEquals(meant, read(text, OFFSET_DATE_TIME));
    assertEquals(meant.toInstant(), read(text, INSTANT));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-01-05T10:00:00, without an offset",
    "2026-01-05 10:00, without an offset",
    "2026-01-05, without a time of day",
    "2026-13-05T10:00Z, month is out of range",
    "2026-02-29T10:00Z, day is out of range",
    "2026-01-00T10:00Z, day is out of range",
    "2026-01-05T24:01Z, hour is out of range",
    "2026-01-05T10:60Z, minute is out of range",
    "2026-01-05T10:59:60Z, second is out of range",
    "2026-01-05T23:59:61Z, second is out of range",
    "2026-01-05T10:00+24:00, offset is out of range",
    "2026-01-05T10:00+0160, offset is out of range",
    "+9999999999-01-05T10:00Z, year is out of range",
    "2026-01-05T10:00+020, another format",
    "2026-01-05T10:00+02:, another format",
    "2026-01-05T10:00+0200:00, another format",
    "2026-01-05T10:00.5Z, another format",
    "2026-01-05T10:00:00 02:00, another format",
    "2026-01-05T10:00Z+01, another format",
    "2026-01-05T１0:00Z, another format",
    "2026-01-05 10:00 UTC+2, another format",
    "2026-01-05 10:00 +0100 UTC, another format",
    "26-01-05T10:00Z, another format"
  })
  void aDateAndTimeThatIsWrongOrAmbiguousIsRefusedWithTheCause(String text, String cause) {
    assertRefused(text, INSTANT, cause);
    assertRefused(text, OFFSET_DATE_TIME, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-01-05T00:00:00Z, with a time of day",
    "2026-04-31, day is out of range",
    "+1000000000-01-01, year is out of range",
    "2026-01-05+02:00, another format",
    "05/01/2026, another format"
  })
  void aDateIsRefusedWithTheCause(String text, String cause) {
    assertRefused(text, LOCAL_DATE, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "1.500s, PT1.5S",
    "-0.000000001s, PT-0.000000001S",
    "3s, PT3S",
    "P1W, P7D",
    "-p2w, P-14D",
    "P1W2DT3H, P9DT3H",
    "P0.5W, P3DT12H",
    "'P1,5D', PT36H",
    "PT1.5H, PT90M",
    "PT1H-0.25M, PT59M45S",
    "PT0.0000000019S, PT0.000000001S",
    "PT-0.0000000019S, PT-0.000000001S",
    "PT0.000000000001H, PT0.000000003S",
    "PT0.33333333333333333333333334H, PT20M",
    "P0Y0M1DT0H5M0.000S, P1DT5M"
  })
  void aDurationMayHaveWeeksOrAFraction(String text, Duration meant) {
    assertEquals(meant, read(text, DURATION));
  }

  @ParameterizedTest
  @CsvSource({
    "P1M, years or months",
    "P1Y2D, years or months",
    "P0.5Y, years or months",
    "PT1.5H10M, after a part with a fraction",
    "PT9223372036854775808S, out of range",
    "P99999999999999999999999W, out of range",
    "-P, another format",
    "-PT, another format",
    "P1H, another format",
    "5, another format",
    "5ms, another format",
    "5s5s, another format",
    "PT5, another format",
    "PT1S1M, another format",
    "P1D1D, another format",
    "P1D-, another format",
    "PT.5S, another format"
  })
  void aDurationIsRefusedWithTheCause(String text, String cause) {
    assertRefused(text, DURATION, cause);
  }

  @Test
  void anOffsetBeyond18HoursIsReadWhereTheTypeNeedNotHoldIt() {
    String text = "2026-01-06T00:00:00+23:59";
    Instant meant = Instant.parse("2026-01-05T00:01:00Z");
    assertEquals(meant, read(text, INSTANT));
    assertEquals(meant, read(text + "[Europe/Oslo]", Decoders.ZONED_DATE_TIME).toInstant());
    assertRefused(text, OFFSET_DATE_TIME, "18 hours", "INSTANT");
    assertRefused(text, Decoders.ZONED_DATE_TIME, "18 hours", "INSTANT");
    assertRefused("2026-01-05 10:00 UTC", Decoders.LOCAL_DATE_TIME, "with an offset");
  }

  @Test
  void anEpochMayHaveAnyExponent() {
    Function<String, Instant> seconds =
        json -> Json.get(Json.view(json), "", Decoders.epoch(ChronoUnit.SECONDS));
    assertEquals(Instant.EPOCH, seconds.apply("0e9999999999"));
    assertEquals(Instant.EPOCH, seconds.apply("-0.0E-99999999999999999999"));
    assertEquals(Instant.EPOCH, seconds.apply("1e-9999999999"));
    assertEquals(Instant.EPOCH.minusNanos(1), seconds.apply("-1e-9999999999"));
    assertEquals(Instant.ofEpochSecond(1), seconds.apply("0." + "0".repeat(199) + "1e200"));
    assertThrows(IncompatibleFieldException.class, () -> seconds.apply("1e9999999999"));
  }

  @Test
  void whateverTheJdkParsesHasTheSameValue() {
    agreesWith(Instant::parse, INSTANT, YEARS, DAYS, "T|t", TIMES, OFFSETS);
    agreesWith(OffsetDateTime::parse, OFFSET_DATE_TIME, YEARS, DAYS, "T|t", TIMES, OFFSETS);
    agreesWith(LocalDate::parse, LOCAL_DATE, YEARS, DAYS);
    agreesWith(
        Duration::parse,
        DURATION,
        "P|p|-P|+P",
        "|2D|-3d|+106751991167300D",
        "T|t|",
        "|25H|-1h",
        "|0M|-61M|+0000000000000000000000007m",
        "|1S|-0.5S|1,25s|3.S|-1.000000001S|9223372036854775807.999999999S|-9223372036854775808S");
  }

  @Test
  void temporalTellsAMissingPartFromAnotherFormat() {
    var format = DateTimeFormatter.ofPattern("dd/MM/uuuu[ HH:mm]");
    Decoder<Instant> instant = temporal(format, Instant::from);
    assertRefused("05/01/2026 10:00", instant, "it has no zone or offset", "withZone");
    assertRefused("05/01/2026", instant, "no time of day");
    assertRefused("05/13/2026 10:00", instant, "out of range");
    assertRefused("2026-01-05", instant, "another format");
    assertEquals(
        Instant.parse("2026-01-05T09:00:00Z"),
        read(
            "05/01/2026 10:00",
            temporal(format.withZone(ZoneId.of("Europe/Oslo")), Instant::from)));
  }

  /** Joins a random choice from each list of parts, and changes a character in every other text. */
  private static <T> void agreesWith(Function<String, T> jdk, Decoder<T> decoder, String... parts) {
    Random random = new Random(1);
    String noise = "0123456789+-:., TZ";
    int compared = 0;
    for (int i = 0; i < 20_000; i++) {
      var text = new StringBuilder();
      for (String part : parts) {
        String[] choices = part.split("\\|", -1);
        text.append(choices[random.nextInt(choices.length)]);
      }
      if (i % 2 == 0) {
        int at = random.nextInt(text.length());
        int with = random.nextInt(noise.length());
        text.replace(at, at + random.nextInt(2), noise.substring(with, with + random.nextInt(2)));
      }
      T expected;
      try {
        expected = jdk.apply(text.toString());
      } catch (DateTimeParseException e) {
        continue;
      }
      assertEquals(expected, read(text.toString(), decoder), text::toString);
      compared++;
    }
    assertThat(compared).isGreaterThan(2000);
  }

  private static void assertRefused(String text, Decoder<?> decoder, String... words) {
    assertThat(assertThrows(IncompatibleFieldException.class, () -> read(text, decoder)))
        .hasMessageContainingAll(words)
        .hasMessageNotContaining(text)
        .hasCauseInstanceOf(DateTimeParseException.class);
  }

  private static <T> T read(String text, Decoder<T> decoder) {
    return Json.get(Json.view('"' + text + '"'), "", decoder);
  }
}
