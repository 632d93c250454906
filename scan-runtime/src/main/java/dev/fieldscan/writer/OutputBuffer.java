package dev.fieldscan.writer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * Encodes tokens as UTF-8 and hands them to a destination in blocks. It knows no grammar.
 *
 * <p>A block never ends inside a character, so each can be decoded alone.
 */
final class OutputBuffer {
  /** Small at first, so that a writer made for one short message is cheap. */
  private static final int FIRST_CAPACITY = 128;

  private static final int BLOCK = 16 * 1024;

  /** The most bytes that one {@code char} becomes: a backslash, a u and four hex digits. */
  private static final int LONGEST_ESCAPE = 6;

  private final Destination destination;

  /** The chars being encoded. An array is read faster than a string, whose coding varies. */
  private final char[] run = new char[64];

  private byte[] bytes = new byte[FIRST_CAPACITY];
  private int size;
  private boolean failed;

  OutputBuffer(Destination destination) {
    this.destination = destination;
  }

  /** Returns whether the destination has thrown, after which nobody knows what it holds. */
  boolean hasFailed() {
    return failed;
  }

  void ascii(char c) {
    reserve(1);
    bytes[size++] = (byte) c;
  }

  /** Writes text as a JSON string. */
  void quoted(String text) {
    ascii('"');
    escaped(text);
    ascii('"');
  }

  /** Writes text with the escapes of a JSON string, of which a number or literal needs none. */
  void escaped(String text) {
    for (int from = 0; from < text.length(); ) {
      int count = Math.min(run.length, text.length() - from);
      text.getChars(from, from + count, run, 0);
      if (count == run.length && Character.isHighSurrogate(run[count - 1])) {
        // Leave a high surrogate for the next run, which has the other half of its pair.
        count--;
      }
      reserve(count * LONGEST_ESCAPE);
      int plain = copyPlain(count);
      if (plain < count) {
        encodeRest(plain, count);
      }
      from += count;
    }
  }

  /**
   * Copies the leading chars of {@link #run} that are ASCII and need no escape, and returns their
   * number.
   */
  private int copyPlain(int count) {
    char[] chars = run;
    byte[] out = bytes;
    int n = size;
    int i = 0;
    for (; i < count && isPlain(chars[i]); i++) {
      out[n + i] = (byte) chars[i];
    }
    size = n + i;
    return i;
  }

  private static boolean isPlain(char c) {
    return c >= ' ' && c < 0x80 && c != '"' && c != '\\';
  }

  private void encodeRest(int from, int to) {
    char[] chars = run;
    byte[] out = bytes;
    int n = size;
    int i = from;
    while (i < to) {
      char c = chars[i++];
      if (isPlain(c)) {
        out[n++] = (byte) c;
      } else if (c < 0x80) {
        n = escape(c, out, n);
      } else if (c < 0x800) {
        out[n++] = (byte) (0xC0 | (c >> 6));
        out[n++] = continuation(c);
      } else if (!Character.isSurrogate(c)) {
        out[n++] = (byte) (0xE0 | (c >> 12));
        out[n++] = continuation(c >> 6);
        out[n++] = continuation(c);
      } else if (i < to && Character.isSurrogatePair(c, chars[i])) {
        int codePoint = Character.toCodePoint(c, chars[i++]);
        out[n++] = (byte) (0xF0 | (codePoint >> 18));
        out[n++] = continuation(codePoint >> 12);
        out[n++] = continuation(codePoint >> 6);
        out[n++] = continuation(codePoint);
      } else {
        // UTF-8 has no form for a lone surrogate, but a JSON escape keeps it.
        n = escape(c, out, n);
      }
    }
    size = n;
  }

  private static byte continuation(int bits) {
    return (byte) (0x80 | (bits & 0x3F));
  }

  private static int escape(char c, byte[] out, int at) {
    int n = at;
    out[n++] = '\\';
    int shortForm = "\"\\\b\f\n\r\t".indexOf(c);
    if (shortForm >= 0) {
      out[n++] = (byte) "\"\\bfnrt".charAt(shortForm);
      return n;
    }
    out[n++] = 'u';
    for (int shift = 12; shift >= 0; shift -= 4) {
      out[n++] = (byte) Character.forDigit((c >> shift) & 0xF, 16);
    }
    return n;
  }

  /** Copies valid JSON without the white space between its tokens. */
  void compacted(byte[] json) {
    boolean inString = false;
    int from = 0;
    int i = 0;
    while (i < json.length) {
      byte b = json[i++];
      if (b == '"') {
        inString = !inString;
      } else if (b == '\\') {
        i++;
      } else if (!inString && b <= ' ') {
        copy(json, from, i - 1);
        from = i;
      }
    }
    copy(json, from, json.length);
  }

  /** Copies valid UTF-8. */
  void copy(byte[] utf8, int from, int to) {
    for (int i = from; i < to; ) {
      int end = i + Math.min(BLOCK, to - i);
      while (end < to && (utf8[end] & 0xC0) == 0x80) {
        end--;
      }
      reserve(end - i);
      System.arraycopy(utf8, i, bytes, size, end - i);
      size += end - i;
      i = end;
    }
  }

  /** Hands over what is buffered. */
  void drain() {
    if (size == 0) {
      return;
    }
    // Set first, because a destination may also throw an unchecked exception.
    failed = true;
    try {
      destination.write(bytes, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    failed = false;
    size = 0;
  }

  /** Hands over what is buffered, and flushes the destination. */
  void flush() {
    drain();
    try {
      destination.flush();
    } catch (IOException e) {
      failed = true;
      throw new UncheckedIOException(e);
    }
  }

  /** Makes room for {@code count} bytes, which is at most a block. */
  private void reserve(int count) {
    if (count > bytes.length - size) {
      makeRoom(count);
    }
  }

  private void makeRoom(int count) {
    if (size + count > BLOCK) {
      drain();
    }
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(BLOCK, Math.max(size + count, 4 * bytes.length)));
    }
  }
}
