package dev.fieldscan.conformance.limits;

import static dev.fieldscan.Decoders.BASE64;
import static dev.fieldscan.Decoders.BIG_DECIMAL;
import static dev.fieldscan.Decoders.BIG_INTEGER;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.FLOAT;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.NUMBER_TEXT;
import static dev.fieldscan.Decoders.RAW;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.lazy;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.JsonVisitor;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import dev.fieldscan.testing.RepeatedBytes;
import dev.fieldscan.testing.Sweeps;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.junit.jupiter.api.function.Executable;

/**
 * What must hold in a small heap, of 256 MB for {@link #main}. The first trial that fails ends the
 * program.
 */
final class SmallHeapTrials {
  private static final long ENDLESS = 1L << 50;
  private static final long MORE_THAN_THE_HEAP = Sweeps.size(1 << 29, 70 << 20);
  private static final long LONGEST_STRING = Sweeps.size(1 << 30, 70 << 20);
  private static final long LONGEST_DOCUMENT = Sweeps.size(2, 1) * LONGEST_STRING;
  private static final Decoder<Object> NESTED =
      union(INT, lazy(() -> SmallHeapTrials.NESTED).list());
  private static final List<Decoder<?>> PRIMITIVES = List.of(INT, LONG, FLOAT, DOUBLE);
  private static final List<Decoder<?>> BIG = List.of(BIG_INTEGER, BIG_DECIMAL);

  private SmallHeapTrials() {}

  public static void main(String[] args) {
    trial("ten million brackets", SmallHeapTrials::tenMillionBrackets);
    trial("a million digits", SmallHeapTrials::millionDigits);
    trial("a huge exponent", SmallHeapTrials::hugeExponent);
    trial("an endless key", SmallHeapTrials::endlessKey);
    trial("an endless wanted value", SmallHeapTrials::endlessValue);
    trial("long keys inside each other", SmallHeapTrials::nestedLongKeys);
    trial("a million short lists, all kept", SmallHeapTrials::millionLists);
    trial("paths that are each used once", SmallHeapTrials::manyPaths);
    System.out.println(SmallHeapTest.DONE);
  }

  /** Runs the trials of input that is longer than a heap of 64 MB. */
  static void runLongInputs() {
    trial("a string larger than the heap", SmallHeapTrials::longString);
    trial("base64 larger than the heap", SmallHeapTrials::longBase64);
    trial("a document larger than the heap", SmallHeapTrials::longDocument);
    trial("a Reader's text larger than the heap", SmallHeapTrials::longText);
    trial("a bad line larger than the heap", SmallHeapTrials::longBadLine);
  }

  private static void trial(String name, Runnable trial) {
    long start = System.nanoTime();
    System.out.print(name + ": ");
    trial.run();
    System.out.println((System.nanoTime() - start) / 1_000_000 + " ms");
  }

  private static void tenMillionBrackets() {
    JsonView brackets = Json.view("[".repeat(10_000_000));
    for (JsonOptions options : List.of(STRICT, TRUSTED, LENIENT)) {
      JsonView view = brackets.with(options);
      assertLimit("withMaxDepth", () -> Json.get(view, "[1]", INT));
      assertLimit("withMaxDepth", () -> Json.walk(view, new JsonVisitor() {}));
      for (Decoder<?> decoder : List.of(LITERAL, Decoders.TREE, NESTED)) {
        assertLimit("withMaxDepth", () -> Json.get(view, "", decoder));
      }
    }
  }

  private static void millionDigits() {
    JsonView digits = Json.view("7".repeat(1_000_000));
    Stream.concat(PRIMITIVES.stream(), BIG.stream())
        .forEach(
            decoder -> assertLimit("withMaxNumberLength", () -> Json.get(digits, "", decoder)));
    assertLimit("withMaxNumberLength", () -> Json.get(endless("", "7"), "", NUMBER_TEXT));
  }

  private static void hugeExponent() {
    JsonView number = Json.view("1e999999999");
    PRIMITIVES.forEach(
        decoder ->
            assertThatThrownBy(() -> Json.get(number, "", decoder))
                .isInstanceOf(IncompatibleFieldException.class)
                .hasMessageContaining("range"));
    BIG.forEach(decoder -> assertLimit("withMaxNumberLength", () -> Json.get(number, "", decoder)));
  }

  private static void endlessKey() {
    assertLimit("withMaxValueBytes", () -> Json.get(endless("{'", "k"), "a", INT));
    assertLimit(
        "withMaxValueBytes", () -> Json.get(endless("{'", "\\n").with(TRUSTED), "", INT.byKey()));
  }

