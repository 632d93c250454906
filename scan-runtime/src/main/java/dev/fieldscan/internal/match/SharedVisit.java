package dev.fieldscan.internal.match;

import dev.fieldscan.internal.read.EarlyStop;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a value that several routes meet on, as {@code a} and {@code a.b} do, once for each. The
 * value is held only if more than one reading has to see it.
 */
final class SharedVisit extends Visit {
  private int mark;
  private boolean held;

  /** How many of the readings in {@link Node#order} have had their turn. */
  private int turns;

  /** The readings that the value's kind rules out, as a number does {@code a.b}; or null. */
  private @Nullable BitSet idle;

  /** How many readings that need the value have not been started. */
  private int left;

  /** Whether no reading consumes the value. */
  private boolean isUnread;

  SharedVisit(Pass pass) {
    super(pass);
  }

  @Override
  void start() {
    left = node.order.length;
    for (int turn = 0; turn < node.order.length; turn++) {
      if (pass.findsNothing(node, node.order[turn])) {
        idle = idle != null ? idle : new BitSet();
        idle.set(turn);
        left--;
      }
    }
    isUnread = left == 0;
    if (left > 1) {
      mark = c.mark();
      held = true;
    }
  }

  @Override
  boolean step() {
    if (isUnread) {
      isUnread = false;
      pass.reader.skipValue();
    }
    if (pass.stopped || left == 0) {
      release();
      return false;
    }
    if (held) {
      EarlyStop.reset(c, mark);
    }
    if (--left == 0) {
      release();
    }
    turns = idle == null ? turns : idle.nextClearBit(turns);
    pass.read(node, node.order[turns++]);
    return true;
  }

  @Override
  @Nullable List<Integer> finish() {
    List<Integer> lacking = null;
    for (int turn = 0; turn < node.order.length; turn++) {
      boolean isIdle = idle != null && idle.get(turn);
      if (isIdle || turn >= turns) {
        lacking = pass.absent(node.pathsOf(node.order[turn]), node.depth, isIdle, lacking);
      }
    }
    return lacking;
  }

  @Override
  void release() {
    if (held) {
      held = false;
      c.release();
    }
  }
}
