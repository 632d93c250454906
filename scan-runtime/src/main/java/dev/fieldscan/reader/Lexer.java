package dev.fieldscan.reader;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.Location;
import dev.fieldscan.internal.input.Source;
import dev.fieldscan.internal.input.Window;
import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.skip.TextSpans;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Utf8;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.reader.JsonOptions.Extension;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Finds tokens in the window, refilling it as needed. This is the slow path behind every fast one:
 * it takes a token across any window edge, knows the extensions, and says exactly what is wrong.
 *
 * <p>A refill may move the bytes, so an index is good only until the next one. An offset, which is
 * an index plus {@link #base}, stays good.
 */
abstract class Lexer {
  /** Thrown in place of an error while {@link #peeking}, so that asking for input is cheap. */
  static final class Starved extends RuntimeException {
    private static final long serialVersionUID = 1;

    Starved() {
      super(null, null, false, false);
    }
  }

  /** Even under the smallest limit, the window has to hold an escape or a literal. */
  private static final int LONGEST_UNIT = 16;

  static final byte NO_COMMENT = 0;
  private static final byte LINE_COMMENT = 1;
  private static final byte BLOCK_COMMENT = 2;

  final JsonOptions options;
  byte[] buf;
  int pos;
  int limit;
  long base;

  /** Null when all of the input is in {@link #buf}. */
  @Nullable Window window;

  /** Set for a chunked reader alone. */
  @Nullable Feed feed;

  /** The most bytes that one key or value may take; no limit if the input is in memory. */
  int mostHeld = Integer.MAX_VALUE;

  /**
   * False for a chunked reader, and under limits so low that a short token may break them. Then a
   * key or a number has to go the slow way, which looks to both.
   */
  boolean takesShortcuts;

  /** How many marks are open; the bytes from {@link #heldFrom} on stay while there is one. */
  int holds;

  long heldFrom;
  boolean peeking;

  /** The kind of comment that the lexer is inside, when it starved there. */
  byte comment;

  Lexer(JsonOptions options, byte[] buf, int pos, int limit, long base) {
    this.options = options;
    this.buf = buf;
    this.pos = pos;
    this.limit = limit;
    this.base = base;
    takesShortcuts = options.allowsShortTokens;
  }

  /** Returns this, with the place in the grammar that the wording of an error depends on. */
  abstract Cursor cursor();

  /** Returns the location of the byte at an index, with the path that the reader is in. */
  abstract Location locate(int index);

  /** Is told that the bytes before an offset are about to go. */
  abstract void beforeDrop(long offset);

  /** Returns the encoding that the input came in, for a message. */
  abstract Charset charset();

  /** Returns whether a container is open. */
  abstract boolean isNested();

  /** Returns whether a scan is running. */
  abstract boolean isScanning();

  /** Returns what may follow a value here, for a message. */
  abstract String expectedAfterValue();

  /** Returns where to note checked text; null if no byte is ever dropped, and so none counted. */
  final @Nullable TextSpans spans() {
    return window == null ? null : window.spans();
  }

  /** Reads more input, keeping all from {@link #pos} on. Returns false at its end. */
  final boolean more() {
    int count = fill();
    if (count == Source.STARVED) {
      throw peeking ? new Starved() : SyntaxErrors.starved(cursor());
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
    if (limit - keep > Math.max(mostHeld, LONGEST_UNIT)) {
      throw tooLarge(keep);
    }
    int drop = from.droppable(keep);
    if (drop > 0) {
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
  final void checkSize(int from, int to) {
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
  final int stringEnd() {
    int checked = feed == null ? 1 : Math.max(1, feed.lengthChecked(base + pos));
    while (true) {
      int end = Kernel.ACTIVE.checkString(buf, pos + checked, limit, spans());
      if (end >= 0) {
        checkSize(pos, end);
        return end;
      }
      checked = ~end - pos;
      if (feed != null) {
        feed.note(base + pos, checked, Numbers.START);
      }
      moreOfString(checked);
    }
  }

  /** Checks the string at {@link #pos} and moves past it, holding none of it. */
  final void passString() {
    if (feed != null) {
      pos = stringEnd();
      return;
    }
    pos++;
    passRestOfString();
  }

  /** As {@link #passString}, from inside the string. */
  final void passRestOfString() {
    int end;
    while ((end = Kernel.ACTIVE.checkString(buf, pos, limit, spans())) < 0) {
      pos = ~end;
      moreOfString(0);
    }
    pos = end;
  }

  /** Goes on where the check of a string stopped, {@code ahead} bytes on: refills, or throws. */
  final void moreOfString(int ahead) {
    boolean invalid =
        pos + ahead < limit && Strings.unitLength(buf, pos + ahead, limit) == Utf8.INVALID;
    if (invalid || !more()) {
      throw SyntaxErrors.inString(cursor(), pos + ahead);
    }
  }

  /**
   * Checks the number at {@link #pos} and holds it. Returns the index after it, or -1 if it is
   * longer than {@code longest}.
   */
  final int numberEnd(int longest) {
    return lexNumber(longest, true);
  }

  /** Checks the number at {@link #pos} and moves past it, holding none of it. */
  final void passNumber() {
    pos = lexNumber(Integer.MAX_VALUE, feed != null);
  }

  private int lexNumber(int longest, boolean hold) {
    if (buf[pos] == 'N' || buf[pos] == 'I' || (buf[pos] == '-' && has(2) && buf[pos + 1] == 'I')) {
      if (!options.allows(Extension.NON_FINITE_NUMBERS)) {
        throw SyntaxErrors.unexpected(cursor(), 1, "a digit");
      }
      return wordEnd(buf[pos] == 'N' ? "NaN" : buf[pos] == 'I' ? "Infinity" : "-Infinity");
    }
    int length = feed == null ? 0 : feed.lengthChecked(base + pos);
    int state = feed == null || length == 0 ? Numbers.START : feed.numberState();
    while (length <= longest) {
      if (pos + length == limit) {
        if (!hold) {
          pos = limit;
          length = 0;
        } else if (feed != null) {
          feed.note(base + pos, length, state);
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
  final int literalEnd() {
    return wordEnd(buf[pos] == 't' ? "true" : buf[pos] == 'f' ? "false" : "null");
  }

  private int wordEnd(String word) {
    for (int i = 1; i < word.length(); i++) {
      if (!has(i + 1) || buf[pos + i] != word.charAt(i)) {
        throw SyntaxErrors.unexpected(cursor(), i, "'" + word + "'");
      }
    }
    // A literal is whole as it stands, and the grammar judges what follows: a chunked reader could
    // not do so sooner. Only a scan, which may stop right here, looks at the next byte first.
    if (feed != null || !isScanning()) {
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
            ? peeking || !isNested()
            : Whitespace.endsValue(buf[end])
                || (buf[end] == '/' && options.allows(Extension.COMMENTS))
                || (!isNested() && (buf[end] == '"' || buf[end] == '[' || buf[end] == '{'));
    if (!ends) {
      throw SyntaxErrors.afterValue(cursor(), length);
    }
    return end;
  }
}
