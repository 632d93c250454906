package dev.fieldscan.internal.front;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.shape.Shapes;
import java.util.List;

/**
 * The slots of a shape, as a tree. For {@code user.id} and {@code tags[0]} there are four: {@code
 * user}, {@code user.id}, {@code tags} and {@code tags[0]}.
 */
final class Layout {
  /** Stands for the record itself, in place of a slot. */
  static final int ROOT = Shapes.MOST_SLOTS;

  final Shapes shapes;

  /** For each slot, that of the container it is in. */
  final int[] parents;

  /** For each slot, the number of steps to it; 0 for the root. */
  final int[] depths = new int[ROOT + 1];

  /** For each slot, its index if it is an element; else -1. */
  final int[] indexes;

  /** Takes a path for each slot, among them every beginning of each. */
  Layout(List<List<Step>> paths) {
    shapes = Shapes.ofRecord(paths);
    parents = new int[paths.size()];
    indexes = new int[paths.size()];
    for (int slot = 0; slot < parents.length; slot++) {
      List<Step> path = paths.get(slot);
      depths[slot] = path.size();
      parents[slot] = path.size() == 1 ? ROOT : paths.indexOf(path.subList(0, path.size() - 1));
      indexes[slot] = path.get(path.size() - 1).index();
    }
  }

  /** Returns the innermost slot that is or holds both of two. */
  int common(int one, int other) {
    while (one != other) {
      if (depths[one] >= depths[other]) {
        one = parents[one];
      } else {
        other = parents[other];
      }
    }
    return one;
  }

  /**
   * Returns whether a path has a key below some slot on it, so that a repeat can replace its value.
   */
  boolean hasKeyBelow(int top, int slot) {
    return slot != top && (indexes[slot] < 0 || hasKeyBelow(top, parents[slot]));
  }
}
