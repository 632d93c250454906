package dev.fieldscan.internal.token;

/**
 * Checks the text of a string that is not all ASCII, eight words a step on {@link BitPlanes}. Text
 * that changes between scripts costs no branch.
 */
final class Utf8Blocks {
  private Utf8Blocks() {}

  /**
   * Passes valid units, from the lead byte of a character. Stops at the closing quote, after a
   * block of ASCII, or somewhat before anything invalid or the limit; perhaps at once.
   *
   * @param limit at least {@link BitPlanes#BLOCK}
   * @return the index that it has come to, and in the high half the continuation bytes passed
   */
  static long pass(byte[] b, int p, int limit) {
    long continuations = 0;
    while (limit - p > 0) {
      // The last block ends at the limit, and its first bytes are of no concern.
      int block = Math.min(p, limit - BitPlanes.BLOCK);
      var bytes = new BitPlanes(b, block);
      long leads = bytes.bit7 & bytes.bit6;
      long threes = leads & bytes.bit5;
      long following = bytes.bit7 ^ leads;
      long due = BitPlanes.toNext(leads | BitPlanes.toNext(threes));
      long controls = ~(bytes.bit7 | bytes.bit6 | bytes.bit5);
      long stops =
          (following ^ due)
              | controls
              | bytes.quotes()
              | bytes.backslashes()
              | rareLeads(bytes, leads, threes);
      // A character that the block cuts, after one byte or two, is left to the next.
      int cut = (int) (leads >>> 63 | (threes >>> 54 & 2));
      int end = BitPlanes.BLOCK - cut;
      if (stops == 0 && block == p) {
        continuations += Long.bitCount(following) - (cut >> 1);
        p += end;
        if (leads == 0) {
          break;
        }
        continue;
      }

      long ahead = -1L << (p - block);
      stops = BitPlanes.inOrder(stops) & ahead;
      boolean goesOn = block == p;
      while (stops != 0) {
        int at = Long.numberOfTrailingZeros(stops);
        if (BitPlanes.isMarked(due, at)) {
          return continuations << 32 | p;
        }
        int length = b[block + at] == '"' ? 0 : Strings.unitLength(b, block + at, limit);
        if (length <= 0 || at + length > BitPlanes.BLOCK) {
          end = at;
          goesOn &= length > 0;
          break;
        }
        end = Math.max(end, at + length);
        stops &= -2L << (at + length - 1);
      }
      if (block + end <= p) {
        break;
      }
      continuations += Long.bitCount(BitPlanes.inOrder(following) & ahead & -1L >>> -end);
      p = block + end;
      if (!goesOn || leads == 0) {
        break;
      }
    }
    return continuations << 32 | p;
  }

  /**
   * Marks the leads that need a closer look: C0 and C1; those of four bytes or more; E0 before a
   * byte below A0, which is overlong; and ED before any other, which is a surrogate.
   */
  private static long rareLeads(BitPlanes bytes, long leads, long threes) {
    long overlongTwos = leads & ~(bytes.bit5 | bytes.bit4 | bytes.bit3 | bytes.bit2 | bytes.bit1);
    long highSeconds = BitPlanes.toPrevious(bytes.bit5);
    long usual =
        bytes.bit1
            | (bytes.bit0 ^ bytes.bit2)
            | (bytes.bit0 ^ bytes.bit3)
            | (bytes.bit0 ^ highSeconds);
    return overlongTwos | (threes & (bytes.bit4 | ~usual));
  }
}
