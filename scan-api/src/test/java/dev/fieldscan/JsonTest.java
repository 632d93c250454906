package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.RAW;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class JsonTest {
  @Test
  void everyOverloadPairsEachPathWithItsTarget() {
    List<Slot<Integer>> s = Stream.generate(() -> Slot.of(INT)).limit(10).toList();
    JsonView in = Json.view("[0,1,2,3,4,5,6,7,8,9]");
    for (int pairs = 1; pairs <= 10; pairs++) {
      List<Class<?>> types = new ArrayList<>(List.of(JsonSource.class));
      List<Object> arguments = new ArrayList<>(List.of(in));
      for (int i = 0; i < pairs; i++) {
        types.addAll(List.of(CharSequence.class, Target.class));
        arguments.addAll(List.of("[" + (pairs - 1 - i) + "]", s.get(pairs - 1 - i)));
      }
      thrown(() -> Json.scan(Json.view(""), "", Target.many(s.toArray(Target[]::new))));
      assertDoesNotThrow(
          () ->
              Json.class
                  .getMethod("scan", types.toArray(Class<?>[]::new))
                  .invoke(null, arguments.toArray()));
      assertEquals(
          IntStream.range(0, pairs).boxed().toList(),
          s.stream().limit(pairs).map(Slot::get).toList());
    }
  }

  @Test
  void everyKindOfViewIsOffered(@TempDir Path folder) throws IOException {
    byte[] bytes = "12".getBytes(UTF_8);
    assertThat(
            List.of(
                Json.view("12"),
                Json.view(bytes),
                Json.view("0123".getBytes(UTF_8), 1, 2),
                Json.view(ByteBuffer.wrap(bytes)),
                Json.view(new ByteArrayInputStream(bytes)),
                Json.view(Files.write(folder.resolve("f"), bytes))))
        .map(view -> Json.get(view, "", INT))
        .containsOnly(12);
  }

  @Test
  void aBuiltPathTakesKeysLiterallyAndTextIsReadAtEachCall() {
    String json = "{'a.b':1,'a':{'b':2,'c':3}}";
    assertEquals(1, get(json, Json.path("a.b"), INT));
    assertEquals(2, get(json, "a.b", INT));
    StringBuilder path = new StringBuilder("a.b");
    assertEquals(2, get(json, path, INT));
    path.setCharAt(2, 'c');
    assertEquals(3, get(json, path, INT));
  }

  @Test
  void theSamePathsServeOtherTargetsInTheNextScan() {
    JsonView twice = Json.view(quoted("{'k':1,'k':2}"));
    Slot<List<Integer>> all = Slot.all(INT);
    Json.scan(twice, "*", all);
    assertEquals("Duplicate k", failure(() -> Json.scan(twice, "*", Slot.byKey(INT))));
    assertThrows(IllegalArgumentException.class, () -> Json.scan(twice, "*", Slot.of(INT)));
    Json.scan(twice, "*", all);
    assertEquals(List.of(1, 2), all.get());

    assertEquals(5, Json.get(twice, "z", INT.orElse(5)));
    assertEquals("Missing z", failure(() -> Json.get(twice, "z", INT)));
    assertEquals(
        List.of(1, 2), Stream.of("Aa", "BB").map(key -> get("{'Aa':1,'BB':2}", key, INT)).toList());
  }

  @Test
  void aBadRequestIsRefusedBeforeAnyInputIsRead() {
    JsonView in = Json.view(new ByteArrayInputStream("7".getBytes(UTF_8)));
    Slot<Integer> slot = Slot.of(INT);
    List<Executable> requests =
        List.of(
            () -> Json.scan(in, "a", Slot.of(INT), Json.path("a"), Slot.of(INT)),
            () -> Json.scan(in, "a", slot, "b", slot),
            () -> Json.scan(in, "a[*]", slot),
            () -> Json.scan(in, "a[...]", Target.optional(Target.many(slot))),
            () -> Json.get(in, "a.*", INT),
            () -> Json.get(in, "$.a", INT),
            () -> Json.scan(in, "a", Slot.byKey(INT)),
            () -> Json.scan(in, "a[*]", Slot.byKey(INT)),
            () -> Json.scan(in, "*.*", Slot.byKey(INT)),
            () -> Json.scan(in, "[*].*", Slot.byKey(INT)),
            () -> Json.compile(Field.of("a", LONG).or("[\"a\"]")),
            () -> Json.compile(Field.of("a", INT).or("b[*]")),
            () -> Json.compile(Field.byKey("a[*]", INT)));
    for (Executable request : requests) {
      assertThrows(IllegalArgumentException.class, request, "request " + requests.indexOf(request));
    }
    assertEquals(7, Json.get(in, "", INT));
  }

  @Test
  void listsAndMapsAreUnmodifiableAndOutliveTheNextScan() {
    Slot<List<Integer>> all = Slot.all(INT);
    Slot<Map<String, Integer>> byKey = Slot.byKey(INT);
    Json.scan(Json.view(quoted("{'z':1,'a':2}")), "*", Target.many(all, byKey));
    List<Integer> list = all.get();
    Map<String, Integer> map = byKey.get();
    Json.scan(Json.view(quoted("{'b':3}")), "*", Target.many(all, byKey));
    assertEquals(
        "[1, 2] {z=1, a=2} [3] {b=3}", list + " " + map + " " + all.get() + " " + byKey.get());
    assertThat(list).isUnmodifiable();
    assertThat(map).isUnmodifiable();
    assertThat(get("[1]", "", INT.list())).isUnmodifiable();
    assertThat(get("{'a':1}", "", INT.byKey())).isUnmodifiable();
  }

  @Test
  void rawSharesTheBytesOfAnArrayOrHeapBufferAndCopiesOthers() {
    byte[] bytes = "[[1]]".getBytes(UTF_8);
    ByteBuffer direct = ByteBuffer.allocateDirect(5).put(bytes).flip();
    List<JsonView> raws =
        Stream.of(Json.view(bytes), Json.view(ByteBuffer.wrap(bytes)), Json.view(direct))
            .map(view -> Json.get(view, "[0]", RAW))
            .toList();
    bytes[2] = '2';
    direct.put(2, (byte) '2');
    assertEquals("[[2], [2], [1]]", raws.toString());
  }

  @Test
  void theCacheKeepsNoTargetOrDecoderAlive() {
    WeakReference<Object> captured = scanWithTargetsThatHold();
    for (int i = 0; i < 10 && captured.get() != null; i++) {
      System.gc();
    }
    assertNull(captured.get());
  }

  private static WeakReference<Object> scanWithTargetsThatHold() {
    List<Object> held = new ArrayList<>();
    Json.scan(
        Json.view("[1,2]"), "[0]", r -> held.add(r.nextInt()), "[1]", Slot.of(INT.map(held::add)));
    Json.get(Json.view("[1]"), "[0]", INT.map(held::add));
    return new WeakReference<>(held);
  }

  @Test
  void threadsShareTheCacheAndACompiledScanner() {
    Field<List<Object>> all = Field.all("*[*]", union(STRING, INT));
    JsonScanner<Row> shared = Json.compile(all, Field.of("k7[0]", INT.optional()));
    IntStream.range(0, 5000)
        .parallel()
        .forEach(
            i -> {
              JsonView view = Json.view(quoted("{'k" + i % 1500 + "':[" + i + "]}"));
              assertEquals(i, Json.get(view, "k" + i % 1500 + "[0]", INT));
              assertEquals(List.of(i), shared.scan(view).get(all));
            });
  }

  @Test
  void aPathMayHaveHundredsOfSteps() {
    assertEquals(
        7, get("{'a':[".repeat(200) + 7 + "]}".repeat(200), "a[0]" + ".a[0]".repeat(199), INT));
  }

  @Test
  void aMapGivesAnyNumberOfTargetsInItsOwnOrder() {
    List<String> log = new ArrayList<>();
    Map<CharSequence, Target> targets = new LinkedHashMap<>();
    targets.put(Json.path().anyIndex(), r -> log.add("any " + r.nextInt()));
    targets.put("[0]", Target.of(r -> log.add("first " + r.nextInt())));
    Json.scan(Json.view("[1,2]"), targets);
    assertEquals(List.of("any 1", "first 1", "any 2"), log);
  }
}
