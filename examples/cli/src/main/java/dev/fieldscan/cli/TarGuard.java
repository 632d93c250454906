package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Refuses a tar archive by name. Most of one is its files' text, so parts would pass for JSON. */
final class TarGuard extends BlockInput {
  private static final int MAGIC_AT = 257;
  private static final int HEADER = MAGIC_AT + 8;

  /** A header starts with a name that is padded with these. Even UTF-32 has fewer in a row. */
  private static final String PADDING = "\0".repeat(8);

  private final InputStream in;
  private @Nullable InputStream start;

  TarGuard(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (start == null) {
      start = checkedStart();
    }
    return start.available() > 0
        ? start.read(bytes, offset, length)
        : in.read(bytes, offset, length);
  }

  private InputStream checkedStart() throws IOException {
    byte[] header = new byte[HEADER];
    int length = Math.max(0, in.read(header));
    if (new String(header, 0, length, ISO_8859_1).contains(PADDING)) {
      length += in.readNBytes(header, length, HEADER - length);
    }
    if (isHeader(header, length)) {
      throw new IOException(
          "this is a tar archive; pipe its files in, as in: tar -xOf FILE | fieldscan ...");
    }
    return new ByteArrayInputStream(header, 0, length);
  }

  /** Knows the headers of POSIX and of GNU tar. */
  static boolean isHeader(byte[] start, int length) {
    return length >= HEADER
        && new String(start, MAGIC_AT, HEADER - MAGIC_AT, ISO_8859_1)
            .matches("(?s)ustar(\0..|  \0)");
  }
}
