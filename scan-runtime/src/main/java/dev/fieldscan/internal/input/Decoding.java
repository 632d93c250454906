package dev.fieldscan.internal.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A source in any encoding, as UTF-8. Nothing is replaced: bytes that the encoding does not allow
 * become a byte that UTF-8 does not allow, so that the reader reports them where they stand.
 */
public final class Decoding implements Source {
  private static final int BATCH = 4096;
  private static final int SIGNATURE = 4;
  private static final byte NEVER_UTF_8 = (byte) 0xFF;
  private static final byte CUT_CHARACTER = (byte) 0xE2;

  private final Source source;
  private final @Nullable Charset declared;
  private @Nullable Charset charset;
  private @Nullable CharsetDecoder decoder;
  private ByteBuffer raw = ByteBuffer.allocate(0);
  private CharBuffer chars = CharBuffer.allocate(0);
  private ByteBuffer encoded = ByteBuffer.allocate(0);
  private boolean ended;

  /** Whether the decoder has been told that the input is over. */
  private boolean flushing;

  /** Whether the decoder has given its last character. */
  private boolean flushed;

  /** Whether the first byte went out before the encoding was known. */
  private boolean firstByteSent;

  public Decoding(Source source, @Nullable Charset declared) {
    this.source = source;
    this.declared = declared;
  }

  /** Returns a source that is known to be UTF-8, whatever its first bytes look like. */
  public static Decoding ofUtf8(Source source) {
    var known = new Decoding(source, StandardCharsets.UTF_8);
    known.charset = StandardCharsets.UTF_8;
    return known;
  }

  /** Returns the encoding of the source; UTF-8 until it is known. */
  public Charset charset() {
    return charset != null ? charset : StandardCharsets.UTF_8;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (charset == null && !ended && !raw.hasRemaining()) {
      // The first read is a full one, so that an error at the start has text for its excerpt.
      int count = source.read(into, offset, Math.min(length, BATCH));
      if (count == STARVED) {
        return STARVED;
      }
      if (source.isText()
          || (declared == null && Encodings.isPlainlyUtf8(into, offset, offset + count))) {
        charset = StandardCharsets.UTF_8;
        return count;
      }
      ended = count == END;
      raw = ByteBuffer.allocate(Math.max(SIGNATURE, count));
      raw.put(into, offset, Math.max(0, count)).flip();
    }
    while (charset == null && !detect()) {
      // An ASCII first byte is the first character in every encoding that is still possible.
      if (declared == null && !firstByteSent && raw.hasRemaining() && raw.get(0) > 0) {
        firstByteSent = true;
        into[offset] = raw.get(0);
        return 1;
      }
      if (pull() == STARVED) {
        return STARVED;
      }
    }
    CharsetDecoder transcoder = decoder;
    while (!encoded.hasRemaining()) {
      if (transcoder == null) {
        return ended ? END : source.read(into, offset, length);
      }
      if (!transcode(transcoder)) {
        if (ended) {
          return END;
        }
        if (pull() == STARVED) {
          return STARVED;
        }
      }
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(into, offset, count);
    return count;
  }

  @Override
  public void close() {
    source.close();
  }

  private boolean detect() {
    Charset found = Encodings.detect(raw.array(), 0, raw.limit(), ended, declared);
    if (found == null) {
      return false;
    }
    charset = found;
    if (found.equals(StandardCharsets.UTF_8)) {
      encoded = raw.position(firstByteSent ? 1 : 0);
    } else {
      decoder = found.newDecoder();
      raw = ByteBuffer.allocate(BATCH).put(raw).flip();
      chars = CharBuffer.allocate(BATCH);
      encoded = ByteBuffer.allocate(3 * BATCH + 1).flip();
    }
    return true;
  }

  private int pull() {
    raw.compact();
    try {
      int count = source.read(raw.array(), raw.position(), raw.remaining());
      ended = count == END;
      raw.position(raw.position() + Math.max(0, count));
      return count;
    } finally {
      raw.flip();
    }
  }

  private static int unitLength(Charset charset) {
    String name = charset.name();
    return name.contains("UTF-32") ? 4 : name.contains("UTF-16") ? 2 : 1;
  }

  /** Converts the bytes in {@link #raw} to UTF-8, and returns whether that gave any output. */
  private boolean transcode(CharsetDecoder transcoder) {
    if (flushed) {
      return false;
    }
    CoderResult result = decodeBatch(transcoder);
    byte[] out = encoded.array();
    int count = TextSource.encode(chars, out, !flushed && !result.isError());
    if (result.isError()) {
      // Drop only one code unit: the malformed range may include a valid line break.
      int bad = Math.min(result.length(), unitLength(transcoder.charset()));
      raw.position(Math.min(raw.limit(), raw.position() + bad));
      out[count++] = NEVER_UTF_8;
    } else if (flushed && raw.hasRemaining()) {
      out[count++] = CUT_CHARACTER;
    }
    encoded.limit(count).position(0);
    if (firstByteSent && count > 0) {
      firstByteSent = false;
      encoded.position(1);
    }
    return count > 0;
  }

  /** Adds to {@link #chars}, and at the end of the input also what the decoder has held back. */
  private CoderResult decodeBatch(CharsetDecoder transcoder) {
    if (!flushing) {
      CoderResult result = transcoder.decode(raw, chars, false);
      if (!ended || !result.isUnderflow()) {
        return result;
      }
      flushing = true;
    }
    // Leftover bytes are a truncated character. They stay in raw for transcode to report.
    CoderResult result = transcoder.decode(ByteBuffer.allocate(0), chars, true);
    if (result.isUnderflow()) {
      result = transcoder.flush(chars);
    }
    flushed = !result.isOverflow();
    return result;
  }
}
