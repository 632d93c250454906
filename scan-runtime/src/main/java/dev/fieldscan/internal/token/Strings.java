package dev.fieldscan.internal.token;

import java.util.HexFormat;

/**
 * Checks and decodes the text between a JSON string's quotes. A <em>unit</em> is one character or
 * one escape, such as {@code \n}. Every function starts at the beginning of a unit, so a string
 * that crosses the window's edge can be read in pieces.
 */
public final class Strings {
  /** The chars that {@link #decode} may overwrite after those that it gives. */
  public static final int SLACK = 8;

  /** From here on, a string is worth a call to the loops of {@link LongStrings}. */
  public static final int LONGEST_PLAIN_START = 192;

  private static final long EACH_CHAR = 0x0001000100010001L;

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
    long special = special(Words.word(b, p));
    while (special == 0) {
      p += 8;
      if (last - p < 0) {
        return p;
      }
      special = special(Words.word(b, p));
    }
    int half = (int) special;
    if (half == 0) {
      half = (int) (special >>> 32);
      p += 4;
    }
    if ((half & 0x80) != 0) {
      return p;
    }
    if ((half & 0x8000) != 0) {
      return p + 1;
    }
    return (half & 0x800000) != 0 ? p + 2 : p + 3;
  }

  /** As {@link #plainEnd}, for three words at most. The first starts by {@code last + 1}. */
  public static int shortEnd(byte[] b, int p, int last) {
    long special = special(Words.word(b, p));
    if (special == 0 && p + 8 <= last) {
      p += 8;
      special = special(Words.word(b, p));
      if (special == 0 && p + 8 <= last) {
        p += 8;
        special = special(Words.word(b, p));
      }
    }
    return p + Words.first(special);
  }

  /** As {@link #plainEnd}, two words a step and for some steps only; stays before the limit. */
  public static int plainStart(byte[] b, int p, int limit) {
    int last = p + Math.min(limit - p - 17, LONGEST_PLAIN_START);
    while (last - p >= 0) {
      long first = unmaskedSpecial(Words.word(b, p));
      long second = unmaskedSpecial(Words.word(b, p, 8));
      if (((first | second) & Words.FLAGS) != 0) {
        return p + Words.first(first & Words.FLAGS, second & Words.FLAGS);
      }
      p += 16;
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

  /** Returns whether a byte is one that strict JSON allows in a string only as an escape. */
  public static boolean isControl(byte b) {
    return b >= 0 && b < ' ';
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
   * Decodes a range of whole, checked units into {@code out} from index {@code count}, and returns
   * the index after the last char. The array needs room for one char for each byte, plus {@link
   * #SLACK}.
   */
  public static int decode(byte[] b, int p, int end, char[] out, int count) {
    while (end - p > 0) {
      long word = Words.wordBefore(b, p, end);
      if ((word & 0xF00000F0L) == 0xE00000E0L) {
        // Two characters of three bytes, as most of a text in Chinese or Japanese is.
        long both = (word & 0x0F00000F) << 12 | (word & 0x3F00003F00L) >>> 2;
        both |= (word & 0x3F00003F0000L) >>> 16;
        out[count + 1] = (char) (both >>> 24);
        out[count] = (char) both;
        count += 2;
        p += 6;
      } else if ((byte) word == '\\') {
        out[count++] = escape(b, p);
        p += b[p + 1] == 'u' ? 6 : 2;
      } else if ((byte) word >= 0) {
        // All eight are widened, and those after the plain ones are then overwritten.
        int plain = Words.first(special(word) & ~0xFFL);
        for (int i = 0; i < 8; i++) {
          out[count + i] = (char) ((word >>> (8 * i)) & 0xFF);
        }
        count += plain;
        p += plain;
      } else if ((byte) word < (byte) 0xE0) {
        // Likewise four are decoded as characters of two bytes, as Cyrillic and Greek ones are.
        int twos =
            Long.numberOfTrailingZeros((word & (0xE0 * EACH_CHAR)) ^ (0xC0 * EACH_CHAR)) >>> 4;
        long chars = (word & (0x1F * EACH_CHAR)) << 6 | (word >>> 8 & (0x3F * EACH_CHAR));
        for (int i = 0; i < 4; i++) {
          out[count + i] = (char) (chars >>> (16 * i));
        }
        count += twos;
        p += 2 * twos;
      } else if ((byte) word < (byte) 0xF0) {
        out[count++] = (char) Utf8.codePoint(b, p);
        p += 3;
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
    int room = chars.length - SLACK;
    try {
      if (to - from <= room) {
        return new String(chars, 0, decode(b, from, to, chars, 0));
      }
      var text = new StringBuilder(to - from);
      while (from < to) {
        int end = to - from <= room ? to : ~LongStrings.checkAllowingControls(b, from, from + room);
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

  /** Returns a hex digit's value. Letters have bit 6 set, and their low four bits count from 1. */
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

  /** Decodes the checked string whose opening quote is at an index. */
  public static String quoted(byte[] b, int quote, int limit) {
    int end = plainEndBefore(b, quote + 1, limit);
    return b[end] == '"'
        ? ascii(b, quote + 1, end)
        : text(b, quote + 1, LongStrings.pass(b, end, limit) - 1);
  }
}
