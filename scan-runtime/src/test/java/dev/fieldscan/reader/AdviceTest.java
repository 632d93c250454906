package dev.fieldscan.reader;

import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.read;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.fieldscan.error.JsonException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      value = {
        "##              | expected a value, found the end of the input  | the input is empty",
        "[1,             | expected a value, found the end of the input  | cut off",
        "[012]           | expected ',' or ']', found '1'                | leading zero",
        "-01             | expected the end of the input, found '1'      | leading zero",
        "[false9]        | expected ',' or ']', found '9'                |",
        "{'a':0 1}       | expected ',' or '}', found '1'                |",
        "{} {}           | expected the end of the input, found '{'      | lines or sequence",
        "0null           | expected the end of the input, found 'n'      | white space between",
        "{a:1}           | expected a key or '}', found 'a'              | needs double quotes",
        "{'a':1,b:1}     | expected a key, found 'b'                     | needs double quotes",
        "{'a':1,]        | expected a key, found ']'                     |",
        "{'a'=1}         | expected ':', found '='                       |",
        "[True]          | expected a value, found 'T'                   | true, false and null",
        "[None]          | expected a value, found 'N'                   | true, false and null",
        "[nul ]          | expected 'null', found a space                |",
        "[1.e]           | expected a digit, found 'e'                   |",
        "```json         | expected a value, found '`'                   | Markdown",
        "~~~json         | expected a value, found '~'                   | Markdown",
        "[~]             | expected a value, found '~'                   |",
        "<html>          | expected a value, found '<'                   | HTML",
        "[<]             | expected a value, found '<'                   |",
        "[“a”]           | expected a value, found a curly quote (U+201C) | plain double quotes",
        "[\u00a01]       | expected a value, found a no-break space (U+00A0) | plain space",
        "[\u200b1]       | expected a value, found U+200B                | invisible",
        "[\uFEFF1]       | expected a value, found a byte-order mark (U+FEFF) | invisible",
        "[é]             | expected a value, found U+00E9                |",
        "['a\tb']        | found a tab in a string                       | escaped",
        "['c:\\dir']     | found an invalid escape                       | backslash",
        "['c:\\users']   | expected four hex digits after \\u            | backslash"
      })
  void aSyntaxErrorSaysWhatIsWrongAndNamesALikelyCause(String json, String reason, String advice) {
    JsonException e =
        thrown(
            () ->
                read(
                    json,
                    r -> {
                      r.skipValue();
                      r.peek();
                    }));
    assertEquals(reason, e.reason());
    if (advice == null) {
      assertNull(e.advice());
    } else {
      assertThat(e.advice()).contains(advice);
      assertThat(e).hasMessageEndingWith("; " + e.advice());
    }
  }

  @Test
  void singleQuotesAndGzipAreRecognised() {
    assertThat(thrown(JsonView.of("{'a':1}").reader()::skipValue))
        .hasMessageContainingAll("found a single quote", "double quotes");
    assertThat(thrown(JsonView.of(HexFormat.of().parseHex("1f8b0800")).reader()::skipValue))
        .hasMessageContaining("GZIPInputStream");
  }

  @Test
  void aNumberInQuotesPointsToEmbedded() {
    assertThat(thrown(() -> read("'-1.5'", JsonReader::nextDouble)).advice())
        .contains("orEmbedded()");
    assertNull(thrown(() -> read("'1.'", JsonReader::nextDouble)).advice());
    assertNull(thrown(() -> read("'1x'", JsonReader::nextInt)).advice());
    assertNull(thrown(() -> read("'1'", JsonReader::nextBoolean)).advice());
  }

  @ParameterizedTest
  @CsvSource({
    "eda080, a lone surrogate",
    "edbfbf, a lone surrogate",
    "eda041, bytes that are not valid UTF-8",
    "ed4180, bytes that are not valid UTF-8",
    "e9a041, bytes that are not valid UTF-8",
    "e9,     bytes that are not valid UTF-8"
  })
  void badBytesAreNamedInsideAStringAndOutside(String hex, String found) {
    for (String json : List.of("5b22" + hex + "225d", "5b20" + hex + "5d", "5b20" + hex)) {
      JsonException e = thrown(() -> agreed(HexFormat.of().parseHex(json), AdviceTest::skip));
      assertThat(e.reason()).contains("found " + found);
      assertEquals(found.contains("surrogate"), e.advice().contains("\\u escape"));
    }
  }

  private static boolean skip(JsonView view) {
    try (JsonReader reader = view.reader()) {
      reader.skipValue();
      return true;
    }
  }
}
