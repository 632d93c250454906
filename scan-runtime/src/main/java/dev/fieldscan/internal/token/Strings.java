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

  private static long unmaskedSpecial(long word) {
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

  /** As {@link #plainEnd}, up to the very limit. */
  public static int plainEndBefore(byte[] b, int p, int limit) {
    p = plainEnd(b, p, limit - 8);
    while (limit - p > 0 && b[p] != '"' && b[p] >= ' ' && b[p] != '\\') {
      p++;
    }
    return p;
  }

  /**
   * Checks a string. Returns the index after its closing quote, or {@code ~index} of the first unit
   * that is invalid or not whole before the limit.
   */
  public static int check(byte[] b, int p, int limit) {
    while (limit - p > 0) {
      int c = b[p];
      if (c == '"') {
        return p + 1;
      } else if (c >= ' ' && c != '\\') {
        p = limit - p >= 8 ? plainRunEnd(b, p, limit) : p + 1;
      } else if (c < 0 && limit - p >= 8 && areTwoCommonCharacters(Words.word(b, p))) {
        p += 6;
      } else {
        int length = unitLength(b, p, limit);
        if (length <= 0) {
          break;
        }
        p += length;
      }
    }
    return ~p;
  }

  /** As {@link #plainEnd} for text that may well be long: one word, then four at a time. */
  private static int plainRunEnd(byte[] b, int p, int limit) {
    long special = special(Words.word(b, p));
    if (special != 0) {
      return p + Words.first(special);
    }
    for (p += 8; limit - p >= 32; p += 32) {
      long first = unmaskedSpecial(Words.word(b, p));
      long second = unmaskedSpecial(Words.word(b, p + 8));
      long third = unmaskedSpecial(Words.word(b, p + 16));
      long fourth = unmaskedSpecial(Words.word(b, p + 24));
      if (((first | second | third | fourth) & Words.FLAGS) != 0) {
        return p + Words.first(first, second, third, fourth);
      }
    }
    return plainEnd(b, p, limit - 8);
  }

  /** Tells two characters of three bytes, whose leads call for no closer look: not E0 or ED. */
  private static boolean areTwoCommonCharacters(long word) {
    int leads = 0xDFFE;
    return (word & 0xC0C0F0C0C0F0L) == 0x8080E08080E0L
        && (leads >> (word & 0xF) & leads >> (word >> 24 & 0xF) & 1) != 0;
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
   * Finds the end of a string by its quotes and backslashes alone. Returns the index after the
   * closing quote, or {@code ~index} of where to go on with more input.
   */
  public static int pass(byte[] b, int from, int limit) {
    for (int p = from; ; p++) {
      p = nextQuote(b, p, limit);
      int backslashes = 0;
      while (p - backslashes > from && b[p - backslashes - 1] == '\\') {
        backslashes++;
      }
      if (p == limit) {
        return ~(limit - (backslashes & 1));
      }
      if ((backslashes & 1) == 0) {
        return p + 1;
      }
    }
  }

  private static int nextQuote(byte[] b, int p, int limit) {
    for (; limit - p >= 32; p += 32) {
      long first = unmaskedQuote(Words.word(b, p));
      long second = unmaskedQuote(Words.word(b, p + 8));
      long third = unmaskedQuote(Words.word(b, p + 16));
      long fourth = unmaskedQuote(Words.word(b, p + 24));
      if (((first | second | third | fourth) & Words.FLAGS) != 0) {
        return p + Words.first(first, second, third, fourth);
      }
    }
    while (limit - p > 0 && b[p] != '"') {
      p++;
    }
    return p;
  }

  private static long unmaskedQuote(long word) {
    return ((word ^ ('"' * Words.EACH)) - Words.EACH) & ~word;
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
        int end = to - from <= chars.length ? to : ~check(b, from, from + chars.length);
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
