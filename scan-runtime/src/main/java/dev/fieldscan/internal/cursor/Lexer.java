package dev.fieldscan.internal.cursor;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.Location;
import dev.fieldscan.internal.input.Source;
import dev.fieldscan.internal.input.Window;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.skip.TextSpans;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Utf8;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Extension;
import org.jspecify.annotations.Nullable;

/**
 * Finds tokens in the window, refilling it as needed. This is the slow path behind every fast one:
 * it takes a token across any window edge, knows the extensions, and says exactly what is wrong.
 */
public abstract class Lexer {

  /** Even under the smallest limit, the window has to hold an escape or a literal. */
  private static final int LONGEST_UNIT = 16;

  /** What RFC 7464 puts before each record. */
  static final int RECORD_SEPARATOR = 0x1E;

  static final byte NO_COMMENT = 0;
  private static final byte LINE_COMMENT = 1;
  private static final byte BLOCK_COMMENT = 2;

  public final JsonOptions options;
  public byte[] buf;
  public int pos;
  public int limit;
  public long base;

  /** Null when all of the input is in {@link #buf}. */
  public @Nullable Window window;

  /** The most bytes that one key or value may take; no limit if the input is in memory. */
  public int mostHeld = Integer.MAX_VALUE;

  /**
   * Whether the fast paths may be used, which pass text without holding it or looking at limits.
   * False for chunks, and under limits so low that a short token may break them.
   */
  public boolean takesShortcuts;

  /** Whether skipped text is passed by brackets and quotes alone, which a comment may hold. */
  public boolean skipsUnchecked;

  /** Owned by Splicer. What it copies must be strict JSON, so no error advises an extension. */
  public @Nullable Tap tap;

  /** How many marks are open; the bytes from {@link #heldFrom} on stay while there is one. */
  int holds;

  long heldFrom;

  /** The kind of comment that the lexer is inside, when it starved there. */
  byte comment;

  /** The offset of the latest record separator that was passed, or -1. */
  long separatorAt = -1;

  Lexer(JsonOptions options, byte[] buf, int pos, int limit, long base) {
    this.options = options;
    this.buf = buf;
    this.pos = pos;
    this.limit = limit;
    this.base = base;
    takesShortcuts = allowsShortTokens();
    skipsUnchecked = options.trusted() && !options.allows(Extension.COMMENTS);
  }

  /** Returns whether no limit can refuse a learned key, or an integer of up to seven digits. */
  final boolean allowsShortTokens() {
    return options.maxValueBytes() >= Shapes.LONGEST_KEY && options.maxNumberLength() >= 7;
  }

  /** Returns this, with the place in the grammar that the wording of an error depends on. */
  abstract Cursor cursor();

  /** Returns the location of the byte at an index, with the path that the reader is in. */
  abstract Location locate(int index);

  /** Is told that the bytes before an offset are about to go. */
  abstract void beforeDrop(long offset);

  /** Returns whether a container is open. */
  abstract boolean isNested();

  /** Returns whether a scan is running. */
  abstract boolean isScanning();

  /** Returns what to throw when more input may yet be fed, but is not there. */
  RuntimeException starved() {
    return SyntaxErrors.starved(cursor());
  }

  /** Is told how much of the token at pos is valid, and a number's state, before a refill. */
  void noteChecked(int length, int numberState) {}

  /** Returns how many bytes of the token at pos an earlier call has found valid. */
  int lengthChecked() {
    return 0;
  }

  /** Returns the state of a number after {@link #lengthChecked} bytes. */
  int numberState() {
    return Numbers.START;
  }

  /**
   * Returns whether to check the byte after {@code true} at once. The grammar judges it with the
   * next token, but a scan may stop before that, and must not take {@code truex} for a value.
   */
  boolean looksPastLiteral() {
    return isScanning();
  }

  /** Returns whether the input may end right after a number or literal. */
  boolean mayEndAfterValue() {
    return !isNested();
  }

  /** Returns where to note checked text; null if no byte is ever dropped, and so none counted. */
  public final @Nullable TextSpans spans() {
    return window == null ? null : window.spans();
  }

  /** Reads more input, keeping all from {@link #pos} on. Returns false at its end. */
  public final boolean more() {
    int count = fill();
    if (count == Source.STARVED) {
      throw starved();
    }
    return count > 0;
  }

