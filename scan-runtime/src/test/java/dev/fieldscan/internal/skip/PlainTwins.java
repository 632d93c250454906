package dev.fieldscan.internal.skip;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What each kernel has to do, a byte at a time and as plainly as it can be written. */
final class PlainTwins {
  private static final Pattern SCALAR =
      Pattern.compile("true|false|null|-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

  private PlainTwins() {}

  /** Returns every place where the checked kernel may stop, with its stack there, in order. */
  static List<Long> checkedStops(byte[] b, int p, int limit, int stack, int room) {
    List<Long> stops = new ArrayList<>();
    // v: a value; k: a key; ':'; ',': a comma or closer; capitals: the same, or a closer.
    char expected = 'v';
    while (true) {
      if (expected != ':') {
        stops.add(Stop.of(p, stack));
      }
      if (p == limit || (stack == 1 && expected == ',')) {
        return stops;
      }
      int c = b[p];
      boolean value = expected == 'v' || expected == 'V';
      boolean key = expected == 'k' || expected == 'K';
      if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
        p++;
      } else if (c == ((stack & 1) == 1 ? '}' : ']') && ",VK".indexOf(expected) >= 0) {
        p++;
        stack >>= 1;
        expected = ',';
      } else if (c == expected && (c == ',' || c == ':')) {
        p++;
        expected = c == ',' && (stack & 1) == 1 ? 'k' : 'v';
      } else if (c == '"' && (value || key) && checkString(b, p + 1, limit) >= 0) {
        p = checkString(b, p + 1, limit);
        expected = key ? ':' : ',';
      } else if (value
          && (c == '{' || c == '[')
          && 31 - Integer.numberOfLeadingZeros(stack) < room) {
        p++;
        stack = stack * 2 + (c == '{' ? 1 : 0);
        expected = c == '{' ? 'K' : 'V';
      } else {
        var scalar = SCALAR.matcher(latin1(b, p, Math.min(limit, p + 200)));
        if (!value || !scalar.lookingAt()) {
          return stops;
        }
        p += scalar.end();
        expected = ',';
      }
    }
  }

  static int checkString(byte[] b, int p, int limit) {
    while (p < limit && b[p] != '"') {
      int length = unit(b, p, limit);
      if (length == 0) {
        return ~p;
      }
      p += length;
    }
    return p < limit ? p + 1 : ~p;
  }

  private static int unit(byte[] b, int p, int limit) {
    if (b[p] == '\\') {
      String text = latin1(b, p + 1, Math.min(limit, p + 6));
      if (text.matches("u[0-9a-fA-F]{4}")) {
        return 6;
      }
      return !text.isEmpty() && "\"\\/bfnrt".indexOf(text.charAt(0)) >= 0 ? 2 : 0;
    }
    if (b[p] >= 0) {
      return b[p] >= ' ' ? 1 : 0;
    }
    int length = Integer.numberOfLeadingZeros(~(b[p] << 24));
    try {
      if (p + length > limit) {
        return 0;
      }
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(b, p, length));
      return length;
    } catch (CharacterCodingException e) {
      return 0;
    }
  }

  static int passString(byte[] b, int p, int limit) {
    for (; p < limit && b[p] != '"'; p++) {
      if (b[p] == '\\' && ++p == limit) {
        return ~(p - 1);
      }
    }
    return p < limit ? p + 1 : ~p;
  }

  static long skipTrusted(byte[] b, int p, int limit, int state, int room) {
    int depth = state / 2;
    boolean inString = state % 2 == 1;
    while (p < limit && depth > 0 && depth <= room && !(b[p] == '\\' && p + 1 == limit)) {
      switch (b[p++]) {
        case '\\' -> p++;
        case '"' -> inString = !inString;
        case '[', '{' -> depth += inString ? 0 : 1;
        case ']', '}' -> depth -= inString ? 0 : 1;
        default -> {}
      }
    }
    return Stop.of(p, depth * 2 + (inString ? 1 : 0));
  }

  static String latin1(byte[] b, int from, int to) {
    return new String(b, from, to - from, StandardCharsets.ISO_8859_1);
  }
}
