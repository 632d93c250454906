package dev.fieldscan.internal.shape;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Bounds the memory of all graphs in the JVM together. Graphs get memory in small grants. When none
 * is left, the graph that holds the oldest grant is dropped.
 */
final class ShapeMemory {
  static final int GRANT_BYTES = 4 << 10;
  static final int MOST_BYTES = 16 << 20;

  /** Oldest first. A graph that has several grants stands here several times. */
  private static final Deque<WeakReference<ShapeGraph>> GRANTS = new ArrayDeque<>();

  private ShapeMemory() {}

  /** Gives a graph one more grant. */
  static synchronized void grant(ShapeGraph graph) {
    if (GRANTS.size() == MOST_BYTES / GRANT_BYTES && !GRANTS.removeIf(ShapeMemory::isUnused)) {
      ShapeGraph oldest = GRANTS.remove().get();
      if (oldest != null) {
        oldest.evict();
      }
    }
    GRANTS.add(new WeakReference<>(graph));
  }

  private static boolean isUnused(WeakReference<ShapeGraph> grant) {
    ShapeGraph graph = grant.get();
    return graph == null || !graph.isInUse();
  }
}
