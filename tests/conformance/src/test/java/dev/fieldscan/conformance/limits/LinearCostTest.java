package dev.fieldscan.conformance.limits;

import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.lazy;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.Row;
import dev.fieldscan.Slot;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.Sweeps;
import dev.fieldscan.testing.Transcript;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * At full size, each input is so large that quadratic work would take many times the guard against
 * hanging.
 */
@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
class LinearCostTest {
  private static final int MANY = Sweeps.size(1_000_000, 100_000);

  @Test
  void keysWithOneHashCode() {
    List<String> keys =
        IntStream.range(1 << 17, 1 << 18)
            .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
            .toList();
    assertEquals(1, keys.stream().map(String::hashCode).distinct().count());
    JsonView view = Json.view(keys.stream().collect(Collectors.joining("\":1,\"", "{\"", "\":1}")));
    Slot<Map<String, Integer>> slot = Slot.byKey(INT);

    Json.scan(view.with(LENIENT), "*", slot);
    assertEquals(keys.size(), slot.get().size());
    assertEquals(keys.size(), Json.get(view, "", INT.byKey()).size());
    assertEquals(keys.size(), Json.get(view, "", Decoders.TREE).asObject().members().size());
  }

  @Test
  void veryManyPathsInOneScanner() {
    List<Field<Integer>> fields =
        IntStream.range(0, MANY / 10).mapToObj(i -> Field.of("k" + i, INT)).toList();
    String json =
        IntStream.range(0, MANY / 10)
            .mapToObj(i -> "\"k" + i + "\":" + i)
            .collect(Collectors.joining(",", "{", "}"));
    Row row = Json.compile(fields).scan(Json.view(json));
    assertThat(fields).allMatch(field -> field.toString().equals("k" + row.get(field)));
  }

  @Test
  void wildcardsThatOverlapNamedKeysAtEveryLevel() {
    int levels = 40;
    List<Field<List<Integer>>> fields =
        IntStream.range(0, levels)
            .mapToObj(i -> Field.all("*.".repeat(i) + "a" + ".*".repeat(levels - 1 - i), INT))
            .toList();
    Row row =
        Json.compile(fields).scan(Json.view("{\"a\":".repeat(levels) + 7 + "}".repeat(levels)));
    assertThat(fields).allMatch(field -> row.get(field).equals(List.of(7)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "true"})
  void nestedUnionsReadTheInnermostValueAFewTimes(String innermost) {
    AtomicInteger reads = new AtomicInteger();
    Decoder<Integer> counted =
        r -> {
          reads.incrementAndGet();
          return r.nextInt();
        };
    AtomicReference<Decoder<Object>> shape = new AtomicReference<>();
    Field<Object> next = Field.of("next", lazy(shape::get));
    shape.set(
        union(
            counted,
            Json.compile(next, Field.of("x", INT)),
            Json.compile(next, Field.of("y", INT))));
    int levels = 200;
    JsonView view = Json.view("{\"next\":".repeat(levels) + innermost + ",\"y\":0}".repeat(levels));

    if (innermost.equals("1")) {
      assertInstanceOf(Row.class, Json.get(view, "", shape.get()));
    } else {
      assertThat(thrown(() -> Json.get(view, "", shape.get())).getMessage().length())
          .isLessThan(2000);
    }
    assertThat(reads.get()).isBetween(levels, 2 * levels);
  }

  @Test
  void manyErrorsOnOneHugeLine() {
    JsonView view = Json.view("[\"" + "é".repeat(10 * MANY) + "\"" + ",true".repeat(50_000) + "]");
    FieldException e =
        assertThrows(
            FieldException.class,
            () -> Json.get(view.with(STRICT.withAllErrors()), "", STRING.list()));
    assertEquals(10 * MANY + 5 + 99 * 5, e.all().get(99).column());
  }

  @Test
  void manyFailedAlternativesAtTheEndOfOneHugeLine() {
    JsonView view =
        Json.view(
            "{\"pad\":\""
                + "x".repeat(30 * MANY)
                + "\",\"a\":["
                + "[0.5],\"s\",".repeat(30_000)
                + "0]}");
    assertEquals(60_001, Json.get(view, "a", union(INT.list(), LITERAL).list()).size());
  }

  @Test
  void manyErrorsUnderOneHugeKey() {
    JsonView view =
        Json.view("{\"" + "k".repeat(25 * MANY) + "\":[" + "0.5,".repeat(10_000) + "0]}");
    assertThat(Json.get(view, "", union(INT, DOUBLE).list().byKey()).values())
        .singleElement()
        .matches(list -> list.size() == 10_001);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"'|x\\né|'", "1|0|e5", "/*|*|/1", "``|` `|1"})
  void aLongTokenFedByteByByte(String head, String unit, String tail) {
    byte[] json = quoted(head + unit.repeat(MANY / unit.length()) + tail).getBytes(UTF_8);
    assertThat(Transcript.chunked(json, LENIENT.withMaxNumberLength(2 * MANY), () -> 1))
        .hasSize(2)
        .endsWith("END");
    assertThat(
            Transcript.of(
                InputKind.ONE_BYTE_READS.view(json).with(LENIENT.withMaxNumberLength(2 * MANY))))
        .hasSize(2)
        .endsWith("END");
  }

  @Test
  void aSkipThatIsTriedAgainAfterEachChunk() {
    JsonReader reader = JsonReader.chunked(STRICT);
    reader.feed(ByteBuffer.wrap(new byte[] {'['}));
    byte[] chunk = "[1,\"a\"],".repeat(64).getBytes(UTF_8);
    for (int i = 0; i < MANY / 50; i++) {
      reader.feed(ByteBuffer.wrap(chunk));
      assertTrue(assertThrows(JsonSyntaxException.class, reader::skipValue).isIncomplete());
    }
    reader.feed(ByteBuffer.wrap("0]".getBytes(UTF_8)));
    reader.skipValue();
    assertEquals(3 + MANY / 50L * chunk.length, reader.offset());
  }
}
