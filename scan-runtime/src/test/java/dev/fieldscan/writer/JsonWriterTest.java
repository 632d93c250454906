package dev.fieldscan.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class JsonWriterTest {
  private static final JsonMapper JACKSON = new JsonMapper();
  private static final Pattern RFC_NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

  /** Runs the calls on both kinds of destination, which must agree. */
  static String written(Consumer<JsonWriter> calls) {
    StringBuilder characters = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (JsonWriter writer : List.of(JsonWriter.to(characters), JsonWriter.to(bytes))) {
      calls.accept(writer);
      writer.close();
    }
    assertThat(bytes.toByteArray()).isEqualTo(characters.toString().getBytes(UTF_8));
    return characters.toString();
  }

  private static void sample(JsonWriter w) {
    w.beginObject().key("a").beginArray().value(1).value(true).beginObject().endObject().endArray();
    w.key("b").beginArray().endArray().key("c").nullValue().endObject();
  }

  @Test
  void outputIsCompactByDefault() {
    assertThat(written(JsonWriterTest::sample))
        .isEqualTo("{\"a\":[1,true,{}],\"b\":[],\"c\":null}");
  }

  @Test
  void anIndentPutsEachMemberAndElementOnItsOwnLine() {
    assertThat(written(w -> sample(w.indent("  "))))
        .isEqualTo(
            """
            {
              "a": [
                1,
                true,
                {}
              ],
              "b": [],
              "c": null
            }\
            """);
  }

  @Test
  void settingsAreCheckedAndComeFirst() {
    JsonWriter writer = JsonWriter.to(new StringBuilder());
    assertThatIllegalArgumentException().isThrownBy(() -> writer.indent("--"));
    writer.beginArray();
    assertThatIllegalStateException().isThrownBy(() -> writer.indent(" "));
    assertThatIllegalStateException().isThrownBy(writer::lines);
  }

  @Test
  void linesTakeAnyNumberOfDocuments() {
    assertThat(written(JsonWriter::lines)).isEmpty();
    assertThat(written(w -> w.lines().value(1).beginArray().endArray().value("\n")))
        .isEqualTo("1\n[]\n\"\\n\"\n");
  }

  @Test
  void eachKindOfScalarHasItsForm() {
    String text =
        written(
            w -> {
              w.beginArray().value(Long.MIN_VALUE).value(0.1).value(0.1f).value(-0.0).value('c');
              w.value(new BigDecimal("1.50"))
                  .value(BigInteger.TWO.pow(64))
                  .value(Integer.valueOf(3));
              w.value((String) null).value((Number) null).value(false).endArray();
            });
    assertThat(text)
        .isEqualTo(
            "[-9223372036854775808,0.1,0.1,-0.0,\"c\",1.50,18446744073709551616,3,null,null,false]");
  }

  /** Every sequence of seven calls, against a grammar written as plain string rewriting. */
  @Test
  void exactlyTheCallsThatKeepTheDocumentValidAreAccepted() {
    assertThat(explore("", 7)).isGreaterThan(30);
  }

  private static int explore(String accepted, int callsLeft) {
    int documents = 0;
    for (char call : "{}[]kv".toCharArray()) {
      StringBuilder text = new StringBuilder();
      JsonWriter writer = JsonWriter.to(text);
      accepted.chars().forEach(c -> apply(writer, c));
      String reduced = reduce(accepted + call);
      if (reduced.matches("v|(\\[v*|\\{(kv)*k)*(\\[v*|\\{(kv)*k?)")) {
        apply(writer, call);
        if (reduced.equals("v")) {
          assertThat(JACKSON.readTree(text.toString()).isMissingNode()).isFalse();
          documents++;
        }
        documents += callsLeft > 1 ? explore(accepted + call, callsLeft - 1) : 0;
      } else {
        writer.flush();
        String before = text.toString();
        assertThatIllegalStateException().isThrownBy(() -> apply(writer, call));
        writer.flush();
        assertThat(text).hasToString(before);
      }
    }
    return documents;
  }

  private static String reduce(String calls) {
    String shorter = calls.replaceAll("\\[v*]|\\{(kv)*}", "v");
    return shorter.equals(calls) ? calls : reduce(shorter);
  }

  private static void apply(JsonWriter writer, int call) {
    switch (call) {
      case '{' -> writer.beginObject();
      case '}' -> writer.endObject();
      case '[' -> writer.beginArray();
      case ']' -> writer.endArray();
      case 'k' -> writer.key("k");
      default -> writer.value(1);
    }
  }

  @Test
  void aCallOutOfOrderSaysWhatWasExpected() {
    assertThatIllegalStateException()
        .isThrownBy(() -> JsonWriter.to(new StringBuilder()).beginObject().value(1))
        .withMessage("expected key() or endObject(), found a value");
  }

  @Test
  void whatIsNotANumberIsRefusedAndLeavesNoTrace() {
    String text =
        written(
            w -> {
              w.beginArray().value(1);
              assertThatIllegalArgumentException().isThrownBy(() -> w.value(Double.NaN));
              assertThatIllegalArgumentException().isThrownBy(() -> w.value(-1 / 0f));
              assertThatIllegalArgumentException().isThrownBy(() -> w.value((Number) (1 / 0d)));
              w.value(2).endArray();
            });
    assertThat(text).isEqualTo("[1,2]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", "01", "+1", "1.", ".5", "1e", "1e+", "1 ", "1,2", "NaN", "٣", "ı"})
  void numberTextOutsideTheGrammarIsRefused(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JsonWriter.to(new StringBuilder()).numberValue(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-0", "1.50", "0e0", "12E+007", "-1.0e-999999999999"})
  void numberTextIsKept(String text) {
    assertThat(written(w -> w.numberValue(text))).isEqualTo(text);
  }

  @Test
  void aNumberLongerThanTheBufferIsWrittenWhole() {
    String text = "123456789".repeat(5000);
    assertThat(written(w -> w.numberValue(text))).isEqualTo(text);
  }

  @Test
  void everyFiniteDoubleAndFloatReadsBackToTheSameBits() {
    Random random = new Random(1);
    for (long i = 0; i < 2047 * 4; i++) {
      // Each exponent, with the mantissas at its edges and a random one.
      long[] mantissas = {0, 1, -1, random.nextLong()};
      long mantissa = mantissas[(int) (i % 4)];
      double d = Double.longBitsToDouble((i / 4) << 52 | mantissa & (-1L >>> 12));
      float f = -Float.intBitsToFloat((int) (i / 4 % 255 << 23 | mantissa & 0x7FFFFF));
      String[] texts = written(w -> w.lines().value(d).value(f)).split("\n");
      assertThat(texts).allMatch(RFC_NUMBER.asMatchPredicate());
      assertThat(Double.valueOf(texts[0])).isEqualTo(Double.valueOf(d));
      assertThat(Float.valueOf(texts[1])).isEqualTo(Float.valueOf(f));
    }
  }

  @Test
  void onlyWhatJsonAndUtf8DemandIsEscaped() {
    String text = "\"\\/\b\f\n\r\t" + (char) 0x1F + "é€😀" + (char) 0xDE00 + (char) 0xD83D;
    assertThat(written(w -> w.value(text)))
        .isEqualTo("\"\\\"\\\\/\\b\\f\\n\\r\\t\\u001fé€😀\\ude00\\ud83d\"");
  }

  @Test
  void everyCharSurvives() {
    StringBuilder all = new StringBuilder();
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      all.append((char) c);
    }
    assertThat(JACKSON.readValue(written(w -> w.value(all)), String.class))
        .isEqualTo(all.toString());
  }

  @Property(seed = "1", tries = 100)
  void longStringsSurviveTheEdgesOfTheBuffer(@ForAll("awkward") String piece) {
    String text = piece.repeat(3000);
    assertThat(JACKSON.readValue(written(w -> w.value(text)), String.class)).isEqualTo(text);
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.strings()
        .withChars('a', '"', '\0', 'é', '€', (char) 0xD83D, (char) 0xDE00)
        .ofMaxLength(9);
  }

  @Test
  void depthHasNoLimit() {
    int depth = 20_000;
    String text =
        written(
            w -> {
              for (int i = 0; i < depth; i++) {
                w.beginArray().beginObject().key("");
              }
              w.value(0);
              for (int i = 0; i < depth; i++) {
                w.endObject().endArray();
              }
            });
    assertThat(text).isEqualTo("[{\"\":".repeat(depth) + 0 + "}]".repeat(depth));
  }

  @ParameterizedTest
  @ValueSource(ints = {0x7F, 0x80, 0x7FF, 0x800, 0xFFFF, 0x10000, 0x10FFFF})
  void aCharacterAtTheEdgeOfAUtf8LengthIsWrittenAsItselfWhereverItFalls(int codePoint) {
    for (String lead : List.of("", "x")) {
      String text = lead + Character.toString(codePoint).repeat(3000);
      assertThat(written(w -> w.value(text))).isEqualTo('"' + text + '"');
    }
  }
}