  /** As {@link #more}, but returns the count, {@link Source#STARVED} or {@link Source#END}. */
  final int fill() {
    Window from = window;
    if (from == null || from.ended()) {
      return Source.END;
    }
    int keep = holds > 0 ? Math.min(pos, (int) (heldFrom - base)) : pos;
    keep = tap == null ? keep : tap.keepFrom(keep);
    if (limit - keep > Math.max(mostHeld, LONGEST_UNIT)) {
      throw tooLarge(keep);
    }
    int drop = from.droppable(keep);
    if (drop > 0) {
      if (tap != null) {
        tap.beforeDrop(base + drop);
      }
      beforeDrop(base + drop);
      from.drop(drop);
      base += drop;
      pos -= drop;
    }
    try {
      return from.fill();
    } finally {
      buf = from.bytes();
      limit = from.limit();
    }
  }

  /** Makes {@code count} bytes from {@link #pos} on available, unless the input ends first. */
  final boolean has(int count) {
    while (limit - pos < count) {
      if (!more()) {
        return false;
      }
    }
    return true;
  }

  /** As {@link #has} for the sake of a better message: returns false rather than throw. */
  final boolean offers(int count) {
    try {
      while (limit - pos < count) {
        if (fill() <= 0) {
          return false;
        }
      }
      return true;
    } catch (JsonLimitException e) {
      return false;
    }
  }

  /** Holds to the limit a value that came to lie in the window without a refill. */
  public final void checkSize(int from, int to) {
    if (to - from > mostHeld) {
      throw tooLarge(from);
    }
  }

  private JsonLimitException tooLarge(int from) {
    return tooLarge("a key or value that has to be buffered is", from);
  }

  final JsonLimitException tooLarge(String whatIs, int from) {
    return new JsonLimitException(
        whatIs + " longer than " + mostHeld + " bytes",
        "JsonOptions.withMaxValueBytes raises the limit",
        locate(from));
  }

  /** Passes whitespace and allowed comments. Returns the next byte, unsigned, or -1 at the end. */
  final int next() {
    while (true) {
      if (comment != NO_COMMENT) {
        passComment();
      }
      pos = Whitespace.skip(buf, pos, limit);
      if (pos == limit) {
        if (!more()) {
          return -1;
        }
      } else if (buf[pos] == '/' && options.allows(Extension.COMMENTS)) {
        if (!has(2) || (buf[pos + 1] != '/' && buf[pos + 1] != '*')) {
          throw SyntaxErrors.unexpected(cursor(), 1, "'/' or '*' to begin a comment");
        }
        comment = buf[pos + 1] == '/' ? LINE_COMMENT : BLOCK_COMMENT;
        pos += 2;
      } else {
        return buf[pos] & 0xFF;
      }
    }
  }

  /** As {@link #next}, and passes record separators too. */
  final int nextBetweenRecords() {
    int c;
    while ((c = next()) == RECORD_SEPARATOR) {
      separatorAt = base + pos;
      pos++;
    }
    return c;
  }

  private void passComment() {
    while (comment != NO_COMMENT) {
      if (!has(1)) {
        if (comment == BLOCK_COMMENT) {
          throw SyntaxErrors.unexpected(cursor(), 0, "'*/' to end the comment");
        }
        comment = NO_COMMENT;
      } else if (buf[pos] < 0) {
        int length;
        while ((length = Utf8.length(buf, pos, limit)) <= 0) {
          if (length == Utf8.INVALID || !more()) {
            throw SyntaxErrors.inString(cursor(), pos);
          }
        }
        pos += length;
      } else if (comment == LINE_COMMENT && (buf[pos] == '\n' || buf[pos] == '\r')) {
        comment = NO_COMMENT;
      } else if (comment == BLOCK_COMMENT && buf[pos] == '*' && has(2) && buf[pos + 1] == '/') {
        comment = NO_COMMENT;
        pos += 2;
      } else {
        pos++;
      }
    }
  }

  /** Checks the string at {@link #pos} and holds it. Returns the index after its closing quote. */
  public final int stringEnd() {
    int checked = Math.max(1, lengthChecked());
    while (true) {
      int end = Kernel.ACTIVE.checkString(buf, pos + checked, limit, spans());
      if (end >= 0) {
        checkSize(pos, end);
        return end;
      }
      checked = ~end - pos;
      noteChecked(checked, Numbers.START);
      checked += moreOfString(checked);
    }
  }

