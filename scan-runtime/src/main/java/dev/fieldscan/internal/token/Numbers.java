package dev.fieldscan.internal.token;

/**
 * The grammar of a number, in two forms: {@link #skip} passes a number that is wholly in the
 * window, and {@link #step} takes a byte at a time, for one that crosses the window's edge.
 */
public final class Numbers {
  /** The state before a number's first byte. */
  public static final int START = 0;

  /** The result of {@link #step} for a byte that cannot continue the number. */
  public static final int OVER = -1;

  /** The most digits of a long. */
  public static final int LONG_DIGITS = 19;

  private static final int MINUS = 1;
  private static final int POINT = 2;
  private static final int E = 3;
  private static final int EXPONENT_SIGN = 4;
  private static final int ZERO = 5;
  private static final int INTEGER = 6;
  private static final int FRACTION = 7;
  private static final int EXPONENT = 8;

  private Numbers() {}

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns the state after one more byte, or {@link #OVER}. */
  public static int step(int state, int c) {
    if (isDigit(c)) {
      return switch (state) {
        case START, MINUS -> c == '0' ? ZERO : INTEGER;
        case INTEGER -> INTEGER;
        case POINT, FRACTION -> FRACTION;
        case E, EXPONENT_SIGN, EXPONENT -> EXPONENT;
        default -> OVER;
      };
    }
    return switch (c) {
      case '-' -> state == START ? MINUS : state == E ? EXPONENT_SIGN : OVER;
      case '+' -> state == E ? EXPONENT_SIGN : OVER;
      case '.' -> state == ZERO || state == INTEGER ? POINT : OVER;
      case 'e', 'E' -> state == ZERO || state == INTEGER || state == FRACTION ? E : OVER;
      default -> OVER;
    };
  }

  /** Returns whether a number may end in this state. */
  public static boolean isWhole(int state) {
    return state >= ZERO;
  }

  /**
   * Returns the index after the number at {@code p}, which is not past {@code last}; -1 if there is
   * no valid number or it runs on past there.
   */
  public static int skip(byte[] b, int p, int last) {
    int c = b[p];
    if (c == '-') {
      c = b[++p];
    }
    if (!isDigit(c)) {
      return -1;
    }
    // Most integer parts are short, and a byte costs less to look at than a word.
    boolean zero = c == '0';
    c = b[++p];
    if (isDigit(c)) {
      if (zero) {
        return -1;
      }
      c = b[++p];
      if (isDigit(c)) {
        p = digitsEnd(b, p, last);
        if (p < 0) {
          return -1;
        }
        c = b[p];
      }
    }
    if (c == '.') {
      int end = digitsEnd(b, p + 1, last);
      if (end <= p + 1) {
        return -1;
      }
      p = end;
      c = b[p];
    }
    return (c | 0x20) == 'e' ? skipExponent(b, p + 1, last) : p;
  }

  private static int skipExponent(byte[] b, int p, int last) {
    if (b[p] == '-' || b[p] == '+') {
      p++;
    }
    int end = digitsEnd(b, p, last);
    return end <= p ? -1 : end;
  }

  /** Flags the first byte that is not a digit; later flags may be false. */
  public static long notDigits(long word) {
    return ((word + 0x46 * Words.EACH) | (word - '0' * Words.EACH)) & Words.FLAGS;
  }

  private static int digitsEnd(byte[] b, int p, int last) {
    if (p > last) {
      return -1;
    }
    long others = notDigits(Words.word(b, p));
    while (others == 0) {
      p += 8;
      if (last - p < 0) {
        return -1;
      }
      others = notDigits(Words.word(b, p));
    }
    return p + Words.first(others);
  }

  /** Returns the value of eight digits, joining them into pairs, then fours, then one. */
  public static long eightDigits(long word) {
    long pairs = ((word & (0x0F * Words.EACH)) * (1 + (10 << 8))) >>> 8;
    long fours = ((pairs & 0x00FF00FF00FF00FFL) * (1 + (100 << 16))) >>> 16;
    return ((fours & 0x0000FFFF0000FFFFL) * (1 + (10_000L << 32))) >>> 32;
  }

  /**
   * Returns the value of a range that is not empty, or a negative number unless it is all digits
   * and fits a long.
   */
  public static long digitsValue(byte[] b, int from, int to) {
    int count = to - from;
    if (count > LONG_DIGITS) {
      return -1;
    }
    // The first word takes the digits that do not fill one, and zeros are shifted in before them.
    int head = ((count - 1) & 7) + 1;
    long word = Words.wordBefore(b, from, b.length);
    long others = notDigits(word) << (64 - 8 * head);
    long value = eightDigits(word << (64 - 8 * head));
    for (int p = from + head; to - p > 0; p += 8) {
      word = Words.word(b, p);
      others |= notDigits(word);
      value = value * 100_000_000 + eightDigits(word);
    }
    // Nineteen digits stay below 2^64, so an overflow shows as a negative value.
    return others == 0 ? value : -1;
  }
}
