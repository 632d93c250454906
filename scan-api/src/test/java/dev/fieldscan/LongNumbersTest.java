package dev.fieldscan;

import static dev.fieldscan.Decoders.BIG_DECIMAL;
import static dev.fieldscan.Decoders.BIG_INTEGER;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.DOUBLE_ARRAY;
import static dev.fieldscan.Decoders.FLOAT;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.TREE;
import static dev.fieldscan.Decoders.embedded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers in which a long run of zeros works against a large exponent. */
class LongNumbersTest {
  private static final JsonOptions UNLIMITED =
      JsonOptions.STRICT.withMaxNumberLength(Integer.MAX_VALUE);

  @ParameterizedTest
  @ValueSource(ints = {0, 300, 495, 505, 699, 720, 799, 990, 1024, 10_240, 30_000})
  void everyRouteToFloatingPointAgreesWithTheJdk(int count) {
    String zeros = "0".repeat(count);
    for (long exponent : new long[] {count, count + 39, count + 309, 10_240, 10_240_000_000L}) {
      assertAgrees("0." + zeros + "17e" + exponent);
      assertAgrees("-17" + zeros + "E-" + exponent);
      assertAgrees("0.0" + zeros + "e+" + exponent);
    }
    assertAgrees("1.5e" + zeros + "2");
    assertAgrees("9007199254740993." + zeros + "1");
    assertAgrees("16777217." + zeros + "1");
  }

  @Test
  void millionsOfZerosAreCancelledByTheExponent() {
    String zeros = "0".repeat(5_000_000);
    for (String text : List.of("-25" + zeros + "e-5000000", "-0." + zeros + "25e5000002")) {
      assertEquals(-25.0, read(text, DOUBLE));
      assertEquals(-25f, read(text, FLOAT));
      assertEquals(-25L, read(text, LONG));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {799, 1024, 10_240})
  void bigNumbersKeepTheWholeExponent(int count) {
    String zeros = "0".repeat(count);
    for (String text : List.of("0." + zeros + "17e10250", "17" + zeros + "e-" + count)) {
      BigInteger integer = new BigDecimal(text).toBigIntegerExact();
      assertEquals(new BigDecimal(text), read(text, BIG_DECIMAL));
      assertEquals(integer, read(text, BIG_INTEGER));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0001e21474836470", "1000e-21474836470", "1e18446744073709551617"})
  void anExponentThatNoBigDecimalHoldsIsRefused(String text) {
    assertThrows(JsonLimitException.class, () -> read(text, BIG_DECIMAL));
    assertThrows(JsonLimitException.class, () -> read(text, BIG_INTEGER));
    assertThrows(IncompatibleFieldException.class, () -> read(text, LONG));
  }

  private static void assertAgrees(String text) {
    double wide = Double.parseDouble(text);
    assertGives(wide, () -> read(text, DOUBLE));
    assertGives(wide, () -> read("[" + text + "]", DOUBLE_ARRAY)[0]);
    assertGives(wide, () -> read('"' + text + '"', embedded(DOUBLE)));
    assertGives(wide, () -> read(text, TREE).asDouble());
    float narrow = Float.parseFloat(text);
    assertGives(narrow, () -> read(text, FLOAT));
    assertGives(narrow, () -> read(text, TREE).asFloat());
  }

  private static void assertGives(Number expected, Supplier<Number> route) {
    if (Double.isInfinite(expected.doubleValue())) {
      assertThrows(IncompatibleFieldException.class, route::get);
    } else {
      assertEquals(expected, route.get());
    }
  }

  private static <T> T read(String json, Decoder<T> decoder) {
    return Json.get(Json.view(json).with(UNLIMITED), "", decoder);
  }
}
