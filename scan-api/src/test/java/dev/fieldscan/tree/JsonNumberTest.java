package dev.fieldscan.tree;

import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.tree.JsonValueTest.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonLimitException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonNumberTest {
  @Test
  void numbersAreEqualExactlyWhenBigDecimalSaysSo() {
    List<String> texts = new ArrayList<>();
    for (String whole : List.of("0", "-0", "1", "-1", "10", "101")) {
      for (String fraction : List.of("", ".0", ".1", ".010")) {
        for (String exponent : List.of("", "e1", "E-1", "e+02")) {
          texts.add(whole + fraction + exponent);
        }
      }
    }
    for (String left : texts) {
      for (String right : texts) {
        boolean same = new BigDecimal(left).compareTo(new BigDecimal(right)) == 0;
        assertThat(tree(left).equals(tree(right))).as("%s = %s", left, right).isEqualTo(same);
        if (same) {
          assertThat(tree(left)).hasSameHashCodeAs(tree(right));
        }
      }
    }
  }

  @Test
  void exponentsBeyondEveryJavaTypeStillCompare() {
    JsonValue same = tree("10e99999999999999999999");
    assertThat(tree("1e100000000000000000000"))
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(tree("1e100000000000000000001"));
  }

  @Test
  void conversionsAreExact() {
    assertThat(tree("1.20e1").asInt()).isEqualTo(12);
    assertThat(tree("-9223372036854775808").asLong()).isEqualTo(Long.MIN_VALUE);
    assertThat(tree("1e20").asBigInteger()).isEqualTo(BigInteger.TEN.pow(20));
    assertThat(tree("1.50").asBigDecimal()).isEqualTo(new BigDecimal("1.50"));
    assertThat(Double.valueOf(tree("-0").asDouble())).isEqualTo(Double.valueOf(-0.0));
    assertThat(tree("0.1").asFloat()).isEqualTo(0.1f);
  }

  @Test
  void aNumberThatDoesNotFitIsRefusedWithNoFalsePosition() {
    List<Runnable> conversions =
        List.of(
            tree("3.4")::asInt,
            tree("2147483648")::asInt,
            tree("9223372036854775808")::asLong,
            tree("0.5")::asBigInteger,
            tree("1e39")::asFloat,
            tree("1e999999999")::asDouble);
    for (Runnable conversion : conversions) {
      assertThatThrownBy(conversion::run)
          .isInstanceOf(IncompatibleFieldException.class)
          .hasMessageStartingWith("expected ")
          .hasMessageNotContaining("line");
    }
  }

  @Test
  void aHugeExponentMeetsTheLimitThatTheTreeWasReadWith() {
    assertThatThrownBy(tree("1e999999999")::asBigInteger).isInstanceOf(JsonLimitException.class);
    assertThatThrownBy(tree("[1e999999999]")::toJava).isInstanceOf(JsonLimitException.class);
    BigInteger big = BigInteger.TEN.pow(2000);
    assertThat(tree("1e2000", STRICT.withMaxNumberLength(3000)).asBigInteger()).isEqualTo(big);
    assertThat(JsonValue.of(big).asBigInteger()).isEqualTo(big);
  }
}
