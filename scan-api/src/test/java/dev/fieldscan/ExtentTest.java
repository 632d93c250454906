package dev.fieldscan;

import static dev.fieldscan.Decoders.BASE64;
import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.Scans.compiled;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.EveryInput.read;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.Failures;
import dev.fieldscan.testing.InputKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** How much of its input a scan reads, and what is left when it fails. */
class ExtentTest {
  @Test
  void aScanOfAViewCoversTheWholeInput() {
    assertEquals("Syntax 1:9", placed(() -> get("{'a':1} 2", "a", INT)));
    assertEquals("Syntax 1:3", placed(() -> agreed("1 2", Json.scanner(INT)::scan)));
    assertEquals("Syntax b 1:15", placed(() -> get("{'a':1,'b':[1,]}", "a", INT)));
    assertEquals(
        "Syntax b",
        failure(
            () -> get("{'a':1,'b':{'c':[x]}}", STRICT.withDuplicates(Duplicates.FIRST), "a", INT)));
    assertEquals("Syntax", failure(() -> Json.scan(Json.view("[x]"), Map.of())));
  }

  @Test
  void aScanOfAReaderCoversOneValueEvenWhenTrusted() {
    for (JsonOptions options : List.of(STRICT, TRUSTED)) {
      read(
          "[{'a':{'b':1,'c':0},'z':0},[2,0],3 not JSON",
          options,
          r -> {
            r.beginArray();
            assertEquals(1, Json.get(r, "a.b", INT));
            assertEquals(2, Json.get(r, "[0]", INT));
            assertEquals(3, r.nextInt());
          });
    }
  }

  @Test
  void theFirstErrorThatIsCertainIsThrown() {
    assertEquals("Incompatible a", failure(() -> get("{'a':true, not JSON", "a", INT)));
    assertEquals("Missing a.b", failure(() -> get("{'a':{}, not JSON", "a.b", INT)));
    assertEquals("Syntax", Failures.kind(thrown(() -> get("{'z':0, not JSON", "a", INT))));
    assertEquals(
        "Incompatible b",
        failure(() -> compiled("{'b':0,'a':0}", Field.of("a", STRING), Field.of("b", STRING))));
  }

  @Test
  void trustedEndsAsSoonAsNoPathCanMatch() {
    assertEquals(1, get("{'a':{'b':1, not JSON", TRUSTED, "a.b", INT));
    assertEquals(1, get("[0,[1, not JSON", TRUSTED, "[1][0]", INT));
    assertEquals(
        "[[1, 2]]",
        compiled("{'a':[{'b':1,'c':0},{'b':2}] not JSON", TRUSTED, Field.all("a[*].b", INT)));
    assertEquals(Optional.empty(), get("{'a':{} not JSON", TRUSTED, "a.b", INT.optional()));
  }

  @Test
  void trustedDoesNotEndInsideAValueThatIsStillWanted() {
    JsonScanner<Integer> inner = Json.scanner((Decoder<Integer>) r -> Json.get(r, "b", INT));
    Field<Integer> b = Field.of("b", INT);
    JsonScanner<Integer> compiled = Json.compile(b).map(row -> row.get(b));
    String json = "{'a':[{'b':1,'c':0},{'b':2,'c':0}]}";
    assertEquals(List.of(1, 2), get(json, TRUSTED, "a", inner.list()));
    assertEquals(List.of(1, 2), get(json, TRUSTED, "a", compiled.list()));
    assertEquals(
        Map.of("p", 1, "q", 2),
        get("{'p':{'b':1,'c':0},'q':{'b':2}}", TRUSTED, "", compiled.byKey()));
    assertEquals(
        "[1, {\"b\":1,\"c\":0}]",
        compiled(json, TRUSTED, Field.of("a[0].b", INT), Field.of("a[0]", LITERAL)));
    Decoder<Integer> sum =
        r -> {
          r.beginArray();
          return compiled.decode(r) + compiled.decode(r);
        };
    assertEquals(3, get(json, TRUSTED, "a", sum));
  }

  @Test
  void trustedPassesSkippedTextByBracketsAndQuotesButChecksWhatItDecodes() {
    assertEquals(1, get("{'s':[01 x '\\q]'],'a':1}", TRUSTED, "a", INT));
    assertEquals("Syntax a", failure(() -> get("{'a':'\\q'}", TRUSTED, "a", STRING)));
    assertEquals("Syntax a", failure(() -> get("{'a':01}", TRUSTED, "a", INT)));
    assertEquals("Syntax a", failure(() -> get("{'a':1x}", TRUSTED, "a", INT)));
    assertEquals("Syntax a", failure(() -> get("{'a':12", TRUSTED, "a", INT)));
    assertEquals("Syntax", failure(() -> get("truex", TRUSTED, "", BOOLEAN)));
  }

  @Test
  void aFailedScanLeavesNoSlotFilledAndNothingOfTheScanBefore() {
    Slot<Integer> a = Slot.of(INT);
    Slot<List<Integer>> b = Slot.all(INT);
    for (String bad : List.of("{'a':1,'b':[2,'x']}", "{'a':1,'b':[2]} x", "{'b':[2]}", "")) {
      Json.scan(Json.view(quoted("{'a':1,'b':[2]}")), "a", a, "b[*]", Target.many(b));
      assertEquals(List.of(2), b.get());
      thrown(() -> Json.scan(Json.view(quoted(bad)), "a", a, "b[*]", Target.many(b)));
      assertEmpty(a, b);
    }
  }

