package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.token.Numbers;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows by their first bytes the things that are often given in place of JSON, or before it. */
final class ForeignStarts {
  /**
   * No pattern matches the start of valid JSON. In one, {@code #} is a digit, {@code _} a digit or
   * a space, {@code @} a letter, and any other char the byte of that number.
   */
  private record Kind(String advice, List<String> patterns) {}

  private static final List<String> TIMESTAMPS =
      List.of(
          "####-##-##",
          "####/##/##",
          "##/##/####",
          "##/@@@/####",
          "##:##:##",
          "@@@ _# ##:",
          "@@@ # ##:",
          "@@@ @@@ _# ##:");

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "this looks like the timestamp of a log line; remove the text before the JSON",
              TIMESTAMPS.stream().flatMap(bare -> Stream.of(bare, "[" + bare)).toList()),
          new Kind(
              "this looks like server-sent events; read them with a scanner's events, or the command's --events",
              List.of("data:", "event:")),
          new Kind(
              "this looks like the prefix )]}' that guards against script inclusion; remove it",
              List.of(")]}'")),
          compressed("zstd", "(\265/\375"),
          compressed("bzip2", "BZh#"),
          compressed("xz", "\3757zXZ"),
          new Kind("this looks like a zip archive; unpack it first", List.of("PK\3\4", "PK\5\6")));

  private static final int LONGEST_LABEL = 48;

  /** What an array of at most one number or literal may hold. */
  private static final Pattern SCALAR =
      Pattern.compile(" *(true|false|null|NaN|-?Infinity|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?)? *");

  private ForeignStarts() {}

  private static Kind compressed(String format, String magic) {
    return new Kind("this looks like " + format + " data; decompress it first", List.of(magic));
  }

  /**
   * Returns what a text is and what to do about it, or null. The function gives its unsigned bytes,
   * and -1 past its end. It may have to wait for input, so it is asked only while a pattern fits.
   */
  static @Nullable String adviceOn(IntUnaryOperator byteAt) {
    for (Kind kind : KINDS) {
      for (String pattern : kind.patterns()) {
        if (matches(pattern, byteAt)) {
          return kind.advice();
        }
      }
    }
    return isLabelledLine(byteAt)
        ? "this is not JSON, but looks like a log line that begins with a label in brackets; remove the text before the JSON"
        : null;
  }

  /**
   * Recognises {@code [INFO] started} and {@code [4711] started}: text follows the brackets on
   * their line, and it or the label cannot be JSON.
   */
  private static boolean isLabelledLine(IntUnaryOperator byteAt) {
    if (byteAt.applyAsInt(0) != '[') {
      return false;
    }
    var label = new StringBuilder();
    int at = 1;
    for (int b; (b = byteAt.applyAsInt(at++)) != ']'; label.append((char) b)) {
      if (at > LONGEST_LABEL || b < ' ' || "\"',[{*".indexOf(b) >= 0) {
        return false;
      }
    }
    int next = byteAt.applyAsInt(at);
    while (next == ' ' && at < 2 * LONGEST_LABEL) {
      next = byteAt.applyAsInt(++at);
    }
    if (next <= ' ' || label.indexOf("//") >= 0) {
      return false;
    }
    if (!SCALAR.matcher(label).matches()) {
      return ",]}".indexOf(next) < 0;
    }
    int word = at;
    return Character.isLetter(next)
        && next < 0x80
        && Stream.of("true", "false", "null", "NaN", "Infinity")
            .noneMatch(literal -> matches(literal, i -> byteAt.applyAsInt(word + i)));
  }

  private static boolean matches(String pattern, IntUnaryOperator byteAt) {
    for (int i = 0; i < pattern.length(); i++) {
      int b = byteAt.applyAsInt(i);
      boolean fits =
          switch (pattern.charAt(i)) {
            case '#' -> Numbers.isDigit(b);
            case '_' -> b == ' ' || Numbers.isDigit(b);
            case '@' -> (b | 0x20) >= 'a' && (b | 0x20) <= 'z';
            default -> b == pattern.charAt(i);
          };
      if (!fits) {
        return false;
      }
    }
    return true;
  }
}
