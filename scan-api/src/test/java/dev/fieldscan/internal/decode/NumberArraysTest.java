package dev.fieldscan.internal.decode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Extension;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An array of primitives gives what a list gives, which reads one element at a time. */
class NumberArraysTest {
  private static final String[] ODD =
      ("0 -0 -0.0 00 01 -01 - --1 +1 1. .5 1.e2 1e 1e+ 1E+2 1e-2 1.0 1e400 1e39 1e-40 0e99999999 1x"
              + " 1e000000001 2147483647 2147483648 -2147483648 -2147483649 9223372036854775807"
              + " 9223372036854775808 -9223372036854775808 18446744073709551617 1.5.5 1e2e2 1é"
              + " 0.0000000000000000000000001 123456789012345678901234567890 NaN -Infinity null"
              + " true \"1\" [1] {} /**/1 1/**/ , ] }")
          .split(" ");
  private static final String[] COMMAS = {",", ",", ",", ", ", " ,", ",\n    ", "\t,\r\n"};
  private static final String[] ENDS = {"]}", "]}", "\n ] }", "],\"b\":x}", ",]}", " 1]}", "", ","};
  private static final List<JsonOptions> OPTIONS =
      List.of(
          JsonOptions.STRICT,
          JsonOptions.TRUSTED,
          JsonOptions.STRICT.withAllErrors(),
          JsonOptions.STRICT.withMaxNumberLength(9),
          JsonOptions.STRICT.withMaxNumberLength(3),
          JsonOptions.STRICT.withMaxValueBytes(16),
          JsonOptions.STRICT.withExtensions(Extension.values()));
  private static final Map<Decoder<?>, Decoder<?>> LISTS =
      Map.of(
          Decoders.INT_ARRAY,
          Decoders.INT.list(),
          Decoders.LONG_ARRAY,
          Decoders.LONG.list(),
          Decoders.DOUBLE_ARRAY,
          Decoders.DOUBLE.list(),
          (Decoder<float[]>) Containers::floats,
          Decoders.FLOAT.list());

  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource(names = {"ARRAY", "SLICE", "SHORT_READS"})
  void valuesAndErrorsAreThoseOfAList(InputKind kind) {
    for (int i = 0; i < 3_000; i++) {
      String json = document();
      JsonOptions options = OPTIONS.get(i % OPTIONS.size());
      LISTS.forEach(
          (array, list) ->
              assertEquals(
                  outcome(kind.view(json).with(options), list),
                  outcome(kind.view(json).with(options), array),
                  json));
    }
  }

  private String document() {
    var json = new StringBuilder("{\"a\":[");
    boolean whole = random.nextBoolean();
    for (int left = random.nextInt(10); left > 0; left--) {
      json.append(number(whole)).append(left > 1 ? pick(COMMAS) : "");
    }
    return json + pick(ENDS);
  }

  private String number(boolean whole) {
    long digits = random.nextLong() >> random.nextInt(64);
    if (random.nextInt(8) == 0) {
      return pick(ODD);
    }
    return whole
        ? Long.toString(digits)
        : BigDecimal.valueOf(digits, random.nextInt(26)).toPlainString()
            + (random.nextInt(4) == 0 ? "e" + random.nextInt(-40, 20) : "");
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String outcome(JsonView view, Decoder<?> decoder) {
    try {
      return Arrays.deepToString(new Object[] {Json.get(view, "a", decoder)});
    } catch (FieldException e) {
      return e.all().stream().map(each -> each + " at " + each.offset()).toList().toString();
    } catch (JsonException e) {
      return e + " at " + e.offset();
    }
  }
}
