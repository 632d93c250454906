package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.input.Window;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Utf8;
import dev.fieldscan.reader.JsonOptions.Extension;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Words a syntax error, and names the likely cause where the text shows one. */
public final class SyntaxErrors {
  /** The advice on a line that may not be one of JSON Lines. */
  public static final String OTHER_LAYOUT =
      "if the input is not JSON Lines, read its values with sequence, or its array with each";

  private static final String LEGACY =
      "if the input is in another encoding, such as windows-1252, name it with"
          + " JsonOptions.withCharset";
  private static final String DAMAGED =
      "the text before it is UTF-8, so the input is damaged here, perhaps cut inside a character";
  private static final String HEX_ESCAPE =
      "\\x escapes are not JSON; nginx writes them unless its log_format has escape=json";
  private static final String QUOTES = "JSON strings and keys need plain double quotes";
  private static final String LITERALS = "JSON spells its literals true, false and null";

  /** Up to this far into a root value, every kind of input still has the value's first byte. */
  private static final int NEAR_START = Window.CONTEXT - 8;

  private SyntaxErrors() {}

  static JsonSyntaxException starved(Cursor in) {
    return new JsonSyntaxException(
        "the input fed so far ends here",
        "feed more, or call endOfInput",
        in.locate(in.limit),
        true);
  }

  /** The byte {@code ahead} of the lexer's position, or the end of the input, is out of place. */
  public static JsonSyntaxException unexpected(Cursor in, int ahead, String expected) {
    return unexpected(in, ahead, expected, in.state);
  }

  /** A number or literal ends {@code ahead} of the position, and what is there cannot follow it. */
  static JsonSyntaxException afterValue(Cursor in, int ahead) {

    return unexpected(in, ahead, in.expectedAfterValue(), in.after);
  }

  private static JsonSyntaxException unexpected(Cursor in, int ahead, String expected, int state) {
    if (in.pos + ahead == in.limit) {
      String advice =
          in.extent == Extent.INPUT && state == Cursor.START
              ? "the input is empty"
              : in.extent.adviceIfCut;
      return new JsonSyntaxException(
          "expected " + expected + ", found " + endOf(in), advice, in.locate(in.limit), true);
    }
    int c = in.buf[in.pos + ahead];
    String found;
    String advice;
    if (c >= 0) {
      found = c > ' ' && c < 0x7F ? quoted(c) : name(c);
      advice = adviceOnAscii(in, ahead, c, state);
    } else if (isCharacter(in, ahead)) {
      int codePoint = Utf8.codePoint(in.buf, in.pos + ahead);
      found = name(codePoint);
      advice = adviceOnCharacter(codePoint);
    } else if (c == (byte) 0xF0 && in.pos + ahead + 1 == in.limit) {
      found = "a character that is cut off";
      advice = null;
    } else {
      found = badBytes(in, ahead);
      advice = adviceOnBytes(in, ahead);
    }
    String foreign = adviceOnStart(in, ahead);
    if (foreign != null) {
      advice = foreign;
    } else if (advice == null && in.extent == Extent.LINE && state == Cursor.AFTER_ROOT) {
      advice = OTHER_LAYOUT;
    }
    return new JsonSyntaxException(
        "expected " + expected + ", found " + found, advice, in.locate(in.pos + ahead), false);
  }

  /**
   * Returns an error if the root value, which a read has refused at its start, only begins like
   * JSON, as {@code [2026-01-05 10:00]} does. Else returns null.
   */
  public static @Nullable JsonSyntaxException foreignStart(Cursor in) {
    String advice = adviceOnStart(in, 0);
    if (advice == null) {
      return null;
    }
    return new JsonSyntaxException(
        "expected a value, found text that is not JSON",
        advice,
        in.locator().locate(in, 0, in.valueStartAt(0)),
        false);
  }

