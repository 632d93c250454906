package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;

/** {@link Kernel#skipChecked} by words: one loop, with the nesting in a bit stack. */
final class CheckedSkip {
  private CheckedSkip() {}

  static long skip(byte[] b, int p, int limit, int stack, int room) {
    boolean afterValue = stack != Kernel.EMPTY;
    // Each round passes one value or opening bracket, the closers after it, a comma and a key.
    scan:
    while (p < limit) {
      int c = b[p];
      boolean opened = false;
      if (afterValue) {
        afterValue = false;
      } else {
        if (c <= ' ') {
          if (c == ' ' && p + 1 < limit && b[p + 1] > ' ') {
            p++;
          } else if ((p = Whitespace.skip(b, p, limit)) == limit) {
            break;
          }
          c = b[p];
        }
        int end;
        if (c == '"') {
          end = Strings.check(b, p + 1, limit);
        } else if (c <= '9') {
          end = Numbers.skip(b, p, limit);
        } else if ((c | 0x20) == '{') {
          if (stack >>> room != 0) {
            break;
          }
          stack = stack << 1 | (c >> 5 & 1);
          opened = true;
          end = p + 1;
        } else {
          end = Literals.skip(b, p, limit);
        }
        if (end < 0) {
          break;
        }
        p = end;
      }

      while (true) {
        if (stack == Kernel.EMPTY || p == limit) {
          break scan;
        }
        c = b[p];
        if (c <= ' ') {
          if ((p = Whitespace.skip(b, p, limit)) == limit) {
            break scan;
          }
          c = b[p];
        }
        if (c == ',' && !opened) {
          p++;
          break;
        } else if (c == (']' | (stack & 1) << 5)) {
          p++;
          stack >>>= 1;
          opened = false;
        } else if (opened) {
          break;
        } else {
          break scan;
        }
      }

      if ((stack & 1) != 0) {
        if (p == limit) {
          break;
        }
        if (b[p] != '"' && ((p = Whitespace.skip(b, p, limit)) == limit || b[p] != '"')) {
          break;
        }
        int end = Strings.check(b, p + 1, limit);
        if (end < 0 || end == limit) {
          break;
        }
        if (b[end] != ':' && ((end = Whitespace.skip(b, end, limit)) == limit || b[end] != ':')) {
          break;
        }
        p = end + 1;
      }
    }
    return Stop.of(p, stack);
  }
}
