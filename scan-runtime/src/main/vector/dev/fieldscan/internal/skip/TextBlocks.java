package dev.fieldscan.internal.skip;

import static dev.fieldscan.internal.skip.Blocks.BACKSLASH;
import static dev.fieldscan.internal.skip.Blocks.FIRST_LEAD;
import static dev.fieldscan.internal.skip.Blocks.LANES;
import static dev.fieldscan.internal.skip.Blocks.NUL;
import static dev.fieldscan.internal.skip.Blocks.QUOTE;
import static dev.fieldscan.internal.skip.Blocks.REACH;
import static dev.fieldscan.internal.skip.Blocks.SIZE;
import static dev.fieldscan.internal.skip.Blocks.SPACE;
import static dev.fieldscan.internal.skip.Blocks.SPECIES;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Utf8;
import jdk.incubator.vector.ByteVector;

/**
 * Checks the text of strings, 64 bytes a step. Each step may read up to {@link Blocks#REACH} bytes
 * from the start of its block.
 */
final class TextBlocks {
  private static final byte HIGH_SECOND = (byte) 0xA0;
  private static final byte FIRST_VALID_LEAD = (byte) 0xC2;
  private static final byte LEAD_OF_THREE = (byte) 0xE0;
  private static final byte SURROGATE_LEAD = (byte) 0xED;
  private static final byte LEAD_OF_FOUR = (byte) 0xF0;

  private TextBlocks() {}

  /** As {@link LongStrings#checkAndCount}. */
  static long checkAndCount(byte[] b, int p, int limit) {
    int continuations = 0;
    while (limit - p >= REACH) {
      long quotes = 0;
      long backslashes = 0;
      long unprintable = 0;
      long high = 0;
      for (int i = 0; i < SIZE; i += LANES) {
        ByteVector bytes = ByteVector.fromArray(SPECIES, b, p + i);
        quotes |= bytes.compare(EQ, QUOTE).toLong() << i;
        backslashes |= bytes.compare(EQ, BACKSLASH).toLong() << i;
        unprintable |= bytes.compare(LT, SPACE).toLong() << i;
        high |= bytes.compare(LT, NUL).toLong() << i;
      }
      if ((quotes | backslashes | unprintable) == 0) {
        p += SIZE;
        continue;
      }
      long escapes = Blocks.escapes(backslashes);
      quotes &= ~(escapes << 1);
      long live = quotes ^ (quotes - 1);
      if (!areEscapes(b, p, escapes & live)) {
        break;
      }
      int next = p + SIZE;
      if ((unprintable & live) != 0) {
        int found = checkUtf8(b, p, high, live);
        if (found < 0 || (unprintable & ~high & live) != 0) {
          break;
        }
        continuations += found >> 1;
        if ((found & 1) != 0 && quotes == 0) {
          // The next block starts with the character that this one cuts.
          while ((b[--next] & 0xC0) == 0x80) {
            continuations--;
          }
        }
      }
      if (quotes != 0) {
        return Stop.of(p + Long.bitCount(live), continuations);
      }
      if (escapes >>> 58 != 0) {
        int last = p + 63 - Long.numberOfLeadingZeros(escapes);
        int end = last + (b[last + 1] == 'u' ? 6 : 2);
        next = end > p + SIZE ? end : next;
      }
      p = next;
    }
    return LongStrings.checkAndCount(b, p, limit) + Stop.of(0, continuations);
  }

  /** As {@link LongStrings#pass}. */
  static int pass(byte[] b, int p, int limit) {
    while (limit - p > SIZE) {
      long quotes = 0;
      long backslashes = 0;
      for (int i = 0; i < SIZE; i += LANES) {
        ByteVector bytes = ByteVector.fromArray(SPECIES, b, p + i);
        quotes |= bytes.compare(EQ, QUOTE).toLong() << i;
        backslashes |= bytes.compare(EQ, BACKSLASH).toLong() << i;
      }
      int step = SIZE;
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
    return LongStrings.pass(b, p, limit);
  }

  /** Returns whether each marked backslash begins a valid escape. */
  private static boolean areEscapes(byte[] b, int p, long escapes) {
    for (; escapes != 0; escapes &= escapes - 1) {
      if (Strings.unitLength(b, p + Long.numberOfTrailingZeros(escapes), p + REACH) <= 0) {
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
   * @return -1 if it is invalid; else twice the live continuation bytes, plus one if the block
   *     calls for more in the next
   */
  private static int checkUtf8(byte[] b, int p, long high, long live) {
    long continuations = 0;
    long overlongTwos = 0;
    long belowThrees = 0;
    long belowFours = 0;
    long firstThrees = 0;
    long surrogateLeads = 0;
    long lowSeconds = 0;
    for (int i = 0; i < SIZE; i += LANES) {
      ByteVector bytes = ByteVector.fromArray(SPECIES, b, p + i);
      ByteVector seconds = ByteVector.fromArray(SPECIES, b, p + i + 1);
      continuations |= bytes.compare(LT, FIRST_LEAD).toLong() << i;
      overlongTwos |= bytes.compare(LT, FIRST_VALID_LEAD).toLong() << i;
      belowThrees |= bytes.compare(LT, LEAD_OF_THREE).toLong() << i;
      belowFours |= bytes.compare(LT, LEAD_OF_FOUR).toLong() << i;
      firstThrees |= bytes.compare(EQ, LEAD_OF_THREE).toLong() << i;
      surrogateLeads |= bytes.compare(EQ, SURROGATE_LEAD).toLong() << i;
      lowSeconds |= seconds.compare(LT, HIGH_SECOND).toLong() << i;
    }
    long leads = high & ~continuations;
    long threes = high & ~belowThrees;
    long fours = high & ~belowFours;
    long wrong = continuations ^ (leads << 1 | threes << 2 | fours << 3);
    // Overlong forms start with C0, C1, or E0 and a byte below A0; surrogates with ED and any
    // other.
    wrong |= (leads & overlongTwos) | (firstThrees & lowSeconds) | (surrogateLeads & ~lowSeconds);
    for (long rest = fours & live; rest != 0; rest &= rest - 1) {
      if (Utf8.length(b, p + Long.numberOfTrailingZeros(rest), p + REACH) <= 0) {
        return -1;
      }
    }
    int cut = Long.signum(leads >>> 63 | threes >>> 62 | fours >>> 61);
    return (wrong & live) != 0 ? -1 : Long.bitCount(continuations & live) << 1 | cut;
  }
}
