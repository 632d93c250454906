package dev.fieldscan.internal.read;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.OutOfLine;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.internal.shape.LearnedShape;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves through the members of an object and the elements of an array. The fast paths take plain
 * JSON that lies well inside the window, and leave all else to the cursor.
 */
public final class MemberReads {
  /** In place of a key's index: the object has ended. */
  static final int END = -1;

  /** In place of a key's index: a fast path has left the next token to the cursor. */
  static final int STUCK = -3;

  /**
   * In place of a key's index: an unwanted member is a container, which the caller wants to enter.
   */
  private static final int CONTAINER = -4;

  private MemberReads() {}

  /** Skips to one of the keys and returns its index, or leaves the object and gives -1. */
  public static int nextWanted(Cursor c, KeyTable keys) {
    LearnedShape shape = ShapeReads.ofMembers(c, keys);
    int found = shape == null || shape.graph() == null ? STUCK : ShapeReads.nextWanted(c, shape);
    return found != STUCK ? found : nextWantedByKeys(c, keys, shape);
  }

  /** As {@link #nextWanted}, where the learned shape, if there is one, has not helped. */
  private static int nextWantedByKeys(Cursor c, KeyTable keys, @Nullable LearnedShape shape) {
    long from = c.base + c.pos;
    int found = seek(c, keys, false);
    if (found == STUCK) {
      found = OutOfLine.call((cursor, table) -> nextWantedByTokens(cursor, table, false), c, keys);
    }
    if (found >= 0) {
      c.latestKey = (char) found;
    }
    if (shape != null) {
      shape.missed(c.base + c.pos - from);
    }
    return found;
  }

  /**
   * As {@link #nextWanted}, for keys at any depth. It enters every container on its way, and gives
   * -1 once it has left the one that was open at a depth.
   *
   * @param takesElement is offered each object in an array, and may consume it and return true
   */
  public static int nextWantedBelow(
      Cursor c, KeyTable keys, int depth, @Nullable BooleanSupplier takesElement) {
    while (c.depth >= depth) {
      int found;
      if (c.after == Cursor.AFTER_MEMBER) {
        found = seek(c, keys, true);
        if (found == STUCK) {
          found =
              OutOfLine.call((cursor, table) -> nextWantedByTokens(cursor, table, true), c, keys);
        }
      } else {
        found = nextContainer(c, takesElement);
      }
      if (found >= 0) {
        return found;
      } else if (found == CONTAINER) {
        c.enter(c.buf[c.pos] == '{');
      }
    }
    return END;
  }

  /** Skips scalar elements up to a container, or leaves the array. */
  private static int nextContainer(Cursor c, @Nullable BooleanSupplier takesElement) {
    while (nextElement(c)) {
      int first = c.buf[c.pos];
      if (!isOpener(first)) {
        Skipping.value(c);
      } else if (first == '[' || takesElement == null || !takesElement.getAsBoolean()) {
        return CONTAINER;
      }
    }
    return END;
  }

  private static boolean isOpener(int first) {
    return (first | 0x20) == '{';
  }

  private static int nextWantedByTokens(Cursor c, KeyTable keys, boolean stopsAtContainers) {
    int found;
    do {
      int state = c.settle();
      if (state == Cursor.VALUE) {
        if (stopsAtContainers && isOpener(c.buf[c.pos])) {
          return CONTAINER;
        }
        Skipping.value(c);
      } else if (state == Cursor.OBJECT_END) {
        c.leave(c.pos);
        return END;
      } else {
        found = select(c, keys);
        c.settle();
        if (found >= 0) {
          return found;
        }
      }
      found = seek(c, keys, stopsAtContainers);
    } while (found == STUCK);
    return found;
  }