  private static @Nullable String adviceOnStart(Cursor in, int ahead) {
    long start = in.valueStartAt(0);
    long behind = in.base + in.pos - start;
    if (in.state == Cursor.START || start < in.base || behind + ahead > NEAR_START) {
      return null;
    }
    return ForeignStarts.adviceOn(i -> byteAt(in, i - (int) behind));
  }

  /** Returns the unsigned byte {@code ahead} of the position, or -1 if it is not to be had. */
  private static int byteAt(Cursor in, int ahead) {
    return in.offers(ahead + 1) ? in.buf[in.pos + ahead] & 0xFF : -1;
  }

  private static boolean isHexEscape(Cursor in, int ahead) {
    return spells(in, ahead, "\\x")
        && HexFormat.isHexDigit(byteAt(in, ahead + 2))
        && HexFormat.isHexDigit(byteAt(in, ahead + 3));
  }

  /** The character or escape at an index is invalid, or the input ends inside or before it. */
  static JsonSyntaxException inString(Cursor in, int index) {
    if (index == in.limit || Strings.unitLength(in.buf, index, in.limit) == Utf8.CUT) {
      return unexpected(in, in.limit - in.pos, "the rest of a string");
    }
    int c = in.buf[index];
    int ahead = index - in.pos;
    String reason;
    String advice;
    if (c == '\\') {
      boolean unicode = in.buf[index + 1] == 'u';
      reason = unicode ? "expected four hex digits after \\u" : "found an invalid escape";
      advice = isHexEscape(in, ahead) ? HEX_ESCAPE : "a backslash itself is written \\\\";
    } else if (c >= 0) {
      reason = "found " + name(c) + " in a string";
      advice =
          (c == '\n' || c == '\r' ? "a closing quote is missing, or it" : "it")
              + " has to be escaped; "
              + allow(in, "CONTROL_CHARACTERS");
    } else {
      reason = "found " + badBytes(in, ahead);
      advice = adviceOnBytes(in, ahead);
    }
    return new JsonSyntaxException(reason, advice, in.locate(in.pos + ahead), false);
  }

  static String endOf(Cursor in) {
    return "the end of the " + in.extent.noun;
  }

  private static boolean isCharacter(Cursor in, int ahead) {
    int length;
    while ((length = Utf8.length(in.buf, in.pos + ahead, in.limit)) == Utf8.CUT) {
      if (!in.offers(in.limit - in.pos + 1)) {
        return false;
      }
    }
    return length > 0;
  }

  private static String badBytes(Cursor in, int ahead) {
    if (isSurrogate(in, ahead)) {
      return "a lone surrogate, which is not valid UTF-8";
    }
    return "bytes that are not valid " + in.charset().name();
  }

  private static String adviceOnBytes(Cursor in, int ahead) {
    if (!in.charset().equals(StandardCharsets.UTF_8)) {
      return "if the input is in another encoding, name that with JsonOptions.withCharset";
    }
    boolean damaged = in.followsMultiByteText(in.pos + ahead);
    if (isSurrogate(in, ahead)) {
      return "write it as a \\u escape" + (damaged ? "" : ", or, " + LEGACY);
    }
    return damaged ? DAMAGED : LEGACY;
  }

  private static boolean isSurrogate(Cursor in, int ahead) {
    return in.buf[in.pos + ahead] == (byte) 0xED
        && in.offers(ahead + 3)
        && (in.buf[in.pos + ahead + 1] & 0xE0) == 0xA0
        && (in.buf[in.pos + ahead + 2] & 0xC0) == 0x80;
  }

  private static String quoted(int c) {
    return c == '\'' ? "a single quote" : "'" + (char) c + "'";
  }

