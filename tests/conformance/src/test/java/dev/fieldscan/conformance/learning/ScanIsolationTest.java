package dev.fieldscan.conformance.learning;

import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.RAW;
import static dev.fieldscan.Decoders.STRING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Scan;
import dev.fieldscan.Slot;
import dev.fieldscan.Target;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Whatever memory warm scans share, none of them sees or keeps what belongs to another. */
class ScanIsolationTest {
  static final List<InputKind> KINDS =
      List.of(InputKind.values()).stream().filter(InputKind::isUtf8).toList();

  private static final JsonScanner<Lines.Log> LOGS = Json.scanner(Lines.Log.class);
  private static final int FIRST = 111_111;
  private static final int LATER = 888_888;

  /** Scans another line while its own is being read. */
  record Scanning(int status) {
    Scanning {
      for (InputKind kind : List.of(InputKind.ARRAY, InputKind.STREAM, InputKind.DIRECT_BUFFER)) {
        assertThat(Json.get(kind.view(Lines.text(LATER)), "user.id", LONG)).isEqualTo(1_888_888);
      }
    }
  }

  @Scan
  record Outer(Scanning http, Lines.Id user, String host) {}

  /** A record and its generated scanner, whose names share a prefix. */
  @Scan
  record Unloaded(String level, String host) {}

  @ParameterizedTest
  @FieldSource("KINDS")
  void aRawViewKeepsItsText(InputKind kind) {
    Function<JsonView, JsonView> user = view -> Json.get(view, "user", RAW);
    Lines.warmUp(kind, user::apply);

    JsonView first = user.apply(kind.view(Lines.text(FIRST)));
    scanLaterLines(kind, user);

    assertThat(first).hasToString("{\"id\":1111111,\"admin\":false}");
  }

  @ParameterizedTest
  @FieldSource("KINDS")
  void whatACallbackKeepsNeverShowsALaterLine(InputKind kind) {
    List<Function<JsonReader, Supplier<Object>>> keepers =
        List.of(
            reader -> reader.nextRaw()::toString,
            reader -> reader.tail()::toString,
            reader -> reader.copy()::nextRaw,
            reader -> reader::nextRaw,
            reader -> reader::tail,
            reader -> () -> reader.error("late").excerpt());
    for (Function<JsonReader, Supplier<Object>> keeper : keepers) {
      Function<JsonView, Supplier<Object>> scan =
          view -> {
            List<Supplier<Object>> kept = new ArrayList<>();
            Json.scan(view, "user.id", reader -> kept.add(keep(keeper, reader)));
            return kept.get(0);
          };
      Lines.warmUp(kind, scan::apply);

      Supplier<Object> first = scan.apply(kind.view(Lines.text(FIRST)));
      scanLaterLines(kind, scan);

      assertThat(textOf(first)).doesNotContain("88888", "node-88");
    }
  }

  @ParameterizedTest
  @FieldSource("KINDS")
  void aCallbackCanScanWithTheSamePaths(InputKind kind) {
    Lines.warmUp(kind, view -> idAndHost(view, reader -> {}));
    List<String> inner = new ArrayList<>();

    String outer =
        idAndHost(
            kind.view(Lines.text(FIRST)),
            reader -> {
              inner.add(idAndHost(kind.view(laterLine()), nested -> {}));
              inner.add(reader.nextString());
            });

    assertThat(inner).containsExactly("1888888 node-88", "info");
    assertThat(outer).isEqualTo("1111111 node-17");
  }

  @ParameterizedTest
  @FieldSource("KINDS")
  void aConstructorCanScan(InputKind kind) {
    for (JsonScanner<Outer> scanner :
        List.of(Json.scanner(Outer.class), RecordScanners.reflective(Outer.class))) {
      Lines.warmUp(kind, scanner::scan);

      assertThat(scanner.scan(kind.view(Lines.text(FIRST))))
          .isEqualTo(new Outer(new Scanning(404), new Lines.Id(1_111_111), "node-17"));
    }
  }

  @Test
  void theClassLoaderOfAScannerCanBeCollected() throws ClassNotFoundException {
    WeakReference<ClassLoader> loader = scanInALoaderOfItsOwn();
    for (int i = 0; i < 10 && !loader.refersTo(null); i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> scanInALoaderOfItsOwn() throws ClassNotFoundException {
    ClassLoader loader = new Reloader(ScanIsolationTest.class.getName());
    Class<?> type = loader.loadClass(Unloaded.class.getName());
    assertThat(Json.scanner(type).getClass().getClassLoader()).isSameAs(loader);
    for (JsonScanner<?> scanner : List.of(Json.scanner(type), RecordScanners.reflective(type))) {
      for (InputKind kind : List.of(InputKind.ARRAY, InputKind.DIRECT_BUFFER, InputKind.STREAM)) {
        Lines.warmUp(kind, view -> assertThat(scanner.scan(view).getClass() == type).isTrue());
      }
    }
    return new WeakReference<>(loader);
  }

  private static String idAndHost(JsonView view, Target level) {
    Slot<Long> id = Slot.of(LONG);
    Slot<String> host = Slot.of(STRING);
    Json.scan(view, "level", level, "user.id", id, "host", host);
    return id.get() + " " + host.get();
  }

  private static String laterLine() {
    return Lines.text(LATER).replace("node-17", "node-88");
  }

  private static void scanLaterLines(InputKind kind, Function<JsonView, ?> scan) {
    for (int i = 0; i < 4; i++) {
      assertThat(scan.apply(kind.view(laterLine()))).isNotNull();
      assertThat(LOGS.scan(kind.view(laterLine()))).isEqualTo(Lines.log(LATER));
    }
  }

  /** A stream has no tail and no copy. */
  private static Supplier<Object> keep(
      Function<JsonReader, Supplier<Object>> keeper, JsonReader reader) {
    try {
      return keeper.apply(reader);
    } catch (IllegalStateException e) {
      return e::getMessage;
    }
  }

  /** A reader may refuse to be used after its scan, but its error must not show too much. */
  private static String textOf(Supplier<Object> kept) {
    try {
      return String.valueOf(kept.get());
    } catch (JsonException e) {
      return e.getMessage() + e.excerpt();
    } catch (IllegalStateException e) {
      return e.getMessage();
    }
  }
}
