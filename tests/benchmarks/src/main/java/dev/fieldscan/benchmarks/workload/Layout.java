package dev.fieldscan.benchmarks.workload;

import java.util.ArrayList;
import java.util.List;

/**
 * Changes the white space of valid JSON and nothing else. A parser and writer would also respell
 * numbers and escapes, and so change the work to be measured.
 */
final class Layout {
  private Layout() {}

  static String compact(String json) {
    StringBuilder out = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i = next(json, i)) {
      if (json.charAt(i) > ' ') {
        out.append(json, i, next(json, i));
      }
    }
    return out.toString();
  }

  /** Puts each member and element on a line of its own, two spaces a level. */
  static String indented(String json) {
    String text = compact(json);
    StringBuilder out = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < text.length(); i = next(text, i)) {
      char c = text.charAt(i);
      if (closes(c) && !opens(text.charAt(i - 1))) {
        out.append('\n').append("  ".repeat(--depth));
      }
      out.append(text, i, next(text, i));
      if (opens(c) && !closes(text.charAt(i + 1))) {
        out.append('\n').append("  ".repeat(++depth));
      } else if (c == ',') {
        out.append('\n').append("  ".repeat(depth));
      } else if (c == ':') {
        out.append(' ');
      }
    }
    return out.toString();
  }

  /** Returns the elements of an array that has some, compact. */
  static List<String> elements(String array) {
    String text = compact(array);
    List<String> elements = new ArrayList<>();
    int start = 1;
    int depth = 0;
    for (int i = 0; i < text.length(); i = next(text, i)) {
      char c = text.charAt(i);
      if (depth == 1 && (c == ',' || closes(c))) {
        elements.add(text.substring(start, i));
        start = i + 1;
      }
      depth += opens(c) ? 1 : closes(c) ? -1 : 0;
    }
    return elements;
  }

  /** Returns the index after the character at {@code i}, or after the string that it opens. */
  static int next(String text, int i) {
    int end = i + 1;
    if (text.charAt(i) != '"') {
      return end;
    }
    while (text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return end + 1;
  }

  static boolean opens(char c) {
    return c == '{' || c == '[';
  }

  static boolean closes(char c) {
    return c == '}' || c == ']';
  }
}
