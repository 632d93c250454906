package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.internal.skip.TextSpans;
import org.jspecify.annotations.Nullable;

/**
 * What the scans on one cursor have to remember. Each field is written by the one class that its
 * comment names, as ArchitectureTest checks.
 */
public final class ScanState {
  /** Fence: the level whose current value is all that may be read, or -1. */
  public int fence = -1;

  /** EarlyStop: nothing is wanted after the current value of this level; or -1. */
  public int earlyStopLevel = -1;

  /** EarlyStop: the depth at which it left the text unread, or -1. */
  public int unreadDepth = -1;

  /** EarlyStop: the cursor's state at {@link #unreadDepth}. */
  public byte unreadState;

  /** Callbacks: whether the innermost scan is that of a whole view. */
  public boolean scanningView;

  /** Callbacks: whether the innermost code that reads is a callback. */
  public boolean inCallback;

  /** Callbacks: whether the running callback has asked to stop its scan. */
  public boolean stopRequested;

  /** Callbacks: whether the scan of a view was stopped, so that nothing more is read. */
  public boolean abandoned;

  /** Trials: how many are under way. */
  int trials;

  /** UnionMemo: its instance while a union is reading. */
  public @Nullable Object unionMemo;

  /** ShapeReads: the offset up to which a failed match has read. No shape is tried before it. */
  public long unshapedBefore;

  /** Match: the first of those that are used on this cursor. */
  public @Nullable Object match;

  private @Nullable ShapeWalk walk;
  private @Nullable StackReserve reserve;

  /** Ends the innermost scan when the running callback returns. */
  public void requestStop() {
    if (!inCallback) {
      throw new IllegalStateException("only a callback of Json.scan can stop a scan");
    }
    stopRequested = true;
  }

  /** Returns what the cursor follows learned shapes with. */
  ShapeWalk walk(@Nullable TextSpans spans) {
    if (walk == null) {
      walk = new ShapeWalk(spans);
    }
    return walk;
  }

  StackReserve reserve() {
    if (reserve == null) {
      reserve = new StackReserve();
    }
    return reserve;
  }

  void beginRecord() {
    unshapedBefore = 0;
    reserve = null;
  }
}
