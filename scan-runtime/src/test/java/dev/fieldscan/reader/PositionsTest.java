package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.read;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.Sweeps;
import dev.fieldscan.testing.Transcript;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PositionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x               | 1:1 | false",
        "``              | 1:1 | true",
        "`[1,~  x]`      | 2:3 | false",
        "`[1,^~^~x]`     | 3:1 | false",
        "`[1,^^ x]`      | 3:2 | false",
        "['é€😀',x]      | 1:8 | false",
        "{'a' 1}         | 1:6 | false",
        "{'a':1 'b':2}   | 1:8 | false",
        "{1:2}           | 1:2 | false",
        "[1}             | 1:3 | false",
        "[1]]            | 1:4 | false",
        "{'a':           | 1:6 | true",
        "`[1,~`          | 2:1 | true",
        "[tru            | 1:5 | true",
        "[1.             | 1:4 | true",
        "['a\\u00        | 1:8 | true"
      })
  void aSyntaxErrorIsAtTheSamePlaceWhetherReadOrSkipped(
      String text, String place, boolean incomplete) {
    String json = text.replace('~', '\n').replace('^', '\r');
    JsonSyntaxException e = skipError(json);
    assertEquals(place, e.line() + ":" + e.column());
    assertEquals(incomplete, e.isIncomplete());
    assertThat(agreed(json, Transcript::of))
        .last()
        .asString()
        .endsWith(" " + place + (incomplete ? " incomplete" : ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAndColumnsAreCountedOverManyWindows(String newline) {
    JsonException e =
        skipError("[" + ("'é😀'," + newline).repeat(20_000) + "'€😀',".repeat(20_000) + "x]");
    assertEquals("Syntax 20001:100001", placed(e));
    assertEquals(1 + 20_000 * (9 + newline.length()) + 200_000, e.offset());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\r\n"})
  void longStringsCountAsTheirCharacters(String newline) {
    var random = new Random(7);
    String[] pieces = {"some words ", "é", "日本", "\ud7ff", "😀", "\\n", "\\u00e9"};
    for (int round = 0; round < Sweeps.size(20, 3); round++) {
      var json = new StringBuilder("[");
      for (int strings = random.nextInt(60); strings >= 0; strings--) {
        json.append(newline).append("{'k':'");
        for (int i = random.nextInt(random.nextInt(20) == 0 ? 40_000 : 900); i > 0; i--) {
          json.append(pieces[random.nextInt(pieces.length)]);
        }
        json.append("'},");
      }
      List<String> lines = json.toString().lines().toList();
      long column = lines.get(lines.size() - 1).codePoints().count() + 1;
      assertEquals("Syntax " + lines.size() + ":" + column, placed(skipError(json + "x]")));
    }
  }

  @Test
  void anErrorCanPointBackOverLongStrings() {
    read(
        "{'pad':'" + "é".repeat(3_000) + "','a':['" + "€".repeat(3_000) + "']}",
        r -> {
          r.beginObject();
          r.nextKey();
          r.skipValue();
          r.nextKey();
          r.skipValue();
          assertEquals("Incompatible a 1:3015", placed(r.error("too long")));
          assertEquals("Incompatible a 1:3015", placed(r.error("once more")));
        });
  }

  @Test
  void anErrorCanPointAtAValueThatLeftTheWindowLongAgo() {
    read(
        "{'pad':'" + "é".repeat(70_000) + "',\n 'a': [" + "1,\n".repeat(50_000) + "1]}",
        r -> {
          r.beginObject();
          r.nextKey();
          r.skipValue();
          r.nextKey();
          r.skipValue();
          assertEquals("Incompatible a 2:7", placed(r.error("too long")));
        });
  }

  @Test
  void aMessageSaysWhatWasExpectedAndFoundAndWhereButNotTheValue() {
    JsonException e =
        thrown(
            () ->
                read(
                    "{'id':\n  'secret'}",
                    r -> {
                      r.beginObject();
                      r.nextKey();
                      r.nextLong();
                    }));
    assertEquals("id: expected a long, found a string (line 2, column 3)", e.getMessage());
    assertEquals(9, e.offset());
    assertEquals(List.of("  \"secret\"}", "  ^"), e.excerpt().lines().toList());
  }

  @Test
  void anExcerptIsShortAndItsCaretStandsUnderTheFault() {
    String pad = "'é€',\t".repeat(500);
    List<String> lines = skipError("[" + pad + "?" + pad).excerpt().lines().toList();
    assertThat(lines).hasSize(2).allMatch(line -> line.length() < 200);
    assertEquals(lines.get(0).indexOf('?'), lines.get(1).indexOf('^'));
    assertThat(lines.get(0)).doesNotContain("\uFFFD").contains("?\"é€\"");
  }

  @Test
  void controlCharactersReachNeitherAMessageNorAnExcerpt() {
    JsonException e =
        thrown(
            () ->
                read(
                    "{'a\\r\\nINFO \\u001b[0m\u0085\u2028':\u001b}",
                    r -> {
                      r.beginObject();
                      r.nextKey();
                      r.nextInt();
                    }));
    assertThat(e.getMessage())
        .contains("INFO")
        .doesNotContain("\r", "\n", "\u001b", "\u0085", "\u2028");
    assertThat(e.excerpt()).doesNotContain("\u001b", "\u0085", "\u2028");
  }

  @Test
  void aHugeKeyDoesNotMakeAHugeMessage() {
    JsonException e =
        thrown(
            () ->
                read(
                    "{'" + "k".repeat(100_000) + "':x}",
                    r -> {
                      r.beginObject();
                      r.nextKey();
                      assertEquals(100_000, r.path().length());
                      r.nextInt();
                    }));
    assertThat(e.getMessage().length()).isLessThan(2000);
    assertThat(e.path()).hasSizeBetween(4000, 4200).contains("k...");
  }

  @Test
  void anExcerptShowsNothingFromOutsideASlice() {
    JsonReader r = JsonView.of("secret[x]secret".getBytes(UTF_8), 6, 3).reader();
    assertEquals("[x]\n ^", thrown(r::skipValue).excerpt());
  }

  @Test
  void anExcerptCanShowAValueThatLeftTheWindow() {
    String json = "[" + "0,".repeat(3000) + "\n 7, [" + "1,".repeat(40_000) + "1]]";
    for (InputKind kind : List.of(InputKind.ARRAY, InputKind.STREAM, InputKind.SHORT_READS)) {
      JsonReader r = kind.view(json).reader();
      r.beginArray();
      while (r.hasNext()) {
        r.skipValue();
      }
      assertThat(r.error("odd").excerpt()).startsWith(" 7, [1,").endsWith("\n    ^");
    }
  }

  @Test
  void aTrustedSkipThatIsCutOffNamesTheMemberThatItWasIn() {
    assertEquals(
        "Syntax [0] 1:8",
        placed(
            () ->
                read(
                    "[[[{},[",
                    TRUSTED,
                    r -> {
                      r.beginArray();
                      r.skipValue();
                    })));
  }

  @Test
  void aCrLfIsOneLineEndWhereverTheWindowIsCut() {
    for (int shift = 0; shift < 4; shift++) {
      assertEquals(
          "Syntax 301:1",
          placed(skipError(" ".repeat(shift) + "[" + "1,\r\n\r\n\n".repeat(100) + "x")));
    }
  }

  private static JsonSyntaxException skipError(String json) {
    return assertThrows(
        JsonSyntaxException.class,
        () ->
            read(
                json,
                r -> {
                  r.skipValue();
                  r.peek();
                }));
  }
}
