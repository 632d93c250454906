package dev.fieldscan.internal.token;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** UTF-8, one character at a time. */
public final class Utf8 {
  /** The result of {@link #length} for a character that is valid so far but runs past the limit. */
  public static final int CUT = 0;

  public static final int INVALID = -1;

  private Utf8() {}

  /**
   * Returns the length of the non-ASCII character at {@code p}, {@link #CUT} or {@link #INVALID}.
   */
  public static int length(byte[] b, int p, int limit) {
    int lead = b[p] & 0xFF;
    if (lead < 0xC2 || lead > 0xF4) {
      return INVALID;
    }
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    // The second byte's range rules out overlong forms, surrogates and all past U+10FFFF.
    int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int i = 1; i < length; i++) {
      if (p + i >= limit) {
        return CUT;
      }
      int next = b[p + i] & 0xFF;
      if (next < lowest || next > highest) {
        return INVALID;
      }
      lowest = 0x80;
      highest = 0xBF;
    }
    return length;
  }

  /** Returns whether a range of any bytes holds a whole, valid non-ASCII character. */
  public static boolean hasMultiByteCharacter(byte[] b, int from, int to) {
    int p = from;
    while (p < to) {
      if (to - p >= 8 && (Words.word(b, p) & Words.FLAGS) == 0) {
        p += 8;
      } else if (length(b, p++, to) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the valid non-ASCII character at {@code p}. */
  public static int codePoint(byte[] b, int p) {
    int lead = b[p] & 0xFF;
    int second = b[p + 1] & 0x3F;
    if (lead < 0xE0) {
      return (lead & 0x1F) << 6 | second;
    }
    int third = b[p + 2] & 0x3F;
    if (lead < 0xF0) {
      return (lead & 0x0F) << 12 | second << 6 | third;
    }
    return (lead & 0x07) << 18 | second << 12 | third << 6 | (b[p + 3] & 0x3F);
  }

  /**
   * Writes a code point and returns the index after it. A surrogate gets the three bytes that its
   * number calls for, which are not valid UTF-8.
   */
  public static int write(int codePoint, byte[] out, int at) {
    if (codePoint < 0x80) {
      out[at] = (byte) codePoint;
      return at + 1;
    }
    int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    out[at++] = (byte) ((0xFF80 >> following) | (codePoint >> (6 * following)));
    while (following-- > 0) {
      out[at++] = (byte) (0x80 | ((codePoint >> (6 * following)) & 0x3F));
    }
    return at;
  }

  /** Encodes text without replacing anything: a lone surrogate is written as by {@link #write}. */
  public static byte[] encode(String text) {
    if (!hasLoneSurrogate(text)) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
    var out = new ByteArrayOutputStream(text.length());
    byte[] one = new byte[4];
    text.codePoints().forEach(codePoint -> out.write(one, 0, write(codePoint, one, 0)));
    return out.toByteArray();
  }

  private static boolean hasLoneSurrogate(String text) {
    int length = text.length();
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE && isLone(text, i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLone(String text, int i) {
    return Character.isHighSurrogate(text.charAt(i))
        ? i + 1 == text.length() || !Character.isLowSurrogate(text.charAt(i + 1))
        : i == 0 || !Character.isHighSurrogate(text.charAt(i - 1));
  }
}
