package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.shape.KeyTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The first steps of some paths with {@code **}, as a node of their trie. {@code **.a} and {@code
 * **.b} share the prefix {@code **}, so a thousand such paths are followed as one until a key tells
 * them apart. It does not change once {@link #entries} has returned.
 */
final class Prefix {
  /** Whether the last step is {@code **}, so that the prefix also matches all values below. */
  final boolean recurs;

  /** Whether the last step is the first {@code **}. */
  final boolean isEntry;

  /** The paths that begin with this prefix, ascending. */
  final List<Integer> paths = new ArrayList<>();

  /** The paths that end with this prefix. */
  final List<Integer> ending = new ArrayList<>();

  /** The keys that next steps name. */
  final Set<String> names = new LinkedHashSet<>();

  boolean namesIndexes;

  /** Whether every next step is a {@code **}, or a key just after one. */
  boolean waitsForKeys = true;

  private final Map<Step, Prefix> longer = new HashMap<>();

  /** The steps such as {@code [#2]} among the next, by the key and the index that each matches. */
  private final Map<Step, Step> numbered = new HashMap<>();

  /** Made when first needed. Threads may each make one. */
  private @Nullable KeyTable keys;

  private Prefix(boolean recurs, boolean isEntry) {
    this.recurs = recurs;
    this.isEntry = isEntry;
  }

  /** Builds the trie, and returns the prefix of each path up to its first {@code **}. */
  static Map<Integer, Prefix> entries(List<List<Step>> steps) {
    Map<Integer, Prefix> entries = new HashMap<>();
    var empty = new Prefix(false, false);
    for (int path = 0; path < steps.size(); path++) {
      if (steps.get(path).contains(Step.ANY_DEPTH)) {
        Prefix prefix = empty;
        for (Step step : steps.get(path)) {
          prefix = prefix.extend(step, !entries.containsKey(path));
          prefix.paths.add(path);
          if (prefix.isEntry) {
            entries.put(path, prefix);
          }
        }
        prefix.ending.add(path);
      }
    }
    return entries;
  }

  private Prefix extend(Step step, boolean mayBeEntry) {
    boolean isAnyDepth = step.kind() == Step.Kind.ANY_DEPTH;
    if (step.within(false).kind() == Step.Kind.KEY) {
      names.add(step.key());
    }
    if (step.kind() == Step.Kind.KEY_OR_INDEX) {
      numbered.put(step.within(false), step);
      numbered.put(step.within(true), step);
    }
    namesIndexes |= step.index() >= 0;
    waitsForKeys &= isAnyDepth || (recurs && step.kind() == Step.Kind.KEY);
    return longer.computeIfAbsent(step, unused -> new Prefix(isAnyDepth, isAnyDepth && mayBeEntry));
  }

  /** Returns the prefix that is longer by a step, if some path has it. */
  @Nullable Prefix then(Step step) {
    return longer.get(step);
  }

  /** As {@link #then}, for the step such as {@code [#2]} that a key or an index satisfies. */
  @Nullable Prefix thenNumbered(Step keyOrIndex) {
    Step step = numbered.get(keyOrIndex);
    return step == null ? null : then(step);
  }

  KeyTable keys() {
    KeyTable known = keys;
    if (known == null) {
      known = KeyTable.of(names);
      keys = known;
    }
    return known;
  }
}
