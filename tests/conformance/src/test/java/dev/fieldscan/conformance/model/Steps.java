package dev.fieldscan.conformance.model;

import dev.fieldscan.conformance.model.Query.KeyOrIndex;
import dev.fieldscan.conformance.model.Query.Wildcard;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each kind of step means. A place is a path of keys and indexes alone. */
final class Steps {
  private Steps() {}

  /** Returns whether the value is of a kind that the step looks into. {@code **} takes any. */
  static boolean enters(Object step, Value value) {
    if (step == Wildcard.ANY_DEPTH) {
      return true;
    } else if (step == Wildcard.ANY_CHILD || step instanceof KeyOrIndex) {
      return value.isArray() || value.isObject();
    }
    return step instanceof Integer || step == Wildcard.ANY_INDEX
        ? value.isArray()
        : value.isObject();
  }

  /** Returns whether the step spells out this key or index. */
  static boolean names(Object step, Object keyOrIndex) {
    return step instanceof KeyOrIndex either
        ? keyOrIndex.toString().equals(Integer.toString(either.number()))
        : step.equals(keyOrIndex);
  }

  /**
   * Returns whether the step matches a child. {@code [...]} depends on the query, so is left out.
   */
  static boolean covers(Object step, Object keyOrIndex) {
    return names(step, keyOrIndex)
        || step == Wildcard.ANY_CHILD
        || step == (keyOrIndex instanceof String ? Wildcard.ANY_KEY : Wildcard.ANY_INDEX);
  }

  /** Returns the steps that the path can take next at the place; none if it does not go there. */
  static List<Object> next(List<Object> path, List<Object> place) {
    Set<Integer> positions = from(path, 0);
    for (Object keyOrIndex : place) {
      positions = advance(path, positions, step -> covers(step, keyOrIndex));
    }
    return positions.stream().filter(i -> i < path.size()).map(path::get).toList();
  }

  /** Returns the position, and the one after it if a {@code **} there may match no level. */
  static Set<Integer> from(List<Object> path, int position) {
    return position < path.size() && path.get(position) == Wildcard.ANY_DEPTH
        ? Set.of(position, position + 1)
        : Set.of(position);
  }

  /** Returns the positions in the path after going down to a child that these steps match. */
  static Set<Integer> advance(
      List<Object> path, Set<Integer> positions, Predicate<Object> matchesChild) {
    Set<Integer> below = new HashSet<>();
    for (int i : positions) {
      if (i < path.size() && path.get(i) == Wildcard.ANY_DEPTH) {
        below.addAll(from(path, i));
      } else if (i < path.size() && matchesChild.test(path.get(i))) {
        below.addAll(from(path, i + 1));
      }
    }
    return below;
  }

  static boolean searches(List<Object> path) {
    return path.contains(Wildcard.ANY_DEPTH);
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
