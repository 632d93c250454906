package dev.fieldscan.internal.path;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads the part of JSONPath (RFC 9535) that one forward pass can follow, and names the rest. */
public final class JsonPathParser {
  private static final int END = -1;
  private static final String SELECTORS = "brackets hold a quoted name, an index or *";

  private final String text;
  private final List<Step> steps = new ArrayList<>();
  private int pos;

  private JsonPathParser(String text) {
    this.text = text;
  }

  /** Returns the steps, or throws IllegalArgumentException. */
  public static List<Step> parse(String text) {
    return new JsonPathParser(text).query();
  }

  private List<Step> query() {
    if (!take('$')) {
      throw error("a JSONPath starts with $");
    }
    while (peek() != END) {
      skipBlanks();
      segment();
    }
    return List.copyOf(steps);
  }

  private void segment() {
    if (take('[')) {
      steps.add(bracketed());
    } else if (!take('.')) {
      throw error(
          peek() == '('
              ? "there are no functions; work on the values in Java"
              : "expected . or [; quote a name with other characters, as in $['a-b']");
    } else if (take('.')) {
      steps.add(Step.ANY_DEPTH);
      steps.add(take('[') ? bracketed() : shorthand());
    } else {
      steps.add(shorthand());
    }
  }

  private Step shorthand() {
    if (take('*')) {
      return Step.ANY_CHILD;
    }
    int start = pos;
    while (startsName(peek()) || (pos > start && isDigit(peek()))) {
      pos += Character.charCount(peek());
    }
    if (pos == start) {
      throw error(
          "expected a name or * after the dot; quote a name that starts otherwise, as in $['1a']");
    }
    return Step.ofKey(text.substring(start, pos));
  }

  private static boolean startsName(int c) {
    return c == '_'
        || (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= 0x80 && !isSurrogate(c));
  }

  private Step bracketed() {
    skipBlanks();
    int start = pos;
    if (peek() == '?') {
      throw error("there are no filters; select with [*] and test the values in Java");
    }
    Step step = null;
    String number = "";
    if (peek() == '"' || peek() == '\'') {
      step = Step.ofKey(name());
    } else if (take('*')) {
      step = Step.ANY_CHILD;
    } else {
      take('-');
      while (isDigit(peek())) {
        pos++;
      }
      number = text.substring(start, pos);
    }
    skipBlanks();
    if (peek() == ':' && step == null) {
      throw error("there are no slices; select with [*], then skip and limit in Java");
    } else if (peek() == ',' && pos > start) {
      throw error("there are no unions of selectors; give each its own path in one scan");
    } else if (!take(']')) {
      throw error(peek() == END ? "a [ is not closed" : SELECTORS);
    }
    return step != null ? step : index(number, start);
  }

  private Step index(String number, int start) {
    String problem;
    if (!number.matches("0|-?[1-9][0-9]*")) {
      problem = SELECTORS + ", and an index has no leading zero";
    } else if (number.startsWith("-")) {
      problem = "there are no negative indexes; select with [*] and count from the end in Java";
    } else if (number.length() > 10 || Long.parseLong(number) > Integer.MAX_VALUE) {
      problem = "an index is at most " + Integer.MAX_VALUE;
    } else {
      return Step.ofIndex(Integer.parseInt(number));
    }
    throw PathText.refusal(text, start, problem);
  }

  private String name() {
    char quote = text.charAt(pos++);
    var name = new StringBuilder();
    while (!take(quote)) {
      int c = peek();
      if (c == END) {
        throw error("a quoted name is not closed");
      } else if (c < ' ' || isSurrogate(c)) {
        throw error("a name cannot hold a raw control character or half a surrogate pair");
      }
      pos += Character.charCount(c);
      name.appendCodePoint(c == '\\' ? escape(quote) : c);
    }
    return name.toString();
  }

  private int escape(char quote) {
    if (take('u')) {
      char first = hexDigits();
      if (!Character.isSurrogate(first)) {
        return first;
      }
      char second = take('\\') && take('u') ? hexDigits() : 0;
      if (!Character.isSurrogatePair(first, second)) {
        throw error("an escaped surrogate needs the other half of its pair");
      }
      return Character.toCodePoint(first, second);
    }
    int which = (quote + "\\/bfnrt").indexOf(peek());
    if (which < 0) {
      throw error("this is not an escape; write \\\\ for a backslash");
    }
    pos++;
    return (quote + "\\/\b\f\n\r\t").charAt(which);
  }

  private char hexDigits() {
    for (int i = 0; i < 4; i++, pos++) {
      if (!HexFormat.isHexDigit(peek())) {
        throw error("expected four hex digits after \\u");
      }
    }
    return (char) HexFormat.fromHexDigits(text, pos - 4, pos);
  }

  private void skipBlanks() {
    while (peek() == ' ' || peek() == '\t' || peek() == '\n' || peek() == '\r') {
      pos++;
    }
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }

  private int peek() {
    return pos < text.length() ? text.codePointAt(pos) : END;
  }

  private boolean take(char expected) {
    boolean isNext = peek() == expected;
    pos += isNext ? 1 : 0;
    return isNext;
  }

  private IllegalArgumentException error(String problem) {
    return PathText.refusal(text, pos, problem);
  }
}
