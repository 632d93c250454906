package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;

/** {@link Kernel#skipChecked} by words: one loop, with the nesting in a bit stack. */
final class CheckedSkip {
  private CheckedSkip() {}

  static long skip(byte[] b, int p, int limit, int stack, int room) {
    int last = limit - Words.MARGIN;
    // Each round passes a value or an opening bracket, any closers, a comma and a key.
    scan:
    while (last - p >= 0) {
      int c = b[p];
      if (c == ' ' && last - p > 0) {
        c = b[++p];
      }
      boolean beforeFirst = false;
      if (c == '"') {
        int end = Strings.plainEnd(b, p + 1, Math.min(p + Kernel.SHORT_STRING, last));
        if (b[end] == '"') {
          p = end + 1;
        } else {
          end = Kernel.ACTIVE.checkString(b, end, limit);
          if (end < 0 || last - end < 0) {
            break;
          }
          p = end;
        }
      } else if (c <= '9') {
        int end = c > ' ' ? Numbers.skip(b, p, last) : Whitespace.skipRun(b, p, last);
        if (end < 0) {
          break;
        }
        p = end;
        if (c <= ' ') {
          continue;
        }
      } else if ((c | 0x20) == '{') {
        if (stack >>> room != 0) {
          break;
        }
        stack = stack << 1 | (c >> 5 & 1);
        p++;
        while (b[p] <= ' ') {
          int end = Whitespace.skipRun(b, p, last);
          if (end < 0) {
            break scan;
          }
          p = end;
        }
        // Either closer is two past its opener.
        beforeFirst = b[p] != c + 2;
      } else {
        int end = Literals.skip(b, p);
        if (end < 0) {
          break;
        }
        p = end;
      }

      if (!beforeFirst) {
        for (c = b[p]; c != ','; c = b[p]) {
          if (c == (']' | (stack & 1) << 5)) {
            p++;
            stack >>>= 1;
            if (stack == Kernel.EMPTY || last - p < 0) {
              break scan;
            }
          } else {
            int end = Whitespace.skipRun(b, p, last);
            if (end < 0) {
              break scan;
            }
            p = end;
          }
        }
        p++;
      }

      if ((stack & 1) != 0) {
        while (b[p] != '"') {
          int end = Whitespace.skipRun(b, p, last);
          if (end < 0) {
            break scan;
          }
          p = end;
        }
        if (last - p < 0) {
          break;
        }
        int end = Strings.keyEnd(b, p + 1, last);
        if (b[end] == '"' && b[end + 1] == ':') {
          end += 2;
        } else {
          end = unusualKeyEnd(b, end, limit);
          if (end < 0) {
            break;
          }
        }
        p = end;
      }
    }
    return Stop.of(p, stack);
  }

  /** Returns the index after the colon of a key that is checked up to {@code p}, or -1. */
  private static int unusualKeyEnd(byte[] b, int p, int limit) {
    int end = LongStrings.check(b, p, limit);
    if (end < 0) {
      return -1;
    }
    end = Whitespace.skip(b, end, limit);
    return end < limit - 1 && b[end] == ':' ? end + 1 : -1;
  }
}
