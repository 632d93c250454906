package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.EveryInput.read;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.reader.JsonOptions.Extension;
import dev.fieldscan.testing.Transcript;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ControlCharactersTest {
  private static final JsonOptions ALLOWED = STRICT.withExtensions(Extension.CONTROL_CHARACTERS);

  static Stream<String> texts() {
    String all = new String(IntStream.range(0, 32).toArray(), 0, 32);
    return Stream.of("\t", all, "é\t日\n😀\0 !", "\t".repeat(20_000), ("é😀x" + all).repeat(900));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("texts")
  void theyAreDecodedSkippedAndReadInPieces(String text) {
    String json = "{  '~':['~','~','~',{'~':'~'},7]}".replace("~", text);
    read(
        json,
        ALLOWED,
        r -> {
          r.beginObject();
          assertEquals(text, r.nextKey());
          r.beginArray();
          assertEquals(text, r.nextString());
          var pieces = new StringWriter();
          r.nextString(pieces);
          assertEquals(text, pieces.toString());
          r.skipValue();
          r.skipValue();
          assertEquals(7, r.nextInt());
        });
    assertThat(Transcript.chunked(quoted(json).getBytes(UTF_8), ALLOWED, () -> 3))
        .endsWith("END")
        .isEqualTo(Transcript.of(JsonView.of(quoted(json)).with(ALLOWED)));
  }

  @Test
  void lineBreaksInStringsCount() {
    String json = "['" + ("x".repeat(2000) + "\r\n").repeat(50) + "ab',?]";
    assertEquals("Syntax 51:5", placed(() -> read(json, ALLOWED, JsonReader::skipValue)));
  }

  @Test
  void aLongKeyInAPathIsCutByItsLengthAlone() {
    String json = "{'a\tb" + "c".repeat(9000) + "':?}";
    String path =
        thrown(
                () ->
                    read(
                        json,
                        ALLOWED,
                        r -> {
                          r.beginObject();
                          r.nextKey();
                          r.nextInt();
                        }))
            .path();
    assertThat(path).contains("bccc", "...").hasSizeLessThan(5000);
  }

  @Test
  void withoutTheExtensionTheErrorNamesIt() {
    assertThat(thrown(() -> read("'a\tb'", JsonReader::nextString)).advice())
        .contains("withExtensions(CONTROL_CHARACTERS)");
    assertThat(thrown(() -> read("'a\nb'", JsonReader::nextString)).advice())
        .startsWith("a closing quote is missing")
        .contains("CONTROL_CHARACTERS");
  }

  @Test
  void theyStayErrorsOutsideStringsAndAfterABackslash() {
    List<String> tokens = agreed("[1,\1 2]", view -> Transcript.of(view.with(ALLOWED)));
    assertThat(tokens).last().asString().startsWith("Syntax").endsWith(" 1:4");
    assertEquals("Syntax 1:3", placed(() -> read("'a\\\t'", ALLOWED, JsonReader::nextString)));
  }
}
