package dev.fieldscan.internal.scan;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ReadOptions;
import dev.fieldscan.internal.read.Skipping;

/**
 * Lets a trusted scan of a view end as soon as it has all that it wants.
 *
 * <p>The cursor's {@code earlyStopLevel} is the innermost level after whose current value nothing
 * is wanted. It starts at the root, and moves in each time that the scan comes to the last wanted
 * member of the container there. Finishing a value at that level, or further out, then reads
 * nothing. For {@code a.b} in {@code {"a": {"b": 1, "c": 2}, "d": 3}} it moves to {@code a} and to
 * {@code b}, and the scan ends after the 1.
 *
 * <p>The cursor then stands in mid-value, though it counts the value as read. Whoever shows its
 * position to a user first calls {@link #passUnread}.
 */
public final class EarlyStop {
  private EarlyStop() {}

  /** Lets the scan of a view's root value end early, if the options allow. */
  public static void allow(Cursor c) {
    ReadOptions options = c.options;
    if (options.trusted() && options.firstWins() && !options.allErrors()) {
      c.earlyStopLevel = 0;
    }
  }

  /** Notes that the next value is the last one wanted from the open container. */
  public static void lastWanted(Cursor c) {
    if (c.earlyStopLevel == c.depth - 1) {
      c.earlyStopLevel = c.depth;
    }
  }

  /** Turns the early stop off, and returns the level to pass to {@link #resume}. */
  static int suspend(Cursor c) {
    int level = c.earlyStopLevel;
    c.earlyStopLevel = Cursor.NONE;
    return level;
  }

  static void resume(Cursor c, int level) {
    c.earlyStopLevel = level;
  }

  /** Undoes any early stop inside the current value of a level, which is about to be read again. */
  public static void forgetInside(Cursor c, int level) {
    c.earlyStopLevel = Math.min(c.earlyStopLevel, level);
    c.unreadDepth = Cursor.NONE;
  }

  /** Skips what is left of the current value of a level; reads nothing if no more is wanted. */
  public static void finish(Cursor c, int level) {
    if (c.depth == level && c.state == c.after) {
      return;
    }
    c.checkUsable();
    if (level > c.earlyStopLevel && !c.abandoned) {
      Skipping.rest(c, level);
      return;
    }
    if (c.unreadDepth == Cursor.NONE) {
      c.unreadDepth = c.depth;
      c.unreadState = (byte) c.state;
      if (c.depth > 0) {
        c.saveLevel();
      }
    }
    c.popTo(level);
  }

  /** Skips what an early stop has left unread, so that the cursor is where it claims to be. */
  public static void passUnread(Cursor c) {
    if (c.unreadDepth != Cursor.NONE && c.state != Cursor.BROKEN) {
      int level = c.depth;
      c.reopen(c.unreadDepth, c.unreadState);
      c.unreadDepth = Cursor.NONE;
      Skipping.rest(c, level);
    }
  }
}
