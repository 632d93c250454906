package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.Token;

/**
 * The rule of RFC 7464, section 2.4: after a record separator, a number or literal is whole only if
 * white space follows it. Without that, {@code 12} may be what is left of {@code 1234}.
 */
public final class CutRecords {
  private CutRecords() {}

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
