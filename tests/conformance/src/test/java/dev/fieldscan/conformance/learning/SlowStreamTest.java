package dev.fieldscan.conformance.learning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.InputKind;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A warm scanner does not wait for input that it can do without. */
class SlowStreamTest {
  private static final JsonScanner<Lines.Log> LOGS = Json.scanner(Lines.Log.class);
  private static final String LINE = Lines.text(0);

  /** Gives a packet a read, and counts the reads, each of which could have blocked. */
  private static final class Packets extends ByteArrayInputStream {
    private final int size;
    int reads;

    Packets(String text, int size) {
      super(text.getBytes(UTF_8));
      this.size = size;
    }

    @Override
    public synchronized int read(byte[] into, int offset, int length) {
      reads++;
      return super.read(into, offset, Math.min(length, size));
    }

    @Override
    public synchronized int available() {
      return 0;
    }

    /** Returns the reads that bring the line up to the start of a text, and one byte of it. */
    int readsUpTo(String text) {
      return new String(buf, UTF_8).indexOf(text) / size + 1;
    }
  }

  @BeforeAll
  static void warmUp() {
    Lines.warmUp(InputKind.STREAM, LOGS::scan);
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 100, 1000})
  void anErrorIsThrownOnceItHasArrived(int size) {
    for (String level : List.of("?", "true")) {
      var in = new Packets(LINE.replace("\"info\"", level), size);

      assertThatThrownBy(() -> LOGS.scan(Json.view(in))).isInstanceOf(JsonException.class);

      assertThat(in.reads).as(level).isEqualTo(in.readsUpTo(",\"service"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 100, 1000})
  void aCallbackRunsOnceItsValueHasArrived(int size) {
    Lines.warmUp(InputKind.STREAM, view -> Json.scan(view, "level", reader -> {}));
    var in = new Packets(LINE, size);
    List<String> calls = new ArrayList<>();

    Json.scan(Json.view(in), "level", reader -> calls.add(reader.nextString() + " " + in.reads));

    assertThat(calls).containsExactly("info " + in.readsUpTo(",\"service"));
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 100, 1000})
  void aTrustedScanEndsOnceItsLastFieldHasArrived(int size) {
    var in = new Packets(LINE, size);

    assertThat(LOGS.scan(Json.view(in).with(JsonOptions.TRUSTED))).isEqualTo(Lines.log(0));

    assertThat(in.reads).isEqualTo(in.readsUpTo(",\"admin"));
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 100, 1000})
  void aStrictScanAsksOnceForWhatFollowsTheMessage(int size) {
    var in = new Packets(LINE, size);

    assertThat(LOGS.scan(Json.view(in))).isEqualTo(Lines.log(0));

    assertThat(in.reads).isEqualTo((LINE.length() - 1) / size + 2);
  }
}
