package dev.fieldscan.internal.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Records which member of an object gave each stretch of a list of matches. Under {@code LAST}, the
 * path {@code *} gathers 1, 2, 3 from {@code {"a": 1, "b": 2, "a": 3}}; this class then turns the
 * list into 3, 2.
 */
final class MemberMatches {
  private static final class Part {
    int from;
    int to;
  }

  private final List<@Nullable Object> matches;
  private final int start;

  /**
   * For each key, the stretch that its latest occurrence gave, in the order of first occurrence.
   */
  private final Map<Object, Part> parts = new LinkedHashMap<>();

  private Part current = new Part();
  private boolean currentHasKey = true;

  MemberMatches(List<@Nullable Object> matches) {
    this.matches = matches;
    start = matches.size();
  }

  /**
   * Starts the stretch of the next member. The key is null for a member that is not checked for
   * duplicates; consecutive such members share one stretch.
   */
  void beginMember(@Nullable String key) {
    if (key != null || currentHasKey) {
      current.to = matches.size();
      current = parts.computeIfAbsent(key != null ? key : new Object(), unused -> new Part());
      current.from = matches.size();
      currentHasKey = key != null;
    }
  }

  void moveReplacementsForward() {
    current.to = matches.size();
    List<@Nullable Object> kept = new ArrayList<>();
    for (Part part : parts.values()) {
      kept.addAll(matches.subList(part.from, part.to));
    }
    matches.subList(start, matches.size()).clear();
    matches.addAll(kept);
  }
}