  /** Reads keys by the word, and skips unwanted values, for as long as all is plain. */
  private static int seek(Cursor c, KeyTable keys, boolean stopsAtContainers) {
    if (!c.takesShortcuts || (c.state != Cursor.AFTER_MEMBER && c.state != Cursor.OBJECT_OPENED)) {
      return STUCK;
    }
    byte[] b = c.buf;
    int last = c.limit - Words.MARGIN;
    int p = c.pos;
    boolean first = c.state == Cursor.OBJECT_OPENED;
    scan:
    while (c.limit - p > 0) {
      int next = b[p];
      if (next == '}') {
        c.leave(p);
        return END;
      }
      if (next != (first ? '"' : ',')) {
        if (!Whitespace.is(next)) {
          break;
        }
        p = last - p < 0 ? p + 1 : Whitespace.skipRun(b, p, last);
        continue;
      }
      if (last - p < 0) {
        break;
      }
      p += first ? 0 : 1;
      first = false;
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

      long word = Words.word(b, p + 1);
      long special = Strings.special(word);
      int end = special != 0 ? p + 1 + Words.first(special) : Strings.plainEnd(b, p + 9, last);
      if (b[end] != '"' || end - p >= c.mostHeld) {
        break;
      }
      int value = end + 2;
      if (b[end + 1] != ':' || b[value] <= ' ' || b[value] == '/') {
        value = valueAfterSpace(b, end + 1, c.limit);
        if (value < 0) {
          break;
        }
      }
      c.setKeyAt(p);
      int index =
          special != 0
              ? keys.findShort(word & (special ^ (special - 1)))
              : keys.find(b, p + 1, end);
      if (index >= 0) {
        c.beginValueAt(value);
        return index;
      }

      p = value;
      end = last - p < 0 ? -1 : Skipping.scalarEnd(c, b, p, last);
      if (end >= 0) {
        p = end;
      } else {
        c.beginValueAt(p);
        if (stopsAtContainers && isOpener(b[p])) {
          return CONTAINER;
        }
        Skipping.largeValue(c, ~end);
        b = c.buf;
        last = c.limit - Words.MARGIN;
        p = c.pos;
      }
    }
    c.catchUp(p);
    return STUCK;
  }

  /**
   * Returns the index of the value whose key ends at {@code p}, or -1 to leave it to the cursor.
   */
  private static int valueAfterSpace(byte[] b, int p, int limit) {
    if (b[p] == ':' && b[p + 1] == ' ' && limit - p > 2 && b[p + 2] > ' ' && b[p + 2] != '/') {
      return p + 2;
    }
    p = Whitespace.skip(b, p, limit);
    if (p == limit || b[p] != ':') {
      return -1;
    }
    p = Whitespace.skip(b, p + 1, limit);
    return p == limit || b[p] == '/' ? -1 : p;
  }

  /** Moves to the next element, or leaves the array and returns false. */
  public static boolean nextElement(Cursor c) {
    byte[] b = c.buf;
    int p = c.pos;
    int limit = c.limit;
    boolean opened = c.state == Cursor.ARRAY_OPENED;
    if ((opened || c.state == Cursor.AFTER_ELEMENT) && p < limit && c.takesShortcuts) {
      if (b[p] == ']') {
        c.leave(p);
        return false;
      }
      if (opened || b[p] == ',') {
        p += opened ? 0 : 1;
        if (p < limit && b[p] <= ' ') {
          p = Whitespace.skip(b, p, limit);
        }
        if (p < limit && (b[p] | 0x20) != '}' && b[p] != ',' && b[p] != '/') {
          c.beginElementAt(p);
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
  public static int select(Cursor c, KeyTable keys) {
    toKey(c);
    c.awaitMember();
    int end = c.stringEnd();
    byte[] b = c.buf;
    int from = c.pos + 1;
    finishKey(c, end);
    int to = end - 1;
    int escape = Strings.plainEndBefore(b, from, end);
    while (escape < to && b[escape] != '\\') {
      escape++;
    }
    if (escape == to) {
      return keys.find(b, from, to);
    }
    // No escape takes more than six bytes for one.
    if (to - from > 6L * keys.longest) {
      return -1;
    }
    byte[] spelled = c.locator().keyBytes(to - from);
    return keys.find(spelled, 0, Strings.unescape(b, from, to, spelled));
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
  public static void finishKey(Cursor c, int end) {
    c.setKeyAt(c.pos);
    c.finishKey(end);
  }
}
