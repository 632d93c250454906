package dev.fieldscan.internal.path;

import java.util.HexFormat;
import java.util.List;

/**
 * Converts between the steps of a path and its text.
 *
 * <p>The text written here is canonical, so equal steps give equal text, and {@link #parse} reads
 * it back. It is also safe to log whatever the keys hold. The {@code append} methods take a builder
 * that holds the path so far and nothing else.
 */
public final class PathText {
  /** How many characters a message shows on each side of the fault. */
  private static final int CONTEXT = 60;

  private PathText() {}

  /**
   * Returns the steps of a path, in an unmodifiable list.
   *
   * @throws IllegalArgumentException if the text is not a path; the message says how to mend it
   */
  public static List<Step> parse(CharSequence text) {
    return new PathParser(text.toString()).parse();
  }

  /** Returns the error for some syntax of paths, at a char of the text. */
  static IllegalArgumentException refusal(String text, int pos, String problem) {
    int from = Math.max(0, pos - CONTEXT);
    int to = pos + Math.min(CONTEXT, text.length() - pos);
    StringBuilder message = new StringBuilder("bad path '").append(from > 0 ? "..." : "");
    appendPrintable(message, text.substring(from, to));
    message.append(to < text.length() ? "..." : "");
    message.append("' at character ").append(text.codePointCount(0, pos) + 1);
    return new IllegalArgumentException(message.append(": ").append(problem).toString());
  }

  /** Returns the canonical text of a path. */
  public static String format(List<Step> steps) {
    StringBuilder path = new StringBuilder();
    for (Step step : steps) {
      append(path, step);
    }
    return path.toString();
  }

  /** Appends one step of any kind. */
  public static void append(StringBuilder path, Step step) {
    switch (step.kind()) {
      case KEY -> appendKey(path, step.key());
      case INDEX -> appendIndex(path, step.index());
      case ANY_KEY -> path.append(path.isEmpty() ? "*" : ".*");
      case ANY_INDEX -> path.append("[*]");
      case OTHER_KEYS -> path.append("[...]");
      case KEY_OR_INDEX -> path.append("[#").append(step.index()).append(']');
      case ANY_CHILD -> path.append("[#*]");
      case ANY_DEPTH -> path.append(path.isEmpty() ? "**" : ".**");
    }
  }

  /** Appends a key: bare where it can be, else as a JSON string in brackets. */
  public static void appendKey(StringBuilder path, String key) {
    boolean looksLikeJsonPathRoot = path.isEmpty() && key.equals("$");
    if (looksLikeJsonPathRoot || !isBare(key)) {
      path.append("[\"");
      appendPrintable(path, key.replace("\\", "\\\\").replace("\"", "\\\""));
      path.append("\"]");
    } else {
      path.append(path.isEmpty() ? "" : ".").append(key);
    }
  }

  /** Appends an array index. */
  public static void appendIndex(StringBuilder path, long index) {
    path.append('[').append(index).append(']');
  }

  static boolean endsBareKey(int c) {
    return c == '.' || c == '[' || c == ']' || c == '*';
  }

  /** Appends text with a JSON escape for each character that could disturb a log or terminal. */
  static void appendPrintable(StringBuilder out, String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (isPrintable(c)) {
        out.appendCodePoint(c);
      } else {
        switch (c) {
          case '\n' -> out.append("\\n");
          case '\r' -> out.append("\\r");
          case '\t' -> out.append("\\t");
          default -> out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
        }
      }
    }
  }

  private static boolean isBare(String key) {
    for (int i = 0; i < key.length(); ) {
      int c = key.codePointAt(i);
      if (endsBareKey(c) || !isPrintable(c)) {
        return false;
      }
      i += Character.charCount(c);
    }
    return !key.isEmpty();
  }

  /** Spelled out, not taken from Unicode categories, so that every JDK writes the same text. */
  private static boolean isPrintable(int c) {
    if (c < 0xA0) {
      return !Character.isISOControl(c);
    }
    boolean directionMark = c == 0x061C || c == 0x200E || c == 0x200F;
    boolean lineBreakOrOverride = c >= 0x2028 && c <= 0x202E;
    boolean isolate = c >= 0x2066 && c <= 0x2069;
    boolean zeroWidthSpace = c == 0x200B || c == 0xFEFF;
    boolean loneSurrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return !(directionMark || lineBreakOrOverride || isolate || zeroWidthSpace || loneSurrogate);
  }
}
