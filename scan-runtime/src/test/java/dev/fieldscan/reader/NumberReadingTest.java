package dev.fieldscan.reader;

import static dev.fieldscan.testing.EveryInput.read;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberReadingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "-0.0",
        "0e99",
        "7",
        "-7",
        "12.0",
        "1e2",
        "1E+2",
        "1200e-2",
        "0.001e3",
        "0.5",
        "1e-1",
        "3.4",
        "10.01e1",
        "12345678",
        "123456789",
        "2147483647",
        "2147483648",
        "-2147483648",
        "-2147483649",
        "2.147483647e9",
        "4294967297",
        "999999999999999999",
        "1000000000000000000",
        "9223372036854775807",
        "9223372036854775808",
        "-9223372036854775808",
        "-9223372036854775809",
        "9223372036854775807.0",
        "92233720368547758070e-1",
        "9.223372036854775808e18",
        "-9.223372036854775808e18",
        "1e18",
        "1e19",
        "18446744073709551617",
        "25000000000000000000",
        "1.00000000000000000000000001",
        "9007199254740993",
        "1000000000000000000000000000000e-30",
        "0.000000000000000000000000000001e30",
        "1e000000000000000000002",
        "1.10",
        "1e39",
        "1e309",
        "1e-400",
        "3.4028235e38",
        "3.4028236e38",
        "1.00000017881393421514957253748434595763683319091796875001",
        "1.7976931348623157e308",
        "4.9e-324"
      })
  void eachTypeTakesWhatItHoldsAsTheJdkReadsIt(String text) {
    BigDecimal exact = new BigDecimal(text);
    check(text, JsonReader::nextInt, exact::intValueExact);
    check(text, JsonReader::nextLong, exact::longValueExact);
    check(text, JsonReader::nextBigInteger, exact::toBigIntegerExact);
    check(text, JsonReader::nextBigDecimal, () -> exact);
    check(text, JsonReader::nextDouble, () -> finite(Double.valueOf(text)));
    check(text, JsonReader::nextFloat, () -> finite(Float.valueOf(text)));
    check(text, JsonReader::nextNumberText, () -> text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e999999999", "1e4294967296", "-1e18446744073709551616"})
  void aHugeExponentOverflowsAPrimitiveAndIsOverTheLimitOfABigNumber(String text) {
    assertEquals("Incompatible", failure(() -> read(text, JsonReader::nextInt)));
    assertEquals("Incompatible", failure(() -> read(text, JsonReader::nextLong)));
    assertEquals("Incompatible", failure(() -> read(text, JsonReader::nextFloat)));
    assertEquals("Incompatible", failure(() -> read(text, JsonReader::nextDouble)));
    assertEquals("Limit", failure(() -> read(text, JsonReader::nextBigInteger)));
    assertEquals("Limit", failure(() -> read(text, JsonReader::nextBigDecimal)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-999999999", "1e-4294967296", "1e-18446744073709551616"})
  void aHugeNegativeExponentIsNoIntegerAndRoundsToZero(String text) {
    assertEquals("Incompatible", failure(() -> read(text, JsonReader::nextLong)));
    read(text, r -> assertEquals(0.0, r.nextDouble()));
    assertEquals("Limit", failure(() -> read(text, JsonReader::nextBigDecimal)));
  }

  @Test
  void zeroIsAnIntegerWhateverItsExponent() {
    read(
        "[0e99999999999,0.0e-99999999999]",
        r -> {
          r.beginArray();
          assertEquals(0, r.nextInt());
          assertEquals(0, r.nextLong());
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-", "+1", "01", "-01", "1.", ".5", "1.e1", "1e", "1e+", "0x1", "1f", "1_0", "--1", "1.2.3",
        "1e1e1", "1-1", "١"
      })
  void aMalformedNumberIsASyntaxErrorForEveryRead(String text) {
    for (Consumer<JsonReader> next :
        List.<Consumer<JsonReader>>of(
            JsonReader::nextInt,
            JsonReader::nextDouble,
            JsonReader::nextBigDecimal,
            JsonReader::skipValue)) {
      JsonException e =
          thrown(
              () ->
                  read(
                      "[" + text + "]",
                      r -> {
                        r.beginArray();
                        next.accept(r);
                        r.hasNext();
                      }));
      assertFalse(assertInstanceOf(JsonSyntaxException.class, e).isIncomplete());
    }
  }

  @Test
  void aNumberThatDoesNotFitCanBeReadAsAWiderType() {
    read(
        "[3000000000,2]",
        r -> {
          r.beginArray();
          assertThat(thrown(r::nextInt))
              .hasMessageContaining("int")
              .hasMessageNotContaining("3000000000");
          assertEquals(3_000_000_000L, r.nextLong());
          assertEquals(2, r.nextInt());
        });
  }

  private static Number finite(Number number) {
    if (Double.isInfinite(number.doubleValue())) {
      throw new ArithmeticException();
    }
    return number;
  }

  private static void check(String text, Function<JsonReader, Object> next, Supplier<Object> jdk) {
    // Alone, a number ends with the input; padded, it is read a word at a time.
    for (String json : List.of(text, text + " ".repeat(40))) {
      try {
        Object expected = jdk.get();
        read(json, r -> assertEquals(expected, next.apply(r)));
      } catch (ArithmeticException e) {
        assertEquals("Incompatible 1:1", placed(() -> read(json, next::apply)));
      }
    }
  }

  @Test
  void theReaderGoesOnAfterABigNumber() {
    read(
        "[1e2,0.5,3]",
        r -> {
          r.beginArray();
          assertEquals(BigInteger.valueOf(100), r.nextBigInteger());
          assertEquals(new BigDecimal("0.5"), r.nextBigDecimal());
          assertEquals(3, r.nextInt());
        });
  }

  @Test
  void anIntegerOutOfRangeIsToldTheRange() {
    assertThat(thrown(() -> read("2147483648", JsonReader::nextInt)).reason())
        .endsWith(", -2147483648 to 2147483647");
    assertThat(thrown(() -> read("1e19", JsonReader::nextLong)).reason())
        .endsWith(", -9223372036854775808 to 9223372036854775807");
  }
}
