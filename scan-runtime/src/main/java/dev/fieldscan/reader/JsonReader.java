package dev.fieldscan.reader;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.ChunkedCursor;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.ErrorLocator;
import dev.fieldscan.internal.cursor.Extent;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.input.Chunks;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.read.Base64Pieces;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.read.NumberReads;
import dev.fieldscan.internal.read.RawText;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.internal.read.StringReads;
import dev.fieldscan.internal.shape.KeyTable;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A pull parser, for one thread at a time.
 *
 * <pre>{@code
 * try (JsonReader reader = JsonView.of("{\"id\": 7, \"tags\": []}").reader()) {
 *   reader.beginObject();
 *   while (reader.hasNext()) {
 *     if (reader.nextKey().equals("id")) {
 *       System.out.println(reader.nextInt());
 *     } else {
 *       reader.skipValue();
 *     }
 *   }
 *   reader.endObject();
 * }
 * }</pre>
 *
 * <p>Any method that reads throws {@link JsonSyntaxException} for text that is not JSON and {@link
 * JsonLimitException} past a limit. A value of the wrong kind, null included, is an {@link
 * IncompatibleFieldException} and stays unread. A call that no input could make right, such as
 * reading a value where a key is next, is an {@link IllegalStateException}.
 */
public final class JsonReader implements JsonSource, AutoCloseable {

  final Cursor cursor;

  JsonReader(Cursor cursor) {
    this.cursor = cursor;
  }

  static {
    Readers.Access.register(
        new Readers.Access() {
          @Override
          public Cursor cursorOf(JsonReader reader) {
            return reader.cursor;
          }

          @Override
          public JsonReader readerOf(Cursor cursor) {
            return new JsonReader(cursor);
          }

          @Override
          public Input inputOf(JsonView view) {
            return view.input;
          }

          @Override
          public KeyTable tableOf(Keys keys) {
            return keys.table;
          }

          @Override
          public JsonOptions checked(JsonOptions options, boolean asStrictJson) {
            return options.checked(asStrictJson);
          }
        });
  }

  /**
   * Returns a reader whose input is pushed with {@link #feed}. Its {@link #peek} answers {@link
   * Token#NEED_INPUT} until the next token is whole. Any other call that lacks input throws a
   * {@link JsonSyntaxException} that is incomplete, and can be made again after more is fed.
   */
  public static JsonReader chunked(JsonOptions options) {
    return new JsonReader(new ChunkedCursor(options, new Chunks()));
  }

  /**
   * Copies in the chunk's remaining bytes, and moves its position to its limit.
   *
   * @throws IllegalStateException if the reader is not chunked, or its input has ended
   */
  public void feed(ByteBuffer chunk) {
    fed().chunks.feed(chunk);
  }

  /**
   * Says that nothing more will be fed.
   *
   * @throws IllegalStateException if the reader is not chunked
   */
  public void endOfInput() {
    fed().chunks.end();
  }

  private ChunkedCursor fed() {
    if (cursor instanceof ChunkedCursor chunked) {
      return chunked;
    }
    throw new IllegalStateException("only a reader from JsonReader.chunked can be fed");
  }

  /** Returns the kind of the next token, without consuming it. */
  public Token peek() {
    return cursor.peek();
  }

  /** Returns whether a key or a value is next, rather than an end. */
  public boolean hasNext() {
    return cursor.settle() <= Cursor.KEY;
  }

  /** Enters the object that is next. */
  public void beginObject() {
    if (cursor.toValue("an object") != '{') {
      throw FieldErrors.mismatch(cursor, "an object");
    }
    cursor.enter(true);
  }

  /** Leaves the open object. A member that is left is an {@link IncompatibleFieldException}. */
  public void endObject() {
    end(Cursor.OBJECT_END, Cursor.AFTER_MEMBER, "the end of the object", Cursor.KEY, "member");
  }

