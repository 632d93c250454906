package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Words;

/**
 * Counts lines and characters, which a stream has to do for all that its window drops.
 *
 * <p>Each count is a plain sum over words, with one counter in each byte: the form that the JIT
 * turns into vector instructions by itself, on every JDK. A branch in such a loop would undo that.
 */
public final class LineCount {
  /** The bytes that can be summed before a counter overflows. */
  private static final int STRETCH = 248 * 8;

  private LineCount() {}

  /** {@link Kernel#lineEnds} by words. */
  static int lineEnds(byte[] b, int from, int to) {
    int count = 0;
    int p = from;
    while (to - p > 8) {
      int end = p + Math.min(STRETCH, (to - p - 1) & -8);
      long candidates = sumOfLowBytes(b, p, end);
      if (candidates != 0) {
        int feeds = sumOf(b, p, end, '\n');
        count += feeds;
        if (total(candidates) != feeds) {
          count += sumOf(b, p, end, '\r') - sumOfPairs(b, p, end);
        }
      }
      p = end;
    }
    for (; p < to; p++) {
      if (b[p] == '\n' || (b[p] == '\r' && (p + 1 == to || b[p + 1] != '\n'))) {
        count++;
      }
    }
    return count;
  }

  /** Counts the bytes from 0x08 to 0x0F, among which are both LF and CR. */
  private static long sumOfLowBytes(byte[] b, int from, int to) {
    long counters = 0;
    for (int p = from; p < to; p += 8) {
      long others = ((Words.word(b, p) >>> 3) & (0x1F * Words.EACH)) ^ Words.EACH;
      counters += ((0x20 * Words.EACH - others) >>> 5) & Words.EACH;
    }
    return counters;
  }

  private static int sumOf(byte[] b, int from, int to, char c) {
    long pattern = c * Words.EACH;
    long others = 0;
    for (int p = from; p < to; p += 8) {
      others += nonZero(Words.word(b, p) ^ pattern);
    }
    return to - from - total(others);
  }

  /** Counts the CRs that an LF follows, looking one byte past the range. */
  private static int sumOfPairs(byte[] b, int from, int to) {
    long others = 0;
    for (int p = from; p < to; p += 8) {
      others +=
          nonZero(
              (Words.word(b, p) ^ ('\r' * Words.EACH))
                  | (Words.word(b, p + 1) ^ ('\n' * Words.EACH)));
    }
    return to - from - total(others);
  }

  /** {@link Kernel#codePoints} by words. */
  static int codePoints(byte[] b, int from, int to) {
    int count = to - from;
    int p = from;
    while (to - p >= 8) {
      int end = p + Math.min(STRETCH, (to - p) & -8);
      count -= sumOfContinuations(b, p, end);
      p = end;
    }
    for (; p < to; p++) {
      if ((b[p] & 0xC0) == 0x80) {
        count--;
      }
    }
    return count;
  }

  private static int sumOfContinuations(byte[] b, int from, int to) {
    long counters = 0;
    for (int p = from; p < to; p += 8) {
      long word = Words.word(b, p);
      counters += ((word & (word ^ word << 1)) >>> 7) & Words.EACH;
    }
    return total(counters);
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

  private static int total(long counters) {
    long pairs = (counters & 0x00FF00FF00FF00FFL) + (counters >>> 8 & 0x00FF00FF00FF00FFL);
    return (int) ((pairs * 0x0001000100010001L) >>> 48);
  }
}