  private static void endlessValue() {
    for (Decoder<?> decoder : List.of(STRING, LITERAL, BASE64, Decoders.TREE, union(INT, STRING))) {
      assertLimit("withMaxValueBytes", () -> Json.get(endless("{'a':'", "x"), "a", decoder));
    }
    assertLimit("withMaxValueBytes", () -> Json.get(endless("[", "1,"), "", RAW));

    JsonReader chunked = JsonReader.chunked(STRICT);
    chunked.feed(ByteBuffer.wrap(new byte[] {'"'}));
    byte[] chunk = "x".repeat(8192).getBytes(UTF_8);
    assertLimit(
        "withMaxValueBytes",
        () -> {
          while (chunked.peek() == Token.NEED_INPUT) {
            chunked.feed(ByteBuffer.wrap(chunk));
          }
        });
  }

  /** Each key is within the limit, but a reader holds all that are open. */
  private static void nestedLongKeys() {
    JsonView view = endless("", "{\"" + "k".repeat(1 << 20) + "\":");
    assertLimit("withMaxValueBytes", () -> Json.walk(view, new JsonVisitor() {}));
  }

  private static void longString() {
    String plain = "0123456789".repeat(30);
    String unit = plain + "\\n\\u00e9€😀\\ud83d\\ude00";
    String meant = plain + "\né€😀😀";
    long times = LONGEST_STRING / unit.getBytes(UTF_8).length + 1;
    String expected = meant.repeat(1000);
    AtomicLong length = new AtomicLong();
    Appendable check =
        new StringWriter() {
          @Override
          public StringWriter append(CharSequence piece) {
            int at = (int) (length.getAndAdd(piece.length()) % meant.length());
            assertEquals(expected.substring(at, at + piece.length()), piece.toString());
            return this;
          }
        };
    Json.scan(
        Json.view(RepeatedBytes.between("{\"a\":\"", unit, times, "\"}")),
        "a",
        r -> r.nextString(check));
    assertEquals(times * meant.length(), length.get());
  }

  private static void longBase64() {
    byte[] bytes = new byte[3 * 1001];
    new Random(1).nextBytes(bytes);
    String unit = Base64.getEncoder().encodeToString(bytes);
    long times = LONGEST_STRING / unit.length() + 1;
    CRC32 expected = new CRC32();
    for (long i = 0; i < times; i++) {
      expected.update(bytes);
    }
    CheckedOutputStream out = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
    Json.scan(
        Json.view(RepeatedBytes.between("\"", unit, times, "\"")), "", r -> r.nextBase64(out));
    assertEquals(expected.getValue(), out.getChecksum().getValue());
  }

  private static void longDocument() {
    String line = "{\"k\":\"" + "x".repeat(1015) + "\"},\n";
    long lines = LONGEST_DOCUMENT / line.length() + 1;
    JsonView view =
        Json.view(RepeatedBytes.between("{\"skipped\":[", line, lines, "0],\"a\":true}"));
    JsonException e = thrown(() -> Json.get(view, "a", INT));
    assertEquals("Incompatible a " + (lines + 1) + ":8", placed(e));
    assertEquals(12 + lines * line.length() + 7, e.offset());
  }

  private static void longText() {
    String line = "{\"k\":\"" + "x".repeat(1000) + "é€😀\"},\n";
    long lines = MORE_THAN_THE_HEAP / line.length();
    var bytes = RepeatedBytes.between("{\"skipped\":[", line, lines, "0],\"a\":true}");
    JsonView view = Json.view(new InputStreamReader(bytes, UTF_8));
    JsonException e = thrown(() -> Json.get(view, "a", INT));
    assertEquals("Incompatible a " + (lines + 1) + ":8", placed(e));
    assertEquals(12 + lines * line.getBytes(UTF_8).length + 7, e.offset());
  }

  private static void longBadLine() {
    JsonView view =
        Json.view(RepeatedBytes.between("1\n", "x", MORE_THAN_THE_HEAP, "\n2"))
            .with(STRICT.withMaxValueBytes(1 << 20));
    List<Integer> kept = new ArrayList<>();
    assertEquals(
        List.of(1, 2),
        Json.scanner(INT).linesKeepingBad(view, (e, line) -> kept.add(line.length)).toList());
    assertEquals(List.of(1 << 20), kept);
  }

  private static void millionLists() {
    String twelve = "[1,2,3,4,5,6,7,8,9,10,11,12]";
    JsonView view = Json.view(RepeatedBytes.between("[", twelve + ",", 999_999, twelve + "]"));
    List<List<Integer>> lists = Json.get(view, "", INT.list().list());
    assertEquals(12_000_000, lists.stream().mapToInt(List::size).sum());
  }

  private static void manyPaths() {
    JsonView view = Json.view("{\"k999999\":1}");
    Decoder<Integer> orZero = INT.orElse(0);
    assertEquals(
        1,
        IntStream.range(Sweeps.size(0, 900_000), 1_000_000)
            .map(i -> Json.get(view, "k" + i, orZero))
            .sum());
  }

  private static JsonView endless(String head, String unit) {
    return Json.view(RepeatedBytes.between(quoted(head), unit, ENDLESS / unit.length(), ""));
  }

  private static void assertLimit(String option, Executable action) {
    assertThat(assertThrows(JsonLimitException.class, action)).hasMessageContaining(option);
  }
}
