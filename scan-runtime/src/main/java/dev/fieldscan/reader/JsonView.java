package dev.fieldscan.reader;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.input.Decoding;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.input.Source;
import dev.fieldscan.internal.input.StreamSource;
import dev.fieldscan.internal.input.TextSource;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * An input and the options to read it with. Making a view reads nothing and copies no bytes, so
 * they must not change while it is in use. A view of a stream or {@link Reader} is good for one
 * use; any other can be scanned again and again, from any number of threads.
 *
 * <p>The library closes a file that it opened, and never a stream or {@code Reader} that it was
 * given. An {@code IOException} surfaces as {@link UncheckedIOException}.
 */
public final class JsonView implements JsonSource {
  final Input input;
  private final JsonOptions options;

  JsonView(Input input, JsonOptions options) {
    this.input = input;
    this.options = options;
  }

  /** Returns a view of text. */
  public static JsonView of(String text) {
    byte[] bytes = TextSource.encode(text);
    return strict(new Input.Bytes(bytes, 0, bytes.length, true, false));
  }

  /** Returns a view of an array. */
  public static JsonView of(byte[] bytes) {
    return of(bytes, 0, bytes.length);
  }

  /**
   * Returns a view of part of an array. Offsets count from the start of that part.
   *
   * @throws IndexOutOfBoundsException if the range does not lie in the array
   */
  public static JsonView of(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    return strict(new Input.Bytes(bytes, offset, offset + length, false, true));
  }

  /** Returns a view of a buffer's remaining bytes. Its position and limit are left alone. */
  public static JsonView of(ByteBuffer buffer) {
    return buffer.hasArray()
        ? of(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining())
        : strict(new Input.Buffer(buffer.slice()));
  }

  /** Returns a view of a stream, good for one use. The stream needs no buffering. */
  public static JsonView of(InputStream stream) {
    return strict(
        new Input.Stream(new StreamSource(Objects.requireNonNull(stream, "stream"), false)));
  }

  /**
   * Returns a view of a reader's text, good for one use. The text is read as a string's is: offsets
   * count its bytes in UTF-8, and {@link JsonOptions#withCharset} has no effect.
   */
  public static JsonView of(Reader text) {
    return strict(new Input.Text(Objects.requireNonNull(text, "text"), new AtomicBoolean()));
  }

  /** Returns a view of a file, which each use opens anew. */
  public static JsonView of(Path file) {
    return strict(new Input.File(Objects.requireNonNull(file, "file")));
  }

  private static JsonView strict(Input input) {
    return new JsonView(input, JsonOptions.STRICT);
  }

  /** Returns a view of the same input with other options. */
  public JsonView with(JsonOptions options) {
    return new JsonView(input, Objects.requireNonNull(options, "options"));
  }

  /** Returns the options: {@link JsonOptions#STRICT} unless {@link #with} gave others. */
  public JsonOptions options() {
    return options;
  }

  /**
   * Returns a reader at the start of the input. Close it if the input is a file.
   *
   * @throws IllegalStateException if this is a view of a stream or {@code Reader} that has been
   *     used
   */
  public JsonReader reader() {
    return new JsonReader(Cursor.open(input, options));
  }

  /** Returns a copy of the bytes as they are, or of text in UTF-8. This reads the input whole. */
  public byte[] toByteArray() {
    ByteBuffer memory = input.memory();
    if (memory != null) {
      byte[] copy = new byte[memory.remaining()];
      memory.get(copy);
      return copy;
    }
    return readAll(input.open());
  }

  /** Returns the bytes in a read-only buffer, without a copy if they are in memory. */
  public ByteBuffer toByteBuffer() {
    ByteBuffer memory = input.memory();
    return (memory != null ? memory : ByteBuffer.wrap(toByteArray())).asReadOnlyBuffer();
  }

  /**
   * Returns the text if it is in memory, with U+FFFD for bytes that are not valid in its encoding.
   * Of a stream, {@code Reader} or file it returns a description, and reads nothing.
   */
  @Override
  public String toString() {
    if (input instanceof Input.Bytes bytes && bytes.isUtf8(options.charset().orElse(null))) {
      return new String(
          bytes.array(), bytes.from(), bytes.to() - bytes.from(), StandardCharsets.UTF_8);
    }
    if (input.memory() != null) {
      var utf8 = new Decoding(input.open(), input.charset(options.charset().orElse(null)));
      return new String(readAll(utf8), StandardCharsets.UTF_8);
    }
    if (input instanceof Input.Text) {
      return "JsonView[reader]";
    }
    return input instanceof Input.File file ? "JsonView[" + file.path() + "]" : "JsonView[stream]";
  }

  private static byte[] readAll(Source source) {
    try {
      var all = new ByteArrayOutputStream();
      byte[] piece = new byte[8192];
      for (int count; (count = source.read(piece, 0, piece.length)) > 0; ) {
        all.write(piece, 0, count);
      }
      return all.toByteArray();
    } finally {
      source.close();
    }
  }
}
