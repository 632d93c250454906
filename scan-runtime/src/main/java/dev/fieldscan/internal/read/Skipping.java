package dev.fieldscan.internal.read;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.OutOfLine;
import dev.fieldscan.internal.cursor.SyntaxErrors;
import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.skip.Stop;
import dev.fieldscan.internal.token.Literals;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;

/** Drives the skip kernels across window edges, and takes the tokens that they leave. */
public final class Skipping {
  private Skipping() {}

  /** Skips the value at pos. */
  public static void value(Cursor c) {
    int last = c.limit - Words.MARGIN;
    int end = last - c.pos < 0 || !c.takesShortcuts ? -1 : scalarEnd(c, c.buf, c.pos, last);
    if (end >= 0) {
      c.finishValue(end);
    } else {
      largeValue(c, ~end);
    }
  }

  /**
   * Returns the index after a scalar or an empty container; else, or in doubt, a negative number:
   * {@code ~index} of how far a string was passed, or -1.
   */
  static int scalarEnd(Cursor c, byte[] b, int p, int last) {
    int first = b[p];
    if (first == '"') {
      int end = Strings.shortEnd(b, p + 1, last);
      if (b[end] == '"') {
        return end + 1;
      }
      return c.skipsUnchecked
          ? Kernel.ACTIVE.passString(b, end, c.limit)
          : Kernel.ACTIVE.checkString(b, end, c.limit, c.spans());
    }
    if ((first | 0x20) == '{') {
      return b[p + 1] == first + 2 && c.depth < c.options.maxDepth() ? p + 2 : -1;
    }
    int end = first <= '9' ? Numbers.skip(b, p, last) : Literals.skip(b, p);
    return end >= 0 && Whitespace.endsValue(b[end]) ? end : -1;
  }

  /** Skips the value at pos, which {@link #scalarEnd} has passed up to an index, or 0. */
  static void largeValue(Cursor c, int reached) {
    if (reached != 0) {
      c.pos = reached;
      OutOfLine.call(Skipping::restOfString, c);
    } else if ((c.buf[c.pos] | 0x20) != '{') {
      OutOfLine.call(Skipping::anyValue, c);
    } else if (c.skipsUnchecked) {
      trustedContainer(c);
    } else if (!c.takesShortcuts) {
      OutOfLine.call(Skipping::anyValue, c);
    } else {
      int level = c.depth;
      if (!runKernel(c, level)) {
        OutOfLine.call(Skipping::checkedOn, c, level);
      }
    }
  }

  private static Cursor checkedOn(Cursor c, int level) {
    checked(c, level);
    return c;
  }

  private static Cursor restOfString(Cursor c) {
    if (c.skipsUnchecked) {
      trustedString(c, c.pos);
      return c;
    }
    try {
      c.passRestOfString();
    } catch (RuntimeException e) {
      throw c.breakWith(e);
    }
    c.finishValue(c.pos);
    return c;
  }

  private static Cursor anyValue(Cursor c) {
    if (c.skipsUnchecked) {
      trustedValue(c);
    } else {
      checkedValue(c);
    }
    return c;
  }

  /** Skips the value at pos and checks it, whatever the options. */
  static void checkedValue(Cursor c) {
    int level = c.depth;
    if (!c.takesShortcuts) {
      c.skipBy(Skipping::checked);
    } else if (c.buf[c.pos] == '"') {
      int end = Kernel.ACTIVE.checkString(c.buf, c.pos + 1, c.limit, c.spans());
      if (end >= 0) {
        c.finishValue(end);
      } else {
        checked(c, level);
      }
    } else if ((c.buf[c.pos] | 0x20) != '{' || !runKernel(c, level)) {
      checked(c, level);
    }
  }

  /** Waits until the value at pos is whole, if its input is fed in chunks. */
  public static void awaitValue(Cursor c) {
    c.awaitValue(Skipping::checked);
  }

  /** Skips what is left of the current value of a level, which has not been read to its end. */
  public static void rest(Cursor c, int level) {
    if (c.depth > level && c.skipsUnchecked) {
      trusted(c, level, (c.depth - level) << 1);
    } else {
      OutOfLine.call(Skipping::checkedRest, c, level);
    }
  }

  private static Cursor checkedRest(Cursor c, int level) {
    if (c.depth == level) {
      c.toValue("a value");
      value(c);
    } else {
      while (c.depth > level) {
        checkedMember(c);
      }
    }
    return c;
  }

