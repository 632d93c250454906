package dev.fieldscan.internal.skip;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Seeded JSON with every kind of token, and damage for it. */
final class RandomJson {
  private static final String[] UNITS = {
    "a",
    "word ",
    "plain text that runs on for some bytes ",
    "[",
    "]}",
    "{",
    ",",
    ":",
    "|",
    "_",
    "1",
    "\\\"",
    "\\\\",
    "\\\\\\\\\\\"",
    "\\n",
    "\\/",
    "\\u00e9",
    "\\uD83D",
    "é",
    "日本語",
    "\u0800",
    "\ud7ff",
    "\ue000",
    "😀",
    "\udbff\udfff",
    "\u007f"
  };
  private static final String[] SCALARS = {
    "true",
    "false",
    "null",
    "0",
    "-0",
    "7",
    "10",
    "-12",
    "0.5",
    "-0.001",
    "100.25",
    "1e5",
    "0E-0",
    "1.5e+300",
    "-65.613616999999977",
    "123456789012345678901234567890",
    "9".repeat(70)
  };
  private static final String[] BLANKS = {"", "", "", "", " ", "\n  ", "\r\n\t", " ".repeat(67)};
  private static final byte[] DAMAGE =
      "\"\\{}[],: \n\t\0\u001f0019.-+eEutfn/x\u0080\u009f\u00a0\u00bf\u00c0\u00c1\u00c2\u00dc\u00e0\u00ed\u00f0\u00f4\u00f5\u00ff"
          .getBytes(StandardCharsets.ISO_8859_1);

  private final Random random;

  RandomJson(long seed) {
    random = new Random(seed);
  }

  byte[] container() {
    var out = new StringBuilder();
    container(out, 4, random.nextBoolean() ? 4 : BLANKS.length);
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Returns a long array of numbers and such arrays, with a value of another kind now and then. */
  byte[] numbers() {
    var out = new StringBuilder();
    numbers(out, 30, 1 + random.nextInt(4), random.nextBoolean() ? 4 : BLANKS.length - 1);
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void numbers(StringBuilder out, int count, int depth, int blanks) {
    out.append('[');
    for (int i = 0; i < count; i++) {
      out.append(i > 0 ? "," : "").append(BLANKS[random.nextInt(blanks)]);
      if (random.nextInt(200) == 0) {
        container(out, 1, blanks);
      } else if (depth > 1 && random.nextBoolean()) {
        numbers(out, 1 + random.nextInt(3), depth - 1, blanks);
      } else {
        out.append(SCALARS[random.nextInt(SCALARS.length - 1)]);
      }
      out.append(BLANKS[random.nextInt(blanks)]);
    }
    out.append(']');
  }

  /** Returns the inside of a string, with its closing quote. */
  byte[] string(int units) {
    return (text(units) + '"').getBytes(StandardCharsets.UTF_8);
  }

  /** Replaces, inserts or removes one byte. */
  byte[] damage(byte[] b) {
    int at = random.nextInt(b.length);
    int kind = random.nextInt(4);
    var out = new ByteArrayOutputStream();
    out.write(b, 0, at);
    if (kind != 0) {
      out.write(DAMAGE[random.nextInt(DAMAGE.length)]);
    }
    int rest = kind == 1 ? at : at + 1;
    out.write(b, rest, b.length - rest);
    return out.toByteArray();
  }

  private void container(StringBuilder out, int depth, int blanks) {
    boolean object = random.nextBoolean();
    out.append(object ? '{' : '[').append(BLANKS[random.nextInt(blanks)]);
    for (int i = random.nextInt(6); i > 0; i--) {
      if (object) {
        out.append('"').append(text(2)).append('"').append(BLANKS[random.nextInt(blanks)]);
        out.append(':').append(BLANKS[random.nextInt(blanks)]);
      }
      int kind = random.nextInt(depth > 0 ? 4 : 3);
      if (kind == 0) {
        out.append('"').append(text(8)).append('"');
      } else if (kind == 3) {
        container(out, depth - 1, blanks);
      } else {
        out.append(SCALARS[random.nextInt(SCALARS.length)]);
      }
      out.append(BLANKS[random.nextInt(blanks)]).append(i > 1 ? "," : "");
      out.append(BLANKS[random.nextInt(blanks)]);
    }
    out.append(object ? '}' : ']');
  }

  private String text(int most) {
    var text = new StringBuilder();
    for (int i = random.nextInt(most + 1); i > 0; i--) {
      text.append(UNITS[random.nextInt(UNITS.length)]);
    }
    return text.toString();
  }
}
