package dev.fieldscan.internal.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/** The matches of a route with a wildcard: a list, or a map by the key that it matched. */
final class Gathered {
  /**
   * The most mismatches that keep an error of their own. Later ones share the last, as an error
   * takes far more memory than the JSON that caused it.
   */
  private static final int MOST_MISMATCHES = 100;

  /** In place of a sort position: tells {@link #rearrange} to drop the match. */
  static final int DROPPED = -1;

  private static final long[] NO_TIMES = {};

  private final List<@Nullable Object> list = new SegmentedList<>();
  private final @Nullable Map<String, @Nullable Object> map;
  private @Nullable Mismatch latestMismatch;
  private int mismatches;
  private boolean holdsDuplicate;

  /** Present only if the list may have to be rearranged. */
  private final MemberMatches.@Nullable Clock clock;

  /** For each match in the list, when it came, by the clock of {@link MemberMatches}. Ascending. */
  private long[] times = NO_TIMES;

  Gathered(boolean byKey, MemberMatches.@Nullable Clock clock) {
    this.clock = clock;
    map = byKey ? new LinkedHashMap<>() : null;
  }

  void add(@Nullable String key, @Nullable Object value) {
    if (map != null) {
      map.put(key, value);
    } else {
      if (clock != null) {
        if (times.length == list.size()) {
          times = Arrays.copyOf(times, times.length + times.length / 2 + 4);
        }
        times[list.size()] = clock.now;
      }
      list.add(value);
    }
  }

  /** Puts a mismatch where its value would stand, so that a later duplicate can replace it. */
  void addMismatch(@Nullable String key, Mismatch mismatch) {
    holdsDuplicate |= mismatch == Mismatch.DUPLICATE;
    if (mismatches < MOST_MISMATCHES) {
      mismatches++;
      latestMismatch = mismatch;
    }
    add(key, latestMismatch);
  }

  void addAll(Gathered other) {
    if (other.map != null) {
      other.map.forEach(this::add);
    } else {
      other.list.forEach(value -> add(null, value));
    }
  }

  boolean holdsDuplicate() {
    return holdsDuplicate;
  }

  @Nullable Mismatch firstMismatch() {
    if (mismatches > 0) {
      for (Object value : map != null ? map.values() : list) {
        if (value instanceof Mismatch mismatch) {
          return mismatch;
        }
      }
    }
    return null;
  }

  List<@Nullable Object> list() {
    return list;
  }

  /**
   * Removes what a replaced member gave: from a map the entry of {@code key}, from a list all but
   * the first {@code size} matches.
   */
  void undo(@Nullable String key, int size) {
    if (map != null) {
      map.remove(key);
    } else {
      list.subList(size, list.size()).clear();
    }
  }

  /** Sorts the matches that came since a time, each by the position given for its time. Stable. */
  void rearrange(long since, LongToIntFunction placeAt) {
    int from = list.size();
    while (clock != null && from > 0 && times[from - 1] >= since) {
      from--;
    }
    if (from == list.size()) {
      return;
    }
    Map<Integer, List<@Nullable Object>> byPlace = new TreeMap<>();
    for (int i = from; i < list.size(); i++) {
      byPlace
          .computeIfAbsent(placeAt.applyAsInt(times[i]), unused -> new ArrayList<>())
          .add(list.get(i));
    }
    byPlace.remove(DROPPED);
    list.subList(from, list.size()).clear();
    byPlace.values().forEach(list::addAll);
    Arrays.fill(times, from, list.size(), since);
  }

  /** Reorders the map to follow {@code keys}, which must include every key of the map. */
  void sortBy(Collection<String> keys) {
    for (String key : keys) {
      if (map != null && map.containsKey(key)) {
        map.put(key, map.remove(key));
      }
    }
  }

  Object unmodifiable() {
    return map != null ? Collections.unmodifiableMap(map) : Collections.unmodifiableList(list);
  }
}
