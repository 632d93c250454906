package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.input.LineColumnCounter;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.Token;

/**
 * Passes what lies before and between root values: byte-order marks and record separators. By RFC
 * 7464, section 2.4, after a record separator, a number or literal is whole only if white space
 * follows it. Without that, {@code 12} may be what is left of {@code 1234}.
 */
public final class RootValues {
  private RootValues() {}

  static void passByteOrderMark(Cursor c) {
    if (c.base + c.pos == 0 && atByteOrderMark(c)) {
      c.pos += 3;
      c.locator = new ErrorLocator(new LineColumnCounter(3, 1, 1));
    }
  }

  private static boolean atByteOrderMark(Cursor c) {
    return c.has(1)
        && c.buf[c.pos] == (byte) 0xEF
        && c.has(2)
        && c.buf[c.pos + 1] == (byte) 0xBB
        && c.has(3)
        && c.buf[c.pos + 2] == (byte) 0xBF;
  }

  /** Moves to the next of several root values, and returns false if the input c.has ended. */
  public static boolean next(Cursor c) {
    c.checkUsable();
    // A number or literal that was skipped, or ended at the window's edge, may run into the next.
    if (c.state == Cursor.AFTER_ROOT && Character.isLetterOrDigit(c.buf[c.pos - 1]) && c.has(1)) {
      c.delimited(0);
    }
    passByteOrderMark(c);
    c.state = Cursor.START;
    int first;
    // Files that were joined have a byte-order mark at each seam.
    while ((first = c.nextBetweenRecords()) == 0xEF && atByteOrderMark(c)) {
      c.pos += 3;
    }
    if (first < 0) {
      c.state = Cursor.END;
    }
    return first >= 0;
  }

  /** Throws if the root value that is next may be cut off. The value stays unread. */
  public static void check(Cursor c) {
    if (c.separatorAt >= 0) {
      checkScalar(c, false);
    }
  }

  /** As {@link #check}, for a line that starts at an offset and whose end the cursor cannot see. */
  public static void checkLine(Cursor c, long start, boolean endsInLineBreak) {
    if (c.separatorAt >= start) {
      checkScalar(c, endsInLineBreak);
    }
  }

  private static void checkScalar(Cursor c, boolean lineBreakFollows) {
    c.settle();
    Token kind = c.kind();
    if (kind != Token.NUMBER && kind != Token.BOOLEAN && kind != Token.NULL) {
      return;
    }
    // Finding the end may move the window, so the position is read after it.
    int end = kind == Token.NUMBER ? c.numberEnd(Integer.MAX_VALUE) : c.literalEnd();
    int length = end - c.pos;
    boolean atEnd = !c.has(length + 1);
    if (atEnd ? lineBreakFollows : Whitespace.is(c.buf[c.pos + length])) {
      return;
    }
    throw new JsonSyntaxException(
        "expected white space after a "
            + (kind == Token.NUMBER ? "number" : "literal")
            + " that follows a record separator",
        "by RFC 7464, such a record counts as cut off",
        c.locate(c.pos + length),
        atEnd);
  }
}
