package dev.fieldscan.benchmarks.measure;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Collection;
import java.util.Locale;

/** Divides a time budget between warming up and measuring. */
public final class Schedule {
  private static final int MIN_ROUNDS = 3;

  /** The share of a stretch of time that a settled JIT may still spend compiling. */
  private static final double SETTLED = 0.05;

  /** A compilation counts only when it ends, so a shorter stretch can look quiet and not be. */
  private static final long STRETCH_NANOS = 1_500_000_000;

  private static final CompilationMXBean JIT = ManagementFactory.getCompilationMXBean();

  private Schedule() {}

  /**
   * Warms up until the JIT settles or half the budget is gone, then measures for the rest.
   *
   * @return a sentence on how it went
   */
  public static String run(Collection<Race> races, Duration budget) {
    long start = System.nanoTime();
    Stretch stretch;
    do {
      stretch = new Stretch();
      do {
        races.forEach(Race::round);
      } while (stretch.nanos() < Math.min(STRETCH_NANOS, budget.toNanos() / 2));
    } while (stretch.compiling() > SETTLED && System.nanoTime() - start < budget.toNanos() / 2);
    double warmUp = (System.nanoTime() - start) / 1e9;

    races.forEach(Race::reset);
    stretch = new Stretch();
    int rounds = 0;
    while (rounds < MIN_ROUNDS || System.nanoTime() - start < budget.toNanos()) {
      races.forEach(Race::round);
      rounds++;
    }
    return String.format(
        Locale.ROOT,
        "%.0f s of warm-up, then %d rounds, during which the JIT compiled %.0f%% of the time.",
        warmUp,
        rounds,
        100 * stretch.compiling());
  }

  private static final class Stretch {
    private final long start = System.nanoTime();
    private final long compiledMillis = JIT.getTotalCompilationTime();

    long nanos() {
      return System.nanoTime() - start;
    }

    double compiling() {
      return (JIT.getTotalCompilationTime() - compiledMillis) * 1e6 / nanos();
    }
  }
}
