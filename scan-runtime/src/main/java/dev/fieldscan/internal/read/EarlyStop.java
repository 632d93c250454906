package dev.fieldscan.internal.read;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;

/**
 * Lets a trusted scan of a view end as soon as it has all that it wants.
 *
 * <p>The scan's {@code earlyStopLevel} is the innermost level after whose current value nothing is
 * wanted. It starts at the root, and moves in each time that the scan comes to the last wanted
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
    JsonOptions options = c.options;
    if (options.trusted() && options.duplicates() == Duplicates.FIRST && !options.allErrors()) {
      c.scan().earlyStopLevel = 0;
    }
  }

  /** Notes that the next value is the last one wanted from the open container. */
  public static void lastWanted(Cursor c) {
    if (c.scan().earlyStopLevel == c.depth - 1) {
      c.scan().earlyStopLevel = c.depth;
    }
  }

  /** Turns the early stop off, and returns the level to pass to {@link #resume}. */
  public static int suspend(Cursor c) {
    int level = c.scan().earlyStopLevel;
    c.scan().earlyStopLevel = Cursor.NONE;
    return level;
  }

  public static void resume(Cursor c, int level) {
    c.scan().earlyStopLevel = level;
  }

  /** Goes back to the start of a marked value, and undoes any early stop inside it. */
  public static void reset(Cursor c, int mark) {
    c.scan().earlyStopLevel = Math.min(c.scan().earlyStopLevel, mark);
    c.scan().unreadDepth = Cursor.NONE;
    c.reset(mark);
  }

  /** Leaves the open container; reads nothing if no more is wanted. */
  public static void leave(Cursor c) {
    finish(c, c.depth - 1);
  }

  /** Skips what is left of the current value of a level; reads nothing if no more is wanted. */
  public static void finish(Cursor c, int level) {
    if (c.depth == level && c.state == c.after) {
      return;
    }
    c.checkUsable();
    if (level > c.scan().earlyStopLevel && !c.scan().abandoned) {
      Skipping.rest(c, level);
      return;
    }
    if (c.scan().unreadDepth == Cursor.NONE) {
      c.scan().unreadDepth = c.depth;
      c.scan().unreadState = (byte) c.state;
      if (c.depth > 0) {
        c.saveLevel();
      }
    }
    c.popTo(level);
  }

  /** Skips what an early stop has left unread, so that the cursor is where it claims to be. */
  public static void passUnread(Cursor c) {
    if (c.scan().unreadDepth != Cursor.NONE && c.state != Cursor.BROKEN) {
      int level = c.depth;
      c.reopen(c.scan().unreadDepth, c.scan().unreadState);
      c.scan().unreadDepth = Cursor.NONE;
      Skipping.rest(c, level);
    }
  }
}
