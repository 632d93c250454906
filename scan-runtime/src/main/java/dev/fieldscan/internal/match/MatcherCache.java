package dev.fieldscan.internal.match;

import java.lang.ref.SoftReference;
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
  private record Entry(@Nullable String[] paths, Matcher matcher) {}

  private MatcherCache() {}

  /** Returns the matcher of the paths, whose array it may keep. */
  public static Matcher get(@Nullable String[] paths) {
    int slot = ((hash(paths) * 0x9E3779B9) >>> 16) & (SLOTS - 2);
    for (int way = slot; way <= slot + 1; way++) {
      SoftReference<Entry> reference = TABLE.get(way);
      Entry entry = reference == null ? null : reference.get();
      if (entry != null && areEqual(entry.paths(), paths)) {
        return entry.matcher();
      }
    }
    var matcher = new Matcher(paths);
    TABLE.set(slot + 1, TABLE.getAndSet(slot, new SoftReference<>(new Entry(paths, matcher))));
    return matcher;
  }

  // Those of Arrays serve all types, so their calls are virtual, and their loops are set up for
  // long arrays.
  private static int hash(@Nullable String[] paths) {
    int hash = 0;
    for (int i = 0; paths.length - i > 0; i++) {
      String path = paths[i];
      hash = 31 * hash + (path == null ? 0 : path.hashCode());
    }
    return hash;
  }

  private static boolean areEqual(@Nullable String[] known, @Nullable String[] paths) {
    if (known.length != paths.length) {
      return false;
    }
    for (int i = 0; paths.length - i > 0; i++) {
      String path = paths[i];
      if (path == null ? known[i] != null : !path.equals(known[i])) {
        return false;
      }
    }
    return true;
  }
}
