package dev.fieldscan.writer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.fieldscan.reader.JsonView;
import java.io.Closeable;
import java.io.Flushable;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one JSON document, or with {@link #lines()} one on each line. For one thread at a time.
 *
 * <pre>{@code
 * StringBuilder text = new StringBuilder();
 * try (JsonWriter json = JsonWriter.to(text)) {
 *   json.beginObject().key("id").value(7).key("tags").beginArray().value("a").endArray().endObject();
 * }
 * }</pre>
 *
 * <p>It cannot write invalid JSON. A call out of order is an {@link IllegalStateException}; like
 * any refused call it writes nothing and leaves the writer as it was. Keys are not checked for
 * duplicates.
 *
 * <p>Output is buffered. It is handed to the destination when the document is complete, when the
 * buffer is full, and on {@link #flush()} and {@link #close()}. The destination is never closed. If
 * it fails, the call throws {@link java.io.UncheckedIOException} and the writer takes no more.
 */
public final class JsonWriter implements Closeable, Flushable {
  /** Where the writer stands in the grammar. */
  private enum State {
    START("a value"),
    FIRST_ELEMENT("a value or endArray()"),
    NEXT_ELEMENT("a value or endArray()"),
    FIRST_KEY("key() or endObject()"),
    NEXT_KEY("key() or endObject()"),
    MEMBER_VALUE("the value of the last key"),
    COMPLETE("close(), since the document is complete (lines() allows several)");

    final String expected;

    State(String expected) {
      this.expected = expected;
    }
  }

  private final OutputBuffer out;
  private State state = State.START;

  /** For each open container, whether it is an object. */
  private boolean[] isObject = new boolean[16];

  private int depth;
  private byte[] indent = {};
  private boolean lines;
  private boolean closed;

  private JsonWriter(Destination destination) {
    this.out = new OutputBuffer(destination);
  }

  /**
   * Returns a writer of characters, to a {@code StringBuilder} or a {@code Writer} for instance. A
   * {@code PrintStream} is treated as by {@link #to(PrintStream)}.
   */
  public static JsonWriter to(Appendable out) {
    return out instanceof PrintStream stream
        ? to(stream)
        : new JsonWriter(new Destination.Characters(Objects.requireNonNull(out, "out")));
  }

  /** Returns a writer of UTF-8, without a byte-order mark. */
  public static JsonWriter to(OutputStream out) {
    return new JsonWriter(new Destination.Bytes(Objects.requireNonNull(out, "out")));
  }

  /**
   * Returns a writer of UTF-8, whatever the stream's own charset. An error that the stream would
   * swallow, such as a closed pipe, is thrown as {@link java.io.UncheckedIOException}.
   */
  public static JsonWriter to(PrintStream out) {
    return to((OutputStream) out);
  }

  /**
   * Puts each member and element on a line of its own, after one {@code indent} for each level. The
   * default, {@code ""}, is compact output.
   *
   * @throws IllegalArgumentException if it holds anything but spaces and tabs
   * @throws IllegalStateException if the document has begun
   */
  public JsonWriter indent(String indent) {
    checkNotBegun("indent()");
    if (!indent.chars().allMatch(c -> c == ' ' || c == '\t')) {
      throw new IllegalArgumentException("an indent holds only spaces and tabs");
    }
    this.indent = indent.getBytes(US_ASCII);
    return this;
  }

  /**
   * Allows any number of documents and ends each with a line feed: JSON Lines, unless there is an
   * indent. Documents are handed over in blocks, so end with {@link #flush()} or {@link #close()}.
   *
   * @throws IllegalStateException if the document has begun
   */
  public JsonWriter lines() {
    checkNotBegun("lines()");
    lines = true;
    return this;
  }

  /** Opens an object. */
  public JsonWriter beginObject() {
    return begin('{', State.FIRST_KEY);
  }

  /** Closes the innermost container, which must be an object whose last key has its value. */
  public JsonWriter endObject() {
    expect(state == State.FIRST_KEY || state == State.NEXT_KEY, "endObject()");
    return end('}', state == State.FIRST_KEY);
  }

  /** Opens an array. */
  public JsonWriter beginArray() {
    return begin('[', State.FIRST_ELEMENT);
  }

  /** Closes the innermost container, which must be an array. */
  public JsonWriter endArray() {
    expect(state == State.FIRST_ELEMENT || state == State.NEXT_ELEMENT, "endArray()");
    return end(']', state == State.FIRST_ELEMENT);
  }

  /** Writes the key of the next member. */
  public JsonWriter key(CharSequence key) {
    String text = Objects.requireNonNull(key, "key").toString();
    expect(state == State.FIRST_KEY || state == State.NEXT_KEY, "key()");
    if (state == State.NEXT_KEY) {
      out.ascii(',');
    }
    newLine();
    out.quoted(text);
    out.ascii(':');
    if (indent.length > 0) {
      out.ascii(' ');
    }
    state = State.MEMBER_VALUE;
    return this;
  }

  /**
   * Writes a string, or {@code null}. Any text reads back the same: lone surrogates are escaped.
   */
  public JsonWriter value(@Nullable CharSequence value) {
    if (value == null) {
      return nullValue();
    }
    String text = value.toString();
    beforeValue();
    out.quoted(text);
    return afterValue();
  }

  /** Writes a string of one character, where Java would otherwise widen it to a number. */
  public JsonWriter value(char value) {
    return value(String.valueOf(value));
  }

  /** Writes {@code true} or {@code false}. */
  public JsonWriter value(boolean value) {
    return literal(value ? "true" : "false");
  }

  /** Writes an integer. */
  public JsonWriter value(long value) {
    return literal(Long.toString(value));
  }

  /**
   * Writes a number that reads back as the same {@code double}, spelled by {@link
   * Double#toString(double)}.
   *
   * @throws IllegalArgumentException if it is NaN or infinite
   */
  public JsonWriter value(double value) {
    checkFinite(value);
    return literal(Double.toString(value));
  }

  /**
   * Writes a number that reads back as the same {@code float}, spelled by {@link
   * Float#toString(float)}.
   *
   * @throws IllegalArgumentException if it is NaN or infinite
   */
  public JsonWriter value(float value) {
    checkFinite(value);
    return literal(Float.toString(value));
  }

  /**
   * Writes a boxed or big number by its {@code toString()}, or {@code null}.
   *
   * @throws IllegalArgumentException if that text is not a JSON number
   */
  public JsonWriter value(@Nullable Number value) {
    return value == null ? nullValue() : numberValue(value.toString());
  }

  /**
   * Writes a number exactly as it is spelled here.
   *
   * @throws IllegalArgumentException if the text is not a JSON number
   */
  public JsonWriter numberValue(String text) {
    if (!Spelling.isNumber(text)) {
      throw new IllegalArgumentException(
          "expected a JSON number, such as -12.5e3; JSON has no NaN or Infinity");
    }
    return literal(text);
  }

  /** Writes {@code null}. */
  public JsonWriter nullValue() {
    return literal("null");
  }

  /**
   * Writes a value that is JSON already, with the separators that it needs here. Its text is kept,
   * except for the white space around it, and under {@link #lines()} that between its tokens. It is
   * held in memory and checked in full first, even if the view is trusted or allows extensions.
   *
   * @throws dev.fieldscan.error.JsonSyntaxException unless the view holds exactly one value of
   *     strict JSON
   * @throws dev.fieldscan.error.JsonLimitException if the value is beyond the view's limits
   */
  public JsonWriter rawValue(JsonView json) {
    expectValue();
    byte[] utf8 = Spelling.strictValue(json);
    beforeValue();
    if (lines) {
      out.compacted(utf8);
    } else {
      out.copy(utf8, 0, utf8.length);
    }
    return afterValue();
  }

  /** Hands over all that was written, even half a document, and flushes the destination. */
  @Override
  public void flush() {
    checkOpen();
    out.flush();
  }

  /**
   * Flushes and ends this writer, but leaves the destination open. Does nothing a second time, or
   * after the destination has failed.
   *
   * @throws IllegalStateException if the document is unfinished. No bracket is added to finish it,
   *     so that a reader cannot take a part for the whole.
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (out.hasFailed()) {
      return;
    }
    out.flush();
    if (state != (lines ? State.START : State.COMPLETE)) {
      throw new IllegalStateException(
          "the document is unfinished: expected " + state.expected + ", found close()");
    }
  }

  private JsonWriter begin(char bracket, State inside) {
    beforeValue();
    out.ascii(bracket);
    if (depth == isObject.length) {
      isObject = Arrays.copyOf(isObject, 2 * depth);
    }
    isObject[depth++] = inside == State.FIRST_KEY;
    state = inside;
    return this;
  }

  private JsonWriter end(char bracket, boolean empty) {
    depth--;
    if (!empty) {
      newLine();
    }
    out.ascii(bracket);
    return afterValue();
  }

  private JsonWriter literal(String text) {
    beforeValue();
    out.escaped(text);
    return afterValue();
  }

  private void beforeValue() {
    expectValue();
    if (state == State.NEXT_ELEMENT) {
      out.ascii(',');
      newLine();
    } else if (state == State.FIRST_ELEMENT) {
      newLine();
    }
  }

  private JsonWriter afterValue() {
    if (depth > 0) {
      state = isObject[depth - 1] ? State.NEXT_KEY : State.NEXT_ELEMENT;
    } else if (lines) {
      out.ascii('\n');
      state = State.START;
    } else {
      state = State.COMPLETE;
      out.drain();
    }
    return this;
  }

  private void newLine() {
    if (indent.length > 0) {
      out.ascii('\n');
      for (int i = 0; i < depth; i++) {
        out.copy(indent, 0, indent.length);
      }
    }
  }

  private void expectValue() {
    expect(
        state != State.FIRST_KEY && state != State.NEXT_KEY && state != State.COMPLETE, "a value");
  }

  private void expect(boolean allowed, String found) {
    checkOpen();
    if (!allowed) {
      throw new IllegalStateException("expected " + state.expected + ", found " + found);
    }
  }

  private void checkNotBegun(String setting) {
    checkOpen();
    if (state != State.START) {
      throw new IllegalStateException(setting + " must come before the document begins");
    }
  }

  private void checkOpen() {
    if (closed || out.hasFailed()) {
      throw new IllegalStateException(
          closed ? "the writer is closed" : "the writer's destination has failed");
    }
  }

  private static void checkFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("JSON has no number for " + value);
    }
  }
}
