package dev.fieldscan;

import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogsTest {
  private static final Field<Long> A = Field.of("a", LONG);
  private static final JsonScanner<Long> OBJECTS = Json.compile(A).map(row -> row.get(A));
  private static final Field<Long> ROOT = Field.of("", LONG);
  private static final JsonScanner<Long> NUMBERS = Json.compile(ROOT).map(row -> row.get(ROOT));

  /** The two bytes of an e with an acute accent in UTF-8, as chars. */
  private static final String VALID = "\303\251";

  @Test
  void recordSeparatorsArePassedOver() {
    String json = "\0361 \n\036\036 2 \036\n\036\n\0363\t\036";
    List<Long> expected = List.of(1L, 2L, 3L);
    assertEquals(expected, agreed(json, view -> NUMBERS.lines(view).toList()));
    for (String text : List.of(json, json.replace("\n", ""))) {
      assertEquals(expected, agreed(text, view -> NUMBERS.sequence(view).toList()));
      List<Long> fed = new ArrayList<>();
      JsonFeeder feeder = NUMBERS.feeder(JsonOptions.STRICT, fed::add);
      for (byte b : text.getBytes(UTF_8)) {
        feeder.feed(new byte[] {b});
      }
      feeder.end();
      assertEquals(expected, fed);
    }
    assertEquals(
        Collections.nCopies(2000, 5L),
        agreed("\036{'a':5}\n".repeat(2000), view -> OBJECTS.lines(view).parallel().toList()));
  }

  @Test
  void aSeparatorElsewhereIsNamed() {
    for (String json : List.of("\036{'a':1}", "{'a':1}\036")) {
      assertThat(thrown(() -> agreed(json, OBJECTS::scan)).advice())
          .contains("RFC 7464", "sequence");
    }
    assertThat(thrown(() -> agreed("\036{'a':1\036{}", v -> OBJECTS.sequence(v).toList())).advice())
        .contains("RFC 7464", "cut off");
    assertThat(thrown(() -> agreed("\0361 \0362 ", v -> NUMBERS.lines(v).toList())).advice())
        .contains("sequence");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2026-01-05T10:00:00Z {}       | timestamp",
        "2026-01-05 10:00:00 INFO {}   | timestamp",
        "2026/01/05 10:00:00 {}        | timestamp",
        "09:00:00.123 {}               | timestamp",
        "[2026-01-05 10:00] {}         | timestamp",
        "Jan  5 10:00:00 host app: {}  | timestamp",
        "Nov 15 10:00:00 host app: {}  | timestamp",
        "[INFO] started                | not JSON",
        "[main] {}                     | not JSON",
        "[1/5] Building                | not JSON",
        "data: {}                      | server-sent events",
        ")]}'                          | )]}'",
        "{\\x22a\\x22:1}               | escape=json",
        "{\"b\":\"\\x22\",\"a\":1}     | escape=json"
      })
  void textThatIsNotJsonIsNamed(String line, String advice) {
    assertNamed(line.getBytes(UTF_8), advice);
    byte[] later = ("{\"a\":1}\n".repeat(20) + line).getBytes(UTF_8);
    assertThat(thrown(() -> agreed(later, v -> OBJECTS.lines(v).toList())).advice())
        .contains(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "28b52ffd0458410000, zstd",
    "425a6839314159265359, bzip2",
    "fd377a585a000004e6d6, xz",
    "504b0304140000000800, zip"
  })
  void compressedDataIsNamed(String hex, String format) {
    assertNamed(HexFormat.of().parseHex(hex), " " + format + " ");
  }

  @Test
  void badBytesAfterValidTextAreDamage() {
    for (String gap : List.of("", "x".repeat(200_000))) {
      String json = "{'b':'~','c':'" + gap + "','d':'\351','a':1}";
      assertThat(adviceOnDocument(json.replace("~", VALID)))
          .contains("damaged")
          .doesNotContain("Charset");
      assertThat(adviceOnDocument(json)).contains("withCharset");
    }
    assertThat(adviceOnDocument("{'b':'\351" + VALID + "'}")).contains("withCharset");
  }

  @Test
  void validTextInASkippedKeyTellsDamageOnEveryInput() {
    String json = "{'b':[0,{'" + VALID + "':1},'" + "x".repeat(9000) + "'],'d':'\351'}";
    assertThat(adviceOnDocument(json)).contains("damaged");
  }

  @Test
  void earlierLinesTellDamageToo() {
    String bad = "{'b':'\351','a':1}\n";
    String json = bad + "{'b':'" + VALID + "','a':1}\n" + "{'a':1}\n".repeat(30) + bad;
    List<String> advice =
        agreed(
            bytes(json),
            view -> {
              List<String> seen = new ArrayList<>();
              assertEquals(31, OBJECTS.lines(view, e -> seen.add(e.advice())).toList().size());
              return seen;
            });
    assertThat(advice.get(0)).contains("withCharset");
    assertThat(advice.get(1)).contains("damaged");
  }

  private static void assertNamed(byte[] input, String advice) {
    for (JsonException e :
        List.of(
            thrown(() -> agreed(input, LogsTest::skip)),
            thrown(() -> agreed(input, OBJECTS::scan)),
            thrown(() -> agreed(input, view -> OBJECTS.lines(view).toList())),
            thrown(() -> OBJECTS.feeder(JsonOptions.STRICT, a -> {}).feed(input)))) {
      assertThat(e).isInstanceOf(JsonSyntaxException.class);
      assertThat(e.advice()).contains(advice);
    }
  }

  private static boolean skip(JsonView view) {
    try (JsonReader reader = view.reader()) {
      reader.skipValue();
      return true;
    }
  }

  private static String adviceOnDocument(String json) {
    return thrown(() -> agreed(bytes(json), OBJECTS::scan)).advice();
  }

  private static byte[] bytes(String json) {
    return json.replace('\'', '"').getBytes(ISO_8859_1);
  }
}
