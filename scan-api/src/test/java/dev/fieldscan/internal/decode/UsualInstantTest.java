package dev.fieldscan.internal.decode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UsualInstantTest {
  private final Random random = new Random(1);

  @Test
  void theUsualFormsAreReadAsJavaTimeReadsThem() {
    for (int i = 0; i < 20_000; i++) {
      String text = usualText();
      assertEquals(OffsetDateTime.parse(text).toInstant(), read(text), text);
    }
  }

  @Test
  void damagedTextIsDeclinedOrReadAsTheFullParserReadsIt() {
    String alphabet = "0123456789012369-+:.,TZz /";
    int taken = 0;
    for (int i = 0; i < 50_000; i++) {
      var text = new StringBuilder(usualText());
      int at = random.nextInt(text.length());
      char c = alphabet.charAt(random.nextInt(alphabet.length()));
      switch (random.nextInt(5)) {
        case 0 -> text.insert(at, c);
        case 1 -> text.delete(at, at + random.nextInt(1, 7));
        case 2 -> text.setLength(at);
        default -> text.setCharAt(at, c);
      }
      Instant value = read(text.toString());
      if (value != null) {
        assertEquals(DateTimeText.instant(text.toString()), value, text::toString);
        taken++;
      }
    }
    assertTrue(taken > 1_000);
  }

  @Test
  void leapSecondsAndDaysThatDoNotExistAreDeclined() {
    assertNull(read("2016-12-31T23:59:60Z"));
    assertNull(read("2016-12-31T24:00:00Z"));
    assertNull(read("1900-02-29T00:00:00Z"));
    assertNull(read("2026-04-31T00:00:00Z"));
  }

  private String usualText() {
    int digits = random.nextInt(10);
    return LocalDate.of(0, 1, 1).plusDays(random.nextInt(3_652_425))
        + Instant.ofEpochSecond(random.nextInt(86_400)).toString().substring(10, 19)
        + (digits == 0
            ? ""
            : "." + Long.toString(random.nextLong(1L << 40, 1L << 41)).substring(2, 2 + digits))
        + ZoneOffset.ofTotalSeconds(random.nextBoolean() ? 0 : 60 * random.nextInt(-1080, 1081));
  }

  private static Instant read(String text) {
    return DateTimeText.usualInstant(text.getBytes(US_ASCII), 0, text.length());
  }
}
