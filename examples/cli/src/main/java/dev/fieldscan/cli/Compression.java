package dev.fieldscan.cli;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks every member of a gzip stream. The JDK's class alone loses data without a word in two
 * ways: it stops after a member if the next has not arrived yet, and it ignores what follows the
 * last good member.
 */
final class Compression extends GZIPInputStream {
  private static final int BUFFER = 64 * 1024;
  private static final int TRAILER = 8;

  private final Packed packed;
  private long countAtLastFill;

  private Compression(Packed packed) throws IOException {
    super(packed, BUFFER);
    this.packed = packed;
  }

  static boolean hasMagic(byte[] start) {
    return ((start[0] & 0xFF) | (start[1] & 0xFF) << 8) == GZIP_MAGIC;
  }

  /** Returns the unpacked bytes if the stream is gzip, and else the same bytes. */
  static InputStream unpackIfNeeded(InputStream in) throws IOException {
    byte[] start = new byte[BUFFER];
    int length = Math.max(0, in.read(start));
    if (length == 1 && start[0] == (byte) GZIP_MAGIC) {
      length += in.readNBytes(start, 1, 1);
    }
    // A PushbackInputStream would wait for more input before it gave these bytes back.
    InputStream peeked = new SequenceInputStream(new ByteArrayInputStream(start, 0, length), in);
    if (!hasMagic(start)) {
      return peeked;
    }
    try {
      return new Compression(new Packed(peeked));
    } catch (EOFException | ZipException e) {
      throw explained(e);
    }
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    countAtLastFill = packed.count;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count;
    try {
      count = super.read(bytes, offset, length);
    } catch (EOFException | ZipException e) {
      throw explained(e);
    }
    if (count < 0 && inf.getRemaining() + packed.count - countAtLastFill > TRAILER) {
      throw new ZipException("the gzip data is followed by bytes that are not gzip");
    }
    return count;
  }

  private static IOException explained(IOException e) {
    return e instanceof EOFException
        ? new IOException("the gzip data is cut off", e)
        : new IOException("the gzip data is damaged (" + e.getMessage() + ")", e);
  }

  /** Counts the compressed bytes, and always claims to have more, so that they are waited for. */
  private static final class Packed extends FilterInputStream {
    long count;

    Packed(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      count += next < 0 ? 0 : 1;
      return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      count += Math.max(0, read);
      return read;
    }
  }
}
