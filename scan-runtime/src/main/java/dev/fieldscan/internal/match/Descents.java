package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How far the paths that have passed a {@code **} have come at one value. Such a path can be at
 * several steps at once: {@code **.a.b} is before {@code a} everywhere, and inside an {@code a}
 * also before {@code b}. Equal sets stand for one node, which makes the tree a finite graph.
 *
 * @param matched the prefixes that match the value. With one that a {@code **} follows it has the
 *     longer one too.
 */
record Descents(Set<Prefix> matched) {
  static final Descents NONE = new Descents(Set.of());

  boolean isEmpty() {
    return matched.isEmpty();
  }

  /** Returns this set with more prefixes, whose {@code **} begins at the value. */
  Descents with(List<Prefix> entries) {
    Set<Prefix> all = new HashSet<>(matched);
    entries.forEach(entry -> add(entry, all));
    return new Descents(Set.copyOf(all));
  }

  /** Returns the set for a member or element, given every step that matches its key or index. */
  Descents below(List<Step> leading) {
    Set<Prefix> all = new HashSet<>();
    for (Prefix prefix : matched) {
      if (prefix.recurs) {
        add(prefix, all);
      }
      for (Step step : leading) {
        add(prefix.then(step), all);
        add(prefix.thenNumbered(step), all);
      }
    }
    return new Descents(Set.copyOf(all));
  }

  private static void add(@Nullable Prefix first, Set<Prefix> all) {
    Prefix prefix = first;
    while (prefix != null && all.add(prefix)) {
      prefix = prefix.then(Step.ANY_DEPTH);
    }
  }

  /** Returns whether every path waits only for a key at any depth, as {@code **.id} does. */
  boolean waitForKeys() {
    return !isEmpty() && matched.stream().allMatch(prefix -> prefix.waitsForKeys);
  }

  /** Returns whether some next step names a key. */
  boolean name(String key) {
    for (Prefix prefix : matched) {
      if (prefix.names.contains(key)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether some next step names an index. */
  boolean name(int index) {
    Step step = Step.ofIndex(index);
    for (Prefix prefix : matched) {
      if (prefix.then(step) != null || prefix.thenNumbered(step) != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns the lowest number of a path; there must be one. */
  int firstPath() {
    return matched.stream().mapToInt(prefix -> prefix.paths.get(0)).min().orElseThrow();
  }
}
