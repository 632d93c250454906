package dev.fieldscan.internal.match;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Records when each member of an object was read, which tells the member that gave a match. Under
 * {@code LAST}, the path {@code *} gathers 1, 2, 3 from {@code {"a": 1, "b": 2, "a": 3}}; this
 * class then turns the list into 3, 2. Until a key is repeated, it touches no list.
 */
final class MemberMatches {
  /** Counts the members that a pass has begun, at any depth. */
  static final class Clock {
    long now;
  }

  /** The clock times that one member spans, and the position in the list for its matches. */
  private static final class Stretch {
    int place;

    Stretch(int place) {
      this.place = place;
    }
  }

  private final Clock clock;
  private final long start;
  private final TreeMap<Long, Stretch> byStart = new TreeMap<>();
  private final Map<String, Stretch> latest = new HashMap<>();
  private boolean currentHasKey = true;

  MemberMatches(Clock clock) {
    this.clock = clock;
    start = clock.now + 1;
  }

  /**
   * Starts the stretch of the next member. The key is null for a member that is not checked for
   * duplicates; consecutive such members share one stretch.
   */
  void beginMember(@Nullable String key) {
    if (key != null || currentHasKey) {
      var stretch = new Stretch(byStart.size());
      Stretch replaced = key == null ? null : latest.put(key, stretch);
      if (replaced != null) {
        stretch.place = replaced.place;
        replaced.place = Gathered.DROPPED;
      }
      byStart.put(++clock.now, stretch);
      currentHasKey = key != null;
    }
  }

  void moveReplacementsForward(Gathered matches) {
    matches.rearrange(
        start, time -> Objects.requireNonNull(byStart.floorEntry(time)).getValue().place);
  }
}
