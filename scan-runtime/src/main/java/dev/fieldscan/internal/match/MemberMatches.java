package dev.fieldscan.internal.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which member of one object each part of a list of matches came from. Under {@code LAST}, {@code
 * *} gathers 1, 2, 3 from {@code {"a": 1, "b": 2, "a": 3}}, and this then makes that 3, 2.
 */
final class MemberMatches {
  private static final class Part {
    int from;
    int to;
  }

  private final List<@Nullable Object> matches;
  private final int start;

  /** In the order in which keys first came, the part that each gave last. */
  private final Map<Object, Part> parts = new LinkedHashMap<>();

  private Part current = new Part();
  private boolean currentHasKey = true;

  MemberMatches(List<@Nullable Object> matches) {
    this.matches = matches;
    start = matches.size();
  }

  /** Takes the member's key, or null if no duplicate replaces it. Those in a row share a part. */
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
