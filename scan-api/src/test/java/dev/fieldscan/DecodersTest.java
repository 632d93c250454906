package dev.fieldscan;

import static dev.fieldscan.Decoders.BASE64;
import static dev.fieldscan.Decoders.BIG_DECIMAL;
import static dev.fieldscan.Decoders.BIG_INTEGER;
import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.DOUBLE_ARRAY;
import static dev.fieldscan.Decoders.DURATION;
import static dev.fieldscan.Decoders.FLOAT;
import static dev.fieldscan.Decoders.HEX;
import static dev.fieldscan.Decoders.INSTANT;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.LOCAL_DATE;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.LONG_ARRAY;
import static dev.fieldscan.Decoders.NUMBER_TEXT;
import static dev.fieldscan.Decoders.OFFSET_DATE_TIME;
import static dev.fieldscan.Decoders.RAW;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.embedded;
import static dev.fieldscan.Decoders.enumOf;
import static dev.fieldscan.Decoders.lazy;
import static dev.fieldscan.Decoders.temporal;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.Decoders.uuid;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodersTest {
  @Test
  void scalarsComeAsTheirTypes() {
    assertEquals(-7, get("-7", "", INT));
    assertEquals(1L << 40, get("1099511627776", "", LONG));
    assertEquals(0.1, get("0.1", "", DOUBLE));
    assertEquals(-0.0f, get("-0", "", FLOAT));
    assertEquals(true, get("true", "", BOOLEAN));
    assertEquals("é\n", get("'é\\n'", "", STRING));
    assertEquals(BigInteger.TEN.pow(30), get("1e30", "", BIG_INTEGER));
    assertEquals(new BigDecimal("1.10"), get("1.10", "", BIG_DECIMAL));
    assertEquals("1.50E+1", get(" 1.50E+1 ", "", NUMBER_TEXT));
    assertEquals("[ \"\\u0041é\" ]", get(" [ '\\u0041é' ] ", "", LITERAL));
    assertEquals(2, Json.get(get("{'a':{'b':2}}", "a", RAW), "b", INT));
  }

  @Test
  void textFormatsComeAsTheirTypes() {
    assertArrayEquals(new byte[] {-5, -1}, get("'+\\/8='", "", BASE64));
    assertArrayEquals(new byte[] {0, -85, -51}, get("'00aBCd'", "", HEX));
    assertEquals(
        new UUID(0x123e4567e89b12d3L, 0xa456426614174000L),
        get("'123E4567-e89b-12d3-a456-426614174000'", "", uuid()));
    assertEquals(Instant.ofEpochMilli(1500), get("'1970-01-01T01:00:01.5+01:00'", "", INSTANT));
    assertEquals(LocalDate.of(2024, 2, 29), get("'2024-02-29'", "", LOCAL_DATE));
    assertEquals(
        OffsetDateTime.of(2024, 2, 29, 1, 2, 0, 0, ZoneOffset.ofHours(-5)),
        get("'2024-02-29T01:02-05:00'", "", OFFSET_DATE_TIME));
    assertEquals(Duration.ofMinutes(90), get("'PT1H30M'", "", DURATION));
    assertEquals(DayOfWeek.FRIDAY, get("'FRID\\u0041Y'", "", enumOf(DayOfWeek.class)));
    assertEquals(
        YearMonth.of(2024, 3),
        get("'03/2024'", "", temporal(DateTimeFormatter.ofPattern("MM/uuuu"), YearMonth::from)));
  }

  @Test
  void badTextIsIncompatibleAndStaysOutOfTheMessage() {
    Map<Decoder<?>, List<String>> bad =
        Map.of(
            BASE64,
            List.of("YWJjZ", "Y!==", "YQ==YQ=="),
            HEX,
            List.of("abc", "0g0g", "+1+1", "１２"),
            uuid(),
            List.of(
                "1-1-1-1-1",
                "123e4567e89b12d3a456426614174000",
                "+23e4567-e89b-12d3-a456-426614174000",
                "123e45670-89b-12d3-a456-426614174000"),
            INSTANT,
            List.of("2024-01-01", "2024-01-01T00:00:00"),
            LOCAL_DATE,
            List.of("2023-02-29"),
            OFFSET_DATE_TIME,
            List.of("2024-01-01T00:00"),
            DURATION,
            List.of("90 min"),
            enumOf(DayOfWeek.class),
            List.of("friday", "FRIDAY2"),
            embedded(INT),
            List.of("12x45", "1 2345", "false"));
    bad.forEach(
        (decoder, texts) -> {
          for (String text : texts) {
            JsonException e =
                assertThrows(
                    JsonException.class, () -> get("{'a':'" + text + "'}", "a", decoder), text);
            assertEquals("Incompatible a 1:6", placed(e), text);
            assertThat(e).hasMessageNotContaining(text);
            assertEquals(
                quoted("'" + text + "'"),
                get("['" + text + "',0]", "[0]", union(decoder, LITERAL)));
          }
          assertEquals("Incompatible a 1:6", placed(() -> get("{'a':1}", "a", decoder)));
          assertEquals("Missing a", failure(() -> get("{'a':null}", "a", decoder)));
        });
  }

  @Test
  void anUnknownConstantIsToldTheKnownOnes() {
    assertThat(thrown(() -> get("'x'", "", enumOf(DayOfWeek.class))))
        .hasMessageContainingAll("MONDAY", "SUNDAY");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 17, 1000})
  void primitiveArraysHaveExactlyTheirElements(int length) {
    String json = IntStream.range(0, length).boxed().toList().toString();
    assertArrayEquals(
        IntStream.range(0, length).asLongStream().toArray(), get(json, "", LONG_ARRAY));
    assertArrayEquals(
        IntStream.range(0, length).asDoubleStream().toArray(), get(json, "", DOUBLE_ARRAY));
  }

  @Test
  void containersNameTheElementAtFault() {
    for (Decoder<?> decoder : List.of(LONG_ARRAY, DOUBLE_ARRAY, LONG.list())) {
      assertEquals("Missing [1]", failure(() -> get("[1,null]", "", decoder)));
      assertEquals("Incompatible [1]", failure(() -> get("[1,'2']", "", decoder)));
      assertEquals("Incompatible", failure(() -> get("{}", "", decoder)));
    }
    assertEquals("Incompatible k", failure(() -> get("{'k':'2'}", "", INT.byKey())));
    assertEquals("Incompatible", failure(() -> get("[]", "", INT.byKey())));
  }

  @Test
  void byKeyKeepsDocumentOrder() {
    assertEquals(
        "{z=1, a=0, m=3}", get("{'z':1,'a':null,'m':3}", "", INT.orElse(0).byKey()).toString());
  }

  @Test
  void embeddedJsonIsReadUnderTheOptionsOfTheScan() {
    String json = "'{\\'k\\':1,\\'k\\':2,}'";
    assertEquals(Map.of("k", 2), get(json, LENIENT, "", embedded(INT.byKey())));
    assertThrows(FieldException.class, () -> get(json, "", embedded(INT.byKey())));
    assertEquals(
        "é",
        Json.get(
            Json.view(quoted("'\\'é\\''").getBytes(ISO_8859_1))
                .with(STRICT.withCharset(ISO_8859_1)),
            "",
            embedded(STRING)));
    assertEquals("Limit a", failure(() -> get("{'a':'1e5000'}", "a", embedded(BIG_INTEGER))));
    assertEquals(Optional.empty(), get("'null'", "", embedded(INT.optional())));
    assertEquals("Incompatible", failure(() -> get("'1 2'", TRUSTED, "", embedded(INT))));
  }

  @Test
  void lazyAsksItsSupplierOnceAndNotBeforeUse() {
    AtomicInteger calls = new AtomicInteger();
    Decoder<Integer> lazy = lazy(() -> INT.orElse(calls.incrementAndGet()));
    Decoder<List<Optional<Integer>>> list = lazy.map(n -> n).optional().list();
    Json.compile(Field.of("a", union(lazy, STRING)), Field.of("b", lazy));
    assertEquals(0, calls.get());
    assertEquals(List.of(Optional.of(5)), get("[5]", "", list));
    assertEquals(1, calls.get());
  }

  @Test
  void anErrorInEmbeddedJsonNamesTheOuterAndTheInnerPath() {
    assertThat(thrown(() -> get("{'a':'[true]'}", "a", embedded(INT.list()))))
        .hasMessageStartingWith("a: ")
        .hasMessageContaining("[0]: expected an int");
  }
}
