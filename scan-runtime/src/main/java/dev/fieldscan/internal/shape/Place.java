package dev.fieldscan.internal.shape;

import org.jspecify.annotations.Nullable;

/**
 * A point between two tokens, with the edges that have led on from there. A thread without the
 * graph's lock may see an older list of edges, and any edge that it sees is a sound one.
 */
public final class Place {
  /** What has just been passed. */
  enum Kind {
    OBJECT_OPENED,
    ARRAY_OPENED,
    AFTER_KEY,
    AFTER_VALUE
  }

  final Position position;
  final Kind kind;

  /** The oldest edge, which is likely the commonest. The rest follow by {@link Edge#other}. */
  @Nullable Edge first;

  /** Whether nothing more is learned here, so that a miss need not take the lock. */
  boolean isClosed;

  int failures;

  /** Whether the object has been seen to end soon after here. A hint, written without the lock. */
  boolean isBeforeShortRest;

  Place(Position position, Kind kind) {
    this.position = position;
    this.kind = kind;
  }

  /** Returns how many containers are open here, the object included; 0 before its first member. */
  public int depth() {
    return position.depth;
  }

  /** Returns the open containers but the outermost, as a kernel's bit stack. */
  public int stack() {
    return position.stack;
  }

  /** Returns whether a colon is next. */
  public boolean isAfterKey() {
    return kind == Kind.AFTER_KEY;
  }

  /** Returns the place after the enclosing value at a {@link #depth}, where a walk can resume. */
  public Place afterValueAt(int depth) {
    Position around = position;
    while (around.depth > depth) {
      around = around.parent;
    }
    return around.afterValue;
  }

  int edges() {
    int count = 0;
    for (Edge edge = first; edge != null; edge = edge.other) {
      count++;
    }
    return count;
  }

  boolean has(Edge like) {
    for (Edge edge = first; edge != null; edge = edge.other) {
      if (edge.isLike(like)) {
        return true;
      }
    }
    return false;
  }

  void add(Edge edge) {
    Edge last = first;
    while (last != null && last.other != null) {
      last = last.other;
    }
    link(last, edge);
  }

  /** Removes the edges that lead to forgotten positions, and returns the bytes of the rest. */
  int prune() {
    int left = 0;
    Edge kept = null;
    for (Edge edge = first; edge != null; edge = edge.other) {
      if (edge.target.position.isInGraph()) {
        left += edge.bytes();
        kept = edge;
      } else {
        link(kept, edge.other);
      }
    }
    return left;
  }

  private void link(@Nullable Edge before, @Nullable Edge after) {
    if (before == null) {
      first = after;
    } else {
      before.other = after;
    }
  }
}
