package dev.fieldscan.internal.front;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.input.Window;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A match and an array for small inputs, lent to one scan at a time. The pool has a fixed size and
 * is not tied to threads, so it does not grow with their number; a scan that finds its desks taken
 * gets a new one. A desk keeps nothing of a user's but stale bytes, which lie past every limit that
 * a later scan has.
 */
@SuppressWarnings("UnusedVariable") // Some fields only take up room.
final class Desk extends Match {
  private static final int POOLED_BYTES = 16 << 10;
  private static final Desk[] POOL = new Desk[64];
  private static final VarHandle TAKEN;

  static {
    try {
      TAKEN = MethodHandles.lookup().findVarHandle(Desk.class, "taken", int.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Desk has no field taken", e);
    }
  }

  private final int size;
  private byte @Nullable [] array;
  private volatile int taken;

  /** The array holds only zeros from this index on. */
  private int written;

  // These keep the fields of two threads' desks out of one cache line.
  private long gap0;
  private long gap1;
  private long gap2;
  private long gap3;
  private long gap4;
  private long gap5;
  private long gap6;

  private Desk(int size) {
    super(null);
    this.size = size;
  }

  /** Returns a desk that is the caller's alone until it is released. */
  @SuppressWarnings("deprecation") // Its successor, threadId, is not in Java 17.
  static Desk take() {
    int place = (int) Thread.currentThread().getId() * 2 & (POOL.length - 1);
    Desk desk = POOL[place];
    return desk != null && TAKEN.compareAndSet(desk, 0, 1) ? desk : takeAnother(place);
  }

  /** The second desk of a place serves a scan inside another. */
  private static Desk takeAnother(int place) {
    for (int at = place; at <= place + 1; at++) {
      Desk desk = POOL[at];
      if (desk == null) {
        // Its final fields are safely published, and all others start as zero.
        desk = new Desk(POOLED_BYTES);
        POOL[at] = desk;
      }
      if (TAKEN.compareAndSet(desk, 0, 1)) {
        return desk;
      }
    }
    return new Desk(Window.FIRST_SIZE);
  }

  byte[] array() {
    if (array == null) {
      array = new byte[size];
    }
    return array;
  }

  /** Returns the array without the bytes of earlier scans, since a user's stream gets to see it. */
  byte[] wipedArray() {
    byte[] b = array();
    Arrays.fill(b, 0, written, (byte) 0);
    written = b.length;
    return b;
  }

  /** Notes that the array has been written up to an index. */
  void wroteUpTo(int end) {
    written = Math.max(written, end);
  }

  /** Notes that a scan which took the {@link #wipedArray} has written only so many bytes. */
  void wroteOnly(int count) {
    written = count;
  }

  /** Returns whether a reader was needed, whose callback has stopped the scan. */
  boolean wasStopped() {
    return reader != null && cursorOf(reader).scan().abandoned;
  }

  void release() {
    if (reader != null) {
      cursorOf(reader).giveBack();
      reader = null;
      isBusy = false;
    }
    TAKEN.setRelease(this, 0);
  }
}
