package dev.fieldscan.benchmarks.road;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One way to ask for fields. A contender takes a number below {@code calls}, and its calls together
 * read {@code messages} messages.
 */
public record Road(
    String name,
    int calls,
    int messages,
    IntFunction<Object> fieldscan,
    Map<String, IntFunction<Object>> peers) {
  /**
   * Returns the names of the peers whose every result equals Fieldscan's, in alphabetical order.
   */
  public List<String> agreeingPeers() {
    List<Object> expected = results(fieldscan);
    return peers.entrySet().stream()
        .filter(peer -> results(peer.getValue()).equals(expected))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /** Returns the action to time: all of a contender's calls. */
  public Runnable pass(IntFunction<Object> contender) {
    return new Runnable() {
      /** Holding each result keeps the JIT from dropping the work that made it. */
      @SuppressWarnings("UnusedVariable")
      private @Nullable Object result;

      @Override
      public void run() {
        for (int i = 0; i < calls; i++) {
          result = contender.apply(i);
        }
      }
    };
  }

  private List<Object> results(IntFunction<Object> contender) {
    return IntStream.range(0, calls).mapToObj(contender).toList();
  }
}
