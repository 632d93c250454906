package dev.fieldscan.internal.token;

/**
 * Finds the end of a string that is not short and plain, many words a step.
 *
 * <p>Both loops are written out at a size that the JIT does not inline. Compiled alone, they keep
 * everything in registers; inside a caller they run at half the speed.
 */
public final class LongStrings {
  private static final long QUOTES = '"' * Words.EACH;

  private LongStrings() {}

  /**
   * Checks a string. Returns the index after its closing quote, or {@code ~index} of the first unit
   * that is invalid or not whole before the limit.
   */
  public static int check(byte[] b, int p, int limit) {
    return (int) checkAndCount(b, p, limit);
  }

  /** As {@link #check} in the low half; the high half counts the continuation bytes passed. */
  public static long checkAndCount(byte[] b, int p, int limit) {
    long continuations = 0;
    while (limit - p > 0) {
      int c = b[p];
      if (c == '"') {
        return continuations << 32 | (p + 1);
      } else if (c >= ' ' && c != '\\') {
        if (limit - p < 32) {
          p = Strings.plainEndBefore(b, p, limit);
          continue;
        }
        do {
          long first = Strings.unmaskedSpecial(Words.word(b, p));
          long second = Strings.unmaskedSpecial(Words.word(b, p, 8));
          long third = Strings.unmaskedSpecial(Words.word(b, p, 16));
          long fourth = Strings.unmaskedSpecial(Words.word(b, p, 24));
          if (((first | second | third | fourth) & Words.FLAGS) != 0) {
            if (((first | second) & Words.FLAGS) == 0) {
              p += 16;
              first = third;
              second = fourth;
            }
            p += Words.first(first & Words.FLAGS, second & Words.FLAGS);
            break;
          }
          p += 32;
        } while (limit - p >= 32);
      } else {
        int from = p;
        long due = 0;
        while (c < 0 && limit - p > 8) {
          // The flags of the bytes that continue a character must be just those that are due.
          long word = Words.word(b, p);
          long high = word & Words.FLAGS;
          long leads = high & word << 1;
          long threes = leads & word << 2;
          due |= leads << 8 | threes << 16;
          long stops =
              (high ^ leads ^ due) | asciiSpecial(word) | overlongTwos(word, leads ^ threes);
          if (threes != 0) {
            stops |= rareThrees(word, Words.word(b, p + 1), threes);
          }
          if (stops != 0) {
            long passed = (stops - 1) & ~stops;
            continuations += Long.bitCount((high ^ leads) & passed);
            p += Words.first(stops);
            due &= stops & -stops;
            break;
          }
          continuations += Long.bitCount(high ^ leads);
          due = leads >>> 56 | threes >>> 48;
          p += 8;
          if (high == 0) {
            break;
          }
        }
        // Goes back to the start of a character that has not been passed whole.
        while (due != 0 && (b[--p] & 0xC0) == 0x80) {
          continuations--;
        }
        if (p == from) {
          int length = Strings.unitLength(b, p, limit);
          if (length <= 0) {
            break;
          }
          p += length;
          continuations += c < 0 ? length - 1 : 0;
        }
      }
    }
    return continuations << 32 | Integer.toUnsignedLong(~p);
  }

  /** Flags exactly the quotes, backslashes and controls. */
  private static long asciiSpecial(long word) {
    long low = word & Words.LOW_BITS;
    long aboveQuote = (low ^ (0x02 * Words.EACH)) + 0x5F * Words.EACH;
    long notBackslash = (low ^ ('\\' * Words.EACH)) + Words.LOW_BITS;
    return ~((aboveQuote & notBackslash) | word) & Words.FLAGS;
  }

  /** Flags C0 and C1 among the leads of two bytes. */
  private static long overlongTwos(long word, long twos) {
    return twos & ~((word & (0x1E * Words.EACH)) + Words.LOW_BITS);
  }

  /**
   * Among the leads of three bytes or more, flags those of more, E0 before a byte below A0, which
   * is overlong, and ED before any other, which is a surrogate.
   *
   * @param next the word one byte on
   */
  private static long rareThrees(long word, long next, long threes) {
    long forbidden = (next >>> 5 & Words.EACH) * 0x0D;
    return threes & (word << 3 | ~(((word & (0x0F * Words.EACH)) ^ forbidden) + Words.LOW_BITS));
  }

  /**
   * Finds the end of a string by its quotes and backslashes alone. Returns the index after the
   * closing quote, or {@code ~index} of where to go on with more input.
   */
  public static int pass(byte[] b, int from, int limit) {
    for (int p = from; ; p++) {
      while (limit - p >= 32) {
        long first = Words.word(b, p) ^ QUOTES;
        long second = Words.word(b, p, 8) ^ QUOTES;
        long third = Words.word(b, p, 16) ^ QUOTES;
        long fourth = Words.word(b, p, 24) ^ QUOTES;
        first = (first - Words.EACH) & ~first;
        second = (second - Words.EACH) & ~second;
        third = (third - Words.EACH) & ~third;
        fourth = (fourth - Words.EACH) & ~fourth;
        if (((first | second | third | fourth) & Words.FLAGS) != 0) {
          if (((first | second) & Words.FLAGS) == 0) {
            p += 16;
            first = third;
            second = fourth;
          }
          p += Words.first(first & Words.FLAGS, second & Words.FLAGS);
          break;
        }
        p += 32;
      }
      while (limit - p >= 8 && b[p] != '"') {
        p += Words.first(Words.equal(Words.word(b, p), '"'));
      }
      while (limit - p > 0 && b[p] != '"') {
        p++;
      }
      int run = p;
      while (run - from > 0 && b[run - 1] == '\\') {
        run--;
      }
      boolean hidden = ((p - run) & 1) != 0;
      if (p == limit) {
        return hidden ? ~(limit - 1) : ~limit;
      }
      if (!hidden) {
        return p + 1;
      }
    }
  }
}
