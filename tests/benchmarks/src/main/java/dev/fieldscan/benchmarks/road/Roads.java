package dev.fieldscan.benchmarks.road;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.alibaba.fastjson2.JSON;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Slot;
import dev.fieldscan.benchmarks.workload.Traffic;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Builds every road. */
public final class Roads {
  private final List<Road> roads = new ArrayList<>();

  private Roads() {}

  /** Returns the roads, with a share of their messages as {@link Traffic#messages} takes it. */
  public static List<Road> load(Path corpus, int percent) throws IOException {
    List<String> logLines = Traffic.LOGS.messages(corpus, percent);
    List<String> eventLines = Traffic.EVENTS.messages(corpus, percent);
    byte[][] logs = encode(logLines);
    var all = new Roads();
    all.addRecord("logs", logs, Asked.Log.class);
    all.addRecord("ticks", encode(Traffic.TICKS.messages(corpus, percent)), Asked.Tick.class);
    all.addRecord("reflective", logs, Asked.Reflected.class);
    all.addRecord("every-field", logs, Asked.Whole.class);
    all.addRecord("with-a-list", logs, Asked.Labelled.class, Asked.Labelled.class, Roads::withTags);
    all.addRecord(
        "list-of-records", encode(Traffic.TWEETS.messages(corpus, percent)), Asked.Tweet.class);
    all.addRecord(
        "embeddings", encode(Traffic.EMBEDDINGS.messages(corpus, percent)), Asked.Embedding.class);
    all.addRecord("long-text", encode(Traffic.CHATS.messages(corpus, percent)), Asked.Chat.class);
    all.addRecord(
        "first-element",
        encode(Traffic.CHUNKS.messages(corpus, percent)),
        Asked.Piece.class,
        Asked.Chunk.class,
        chunk -> new Asked.Piece(chunk.choices().get(0).delta().content()));
    all.addRecord(
        "json-property",
        logs,
        Asked.Renamed.class,
        Asked.Unrenamed.class,
        line -> new Asked.Renamed(line.trace_id(), line.duration_ms()));
    all.addRecord(
        "sealed", encode(eventLines), Asked.Activity.class, Asked.Event.class, Roads::byType);
    all.addArrays(
        "Json.get",
        logs,
        line -> Json.get(Json.view(line), "user.id", LONG),
        Asked.OnlyUser.class,
        line -> line.user().id());
    all.addArrays("Json.scan", logs, Roads::bySlots, Asked.Log.class, line -> line);
    all.addArrays("callback", logs, Roads::byCallback, Asked.Traced.class, Asked.Traced::trace_id);
    all.addInputs("logs", logLines, Asked.Log.class);
    all.addInputs("events", eventLines, Asked.Event.class);
    return List.copyOf(all.roads);
  }

  private static Object withTags(Asked.Labelled line) {
    return line.tags() != null ? line : new Asked.Labelled(line.level(), line.user(), List.of());
  }

  private static Object byType(Asked.Event event) {
    return switch (event.type()) {
      case "PushEvent" -> new Asked.Push(event.actor(), event.repo());
      case "WatchEvent" -> new Asked.Watch(event.actor());
      default -> new Asked.Other(event.id());
    };
  }

  private static Object bySlots(byte[] line) {
    Slot<String> level = Slot.of(STRING);
    Slot<Integer> status = Slot.of(INT);
    Slot<Long> id = Slot.of(LONG);
    Json.scan(Json.view(line), "level", level, "http.status", status, "user.id", id);
    return new Asked.Log(level.get(), new Asked.Status(status.get()), new Asked.Id(id.get()));
  }

  private static Object byCallback(byte[] line) {
    String[] trace = new String[1];
    Json.scan(Json.view(line), "trace_id", reader -> trace[0] = reader.nextString());
    return trace[0];
  }

  private void addRecord(String name, byte[][] messages, Class<?> type) {
    addRecord(name, messages, type, type, same -> same);
  }

  private <P> void addRecord(
      String name, byte[][] messages, Class<?> ours, Class<P> theirs, Function<P, Object> convert) {
    JsonScanner<?> scanner = Json.scanner(ours);
    addArrays(name, messages, message -> scanner.scan(Json.view(message)), theirs, convert);
  }

  private <P> void addArrays(
      String name,
      byte[][] messages,
      Function<byte[], Object> ours,
      Class<P> theirs,
      Function<P, Object> convert) {
    add(
        name,
        messages.length,
        i -> ours.apply(messages[i]),
        i -> convert.apply(JSON.parseObject(messages[i], theirs)),
        i -> convert.apply(wast(messages[i], theirs)));
  }

  /** The peers get the bytes of a stream or a buffer in the way that is fastest for them. */
  private void addInputs(String name, List<String> lines, Class<?> type) {
    JsonScanner<?> scanner = Json.scanner(type);
    int count = lines.size();
    String[] texts = lines.toArray(String[]::new);
    byte[][] arrays = encode(lines);
    ByteBuffer[] buffers =
        Stream.of(arrays)
            .map(array -> ByteBuffer.allocateDirect(array.length).put(array).flip())
            .toArray(ByteBuffer[]::new);
    add(
        name + "-String",
        count,
        i -> scanner.scan(Json.view(texts[i])),
        i -> JSON.parseObject(texts[i], type),
        i -> wast(texts[i], type));
    add(
        name + "-stream",
        count,
        i -> scanner.scan(Json.view(new ByteArrayInputStream(arrays[i]))),
        i -> JSON.parseObject(new ByteArrayInputStream(arrays[i]), type),
        i -> wast(new ByteArrayInputStream(arrays[i]).readAllBytes(), type));
    add(
        name + "-direct",
        count,
        i -> scanner.scan(Json.view(buffers[i])),
        i -> JSON.parseObject(copy(buffers[i]), type),
        i -> wast(copy(buffers[i]), type));
    byte[] file = (String.join("\n", lines) + "\n").getBytes(UTF_8);
    roads.add(
        new Road(
            name + "-lines",
            1,
            count,
            i -> scanner.lines(Json.view(new ByteArrayInputStream(file))).toList(),
            peers(
                i -> eachLine(file, line -> JSON.parseObject(line, type)),
                i -> eachLine(file, line -> wast(line, type)))));
  }

  private void add(
      String name,
      int count,
      IntFunction<Object> ours,
      IntFunction<Object> fastjson2,
      IntFunction<Object> wast) {
    roads.add(new Road(name, count, count, ours, peers(fastjson2, wast)));
  }

  private static Map<String, IntFunction<Object>> peers(
      IntFunction<Object> fastjson2, IntFunction<Object> wast) {
    return Map.of("fastjson2", fastjson2, "wast", wast);
  }

  private static <T> T wast(byte[] message, Class<T> type) {
    return io.github.wycst.wast.json.JSON.parseObject(message, type);
  }

  private static <T> T wast(String message, Class<T> type) {
    return io.github.wycst.wast.json.JSON.parseObject(message, type);
  }

  private static List<Object> eachLine(byte[] file, Function<String, Object> parse) {
    var text = new InputStreamReader(new ByteArrayInputStream(file), UTF_8);
    return new BufferedReader(text).lines().map(parse).toList();
  }

  private static byte[] copy(ByteBuffer buffer) {
    byte[] copy = new byte[buffer.remaining()];
    buffer.get(0, copy);
    return copy;
  }

  private static byte[][] encode(List<String> messages) {
    return messages.stream().map(message -> message.getBytes(UTF_8)).toArray(byte[][]::new);
  }
}
