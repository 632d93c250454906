package dev.fieldscan.internal.token;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  private final Random random = new Random(1);

  @Test
  void numbersOfEveryLengthConvertAsInTheJdk() {
    for (String text : "0 -0 -0.0 0.000 1e400 9999999999999999999 9007199254740993".split(" ")) {
      check(text);
    }
    for (int i = 0; i < 50_000; i++) {
      long digits = random.nextLong() >> random.nextInt(64);
      check(BigDecimal.valueOf(digits, random.nextInt(24)).toPlainString());
      check(digits + "e" + random.nextInt(-60, 60));
    }
  }

  @Test
  void numbersNearlyMidwayBetweenTwoValuesRoundOnce() {
    for (int i = 0; i < 30_000; i++) {
      double value = Math.scalb(1 + random.nextDouble(), random.nextInt(-8, 62));
      var digits = new MathContext(random.nextInt(15, 20));
      check(midway(value, Math.ulp(value)).round(digits).toPlainString());
      check(midway((float) value, Math.ulp((float) value)).round(digits).toPlainString());
    }
  }

  @Test
  void aScaledNumberIsRightOrLeftInDoubt() {
    int sure = 0;
    for (int i = 0; i < 50_000; i++) {
      long digits = random.nextLong() >>> random.nextInt(1, 64);
      int exponent = random.nextInt(-50, 51);
      double value = Decimals.scaled(digits, exponent);
      if (!Double.isNaN(value)) {
        assertEquals(Double.parseDouble(digits + "e" + exponent), value);
        sure++;
      }
    }
    assertEquals(47_500, sure, 1_000);
  }

  private static BigDecimal midway(double value, double ulp) {
    return new BigDecimal(value).add(new BigDecimal(ulp / 2));
  }

  private static void check(String text) {
    byte[] b = ("7" + text + "7").getBytes(US_ASCII);
    int to = b.length - 1;
    assertEquals(Double.parseDouble(text), Decimals.toDouble(b, 1, to), text);
    assertEquals(Float.parseFloat(text), Decimals.toFloat(b, 1, to), text);
    boolean isShort = !text.contains("e") && text.chars().filter(Character::isDigit).count() <= 18;
    assertEquals(isShort ? new BigDecimal(text) : null, Decimals.toShortDecimal(b, 1, to), text);
  }
}
