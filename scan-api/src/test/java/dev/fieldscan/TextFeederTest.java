package dev.fieldscan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextFeederTest {
  private static final String DOCUMENT =
      "{\"x\":{\"a\":\"no\"},\"a\":[\"😀\",{\"b\":\"é€😀\\n\\\\\\\"\\u00e9\\ud83d\\ude00\\\\u.\"}],\"z\":1}";
  private static final String TEXT = "é€😀\n\\\"é😀\\u.";

  private final List<String> pieces = new ArrayList<>();

  @Test
  void theDocumentMayBeCutAtEveryByte() {
    byte[] bytes = DOCUMENT.getBytes(UTF_8);
    for (int cut = 0; cut <= bytes.length; cut++) {
      for (int size : new int[] {1, 5, bytes.length}) {
        JsonFeeder feeder = feeder(JsonOptions.STRICT, "a[1].b");
        feeder.feed(bytes, 0, cut);
        for (int at = cut; at < bytes.length; at += size) {
          feeder.feed(bytes, at, Math.min(size, bytes.length - at));
        }
        assertEndsWithText(feeder);
      }
    }
  }

  @Test
  void theDocumentMayBeCutAtEveryCharWhateverCharsetIsDeclared() {
    List<JsonOptions> all = new ArrayList<>(List.of(JsonOptions.STRICT, JsonOptions.LENIENT));
    for (Charset charset : List.of(UTF_8, UTF_16BE, ISO_8859_1)) {
      all.add(JsonOptions.STRICT.withCharset(charset));
    }
    for (JsonOptions options : all) {
      for (int cut = 0; cut <= DOCUMENT.length(); cut++) {
        JsonFeeder feeder = feeder(options, "a[1].b");
        feeder.feed(DOCUMENT.substring(0, cut));
        feeder.feed("");
        feeder.feed(new StringBuilder(DOCUMENT.substring(cut)));
        assertEndsWithText(feeder);
      }
    }
  }

  @Test
  void aPieceIsAllThatHasArrived() {
    JsonFeeder feeder = feeder(JsonOptions.STRICT, "a");
    feeder.feed("{\"a\":\"x");
    assertThat(pieces).containsExactly("x");
    feeder.feed("y\\n");
    assertThat(pieces).containsExactly("x", "y\n");
    feeder.feed("z\\ud83d");
    assertThat(pieces).containsExactly("x", "y\n", "z");
    feeder.feed("\\ude00");
    assertThat(pieces).containsExactly("x", "y\n", "z", "😀");
  }

  @Test
  void anEmptyStringIsNoErrorAndTheRootMayBeTheString() {
    read("a", "{\"a\":\"\"}");
    assertThat(pieces).isEmpty();
    read("", "\"root\"");
    assertThat(String.join("", pieces)).isEqualTo("root");
  }

  @Test
  void anythingButOneStringAtThePathIsAnError() {
    for (String json :
        List.of("{}", "[]", "{\"a\":null}", "{\"a\":1}", "{\"a\":[\"x\"]}", "{\"b\":\"x\"}")) {
      assertThatThrownBy(() -> read("a", json), json).isInstanceOf(FieldException.class);
      assertThat(pieces).isEmpty();
    }
    assertThatThrownBy(() -> read("a", "")).isInstanceOf(JsonSyntaxException.class);
  }

  @Test
  void aSecondStringIsNeverJoinedToTheFirst() {
    for (String json :
        List.of("{\"a\":{\"b\":\"x\",\"b\":\"y\"}}", "{\"a\":{\"b\":\"x\"},\"a\":{\"b\":\"y\"}}")) {
      for (JsonOptions options : List.of(JsonOptions.STRICT, JsonOptions.LENIENT)) {
        assertThatThrownBy(() -> feeder(options, "a.b").feed(json))
            .isInstanceOf(DuplicateFieldException.class);
        assertThat(pieces).containsExactly("x");
      }
      feeder(JsonOptions.STRICT.withDuplicates(JsonOptions.Duplicates.FIRST), "a.b").feed(json);
      assertThat(pieces).containsExactly("x");
    }
  }

  @Test
  void aRepeatedKeyOffThePathIsNoError() {
    feeder(JsonOptions.LENIENT, "a").feed("{\"z\":1,\"z\":2,\"a\":\"x\"}");
    assertThat(pieces).containsExactly("x");
  }

  @Test
  void aPathOfSeveralMatchesIsRefused() {
    for (String path : List.of("a[*]", "*.a", "$..a")) {
      assertThatIllegalArgumentException().isThrownBy(() -> feeder(JsonOptions.STRICT, path));
    }
  }

  @Test
  void badSyntaxInOrAfterTheStringIsPlacedAsInAScan() {
    for (String rest : List.of("\",}", "\"} x", "\"", "", "\\", "\\q\"}", "\n\"}", "\\u12g4\"}")) {
      String json = "{\"a\":\"xé" + rest;
      assertThatThrownBy(() -> read("a", json), json)
          .isInstanceOfSatisfying(
              JsonSyntaxException.class,
              fed ->
                  assertThatThrownBy(
                          () -> Json.get(Json.view(json.getBytes(UTF_8)), "a", Decoders.STRING))
                      .isInstanceOfSatisfying(
                          JsonSyntaxException.class,
                          whole ->
                              assertThat(List.of(fed.offset(), fed.isIncomplete()))
                                  .as(json)
                                  .isEqualTo(List.of(whole.offset(), whole.isIncomplete()))));
      assertThat(String.join("", pieces)).isEqualTo("xé");
    }
  }

  @Test
  void theStringMayBeFarLongerThanTheLimit() {
    JsonFeeder feeder = feeder(JsonOptions.STRICT.withMaxValueBytes(64), "a");
    feeder.feed("{\"a\":\"" + "é😀\\t".repeat(30_000));
    for (int i = 0; i < 30_000; i++) {
      feeder.feed("é😀\\t");
    }
    feeder.feed("\"}");
    feeder.end();
    assertThat(String.join("", pieces)).isEqualTo("é😀\t".repeat(60_000));
  }

  @Test
  void halfASurrogatePairIsNotLostAtTheEnd() {
    JsonFeeder feeder = feeder(JsonOptions.STRICT, "a");
    feeder.feed("{\"a\":\"x\"}\ud83d");
    assertThatThrownBy(feeder::end).isInstanceOf(JsonSyntaxException.class);
  }

  private JsonFeeder feeder(JsonOptions options, String path) {
    pieces.clear();
    return Json.textFeeder(options, path, pieces::add);
  }

  private void read(String path, String json) {
    JsonFeeder feeder = feeder(JsonOptions.STRICT, path);
    json.chars().forEach(c -> feeder.feed(String.valueOf((char) c)));
    feeder.end();
  }

  private void assertEndsWithText(JsonFeeder feeder) {
    feeder.end();
    assertThat(String.join("", pieces)).isEqualTo(TEXT);
    assertThat(pieces).noneMatch(p -> p.isEmpty() || Character.isLowSurrogate(p.charAt(0)));
  }
}
