package dev.fieldscan.cli;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks every member of compressed input, and words the faults of all formats alike. */
final class UnpackedInput extends BlockInput {
  /** The window of {@code zstd --long=31}, the largest there is, as a power of two. */
  private static final int LARGEST_ZSTD_WINDOW = 31;

  private static final int XZ_PADDING_UNIT = 4;

  private final Compression format;
  private final InputStream source;
  private final PackedInput packed;
  private @Nullable InputStream member;

  private UnpackedInput(Compression format, InputStream source) {
    this.format = format;
    this.source = source;
    this.packed = new PackedInput(source);
  }

  static InputStream of(Compression format, InputStream source) {
    return new UnpackedInput(format, source);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (format == Compression.ZIP) {
      throw new IOException(
          "this is a zip archive; pipe its content in, as in: unzip -p FILE | fieldscan ...");
    }
    if (length == 0) {
      return 0;
    }
    while (member != null || anotherMemberFollows()) {
      int count = readMember(bytes, offset, length);
      if (count > 0) {
        return count;
      }
      if (count < 0) {
        closeMember();
      }
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    try (source) {
      closeMember();
    }
  }

  private boolean anotherMemberFollows() throws IOException {
    long zeros = 0;
    while (packed.peek() == 0) {
      packed.read();
      zeros++;
    }
    int next = packed.peek();
    // Tapes and block devices fill up gzip files with zeros; xz allows them after any stream.
    boolean padding =
        zeros == 0
            || (format == Compression.GZIP && next < 0)
            || (format == Compression.XZ && zeros % XZ_PADDING_UNIT == 0);
    if (!padding || (next >= 0 && !format.mayStartWith(next))) {
      throw new IOException(followedByGarbage());
    }
    return next >= 0;
  }

  private int readMember(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (member == null) {
        member = openMember();
      }
      return member.read(bytes, offset, length);
    } catch (IOException e) {
      throw packed.threw(e) ? e : new IOException(explain(e), e);
    } catch (OutOfMemoryError e) {
      throw new IOException(
          "the " + format + " data needs more memory; give it some, as in JAVA_OPTS=-Xmx4g", e);
    } catch (LinkageError e) {

      throw new IOException(
          "cannot run the %s decoder from %s; name another folder in TMPDIR, or pipe the data through %s -dc"
              .formatted(format, TempFolder.path(), format),
          e);
    }
  }

  private InputStream openMember() throws IOException {
    return switch (format) {
      case GZIP -> new GzipMember(packed);
      case ZSTD -> {
        // The native code is copied to this folder, and run from there.
        System.getProperties().putIfAbsent("ZstdTempFolder", TempFolder.path().toString());
        // This decoder goes through all the frames by itself.
        yield new ZstdInputStreamNoFinalizer(packed).setLongMax(LARGEST_ZSTD_WINDOW);
      }
      case BZIP2 -> new ByteByByte(new BZip2CompressorInputStream(packed, false));
      case XZ -> new XzMember(packed);
      case ZIP -> throw new IllegalStateException("a zip is refused before it is opened");
    };
  }

  private void closeMember() throws IOException {
    if (member != null) {
      member.close();
      member = null;
    }
  }

  private String explain(IOException e) {
    if (packed.ended()) {
      return "the " + format + " data is cut off";
    }
    if (e instanceof ZstdIOException zstd && zstd.getErrorCode() == Zstd.errPrefixUnknown()) {
      return followedByGarbage();
    }
    return "the " + format + " data is damaged (" + e.getMessage() + ")";
  }

  private String followedByGarbage() {
    return "the " + format + " data is followed by bytes that are not " + format;
  }

  /** The bzip2 decoder, asked for many bytes, loses those that it has if the next block is bad. */
  private static final class ByteByByte extends BlockInput {
    private final InputStream decoder;
    private @Nullable IOException failure;

    ByteByByte(InputStream decoder) {
      this.decoder = decoder;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (failure != null) {
        throw failure;
      }
      int count = 0;
      try {
        for (; count < length; count++) {
          int next = decoder.read();
          if (next < 0) {
            return count == 0 ? -1 : count;
          }
          bytes[offset + count] = (byte) next;
        }
      } catch (IOException e) {
        failure = e;
      }
      return count;
    }
  }
}