  private static String name(int codePoint) {
    String code = String.format(Locale.ROOT, "U+%04X", codePoint);
    return switch (codePoint) {
      case ' ' -> "a space";
      case '\t' -> "a tab";
      case '\n', '\r' -> "a line break";
      case 0xA0, 0x2007, 0x202F -> "a no-break space (" + code + ")";
      case 0xFEFF -> "a byte-order mark (" + code + ")";
      case 0x2018, 0x2019, 0x201C, 0x201D, 0x201E -> "a curly quote (" + code + ")";
      default -> Character.isISOControl(codePoint) ? "the control character " + code : code;
    };
  }

  private static @Nullable String adviceOnCharacter(int codePoint) {
    if (Character.isSpaceChar(codePoint)) {
      return "replace it with a plain space";
    }
    return switch (Character.getType(codePoint)) {
      case Character.FORMAT -> "it is invisible; remove it";
      case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION -> QUOTES;
      default -> null;
    };
  }

  private static @Nullable String adviceOnAscii(Cursor in, int ahead, int c, int state) {
    boolean afterValue = state >= Cursor.AFTER_MEMBER && state <= Cursor.AFTER_ROOT;
    boolean firstValue = state == Cursor.VALUE && !in.isNested();
    if (c == '/' && !in.options.allows(Extension.COMMENTS)) {
      return "comments are not JSON; " + allow(in, "COMMENTS");
    } else if ((c == '}' && state == Cursor.OBJECT_COMMA)
        || (c == ']' && state == Cursor.ARRAY_COMMA)) {
      return "a trailing comma is not JSON; " + allow(in, "TRAILING_COMMAS");
    } else if (c == Lexer.RECORD_SEPARATOR) {
      return in.isNested()
          ? "this is the record separator of RFC 7464, so the record before it is cut off"
          : "this is the record separator of RFC 7464; a scanner's sequence, lines and feeder read such input";
    } else if (isHexEscape(in, ahead)) {
      return HEX_ESCAPE;
    } else if (c == '\'') {
      return "single quotes are not JSON; " + QUOTES;
    } else if (c == '`' || (c == '~' && firstValue)) {
      return "this looks like a Markdown code fence; remove the fence around the JSON";
    } else if (c == '<' && firstValue) {
      return "this looks like HTML or XML, perhaps an error page; check where the input came from";
    } else if (c == 0x1F && firstValue) {
      return "this looks like gzip data; read it through a java.util.zip.GZIPInputStream";
    } else if (afterValue && Numbers.isDigit(c) && in.buf[in.pos + ahead - 1] == '0') {
      return "a number cannot have a leading zero";
    } else if (state == Cursor.AFTER_ROOT && "{[\"-0123456789tfn".indexOf(c) >= 0) {
      boolean runsOn =
          "{[\"".indexOf(c) < 0 && Character.isLetterOrDigit(in.buf[in.pos + ahead - 1]);
      return runsOn
          ? "two numbers or literals need white space between them"
          : in.extent.adviceOnSecondValue;
    } else if (state == Cursor.START && c == ',') {
      return "values outside an array take no comma between them";
    } else if (state == Cursor.OBJECT_OPENED || state == Cursor.OBJECT_COMMA) {
      return Character.isJavaIdentifierPart(c) && c > ' ' ? "a key needs double quotes" : null;
    } else if (state != Cursor.VALUE) {
      return null;
    } else if (!in.options.allows(Extension.NON_FINITE_NUMBERS)
        && (spells(in, ahead, "NaN") || spells(in, ahead, "Inf"))) {
      return "NaN and Infinity are not JSON; " + allow(in, "NON_FINITE_NUMBERS");
    }
    boolean beginsValue = in.valueStart == in.base + in.pos + ahead;
    return beginsValue && "TFN".indexOf(c) >= 0 ? LITERALS : null;
  }

  private static boolean spells(Cursor in, int ahead, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (byteAt(in, ahead + i) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static String allow(Cursor in, String extension) {
    return in.tap != null
        ? "a rewriter reads strict JSON alone, whatever the options"
        : "allow that with JsonOptions.withExtensions(" + extension + ") or LENIENT";
  }
}
