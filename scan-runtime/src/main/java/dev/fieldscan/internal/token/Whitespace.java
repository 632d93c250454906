package dev.fieldscan.internal.token;

/** The four characters that JSON allows between tokens. */
public final class Whitespace {
  private static final long SPACES = ' ' * Words.EACH;

  private Whitespace() {}

  public static boolean is(int c) {
    return c == '\n' || c == ' ' || c == '\r' || c == '\t';
  }

  /** Returns whether a byte can follow a number or a literal in strict JSON. */
  public static boolean endsValue(int c) {
    return c == ',' || c == '}' || c == ']' || is(c);
  }

  /** Returns the index of the first byte from {@code p} that is not whitespace, or the limit. */
  public static int skip(byte[] b, int p, int limit) {
    while (limit - p > 0 && is(b[p])) {
      p = limit - p > Words.MARGIN ? skipRun(b, p, limit - Words.MARGIN) : p + 1;
    }
    return p;
  }

  /**
   * Passes one whitespace character and the spaces after it, such as a line's indentation, up to a
   * word past {@code last}. Returns -1 if {@code p} is past {@code last} or at anything else.
   */
  public static int skipRun(byte[] b, int p, int last) {
    if (p > last) {
      return -1;
    }
    long word = Words.word(b, p);
    if (!is((byte) word)) {
      return -1;
    }
    long others = (word ^ SPACES) & ~0xFFL;
    while (others == 0) {
      p += 8;
      if (last - p < 0) {
        return p;
      }
      others = Words.word(b, p) ^ SPACES;
    }
    return p + Words.first(others);
  }
}
