package dev.fieldscan.internal.token;

import java.util.HexFormat;

/**
 * The inside of a JSON string. A unit is one character or one escape; every function starts at the
 * beginning of a unit, so a string can be read in as many pieces as the window calls for.
 */
public final class Strings {
  private Strings() {}

  /**
   * Flags the first quote, backslash, control or non-ASCII byte; later flags may be false. Flipping
   * bit 1 puts the quote right after the controls, so one subtraction finds both. A byte from 0x80
   * up keeps its top bit through at least one of the two subtractions.
   */
  public static long special(long word) {
    return unmaskedSpecial(word) & Words.FLAGS;
  }

  static long unmaskedSpecial(long word) {
    return ((word ^ (0x02 * Words.EACH)) - 0x21 * Words.EACH)
        | ((word ^ ('\\' * Words.EACH)) - Words.EACH);
  }

  /**
   * Passes plain characters by the word. Returns the index of the first quote, backslash, control
   * or non-ASCII byte, or of the first word that would start past {@code last}.
   */
  public static int plainEnd(byte[] b, int p, int last) {
    while (last - p >= 0) {
      long special = special(Words.word(b, p));
      if (special != 0) {
        return p + Words.first(special);
      }
      p += 8;
    }
    return p;
  }

  /**
   * As {@link #plainEnd}, but finds the byte by branching. Keys recur, so the processor predicts
   * their lengths and need not wait for the word before it goes on.
   */
  public static int keyEnd(byte[] b, int p, int last) {
    while (last - p >= 0) {
      long special = special(Words.word(b, p));
      if (special != 0) {
        for (; (special & 0x80) == 0; special >>>= 8) {
          p++;
        }
        return p;
      }
      p += 8;
    }
    return p;
  }

  /** As {@link #plainEnd}, up to the very limit. */
  public static int plainEndBefore(byte[] b, int p, int limit) {
    p = plainEnd(b, p, limit - 8);
    while (limit - p > 0 && b[p] != '"' && b[p] >= ' ' && b[p] != '\\') {
      p++;
    }
    return p;
  }

  /**
   * Returns the length of the escape, control or non-ASCII character at {@code p}, or {@link
   * Utf8#CUT} or {@link Utf8#INVALID}.
   */
  public static int unitLength(byte[] b, int p, int limit) {
    if (b[p] != '\\') {
      return b[p] < 0 ? Utf8.length(b, p, limit) : Utf8.INVALID;
    }
    if (p + 1 == limit) {
      return Utf8.CUT;
    }
    if (b[p + 1] != 'u') {
      return shortEscape(b[p + 1]) < 0 ? Utf8.INVALID : 2;
    }
    for (int i = p + 2; i < p + 6; i++) {
      if (i == limit) {
        return Utf8.CUT;
      }
      if (!HexFormat.isHexDigit(b[i] & 0xFF)) {
        return Utf8.INVALID;
      }
    }
    return 6;
  }

  /**
   * Decodes whole, checked units after {@code count} chars, at most one a byte; gives the total.
   */
  public static int decode(byte[] b, int p, int end, char[] out, int count) {
    while (p < end) {
      int c = b[p];
      if (c == '\\') {
        out[count++] = escape(b, p);
        p += b[p + 1] == 'u' ? 6 : 2;
      } else if (c >= 0) {
        out[count++] = (char) c;
        p++;
      } else if (c < (byte) 0xF0) {
        out[count++] = (char) Utf8.codePoint(b, p);
        p += c < (byte) 0xE0 ? 2 : 3;
      } else {
        count += Character.toChars(Utf8.codePoint(b, p), out, count);
        p += 4;
      }
    }
    return count;
  }

  /**
   * Resolves the escapes of whole, checked units into the bytes that {@link Utf8#encode} gives for
   * the same text. Returns the bytes written, never more than were read.
   */
  public static int unescape(byte[] b, int p, int end, byte[] out) {
    int count = 0;
    while (p < end) {
      if (b[p] != '\\') {
        out[count++] = b[p++];
        continue;
      }
      char unit = escape(b, p);
      int codePoint = unit;
      p += b[p + 1] == 'u' ? 6 : 2;
      if (p < end && b[p] == '\\' && Character.isSurrogatePair(unit, escape(b, p))) {
        codePoint = Character.toCodePoint(unit, escape(b, p));
        p += 6;
      }
      count = Utf8.write(codePoint, out, count);
    }
    return count;
  }

  /** Returns a range of ASCII as a string, by the one constructor that copies without looking. */
  @SuppressWarnings("deprecation")
  public static String ascii(byte[] b, int from, int to) {
    return new String(b, 0, from, to - from);
  }

  /** Returns whole, checked units as a string. */
  public static String text(byte[] b, int from, int to) {
    char[] chars = Scratch.take();
    try {
      if (to - from <= chars.length) {
        return new String(chars, 0, decode(b, from, to, chars, 0));
      }
      var text = new StringBuilder(to - from);
      while (from < to) {
        int end = to - from <= chars.length ? to : ~LongStrings.check(b, from, from + chars.length);
        text.append(chars, 0, decode(b, from, end, chars, 0));
        from = end;
      }
      return text.toString();
    } finally {
      Scratch.give(chars);
    }
  }

  private static char escape(byte[] b, int p) {
    if (b[p + 1] != 'u') {
      return (char) shortEscape(b[p + 1]);
    }
    return (char) (hex(b[p + 2]) << 12 | hex(b[p + 3]) << 8 | hex(b[p + 4]) << 4 | hex(b[p + 5]));
  }

  /** Letters have bit 6 set, and their low four bits count from 1. */
  private static int hex(int digit) {
    return (digit & 0xF) + 9 * (digit >> 6);
  }

  private static int shortEscape(int letter) {
    return switch (letter) {
      case '"', '\\', '/' -> letter;
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> -1;
    };
  }
}
