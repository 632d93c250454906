package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.BitPlanes;
import dev.fieldscan.internal.token.Words;

/**
 * {@link Kernel#skipTrusted} by words, 64 bytes a step and with no branch for a quote or a bracket.
 *
 * <p>It works on {@link BitPlanes}. Only a block that has an escape, or in which the skip may end,
 * is put back in order.
 */
final class TrustedSkip {
  private static final int BLOCK = BitPlanes.BLOCK;

  private TrustedSkip() {}

  static long skip(byte[] b, int p, int limit, int state, int room) {
    int depth = state >>> 1;
    int inString = state & 1;
    for (; limit - p > BLOCK; p += BLOCK) {
      var bytes = new BitPlanes(b, p);
      long quotes = bytes.quotes();
      long backslashes = bytes.backslashes();
      // Openers are 01x11011, and closers 01x11101.
      long closerPlane = bytes.bit2;
      long brackets =
          bytes.bit3
              & bytes.bit4
              & bytes.bit6
              & ~bytes.bit7
              & bytes.bit0
              & (bytes.bit1 ^ closerPlane);
      if (backslashes == 0) {
        brackets &= ~strings(quotes, inString);
        int closed = Long.bitCount(brackets & closerPlane);
        int opened = Long.bitCount(brackets) - closed;
        if (opened <= room - depth && (closed < depth || unpaired(brackets, closerPlane) < depth)) {
          depth += opened - closed;
          inString ^= Long.bitCount(quotes) & 1;
          continue;
        }
      }

      quotes = BitPlanes.inOrder(quotes);
      int hidden = 0;
      for (long marks = BitPlanes.inOrder(brackets | backslashes); marks != 0; marks &= marks - 1) {
        int at = Long.numberOfTrailingZeros(marks);
        int c = b[p + at];
        if (c == '\\') {
          quotes &= ~(2L << at);
          marks &= ~(2L << at);
          hidden = (at + 1) / BLOCK;
        } else if (((Long.bitCount(quotes << ~at) ^ inString) & 1) == 0) {
          depth += change(c);
          if (depth == 0 || depth > room) {
            return Stop.of(p + at + 1, depth << 1);
          }
        }
      }
      inString ^= Long.bitCount(quotes) & 1;
      if (hidden != 0) {
        p++;
      }
    }
    return lastBytes(b, p, limit, depth << 1 | inString, room);
  }

  /**
   * Marks the bytes in strings, in shuffled order: the parity within each word, then across them.
   */
  private static long strings(long quotes, int inString) {
    long within = quotes ^ quotes << 8;
    within ^= within << 16;
    within ^= within << 32;
    long before = ((within >>> 56) << 1) | inString;
    before ^= before << 1;
    before ^= before << 2;
    before ^= before << 4;
    return within ^ (before & 0xFF) * Words.EACH;
  }

  /** Counts the closers that do not come right after an opener; only those can end the skip. */
  private static int unpaired(long brackets, long closerPlane) {
    long all = BitPlanes.inOrder(brackets);
    long closers = BitPlanes.inOrder(brackets & closerPlane);
    return Long.bitCount(closers & ~Words.following(all ^ closers, all));
  }

  /** Returns what a bracket adds to the depth: bit 1 is set in the openers alone. */
  private static int change(int bracket) {
    return (bracket & 2) - 1;
  }

  /** Skips the end of a range, too short for a block, one byte at a time. */
  static long lastBytes(byte[] b, int p, int limit, int state, int room) {
    int depth = state >>> 1;
    int inString = state & 1;
    for (; limit - p > 0; p++) {
      int c = b[p];
      if (c == '"') {
        inString ^= 1;
      } else if (c == '\\') {
        if (p + 1 == limit) {
          break;
        }
        p++;
      } else if (inString == 0 && ((c | 0x20) == '{' || (c | 0x20) == '}')) {
        depth += change(c);
        if (depth == 0 || depth > room) {
          return Stop.of(p + 1, depth << 1);
        }
      }
    }
    return Stop.of(p, depth << 1 | inString);
  }
}
