package dev.fieldscan.conformance;

import static dev.fieldscan.Decoders.BIG_DECIMAL;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.DOUBLE_ARRAY;
import static dev.fieldscan.Decoders.FLOAT;
import static dev.fieldscan.testing.Failures.failure;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.Decoder;
import dev.fieldscan.Json;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.internal.decode.Containers;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.SharedData;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The parse-number-fxx test data, by Nigel Tao: texts with their exact float and double bits. */
class NumbersTest {
  /** A few of the texts are longer than the default limit. */
  private static final JsonOptions OPTIONS = JsonOptions.STRICT.withMaxNumberLength(10_000);

  record Line(float asFloat, double asDouble, String text) {
    boolean isJson() {
      return Grammar.judge(text.getBytes(UTF_8)) == Grammar.Verdict.VALID;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SLICE", "SHORT_READS"})
  void everyJsonNumberGivesItsExactBitsOrOverflows(InputKind kind) {
    List<Line> lines = lines().stream().filter(Line::isJson).toList();
    assertThat(lines).hasSizeGreaterThan(6000);
    for (Line line : lines) {
      check(kind, line.text, DOUBLE, line.asDouble);
      check(kind, "-" + line.text, DOUBLE, -line.asDouble);
      check(kind, line.text, FLOAT, line.asFloat);
      check(kind, "-" + line.text, FLOAT, -line.asFloat);
      if (line.asDouble > 0 && Double.isFinite(line.asDouble)) {
        assertEquals(new BigDecimal(line.text), Json.get(view(kind, line.text), "", BIG_DECIMAL));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SLICE", "STREAM", "SHORT_READS"})
  void anArrayOfThemGivesTheSameBits(InputKind kind) {
    List<Line> lines = lines().stream().filter(Line::isJson).toList();
    List<Line> doubles = lines.stream().filter(line -> Double.isFinite(line.asDouble)).toList();
    assertArrayEquals(
        doubles.stream()
            .flatMapToDouble(line -> DoubleStream.of(line.asDouble, -line.asDouble))
            .toArray(),
        Json.get(view(kind, withBothSigns(doubles)), "", DOUBLE_ARRAY));

    List<Line> floats = lines.stream().filter(line -> Float.isFinite(line.asFloat)).toList();
    float[] expected = new float[2 * floats.size()];
    for (int i = 0; i < floats.size(); i++) {
      expected[2 * i] = floats.get(i).asFloat;
      expected[2 * i + 1] = -floats.get(i).asFloat;
    }
    assertArrayEquals(
        expected, Json.get(view(kind, withBothSigns(floats)), "", Containers::floats));
  }

  private static String withBothSigns(List<Line> lines) {
    return lines.stream().map(line -> line.text + ",-" + line.text).toList().toString();
  }

  @Test
  void theOtherTextsAreSyntaxErrors() {
    assertThat(lines())
        .filteredOn(line -> !line.isJson())
        .isNotEmpty()
        .allMatch(
            line ->
                failure(() -> Json.get(view(InputKind.ARRAY, line.text), "", DOUBLE))
                    .equals("Syntax"));
  }

  private static void check(InputKind kind, String text, Decoder<?> decoder, Number expected) {
    if (Double.isInfinite(expected.doubleValue())) {
      assertEquals("Incompatible", failure(() -> Json.get(view(kind, text), "", decoder)), text);
    } else {
      assertEquals(expected, Json.get(view(kind, text), "", decoder), text);
    }
  }

  private static JsonView view(InputKind kind, String text) {
    return kind.view(text).with(OPTIONS);
  }

  private static List<Line> lines() {
    return SharedData.files("numbers", ".*\\.txt").stream()
        .flatMap(file -> new String(SharedData.bytes(file), UTF_8).lines())
        .map(line -> line.split(" "))
        .map(
            f ->
                new Line(
                    Float.intBitsToFloat(Integer.parseUnsignedInt(f[1], 16)),
                    Double.longBitsToDouble(Long.parseUnsignedLong(f[2], 16)),
                    f[3]))
        .toList();
  }
}
