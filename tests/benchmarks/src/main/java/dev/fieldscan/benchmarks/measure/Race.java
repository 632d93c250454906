package dev.fieldscan.benchmarks.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Actions that are timed by turns. A shared machine changes its speed from second to second, so two
 * actions are compared only within one round, and the median over the rounds is reported.
 */
public final class Race {
  private static final long TURN_NANOS = 10_000_000;

  private record Entrant(Runnable action, List<Double> nanos) {}

  private final Map<String, Entrant> entrants = new LinkedHashMap<>();
  private final LongSupplier clock;
  private int rounds;

  /** Starts a race with no entrants. */
  public Race() {
    this(System::nanoTime);
  }

  Race(LongSupplier clock) {
    this.clock = clock;
  }

  /** Enters an action, before the first round. */
  public Race add(String name, Runnable action) {
    entrants.put(name, new Entrant(action, new ArrayList<>()));
    return this;
  }

  /** Returns the entrants' names, in the order added. */
  public Set<String> names() {
    return entrants.keySet();
  }

  /** Returns the median time of one run of an action, in nanoseconds. */
  public double nanos(String name) {
    return median(times(name).stream().mapToDouble(Double::doubleValue));
  }

  /** Returns the median speed of an action that reads so many bytes, in MB/s. */
  public double megabytesPerSecond(String name, long bytes) {
    return bytes * 1e3 / nanos(name);
  }

  /** Returns how many times as long one action takes as another: the median of the rounds. */
  public double timeRatio(String name, String other) {
    List<Double> own = times(name);
    List<Double> others = times(other);
    return median(IntStream.range(0, own.size()).mapToDouble(i -> own.get(i) / others.get(i)));
  }

  /** Gives each entrant a turn. The first turn finds the caches cold, so it goes round. */
  void round() {
    List<Entrant> order = List.copyOf(entrants.values());
    for (int i = 0; i < order.size(); i++) {
      Entrant entrant = order.get((rounds + i) % order.size());
      long start = clock.getAsLong();
      long elapsed;
      long runs = 0;
      do {
        entrant.action().run();
        runs++;
        elapsed = clock.getAsLong() - start;
      } while (elapsed < TURN_NANOS);
      entrant.nanos().add((double) elapsed / runs);
    }
    rounds++;
  }

  /** Forgets the rounds so far. */
  void reset() {
    entrants.values().forEach(entrant -> entrant.nanos().clear());
  }

  private List<Double> times(String name) {
    Entrant entrant = entrants.get(name);
    if (entrant == null) {
      throw new IllegalArgumentException("no entrant " + name);
    }
    return entrant.nanos();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
