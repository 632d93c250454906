package dev.fieldscan;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.SharedData;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class JsonFeederTest {
  private static final Field<Integer> ID = Field.of("id", Decoders.INT);
  private static final JsonScanner<Integer> IDS = Json.compile(ID).map(row -> row.get(ID));
  private static final JsonScanner<String> TEXTS = Json.scanner(Decoders.LITERAL);

  private final List<Object> got = new ArrayList<>();
  private final JsonFeeder ids = IDS.feeder(JsonOptions.STRICT, got::add);

  @Test
  void chunksMayBeCutAnywhereAndTheirBufferReused() {
    List<String> values =
        List.of(
            "{\"a\":[1.5e3,\"}\\\"é😀\",{/*]*/},],\"b\":null}",
            "\"x\\\\\"",
            "true",
            "[]",
            "NaN",
            "-12");
    String text = "\uFEFF" + String.join(" // }\r\n", values);
    for (Charset charset : List.of(UTF_8, UTF_16BE)) {
      byte[] bytes = text.getBytes(charset);
      for (int size = 1; size <= bytes.length; size++) {
        List<JsonView> raws = new ArrayList<>();
        feedAll(Json.scanner(Decoders.RAW).feeder(JsonOptions.LENIENT, raws::add), bytes, size);
        assertThat(raws).map(JsonView::toString).isEqualTo(values);
      }
    }
  }

  @Test
  void aRecordArrivesWithItsLastByteButANumberMayYetGoOn() {
    JsonFeeder feeder = TEXTS.feeder(JsonOptions.STRICT, got::add);
    for (String value : List.of("{\"a\":1}", "\"b\"", "null", "[2]")) {
      feed(feeder, value);
      assertThat(got).last().isEqualTo(value);
    }
    feed(feeder, "12");
    assertThat(got).hasSize(4);
    feeder.end();
    assertThat(got).last().isEqualTo("12");
  }

  @Test
  void agreesWithSequenceOnTheWholeTestSuite() {
    for (Path file : SharedData.files("json-test-suite", ".*\\.json")) {
      byte[] bytes = SharedData.bytes(file);
      List<Object> expected = outcome(sink -> TEXTS.sequence(Json.view(bytes)).forEach(sink));
      for (int size : new int[] {1, 5, 1000}) {
        List<Object> fed =
            outcome(sink -> feedAll(TEXTS.feeder(JsonOptions.STRICT, sink), bytes, size));
        assertThat(fed).as("%s by %d", file, size).isEqualTo(expected);
      }
    }
  }

  @Test
  void refusedRecordsAreThrownOnceTheChunksOthersHaveArrived() {
    ByteBuffer chunk =
        ByteBuffer.wrap("{\"id\":1}\n{} {\"id\":2} {\"id\":true}{\"id\"".getBytes(UTF_8));
    FieldException e = catchThrowableOfType(FieldException.class, () -> ids.feed(chunk));
    assertThat(e.all()).map(one -> one.line() + ":" + one.column()).containsExactly("2:1", "2:19");
    assertThat(got).containsExactly(1, 2);
    assertThat(chunk.hasRemaining()).isFalse();
    feed(ids, ":3}");
    ids.end();
    assertThat(got).containsExactly(1, 2, 3);
  }

  @Test
  void aHandlerGetsRefusedRecordsInTheirPlaceWithTheirPosition() {
    String text = "{\"id\":1}\n".repeat(20_000) + "{\n \"id\":\"x\"}{\"id\":2}";
    JsonFeeder feeder =
        IDS.feeder(
            JsonOptions.STRICT, got::add, e -> got.add(e.location().toString() + e.offset()));
    feed(feeder, text);
    assertThat(got).endsWith(1, "id (line 20002, column 7)180008", 2);
  }

  @Test
  void endReportsACutOffRecord() {
    feed(ids, "{\"id\":1}{\"id\":2");
    assertThat(catchThrowableOfType(JsonSyntaxException.class, ids::end).isIncomplete()).isTrue();
    assertThat(got).containsExactly(1);
  }

  @Test
  void badSyntaxIsReportedAtOnceAndForGood() {
    JsonException e =
        catchThrowableOfType(JsonSyntaxException.class, () -> feed(ids, "{}{\"id\":1\n{"));
    assertThat(e.line()).isEqualTo(2);
    assertThat(e.getSuppressed()).singleElement().isInstanceOf(FieldException.class);
    assertThatThrownBy(() -> feed(ids, "{\"id\":1}")).isSameAs(e);
    assertThatThrownBy(ids::end).isSameAs(e);
  }

  @Test
  void theLimitIsOnOneRecordNotOnAChunkOrTheSpaceBetween() {
    JsonOptions small = JsonOptions.STRICT.withMaxValueBytes(100);
    feed(IDS.feeder(small, got::add), " ".repeat(200_000) + "{\"id\":1}".repeat(20_000));
    assertThat(got).hasSize(20_000);
    for (String end : List.of("", "0]")) {
      byte[] record = ("[" + "1,".repeat(60) + end).getBytes(UTF_8);
      for (int size : new int[] {1, 1000}) {
        assertThatThrownBy(() -> feedAll(TEXTS.feeder(small, got::add), record, size))
            .isInstanceOf(JsonLimitException.class);
      }
    }
  }

  @Test
  void nothingIsLostWhenTheSinkThrows() {
    var full = new IllegalStateException("full");
    JsonFeeder feeder =
        IDS.feeder(
            JsonOptions.STRICT,
            id -> {
              if (id == 0) {
                throw full;
              }
              got.add(id);
            });
    byte[] chunk = ("{\"id\":0}" + "{\"id\":1}".repeat(20_000)).getBytes(UTF_8);
    assertThatThrownBy(() -> feeder.feed(chunk)).isSameAs(full);
    Arrays.fill(chunk, (byte) 0);
    feeder.end();
    assertThat(got).hasSize(20_000);
  }

  @Test
  void nothingIsLostWhenTheSinkThrowsAnError() {
    var failed = new AssertionError("failed");
    JsonFeeder feeder =
        IDS.feeder(
            JsonOptions.STRICT,
            id -> {
              if (id == 0) {
                throw failed;
              }
              got.add(id);
            });
    String chunk = "{}{\"id\":0}" + "{\"id\":1}".repeat(20_000);
    assertThatThrownBy(() -> feed(feeder, chunk)).isSameAs(failed);
    assertThat(failed.getSuppressed()).hasSize(1);
    feeder.end();
    assertThat(got).hasSize(20_000);
  }

  @Test
  void cannotBeFedAfterItsEndOrFromItsSink() {
    ids.end();
    assertThatIllegalStateException().isThrownBy(() -> feed(ids, ""));
    var self = new AtomicReference<JsonFeeder>();
    self.set(TEXTS.feeder(JsonOptions.STRICT, text -> self.get().end()));
    assertThatIllegalStateException().isThrownBy(() -> feed(self.get(), "{}"));
  }

  @Test
  void longTokensMayBeFedByteByByte() {
    String run = "1".repeat(70_000);
    String text = "{\"" + run + "\":\"" + run + "\",\"n\":[" + run + "],\"id\":7}";
    feedAll(ids, text.getBytes(UTF_8), 1);
    assertThat(got).containsExactly(7);
  }

  /** Returns the values, or if there is an error only its kind and place. */
  private static List<Object> outcome(Consumer<Consumer<Object>> scan) {
    List<Object> values = new ArrayList<>();
    try {
      scan.accept(values::add);
      return values;
    } catch (JsonException e) {
      return List.of(e.getClass(), e.offset(), e.line(), e.column());
    }
  }

  private static void feed(JsonFeeder feeder, String text) {
    feeder.feed(text.getBytes(UTF_8));
  }

  private static void feedAll(JsonFeeder feeder, byte[] bytes, int size) {
    byte[] reused = new byte[size + 1];
    for (int from = 0; from < bytes.length; from += size) {
      int length = Math.min(size, bytes.length - from);
      System.arraycopy(bytes, from, reused, 1, length);
      feeder.feed(reused, 1, length);
      Arrays.fill(reused, (byte) '"');
    }
    feeder.end();
  }
}
