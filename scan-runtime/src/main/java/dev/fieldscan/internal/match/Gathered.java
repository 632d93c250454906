package dev.fieldscan.internal.match;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The matches of a route with a wildcard: a list, or a map by the key that it matched. */
final class Gathered {
  /**
   * The most misfits that keep an error of their own. Later ones share the last, as an error takes
   * far more memory than the JSON that caused it.
   */
  private static final int MOST_MISFITS = 100;

  private final List<@Nullable Object> list = new SegmentedList<>();
  private final @Nullable Map<String, @Nullable Object> map;
  private @Nullable Misfit latestMisfit;
  private int misfits;
  private boolean holdsDuplicate;

  Gathered(boolean byKey) {
    map = byKey ? new LinkedHashMap<>() : null;
  }

  void add(@Nullable String key, @Nullable Object value) {
    if (map != null) {
      map.put(key, value);
    } else {
      list.add(value);
    }
  }

  /** Puts a misfit where its value would stand, so that a later duplicate can replace it. */
  void addMisfit(@Nullable String key, Misfit misfit) {
    holdsDuplicate |= misfit == Misfit.DUPLICATE;
    if (misfits < MOST_MISFITS) {
      misfits++;
      latestMisfit = misfit;
    }
    add(key, latestMisfit);
  }

  void addAll(Gathered other) {
    if (other.map != null) {
      other.map.forEach(this::add);
    } else {
      list.addAll(other.list);
    }
  }

  boolean holdsDuplicate() {
    return holdsDuplicate;
  }

  @Nullable Misfit firstMisfit() {
    if (misfits > 0) {
      for (Object value : map != null ? map.values() : list) {
        if (value instanceof Misfit misfit) {
          return misfit;
        }
      }
    }
    return null;
  }

  /** Returns the matches of a list, which may be changed at their end. */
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
