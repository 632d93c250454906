package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import org.jspecify.annotations.Nullable;

/** {@link Kernel#skipChecked} by words: one loop, with the nesting in a bit stack. */
final class CheckedSkip {
  /** This many bytes without a key suggest a long array of numbers. */
  private static final int KEYLESS = 128;

  private CheckedSkip() {}

  static long skip(byte[] b, int p, int limit, int stack, int room, @Nullable TextSpans spans) {
    int last = limit - Words.MARGIN;
    int lastKey = p;
    // Each round passes a value or an opening bracket, any closers, a comma and a key.
    scan:
    while (p <= last) {
      int c = b[p];
      if (c == ' ' && p < last) {
        c = b[++p];
      }
      boolean beforeFirst = false;
      if (c == '"') {
        int end = Strings.shortEnd(b, p + 1, last);
        if (b[end] == '"') {
          p = end + 1;
        } else {
          end = Kernel.ACTIVE.checkString(b, end, limit, spans);
          if (end < 0 || end > last) {
            break;
          }
          p = end;
        }
      } else if (c <= '9') {
        if (Kernel.ACTIVE.hasNumberSkip() && p - lastKey > KEYLESS && (stack & 1) == 0 && c > ' ') {
          long stop = Kernel.ACTIVE.skipNumbers(b, p, limit, stack, room);
          // If the number skip made no progress, as among strings, wait longer to retry.
          lastKey = Stop.position(stop) + (Stop.position(stop) == p ? 4 * KEYLESS : 0);
          p = Stop.position(stop);
          stack = Stop.state(stop);
          continue;
        }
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
        // In ASCII, ']' is '[' + 2 and '}' is '{' + 2.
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
            if (stack == Kernel.EMPTY || p > last) {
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
        lastKey = p;
        while (b[p] != '"') {
          int end = Whitespace.skipRun(b, p, last);
          if (end < 0) {
            break scan;
          }
          p = end;
        }
        if (p > last) {
          break;
        }
        int end = Strings.keyEnd(b, p + 1, last);
        if (Words.isPair(b, end, '"', ':')) {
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
