package dev.fieldscan.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONPath;
import com.alibaba.fastjson2.JSONReader;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.road.Asked;
import dev.fieldscan.benchmarks.workload.Traffic;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/** The mode that reads the text of a streamed reply from server-sent events. */
public final class EventRatios {
  private static final String OURS = "events";
  private static final String DATA = "data: ";
  private static final String DONE = DATA + "[DONE]";
  private static final JSONPath CONTENT = JSONPath.of("$.choices[0].delta.content");
  private static final Delta NO_DELTA = new Delta();

  /** A chunk as a class, for which wast has its fastest code. */
  public static final class Chunk {
    public List<Choice> choices = List.of();
  }

  /** One of a chunk's choices. */
  public static final class Choice {
    public Delta delta = NO_DELTA;
  }

  /** What a choice adds to a reply. */
  public static final class Delta {
    public String content = "";
  }

  private EventRatios() {}

  static void run(Setting setting) throws IOException {
    setting.playHistory();
    List<String> chunks = Traffic.CHUNKS.messages(setting.corpus(), 100);
    byte[] stream =
        chunks.stream()
            .map(chunk -> DATA + chunk + "\n\n")
            .collect(joining("", "", DONE + "\n\n"))
            .getBytes(UTF_8);
    JsonScanner<Asked.Piece> scanner = Json.scanner(Asked.Piece.class);
    Map<String, Supplier<List<String>>> contenders = new LinkedHashMap<>();
    contenders.put(OURS, () -> byEvents(stream, scanner));
    contenders.put("fastjson2", () -> byLines(stream, EventRatios::fastjson2));
    contenders.put("fastjson2-path", () -> byLines(stream, EventRatios::fastjson2Path));
    contenders.put("wast", () -> byLines(stream, EventRatios::wast));

    List<String> expected = byEvents(stream, scanner);
    var race = new Race();
    contenders.forEach(
        (name, contender) -> {
          if (!contender.get().equals(expected)) {
            throw new IllegalStateException("Fieldscan and " + name + " read different text");
          }
          race.add(name, () -> Objects.checkIndex(chunks.size() - 1, contender.get().size()));
        });
    setting.measure(List.of(race), 20);

    var table = new Table(List.of("contender", "ns", "ratio"));
    for (String name : contenders.keySet()) {
      long nanos = Math.round(race.nanos(name) / chunks.size());
      table.add(List.<Object>of(name, nanos, race.timeRatio(name, OURS)));
    }
    setting.show("events", "An event's time, and Fieldscan's speed as a multiple of each", table);
  }

  private static List<String> byEvents(byte[] stream, JsonScanner<Asked.Piece> scanner) {
    List<String> pieces = new ArrayList<>();
    scanner
        .events(Json.view(new ByteArrayInputStream(stream)))
        .forEach(piece -> pieces.add(piece.content()));
    return pieces;
  }

  /** Does the least framing that this stream needs: each event's data is on one line. */
  private static List<String> byLines(byte[] stream, Function<String, String> contentOfLine) {
    List<String> pieces = new ArrayList<>();
    try (var lines =
        new BufferedReader(new InputStreamReader(new ByteArrayInputStream(stream), UTF_8))) {
      String line;
      while ((line = lines.readLine()) != null && !line.equals(DONE)) {
        if (line.startsWith(DATA)) {
          pieces.add(contentOfLine.apply(line));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pieces;
  }

  private static String fastjson2(String line) {
    int length = line.length() - DATA.length();
    Asked.Chunk chunk = JSON.parseObject(line, DATA.length(), length, Asked.Chunk.class);
    return chunk.choices().get(0).delta().content();
  }

  private static String fastjson2Path(String line) {
    try (JSONReader reader = JSONReader.of(line, DATA.length(), line.length() - DATA.length())) {
      return (String) CONTENT.extract(reader);
    }
  }

  private static String wast(String line) {
    String data = line.substring(DATA.length());
    return io.github
        .wycst
        .wast
        .json
        .JSON
        .parseObject(data, Chunk.class)
        .choices
        .get(0)
        .delta
        .content;
  }
}
