package dev.fieldscan.benchmarks.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static final long MILLISECOND = 1_000_000;

  private long now;
  private long fastCost;
  private long slowCost;
  private final Race race =
      new Race(() -> now).add("fast", () -> now += fastCost).add("slow", () -> now += slowCost);

  @Test
  void aRatioIsTheMedianOfTheRoundsAndNotTheRatioOfTheMedians() {
    round(1, 3);
    round(2, 40);
    round(4, 12);

    assertThat(race.timeRatio("slow", "fast")).isEqualTo(3);
    assertThat(race.nanos("slow")).isEqualTo(12.0 * MILLISECOND);
    assertThat(race.megabytesPerSecond("fast", 1_000_000)).isEqualTo(500);
  }

  @Test
  void theWarmUpDoesNotCount() {
    round(50, 50);
    race.reset();
    round(1, 2);

    assertThat(race.timeRatio("slow", "fast")).isEqualTo(2);
  }

  @Test
  void theFirstTurnGoesRound() {
    List<String> order = new ArrayList<>();
    Race slow = new Race(() -> now += 1_000 * MILLISECOND);
    slow.add("a", () -> order.add("a")).add("b", () -> order.add("b"));

    slow.round();
    slow.round();

    assertThat(order).containsExactly("a", "b", "b", "a");
  }

  private void round(long fastMillis, long slowMillis) {
    fastCost = fastMillis * MILLISECOND;
    slowCost = slowMillis * MILLISECOND;
    race.round();
  }
}
