package dev.fieldscan.cli;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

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
      // The native code of zstd is run from the temporary folder, which may forbid that.
      throw new IOException(
          "cannot load the %s decoder; pipe the data through %s -dc".formatted(format, format), e);
    }
  }

  private InputStream openMember() throws IOException {
    return switch (format) {
      case GZIP -> new GzipMember(packed);
      // This decoder goes through all the frames by itself.
      case ZSTD -> new ZstdInputStreamNoFinalizer(packed).setLongMax(LARGEST_ZSTD_WINDOW);
      case BZIP2 -> new BZip2CompressorInputStream(packed, false);
      case XZ -> new SingleXZInputStream(packed, BasicArrayCache.getInstance());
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
}
