package dev.fieldscan.internal.front;

import dev.fieldscan.internal.match.Matcher;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Caches compiled matchers by their paths, without a lock. The table has a fixed size, with two
 * slots for each hash. It holds no target or decoder of a caller's, and its references are soft, so
 * the collector may empty it.
 */
public final class MatcherCache {
  private static final int SLOTS = 1024;
  private static final AtomicReferenceArray<SoftReference<Entry>> TABLE =
      new AtomicReferenceArray<>(SLOTS);

  @SuppressWarnings("ArrayRecordComponent")
  record Entry(@Nullable String[] paths, Matcher matcher, Plan plan) {}

  private MatcherCache() {}

  /** Returns the matcher of the paths. */
  public static Matcher get(@Nullable CharSequence... paths) {
    return entry(paths).matcher();
  }

  static Entry entry(@Nullable CharSequence[] paths) {
    int slot = ((hash(paths) * 0x9E3779B9) >>> 16) & (SLOTS - 2);
    for (int way = slot; way <= slot + 1; way++) {
      SoftReference<Entry> reference = TABLE.get(way);
      Entry entry = reference == null ? null : reference.get();
      if (entry != null && areEqual(entry.paths(), paths)) {
        return entry;
      }
    }
    @Nullable String[] texts =
        Arrays.stream(paths).map(path -> Objects.toString(path, null)).toArray(String[]::new);
    var matcher = new Matcher(texts);
    var made = new Entry(texts, matcher, Planner.of(matcher));
    TABLE.set(slot + 1, TABLE.getAndSet(slot, new SoftReference<>(made)));
    return made;
  }

  // Those of Arrays serve all types, so their calls are virtual, and their loops are set up for
  // long arrays.
  private static int hash(@Nullable CharSequence[] paths) {
    int hash = 0;
    for (int i = 0; paths.length - i > 0; i++) {
      CharSequence path = paths[i];
      hash = 31 * hash + (path == null ? 0 : path.toString().hashCode());
    }
    return hash;
  }

  private static boolean areEqual(@Nullable String[] known, @Nullable CharSequence[] paths) {
    if (known.length != paths.length) {
      return false;
    }
    for (int i = 0; paths.length - i > 0; i++) {
      CharSequence path = paths[i];
      if (path == null ? known[i] != null : !path.toString().equals(known[i])) {
        return false;
      }
    }
    return true;
  }
}
