package dev.fieldscan.internal.path;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads the text of one path, and tells those who wrote JSONPath or jq what to write instead. */
final class PathParser {
  private static final int END = -1;

  private static final String BRACKETS =
      "brackets hold an index [0], a quoted key [\"a.b\"], [*] or [...]";
  private static final String TWO_DOTS =
      "for any depth write a.**.b, or read JSONPath with FieldPath.jsonPath";
  private static final String NO_GLOB =
      "* stands for a whole key, not a part of one; write a.* for every member, a[*] for every"
          + " element, or [\"a*\"] for a key that holds a star";

  private final String text;
  private int pos;

  PathParser(String text) {
    this.text = text;
  }

  List<Step> parse() {
    if (text.equals("$") || text.startsWith("$.") || text.startsWith("$[")) {
      throw error(
          "a path has no $ root, as JSONPath does; write a.b for $.a.b, the empty path for the"
              + " value itself, or [\"$\"] for a key named $; FieldPath.jsonPath reads JSONPath");
    }
    List<Step> steps = new ArrayList<>();
    while (peek() != END) {
      Step step = nextStep();
      if (step.kind() == Step.Kind.OTHER_KEYS && peek() != END) {
        throw error("[...] must be the last step; use * to go on below every member");
      }
      if (step.kind() == Step.Kind.ANY_DEPTH && peek() == END) {
        throw error("** needs a step after it, as in **.id; **[#*] is every value at any depth");
      }
      steps.add(step);
    }
    return List.copyOf(steps);
  }

  private Step nextStep() {
    if (take('[')) {
      return bracketed();
    }
    if (peek() == ']') {
      throw error("this ] closes nothing; quote a key that holds a bracket, as in [\"a]\"]");
    }
    if (text.startsWith("..", pos)) {
      throw error(TWO_DOTS);
    }
    if (pos == 0 && peek() == '.') {
      throw error(
          "a path does not start with a dot; write a.b for .a.b, or the empty path for the value"
              + " itself");
    }
    if (pos > 0 && !take('.')) {
      throw error("expected . or [ after ]; write a[0].b or a[0][1]");
    }
    return dotted();
  }

  private Step dotted() {
    if (peek() == END) {
      throw error("expected a key after the dot; drop the dot, or write [\"\"] for the empty key");
    }
    if (peek() == '[') {
      throw error("no dot goes before a bracket; write a[0] for a.[0]");
    }
    if (take('*')) {
      Step step = take('*') ? Step.ANY_DEPTH : Step.ANY_KEY;
      if (peek() != END && peek() != '.' && peek() != '[') {
        throw error(NO_GLOB);
      }
      return step;
    }
    int start = pos;
    while (peek() != END && !PathText.endsBareKey(peek())) {
      pos++;
    }
    if (peek() == '*') {
      throw error(NO_GLOB);
    }
    return Step.ofKey(text.substring(start, pos));
  }

  private Step bracketed() {
    Step step;
    if (take('"')) {
      step = Step.ofKey(quotedKey());
    } else if (take('*')) {
      step = Step.ANY_INDEX;
    } else if (text.startsWith("...", pos)) {
      pos += 3;
      step = Step.OTHER_KEYS;
    } else if (take('#')) {
      if (!atDigit() && peek() != '*') {
        throw error("expected an index or * after #, which stands for an object or an array alike");
      }
      step = take('*') ? Step.ANY_CHILD : Step.ofKeyOrIndex(index());
    } else if (atDigit()) {
      step = Step.ofIndex(index());
    } else if (peek() == ']') {
      throw error("the brackets are empty; write [*] for every element");
    } else {
      throw unexpectedInBrackets();
    }
    if (!take(']')) {
      throw unexpectedInBrackets();
    }
    return step;
  }

  private IllegalArgumentException unexpectedInBrackets() {
    return error(
        switch (peek()) {
          case END -> "a [ is not closed; " + BRACKETS;
          case '-' ->
              "an index counts from the start and cannot be negative; read the elements with [*]"
                  + " and keep the last";
          case ':' -> "there are no slices; ask for each index, or for every element with [*]";
          case '?', '(' ->
              "there are no filters or expressions; read the elements with [*] and test them in"
                  + " Java";
          case ',' -> "brackets hold one index or key; ask for each with a path of its own";
          case '\'' -> "a key takes double quotes, as in [\"a.b\"]";
          case ' ' -> "no space goes inside brackets; " + BRACKETS;
          default -> BRACKETS;
        });
  }

  private int index() {
    int start = pos;
    long index = 0;
    while (atDigit()) {
      if (pos > start && index == 0) {
        throw error("an index has no leading zero; write [7] for [07]");
      }
      index = index * 10 + (peek() - '0');
      if (index > Integer.MAX_VALUE) {
        throw error("an index is at most " + Integer.MAX_VALUE);
      }
      pos++;
    }
    return (int) index;
  }

  private String quotedKey() {
    StringBuilder key = new StringBuilder();
    while (!take('"')) {
      if (peek() == END) {
        throw error("a quoted key is not closed; end it with \"]");
      }
      if (peek() < ' ') {
        throw error("a quoted key is a JSON string; write a control character as an escape");
      }
      key.append(take('\\') ? escape() : text.charAt(pos++));
    }
    return key.toString();
  }

  private char escape() {
    if (take('u')) {
      for (int i = 0; i < 4; i++, pos++) {
        if (!HexFormat.isHexDigit(peek())) {
          throw error("expected four hex digits after \\u");
        }
      }
      return (char) HexFormat.fromHexDigits(text, pos - 4, pos);
    }
    int which = "\"\\/bfnrt".indexOf(peek());
    if (which < 0) {
      throw error("this is not a JSON escape; write \\\\ for a backslash");
    }
    pos++;
    return "\"\\/\b\f\n\r\t".charAt(which);
  }

  private boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  private int peek() {
    return pos < text.length() ? text.charAt(pos) : END;
  }

  private boolean take(char expected) {
    if (peek() != expected) {
      return false;
    }
    pos++;
    return true;
  }

  private IllegalArgumentException error(String problem) {
    return PathText.refusal(text, pos, problem);
  }
}
