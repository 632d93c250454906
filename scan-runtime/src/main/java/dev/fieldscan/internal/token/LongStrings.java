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

  /** As {@link #check}, but a control character is a valid unit. */
  public static int checkAllowingControls(byte[] b, int p, int limit) {
    int end = check(b, p, limit);
    while (end < 0 && ~end < limit && Strings.isControl(b[~end])) {
      end = check(b, ~end + 1, limit);
    }
    return end;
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
        if ((c & 0xC0) == 0xC0 && limit >= BitPlanes.BLOCK) {
          long passed = Utf8Blocks.pass(b, p, limit);
          p = (int) passed;
          continuations += passed >>> 32;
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
