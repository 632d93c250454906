package dev.fieldscan.internal.skip;

/**
 * The long stretches of strings that have been checked in a window, in the order of checking. None
 * holds a line end and the check has counted its characters, so it need not be read again for a
 * position. Only speed depends on which stretches are here.
 */
public final class TextSpans {
  /** Counting a shorter stretch costs less than counting around it. */
  static final int SHORTEST = 1024;

  private static final int MOST = 64;
  private static final int[] NONE = {};

  /** Three numbers for each: its first index, the index after it, and its characters. */
  private int[] spans = NONE;

  private int count;

  void add(int from, int to, int continuations) {
    if (to - from >= SHORTEST && count < MOST) {
      if (spans.length == 0) {
        spans = new int[3 * MOST];
      }
      spans[3 * count] = from;
      spans[3 * count + 1] = to;
      spans[3 * count + 2] = to - from - continuations;
      count++;
    }
  }

  public int count() {
    return count;
  }

  public int from(int span) {
    return spans[3 * span];
  }

  public int to(int span) {
    return spans[3 * span + 1];
  }

  public int codePoints(int span) {
    return spans[3 * span + 2];
  }

  /** Forgets them all, as the bytes are about to move. */
  public void clear() {
    count = 0;
  }
}
