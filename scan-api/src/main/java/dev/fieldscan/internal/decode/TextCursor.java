package dev.fieldscan.internal.decode;

import org.jspecify.annotations.Nullable;

/** A position in ISO 8601 text, with the steps that dates, times and durations have in common. */
final class TextCursor {
  static final long NANOS_PER_SECOND = 1_000_000_000;

  private final String text;
  private final @Nullable String otherFormatAdvice;
  private int position;

  TextCursor(String text, @Nullable String otherFormatAdvice) {
    this.text = text;
    this.otherFormatAdvice = otherFormatAdvice;
  }

  boolean atEnd() {
    return position == text.length();
  }

  void expectEnd() {
    if (!atEnd()) {
      throw otherFormat();
    }
  }

  /** Consumes the next character if it is {@code wanted}, or the lower case of that letter. */
  boolean take(char wanted) {
    if (atEnd()) {
      return false;
    }
    char next = text.charAt(position);
    if (next != wanted && (next < 'a' || next > 'z' || next - 'a' + 'A' != wanted)) {
      return false;
    }
    position++;
    return true;
  }

  /** Consumes a word in either case if all of it is next. */
  boolean take(String word) {
    boolean isNext = text.regionMatches(true, position, word, 0, word.length());
    position += isNext ? word.length() : 0;
    return isNext;
  }

  void expect(char wanted) {
    if (!take(wanted)) {
      throw otherFormat();
    }
  }

  /** Consumes a sign, and returns 1 or -1 for it, or 0 if there is none. */
  int sign() {
    return take('+') ? 1 : take('-') ? -1 : 0;
  }

  boolean atDigit() {
    return isDigit(position);
  }

  /** Returns how many digits come next. */
  int countDigits() {
    int end = position;
    while (isDigit(end)) {
      end++;
    }
    return end - position;
  }

  int twoDigits() {
    return 10 * digit() + digit();
  }

  int digit() {
    if (!atDigit()) {
      throw otherFormat();
    }
    return text.charAt(position++) - '0';
  }

  /** Consumes a point or a comma, either of which may begin a fraction. */
  boolean takeDecimalSign() {
    return take('.') || take(',');
  }

  /** Consumes any number of digits, and returns the index of the first, for {@link #fractionOf}. */
  int skipDigits() {
    int first = position;
    position += countDigits();
    return first;
  }

  /** Returns {@code unit} times the fraction whose digits begin at {@code first}, rounded down. */
  long fractionOf(long unit, int first) {
    int end = first;
    while (isDigit(end)) {
      end++;
    }
    // Long multiplication from the last digit, of which only the carry is kept.
    long carry = 0;
    for (int i = end - 1; i >= first; i--) {
      carry = (carry + unit * (text.charAt(i) - '0')) / 10;
    }
    return carry;
  }

  TimeTextException otherFormat() {
    return refused("a string in another format", otherFormatAdvice);
  }

  TimeTextException outOfRange(String part) {
    return refused("one whose " + part + " is out of range", null);
  }

  TimeTextException refused(String found, @Nullable String advice) {
    return new TimeTextException(found, advice, text, position, null);
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }
}
