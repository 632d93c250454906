package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Words;

/**
 * {@link Kernel#skipTrusted} by words, 64 bytes a step and with no branch for a quote or a bracket.
 *
 * <p>Eight words are shuffled into eight bit planes, plane {@code n} holding bit {@code n} of every
 * byte, so that a few logical operations find a character in the whole block. The shuffle leaves
 * byte {@code j} of word {@code i} at bit {@code 8j + i}; only a block that has an escape, or in
 * which the skip may end, is put back in order.
 */
final class TrustedSkip {
  private static final int BLOCK = 64;
  private static final long NIBBLES = 0x0F * Words.EACH;
  private static final long PAIRS = 0x33 * Words.EACH;
  private static final long BITS = 0x55 * Words.EACH;

  private TrustedSkip() {}

  static long skip(byte[] b, int p, int limit, int state, int room) {
    int depth = state >>> 1;
    int inString = state & 1;
    for (; limit - p > BLOCK; p += BLOCK) {
      long w0 = Words.word(b, p);
      long w1 = Words.word(b, p, 8);
      long w2 = Words.word(b, p, 16);
      long w3 = Words.word(b, p, 24);
      long w4 = Words.word(b, p, 32);
      long w5 = Words.word(b, p, 40);
      long w6 = Words.word(b, p, 48);
      long w7 = Words.word(b, p, 56);
      // Three rounds, each of which swaps the high bits of one word with the low bits of another.
      long s04 = (w0 >>> 4 ^ w4) & NIBBLES;
      long s15 = (w1 >>> 4 ^ w5) & NIBBLES;
      long s26 = (w2 >>> 4 ^ w6) & NIBBLES;
      long s37 = (w3 >>> 4 ^ w7) & NIBBLES;
      w0 ^= s04 << 4;
      w1 ^= s15 << 4;
      w2 ^= s26 << 4;
      w3 ^= s37 << 4;
      w4 ^= s04;
      w5 ^= s15;
      w6 ^= s26;
      w7 ^= s37;
      long s02 = (w0 >>> 2 ^ w2) & PAIRS;
      long s13 = (w1 >>> 2 ^ w3) & PAIRS;
      w0 ^= s02 << 2;
      w1 ^= s13 << 2;
      w2 ^= s02;
      w3 ^= s13;
      long s46 = (w4 >>> 2 ^ w6) & PAIRS;
      long s57 = (w5 >>> 2 ^ w7) & PAIRS;
      w4 ^= s46 << 2;
      w5 ^= s57 << 2;
      w6 ^= s46;
      w7 ^= s57;
      long s01 = (w0 >>> 1 ^ w1) & BITS;
      long s23 = (w2 >>> 1 ^ w3) & BITS;
      long s45 = (w4 >>> 1 ^ w5) & BITS;
      long s67 = (w6 >>> 1 ^ w7) & BITS;
      w0 ^= s01 << 1;
      w2 ^= s23 << 1;
      w4 ^= s45 << 1;
      w6 ^= s67 << 1;
      w1 ^= s01;
      w3 ^= s23;
      w5 ^= s45;
      w7 ^= s67;

      // A quote is 00100010; openers are 01x11011, closers 01x11101, and a backslash is 01011100.
      long quotes = w1 & w5 & ~(w0 | w2 | w3 | w4 | w6 | w7);
      long row = w3 & w4 & w6 & ~w7;
      long brackets = row & w0 & (w1 ^ w2);
      long backslashes = row & w2 & ~(w0 | w1 | w5);
      if (backslashes == 0) {
        brackets &= ~strings(quotes, inString);
        int closed = Long.bitCount(brackets & w2);
        int opened = Long.bitCount(brackets) - closed;
        if (opened <= room - depth && (closed < depth || unpaired(brackets, w2) < depth)) {
          depth += opened - closed;
          inString ^= Long.bitCount(quotes) & 1;
          continue;
        }
      }

      quotes = inOrder(quotes);
      int hidden = 0;
      for (long marks = inOrder(brackets | backslashes); marks != 0; marks &= marks - 1) {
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
    long all = inOrder(brackets);
    long closers = inOrder(brackets & closerPlane);
    return Long.bitCount(closers & ~Words.following(all ^ closers, all));
  }

  /** Moves bit {@code 8j + i} to {@code 8i + j}: the transpose of a square of bits. */
  private static long inOrder(long bits) {
    long swap = (bits ^ bits >>> 7) & 0x00AA00AA00AA00AAL;
    bits ^= swap ^ swap << 7;
    swap = (bits ^ bits >>> 14) & 0x0000CCCC0000CCCCL;
    bits ^= swap ^ swap << 14;
    swap = (bits ^ bits >>> 28) & 0x00000000F0F0F0F0L;
    return bits ^ swap ^ swap << 28;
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
