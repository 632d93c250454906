package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sorts the paths that come to one value by their next step, to make a {@link Node}. */
final class Readings {
  final List<Integer> choices = new ArrayList<>();
  final List<Integer> descending = new ArrayList<>();
  final List<Integer> intoObject = new ArrayList<>();
  final List<Integer> intoArray = new ArrayList<>();

  final Map<String, List<Integer>> byName = new LinkedHashMap<>();

  final Map<Integer, List<Integer>> byIndex = new TreeMap<>();

  /** The paths with {@code **} that go on inside the value, if it is a container. */
  final Descents inside;

  /** Whether some step suits an object and an array alike. */
  final boolean dependsOnKind;

  private final List<Integer> ending = new ArrayList<>();
  private final boolean isObject;
  private final boolean isArray;

  /** The last path with {@code **} that ends here, or -1. */
  private int lastDescent = -1;

  /** Sorts the paths for a value that is known to be an object or an array, or else is a scalar. */
  Readings(
      NodeStore store,
      int[] paths,
      Descents descents,
      int depth,
      boolean isObject,
      boolean isArray) {
    this.isObject = isObject;
    this.isArray = isArray;
    List<List<Step>> steps = store.steps;
    boolean anyEntersEither = false;
    for (int path : paths) {
      if (steps.get(path).size() == depth) {
        (store.isChoice.test(path) ? choices : ending).add(path);
      } else {
        anyEntersEither |= steps.get(path).get(depth).entersEither();
        goOn(path, steps.get(path).get(depth));
      }
    }
    inside =
        descending.isEmpty()
            ? descents
            : descents.with(descending.stream().map(store::entryOf).toList());
    dependsOnKind = anyEntersEither || !inside.isEmpty();
    for (Prefix prefix : inside.matched()) {
      for (int path : prefix.ending) {
        ending.add(path);
        lastDescent = Math.max(lastDescent, path);
      }
    }
  }

  private void goOn(int path, Step written) {
    if (written.kind() == Step.Kind.ANY_DEPTH) {
      descending.add(path);
      if (!isObject && !isArray) {
        return;
      }
    }
    Step step = written.within(isArray);
    (step.entersArray() ? intoArray : intoObject).add(path);
    branchOf(step).add(path);
  }

  /** Returns the paths that name a key or an index; for a wildcard, a list that is not kept. */
  private List<Integer> branchOf(Step step) {
    return switch (step.kind()) {
      case KEY -> byName.computeIfAbsent(step.key(), key -> new ArrayList<>());
      case INDEX -> byIndex.computeIfAbsent(step.index(), index -> new ArrayList<>());
      default -> new ArrayList<>();
    };
  }

  /**
   * Returns the readings of the value in order: each path that ends here, and the given marks for
   * going into the container. All paths go inside together, at the turn of the first of them, but
   * after any path with {@code **} that ends here: an outer match comes before those inside it.
   */
  int[] order(int object, int array, int nothingBelow) {
    // An item's turn is twice the number of a path, or comes just after that.
    Map<Long, Integer> byTurn = new TreeMap<>();
    ending.forEach(path -> byTurn.put(2L * path, path));
    addTurn(intoObject, isObject, object, byTurn);
    addTurn(intoArray, isArray, array, byTurn);
    if (!isObject && !isArray && !descending.isEmpty()) {
      byTurn.put(2L * descending.get(0), nothingBelow);
    }
    return byTurn.values().stream().mapToInt(Integer::intValue).toArray();
  }

  private void addTurn(
      List<Integer> into, boolean isTheValuesKind, int mark, Map<Long, Integer> byTurn) {
    int first = into.isEmpty() ? Integer.MAX_VALUE : into.get(0);
    if (isTheValuesKind && !inside.isEmpty()) {
      byTurn.put(2L * Math.max(lastDescent, Math.min(first, inside.firstPath())) + 1, mark);
    } else if (!into.isEmpty()) {
      byTurn.put(2L * first, mark);
    }
  }
}
