package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.EveryInput.read;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.Transcript;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonReaderTest {
  @Test
  void givesEachTokenWithItsDepthOrValueAndPath() {
    assertThat(agreed(" {'a':[1,{'b.c':null},true],'d':'s'} ", Transcript::of))
        .filteredOn(line -> !line.startsWith("BEGIN"))
        .containsExactly(
            "KEY a @a",
            "NUMBER 1 @a[0]",
            "KEY b.c @a[1][\"b.c\"]",
            "NULL 3 @a[1][\"b.c\"]",
            "END_OBJECT 2 @a[1]",
            "BOOLEAN true @a[2]",
            "END_ARRAY 1 @a",
            "KEY d @d",
            "STRING s @d",
            "END_OBJECT 0 @",
            "END");
  }

  @Test
  void peekConsumesNothing() {
    read(
        "[false]",
        r -> {
          assertEquals(Token.BEGIN_ARRAY, r.peek());
          assertEquals(Token.BEGIN_ARRAY, r.peek());
          assertEquals(0, r.depth());
          r.beginArray();
          assertTrue(r.hasNext());
          assertTrue(r.hasNext());
          assertFalse(r.nextBoolean());
          assertFalse(r.hasNext());
          r.endArray();
          assertEquals(Token.END, r.peek());
          assertEquals(Token.END, r.peek());
          assertFalse(r.hasNext());
        });
  }

  @Test
  void keyAndIndexHoldBeforeAndAfterTheValue() {
    read(
        "{'é\\n':[[0],'" + "x".repeat(70_000) + "']}",
        r -> {
          r.beginObject();
          assertEquals("é\n", r.nextKey());
          assertEquals("é\n", r.key());
          r.beginArray();
          for (int i = 0; r.hasNext(); i++) {
            assertEquals(i, r.index());
            r.skipValue();
            assertEquals(i, r.index());
          }
          r.endArray();
          assertEquals("é\n", r.key());
          assertEquals("[\"é\\n\"]", r.path());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "[]", "'s'", "1", "true", "null"})
  void aReadOfTheWrongKindLeavesTheValueToBeRead(String value) {
    Map<Consumer<JsonReader>, String> reads = new HashMap<>();
    reads.put(JsonReader::beginObject, "{}");
    reads.put(JsonReader::beginArray, "[]");
    reads.put(JsonReader::nextString, "'s'");
    reads.put(r -> r.nextString(new StringBuilder()), "'s'");
    reads.put(r -> r.nextBase64(OutputStream.nullOutputStream()), "'s'");
    reads.put(JsonReader::nextBoolean, "true");
    reads.put(JsonReader::nextNull, "null");
    List.<Consumer<JsonReader>>of(
            JsonReader::nextInt,
            JsonReader::nextLong,
            JsonReader::nextFloat,
            JsonReader::nextDouble,
            JsonReader::nextBigInteger,
            JsonReader::nextBigDecimal,
            JsonReader::nextNumberText)
        .forEach(read -> reads.put(read, "1"));
    reads.values().removeIf(value::equals);
    read(
        "{'a': " + value + "}",
        r -> {
          r.beginObject();
          r.nextKey();
          reads
              .keySet()
              .forEach(read -> assertEquals("Incompatible a 1:7", placed(() -> read.accept(r))));
          assertEquals(quoted(value), r.nextRaw().toString());
          r.endObject();
        });
  }

  @Test
  void aCallOutOfOrderThrowsAndLosesNothing() {
    read(
        "{'a':[1]}",
        r -> {
          r.beginObject();
          assertThrows(RuntimeException.class, r::endObject);
          assertThrows(RuntimeException.class, r::nextString);
          assertEquals("a", r.nextKey());
          assertThrows(RuntimeException.class, r::nextKey);
          r.beginArray();
          assertThrows(RuntimeException.class, r::endArray);
          assertEquals(1, r.nextInt());
          assertThrows(RuntimeException.class, r::skipValue);
          assertThrows(RuntimeException.class, r::nextRaw);
          assertThrows(RuntimeException.class, r::endObject);
          r.endArray();
          r.endObject();
          assertThrows(RuntimeException.class, r::nextInt);
          assertEquals(Token.END, r.peek());
        });
  }

  @Test
  void skipValuePassesOneValueOrOneKey() {
    for (JsonOptions options : List.of(STRICT, TRUSTED, LENIENT)) {
      read(
          "[{'a':[']',{}]},'\\'',-1.5e3,null,{'k':8}]",
          options,
          r -> {
            r.beginArray();
            IntStream.range(0, 4).forEach(i -> r.skipValue());
            r.beginObject();
            r.skipValue();
            assertEquals(8, r.nextInt());
            assertEquals("[4].k", r.path());
          });
    }
  }

  @Test
  void nextRawGivesTheValueWithoutTheSpaceAroundIt() {
    String big = "[ " + "'é', ".repeat(20_000) + "0 ]";
    read(
        "[ 12 , " + big + " , 'a\\n' ]",
        r -> {
          r.beginArray();
          List<JsonView> raws = List.of(r.nextRaw(), r.nextRaw(), r.nextRaw());
          r.endArray();
          assertEquals(
              List.of("12", quoted(big), "\"a\\n\""),
              raws.stream().map(JsonView::toString).toList());
        });
  }

  @Test
  void errorIsPlacedAtTheValueBeforeAndAfterItIsRead() {
    read(
        "{'a':\n  [1,\n2] }",
        r -> {
          r.beginObject();
          r.nextKey();
          assertEquals("a: too odd (line 2, column 3)", r.error("too odd").getMessage());
          r.beginArray();
          r.nextInt();
          assertEquals("Incompatible a[0] 2:4", placed(r.error("too odd")));
          r.nextInt();
          r.endArray();
          assertEquals("Incompatible a 2:3", placed(r.error("too odd")));
        });
  }

  @Test
  void offsetCountsBytesFromTheStartOfTheView() {
    for (InputKind kind : Stream.of(InputKind.values()).filter(InputKind::isUtf8).toList()) {
      try (JsonReader r = kind.view(quoted("['" + "é".repeat(40_000) + "',1]")).reader()) {
        assertEquals(0, r.offset());
        r.beginArray();
        r.skipValue();
        r.nextInt();
        r.endArray();
        assertEquals(80_006, r.offset(), kind.name());
      }
    }
  }

  @Test
  void aSyntaxErrorIsNotReadPast() {
    read(
        "[1 2]",
        r -> {
          r.beginArray();
          r.nextInt();
          assertEquals("1:4", thrown(r::peek).line() + ":" + thrown(r::nextInt).column());
        });
  }

  @Test
  void aClosedReaderRefusesToRead() {
    read(
        "[1]",
        r -> {
          r.beginArray();
          r.close();
          assertThrows(IllegalStateException.class, r::nextInt);
        });
  }

  @Test
  void endingAContainerEarlyOrReadingPastItsEndIsAFaultOfTheData() {
    read(
        "{'a':[1], 'b':2}",
        r -> {
          r.beginObject();
          r.nextKey();
          r.beginArray();
          assertEquals("Incompatible a 1:7", placed(r::endArray));
          assertEquals(1, r.nextInt());
          assertEquals("Incompatible a 1:8", placed(r::nextInt));
          assertThat(thrown(r::nextInt).reason()).endsWith("found the end of the array");
          assertThrows(IllegalStateException.class, r::endObject);
          r.endArray();
          assertEquals("Incompatible 1:11", placed(r::endObject));
          r.nextKey();
          assertThrows(IllegalStateException.class, r::endArray);
          r.skipValue();
          assertThat(thrown(r::nextKey).reason()).endsWith("found the end of the object");
          r.endObject();
          assertThat(assertThrows(IllegalStateException.class, r::endObject))
              .hasMessageEndingWith("the input has ended");
        });
  }

  @Test
  void aSkippedStringOfManyWindowsEndsAtItsQuote() {
    for (JsonOptions options : List.of(STRICT, TRUSTED)) {
      read(
          "[" + " ".repeat(20) + "'" + "some text \\' \\\\".repeat(5000) + "',7]",
          options,
          r -> {
            r.beginArray();
            r.skipValue();
            assertEquals(7, r.nextInt());
          });
    }
  }
}
