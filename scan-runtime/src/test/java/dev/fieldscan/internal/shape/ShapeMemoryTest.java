package dev.fieldscan.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.internal.shape.Learner.Mode;
import dev.fieldscan.testing.Sweeps;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphStats;

/** The memory that graphs really hold, as JOL measures it, on input made to fill them. */
class ShapeMemoryTest {
  private static final long ONE_GRAPH = 512 << 10;
  private static final long ALL_GRAPHS = 16 << 20;

  static {
    // Lets JOL measure records, and keeps it from attaching an agent to this JVM.
    System.setProperty("jol.magicFieldOffset", "true");
    System.setProperty("jol.skipDynamicAttach", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
  }

  /** Each message has members that are new, but no place gets so many edges that it is closed. */
  static Stream<Named<IntFunction<String>>> floods() {
    return Stream.of(
        Named.of("short keys", i -> tree(i, "k", "", "1")),
        Named.of("the longest keys", i -> tree(i, "k".repeat(60), "", "1")),
        Named.of("keys beyond Latin-1", i -> tree(i, "я" + "k".repeat(58), "", "1")),
        Named.of("much white space", i -> tree(i, "k", " ".repeat(200), "1")),
        Named.of("deep objects", i -> tree(i, "k", "", "{\"a\":".repeat(6) + 1 + "}".repeat(6))),
        Named.of("deep arrays", i -> tree(i, "k", "", "[".repeat(6) + "\"\"" + "]".repeat(6))),
        Named.of("runs of numbers", i -> tree(i, "k", "", "[1,2,3,4,5,6,7,8]")),
        Named.of("maps", i -> tree(i, "k", "", "{\"1\":{\"2\":3}}")));
  }

  /** Returns a message whose keys spell a number in base 8, one digit at each level. */
  private static String tree(int number, String key, String space, String leaf) {
    String value = leaf;
    for (int level = 0; level < 4; level++) {
      int digit = number >> (3 * level) & 7;
      value = "{\"a\":0," + space + "\"" + key + digit + "\":" + value + "}";
    }
    return value;
  }

  @ParameterizedTest
  @MethodSource("floods")
  void oneGraphHoldsHalfAMegabyteAtMost(IntFunction<String> flood) {
    var learner = new Learner(Mode.RECORD).eager();
    ShapeGraph graph = learner.graph();
    learner.read(4096, flood);
    // The graph stops growing when it is full, and this reference keeps it after it is dropped.
    assertThat(bytesOf(graph)).isBetween(ONE_GRAPH / 4, ONE_GRAPH);
  }

  @Test
  void thousandsOfGraphsHoldSixteenMegabytesAtMost() {
    Sweeps.assumeFull();
    List<IntFunction<String>> floods = floods().map(Named::getPayload).toList();
    List<Learner> learners = Stream.generate(() -> new Learner(Mode.RECORD)).limit(3000).toList();
    for (int i = 0; i < learners.size(); i++) {
      // Most graphs stay small, and some are filled.
      learners.get(i).eager().read(i % 101 == 0 ? 1000 : 12, floods.get(i % floods.size()));
    }
    long held = bytesOf(learners.stream().map(learner -> learner.shapes).toList());
    assertThat(held).isBetween(ALL_GRAPHS / 4, ALL_GRAPHS);
    assertThat(learners.get(1).graph()).as("an old graph").isNull();
    assertThat(learners.get(learners.size() - 1).graph()).as("the newest graph").isNotNull();
  }

  @Test
  void aScannerWhoseGraphWasTakenLearnsAgain() {
    var learner = new Learner(Mode.RECORD).eager();
    assertThat(learner.read("{\"id\":1}")).isTrue();
    List<Learner> others = new ArrayList<>();
    while (learner.graph() != null && others.size() < 10_000) {
      others.add(new Learner(Mode.RECORD).eager());
    }
    assertThat(learner.graph()).isNull();
    Reference.reachabilityFence(others);

    learner.read(20_000, i -> "{\"id\":1}");
    assertThat(learner.read("{\"id\":1}")).isTrue();
  }

  private static long bytesOf(Object root) {
    return GraphStats.parseInstance(root).totalSize();
  }
}
