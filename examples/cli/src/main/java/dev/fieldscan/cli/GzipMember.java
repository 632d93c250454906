package dev.fieldscan.cli;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks one gzip member and stops right after it. The JDK's class goes on by itself: it recurses
 * for each empty member and ignores whatever follows the last good one. That of Commons Compress
 * holds bytes back until it has filled the caller's buffer.
 */
final class GzipMember extends InflaterInputStream {
  private static final int BUFFER = 16 * 1024;

  private final PackedInput packed;
  private final CRC32 checksum = new CRC32();

  GzipMember(PackedInput packed) throws IOException {
    super(packed, new Inflater(true), BUFFER);
    this.packed = packed;
    // This constructor reads and checks the header, and no byte more.
    new GZIPInputStream(packed, 1).close();
  }

  /** Must not be called again once it has returned -1. */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count >= 0) {
      checksum.update(bytes, offset, count);
      return count;
    }
    packed.unread(inf.getRemaining());
    long trailer = Long.reverseBytes(new DataInputStream(packed).readLong());
    if (trailer != (inf.getBytesWritten() << 32 | checksum.getValue())) {
      throw new ZipException("wrong checksum or length");
    }
    return -1;
  }

  @Override
  public void close() {
    inf.end();
  }
}
