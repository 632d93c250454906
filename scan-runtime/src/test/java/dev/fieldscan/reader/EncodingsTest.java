package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.skip.TextSpans;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.Transcript;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void recognisesUnicodeWithOrWithoutAMark(String charset) {
    for (String text : List.of("7", "\"Ā\"", "\"一\"", "[\"é😀\", tru]")) {
      for (String mark : List.of("", "\uFEFF")) {
        byte[] bytes = (mark + text).getBytes(Charset.forName(charset));
        List<String> expected = Transcript.of(JsonView.of(text));
        assertEquals(expected, tokens(bytes, STRICT));
        assertEquals(expected, tokens(bytes, STRICT.withCharset(Charset.forName(charset))));
      }
    }
  }

  @Test
  void readsACharsetThatIsNamed() {
    assertEquals(
        List.of("STRING café @", "END"),
        tokens("\"café\"".getBytes(ISO_8859_1), STRICT.withCharset(ISO_8859_1)));
    Charset shiftJis = Charset.forName("Shift_JIS");
    assertEquals(
        List.of("STRING 表示 @", "END"),
        tokens("\"表示\"".getBytes(shiftJis), STRICT.withCharset(shiftJis)));
  }

  @Test
  void aCharsetDoesNotApplyToAStringOrToARawValue() {
    JsonOptions latin = STRICT.withCharset(ISO_8859_1);
    assertEquals("é", JsonView.of("\"é\"").with(latin).reader().nextString());
    JsonView raw = JsonView.of("\"é\"".getBytes(ISO_8859_1)).with(latin).reader().nextRaw();
    assertEquals("é", raw.reader().nextString());
    assertEquals("\"é\"", raw.toString());
  }

  @Test
  void bytesThatAreNotUtf8PointToWithCharset() {
    JsonException e =
        thrown(() -> JsonView.of("\"café au lait\"".getBytes(ISO_8859_1)).reader().nextString());
    assertThat(e).isInstanceOf(JsonSyntaxException.class).hasMessageContaining("withCharset");
  }

  @Test
  void nothingIsReplacedSilently() {
    assertThat(tokens("\"é\"".getBytes(ISO_8859_1), STRICT.withCharset(US_ASCII)))
        .containsExactly("Syntax 1:2");
    assertThat(tokens(HexFormat.of().parseHex("220000d861002200"), STRICT))
        .containsExactly("Syntax 1:2");
    assertThat(tokens(HexFormat.of().parseHex("220000000000110022000000"), STRICT))
        .containsExactly("Syntax 1:2");
    assertThat(tokens(HexFormat.of().parseHex("2200000000d8000022000000"), STRICT))
        .containsExactly("Syntax 1:2");
    assertThat(tokens(HexFormat.of().parseHex("5b005d0020"), STRICT))
        .last()
        .asString()
        .startsWith("Syntax");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"\ud800\"", "\"\udc00\ud800\"", "\"\ud800?\""})
  void aRawLoneSurrogateInAStringIsAnError(String json) {
    assertThat(Transcript.of(JsonView.of(json))).containsExactly("Syntax 1:2");
    assertThat(Transcript.of(JsonView.of(json).with(TRUSTED))).containsExactly("Syntax 1:2");
  }

  @Test
  void aStringIsNeverTakenForUtf16() {
    assertThat(Transcript.of(JsonView.of("1\0"))).last().asString().startsWith("Syntax");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-32", "ISO-2022-JP", "GB18030"})
  void readsACharsetThatHasStateOverManyWindows(String name) {
    String text = "表a".repeat(30_000);
    Charset charset = Charset.forName(name);
    assertEquals(
        List.of("STRING " + text + " @", "END"),
        tokens(('"' + text + '"').getBytes(charset), STRICT.withCharset(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "abc"})
  void aCesu8PairIsOneCharacterWhereverTheInputIsCut(String shift) {
    String text = shift + "😀".repeat(3000);
    Charset cesu = Charset.forName("CESU-8");
    assertEquals(
        List.of("STRING " + text + " @", "END"),
        tokens(('"' + text + '"').getBytes(cesu), STRICT.withCharset(cesu)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"22eda0bd22", "22eda0bdff22", "22eda0bdeda0bdedb88022"})
  void halfACesu8PairIsAnError(String hex) {
    assertThat(tokens(HexFormat.of().parseHex(hex), STRICT.withCharset(Charset.forName("CESU-8"))))
        .containsExactly("Syntax 1:2");
  }

  @Test
  void inputThatEndsInsideACesu8PairIsIncomplete() {
    byte[] cut = HexFormat.of().parseHex("22eda0bd");
    assertThat(tokens(cut, STRICT.withCharset(Charset.forName("CESU-8"))))
        .containsExactly("Syntax 1:3 incomplete");
  }

  /** The decoder of ISCII holds back a letter such as U+0907 until it sees what follows. */
  @ParameterizedTest
  @ValueSource(strings = {"[1]\u0907", "\"\u0907\"", "[\"\u0907\",12]", "\"\u0907\u0907"})
  void theLastCharacterThatADecoderHoldsBackIsRead(String text) {
    Charset iscii = Charset.forName("x-ISCII91");
    assertEquals(
        Transcript.of(JsonView.of(text)), tokens(text.getBytes(iscii), STRICT.withCharset(iscii)));
  }

  @Test
  void aNamedCharsetIsNotOverruledByZerosAmongTheFirstBytes() {
    assertThat(tokens(new byte[] {'1', 0}, STRICT.withCharset(UTF_8)))
        .last()
        .asString()
        .startsWith("Syntax");
  }

  private static List<String> tokens(byte[] bytes, JsonOptions options) {
    List<InputKind> kinds =
        Stream.of(InputKind.values()).filter(k -> k.isUtf8() && !k.isText()).toList();
    List<String> tokens = agreed(kinds, bytes, view -> Transcript.of(view.with(options)));
    assertEquals(tokens, Transcript.chunked(bytes, options, () -> 1));
    return tokens;
  }

  @Test
  void textThatWasOnlyLookedAheadAtIsNotTakenToPrecedeBadBytes() {
    var spans = new TextSpans();
    byte[] text = "plain, then é\"".getBytes(StandardCharsets.UTF_8);
    Kernel.ACTIVE.checkString(text, 7, text.length, spans);
    spans.clear(7);
    assertThat(spans.hadMultiByteText()).isFalse();
    spans.clear(8);
    assertThat(spans.hadMultiByteText()).isTrue();
  }
}
