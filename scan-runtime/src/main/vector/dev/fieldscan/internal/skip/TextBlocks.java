package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Utf8;

/** Checks the text of strings, 64 bytes a step. Each function may look to a block's full reach. */
final class TextBlocks {
  private TextBlocks() {}

  /** As {@link Strings#check}. */
  static int check(byte[] b, int p, int limit) {
    while (p <= limit - Blocks.REACH) {
      long quotes = Blocks.equal(b, p, '"');
      long backslashes = Blocks.equal(b, p, '\\');
      long unprintable = Blocks.below(b, p, ' ');
      if ((quotes | backslashes | unprintable) == 0) {
        p += Blocks.SIZE;
        continue;
      }
      long escapes = Blocks.escapes(backslashes);
      quotes &= ~(escapes << 1);
      long live = quotes ^ (quotes - 1);
      if (!areEscapes(b, p, escapes & live)) {
        break;
      }
      int next = p + Blocks.SIZE;
      if ((unprintable & live) != 0) {
        long high = Blocks.below(b, p, 0);
        long owed = checkUtf8(b, p, high, 0, live);
        if (owed < 0 || (unprintable & ~high & live) != 0) {
          break;
        }
        if (owed != 0 && quotes == 0) {
          // The next block starts with the character that this one cuts.
          do {
            next--;
          } while ((b[next] & 0xC0) == 0x80);
        }
      }
      if (quotes != 0) {
        return p + Long.bitCount(live);
      }
      if (escapes >>> 58 != 0) {
        int last = p + 63 - Long.numberOfLeadingZeros(escapes);
        int end = last + (b[last + 1] == 'u' ? 6 : 2);
        next = end > p + Blocks.SIZE ? end : next;
      }
      p = next;
    }
    return Strings.check(b, p, limit);
  }

  /** As {@link Strings#pass}. */
  static int pass(byte[] b, int p, int limit) {
    while (p < limit - Blocks.SIZE) {
      long quotes = Blocks.equal(b, p, '"');
      long backslashes = Blocks.equal(b, p, '\\');
      int step = Blocks.SIZE;
      if (backslashes != 0) {
        long escapes = Blocks.escapes(backslashes);
        quotes &= ~(escapes << 1);
        if (escapes < 0) {
          step++;
        }
      }
      if (quotes != 0) {
        return p + Long.numberOfTrailingZeros(quotes) + 1;
      }
      p += step;
    }
    return Strings.pass(b, p, limit);
  }

  static long tabsAndReturns(byte[] b, int p) {
    return Blocks.equal(b, p, '\t') | Blocks.equal(b, p, '\r');
  }

  /** Returns whether each marked backslash begins a valid escape. */
  static boolean areEscapes(byte[] b, int p, long escapes) {
    for (; escapes != 0; escapes &= escapes - 1) {
      if (Strings.unitLength(b, p + Long.numberOfTrailingZeros(escapes), p + Blocks.REACH) <= 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Checks the live bytes of a block as UTF-8, by matching the continuation bytes that there are
   * against those that the lead bytes call for.
   *
   * @param high the bytes that are not ASCII
   * @param owed the continuation bytes that the block before has called for
   * @return the continuation bytes that this block calls for in the next, or -1 if it is invalid
   */
  static long checkUtf8(byte[] b, int p, long high, long owed, long live) {
    long continuations = Blocks.below(b, p, 0xC0);
    long leads = high & ~continuations;
    long belowThree = Blocks.below(b, p, 0xE0);
    long threes = high & ~belowThree;
    long fours = high & ~Blocks.below(b, p, 0xF0);
    long wrong = continuations ^ (leads << 1 | threes << 2 | fours << 3 | owed);
    // Overlong forms start with C0, C1, or E0 and a byte below A0; surrogates with ED and any
    // other.
    long lowSeconds = Blocks.below(b, p + 1, 0xA0);
    wrong |=
        (leads & Blocks.below(b, p, 0xC2))
            | (Blocks.equal(b, p, 0xE0) & lowSeconds)
            | (Blocks.equal(b, p, 0xED) & ~lowSeconds);
    for (long rest = fours & live; rest != 0; rest &= rest - 1) {
      if (Utf8.length(b, p + Long.numberOfTrailingZeros(rest), p + Blocks.REACH) <= 0) {
        return -1;
      }
    }
    return (wrong & live) != 0 ? -1 : leads >>> 63 | threes >>> 62 | fours >>> 61;
  }
}
