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

  /** The first index of the earliest stretch with non-ASCII text; negative once that has gone. */
  private long multiByteFrom = Long.MAX_VALUE;

  void add(int from, int to, int continuations) {
    if (continuations != 0) {
      multiByteFrom = Math.min(multiByteFrom, from);
    }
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

  /**
   * Returns whether a stretch that began before the window's first byte had non-ASCII text. Later
   * ones do not count, since a scan may have looked ahead of the place that is asked about.
   */
  public boolean hadMultiByteText() {
    return multiByteFrom < 0;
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

  /** Forgets all spans, whose indexes are void once the window has dropped so many bytes. */
  public void clear(int dropped) {
    count = 0;
    multiByteFrom -= dropped;
  }
}
