package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;

/** Refuses a tar archive by name. Most of one is its files' text, so parts would pass for JSON. */
final class TarGuard {
  private static final int MAGIC_AT = 257;
  private static final int HEADER = MAGIC_AT + 8;

  /** A header starts with a name that is padded with these. Even UTF-32 has fewer in a row. */
  private static final String PADDING = "\0".repeat(8);

  private TarGuard() {}

  /** Returns the same bytes, unless they are an archive. */
  static InputStream checked(InputStream in) throws IOException {
    byte[] header = new byte[HEADER];
    int length = Math.max(0, in.read(header));
    if (new String(header, 0, length, ISO_8859_1).contains(PADDING)) {
      length += in.readNBytes(header, length, HEADER - length);
    }
    if (isHeader(header, length)) {
      throw new IOException(
          "this is a tar archive; pipe its files in, as in: tar -xOf FILE | fieldscan ...");
    }
    return Compression.rejoined(header, length, in);
  }

  /** Knows the headers of POSIX and of GNU tar. */
  static boolean isHeader(byte[] start, int length) {
    return length >= HEADER
        && new String(start, MAGIC_AT, HEADER - MAGIC_AT, ISO_8859_1)
            .matches("(?s)ustar(\0..|  \0)");
  }
}
