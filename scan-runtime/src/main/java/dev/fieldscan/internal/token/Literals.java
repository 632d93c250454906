package dev.fieldscan.internal.token;

/** The words {@code true}, {@code false} and {@code null}, each matched by one comparison. */
public final class Literals {
  private static final int TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  private static final int NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;
  private static final int FALS = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24;

  private Literals() {}

  /** Returns the index after the literal at {@code p}; -1 if there is none or the limit is near. */
  public static int skip(byte[] b, int p, int limit) {
    if (p >= limit - 5) {
      return p == limit - 5 && isFourLetters(Words.halfWord(b, p)) ? p + 4 : -1;
    }
    int letters = Words.halfWord(b, p);
    if (isFourLetters(letters)) {
      return p + 4;
    }
    return letters == FALS && b[p + 4] == 'e' ? p + 5 : -1;
  }

  private static boolean isFourLetters(int letters) {
    return letters == NULL || letters == TRUE;
  }
}
