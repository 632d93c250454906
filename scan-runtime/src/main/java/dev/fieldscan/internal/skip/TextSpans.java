package dev.fieldscan.internal.skip;

/**
 * Remembers the long stretches of string content that have been checked in a window, with the
 * number of characters in each. A check stops at any line end, so the line and column counter can
 * jump over these stretches. Leaving one out costs time but changes no result.
 */
public final class TextSpans {
  /** Counting a shorter stretch costs less than counting around it. */
  static final int SHORTEST = 1024;

  private static final int MOST = 64;
  private static final int[] NONE = {};

  /** Three numbers for each span: its first index, the index after it, and its character count. */
  private int[] spans = NONE;

  private int count;

  /** The continuation counts so far, joined by OR. */
  private int anyContinuations;

  void add(int from, int to, int continuations) {
    anyContinuations |= continuations;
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

  /** Returns whether any stretch so far, however short or long gone, had non-ASCII text. */
  public boolean hadMultiByteText() {
    return anyContinuations != 0;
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

  /** Forgets all spans. Called when the window moves its bytes, which invalidates the indexes. */
  public void clear() {
    count = 0;
  }
}
