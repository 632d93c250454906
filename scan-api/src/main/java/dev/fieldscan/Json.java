package dev.fieldscan;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.internal.decode.Adapters;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.Walk;
import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.front.PathScan;
import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Pulls a few typed fields out of JSON in one pass.
 *
 * <pre>{@code
 * Slot<Integer> id = Slot.of(Decoders.INT);
 * Slot<Optional<String>> city = Slot.of(Decoders.STRING.optional());
 * Json.scan(Json.view("{\"id\": 7, \"tags\": [\"a\"]}"),
 *     "id", id,
 *     "address.city", city,
 *     "tags[*]", reader -> System.out.println(reader.nextString()));
 * }</pre>
 *
 * <p>A scan of a view covers the whole input; a scan of a reader covers its next value. It throws a
 * {@link JsonException} if the input is not JSON, goes past a limit, lacks a required field or
 * holds one of the wrong kind. Before it reads anything, it throws {@link IllegalArgumentException}
 * for a path that is malformed, is given twice or does not suit its target. All methods are
 * thread-safe.
 */
public final class Json {
  private Json() {}

  /** Returns a view of text. */
  public static JsonView view(String text) {
    return JsonView.of(text);
  }

  /** Returns a view of an array, which is not copied. */
  public static JsonView view(byte[] bytes) {
    return JsonView.of(bytes);
  }

  /** Returns a view of part of an array, which is not copied. */
  public static JsonView view(byte[] bytes, int offset, int length) {
    return JsonView.of(bytes, offset, length);
  }

  /** Returns a view of a buffer's remaining bytes, and leaves its position alone. */
  public static JsonView view(ByteBuffer buffer) {
    return JsonView.of(buffer);
  }

  /** Returns a view of a stream, good for one use. The stream is never closed. */
  public static JsonView view(InputStream stream) {
    return JsonView.of(stream);
  }

  /** Returns a view of a reader's text, good for one use. The reader is never closed. */
  public static JsonView view(Reader text) {
    return JsonView.of(text);
  }

  /** Returns a view of a file, which each scan opens and closes. */
  public static JsonView view(Path file) {
    return JsonView.of(file);
  }

  /** Returns the path through these keys, each taken literally: {@code path("a.b")} is one key. */
  public static FieldPath path(String... keys) {
    return FieldPath.of(keys);
  }

  /** Scans for one path. */
  public static void scan(JsonSource in, CharSequence p1, Target t1) {
    Targets.scan(in, new CharSequence[] {p1}, t1);
  }

  /** Scans for two paths. */
  public static void scan(JsonSource in, CharSequence p1, Target t1, CharSequence p2, Target t2) {
    Targets.scan(in, new CharSequence[] {p1, p2}, t1, t2);
  }

  /** Scans for three paths. */
  public static void scan(
      JsonSource in,
      CharSequence p1,
      Target t1,
      CharSequence p2,
      Target t2,
      CharSequence p3,
      Target t3) {
    Targets.scan(in, new CharSequence[] {p1, p2, p3}, t1, t2, t3);
  }

  /** Scans for four paths. */
  public static void scan(
      JsonSource in,
      CharSequence p1,
      Target t1,
      CharSequence p2,
      Target t2,
      CharSequence p3,
      Target t3,
      CharSequence p4,
      Target t4) {
    Targets.scan(in, new CharSequence[] {p1, p2, p3, p4}, t1, t2, t3, t4);
  }

  /** Scans for five paths. */
  public static void scan(
      JsonSource in,
      CharSequence p1,
      Target t1,
      CharSequence p2,
      Target t2,
      CharSequence p3,
      Target t3,
      CharSequence p4,
      Target t4,
      CharSequence p5,
      Target t5) {
    Targets.scan(in, new CharSequence[] {p1, p2, p3, p4, p5}, t1, t2, t3, t4, t5);
  }

  /** Scans for six paths. */
  public static void scan(
      JsonSource in,
      CharSequence p1,
      Target t1,
      CharSequence p2,
      Target t2,
      CharSequence p3,
      Target t3,
      CharSequence p4,
      Target t4,
      CharSequence p5,
      Target t5,
      CharSequence p6,
      Target t6) {
    CharSequence[] paths = {p1, p2, p3, p4, p5, p6};
    Targets.scan(in, paths, t1, t2, t3, t4, t5, t6);
  }

  /** Scans for seven paths. */
  public static void scan(
      JsonSource in,
      CharSequence p1,
      Target t1,
      CharSequence p2,
      Target t2,
      CharSequence p3,
      Target t3,
      CharSequence p4,
      Target t4,
      CharSequence p5,
      Target t5,
      CharSequence p6,
      Target t6,
      CharSequence p7,
      Target t7) {
    CharSequence[] paths = {p1, p2, p3, p4, p5, p6, p7};
    Targets.scan(in, paths, t1, t2, t3, t4, t5, t6, t7);
  }

  /** Scans for eight paths. */
  public static void scan(
      JsonSource in,
      CharSequence p1,
      Target t1,
      CharSequence p2,
      Target t2,
      CharSequence p3,
      Target t3,
      CharSequence p4,
      Target t4,
      CharSequence p5,
      Target t5,
      CharSequence p6,
      Target t6,
      CharSequence p7,
      Target t7,
      CharSequence p8,
      Target t8) {
    CharSequence[] paths = {p1, p2, p3, p4, p5, p6, p7, p8};
    Targets.scan(in, paths, t1, t2, t3, t4, t5, t6, t7, t8);
  }

