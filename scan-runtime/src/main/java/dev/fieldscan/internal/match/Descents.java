package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How far the paths that have passed a {@code **} have come at one value. Such a path can be at
 * several steps at once: {@code **.a.b} is before {@code a} everywhere, and inside an {@code a}
 * also before {@code b}. Equal sets stand for one node, which makes the tree a finite graph.
 *
 * @param states ascending. With a state before a {@code **} it has the one after that.
 */
record Descents(List<Descents.State> states) {
  static final Descents NONE = new Descents(List.of());

  private static final Comparator<State> ORDER =
      Comparator.comparingInt(State::path).thenComparingInt(State::place);

  /** A path, and how many of its steps have been taken. */
  record State(int path, int place) {
    /** Returns the step to take, or null at the end of the path. */
    @Nullable Step next(List<List<Step>> steps) {
      return place < steps.get(path).size() ? steps.get(path).get(place) : null;
    }
  }

  /** Returns these and some paths that come to their first {@code **} after so many steps. */
  Descents with(int[] paths, int place, List<List<Step>> steps) {
    SortedSet<State> all = new TreeSet<>(ORDER);
    all.addAll(states);
    for (int path : paths) {
      add(new State(path, place), steps, all);
    }
    return new Descents(List.copyOf(all));
  }

  /** Returns the states at a member or element, given which steps lead to it. */
  Descents below(Predicate<Step> leadsThere, List<List<Step>> steps) {
    SortedSet<State> all = new TreeSet<>(ORDER);
    for (State state : states) {
      Step step = state.next(steps);
      if (Step.ANY_DEPTH.equals(step)) {
        add(state, steps, all);
      } else if (step != null && leadsThere.test(step)) {
        add(new State(state.path, state.place + 1), steps, all);
      }
    }
    return all.isEmpty() ? NONE : new Descents(List.copyOf(all));
  }

  /** Returns those that are at the end of their paths. */
  Descents ended(List<List<Step>> steps) {
    return new Descents(states.stream().filter(state -> state.next(steps) == null).toList());
  }

  private static void add(State first, List<List<Step>> steps, SortedSet<State> all) {
    State state = first;
    while (all.add(state) && Step.ANY_DEPTH.equals(state.next(steps))) {
      state = new State(state.path, state.place + 1);
    }
  }

  /** Returns whether all that they wait for is a key at any depth. */
  boolean waitForKeys(List<List<Step>> steps) {
    for (State state : states) {
      Step step = state.next(steps);
      if (step != null
          && step.kind() != Step.Kind.ANY_DEPTH
          && (step.kind() != Step.Kind.KEY
              || steps.get(state.path).get(state.place - 1).kind() != Step.Kind.ANY_DEPTH)) {
        return false;
      }
    }
    return !states.isEmpty();
  }

  /** Returns the distinct paths. */
  int[] paths() {
    return states.stream().mapToInt(State::path).distinct().toArray();
  }
}
