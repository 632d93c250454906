package dev.fieldscan.internal.input;

import dev.fieldscan.internal.token.Utf8;
import dev.fieldscan.internal.token.Words;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits UTF-8 in an array or a window into lines, without copying them. LF, CRLF and CR each end a
 * line. A line is returned as soon as its CR or LF has arrived, without waiting to see whether an
 * LF follows the CR.
 */
public final class LineSplitter {
  /** How much of what a window drops is searched for non-ASCII text: too little to cost time. */
  private static final int SAMPLE = 512;

  private final @Nullable Window window;
  private final int longest;
  private byte[] bytes;
  private int pos;
  private int limit;
  private long base;
  private int from;
  private int to;
  private long count;
  private boolean afterCr;

  /** How many bytes of the next line are known to have no line end. */
  private int searched;

  /** Whether the end of the current line is still ahead, because it was too long to wait for. */
  private boolean unfinished;

  /** The offset up to which the search for a non-ASCII character has come, and its result. */
  private long searchedTo;

  private boolean hadMultiByteText;

  /** Splits an array, whose byte at index {@code i} has the offset {@code base + i}. */
  LineSplitter(byte[] bytes, int from, int to, long base) {
    this.window = null;
    this.longest = Integer.MAX_VALUE;
    this.bytes = bytes;
    this.pos = from;
    this.limit = to;
    this.base = base;
    this.searchedTo = base + from;
  }

  /** Splits a source whose first byte has the given offset. */
  LineSplitter(Decoding source, long offset, int longest) {
    this.window = new Window(source, longest);
    this.longest = Math.min(longest, Window.LARGEST_ARRAY / 2);
    this.bytes = window.bytes();
    this.base = offset;
    this.searchedTo = offset;
  }

  /** Opens a whole input. Lines in memory have no limit; others may take {@code longest} bytes. */
  public static LineSplitter open(Input input, @Nullable Charset declared, int longest) {
    if (input instanceof Input.Bytes array && array.isUtf8(declared)) {
      return new LineSplitter(array.array(), array.from(), array.to(), -array.from());
    }
    var source = new Decoding(input.open(), input.charset(declared));
    return new LineSplitter(source, 0, input.memory() != null ? Integer.MAX_VALUE : longest);
  }

  /** Opens bytes that are pushed in. */
  public static LineSplitter open(Chunks chunks, @Nullable Charset declared, int longest) {
    return new LineSplitter(new Decoding(chunks, declared), 0, longest);
  }

  /** Moves to the next line, blank or not, and returns false if there is none, or none yet. */
  public boolean next() {
    toLineStart();
    if (afterCr || unfinished) {
      return false;
    }
    int end;
    while ((end = lineEnd(bytes, pos + searched, limit)) == limit) {
      searched = limit - pos;
      unfinished = searched > longest;
      if (unfinished || !more()) {
        if (!unfinished && !isAtEnd()) {
          return false;
        }
        end = limit;
        break;
      }
    }
    searched = 0;
    if (pos == limit) {
      return false;
    }
    from = pos;
    to = end;
    count++;
    passLineEnd(end);
    return true;
  }

  /**
   * Passes the next line if it is in hand, empty and between two LFs. The bytes stay where they
   * are.
   */
  public boolean passEmptyLine() {
    if (afterCr || pos == limit || bytes[pos] != '\n') {
      return false;
    }
    from = to = pos++;
    count++;
    return true;
  }

  /** Returns whether no more input will come. */
  public boolean isAtEnd() {
    return window == null || window.ended();
  }

  /** Returns the array that holds the current line. A window's is overwritten by later lines. */
  public byte[] bytes() {
    return bytes;
  }

  public int from() {
    return from;
  }

  /** Returns the index after the line's text, or after a part of it if it is too long. */
  public int to() {
    return to;
  }

  /** Returns the offset of index 0. */
  public long base() {
    return base;
  }

  /** Returns how many lines there were so far, the current one included. */
  public long count() {
    return count;
  }

  /** Returns whether the current line has ended in CR or CRLF. */
  public boolean endedInCr() {
    return afterCr;
  }

  /** Returns whether the current line has an end of its own, as the input's last may not. */
  public boolean endedInLineBreak() {
    return pos > to;
  }

  public boolean isTooLong() {
    return to - from > longest;
  }

  /** Returns a copy of the current line without its end, cut at the limit if it is too long. */
  public byte[] copy() {
    return Arrays.copyOfRange(bytes, from, from + Math.min(to - from, longest));
  }

  public boolean isInWindow() {
    return window != null;
  }

  /** Returns the encoding that the bytes came in. */
  public Charset charset() {
    return window == null ? StandardCharsets.UTF_8 : window.charset();
  }

  /**
   * Returns whether an earlier line has a valid non-ASCII character. Of the lines that a window has
   * dropped, only samples count. No byte is searched twice.
   */
  public boolean followsMultiByteText() {
    searchForMultiByteText(0, from);
    return hadMultiByteText;
  }

  private void searchForMultiByteText(int earliest, int end) {
    int start = (int) Math.max(earliest, searchedTo - base);
    hadMultiByteText = hadMultiByteText || Utf8.hasMultiByteCharacter(bytes, start, end);
    searchedTo = base + end;
  }

  /** Closes the input if the library opened it. */
  public void close() {
    if (window != null) {
      window.close();
    }
  }

  /** Passes what is left of the current line and its end, and returns the offset after them. */
  long toLineStart() {
    while (unfinished && (pos < limit || more())) {
      int end = lineEnd(bytes, pos, limit);
      unfinished = end == limit;
      passLineEnd(end);
    }
    if (afterCr && (pos < limit || more())) {
      pos += bytes[pos] == '\n' ? 1 : 0;
      afterCr = false;
    }
    return base + pos;
  }

  private void passLineEnd(int end) {
    afterCr = end < limit && bytes[end] == '\r';
    pos = end < limit ? end + 1 : end;
  }

  private boolean more() {
    Window source = window;
    if (source == null || source.ended()) {
      return false;
    }
    int drop = source.droppable(pos);
    if (drop > 0) {
      searchForMultiByteText(
          base + pos <= Window.SEARCHED_START ? 0 : Math.max(0, pos - SAMPLE), pos);
      source.drop(drop);
      base += drop;
      pos -= drop;
    }
    int read = source.fill();
    bytes = source.bytes();
    limit = source.limit();
    return read > 0;
  }

  /** Returns the index of the first CR or LF, or {@code limit}. */
  private static int lineEnd(byte[] b, int from, int limit) {
    int p = from;
    for (; p <= limit - 32; p += 32) {
      if (((low(b, p) | low(b, p + 8) | low(b, p + 16) | low(b, p + 24)) & Words.FLAGS) != 0) {
        for (int q = p; q < p + 32; q += 8) {
          long word = Words.word(b, q);
          long ends = Words.equal(word, '\n') | Words.equal(word, '\r');
          if (ends != 0) {
            return q + Words.first(ends);
          }
        }
      }
    }
    while (p < limit && b[p] != '\n' && b[p] != '\r') {
      p++;
    }
    return p;
  }

  /**
   * Sets the top bit of some byte if the word at {@code p} has a byte from 0 to CR, and so may hold
   * a line end. Only such a byte starts a borrow in the subtraction.
   */
  private static long low(byte[] b, int p) {
    long word = Words.word(b, p);
    return (word - ('\r' + 1) * Words.EACH) & ~word;
  }
}