  @Test
  void aScanThatCannotStartEmptiesItsSlotsToo(@TempDir Path folder) {
    Slot<Integer> slot = Slot.of(INT);
    Json.scan(Json.view("1"), "", slot);
    assertThrows(
        UncheckedIOException.class, () -> Json.scan(Json.view(folder.resolve("absent")), "", slot));
    assertEmpty(slot);
    Json.scan(Json.view("1"), "", slot);
    assertThrows(IllegalArgumentException.class, () -> Json.scan(Json.view("1"), "a..b", slot));
    assertEmpty(slot);
  }

  @Test
  void aStreamThatFailsMidwayLeavesNoSlotFilled() {
    IOException cause = new IOException("reset");
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw cause;
          }
        };
    Slot<Integer> a = Slot.of(INT);
    InputStream in =
        new SequenceInputStream(
            new ByteArrayInputStream(quoted("{'a':1,'b':").getBytes(UTF_8)), failing);
    assertSame(
        cause,
        assertThrows(UncheckedIOException.class, () -> Json.scan(Json.view(in), "a", a))
            .getCause());
    assertEmpty(a);
  }

  @Test
  void noFileStaysOpenHoweverAScanEnds(@TempDir Path folder) throws IOException {
    Path descriptors = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(descriptors), "this system does not list open files");
    Path file = Files.writeString(folder.resolve("doc.json"), "[1,x]").toRealPath();
    Supplier<Long> open =
        () ->
            Stream.of(descriptors.toFile().listFiles())
                .filter(fd -> isSameFile(fd.toPath(), file))
                .count();

    Json.scan(
        Json.view(file),
        "[0]",
        r -> {
          assertEquals(1, open.get());
          r.stop();
        });
    Json.get(Json.view(file).with(TRUSTED), "[0]", INT);
    thrown(() -> Json.get(Json.view(file), "[0]", INT));
    thrown(() -> Json.scanner(STRING).scan(Json.view(file)));
    assertThrows(AssertionError.class, () -> Json.scan(Json.view(file), "[0]", r -> fail()));
    assertEquals(0, open.get());
  }

  @Test
  void aScanOfAChunkedReaderRunsNoCallbackUntilItsValueIsWhole() {
    JsonReader reader = JsonReader.chunked(TRUSTED);
    List<Integer> seen = new ArrayList<>();
    Executable scan = () -> Json.scan(reader, "[*]", r -> seen.add(r.nextInt()));
    for (byte b : "[1,22]".getBytes(UTF_8)) {
      assertTrue(assertThrows(JsonSyntaxException.class, scan).isIncomplete());
      reader.feed(ByteBuffer.wrap(new byte[] {b}));
    }
    assertDoesNotThrow(scan);
    assertEquals(List.of(1, 22), seen);
  }

  @Test
  void aReaderIsAfterTheValueWhenItsScanHasFailedOnAField() {
    read(
        "[{'a':['x',{}],'b':0},{'a':[1]}]",
        r -> {
          r.beginArray();
          assertEquals("Incompatible [0].a[0]", failure(() -> Json.get(r, "a", INT.list())));
          assertEquals(List.of(1), Json.get(r, "a", INT.list()));
        });
  }

  @Test
  void trustedEndsEarlyWithMoreThanSixtyFourKeysToo() {
    Field<?>[] fields =
        IntStream.range(0, 70)
            .mapToObj(i -> Field.of("k" + i + ".v", INT))
            .toArray(Field<?>[]::new);
    String json =
        IntStream.range(0, 70)
            .mapToObj(i -> "'k" + i + "':{'v':" + i)
            .collect(Collectors.joining(",'z':0},", "{", ", not JSON"));
    assertEquals(
        IntStream.range(0, 70).boxed().toList().toString(), compiled(json, TRUSTED, fields));
  }

  @Test
  void aValueThatIsReadAgainIsHeldNoLongerThanThat() {
    String json =
        "{'a':[1],'u':[0.5],'b':'YQ==','big':["
            + "1,".repeat(5000)
            + "1],'z':{'x':"
            + " ".repeat(5000)
            + "1}}";
    assertEquals(
        "[[1], 1, [0.5], 1, true, 1]",
        compiled(
            json,
            STRICT.withMaxValueBytes(100),
            Field.of("a", LITERAL),
            Field.of("a[0]", INT),
            Field.of("u", union(INT.list(), DOUBLE.list())),
            Field.of("b", BASE64.map(bytes -> bytes.length)),
            Field.of("big", INT.list().map(list -> list.size() == 5001)),
            Field.of("z.x", INT)));
  }

  @Test
  void aValueThatIsReadAgainFromAStreamIsLimited() {
    String json = "[" + "1,".repeat(500) + "1]";
    for (InputKind kind : List.of(InputKind.STREAM, InputKind.SHORT_READS)) {
      Supplier<JsonView> view = () -> kind.view(json).with(STRICT.withMaxValueBytes(100));
      assertEquals(
          "Limit",
          Failures.kind(
              thrown(() -> Json.scan(view.get(), "", JsonReader::skipValue, "[0]", Slot.of(INT)))));
    }
  }

  @Test
  void trustedChecksNothingOfWhatIsLeftOfAContainer() {
    assertEquals(
        "[1, 2]",
        compiled(
            "{'a':{'b':1, x:[01]},'c':{'d':2, not JSON",
            TRUSTED,
            Field.of("a.b", INT),
            Field.of("c.d", INT)));
  }

  private static boolean isSameFile(Path descriptor, Path file) {
    try {
      return Files.readSymbolicLink(descriptor).equals(file);
    } catch (IOException closedMeanwhile) {
      return false;
    }
  }

  private static void assertEmpty(Slot<?>... slots) {
    for (Slot<?> slot : slots) {
      assertThrows(IllegalStateException.class, slot::get);
      assertFalse(slot.found());
    }
  }
}
