package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Words;

/**
 * Counts lines and characters, which a stream has to do for all that its window drops.
 *
 * <p>Each count is a plain sum over words: the form that the JIT turns into vector instructions by
 * itself, on every JDK. A branch in such a loop would undo that. JDK 17 adds up the lanes of a
 * vector in every round, so a round takes a word from each quarter of the range; with eight words
 * the loop is too large to be vectorised.
 */
public final class LineCount {
  /** The bytes summed at a time: few enough for the cache, and for a total of 16 bits. */
  private static final int STRETCH = 16 * 1024;

  /** The bytes of one round. */
  private static final int ROUND = 32;

  /** A shorter range is over before a vectorised loop is under way. */
  private static final int SHORT = 256;

  private LineCount() {}

  /** As {@link Kernel#printableEnd}. */
  static int printableEnd(byte[] b, int from, int to) {
    int p = from;
    for (; p <= to - ROUND; p += ROUND) {
      long any = unprintable(b, p) | unprintable(b, p + 8);
      if (((any | unprintable(b, p + 16) | unprintable(b, p + 24)) & Words.FLAGS) != 0) {
        return p;
      }
    }
    while (to - p > 8 && (unprintable(b, p) & Words.FLAGS) == 0) {
      p += 8;
    }
    return to - p <= 8 && to >= 8 && (unprintable(b, to - 8) & Words.FLAGS) == 0 ? to : p;
  }

  private static long unprintable(byte[] b, int p) {
    long word = Words.word(b, p);
    return (word - ' ' * Words.EACH) | word;
  }

  /** As {@link Kernel#lineEnds}. A CRLF is counted at its LF, so a range may be cut anywhere. */
  static int lineEnds(byte[] b, int from, int to) {
    int count = 0;
    int p = from;
    while (to - p > SHORT) {
      int end = p + Math.min(STRETCH, (to - p - 1) & -ROUND);
      int candidates = sumOfLowBytes(b, p, end);
      if (candidates != 0) {
        int feeds = sumOf(b, p, end, '\n');
        count += feeds;
        if (candidates != feeds) {
          count += sumOf(b, p, end, '\r') - sumOfPairs(b, p, end);
        }
      }
      p = end;
    }
    for (; to - p > 8; p += 8) {
      long word = Words.word(b, p);
      long loneReturns = Words.equal(word, '\r') & ~Words.equal(Words.word(b, p + 1), '\n');
      count += Long.bitCount(Words.equal(word, '\n') | loneReturns);
    }
    for (; p < to; p++) {
      if (b[p] == '\n' || (b[p] == '\r' && (p + 1 == to || b[p + 1] != '\n'))) {
        count++;
      }
    }
    return count;
  }

  /** Counts the bytes from 0x08 to 0x0F, among which are both LF and CR. */
  private static int sumOfLowBytes(byte[] b, int from, int to) {
    int quarter = (to - from) / 4;
    long counters = 0;
    for (int p = from; p < from + quarter; p += 8) {
      counters +=
          inPairs(
              lowBytes(b, p)
                  + lowBytes(b, p + quarter)
                  + lowBytes(b, p + 2 * quarter)
                  + lowBytes(b, p + 3 * quarter));
    }
    return total(counters);
  }

  private static long lowBytes(byte[] b, int p) {
    long others = ((Words.word(b, p) >>> 3) & (0x1F * Words.EACH)) ^ Words.EACH;
    return ((0x20 * Words.EACH - others) >>> 5) & Words.EACH;
  }

  private static int sumOf(byte[] b, int from, int to, char c) {
    long pattern = c * Words.EACH;
    int quarter = (to - from) / 4;
    long counters = 0;
    for (int p = from; p < from + quarter; p += 8) {
      counters +=
          inPairs(
              others(b, p, pattern)
                  + others(b, p + quarter, pattern)
                  + others(b, p + 2 * quarter, pattern)
                  + others(b, p + 3 * quarter, pattern));
    }
    return to - from - total(counters);
  }

  private static long others(byte[] b, int p, long pattern) {
    return nonZero(Words.word(b, p) ^ pattern);
  }

  /** Counts the CRs that an LF follows, looking one byte past the range. */
  private static int sumOfPairs(byte[] b, int from, int to) {
    long counters = 0;
    for (int p = from; p < to; p += 8) {
      counters += inPairs(others(b, p, '\r' * Words.EACH) | others(b, p + 1, '\n' * Words.EACH));
    }
    return to - from - total(counters);
  }

  /** As {@link Kernel#codePoints}. */
  static int codePoints(byte[] b, int from, int to) {
    int count = to - from;
    int p = from;
    while (to - p >= SHORT) {
      int end = p + Math.min(STRETCH, (to - p) & -ROUND);
      count -= sumOfContinuations(b, p, end);
      p = end;
    }
    for (; to - p >= 8; p += 8) {
      count -= Long.bitCount(continuations(b, p));
    }
    for (; p < to; p++) {
      if ((b[p] & 0xC0) == 0x80) {
        count--;
      }
    }
    return count;
  }

  private static int sumOfContinuations(byte[] b, int from, int to) {
    int quarter = (to - from) / 4;
    long counters = 0;
    for (int p = from; p < from + quarter; p += 8) {
      counters +=
          inPairs(
              continuations(b, p)
                  + continuations(b, p + quarter)
                  + continuations(b, p + 2 * quarter)
                  + continuations(b, p + 3 * quarter));
    }
    return total(counters);
  }

  private static long continuations(byte[] b, int p) {
    long word = Words.word(b, p);
    return ((word & (word ^ word << 1)) >>> 7) & Words.EACH;
  }

  /** Returns the index after the last CR or LF in a range, or {@code from} if there is none. */
  public static int lineStart(byte[] b, int from, int p) {
    for (; p >= from + 8; p -= 8) {
      long word = Words.word(b, p - 8);
      if ((Words.equal(word, '\r') | Words.equal(word, '\n')) != 0) {
        break;
      }
    }
    while (p > from && b[p - 1] != '\n' && b[p - 1] != '\r') {
      p--;
    }
    return p;
  }

  /** Gives 1 in each byte that is not zero. */
  private static long nonZero(long word) {
    return ((((word & Words.LOW_BITS) + Words.LOW_BITS) | word) >>> 7) & Words.EACH;
  }

  /** Adds each two bytes into one counter of 16 bits. */
  private static long inPairs(long counts) {
    return (counts + (counts >>> 8)) & 0x00FF00FF00FF00FFL;
  }

  private static int total(long counters) {
    return (int) ((counters * 0x0001000100010001L) >>> 48);
  }
}
