package dev.fieldscan.conformance.model;

/** RFC 8259 over UTF-8, by recursive descent and one byte at a time. */
public final class Grammar {
  /** What a sequence of bytes is. */
  public enum Verdict {
    VALID,
    /** Not a document, but the start of one. */
    INCOMPLETE,
    INVALID
  }

  private final byte[] bytes;
  private int at;

  private Grammar(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Judges bytes that have no byte-order mark. */
  public static Verdict judge(byte[] bytes) {
    Grammar grammar = new Grammar(bytes);
    boolean whole = grammar.element();
    if (grammar.at < bytes.length) {
      return Verdict.INVALID;
    }
    return whole ? Verdict.VALID : Verdict.INCOMPLETE;
  }

  /** Returns how many of the bytes some document starts with. */
  public static int soundPrefix(byte[] bytes) {
    Grammar grammar = new Grammar(bytes);
    grammar.element();
    return grammar.at;
  }

  /** Whether the start of the bytes could be a byte-order mark, UTF-16 or UTF-32. */
  public static boolean mayBeAnotherEncoding(byte[] bytes) {
    for (int i = 0; i < Math.min(4, bytes.length); i++) {
      if (bytes[i] == 0) {
        return true;
      }
    }
    return bytes.length > 0 && (bytes[0] & 0xFF) >= 0xEF;
  }

  private boolean element() {
    return space() && value() && space();
  }

  private boolean value() {
    if (take("{")) {
      return space() && (take("}") || members());
    } else if (take("[")) {
      return space() && (take("]") || elements());
    } else if (take("\"")) {
      return restOfString();
    } else if (take("t")) {
      return take("r") && take("u") && take("e");
    } else if (take("f")) {
      return take("a") && take("l") && take("s") && take("e");
    } else if (take("n")) {
      return take("u") && take("l") && take("l");
    }
    take("-");
    return (take("0") || digits()) && (!take(".") || digits()) && (!take("eE") || exponent());
  }

  private boolean members() {
    do {
      if (!(space() && take("\"") && restOfString() && space() && take(":") && element())) {
        return false;
      }
    } while (take(","));
    return take("}");
  }

  private boolean elements() {
    do {
      if (!element()) {
        return false;
      }
    } while (take(","));
    return take("]");
  }

  private boolean restOfString() {
    while (!take("\"")) {
      if (!(take("\\") ? escape() : character())) {
        return false;
      }
    }
    return true;
  }

  private boolean escape() {
    String hex = "0123456789abcdefABCDEF";
    return take("\"\\/bfnrt") || (take("u") && take(hex) && take(hex) && take(hex) && take(hex));
  }

  /** The table of well-formed sequences in RFC 3629, less the control characters. */
  private boolean character() {
    if (take(0xC2, 0xDF)) {
      return trail();
    } else if (take(0xE0, 0xE0)) {
      return take(0xA0, 0xBF) && trail();
    } else if (take(0xED, 0xED)) {
      return take(0x80, 0x9F) && trail();
    } else if (take(0xE1, 0xEF)) {
      return trail() && trail();
    } else if (take(0xF0, 0xF0)) {
      return take(0x90, 0xBF) && trail() && trail();
    } else if (take(0xF4, 0xF4)) {
      return take(0x80, 0x8F) && trail() && trail();
    } else if (take(0xF1, 0xF3)) {
      return trail() && trail() && trail();
    }
    return take(0x20, 0x7F);
  }

  private boolean trail() {
    return take(0x80, 0xBF);
  }

  private boolean exponent() {
    take("+-");
    return digits();
  }

  private boolean digits() {
    return takeAll("0123456789") > 0;
  }

  private boolean space() {
    takeAll(" \t\r\n");
    return true;
  }

  private int takeAll(String oneOf) {
    int count = 0;
    while (take(oneOf)) {
      count++;
    }
    return count;
  }

  private boolean take(String oneOf) {
    return advanceIf(at < bytes.length && oneOf.indexOf(bytes[at] & 0xFF) >= 0);
  }

  private boolean take(int low, int high) {
    return advanceIf(at < bytes.length && (bytes[at] & 0xFF) >= low && (bytes[at] & 0xFF) <= high);
  }

  private boolean advanceIf(boolean matches) {
    if (matches) {
      at++;
    }
    return matches;
  }
}
