package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.testing.EveryInput.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.testing.Transcript;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkedReaderTest {
  private final JsonReader reader = JsonReader.chunked(STRICT);

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "12", "-", "1e", "tr", "'ab", "'ab\\", "'\\u00"})
  void aTokenThatMayGoOnNeedsInput(String start) {
    feed(start);
    assertEquals(Token.NEED_INPUT, reader.peek());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tx  ", "nul1", "  -x", "  01", "1.e5", "   ]", "'a\\q", "'ab\n", "'\\u0g", "tx", "x"
      })
  void aTokenThatCannotGoOnIsAnErrorAtOnce(String start) {
    feed(start);
    assertFalse(assertThrows(JsonSyntaxException.class, reader::peek).isIncomplete());
  }

  @Test
  void theEndOfInputEndsANumberAndTheDocument() {
    feed("12");
    feed("3");
    reader.endOfInput();
    assertEquals(123, reader.nextInt());
    assertEquals(Token.END, reader.peek());
    assertThrows(IllegalStateException.class, () -> feed("4"));
  }

  @Test
  void aLiteralIsWholeWithItsLastLetter() {
    feed("[true");
    reader.beginArray();
    assertTrue(reader.nextBoolean());
    feed("x");
    assertThrows(JsonSyntaxException.class, reader::peek);
  }

  @Test
  void aNumberThatWasCutOffInsideAContainerIsNoValue() {
    feed("[12");
    reader.endOfInput();
    reader.beginArray();
    assertTrue(lacksInput(reader::nextInt));
  }

  @Test
  void aCallThatLacksInputLeavesTheReaderWhereItWas() {
    byte[] json =
        quoted("{'a':[{'x':'é'},[]],'b':[1, 2],'c':'é\\n😀','d':'YWJj','e':-12.5,'f':null}")
            .getBytes(UTF_8);
    ByteBuffer rest = ByteBuffer.wrap(json);
    StringBuilder pieces = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<Runnable> calls =
        List.of(
            reader::beginObject,
            () -> assertEquals(1, reader.selectKey(Keys.of("z", "a"))),
            reader::skipValue,
            () -> assertTrue(reader.hasNext()),
            () -> assertEquals("b", reader.nextKey()),
            () -> assertEquals("[1, 2]", reader.nextRaw().toString()),
            reader::skipValue,
            () -> reader.nextString(pieces),
            reader::nextKey,
            () -> reader.nextBase64(bytes),
            reader::nextKey,
            () -> assertEquals(-12.5, reader.nextDouble()),
            reader::nextKey,
            reader::nextNull,
            reader::endObject);
    for (Runnable call : calls) {
      int depth = reader.depth();
      while (lacksInput(call)) {
        assertEquals(depth, reader.depth());
        reader.feed(ByteBuffer.wrap(new byte[] {rest.get()}));
      }
    }
    assertEquals("é\n😀", pieces.toString());
    assertEquals("abc", bytes.toString(UTF_8));
    assertEquals(json.length, reader.offset());
  }

  @Test
  void aSkipThatLacksInputCanGiveWayToReading() {
    feed("[[1,2");
    reader.beginArray();
    assertTrue(lacksInput(reader::skipValue));
    reader.beginArray();
    assertEquals(1, reader.nextInt());
    feed("3],[4]]");
    assertEquals(23, reader.nextInt());
    reader.endArray();
    reader.skipValue();
    reader.endArray();
  }

  @Test
  void consumedInputIsLetGo() {
    byte[] json = ("[" + "1234,\n".repeat(30_000) + "x").getBytes(UTF_8);
    assertThat(Transcript.chunked(json, STRICT.withMaxValueBytes(100), () -> 50))
        .hasSize(30_002)
        .last()
        .asString()
        .endsWith(" 30001:1");
  }

  @Test
  void aChunkMayBeLargerThanTheLimitButATokenMayNot() {
    JsonOptions small = STRICT.withMaxValueBytes(100);
    assertThat(
            Transcript.chunked(("[" + "1,".repeat(1000) + "1]").getBytes(UTF_8), small, () -> 5000))
        .endsWith("END");
    assertThat(Transcript.chunked(('"' + "x".repeat(1000)).getBytes(UTF_8), small, () -> 10))
        .last()
        .asString()
        .startsWith("Limit");
  }

  @Test
  void onlyAChunkedReaderIsFed() {
    JsonReader plain = JsonView.of("1").reader();
    assertThrows(IllegalStateException.class, () -> plain.feed(ByteBuffer.allocate(1)));
    assertThrows(IllegalStateException.class, plain::endOfInput);
  }

  private void feed(String text) {
    reader.feed(ByteBuffer.wrap(quoted(text).getBytes(UTF_8)));
  }

  @Test
  void whatWasSkippedOrScannedIsLetGo() {
    JsonReader small = JsonReader.chunked(STRICT.withMaxValueBytes(100));
    small.feed(ByteBuffer.wrap("[".getBytes(UTF_8)));
    small.beginArray();
    for (int i = 0; i < 100; i++) {
      small.feed(ByteBuffer.wrap("[1,2],3,".getBytes(UTF_8)));
      small.skipValue();
      assertEquals(3, ScanSupport.scan(small, JsonReader::nextInt));
    }
  }

  private static boolean lacksInput(Runnable call) {
    try {
      call.run();
      return false;
    } catch (JsonSyntaxException e) {
      assertTrue(e.isIncomplete(), e::getMessage);
      return true;
    }
  }
}