  /** Scans for nine paths. */
  public static void scan(
      JsonSource in,
      CharSequence p1,
      Target t1,
      CharSequence p2,
      Target t2,
      CharSequence p3,
      Target t3,
      CharSequence p4,
      Target t4,
      CharSequence p5,
      Target t5,
      CharSequence p6,
      Target t6,
      CharSequence p7,
      Target t7,
      CharSequence p8,
      Target t8,
      CharSequence p9,
      Target t9) {
    CharSequence[] paths = {p1, p2, p3, p4, p5, p6, p7, p8, p9};
    Targets.scan(in, paths, t1, t2, t3, t4, t5, t6, t7, t8, t9);
  }

  /** Scans for ten paths. */
  public static void scan(
      JsonSource in,
      CharSequence p1,
      Target t1,
      CharSequence p2,
      Target t2,
      CharSequence p3,
      Target t3,
      CharSequence p4,
      Target t4,
      CharSequence p5,
      Target t5,
      CharSequence p6,
      Target t6,
      CharSequence p7,
      Target t7,
      CharSequence p8,
      Target t8,
      CharSequence p9,
      Target t9,
      CharSequence p10,
      Target t10) {
    CharSequence[] paths = {p1, p2, p3, p4, p5, p6, p7, p8, p9, p10};
    Targets.scan(in, paths, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10);
  }

  /** Scans for any number of paths. Those that meet on one value run in the map's order. */
  public static void scan(JsonSource in, Map<? extends CharSequence, ? extends Target> targets) {
    List<CharSequence> paths = new ArrayList<>(targets.size());
    List<Target> each = new ArrayList<>(targets.size());
    for (var entry : targets.entrySet()) {
      paths.add(entry.getKey());
      each.add(entry.getValue());
    }
    Targets.scan(in, paths.toArray(new CharSequence[0]), each.toArray(new Target[0]));
  }

  /** Scans for one path without wildcards, and returns its value. */
  public static <T> T get(JsonSource in, CharSequence path, Decoder<T> decoder) {
    Sink[] sinks = {Builtin.of(decoder).sink(Sink.Mode.ONE)};
    return Cells.value(
        FrontDoor.scan(in, new PathScan(new CharSequence[] {path.toString()}, sinks)).cells[0]);
  }

  /**
   * Compiles fields into a scanner that gives a {@link Row} for each value it scans.
   *
   * @throws IllegalArgumentException if one field lists a path twice
   */
  public static JsonScanner<Row> compile(Field<?>... fields) {
    return compile(List.of(fields));
  }

  /** As {@link #compile(Field...)}, for a list. */
  public static JsonScanner<Row> compile(List<? extends Field<?>> fields) {
    return new RowScanner(fields);
  }

  /**
   * Returns the scanner of a record or a sealed interface: the one generated for {@link Scan} if
   * there is one, else an equivalent built by reflection, once for each class.
   *
   * <p>Reflection sees only the annotations that the compiler keeps. In a named module it needs
   * {@code opens your.package to dev.fieldscan}, unless the types are public and exported.
   *
   * @throws IllegalArgumentException for each mistake that the processor would report
   */
  public static <T> JsonScanner<T> scanner(Class<T> type) {
    return RecordScanners.of(type);
  }

  /**
   * Returns a scanner of any type that a record component may have, such as {@code List<Order>} or
   * {@code Page<Item>}. That of a generic type is built by reflection at each call, so keep it.
   *
   * @throws IllegalArgumentException if the type cannot be read
   */
  public static JsonScanner<?> scanner(Type type) {
    return RecordScanners.of(Objects.requireNonNull(type, "type"));
  }

  /** Returns a scanner that reads a whole value with a decoder. */
  public static <T> JsonScanner<T> scanner(Decoder<T> decoder) {
    return decoder instanceof JsonScanner<T> scanner
        ? scanner
        : new Adapters.Scanning<>(Builtin.of(decoder), false);
  }

  /**
   * Returns a feeder that takes one document and gives the string at a path in pieces, as much as
   * each feed has brought, without waiting for its closing quote. No piece is empty or splits a
   * surrogate pair, and the string may be of any length. The document is checked as always, so an
   * error can follow pieces: a value that is missing, null or no string is a field error. So is a
   * repeated key, unless the rule is {@code FIRST}, since pieces cannot be taken back.
   *
   * @throws IllegalArgumentException if the path is malformed or has a wildcard
   */
  public static JsonFeeder textFeeder(
      JsonOptions options, CharSequence path, Consumer<? super String> piece) {
    return JsonFeeder.ofText(options, path, piece);
  }

  /** Compiles edits into a rewriter. With none, it only checks and copies its input. */
  public static JsonRewriter rewriter(Edit... edits) {
    return rewriter(List.of(edits));
  }

  /** As {@link #rewriter(Edit...)}, for a list. */
  public static JsonRewriter rewriter(List<Edit> edits) {
    return new JsonRewriter(edits);
  }

  /**
   * Reports each token to a visitor: those of the whole input of a view, or of the value that is
   * next in a reader. It does not recurse, and keeps nothing.
   *
   * @throws dev.fieldscan.error.JsonException if the input is malformed or beyond a limit; the
   *     events before the fault have been reported by then
   */
  public static void walk(JsonSource in, JsonVisitor visitor) {
    Walk.over(in, visitor);
  }

  /**
   * Returns the kernel that skips unwanted text in this JVM: {@code "vector"} on JDK 21 or later,
   * with {@code --add-modules jdk.incubator.vector} and a processor that suits; else {@code
   * "word"}.
   */
  public static String kernel() {
    return Kernel.ACTIVE.name();
  }
}
