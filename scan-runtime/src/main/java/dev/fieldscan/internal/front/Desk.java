package dev.fieldscan.internal.front;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.input.Window;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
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

  /** Enough for the hot loop of a walk to take the last edge too. */
  private static final int PADDING = 40;

  /**
   * In a message up to this size, the end is so large a part that a padded copy is walked faster.
   */
  private static final int LARGEST_COPY = 128;

  private static final int TOUCHED_BYTES = 1024;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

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

  private int touched;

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

  /**
   * Loads a byte from each of a message's first cache lines. Those loads overlap, while a walk
   * would wait for each in turn.
   */
  void touch(byte[] b, int from, int to) {
    int sum = 0;
    for (int p = Math.min(to - 1, from + TOUCHED_BYTES); p - from > 0; p -= 64) {
      sum += b[p];
    }
    touched = sum;
  }

  boolean owns(byte[] b) {
    return b == array;
  }

  /** Puts zeros after a message in the array if there is room, and returns where they end. */
  int pad(int count) {
    byte[] b = array();
    if (b.length - count < PADDING) {
      return count;
    }
    for (int i = 0; i < PADDING; i += 8) {
      WORDS.set(b, count + i, 0L);
    }
    return count + PADDING;
  }

  /**
   * Returns whether a message is worth copying to the array. A desk outside the pool has none yet.
   */
  boolean takesCopyOf(int count) {
    return count <= LARGEST_COPY && size == POOLED_BYTES;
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