  /** Going member by member lets an error name the one that it is in. */
  private static void checkedMember(Cursor c) {
    if (c.state == Cursor.AFTER_ELEMENT && !MemberReads.nextElement(c)) {
      return;
    }
    switch (c.settle()) {
      case Cursor.VALUE -> value(c);
      case Cursor.KEY -> MemberReads.finishKey(c, c.stringEnd());
      default -> c.leave(c.pos);
    }
  }

  /** Skips to the end of a level's value, by the kernel where it can and token by token between. */
  public static void checked(Cursor c, int level) {
    checked(c, level, level);
  }

  /**
   * Skips a part of a level's value: up to the end of the value at an inner level. If the cursor is
   * between two elements there, that is the next element, or else the array's closing bracket.
   */
  static void checked(Cursor c, int level, int inner) {
    c.skipLevel = level;
    try {
      if (c.depth == inner && inner > level && c.settle() == Cursor.ARRAY_END) {
        c.leave(c.pos);
      }
      boolean kernel = false;
      while (c.depth > inner || c.state == Cursor.VALUE) {
        if (kernel && c.settle() == Cursor.VALUE) {
          kernel = runKernel(c, c.depth - 1);
        } else {
          passToken(c);
          kernel = c.limit - c.pos > Words.MARGIN;
        }
      }
    } catch (RuntimeException e) {
      throw c.failInSkip(level, e);
    } finally {
      c.skipLevel = Cursor.NONE;
    }
  }

  private static void passToken(Cursor c) {
    switch (c.settle()) {
      case Cursor.KEY -> {
        c.passString();
        c.finishKey(c.pos);
      }
      case Cursor.VALUE -> {
        switch (c.kind()) {
          case BEGIN_OBJECT, BEGIN_ARRAY -> {
            c.enter(c.buf[c.pos] == '{');
            return;
          }
          case STRING -> c.passString();
          case NUMBER -> c.passNumber();
          default -> c.pos = c.literalEnd();
        }
        c.finishValue(c.pos);
      }
      default -> c.leave(c.pos);
    }
  }

  /**
   * Runs the kernel from the value at pos to the end of the value of a level: the cursor's own or
   * the one around it. Returns whether it got there; if not, the cursor is left as if it had read
   * that far.
   */
  private static boolean runKernel(Cursor c, int level) {
    int stack = level == c.depth ? Kernel.EMPTY : c.after == Cursor.AFTER_MEMBER ? 0b11 : 0b10;
    int room = Math.min(Kernel.STACK_DEPTH, c.options.maxDepth() - level);
    long stop = Kernel.ACTIVE.skipChecked(c.buf, c.pos, c.limit, stack, room, c.spans());
    int end = Stop.position(stop);
    stack = Stop.state(stop);
    if (stack == Kernel.EMPTY && end != c.pos) {
      c.pos = end;
      c.popTo(level);
      return true;
    }
    open(c, stack, c.depth - level);
    c.catchUp(end);
    return false;
  }

  /** Opens a level for each container of a kernel's bit stack, but for so many outer ones. */
  static void open(Cursor c, int stack, int alreadyOpen) {
    int containers = 31 - Integer.numberOfLeadingZeros(stack);
    for (int bit = containers - 1 - alreadyOpen; bit >= 0; bit--) {
      c.push((stack >>> bit & 1) != 0);
    }
  }

  private static void trustedValue(Cursor c) {
    int first = c.buf[c.pos];
    if (first == '"') {
      trustedString(c, c.pos + 1);
    } else {
      checkedValue(c);
    }
  }

  private static void trustedContainer(Cursor c) {
    if (c.depth >= c.options.maxDepth()) {
      throw c.tooDeep(c.pos);
    }
    c.pos++;
    trusted(c, c.depth, 1 << 1);
  }

  private static void trustedString(Cursor c, int from) {
    int end = Kernel.ACTIVE.passString(c.buf, from, c.limit);
    while (end < 0) {
      c.pos = ~end;
      refill(c, "the rest of a string");
      end = Kernel.ACTIVE.passString(c.buf, c.pos, c.limit);
    }
    c.finishValue(end);
  }

  /** Skips to the end of a level's value, from a state of {@link Kernel#skipTrusted}. */
  static void trusted(Cursor c, int level, int state) {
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
      c.popTo(level);
      OutOfLine.call(Skipping::refill, c, "a closing bracket");
    }
  }

  private static Cursor refill(Cursor c, String expected) {
    c.finishValue(c.pos);
    try {
      if (!c.more()) {
        throw SyntaxErrors.unexpected(c, c.limit - c.pos, expected);
      }
      return c;
    } catch (RuntimeException e) {
      throw c.breakWith(e);
    }
  }
}
