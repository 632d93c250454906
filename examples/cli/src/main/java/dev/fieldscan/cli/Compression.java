package dev.fieldscan.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The compressed formats, told apart by their first bytes. */
enum Compression {
  GZIP("\037\213"),
  ZSTD("(\265/\375"),
  BZIP2("BZh", "123456789"),
  XZ("\375" + "7zXZ\0"),
  ZIP("PK", "\3\5\7");

  /** A frame that zstd skips, as pzstd writes first. The low four bits of its first byte vary. */
  private static final String SKIPPABLE_FRAME = "P*M\030";

  private static final int FIRST_READ = 64 * 1024;

  /** For each of the first bytes, the values that it may have, as characters. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> magic;

  Compression(String fixed, String... choices) {
    magic = Stream.concat(fixed.chars().mapToObj(Character::toString), Stream.of(choices)).toList();
  }

  /** Returns whether input that starts with these bytes is compressed. */
  static boolean hasMagic(byte[] start) {
    for (Compression format : values()) {
      if (format.agreesWith(start, start.length) && start.length >= format.magic.size()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the unpacked bytes if the stream is compressed, and else the same bytes. */
  static InputStream unpackIfNeeded(InputStream in) throws IOException {
    byte[] start = new byte[FIRST_READ];
    int length = Math.max(0, in.read(start));
    for (Compression format : values()) {
      // More is waited for only while all that has come may be the start of a magic number.
      while (length > 0 && format.agreesWith(start, length)) {
        if (length >= format.magic.size()) {
          return UnpackedInput.of(format, rejoined(start, length, in));
        }
        if (in.readNBytes(start, length, 1) == 0) {
          return new ByteArrayInputStream(start, 0, length);
        }
        length++;
      }
    }
    return rejoined(start, length, in);
  }

  /** Returns whether the data of this format may begin with that byte. */
  boolean mayStartWith(int first) {
    return agreesWith(new byte[] {(byte) first}, 1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private boolean agreesWith(byte[] start, int length) {
    boolean skippable =
        this == ZSTD && length > 0 && (start[0] & 0xF0) == SKIPPABLE_FRAME.charAt(0);
    for (int i = skippable ? 1 : 0; i < Math.min(length, magic.size()); i++) {
      int b = start[i] & 0xFF;
      if (skippable ? b != SKIPPABLE_FRAME.charAt(i) : magic.get(i).indexOf(b) < 0) {
        return false;
      }
    }
    return true;
  }

  /** A PushbackInputStream would wait for more input before it gave the first bytes back. */
  static InputStream rejoined(byte[] start, int length, InputStream rest) {
    return new SequenceInputStream(new ByteArrayInputStream(start, 0, length), rest);
  }
}
