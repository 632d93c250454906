package dev.fieldscan.conformance.model;

import dev.fieldscan.conformance.model.Query.Wildcard;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each kind of step means. A place is a path of keys and indexes alone. */
final class Steps {
  private Steps() {}

  /** Returns whether the value is the kind of container that the step looks into. */
  static boolean enters(Object step, Value value) {
    return step instanceof Integer || step == Wildcard.ANY_INDEX
        ? value.isArray()
        : value.isObject();
  }

  /**
   * Returns whether the step matches a child. {@code [...]} depends on the query, so is left out.
   */
  static boolean covers(Object step, Object keyOrIndex) {
    return step.equals(keyOrIndex)
        || step == (keyOrIndex instanceof String ? Wildcard.ANY_KEY : Wildcard.ANY_INDEX);
  }

  /** Returns whether the path leads to the place and goes on below it. */
  static boolean passThrough(List<Object> path, List<Object> place) {
    return path.size() > place.size()
        && IntStream.range(0, place.size()).allMatch(i -> covers(path.get(i), place.get(i)));
  }

  /** Returns the position of the first wildcard at or after {@code from}, or -1. */
  static int nextWildcard(List<Object> path, int from) {
    return IntStream.range(from, path.size())
        .filter(i -> path.get(i) instanceof Wildcard)
        .findFirst()
        .orElse(-1);
  }

  static List<Object> join(List<Object> head, List<Object> tail) {
    return Stream.concat(head.stream(), tail.stream()).toList();
  }
}
