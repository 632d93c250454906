package dev.fieldscan.internal.token;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Lends the char arrays that strings are decoded into. The pool has a fixed size and is not tied to
 * threads, so it does not grow with their number, and a borrower may start another scan.
 */
public final class Scratch {
  private static final int LENGTH = 4096;
  private static final int SLOTS = 32;

  /** Slots lie a cache line apart, so that threads do not contend for one. */
  private static final int SPACING = 16;

  private static final AtomicReferenceArray<char[]> POOL =
      new AtomicReferenceArray<>(SLOTS * SPACING);

  private Scratch() {}

  /** Returns an array that is the caller's alone until it is given back. */
  public static char[] take() {
    char[] chars = POOL.getAndSet(slot(), null);
    return chars != null ? chars : new char[LENGTH];
  }

  public static void give(char[] chars) {
    POOL.setRelease(slot(), chars);
  }

  @SuppressWarnings("deprecation") // Its successor, threadId, is not in Java 17.
  private static int slot() {
    return ((int) Thread.currentThread().getId() & (SLOTS - 1)) * SPACING;
  }
}
