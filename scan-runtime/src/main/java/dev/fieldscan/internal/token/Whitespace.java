package dev.fieldscan.internal.token;

/** The four characters that JSON allows between tokens. */
public final class Whitespace {
  private Whitespace() {}

  public static boolean is(int c) {
    return c == ' ' || c == '\n' || c == '\r' || c == '\t';
  }

  /** Returns whether a byte can follow a number or a literal in strict JSON. */
  public static boolean endsValue(int c) {
    return c == ',' || c == '}' || c == ']' || is(c);
  }

  /** Returns the index of the first byte from {@code p} that is not whitespace, or the limit. */
  public static int skip(byte[] b, int p, int limit) {
    while (p < limit && is(b[p])) {
      p++;
      while (p <= limit - 8) {
        long others = Words.word(b, p) ^ (' ' * Words.EACH);
        if (others != 0) {
          p += Words.first(others);
          if (b[p] > ' ') {
            return p;
          }
          break;
        }
        p += 8;
      }
    }
    return p;
  }
}
