package dev.fieldscan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.Sweeps;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** Reads generated gigabytes in a JVM whose heap is 64 MB. */
class GigabytesTest {
  private static final int MILLION = 1_000_000;

  /** Inputs are made of units of this many bytes, so that their positions are round numbers. */
  private static final int UNIT = 1000;

  @Test
  void memoryIsOneWindowAndPositionsStayRightPastTwoGigabytes() throws Exception {
    Sweeps.assumeFull();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (Json.kernel().equals("vector")) {
      command.add("--add-modules=jdk.incubator.vector");
    }
    command.addAll(
        List.of("-Xmx64m", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
    command.add(Child.class.getName());
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      assertThat(new String(child.getInputStream().readAllBytes(), UTF_8).lines())
          .endsWith(
              "after 3 GB of members: 7 at offset 3000000007, line 2, column 3000000006",
              "after a 1 GB string: 8",
              "each: 1000001",
              "bad line at offset 2200000000, line 2200001, column 1",
              "lines: 2200001",
              "feeder: 200000");
      assertThat(child.waitFor()).isZero();
    } finally {
      child.destroy();
    }
  }

  static final class Child {
    private static final Field<Integer> ID = Field.of("id", Decoders.INT);
    private static final JsonScanner<Integer> IDS = Json.compile(ID).map(row -> row.get(ID));

    public static void main(String[] args) throws IOException {
      Json.scan(
          view("{\n", unit("\"x\":[1,{\"y\":\"", "\"}],"), 3 * MILLION, "\"id\":7}"),
          "id",
          reader -> {
            String place = place(reader.error(""));
            System.out.println("after 3 GB of members: " + reader.nextInt() + place);
          });
      int id = IDS.scan(view("{\"x\":\"", unit("\\n", ""), MILLION, "\",\"id\":8}"));
      System.out.println("after a 1 GB string: " + id);

      String record = "{\"id\":1,\"x\":\"";
      JsonView array = view("[", unit(record, "\"},"), MILLION, "{\"id\":1}]");
      System.out.println("each: " + IDS.each(array, "[*]").mapToLong(one -> one).sum());

      JsonView lines = view("", unit(record, "\"}\n"), 2_200_000, "{}\n{\"id\":1}");
      long sum =
          IDS.lines(lines, e -> System.out.println("bad line" + place(e)))
              .mapToLong(one -> one)
              .sum();
      System.out.println("lines: " + sum);

      var fed = new AtomicLong();
      JsonFeeder feeder = IDS.feeder(JsonOptions.STRICT, fed::addAndGet);
      InputStream in = stream("", unit(record, "\"}"), 200_000, "");
      byte[] chunk = new byte[1460];
      for (int count; (count = in.read(chunk)) > 0; ) {
        feeder.feed(chunk, 0, count);
      }
      feeder.end();
      System.out.println("feeder: " + fed);
    }

    private static String place(JsonException e) {
      return " at offset " + e.offset() + ", line " + e.line() + ", column " + e.column();
    }

    private static String unit(String start, String end) {
      return start + "a".repeat(UNIT - start.length() - end.length()) + end;
    }

    private static JsonView view(String start, String unit, int units, String end) {
      return Json.view(stream(start, unit, units, end));
    }

    private static InputStream stream(String start, String unit, int units, String end) {
      byte[] thousand = unit.repeat(1000).getBytes(UTF_8);
      List<InputStream> parts = new ArrayList<>();
      parts.add(new ByteArrayInputStream(start.getBytes(UTF_8)));
      for (int i = 0; i < units / 1000; i++) {
        parts.add(new ByteArrayInputStream(thousand));
      }
      parts.add(new ByteArrayInputStream(end.getBytes(UTF_8)));
      return new SequenceInputStream(Collections.enumeration(parts));
    }
  }
}
