package dev.fieldscan.conformance.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.Seeds;
import dev.fieldscan.testing.Sweeps;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On every {@link Road} and from every kind of input, a scanner that has learned makes the same
 * calls of user code as a fresh one, in the same order, and gives the same results and errors. For
 * a longer search, set {@code fieldscan.test.families}.
 */
class EveryRoadTest {
  private static final int FAMILIES =
      Integer.getInteger("fieldscan.test.families", Sweeps.size(3, 1));
  private static final int TRIALS = Sweeps.size(60, 20);

  @ParameterizedTest
  @MethodSource("dev.fieldscan.conformance.learning.Road#all")
  void whatWasLearnedChangesNothingThatAUserSees(Road road) {
    int failed = 0;
    for (int i = 0; i < FAMILIES; i++) {
      long seed = (Seeds.of(0) * 31 + road.name().hashCode()) * 1_000_003 + i;
      failed += compare(road, seed * 0x9E3779B97F4A7C15L);
    }
    if (Sweeps.checksCoverage()) {
      int all = FAMILIES * TRIALS;
      assertThat(failed).as("trials with an error").isBetween(all / 10, all * 9 / 10);
    }
  }

  /** Runs the trials of one family, and returns how many of them end in an error. */
  private static int compare(Road road, long seed) {
    var random = new Random(seed);
    MessageFamily family = road.family().apply(random);
    List<Trial> trials = Stream.generate(() -> draw(random, family)).limit(TRIALS).toList();
    // All fresh scanners come first, since they would push the warm one out of a cache.
    List<List<String>> cold = trials.stream().map(t -> t.run(road.fresh().get())).toList();

    JsonScanner<?> warm = road.fresh().get();
    List<byte[]> usual = Stream.generate(family::usual).limit(20).toList();
    Trial.warmUp(warm, usual);
    for (int i = 0; i < TRIALS; i++) {
      Trial trial = trials.get(i);
      // The second time, the scanner has also learned whatever is odd about this input.
      for (int time = 0; time < 2; time++) {
        assertEquals(
            String.join("\n", cold.get(i)),
            String.join("\n", trial.run(warm)),
            () -> Seeds.option() + ", " + road + ", family " + seed + ", " + trial + "\n");
      }
      // A scanner that met odd messages only would stop following shapes.
      for (int n = 0; n < 4; n++) {
        JsonOptions options = trial.options().trusted() ? JsonOptions.TRUSTED : JsonOptions.STRICT;
        byte[] message = usual.get(random.nextInt(usual.size()));
        new Trial(Trial.Call.SCAN, InputKind.ARRAY, 0, options, message).run(warm);
      }
    }
    return (int) cold.stream().filter(l -> l.stream().anyMatch(e -> e.startsWith("error"))).count();
  }

  private static Trial draw(Random random, MessageFamily family) {
    return random.nextInt(6) == 0
        ? Trial.draw(random, family::next)
        : Trial.drawScanOfView(random, family::next);
  }
}
