package dev.fieldscan.conformance.learning;

import static dev.fieldscan.internal.access.Readers.cursorOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.ScanState;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.Reachable;
import dev.fieldscan.testing.Seeds;
import dev.fieldscan.testing.Sweeps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * A scanner that has learned gives exactly what a fresh one gives. For a longer search, set {@code
 * fieldscan.test.families}, and {@code fieldscan.test.seed} for another.
 */
class WarmScannerTest {
  private static final String FRONT_ENDS = "dev.fieldscan.conformance.learning.FrontEnd#ALL";
  private static final int FAMILIES =
      Integer.getInteger("fieldscan.test.families", Sweeps.size(6, 1));
  private static final long SEED = Seeds.of(0);
  private static final int TRIALS = Sweeps.size(120, 60);
  private static final int THREADS = 4;

  /** A trial, and what a fresh scanner gives for it. */
  private record Case(long seed, Trial trial, List<String> expected) {
    void check(JsonScanner<?> scanner) {
      assertEquals(
          expected,
          trial.run(scanner),
          () -> Seeds.option() + ", family " + seed + ", " + trial + "\n");
    }
  }

  @ParameterizedTest
  @FieldSource(FRONT_ENDS)
  void aScannerThatHasLearnedGivesWhatAFreshOneGives(FrontEnd frontEnd) {
    int followed = 0;
    int whole = 0;
    int failed = 0;
    for (int i = 0; i < FAMILIES; i++) {
      long seed = seed(frontEnd, i);
      var random = new Random(seed);
      var family = new MessageFamily(random);
      List<Case> cases = cases(frontEnd, seed, random, family);
      JsonScanner<?> scanner = frontEnd.learner().get();
      Trial.warmUp(scanner, Stream.generate(family::usual).limit(10).toList());
      for (Case each : cases) {
        each.check(scanner);
        // The second time, the scanner has also learned whatever is odd about this input.
        each.check(scanner);
        Following following = following(scanner, family.usual());
        followed += following != Following.NONE ? 1 : 0;
        whole += following == Following.WHOLE ? 1 : 0;
        failed += each.expected().stream().anyMatch(event -> event.startsWith("error")) ? 1 : 0;
      }
      assertThat(following(frontEnd.fresh().get(), family.usual())).isEqualTo(Following.NONE);
    }
    if (Sweeps.checksCoverage()) {
      int all = FAMILIES * TRIALS;
      assertThat(followed).as("trials after which shapes were followed").isGreaterThan(all / 3);
      if (frontEnd.isFlat()) {
        // Many families have a key that is too long to be learned, and so are never matched whole.
        assertThat(whole)
            .as("trials after which a message was matched whole")
            .isGreaterThan(all / 10);
      }
      assertThat(failed).as("trials with an error").isBetween(all / 5, all * 4 / 5);
    }
  }

  @ParameterizedTest
  @FieldSource(FRONT_ENDS)
  void threadsThatLearnAtOnceGetWhatAFreshScannerGives(FrontEnd frontEnd)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      int followed = 0;
      for (int i = 0; i < Math.max(1, FAMILIES / 3); i++) {
        long seed = seed(frontEnd, ~i);
        var random = new Random(seed);
        var family = new MessageFamily(random);
        List<Case> cases = cases(frontEnd, seed, random, family);
        JsonScanner<?> scanner = frontEnd.learner().get();
        var start = new CyclicBarrier(THREADS);
        List<Callable<Integer>> tasks = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
          List<Case> own = new ArrayList<>(cases);
          Collections.shuffle(own, random);
          byte[] usual = family.usual();
          tasks.add(
              () -> {
                start.await();
                int count = 0;
                for (Case each : own) {
                  each.check(scanner);
                  count += following(scanner, usual) != Following.NONE ? 1 : 0;
                }
                return count;
              });
        }
        for (Future<Integer> task : pool.invokeAll(tasks)) {
          followed += task.get();
        }
      }
      if (Sweeps.checksCoverage()) {
        assertThat(followed).as("trials after which shapes were followed").isPositive();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static long seed(FrontEnd frontEnd, int family) {
    return ((SEED * 31 + frontEnd.name().hashCode()) * 1_000_003 + family) * 0x9E3779B97F4A7C15L;
  }

  private static List<Case> cases(
      FrontEnd frontEnd, long seed, Random random, MessageFamily family) {
    return Stream.generate(() -> Trial.draw(random, family::next))
        .limit(TRIALS)
        .map(trial -> new Case(seed, trial, trial.run(frontEnd.fresh().get())))
        .toList();
  }

  /** How a walk of learned shapes came to a message's end. */
  private enum Following {
    NONE,
    BY_MEMBERS,
    WHOLE
  }

  private static Following following(JsonScanner<?> scanner, byte[] message) {
    JsonReader reader = JsonView.of(message).reader();
    try {
      scanner.scan(reader);
    } catch (FieldException e) {
      return Following.NONE;
    }
    ScanState state = cursorOf(reader).scan();
    // A record is walked by a match of its own, and is read again without shapes after a miss.
    boolean matchedWhole =
        state.match != null
            && state.unshapedBefore == 0
            && Reachable.from(state.match).stream()
                .anyMatch(held -> held instanceof ShapeWalk walk && walk.pos == message.length);
    if (matchedWhole) {
      return Following.WHOLE;
    }
    return cursorOf(reader).walk().pos == message.length ? Following.BY_MEMBERS : Following.NONE;
  }
}
