package dev.fieldscan.reader;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.skip.Stop;
import dev.fieldscan.internal.token.Whitespace;

/** Drives the skip kernels across window edges, and takes the tokens that they leave. */
final class Skipping {
  private Skipping() {}

  /** Skips the value at pos. */
  static void value(Cursor c) {
    if (c.options.skipsUnchecked() && c.feed == null) {
      trustedValue(c);
    } else {
      checkedValue(c);
    }
  }

  /** Skips the value at pos and checks it, whatever the options. */
  static void checkedValue(Cursor c) {
    if (c.feed != null) {
      chunkedValue(c, c.feed);
    } else {
      int level = c.depth;
      if (!runKernel(c)) {
        checked(c, level);
      }
    }
  }

  /** Skips what is left of the current value of a level; reads nothing if no more is wanted. */
  static void finish(Cursor c, int level) {
    if (c.depth == level && c.state == c.after) {
      return;
    }
    if (c.state == Cursor.BROKEN) {
      throw c.trail().failure();
    }
    if (level <= c.lastLevel) {
      c.popTo(level);
    } else if (c.depth == level) {
      c.toValue("a value");
      value(c);
    } else if (c.options.skipsUnchecked() && c.feed == null) {
      trusted(c, level, (c.depth - level) << 1);
    } else {
      while (c.depth > level) {
        checkedMember(c);
      }
    }
  }

  /** Going member by member lets an error name the one that it is in. */
  private static void checkedMember(Cursor c) {
    switch (c.settle()) {
      case Cursor.VALUE -> checkedValue(c);
      case Cursor.KEY -> Members.finishKey(c, c.stringEnd());
      default -> c.leave(c.pos);
    }
  }

  /** Skips to the end of a level's value, by the kernel where it can and token by token between. */
  static void checked(Cursor c, int level) {
    c.skipLevel = level;
    try {
      boolean kernel = false;
      while (c.depth > level || c.state == Cursor.VALUE) {
        if (kernel && (c.state == Cursor.VALUE || c.state == c.after)) {
          kernel = runKernel(c);
        } else {
          kernel = passToken(c);
        }
      }
    } catch (RuntimeException e) {
      throw c.feed != null ? e : c.breakWith(e);
    } finally {
      c.skipLevel = Cursor.NONE;
    }
  }

  /** Passes one token, and returns whether the kernel can start after it. */
  private static boolean passToken(Cursor c) {
    switch (c.settle()) {
      case Cursor.KEY -> {
        c.passString();
        c.state = Cursor.KEY_READ;
        return false;
      }
      case Cursor.VALUE -> {
        switch (c.kind()) {
          case BEGIN_OBJECT, BEGIN_ARRAY -> {
            c.enter(c.buf[c.pos] == '{');
            return false;
          }
          case STRING -> c.passString();
          case NUMBER -> c.passNumber();
          default -> c.pos = c.literalEnd();
        }
        c.state = c.after;
      }
      default -> c.leave(c.pos);
    }
    return true;
  }

  /**
   * Runs the kernel on the value at pos, or after a value on the rest of its container. Returns
   * whether it got to the end; if not, the cursor is left as if it had read that far itself.
   */
  private static boolean runKernel(Cursor c) {
    boolean rest = c.state != Cursor.VALUE;
    int level = rest ? c.depth - 1 : c.depth;
    int stack = !rest ? Kernel.EMPTY : c.after == Cursor.AFTER_MEMBER ? 0b11 : 0b10;
    int room = Math.min(Kernel.STACK_DEPTH, c.options.maxDepth() - level);
    long stop = Kernel.ACTIVE.skipChecked(c.buf, c.pos, c.limit, stack, room);
    int end = Stop.position(stop);
    if (Stop.state(stop) == Kernel.EMPTY && end != c.pos) {
      c.pos = end;
      c.popTo(level);
      return true;
    }
    catchUp(c, level, end, Stop.state(stop));
    return false;
  }

  private static void catchUp(Cursor c, int level, int end, int stack) {
    int open = 31 - Integer.numberOfLeadingZeros(stack);
    for (int bit = open - 1 - (c.depth - level); bit >= 0; bit--) {
      c.push((stack >>> bit & 1) != 0);
    }
    int last = end - 1;
    while (last >= c.pos && Whitespace.is(c.buf[last])) {
      last--;
    }
    if (last >= c.pos) {
      c.state =
          switch (c.buf[last]) {
            case '{' -> Cursor.OBJECT_OPENED;
            case '[' -> Cursor.ARRAY_OPENED;
            case ':' -> Cursor.COLON;
            case ',' -> c.after == Cursor.AFTER_MEMBER ? Cursor.OBJECT_COMMA : Cursor.ARRAY_COMMA;
            default -> c.after;
          };
    }
    c.pos = end;
  }

  /** A skip that lacks input goes back to the value's start, and remembers how far it came. */
  private static void chunkedValue(Cursor c, Feed feed) {
    long start = c.valueStart;
    int level = c.mark();
    try {
      if (feed.skipStart == start && feed.skipProgress != null) {
        c.moveTo(feed.skipProgress);
      }
      checked(c, level);
      feed.skipProgress = null;
    } catch (JsonException e) {
      feed.skipStart = start;
      feed.skipProgress = c.fork();
      c.reset(level);
      throw e;
    } finally {
      c.release();
    }
  }

  private static void trustedValue(Cursor c) {
    int first = c.buf[c.pos];
    if (first == '"') {
      trustedString(c);
    } else if (first != '{' && first != '[') {
      checkedValue(c);
    } else if (c.depth >= c.options.maxDepth()) {
      throw c.tooDeep(c.pos);
    } else {
      c.pos++;
      trusted(c, c.depth, 1 << 1);
    }
  }

  private static void trustedString(Cursor c) {
    int end = Kernel.ACTIVE.passString(c.buf, c.pos + 1, c.limit);
    while (end < 0) {
      c.pos = ~end;
      refill(c, c.depth, "the rest of a string");
      end = Kernel.ACTIVE.passString(c.buf, c.pos, c.limit);
    }
    c.finishValue(end);
  }

  private static void trusted(Cursor c, int level, int state) {
    int room = Math.min(c.options.maxDepth() - level, (Integer.MAX_VALUE >> 1) - 1);
    while (true) {
      long stop = Kernel.ACTIVE.skipTrusted(c.buf, c.pos, c.limit, state, room);
      c.pos = Stop.position(stop);
      state = Stop.state(stop);
      if (state == 0) {
        c.popTo(level);
        return;
      }
      if (state >>> 1 > room) {
        c.popTo(level);
        throw c.breakWith(c.tooDeep(c.pos - 1));
      }
      refill(c, level, "a closing bracket");
    }
  }

  private static void refill(Cursor c, int level, String expected) {
    c.popTo(level);
    try {
      if (!c.more()) {
        throw SyntaxErrors.unexpected(c, c.limit - c.pos, expected);
      }
    } catch (RuntimeException e) {
      throw c.breakWith(e);
    }
  }
}
