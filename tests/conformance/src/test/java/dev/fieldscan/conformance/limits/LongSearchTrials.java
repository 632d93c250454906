package dev.fieldscan.conformance.limits;

import static dev.fieldscan.Decoders.INT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.Json;
import dev.fieldscan.JsonFeeder;
import dev.fieldscan.Slot;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.RepeatedBytes;
import dev.fieldscan.testing.Sweeps;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** What must hold in a heap of 64 MB. The first trial that fails ends the program. */
final class LongSearchTrials {
  private static final long MORE_THAN_THE_HEAP = Sweeps.size(1 << 30, 80 << 20);
  private static final String TEN_SEARCHES = "**.a.".repeat(9) + "**.id";
  private static final String ELEMENT =
      "{\"n\":12345,\"tags\":[true,null],\"text\":\"" + "x".repeat(80) + "\"},";
  private static final long ELEMENTS = 80_000_000 / ELEMENT.length();

  private LongSearchTrials() {}

  static void run() throws IOException {
    searchesBesideAPlainPath();
    eachOfASearch();
    tenSearchesInDeepNesting();
    feederPassesOver("[", ELEMENT, "0]");
    feederPassesOver("\"", "x".repeat(1000) + "\\né", "\"");
  }

  /** Returns more bytes than the heap has, nine levels down, between two ids. */
  private static JsonView longDocument() {
    return Json.view(
        RepeatedBytes.between(
            "{\"id\":1," + "\"a\":{".repeat(9) + "\"rows\":[",
            ELEMENT,
            ELEMENTS,
            "{\"id\":2}]" + "}".repeat(9) + ",\"last\":3}"));
  }

  private static void searchesBesideAPlainPath() {
    Slot<List<Integer>> anywhere = Slot.all(INT);
    Slot<List<Integer>> deep = Slot.all(INT);
    Slot<Integer> inside = Slot.of(INT);
    Slot<Integer> last = Slot.of(INT);
    Json.scan(
        longDocument(),
        Map.of(
            "**.id",
            anywhere,
            TEN_SEARCHES,
            deep,
            "a.".repeat(9) + "rows[1].n",
            inside,
            "last",
            last));
    assertEquals(
        List.of(List.of(1, 2), List.of(2), 12345, 3),
        List.of(anywhere.get(), deep.get(), inside.get(), last.get()));
  }

  private static void eachOfASearch() {
    try (Stream<Integer> numbers = Json.scanner(INT).each(longDocument(), "**.n")) {
      assertEquals(12345 * ELEMENTS, numbers.mapToLong(n -> n).sum());
    }
  }

  /** The path fits each id in more than 10^18 ways, so trying them one by one would never end. */
  private static void tenSearchesInDeepNesting() {
    int levels = 450;
    int ids = 500_000;
    AtomicLong calls = new AtomicLong();
    InputStream json =
        RepeatedBytes.between(
            "{\"a\":".repeat(levels) + "[", "{\"id\":1},", ids, "0]" + "}".repeat(levels));
    Json.scan(Json.view(json), TEN_SEARCHES, reader -> calls.addAndGet(reader.nextInt()));
    assertEquals(ids, calls.get());
  }

  private static void feederPassesOver(String opening, String unit, String closing)
      throws IOException {
    List<Integer> results = new ArrayList<>();
    JsonFeeder feeder = Json.scanner(INT).feeder(JsonOptions.STRICT, "data.items[*]", results::add);
    InputStream json =
        RepeatedBytes.between(
            "{\"data\":{\"skipped\":" + opening,
            unit,
            MORE_THAN_THE_HEAP / unit.length() + 1,
            closing + ",\"items\":[1,2,3]}}");
    byte[] chunk = new byte[16_384];
    for (int length; (length = json.read(chunk)) >= 0; ) {
      feeder.feed(chunk, 0, length);
    }
    assertEquals(List.of(1, 2, 3), results);
    feeder.end();
  }
}
