package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.STRING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/**
 * What scans share, between threads and with the scans inside their callbacks, and what they hold.
 */
class SharingTest {
  @Test
  void platformThreadsNeverSeeEachOthersText() throws Exception {
    decodeOn(Executors.newFixedThreadPool(70));
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void virtualThreadsNeverSeeEachOthersText() throws Exception {
    decodeOn(
        (ExecutorService)
            Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null));
  }

  @Test
  void errorsThatWaitForADuplicateAreNotKeptWithoutEnd() {
    assertThat(Json.get(badThenGood(10_000), "", INT.byKey())).hasSize(10_000);
    assertThatThrownBy(() -> Json.get(badThenGood(10_001), "", INT.byKey()))
        .isInstanceOfSatisfying(
            IncompatibleFieldException.class, e -> assertThat(e.path()).isEqualTo("k0"));
  }

  private static JsonView badThenGood(int keys) {
    String json =
        IntStream.range(0, 2 * keys)
            .mapToObj(i -> "\"k" + i % keys + "\":" + (i < keys ? "true" : "1"))
            .collect(Collectors.joining(",", "{", "}"));
    return Json.view(json).with(JsonOptions.LENIENT);
  }

  private static void decodeOn(ExecutorService threads) throws Exception {
    List<Callable<String>> tasks =
        IntStream.range(0, 5_000)
            .<Callable<String>>mapToObj(i -> () -> decodeWithAPause(i))
            .toList();
    try {
      List<Future<String>> results = threads.invokeAll(tasks);
      for (int i = 0; i < results.size(); i++) {
        assertThat(results.get(i).get()).isEqualTo("ü" + i + "é" + i);
      }
    } finally {
      threads.shutdown();
    }
  }

  /** Yields, and scans again, while the outer scan has a buffer on loan. */
  private static String decodeWithAPause(int i) {
    var text = new StringBuilder();
    var pausing =
        new StringWriter() {
          @Override
          public StringWriter append(CharSequence piece) {
            Thread.yield();
            text.append(Json.get(Json.view("[\"ü" + i + "\"]"), "[0]", STRING)).append(piece);
            return this;
          }
        };
    Json.scan(Json.view("{\"a\":\"é" + i + "\"}"), "a", reader -> reader.nextString(pausing));
    return text.toString();
  }
}
