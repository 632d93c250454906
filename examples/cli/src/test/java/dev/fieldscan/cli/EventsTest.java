package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code --events}, alone and with the other options. */
class EventsTest {
  private static final String TWO =
      ": hello\n\nevent: e\ndata: {'a':1,\ndata: 'xs':[3,4]}\n\ndata: {'a':2,'xs':[5]}\n\ndata: [DONE]\n\n";

  @Test
  void eachRowIsOutBeforeTheNextReadAndNothingIsReadAfterDone() {
    for (String more : List.of("", " --skip-bad", " --format csv", " -o never")) {
      for (String end : List.of("\n\n", "\r\r", "\r\n\r\n")) {
        List<String> events = List.of("data:{\"a\":1}", "data:{\"a\":2}", "data: [DONE]");
        var out = new ByteArrayOutputStream();
        List<String> digitsAtEachRead = new ArrayList<>();
        InputStream live =
            new BlockInput() {
              @Override
              public int read(byte[] into, int offset, int length) {
                assertThat(digitsAtEachRead).as("reads").hasSizeLessThan(events.size());
                byte[] event = (events.get(digitsAtEachRead.size()) + end).getBytes(UTF_8);
                digitsAtEachRead.add(out.toString(UTF_8).replaceAll("\\D", ""));
                System.arraycopy(event, 0, into, offset, event.length);
                return event.length;
              }
            };
        var terminal = new Terminal(live, out, new ByteArrayOutputStream(), descriptor -> false);
        assertThat(Main.run(terminal, ("--events -o a" + more).split(" ", -1))).isZero();
        assertThat(digitsAtEachRead).as(more).containsExactly("", "1", "12");
      }
    }
  }

  @Test
  void theOtherOptionsApply() throws IOException {
    Run.on(TWO, "--events -f a --format csv").gives("a", "1", "2");
    Run.on(TWO, "--events --where a=2").gives("{'a':2,'xs':[5]}");
    Run.on(TWO, "--events --where a=2 --mask xs").gives("{'a':2,'xs':'***'}");
    Run.on(TWO, "--events --each xs[*] --key --parent a --format raw")
        .gives("0\t1", "1\t1", "0\t2");
    assertThat(Run.on(TWO, "--events --paths").out()).contains("a\tnumber\t2", "xs[*]\tnumber\t3");
    assertThat(Run.on(TWO, "--events --record R").out()).contains("long a", "List<Long> xs");
    Run.of(Run.gzip(Run.json(TWO)), "--events", "-f", "a").gives("{'a':1}", "{'a':2}");
    Run.of(
            "data: \"\u00e9\"\n\n".getBytes(ISO_8859_1),
            "--events",
            "--charset",
            "latin1",
            "-f",
            "",
            "--format",
            "raw")
        .gives("\u00e9");
  }

  @Test
  void aBadEventEndsTheRunUnlessItIsSkipped() {
    String input = "data: {'a':1}\n\ndata: {'a':9} x\n\ndata: {'a':2}\n\ndata: {'a':";
    Run stopped = Run.on(input, "--events -f a --format raw").fails(1, "line 3");
    assertThat(stopped.out()).isEqualTo("1\n");
    assertThat(stopped.err()).doesNotContain("JSON Lines");
    Run skipped = Run.on(input, "--events --skip-bad -f a --format raw");
    skipped.fails(0, "line 3: ", "line 7: ", "skipped 2 of 4 events");
    assertThat(skipped.out()).isEqualTo("1\n2\n");
  }

  @Test
  void whatIsNoEventStreamIsAFault() {
    String body = "{'error':'no such key'}\n";
    Run.on(body, "--events -o a").fails(1, "no such key");
    Run.on(body, "--events --skip-bad -o a").fails(1, "no such key");
    assertThat(Run.on(body, "--events --mask error").fails(1, "standard input").err())
        .doesNotContain("such key");
    Run.on("", "--events -o a").fails(1, "the input is empty");
    Run.on("data: [DONE]\n\n", "--events -o a").printsNothing();
  }

  @Test
  void aMisspelledColumnIsNamed() {
    Run.on("data: {'content':1}\n\n", "--events -o contnet").fails(0, "no row has", "content");
  }
}
