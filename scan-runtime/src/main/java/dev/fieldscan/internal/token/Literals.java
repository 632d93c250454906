package dev.fieldscan.internal.token;

/** The words {@code true}, {@code false} and {@code null}, each matched by one comparison. */
public final class Literals {
  private static final int TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  private static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
  private static final int ALSE = 'a' | 'l' << 8 | 's' << 16 | 'e' << 24;

  private Literals() {}

  /** Returns the index after the literal at {@code p}, or -1. It looks at a whole word. */
  public static int skip(byte[] b, int p) {
    long word = Words.word(b, p);
    if ((int) word == NULL || (int) word == TRUE) {
      return p + 4;
    }
    return (byte) word == 'f' && (int) (word >>> 8) == ALSE ? p + 5 : -1;
  }
}
