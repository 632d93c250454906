package dev.fieldscan.reader;

import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;

/**
 * Moves through the members of an object and the elements of an array. The fast paths take plain
 * JSON that lies well inside the window, and leave all else to the cursor.
 */
final class Members {
  private Members() {}

  /**
   * Skips members up to one of the keys and returns its index, or leaves the object and gives -1.
   */
  static int nextWanted(Cursor c, Keys keys) {
    while (true) {
      int found = seek(c, keys);
      if (found >= ScanSupport.END) {
        return found;
      }
      int state = c.settle();
      if (state == Cursor.VALUE) {
        Skipping.value(c);
      } else if (state == Cursor.OBJECT_END) {
        c.leave(c.pos);
        return ScanSupport.END;
      } else {
        found = select(c, keys);
        c.settle();
        if (found >= 0) {
          return found;
        }
      }
    }
  }

  /** The fast path of {@link #nextWanted}; returns a number below -1 where it cannot go on. */
  private static int seek(Cursor c, Keys keys) {
    int state = c.state;
    if ((state != Cursor.AFTER_MEMBER && state != Cursor.OBJECT_OPENED) || c.feed != null) {
      return -2;
    }
    byte[] b = c.buf;
    int limit = c.limit;
    int p = c.pos;
    while (p < limit) {
      if (b[p] <= ' ' && (p = Whitespace.skip(b, p, limit)) == limit) {
        break;
      }
      if (b[p] == '}') {
        c.leave(p);
        return ScanSupport.END;
      }
      if (state == Cursor.AFTER_MEMBER) {
        if (b[p] != ',' || ++p == limit) {
          break;
        }
        if (b[p] != '"' && (p = Whitespace.skip(b, p, limit)) == limit) {
          break;
        }
      }
      int quote = p;
      int end = Strings.plainEnd(b, quote + 1, limit);
      if (b[quote] != '"' || end >= limit - 3 || b[end] != '"' || end - quote >= c.mostHeld) {
        break;
      }
      p = end + 1;
      if (b[p] != ':' && ((p = Whitespace.skip(b, p, limit)) >= limit - 2 || b[p] != ':')) {
        break;
      }
      p += b[p + 1] == ' ' ? 2 : 1;
      if (b[p] <= ' ' && (p = Whitespace.skip(b, p, limit)) == limit) {
        break;
      }
      int first = b[p];
      if (first == '/') {
        break;
      }
      c.member = c.base + quote;
      c.valueStart = c.base + p;
      int index = keys.find(b, quote + 1, end, limit);
      if (index >= 0) {
        c.pos = p;
        c.state = Cursor.VALUE;
        return index;
      }
      end =
          first == '"'
              ? Strings.check(b, p + 1, limit)
              : first <= '9' ? Numbers.skip(b, p, limit) : Literals.skip(b, p, limit);
      if (end < 0) {
        c.pos = p;
        c.state = Cursor.VALUE;
        break;
      }
      p = end;
      c.pos = p;
      state = Cursor.AFTER_MEMBER;
      c.state = state;
    }
    return -2;
  }

  /** Moves to the next element, or leaves the array and returns false. */
  static boolean nextElement(Cursor c) {
    byte[] b = c.buf;
    int p = c.pos;
    int limit = c.limit;
    if (p < limit - 1 && c.comment == Lexer.NO_COMMENT) {
      boolean follows = c.state == Cursor.AFTER_ELEMENT && b[p] == ',';
      if (follows || c.state == Cursor.ARRAY_OPENED) {
        p = Whitespace.skip(b, follows ? p + 1 : p, limit);
        if (p < limit && b[p] != ']' && b[p] != '}' && b[p] != ',' && b[p] != '/') {
          c.member++;
          c.valueStart = c.base + p;
          c.pos = p;
          c.state = Cursor.VALUE;
          return true;
        }
      }
    }
    int state = c.settle();
    if (state == Cursor.ARRAY_END) {
      c.leave(c.pos);
    }
    return state == Cursor.VALUE;
  }

  /** Consumes the next key and returns its index among the keys, or -1. */
  static int select(Cursor c, Keys keys) {
    toKey(c);
    int end = c.stringEnd();
    byte[] b = c.buf;
    int from = c.pos + 1;
    finishKey(c, end);
    int to = end - 1;
    int escape = Strings.plainEnd(b, from, end);
    while (escape < to && b[escape] != '\\') {
      escape++;
    }
    if (escape == to) {
      return keys.find(b, from, to, end);
    }
    // No escape takes more than six bytes for one.
    if (to - from > 6L * keys.longest) {
      return -1;
    }
    Trail trail = c.trail();
    if (trail.keyBytes.length < to - from) {
      trail.keyBytes = new byte[2 * (to - from)];
    }
    int length = Strings.unescape(b, from, to, trail.keyBytes);
    return keys.find(trail.keyBytes, 0, length, length);
  }

  static void toKey(Cursor c) {
    int state = c.settle();
    if (state == Cursor.VALUE) {
      throw new IllegalStateException("cannot read a key: a value is next");
    }
    if (state != Cursor.KEY) {
      throw FieldErrors.mismatch(c, "a key");
    }
  }

  /** Makes the key at pos, which ends before an index, the current one. */
  static void finishKey(Cursor c, int end) {
    c.member = c.base + c.pos;
    c.pos = end;
    c.state = Cursor.KEY_READ;
  }
}
