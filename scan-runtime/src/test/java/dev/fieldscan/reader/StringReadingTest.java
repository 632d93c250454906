package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.read;
import static dev.fieldscan.testing.Failures.placed;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.testing.RepeatedBytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StringReadingTest {
  private static final String WRITTEN =
      "a\\'\\\\\\/\\b\\f\\n\\r\\t\\u0000\\u00e9\\u20AC\\ud83d\\ude00é€😀\u007f\u0080\u07ff\u0800\uffff\udbff\udfff";
  private static final String MEANT =
      "a\"\\/\b\f\n\r\t\0é€😀é€😀\u007f\u0080\u07ff\u0800\uffff\udbff\udfff";

  @Test
  void decodesEveryEscapeAndWidthAtEveryAlignment() {
    for (int shift = 0; shift < 17; shift++) {
      String pad = "x".repeat(shift);
      assertReads(pad + WRITTEN + pad, pad + MEANT + pad);
      assertReads(pad + "é", pad + "é");
      assertReads(pad, pad);
    }
  }

  @Test
  void decodesAStringOfManyWindows() {
    assertReads(WRITTEN.repeat(2000), MEANT.repeat(2000));
  }

  @Test
  void keepsEscapedLoneSurrogates() {
    assertReads("\\ud800x\\udc00\\ud800\\ud800\\n\\ud800", "\ud800x\udc00\ud800\ud800\n\ud800");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0a",
        "1f",
        "5c71",
        "5c7531325a34",
        "5c75312b3233",
        "80",
        "c0af",
        "c1bf",
        "c3",
        "c3c3",
        "e09fbf",
        "e282",
        "eda080",
        "f08fbfbf",
        "f09f98",
        "f4908080",
        "f5808080",
        "ff"
      })
  void refusesTheSameBytesAtTheSamePlaceHoweverTheStringIsRead(String hex) {
    String bad = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
    byte[] json = ("\"0123456789" + bad + " and the rest\"").getBytes(ISO_8859_1);
    List<Consumer<JsonReader>> reads =
        List.of(
            JsonReader::nextString,
            r -> r.nextString(new StringBuilder()),
            JsonReader::skipValue,
            JsonReader::nextRaw);
    List<String> errors =
        reads.stream()
            .map(
                read ->
                    placed(
                        () ->
                            agreed(
                                json,
                                view -> {
                                  try (JsonReader r = view.reader()) {
                                    read.accept(r);
                                    return null;
                                  }
                                })))
            .toList();
    assertThat(errors).containsOnly(errors.get(0)).allMatch(e -> e.matches("Syntax 1:1[2-7]"));
  }

  @Test
  void aStringInPiecesIsNotHeld() {
    StringBuilder out = new StringBuilder();
    JsonView.of(RepeatedBytes.between("\"", "é\\n", 50_000, "\""))
        .with(STRICT.withMaxValueBytes(100))
        .reader()
        .nextString(out);
    assertEquals("é\n".repeat(50_000), out.toString());
  }

  @Test
  void noPieceEndsInsideASurrogatePair() {
    read(
        "'" + "x\\ud83d\\ude00😀".repeat(6000) + "'",
        r ->
            r.nextString(
                new StringWriter() {
                  @Override
                  public StringWriter append(CharSequence piece) {
                    assertFalse(
                        !piece.isEmpty()
                            && Character.isHighSurrogate(piece.charAt(piece.length() - 1)));
                    return this;
                  }
                }));
  }

  @Test
  void aStringThatIsCutOffIsIncomplete() {
    for (String json : List.of("'ab", "'ab\\", "'ab\\u12")) {
      assertTrue(
          assertThrows(JsonSyntaxException.class, () -> read(json, JsonReader::nextString))
              .isIncomplete());
      assertTrue(
          assertThrows(
                  JsonSyntaxException.class,
                  () -> read(json, r -> r.nextString(new StringBuilder())))
              .isIncomplete());
    }
  }

  @Test
  void aFailureOfTheSinkIsUnchecked() throws IOException {
    Writer writer = Writer.nullWriter();
    writer.close();
    OutputStream stream = OutputStream.nullOutputStream();
    stream.close();
    assertThrows(
        UncheckedIOException.class, () -> JsonView.of("\"a\"").reader().nextString(writer));
    assertThrows(
        UncheckedIOException.class, () -> JsonView.of("\"YQ==\"").reader().nextBase64(stream));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 100_000})
  void base64ComesOutAsItsBytesPaddedOrNotAndWithEscapedSlashes(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    String text = Base64.getEncoder().encodeToString(bytes);
    for (String written : List.of(text, text.replace("=", "").replace("/", "\\/"))) {
      read(
          "['" + written + "',1]",
          r -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            r.beginArray();
            r.nextBase64(out);
            assertArrayEquals(bytes, out.toByteArray());
            assertEquals(1, r.nextInt());
          });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 100, 40_000})
  void base64MayHoldLineBreaksAnywhere(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    String mime = Base64.getMimeEncoder().encodeToString(bytes).replace("\r\n", "\\r\\n");
    String broken = String.join("\\n", Base64.getEncoder().encodeToString(bytes).split(""));
    for (String written : List.of(mime, mime + "\\n".repeat(length), "\\u000a" + broken + "\\r")) {
      read(
          "'" + written + "'",
          r -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            r.nextBase64(out);
            assertArrayEquals(bytes, out.toByteArray());
          });
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "YQ==\\nYQ==",
        "Y\\n",
        "YQ=\\n",
        "YW Jj",
        "YW\\tJj",
        "Y",
        "YQ=",
        "YQ===",
        "=",
        "YQ==YQ==",
        "Y!==",
        "YWJé",
        "YWJ\\u0141"
      })
  void textThatIsNotBase64IsIncompatible(String text) {
    assertEquals(
        "Incompatible 1:1",
        placed(() -> read("'" + text + "'", r -> r.nextBase64(OutputStream.nullOutputStream()))));
  }

  private static void assertReads(String written, String meant) {
    read(
        "{'%s':['%1$s','%1$s',1]}".formatted(written),
        r -> {
          r.beginObject();
          assertEquals(meant, r.nextKey());
          r.beginArray();
          assertEquals(meant, r.nextString());
          StringBuilder pieces = new StringBuilder();
          r.nextString(pieces);
          assertEquals(meant, pieces.toString());
          assertEquals(1, r.nextInt());
        });
  }
}
