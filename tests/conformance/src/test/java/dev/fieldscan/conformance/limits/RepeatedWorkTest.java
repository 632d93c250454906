package dev.fieldscan.conformance.limits;

import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.lazy;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import com.sun.management.ThreadMXBean;
import dev.fieldscan.At;
import dev.fieldscan.Decoder;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.Scan;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonView;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;

/** Inputs that make a scan go back or start again, which must not multiply its cost. */
@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
class RepeatedWorkTest {
  private static final long MAX_ALLOCATED_BYTES = 100_000_000;

  @Scan
  record Tags(@At("items[*].tags[*]") List<Integer> tags) {}

  /** The sizes are those at which a list that grows by half is full. */
  @Test
  void aListWhoseEndIsReplacedOftenCostsLinearMemory() {
    JsonScanner<Tags> scanner = Json.scanner(Tags.class);
    for (int size = 11; size < 200_000; size += size / 2) {
      String full = "{\"tags\":[1" + ",1".repeat(size - 2) + "]}";
      String repeated = "{\"tags\":[1,1]" + ",\"tags\":[1,1]".repeat(size / 6) + "}";
      JsonView view = Json.view("{\"items\":[" + full + "," + repeated + "]}").with(LENIENT);
      long before = allocatedBytes();
      Tags result = scanner.scan(view);
      assertThat(allocatedBytes() - before).isLessThan(MAX_ALLOCATED_BYTES);
      assertEquals(Collections.nCopies(size + 1, 1), result.tags);
    }
  }

  @Test
  void aRecursiveUnionMadeByAMethodIsReadOrRefusedCheaply() {
    JsonView view = Json.view("{\"arg\":".repeat(14) + "1" + ",\"abs\":true}".repeat(14));
    long before = allocatedBytes();
    try {
      assertInstanceOf(Row.class, Json.get(view, "", expression()));
    } catch (JsonLimitException refused) {
      assertThat(refused).hasMessageContaining("instance");
    }
    assertThat(allocatedBytes() - before).isLessThan(MAX_ALLOCATED_BYTES);
  }

  /** Counting lines from the start for each error would pass over 2.5 TB. */
  @Test
  void errorsOnCopiesOfAReaderCostLinearTime() {
    int elements = 100_000;
    String element = "{\"v\":1.5,\"pad\":\"" + "x".repeat(480) + "\"},\n";
    JsonView view = Json.view("[" + element.repeat(elements) + "{\"v\":1.5}]");
    Decoder<Object> number = union(INT, DOUBLE);
    List<Object> values = new ArrayList<>();
    Json.scan(view, "[*]", reader -> values.add(Json.get(reader.copy(), "v", number)));
    assertEquals(Collections.nCopies(elements + 1, 1.5), values);
  }

  /** Passing the gap again for each chunk would pass over 600 GB. */
  @Test
  void aGapAfterAKeyIsPassedOnceByAFeeder() {
    String gap = " ".repeat(1_000_000);
    byte[] json = ("{\"a\"" + gap + ":/*" + gap + "*/1,\"b\"://" + gap + "\n[7]}").getBytes(UTF_8);
    List<Integer> values = new ArrayList<>();
    var feeder = Json.scanner(INT).feeder(LENIENT, "b[*]", values::add);
    for (int i = 0; i < json.length; i += 4) {
      feeder.feed(json, i, Math.min(4, json.length - i));
    }
    feeder.end();
    assertEquals(List.of(7), values);
  }

  private static Decoder<Object> expression() {
    return union(
        INT,
        Json.compile(Field.of("arg", lazy(RepeatedWorkTest::expression)), Field.of("neg", BOOLEAN)),
        Json.compile(
            Field.of("arg", lazy(RepeatedWorkTest::expression)), Field.of("abs", BOOLEAN)));
  }

  private static long allocatedBytes() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }
}
