package dev.fieldscan.conformance.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** Makes documents with odd keys, escapes, repeated keys, any spacing and deep nesting. */
public final class Documents {
  /** Few enough to collide; alike in length, first word or hash. */
  static final List<String> KEYS =
      List.of(
          "a",
          "b",
          "c",
          "a",
          "b",
          "",
          "A",
          "a.b",
          "0",
          "*",
          "é",
          "😀",
          "q\"\\",
          "\n\0",
          "Aa",
          "BB",
          "abcdefg",
          "abcdefgh",
          "abcdefghi",
          "abcdefghj",
          "abcdefghijklmnop_1",
          "abcdefghijklmnop_2");

  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0",
          "7",
          "-12",
          "12.0",
          "1e2",
          "1200E-2",
          "3.4",
          "-0.0e+5",
          "2147483647",
          "2147483648",
          "-9223372036854775808",
          "9223372036854775808",
          "0.1234567890123456789",
          "1e39",
          "1e999",
          "4.9e-324");
  private static final List<String> PIECES =
      List.of(
          "x",
          "plain text ",
          "\"",
          "\\",
          "\\\\",
          "/",
          "]",
          "}",
          "[",
          "{",
          ",",
          ":",
          "\t",
          "\u007f",
          "é",
          "€",
          "😀",
          "null",
          "\uFFFF",
          "0123456789".repeat(7));
  private static final List<String> SPACES =
      List.of("", "", "", "", " ", "\n", "\r\n", "\r", "\t", "\n         ");
  private static final String DAMAGE =
      "\"\"\\\\{}[],,:: \n019.eE+-tfnu/*\0\u001f\u0080\u00bf\u00c0\u00c3\u00e0\u00ed\u00a0\u00f0\u00f4\u0090\u00ff";

  private static final List<String> TIMES =
      List.of(
          "2026-01-05T10:00:00Z",
          "1969-12-31T23:59:59.25+01:00",
          "2026-02-30T10:00:00Z",
          "2024-02-29",
          "2026-02-29",
          "PT1.5S",
          "P2DT3H");

  private final Random random;
  private final boolean typedStrings;

  /** Makes documents that depend on the generator alone. */
  public Documents(Random random) {
    this(random, false);
  }

  private Documents(Random random, boolean typedStrings) {
    this.random = random;
    this.typedStrings = typedStrings;
  }

  /** Returns a maker of documents in which many strings hold a time, or JSON. */
  public Documents withTypedStrings() {
    return new Documents(random, true);
  }

  /** Returns a valid document. */
  public String next() {
    return space() + value(0, random.nextLong()) + space();
  }

  /** Returns a valid document like the given one, with a few values lost, repeated or changed. */
  public String like(Value template) {
    if (random.nextInt(60) == 0) {
      return random.nextBoolean() ? "null" : value(3, random.nextLong());
    } else if (!template.token().isStructStart()) {
      return template.source();
    }
    List<String> children = new ArrayList<>();
    for (Value child : template.children()) {
      int copies = random.nextInt(25) > 0 ? 1 : 2 * random.nextInt(2);
      for (int i = 0; i < copies; i++) {
        String key = template.isObject() ? quote((String) child.step()) + space() + ":" : "";
        children.add(space() + key + space() + like(child) + space());
      }
    }
    if (template.isArray()) {
      return "[" + String.join(",", children) + "]";
    }
    Collections.shuffle(children, random);
    return "{" + String.join(",", children) + "}";
  }

  /** Returns the document after a few edits, most of which break it. */
  public byte[] damage(byte[] document) {
    StringBuilder bytes = new StringBuilder(new String(document, ISO_8859_1));
    for (int edits = 1 + random.nextInt(5) / 3; edits > 0 && !bytes.isEmpty(); edits--) {
      int at = random.nextInt(bytes.length());
      char other = DAMAGE.charAt(random.nextInt(DAMAGE.length()));
      switch (random.nextInt(7)) {
        case 0 -> bytes.setLength(at);
        case 1, 2 -> bytes.deleteCharAt(at);
        case 3, 4 -> bytes.insert(at, other);
        default -> bytes.setCharAt(at, other);
      }
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  /** Values of one layout are much alike, as the elements of a real array are. */
  private String value(int depth, long layout) {
    Random like = new Random(random.nextInt(12) == 0 ? random.nextLong() : layout);
    like.nextInt();
    int kind = depth >= 4 ? like.nextInt(5) : depth == 0 ? 3 + like.nextInt(20) : like.nextInt(11);
    if (random.nextInt(25) == 0) {
      return random.nextInt(5) == 0 ? nest(depth, layout) : "null";
    }
    return switch (kind) {
      case 0 -> String.valueOf(random.nextBoolean());
      case 1 -> String.valueOf(random.nextInt() >> random.nextInt(32));
      case 2 -> pick(NUMBERS);
      case 3, 4 -> typedStrings && like.nextInt(4) > 0 ? typedString(depth, like) : string();
      default -> kind % 3 == 0 ? array(depth, like) : object(depth, like);
    };
  }

  private String nest(int depth, long layout) {
    int levels = random.nextInt(70);
    return "[{\"a\":".repeat(levels) + value(depth + 1, layout) + "}]".repeat(levels);
  }

  private String array(int depth, Random like) {
    long layout = like.nextLong();
    StringJoiner elements = new StringJoiner(",", "[" + space(), "]");
    for (int n = random.nextInt(5); n > 0; n--) {
      elements.add(space() + value(depth + 1, layout) + space());
    }
    return elements.toString();
  }

  private String object(int depth, Random like) {
    long shared = like.nextLong();
    boolean isMap = like.nextInt(3) == 0;
    StringJoiner members = new StringJoiner(",", "{" + space(), "}");
    String key = "a";
    for (int n = like.nextInt(6); n > 0; n--) {
      key =
          like.nextInt(8) == 0 ? key : KEYS.get(like.nextInt(like.nextBoolean() ? 3 : KEYS.size()));
      long layout = isMap ? shared : shared + key.hashCode() * 0x9E3779B97F4A7C15L;
      if (random.nextInt(12) > 0) {
        members.add(
            space() + quote(key) + space() + ":" + space() + value(depth + 1, layout) + space());
      }
    }
    return members.toString();
  }

  private String typedString(int depth, Random like) {
    return quote(like.nextBoolean() ? pick(TIMES) : value(depth + 1, like.nextLong()));
  }

  private String string() {
    StringBuilder text = new StringBuilder();
    for (int n = random.nextInt(5); n > 0; n--) {
      text.append(pick(PIECES));
    }
    return random.nextInt(30) == 0 ? "\"\\ud800\"" : quote(text.toString());
  }

  private String quote(String text) {
    boolean escapeMore = random.nextInt(5) == 0;
    StringBuilder out = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      int shortForm = "\"\\/\n\t".indexOf(c);
      if ((escapeMore && random.nextInt(3) == 0) || c == 0 || c == '\r') {
        for (char unit : Character.toChars(c)) {
          String hex = Integer.toHexString(0x10000 | unit).substring(1);
          out.append("\\u").append(random.nextBoolean() ? hex : hex.toUpperCase(Locale.ROOT));
        }
      } else if (shortForm >= 0) {
        out.append('\\').append("\"\\/nt".charAt(shortForm));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }

  private String space() {
    return pick(SPACES);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
