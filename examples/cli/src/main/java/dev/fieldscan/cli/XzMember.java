package dev.fieldscan.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/**
 * Unpacks one xz stream, as far as it goes if it is cut off. The decoder takes a chunk of up to 2
 * MB only if it is whole, so the header of a cut chunk is rewritten to announce just the bytes that
 * are there. The decoder then fails only where it needs one more.
 */
final class XzMember extends BlockInput {
  private static final int STREAM_HEADER = 12;
  private static final int FIRST_LZMA_CHUNK = 0x80;
  private static final int FIRST_CHUNK_WITH_PROPERTIES = 0xC0;

  private final Chunks chunks;
  private final InputStream decoder;
  private long delivered;

  XzMember(InputStream packed) throws IOException {
    chunks = new Chunks(packed);
    decoder = new SingleXZInputStream(chunks, BasicArrayCache.getInstance());
  }

  /**
   * A call that fails loses what it has unpacked. So no call to the decoder goes from one chunk
   * into the next, and a cut chunk is read by the byte.
   */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int first = decoder.read();
    if (first < 0) {
      return -1;
    }
    bytes[offset] = (byte) first;
    int rest = (int) Math.min(length - 1, chunks.announced - delivered - 1);
    int count = 1;
    if (rest > 0 && !chunks.isCut) {
      count += Math.max(0, decoder.read(bytes, offset + 1, rest));
    }
    delivered += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  /** The packed bytes, fetched one header or chunk at a time. Only the decoder checks them. */
  private static final class Chunks extends BlockInput {
    private final InputStream in;
    private InputStream part;
    private final int checkLength;

    /** The packed bytes of the current block so far, or 0 between two blocks. */
    private long blockLength;

    /** The unpacked length of all the chunks that have been fetched. */
    long announced;

    boolean isCut;

    Chunks(InputStream in) throws IOException {
      this.in = in;
      byte[] header = in.readNBytes(STREAM_HEADER);
      int check = header.length < STREAM_HEADER ? 0 : header[7] & 0xF;
      checkLength = check == 0 ? 0 : 4 << ((check - 1) / 3);
      part = new ByteArrayInputStream(header);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = part.read(bytes, offset, length);
      if (count < 0) {
        part = nextPart();
        count = part.read(bytes, offset, length);
      }
      return count;
    }

    private InputStream nextPart() throws IOException {
      int first = in.read();
      if (first < 0) {
        return InputStream.nullInputStream();
      }
      var bytes = new ByteArrayOutputStream();
      bytes.write(first);
      if (blockLength == 0 && first == 0) {
        // The index and the footer follow, which the decoder reads to their last byte.
        return new SequenceInputStream(new ByteArrayInputStream(bytes.toByteArray()), in);
      } else if (blockLength == 0) {
        bytes.writeBytes(in.readNBytes(4 * first + 3));
      } else if (first == 0) {
        // A block ends with padding to four bytes, and its checksum.
        bytes.writeBytes(in.readNBytes((int) (-(blockLength + 1) & 3) + checkLength));
        blockLength = 0;
        return new ByteArrayInputStream(bytes.toByteArray());
      } else {
        fetchChunk(first, bytes);
      }
      blockLength += bytes.size();
      return new ByteArrayInputStream(bytes.toByteArray());
    }

    /** After its first byte, a chunk has its unpacked length, and if it is LZMA its packed one. */
    private void fetchChunk(int first, ByteArrayOutputStream bytes) throws IOException {
      boolean isLzma = first >= FIRST_LZMA_CHUNK;
      int headerLength = !isLzma ? 2 : first < FIRST_CHUNK_WITH_PROPERTIES ? 4 : 5;
      ByteBuffer header = ByteBuffer.wrap(in.readNBytes(headerLength));
      byte[] data = {};
      if (header.limit() == headerLength) {
        announced += (isLzma ? (first & 0x1F) << 16 : 0) + header.getChar(0) + 1;
        int packedLength = header.getChar(isLzma ? 2 : 0) + 1;
        data = in.readNBytes(packedLength);
        isCut = data.length < packedLength;
        if (isLzma && isCut && data.length > 0) {
          header.putChar(2, (char) (data.length - 1));
        }
      }
      bytes.writeBytes(header.array());
      bytes.writeBytes(data);
    }
  }
}
