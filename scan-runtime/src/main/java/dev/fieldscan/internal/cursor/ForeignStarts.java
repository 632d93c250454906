package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.token.Numbers;
import java.util.List;
import java.util.function.IntUnaryOperator;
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
              "this looks like server-sent events; the JSON is what follows 'data:' on a line",
              List.of("data:", "event:")),
          new Kind(
              "this looks like the prefix )]}' that guards against script inclusion; remove it",
              List.of(")]}'")),
          compressed("zstd", "(\265/\375"),
          compressed("bzip2", "BZh#"),
          compressed("xz", "\3757zXZ"),
          new Kind("this looks like a zip archive; unpack it first", List.of("PK\3\4", "PK\5\6")));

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
    return null;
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
