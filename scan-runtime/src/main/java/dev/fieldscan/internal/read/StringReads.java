package dev.fieldscan.internal.read;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.OutOfLine;
import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Scratch;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Words;
import dev.fieldscan.reader.JsonOptions.Extension;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Decodes strings and keys: whole, or in pieces. */
public final class StringReads {
  /** Takes the next piece of a string. */
  public interface Pieces {
    void accept(char[] chars, int count) throws IOException;
  }

  private StringReads() {}

  public static String value(Cursor c) {
    if (c.toValue("a string") != '"') {
      throw FieldErrors.mismatch(c, "a string");
    }
    byte[] b = c.buf;
    int from = c.pos + 1;
    int last = c.limit - Words.MARGIN;
    int end = from <= last ? Strings.shortEnd(b, from, last) : from;
    if (from > last || b[end] != '"' || !c.takesShortcuts) {
      end = c.takesShortcuts ? Strings.plainEndBefore(b, end, c.limit) : c.limit;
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

  public static String key(Cursor c) {
    MemberReads.toKey(c);
    int end = c.stringEnd();
    String key = Strings.quoted(c.buf, c.pos, end);
    MemberReads.finishKey(c, end);
    return key;
  }

  /** Hands over the next string in pieces. No piece ends inside a surrogate pair. */
  public static void inPieces(Cursor c, String expected, Pieces out) {
    if (c.toValue(expected) != '"') {
      throw FieldErrors.mismatch(c, expected);
    }
    Skipping.awaitValue(c);
    char[] chars = Scratch.take();
    try {
      c.pos++;
      pour(c, chars, out);
      c.finishValue(c.pos);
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
      int end =
          c.options.allows(Extension.CONTROL_CHARACTERS)
              ? LongStrings.checkAllowingControls(c.buf, c.pos, reach)
              : LongStrings.check(c.buf, c.pos, reach);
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