  /** Enters the array that is next. */
  public void beginArray() {
    if (cursor.toValue("an array") != '[') {
      throw FieldErrors.mismatch(cursor, "an array");
    }
    cursor.enter(false);
  }

  /** Leaves the open array. An element that is left is an {@link IncompatibleFieldException}. */
  public void endArray() {
    end(Cursor.ARRAY_END, Cursor.AFTER_ELEMENT, "the end of the array", Cursor.VALUE, "element");
  }

  private void end(int end, int kind, String expected, int more, String item) {
    Cursor c = cursor;
    int state = c.settle();
    if (state == end && c.depth != c.fence()) {
      c.leave(c.pos);
    } else if (state == more && c.after == kind && c.depth != c.fence()) {
      if (state == Cursor.VALUE) {
        c.kind();
      }
      throw FieldErrors.atToken(c, "expected " + expected + ", found another " + item);
    } else if (state == Cursor.END) {
      throw FieldErrors.mismatch(c, expected);
    } else {
      throw new IllegalStateException(
          "cannot read " + expected + ": " + cursor.peek() + " is next");
    }
  }

  /** Consumes the next key and returns it. */
  public String nextKey() {
    return StringReads.key(cursor);
  }

  /** Consumes the next key and returns its index among the keys, or -1. Allocates nothing. */
  public int selectKey(Keys keys) {
    return MemberReads.select(cursor, keys.table);
  }

  /** Consumes a string. An escaped lone surrogate is kept. */
  public String nextString() {
    return StringReads.value(cursor);
  }

  /**
   * Consumes a string of any length, appending it in pieces. If the string turns out to be invalid,
   * its start has been appended, and the reader cannot go on. A chunked reader waits for all of it.
   *
   * @throws UncheckedIOException if {@code out} fails
   */
  public void nextString(Appendable out) {
    Objects.requireNonNull(out, "out");
    StringReads.inPieces(
        cursor, "a string", (chars, count) -> out.append(new String(chars, 0, count)));
  }

  /**
   * Consumes a base64 string of any length, writing its bytes in pieces. It may be standard or
   * URL-safe, padded or not, and may hold line breaks. If it is not base64, it is consumed and part
   * of it may be written.
   *
   * @throws UncheckedIOException if {@code out} fails
   */
  public void nextBase64(OutputStream out) {
    Base64Pieces.read(cursor, Objects.requireNonNull(out, "out"));
  }

  /** Consumes an integer in the range of an int, in any spelling: {@code 12.0}, {@code 1e2}. */
  public int nextInt() {
    return (int) NumberReads.integer(cursor, "an int", Integer.MAX_VALUE);
  }

  /** Consumes an integer in the range of a long, in any spelling. */
  public long nextLong() {
    return NumberReads.integer(cursor, "a long", Long.MAX_VALUE);
  }

  /** Consumes a number and returns the nearest double. One that overflows is refused. */
  public double nextDouble() {
    return NumberReads.toDouble(cursor);
  }

  /** Consumes a number and returns the nearest float. One that overflows is refused. */
  public float nextFloat() {
    return NumberReads.toFloat(cursor);
  }

  /** Consumes an integer of any size up to the limit on numbers, in any spelling. */
  public BigInteger nextBigInteger() {
    return NumberReads.toBigInteger(cursor);
  }

  /** Consumes a number, keeping its scale. */
  public BigDecimal nextBigDecimal() {
    return NumberReads.toBigDecimal(cursor);
  }

  /** Consumes a number and returns it as it is written. */
  public String nextNumberText() {
    return NumberReads.text(cursor);
  }

  /** Consumes {@code true} or {@code false}. */
  public boolean nextBoolean() {
    int first = cursor.toValue("a boolean");
    if (first != 't' && first != 'f') {
      throw FieldErrors.mismatch(cursor, "a boolean");
    }
    cursor.passLiteral();
    return first == 't';
  }

  /** Consumes {@code null}. */
  public void nextNull() {
    if (cursor.toValue("null") != 'n') {
      throw FieldErrors.mismatch(cursor, "null");
    }
    cursor.passLiteral();
  }

