package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Words;

/**
 * {@link Kernel#skipTrusted} by words. Quotes are never branched on: their flags are folded into
 * one word, whose parity is asked for only at a bracket.
 */
final class TrustedSkip {
  private TrustedSkip() {}

  static long skip(byte[] b, int p, int limit, int state, int room) {
    int depth = state >>> 1;
    long quotes = (state & 1) << 7;
    words:
    while (true) {
      long here;
      long marks;
      while (true) {
        if (limit - p <= 8) {
          break words;
        }
        long word = Words.word(b, p);
        long low = word & Words.LOW_BITS;
        // The flags of all bytes but the quotes: of eight, they have the same parity.
        here = ((low ^ ('"' * Words.EACH)) + Words.LOW_BITS) | word;
        // Setting bit 5 folds [ \ ] onto { | }, the range from 0x7B to 0x7D.
        long folded = low | (0x20 * Words.EACH);
        marks = ((folded + 0x05 * Words.EACH) ^ (folded + 0x02 * Words.EACH)) & Words.FLAGS;
        if (marks != 0) {
          break;
        }
        quotes ^= here;
        p += 8;
      }
      do {
        int at = p + Words.first(marks);
        int c = b[at];
        long quotesBefore = quotes ^ (~here & (marks ^ (marks - 1)));
        if (c == '\\') {
          quotes = quotesBefore;
          p = at + 2;
          continue words;
        }
        // Of the bytes marked, the brackets are the odd ones that are ASCII.
        if ((Long.bitCount(quotesBefore & Words.FLAGS) & 1) == 0 && (c & 0x81) == 1) {
          // Bit 1 is set in the openers alone.
          depth += (c & 2) - 1;
          if (depth == 0 || depth > room) {
            return Stop.of(at + 1, depth << 1);
          }
        }
        marks &= marks - 1;
      } while (marks != 0);
      quotes ^= here;
      p += 8;
    }
    return lastBytes(b, p, limit, depth, Long.bitCount(quotes & Words.FLAGS) & 1, room);
  }

  private static long lastBytes(byte[] b, int p, int limit, int depth, int inString, int room) {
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
        depth += (c & 2) - 1;
        if (depth == 0 || depth > room) {
          return Stop.of(p + 1, depth << 1);
        }
      }
    }
    return Stop.of(p, depth << 1 | inString);
  }
}
