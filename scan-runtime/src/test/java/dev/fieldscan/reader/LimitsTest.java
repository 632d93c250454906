package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.EveryInput.read;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonOptions.Extension;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.RepeatedBytes;
import dev.fieldscan.testing.Transcript;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @Test
  void theThreeSettingsAreAsDocumented() {
    assertEquals(
        List.of(Duplicates.REJECT, Duplicates.FIRST, Duplicates.LAST),
        Stream.of(STRICT, TRUSTED, LENIENT).map(JsonOptions::duplicates).toList());
    assertEquals(
        List.of(false, true, false),
        Stream.of(STRICT, TRUSTED, LENIENT).map(JsonOptions::trusted).toList());
    assertEquals(1000, STRICT.maxDepth());
    assertEquals(1000, STRICT.maxNumberLength());
    assertEquals(Math.min(128 << 20, Runtime.getRuntime().maxMemory() / 8), STRICT.maxValueBytes());
  }

  @Test
  void changingOneOptionKeepsTheOthers() {
    JsonOptions all =
        TRUSTED
            .withMaxDepth(3)
            .withMaxValueBytes(400)
            .withMaxNumberLength(5)
            .withAllErrors()
            .withExtensions(Extension.COMMENTS)
            .withDuplicates(Duplicates.LAST)
            .withCharset(ISO_8859_1)
            .withMaxDepth(4);
    assertEquals(
        List.of(4, 400, 5, true, true, false, Duplicates.LAST, true),
        List.of(
            all.maxDepth(),
            all.maxValueBytes(),
            all.maxNumberLength(),
            all.allErrors(),
            all.allows(Extension.COMMENTS),
            all.allows(Extension.TRAILING_COMMAS),
            all.duplicates(),
            all.trusted()));
    assertFalse(TRUSTED.allErrors());
  }

  @Test
  void aLimitMustBePositive() {
    assertThrows(IllegalArgumentException.class, () -> STRICT.withMaxDepth(0));
    assertThrows(IllegalArgumentException.class, () -> STRICT.withMaxDepth(-1));
    assertThrows(IllegalArgumentException.class, () -> STRICT.withMaxValueBytes(-1));
    assertThrows(IllegalArgumentException.class, () -> STRICT.withMaxNumberLength(-1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 63, 64, 65, 130, 1000})
  void depthIsLimitedExactlyWhetherReadOrSkipped(int limit) {
    assertDepthIsLimited(STRICT.withMaxDepth(limit), limit);
    assertDepthIsLimited(TRUSTED.withMaxDepth(limit), limit);
  }

  private static void assertDepthIsLimited(JsonOptions options, int limit) {
    for (int opened : new int[] {0, 1, limit - 1, limit}) {
      Consumer<JsonReader> script =
          r -> {
            IntStream.range(0, opened).forEach(i -> r.beginArray());
            if (opened < limit) {
              r.skipValue();
            } else if (r.hasNext()) {
              r.beginArray();
            }
          };
      read("[".repeat(limit) + "]".repeat(limit), options, script);
      JsonException e =
          thrown(() -> read("[".repeat(limit + 1) + "]".repeat(limit + 1), options, script));
      assertThat(e).isInstanceOf(JsonLimitException.class).hasMessageContaining("withMaxDepth");
      assertEquals(limit + 1, e.column());
    }
  }

  @Test
  void aRaisedDepthLimitNeedsNoStackAndStillMatchesBrackets() {
    JsonOptions deep = STRICT.withMaxDepth(Integer.MAX_VALUE);
    String open = "[{'a':".repeat(20_000) + "0";
    read(open + "}]".repeat(20_000), deep, JsonReader::skipValue);
    assertEquals(
        "Syntax",
        failure(() -> read(open + "}]".repeat(19_999) + "]}", deep, JsonReader::skipValue)));
  }

  @Test
  void onlyADecodedNumberIsLimitedInLength() {
    JsonOptions five = STRICT.withMaxNumberLength(5);
    for (Consumer<JsonReader> next :
        List.<Consumer<JsonReader>>of(
            JsonReader::nextInt,
            JsonReader::nextLong,
            JsonReader::nextFloat,
            JsonReader::nextDouble,
            JsonReader::nextBigInteger,
            JsonReader::nextBigDecimal,
            JsonReader::nextNumberText)) {
      read("12345" + " ".repeat(30), five, next);
      assertThat(thrown(() -> read("123456" + " ".repeat(30), five, next)))
          .isInstanceOf(JsonLimitException.class)
          .hasMessageContaining("withMaxNumberLength");
    }
    read("123456", five, JsonReader::skipValue);
  }

  @Test
  void theDigitsThatAnExponentStandsForCountInABigNumber() {
    read("1e999", r -> assertEquals(BigInteger.TEN.pow(999), r.nextBigInteger()));
    assertEquals("Limit", failure(() -> read("1e1000", JsonReader::nextBigInteger)));
    assertEquals("Limit", failure(() -> read("1e1000", JsonReader::nextBigDecimal)));
    assertEquals("Limit", failure(() -> read("1e-1002", JsonReader::nextBigDecimal)));
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 100_000})
  void whatMustBeHeldFromAStreamIsLimitedHoweverTheStreamIsRead(int limit) {
    JsonOptions options = STRICT.withMaxValueBytes(limit);
    for (InputKind kind : List.of(InputKind.STREAM, InputKind.SHORT_READS)) {
      for (Consumer<JsonReader> next :
          List.<Consumer<JsonReader>>of(JsonReader::nextString, JsonReader::nextRaw)) {
        next.accept(kind.view('"' + "x".repeat(limit - 2) + '"').with(options).reader());
        assertThat(
                thrown(
                    () ->
                        next.accept(
                            kind.view('"' + "x".repeat(2 * limit) + '"').with(options).reader())))
            .isInstanceOf(JsonLimitException.class)
            .hasMessageContaining("withMaxValueBytes");
      }
    }
    assertEquals(
        2 * limit,
        JsonView.of('"' + "x".repeat(2 * limit) + '"')
            .with(options)
            .reader()
            .nextString()
            .length());
  }

  @Test
  void theLongKeysThatAreOpenShareTheLimitAndClosedOnesDoNotCount() {
    String key = '"' + "k".repeat(6000) + "\":";
    String pad = '"' + "x".repeat(200) + '"';
    Function<String, List<String>> tokens =
        json ->
            Transcript.of(InputKind.SHORT_READS.view(json).with(STRICT.withMaxValueBytes(10_000)));
    assertThat(
            tokens.apply("[[{" + key + pad + "}],{" + key + pad + ",\"a\":{" + key + pad + "}}]"))
        .endsWith("END");
    assertThat(tokens.apply("{" + key + "{" + key + pad + "}}"))
        .last()
        .asString()
        .startsWith("Limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"'|x|'", "1|0|.5", "[|` `|]", "[{'|k|':1}]", "[|1,|1]"})
  void aSkippedValueHasNoSizeLimit(String head, String unit, String tail) {
    for (JsonOptions options : List.of(STRICT, TRUSTED, LENIENT)) {
      InputStream in =
          RepeatedBytes.between(quoted("[" + head), unit, 200_000, quoted(tail + ",7]"));
      JsonReader r = JsonView.of(in).with(options.withMaxValueBytes(100)).reader();
      r.beginArray();
      r.skipValue();
      assertEquals(7, r.nextInt());
    }
  }

  @Test
  void aNumberThatIsHeldFromAStreamIsLimitedToo() {
    JsonView view =
        InputKind.STREAM.view("[" + "1".repeat(200) + "]").with(STRICT.withMaxValueBytes(100));
    JsonReader r = view.reader();
    r.beginArray();
    assertThat(thrown(r::nextBigInteger)).hasMessageContaining("withMaxValueBytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "{}", "[0]"})
  void aSkippedContainerCountsAsALevelHoweverSmall(String container) {
    String json = "[" + container + "," + " ".repeat(100) + "0]";
    Consumer<JsonReader> script =
        r -> {
          r.beginArray();
          r.skipValue();
          assertEquals(0, r.nextInt());
        };
    for (JsonOptions options : List.of(STRICT, TRUSTED)) {
      read(json, options.withMaxDepth(2), script);
      assertEquals("Limit [0] 1:2", placed(() -> read(json, options.withMaxDepth(1), script)));
    }
  }

  @Test
  void optionsAreEqualExactlyWhenEverySettingIs() {
    List<JsonOptions> different =
        List.of(
            STRICT,
            TRUSTED.withDuplicates(Duplicates.REJECT),
            STRICT.withDuplicates(Duplicates.LAST),
            STRICT.withMaxDepth(5),
            STRICT.withMaxValueBytes(500),
            STRICT.withMaxNumberLength(5),
            STRICT.withCharset(ISO_8859_1),
            STRICT.withExtensions(Extension.COMMENTS),
            STRICT.withAllErrors());
    assertThat(different).doesNotHaveDuplicates();
    assertThat(different.stream().map(JsonOptions::toString)).doesNotHaveDuplicates();
    for (JsonOptions options : different) {
      JsonOptions copy = options.withMaxDepth(7).withMaxDepth(options.maxDepth());
      assertThat(copy).isEqualTo(options).hasSameHashCodeAs(options);
      assertThat(different).filteredOn(copy::equals).hasSize(1);
    }
    assertThat(STRICT.charset()).isEmpty();
    assertThat(STRICT.withCharset(ISO_8859_1).charset()).contains(ISO_8859_1);
  }
}