  /** Skips the next value, whatever its size. Where a key is next, skips that key alone. */
  public void skipValue() {
    if (cursor.settle() == Cursor.KEY) {
      MemberReads.finishKey(cursor, cursor.stringEnd());
    } else {
      cursor.toValue("a value");
      Skipping.value(cursor);
    }
  }

  /**
   * Consumes the next value and returns its source text, checked even under {@code TRUSTED}. The
   * view shares an array or heap buffer that the caller gave; of any other input it is a copy.
   */
  public JsonView nextRaw() {
    return new JsonView(RawText.value(cursor), cursor.options);
  }

  /**
   * Returns the key of the current member, before or after its value is read.
   *
   * @throws IllegalStateException if the current value is not a member of an object
   */
  public String key() {
    Cursor c = cursor;
    int level = c.currentLevel();
    if (!c.isObjectAt(level)) {
      throw new IllegalStateException("the current value is not in an object, so it has no key");
    }
    return ErrorLocator.key(c, level);
  }

  /**
   * Returns the index of the current element, before or after its value is read. An element becomes
   * the current one when {@link #hasNext}, {@link #peek} or a read comes to it.
   *
   * @throws IllegalStateException if the current value is not an element of an array
   * @throws ArithmeticException if the index does not fit an int
   */
  public int index() {
    int level = cursor.currentLevel();
    if (level == 0 || cursor.isObjectAt(level)) {
      throw new IllegalStateException("the current value is not in an array, so it has no index");
    }
    return Math.toIntExact(cursor.memberAt(level));
  }

  /** Returns the path of the current value, such as {@code users[2].name}; empty at the root. */
  public String path() {
    return ErrorLocator.path(cursor, cursor.currentLevel(), false).toString();
  }

  /** Returns the number of containers that are open. */
  public int depth() {
    return cursor.depth;
  }

  /** Returns the bytes passed so far. In a callback or after a peek, that is the token's start. */
  public long offset() {
    EarlyStop.passUnread(cursor);
    return cursor.extent == Extent.EVENT
        ? cursor.locator().offsetInInput(cursor)
        : cursor.base + cursor.pos;
  }

  /** Returns an error of the caller's own, at the current value, for the caller to throw. */
  public IncompatibleFieldException error(String message) {
    return FieldErrors.incompatible(cursor, Objects.requireNonNull(message, "message"), null);
  }

  /**
   * Ends the innermost scan when the running callback returns. Of a view nothing more is read or
   * checked; of a reader, the rest of its value is skipped.
   *
   * @throws IllegalStateException outside a callback
   */
  public void stop() {
    cursor.scan().requestStop();
  }

  /**
   * Returns an independent reader at the same place, for looking ahead.
   *
   * @throws IllegalStateException if the input is not in memory
   */
  public JsonReader copy() {
    EarlyStop.passUnread(cursor);
    return new JsonReader(RawText.copy(cursor));
  }

  /**
   * Returns the input from the next token to its end, as UTF-8, for another parser to read a value
   * from. After the root value it returns all that follows, unchecked.
   *
   * @throws IllegalStateException if the input is not in memory
   */
  public JsonView tail() {
    EarlyStop.passUnread(cursor);
    return new JsonView(RawText.tail(cursor), cursor.options);
  }

  /**
   * Goes on after a value that another parser has read. Nesting, paths and positions are kept.
   *
   * @param rest what that parser left of {@link #tail}: the same bytes, or a copy of them
   * @throws IllegalArgumentException if {@code rest} is not how the input ends
   * @throws IllegalStateException if the input is not in memory, or no value is next
   */
  public void resume(JsonView rest) {
    EarlyStop.passUnread(cursor);
    RawText.resume(cursor, rest.input);
  }

  /** Closes a file that the library opened, but never a stream. Inside a scan it does nothing. */
  @Override
  public void close() {
    if (!cursor.isScanning()) {
      cursor.close();
    }
  }
}
