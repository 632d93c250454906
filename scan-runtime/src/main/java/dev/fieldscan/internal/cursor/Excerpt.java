package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.skip.LineCount;
import java.nio.charset.StandardCharsets;

/** Shows the text around a fault, on one line, with a caret below it. */
final class Excerpt {
  private static final int REACH = 40;

  private Excerpt() {}

  static String of(byte[] b, int first, int at, int limit) {
    int from = LineCount.lineStart(b, Math.max(first, at - REACH), at);
    while (from < at && (b[from] & 0xC0) == 0x80) {
      from++;
    }
    int to = at;
    while (to < limit && b[to] != '\n' && b[to] != '\r' && !isFarEnough(b, at, to)) {
      to++;
    }
    String before = printable(b, from, at);
    int width = before.codePoints().map(Excerpt::width).sum();
    return before + printable(b, at, to) + "\n" + " ".repeat(width) + "^";
  }

  /** Past the reach, the excerpt goes on only to finish a character. */
  private static boolean isFarEnough(byte[] b, int at, int to) {
    return to - at >= REACH + 3 || (to - at >= REACH && (b[to] & 0xC0) != 0x80);
  }

  /** Nothing in an excerpt may move a terminal's cursor or turn the text around. */
  private static String printable(byte[] b, int from, int to) {
    var text = new StringBuilder();
    new String(b, from, to - from, StandardCharsets.UTF_8)
        .codePoints()
        .forEach(c -> text.appendCodePoint(c == '\t' ? ' ' : isInvisible(c) ? 0xFFFD : c));
    return text.toString();
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }

  /**
   * The cells that a terminal gives a character, by its block: two for East Asian text and emoji.
   */
  private static int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
