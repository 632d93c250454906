package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Words;

/** Counts lines and characters by words, for text that a window is about to drop. */
final class LineCount {
  private LineCount() {}

  /**
   * A line end is counted at its first byte; {@code afterCr} tells what stands before the range.
   */
  static int lineEnds(byte[] b, int p, int to, boolean afterCr) {
    int count = 0;
    long carried = afterCr ? 0x80 : 0;
    for (; p <= to - 8; p += 8) {
      long word = Words.word(b, p);
      long cr = Words.equal(word, '\r');
      count += Long.bitCount(cr | (Words.equal(word, '\n') & ~(cr << 8 | carried)));
      carried = cr >>> 56;
    }
    for (; p < to; p++) {
      if (b[p] == '\r' || (b[p] == '\n' && carried == 0)) {
        count++;
      }
      carried = b[p] == '\r' ? 1 : 0;
    }
    return count;
  }

  static int lineStart(byte[] b, int from, int p) {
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

  static int codePoints(byte[] b, int from, int to) {
    int count = to - from;
    int p = from;
    for (; p <= to - 8; p += 8) {
      long word = Words.word(b, p);
      count -= Long.bitCount(word & ~(word << 1) & Words.FLAGS);
    }
    for (; p < to; p++) {
      if ((b[p] & 0xC0) == 0x80) {
        count--;
      }
    }
    return count;
  }
}