  /** Checks the string at {@link #pos} and moves past it, holding none of it. */
  public void passString() {
    pos++;
    passRestOfString();
  }

  /** As {@link #passString}, from inside the string. */
  public final void passRestOfString() {
    int end;
    while ((end = Kernel.ACTIVE.checkString(buf, pos, limit, spans())) < 0) {
      pos = ~end;
      int passed = moreOfString(0);
      pos += passed;
    }
    pos = end;
  }

  /**
   * Goes on where the check of a string stopped, {@code ahead} bytes on. Returns 1 for a control
   * character that is allowed, which the caller steps over. Else refills and returns 0, or throws.
   */
  public final int moreOfString(int ahead) {
    if (options.allows(Extension.CONTROL_CHARACTERS)
        && pos + ahead < limit
        && Strings.isControl(buf[pos + ahead])) {
      return 1;
    }
    boolean invalid =
        pos + ahead < limit && Strings.unitLength(buf, pos + ahead, limit) == Utf8.INVALID;
    if (invalid || !more()) {
      throw SyntaxErrors.inString(cursor(), pos + ahead);
    }
    return 0;
  }

  /**
   * Checks the number at {@link #pos} and holds it. Returns the index after it, or -1 if it is
   * longer than {@code longest}.
   */
  public final int numberEnd(int longest) {
    return lexNumber(longest, true);
  }

  /** Checks the number at {@link #pos} and moves past it, holding none of it. */
  public void passNumber() {
    pos = lexNumber(Integer.MAX_VALUE, false);
  }

  private int lexNumber(int longest, boolean hold) {
    if (buf[pos] == 'N' || buf[pos] == 'I' || (buf[pos] == '-' && has(2) && buf[pos + 1] == 'I')) {
      if (!options.allows(Extension.NON_FINITE_NUMBERS)) {
        throw SyntaxErrors.unexpected(cursor(), 1, "a digit");
      }
      return wordEnd(buf[pos] == 'N' ? "NaN" : buf[pos] == 'I' ? "Infinity" : "-Infinity");
    }
    int length = lengthChecked();
    int state = numberState();
    while (length <= longest) {
      if (pos + length == limit) {
        if (!hold) {
          pos = limit;
          length = 0;
        } else {
          noteChecked(length, state);
        }
        if (more()) {
          continue;
        }
      } else {
        int next = Numbers.step(state, buf[pos + length]);
        if (next != Numbers.OVER) {
          state = next;
          length++;
          continue;
        }
      }
      if (!Numbers.isWhole(state)) {
        throw SyntaxErrors.unexpected(cursor(), length, "a digit");
      }
      if (hold) {
        checkSize(pos, pos + length);
      }
      return delimited(length);
    }
    return -1;
  }

  /** Checks the literal at {@link #pos} and returns the index after it. */
  public final int literalEnd() {
    return wordEnd(buf[pos] == 't' ? "true" : buf[pos] == 'f' ? "false" : "null");
  }

  private int wordEnd(String word) {
    for (int i = 1; i < word.length(); i++) {
      if (!has(i + 1) || buf[pos + i] != word.charAt(i)) {
        throw SyntaxErrors.unexpected(cursor(), i, "'" + word + "'");
      }
    }
    if (!looksPastLiteral()) {
      return pos + word.length();
    }
    has(word.length() + 1);
    return delimited(word.length());
  }

  /**
   * Checks the byte after a number or literal now, since the caller may stop without reading on:
   * the {@code 12} of {@code 12x}, or of an input cut after it, must never pass for a value.
   */
  final int delimited(int length) {
    int end = pos + length;
    boolean ends =
        end == limit
            ? mayEndAfterValue()
            : Whitespace.endsValue(buf[end])
                || (buf[end] == '/' && options.allows(Extension.COMMENTS))
                || (!isNested() && beginsNextRecord(buf[end]));
    if (!ends) {
      throw SyntaxErrors.afterValue(cursor(), length);
    }
    return end;
  }

  private static boolean beginsNextRecord(int c) {
    return c == '"' || c == '[' || c == '{' || c == RECORD_SEPARATOR;
  }
}
