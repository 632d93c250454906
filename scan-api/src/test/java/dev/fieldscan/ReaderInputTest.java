package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.STRING;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.ShortTextReads;
import dev.fieldscan.testing.Transcript;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReaderInputTest {
  private static final JsonScanner<Integer> INTS = Json.scanner(INT);

  @Test
  void textIsReadAsTheSameStringIs() {
    List<String> texts =
        List.of(
            "",
            "7",
            "\uFEFF[1]",
            "\uFEFF\uFEFF1",
            "\uFFFE1",
            "1\0",
            "\0[\0]",
            "[\0\0\0]\0\0\0",
            "[\"é€😀\",x]",
            "\"\uD83D\"",
            "\"\uDE00\uD83D\"",
            "\"\uD83D😀\"",
            "\"\uD83D",
            "\"" + "😀".repeat(5000) + "€".repeat(5000) + "\"");
    for (String text : texts) {
      for (int most : List.of(1, 3, 100_000)) {
        for (JsonOptions options :
            List.of(JsonOptions.STRICT, JsonOptions.STRICT.withCharset(UTF_16LE))) {
          assertThat(Transcript.of(Json.view(new ShortTextReads(text, most)).with(options)))
              .as("%s in reads of %d", text, most)
              .isEqualTo(Transcript.of(Json.view(text).with(options)));
        }
        assertThat(Json.view(new ShortTextReads(text, most)).toByteArray())
            .isEqualTo(Json.view(text).toByteArray());
      }
    }
  }

  @Test
  void aSplitPairIsJoinedAndALoneSurrogateRefused() {
    assertThat(Json.get(Json.view(new ShortTextReads("\"😀\"", 1)), "", STRING)).isEqualTo("😀");
    assertThatThrownBy(() -> Json.get(Json.view(new StringReader("\"\uD83D\"")), "", STRING))
        .isInstanceOf(JsonSyntaxException.class)
        .hasMessageContaining("lone surrogate");
  }

  @Test
  void aResultIsHandedOverWithoutAskingForMore() {
    assertThat(INTS.lines(stalledAfter("1\n")).findFirst()).hasValue(1);
    assertThat(INTS.lines(stalledAfter("\uFEFF1\r")).findFirst()).hasValue(1);
    assertThat(INTS.each(stalledAfter("[1,"), "[*]").findFirst()).hasValue(1);
    assertThat(Json.scanner(STRING).sequence(stalledAfter("\"😀\"")).findFirst()).hasValue("😀");
  }

  @Test
  void anIoErrorIsNotABadLine() {
    assertThatThrownBy(() -> INTS.lines(stalledAfter("1\n2"), e -> {}).toList())
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("stalled");
  }

  @Test
  void theViewHasOneUseAndLeavesTheReaderOpen() throws IOException {
    Reader reader = new StringReader("\"é\"");
    JsonView view = Json.view(reader);
    assertThat(view).hasToString("JsonView[reader]");
    assertThat(view.toByteArray()).isEqualTo("\"é\"".getBytes(UTF_8));
    assertThatThrownBy(() -> Json.get(view.with(JsonOptions.TRUSTED), "", STRING))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("once");
    reader.reset();
    assertThat(INTS.lines(Json.view(reader), e -> {})).isEmpty();
    assertThat(reader.read()).isEqualTo(-1);
  }

  @Test
  void aReadOfNothingIsNotTheEnd() {
    Reader reader =
        new StringReader("[1,2]") {
          @Override
          public int read(char[] into, int offset, int length) {
            return 0;
          }
        };
    assertThat(Json.get(Json.view(reader), "", INT.list())).containsExactly(1, 2);
  }

  /** Returns a view that fails where a connection would wait. */
  private static JsonView stalledAfter(String text) {
    return Json.view(
        new StringReader(text) {
          @Override
          public int read(char[] into, int offset, int length) throws IOException {
            if (super.read(into, offset, 1) < 0) {
              throw new IOException("stalled");
            }
            return 1;
          }
        });
  }
}
