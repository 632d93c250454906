package dev.fieldscan.internal.cursor;

import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.Token;
import org.jspecify.annotations.Nullable;

/**
 * Names the path or decoder that reads a value of an unexpected kind. Tolerance drops the value, so
 * it is offered only for one that holds nothing.
 */
final class KindAdvice {
  /** How far a value is looked at to tell that it is empty, or a number in quotes. */
  private static final int MOST_AHEAD = 32;

  /** A longer path is not repeated in the advice. */
  private static final int LONGEST_PATH = 80;

  private static final String IN_QUOTES =
      " in quotes; orEmbedded() or @OrEmbedded reads such embedded JSON";
  private static final String ONE_OR_MANY =
      "for one value in place of a list, read either with Decoders.oneOf(d.list(), d.map(List::of)), in a record through @DecodeWith";

  private static final String TOLERANCE = "tolerant() or @Tolerant takes it as absent";

  private KindAdvice() {}

  /** Returns advice on the value that is next, or null. */
  static @Nullable String of(Cursor c, String expected, Token found) {
    String quoted = found == Token.STRING ? onQuoted(c, expected) : null;
    if (quoted != null || !c.isScanning() || c.scan().inCallback || expected.equals("null")) {
      return quoted;
    }
    if (c.depth > 0 && isEmpty(c, found)) {
      // An empty array may be PHP's empty object, or one of a field whose other arrays are full.
      return found == Token.BEGIN_ARRAY
          ? onArray(c) + "; if [] stands for no value, " + TOLERANCE
          : TOLERANCE;
    }
    boolean wantsArray = expected.equals("an array");
    return switch (found) {
      case BEGIN_ARRAY -> onArray(c);
      case BEGIN_OBJECT ->
          wantsArray
              ? "a path enters an object by a key, or by * for all its members; " + ONE_OR_MANY
              : "a path enters an object by a key; Decoders.TREE or a record reads it whole";
      case NULL -> null;
      default -> {
        if (wantsArray) {
          yield ONE_OR_MANY;
        }
        if (expected.startsWith("an object") && c.depth > 0) {
          yield "if it has two shapes, a fallback path in Field.or or @At reads the other";
        }
        yield found == Token.NUMBER && expected.equals("a string")
            ? "Decoders.NUMBER_TEXT reads a number as text"
            : null;
      }
    };
  }

  private static String onArray(Cursor c) {
    StringBuilder path = ErrorLocator.path(c, c.depth, true);
    String here = path.length() <= LONGEST_PATH ? path.toString() : "";
    return "a path enters an array by "
        + (here + "[0] for one element, or by " + here + "[*] for all; ")
        + (c.depth == 0 ? "each(view, \"[*]\") streams them" : "list() or a List reads it whole");
  }

  private static @Nullable String onQuoted(Cursor c, String expected) {
    if (expected.startsWith("an object") || expected.equals("an array")) {
      return goesOnWith(c, expected.equals("an array") ? "[" : "{")
          ? "it may be JSON" + IN_QUOTES
          : null;
    }
    if (expected.equals("a boolean")) {
      return goesOnWith(c, "true\"") || goesOnWith(c, "false\"")
          ? "it is a boolean" + IN_QUOTES
          : null;
    }
    return !expected.equals("null") && isQuotedNumber(c) ? "it is a number" + IN_QUOTES : null;
  }

  /** Returns whether the value is {@code []}, {@code {}}, {@code ""} or {@code false}. */
  private static boolean isEmpty(Cursor c, Token found) {
    return switch (found) {
      case STRING -> goesOnWith(c, "\"");
      case BOOLEAN -> c.buf[c.pos] == 'f';
      case BEGIN_ARRAY -> closesWith(c, ']');
      case BEGIN_OBJECT -> closesWith(c, '}');
      default -> false;
    };
  }

  private static boolean closesWith(Cursor c, char bracket) {
    for (int i = 1; i <= MOST_AHEAD && c.offers(i + 1); i++) {
      if (!Whitespace.is(c.buf[c.pos + i])) {
        return c.buf[c.pos + i] == bracket;
      }
    }
    return false;
  }

  /** Returns whether the string at pos starts with some ASCII. */
  private static boolean goesOnWith(Cursor c, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!c.offers(i + 2) || c.buf[c.pos + 1 + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isQuotedNumber(Cursor c) {
    int state = Numbers.START;
    for (int i = 1; i <= MOST_AHEAD && state != Numbers.OVER && c.offers(i + 1); i++) {
      if (c.buf[c.pos + i] == '"') {
        return Numbers.isWhole(state);
      }
      state = Numbers.step(state, c.buf[c.pos + i]);
    }
    return false;
  }
}
