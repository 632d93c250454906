package dev.fieldscan.benchmarks.contender;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fieldscan.Json;
import dev.fieldscan.benchmarks.workload.Task;
import dev.fieldscan.benchmarks.workload.Workload;
import dev.fieldscan.benchmarks.workload.Workloads;
import dev.fieldscan.testing.SharedData;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ContenderTest {
  private static List<Workload> loaded;

  @TestFactory
  Stream<DynamicTest> everyContenderReturnsJacksonsValues() throws IOException {
    // A run of the benchmark checks all the messages.
    return workloads().stream()
        .map(w -> new Workload(w.name(), w.task(), w.messages().stream().limit(60).toList()))
        .flatMap(
            workload -> {
              List<Object> expected = values(Contender.JACKSON_STREAMING, workload);
              return Contender.available().stream()
                  .filter(c -> c.extractions().apply(workload.task()).isPresent())
                  .map(
                      c ->
                          dynamicTest(
                              c.name() + " on " + workload.name(),
                              () -> assertThat(values(c, workload)).isEqualTo(expected)));
            });
  }

  /** The counts and last values are those that Python's json module gives for the corpus. */
  @ParameterizedTest
  @CsvSource({
    "LAST, 1, 0",
    "TWEETS, 500, ja",
    "CITM, 486, 1404410400000",
    "CANADA, 1, Canada",
    "PHONES, 3168, 1"
  })
  void jacksonFindsWhatTheCorpusHoldsInEveryLayout(Task task, int count, String last)
      throws IOException {
    assertThat(workloads().stream().filter(w -> w.task() == task))
        .isNotEmpty()
        .allSatisfy(
            workload -> {
              List<Object> values = values(Contender.JACKSON_STREAMING, workload);
              assertThat(values).hasSize(count);
              Object value = values.get(count - 1);
              assertThat(value instanceof BigDecimal n ? n.toPlainString() : value).isEqualTo(last);
            });
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGS", "EVENTS", "STATUSES", "CYRILLIC", "RANDOMKEYS"})
  void generatedMessagesAreDistinctAndFillOneToTwoMegabytes(Task task) throws IOException {
    assertThat(workloads().stream().filter(w -> w.task() == task))
        .isNotEmpty()
        .allSatisfy(
            workload -> {
              assertThat(workload.bytes()).isBetween(1_000_000L, 2_000_000L);
              assertThat(
                      workload.messages().stream()
                          .map(m -> new String(m, UTF_8))
                          .distinct()
                          .count())
                  .isEqualTo(workload.messages().size());
            });
  }

  @Test
  void aWrongValueStopsTheBenchmark() {
    byte[] message = "{\"search_metadata\":{\"since_id_str\":\"7\"}}".getBytes(UTF_8);
    Workload workload = new Workload("tiny", Task.LAST, List.of(message));

    assertThatIllegalStateException()
        .isThrownBy(() -> Contender.checkedPass("guess", workload, bytes -> "8"))
        .withMessage("guess and Jackson return different values for tiny");
  }

  @Test
  void simdjsonTakesPartWhereItCanRun() {
    boolean canRun =
        Runtime.version().feature() >= 24 && Boolean.getBoolean("fieldscan.test.expectVectors");

    assertThat(Contender.available().stream().anyMatch(c -> c.name().equals("simdjson")))
        .isEqualTo(canRun);
  }

  @Test
  void aSeparateCopyCanHaveAnotherKernel() throws IOException {
    String own = Json.kernel();

    SeparateCopy copy = SeparateCopy.load(List.of(), true, SharedData.path("corpus"), false);

    assertThat(copy.kernel()).isEqualTo("word");
    assertThat(Json.kernel()).isEqualTo(own);
    assertThat(
            copy.pass(workloads().get(0), Contender.fieldscan().get(0)).getClass().getClassLoader())
        .isNotSameAs(getClass().getClassLoader());
  }

  private static List<Object> values(Contender contender, Workload workload) {
    return workload.values(contender.extractions().apply(workload.task()).orElseThrow());
  }

  private static List<Workload> workloads() throws IOException {
    if (loaded == null) {
      loaded = Workloads.load(SharedData.path("corpus"));
    }
    return loaded;
  }
}
