package dev.fieldscan.internal.input;

import dev.fieldscan.internal.token.Utf8;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;

/**
 * The characters of the caller's reader, as UTF-8. A lone surrogate is not replaced: it gets the
 * bytes that {@link Utf8#encode} gives it in a string, and so the same error. A high surrogate that
 * ends the text is a cut character instead.
 */
public final class TextSource implements Source {
  private static final int BATCH = 2048;

  /** Begins a character of four bytes, and so stands for a pair that lacks its second half. */
  private static final byte CUT_PAIR = (byte) 0xF0;

  private final Reader reader;
  private final CharBuffer chars = CharBuffer.allocate(BATCH);
  private final ByteBuffer encoded = ByteBuffer.allocate(3 * BATCH).flip();
  private boolean ended;

  TextSource(Reader reader) {
    this.reader = reader;
  }

  /** Returns the bytes that a reader of the same text would give. */
  public static byte[] encode(String text) {
    byte[] bytes = Utf8.encode(text);
    if (text.isEmpty() || !Character.isHighSurrogate(text.charAt(text.length() - 1))) {
      return bytes;
    }
    byte[] cut = Arrays.copyOf(bytes, bytes.length - 2);
    cut[cut.length - 1] = CUT_PAIR;
    return cut;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    while (!encoded.hasRemaining()) {
      if (ended) {
        return END;
      }
      ended = !pull();
      encoded.limit(encode(chars, encoded.array(), !ended)).position(0);
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(into, offset, count);
    return count;
  }

  /** Adds at least one character to {@link #chars}, or returns false at the end of the text. */
  private boolean pull() {
    try {
      int count = reader.read(chars.array(), chars.position(), chars.remaining());
      if (count != 0) {
        chars.position(chars.position() + Math.max(0, count));
        return count > 0;
      }
      // Some readers answer 0 against their contract; the one-character read has to wait.
      int one = reader.read();
      if (one >= 0) {
        chars.put((char) one);
      }
      return one >= 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Moves the characters before the buffer's position to {@code out}, and returns the number of
   * bytes. A high surrogate at the end stays if more may follow, since a reader or a CESU-8 decoder
   * can give the halves of a pair one at a time.
   */
  static int encode(CharBuffer chars, byte[] out, boolean moreMayFollow) {
    char[] text = chars.array();
    int end = chars.position();
    boolean endsInHalf = end > 0 && Character.isHighSurrogate(text[end - 1]);
    if (endsInHalf) {
      end--;
    }
    int count = 0;
    for (int i = 0; i < end; ) {
      int codePoint = Character.codePointAt(text, i, end);
      count = Utf8.write(codePoint, out, count);
      i += Character.charCount(codePoint);
    }
    if (endsInHalf && !moreMayFollow) {
      out[count++] = CUT_PAIR;
      end++;
    }
    chars.flip().position(end).compact();
    return count;
  }
}
