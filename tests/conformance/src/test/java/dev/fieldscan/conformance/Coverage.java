package dev.fieldscan.conformance;

import dev.fieldscan.testing.Sweeps;
import java.util.function.Consumer;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsCoverage;

/** Fails a property whose samples miss a case, in the runs where {@link Sweeps} asks for that. */
final class Coverage {
  private Coverage() {}

  /** Checks what was collected with no label. */
  static void check(Consumer<StatisticsCoverage> thresholds) {
    if (Sweeps.checksCoverage()) {
      Statistics.coverage(thresholds);
    }
  }

  static void check(String label, Consumer<StatisticsCoverage> thresholds) {
    if (Sweeps.checksCoverage()) {
      Statistics.label(label).coverage(thresholds);
    }
  }
}
