package dev.fieldscan.reader;

import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Scratch;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Words;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Decodes strings and keys: whole, or in pieces. */
final class StringReads {
  /** Takes the next piece of a string. */
  interface Pieces {
    void accept(char[] chars, int count) throws IOException;
  }

  private StringReads() {}

  static String value(Cursor c) {
    if (c.toValue("a string") != '"') {
      throw FieldErrors.mismatch(c, "a string");
    }
    byte[] b = c.buf;
    int from = c.pos + 1;
    int last = c.limit - Words.MARGIN;
    int end = from <= last ? Strings.shortEnd(b, from, last) : from;
    if (from > last || b[end] != '"' || !c.takesShortcuts) {
      end = c.feed == null ? Strings.plainEndBefore(b, end, c.limit) : c.limit;
      if (end == c.limit || b[end] != '"' || end - from > c.mostHeld - 2) {
        return OutOfLine.call(StringReads::anyValue, c);
      }
    }
    c.finishValue(end + 1);
    return Strings.ascii(b, from, end);
  }

  private static String anyValue(Cursor c) {
    int end = c.stringEnd();
    String text = Strings.text(c.buf, c.pos + 1, end - 1);
    c.finishValue(end);
    return text;
  }

  static String key(Cursor c) {
    Members.toKey(c);
    int end = c.stringEnd();
    String key = text(c.buf, c.pos, end);
    Members.finishKey(c, end);
    return key;
  }

  /** Decodes the checked string whose opening quote is at an index. */
  static String text(byte[] b, int quote, int limit) {
    int end = Strings.plainEndBefore(b, quote + 1, limit);
    return b[end] == '"'
        ? Strings.ascii(b, quote + 1, end)
        : Strings.text(b, quote + 1, LongStrings.pass(b, end, limit) - 1);
  }

  /** Hands over the next string in pieces. No piece ends inside a surrogate pair. */
  static void inPieces(Cursor c, String expected, Pieces out) {
    if (c.toValue(expected) != '"') {
      throw FieldErrors.mismatch(c, expected);
    }
    if (c.feed != null) {
      c.stringEnd();
    }
    char[] chars = Scratch.take();
    try {
      c.pos++;
      pour(c, chars, out);
      c.state = c.after;
    } catch (IOException e) {
      throw c.breakWith(new UncheckedIOException(e));
    } catch (RuntimeException e) {
      throw c.breakWith(e);
    } finally {
      Scratch.give(chars);
    }
  }

  private static void pour(Cursor c, char[] chars, Pieces out) throws IOException {
    int carried = 0;
    while (true) {
      int reach = c.pos + Math.min(c.limit - c.pos, chars.length - Strings.SLACK - 1);
      int end = LongStrings.check(c.buf, c.pos, reach);
      int to = end >= 0 ? end - 1 : ~end;
      int count = Strings.decode(c.buf, c.pos, to, chars, carried);
      carried = end < 0 && count > 0 && Character.isHighSurrogate(chars[count - 1]) ? 1 : 0;
      if (count > carried) {
        out.accept(chars, count - carried);
        chars[0] = chars[count - 1];
      }
      if (end >= 0) {
        c.pos = end;
        return;
      }
      boolean stuck = to == c.pos;
      c.pos = to;
      if (stuck) {
        c.moreOfString(0);
      }
    }
  }
}
