package dev.fieldscan.internal.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of JSON from its first bytes, of which the first character is ASCII. */
public final class Encodings {
  private static final int UNSEEN = -1;
  private static final int PAST_END = -2;

  private Encodings() {}

  /** Returns whether the first bytes leave no doubt that the text is UTF-8: the usual case. */
  public static boolean isPlainlyUtf8(byte[] b, int from, int to) {
    return to - from >= 2 && b[from] > 0 && b[from + 1] != 0;
  }

  /**
   * Returns the encoding, or null if more bytes are needed to tell. A byte-order mark comes first,
   * then the declared charset, then the places of the zero bytes.
   */
  static @Nullable Charset detect(
      byte[] b, int from, int to, boolean ended, @Nullable Charset declared) {
    int[] head = new int[4];
    for (int i = 0; i < head.length; i++) {
      head[i] = from + i < to ? b[from + i] & 0xFF : ended ? PAST_END : UNSEEN;
    }
    for (Signature signature : Signature.values()) {
      if (declared != null && !signature.isMark) {
        break;
      }
      int agreed = signature.agreement(head);
      if (agreed == signature.bytes.length) {
        if (agreed == 2 && !signature.isMark && (head[0] | head[1]) != '"') {
          // Outside a string, two bytes of text in a row mean UTF-8 with a stray zero.
          if (head[2] == UNSEEN || (isText(head[2]) && head[3] == UNSEEN)) {
            return null;
          } else if (isText(head[2]) && isText(head[3])) {
            break;
          }
        }
        return Charset.forName(signature.charset);
      }
      if (head[agreed] == UNSEEN) {
        return null;
      }
    }
    return declared != null ? declared : StandardCharsets.UTF_8;
  }

  /**
   * Returns whether a byte is visible ASCII or a line break. A space does not count: in UTF-16,
   * 0x20 is also the high byte of curly quotes and invisible characters.
   */
  private static boolean isText(int b) {
    return (b > ' ' && b < 0x7F) || b == '\n' || b == '\r';
  }

  /**
   * The first bytes that reveal each encoding, in the order in which they are tried. 0x100 stands
   * for any ASCII byte but zero.
   */
  @SuppressWarnings("ImmutableEnumChecker") // The arrays are never written.
  private enum Signature {
    UTF_8_MARK("UTF-8", true, 0xEF, 0xBB, 0xBF),
    UTF_32LE_MARK("UTF-32LE", true, 0xFF, 0xFE, 0, 0),
    UTF_16LE_MARK("UTF-16LE", true, 0xFF, 0xFE),
    UTF_16BE_MARK("UTF-16BE", true, 0xFE, 0xFF),
    UTF_32BE_MARK("UTF-32BE", true, 0, 0, 0xFE, 0xFF),
    UTF_32BE("UTF-32BE", false, 0, 0, 0, 0x100),
    UTF_16BE("UTF-16BE", false, 0, 0x100),
    UTF_32LE("UTF-32LE", false, 0x100, 0, 0, 0),
    UTF_16LE("UTF-16LE", false, 0x100, 0);

    private final String charset;
    private final boolean isMark;
    private final int[] bytes;

    Signature(String charset, boolean isMark, int... bytes) {
      this.charset = charset;
      this.isMark = isMark;
      this.bytes = bytes;
    }

    int agreement(int[] head) {
      int i = 0;
      while (i < bytes.length
          && (bytes[i] == 0x100 ? head[i] > 0 && head[i] < 0x80 : bytes[i] == head[i])) {
        i++;
      }
      return i;
    }
  }
}
