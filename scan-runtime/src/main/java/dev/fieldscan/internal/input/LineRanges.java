package dev.fieldscan.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * UTF-8 in memory or in a file, whose lines can be read from any offset. Thread-safe. A file is
 * opened once, so that all ranges are of the same file even if it is renamed or replaced.
 */
public final class LineRanges {
  private static final int SIGNATURE = 4;

  private final Input input;
  private final @Nullable SharedFile file;
  private final long size;

  /** The number of lines before each offset that was asked about. */
  private final NavigableMap<Long, Long> counted = new TreeMap<>(Map.of(0L, 0L));

  private LineRanges(Input input, @Nullable SharedFile file, long size) {
    this.input = input;
    this.file = file;
    this.size = size;
  }

  /** Returns the size in bytes of an input that can be read from any offset; else -1. */
  public static long sizeOf(Input input) {
    ByteBuffer memory = input.memory();
    if (memory != null) {
      return memory.remaining();
    }
    try {
      return input instanceof Input.File file
              && file.path().getFileSystem().equals(FileSystems.getDefault())
              && Files.isRegularFile(file.path())
          ? Files.size(file.path())
          : -1;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Opens an input that has a {@linkplain #sizeOf size}. Returns null unless it is UTF-8, since
   * positions count bytes of UTF-8, and in other encodings not every byte 10 ends a line. Also
   * returns null for a file that {@link SharedFile#open} leaves to be read in sequence.
   */
  public static @Nullable LineRanges open(Input input, @Nullable Charset declared) {
    SharedFile file = null;
    boolean utf8 = false;
    try {
      if (input instanceof Input.File named) {
        file = SharedFile.open(named.path());
        if (file == null) {
          return null;
        }
      }
      var ranges = new LineRanges(input, file, file == null ? sizeOf(input) : file.size());
      utf8 = ranges.isUtf8(declared);
      return utf8 ? ranges : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (file != null && !utf8) {
        file.close();
      }
    }
  }

  public long size() {
    return size;
  }

  /**
   * Opens the lines between two offsets. In a file, a line may be up to {@code longest} bytes long;
   * in memory there is no limit.
   */
  public LineSplitter lines(long from, long to, int longest) {
    if (input instanceof Input.Bytes array) {
      int start = array.from();
      return new LineSplitter(array.array(), start + (int) from, start + (int) to, -start);
    }
    return new LineSplitter(
        Decoding.ofUtf8(source(from, to)), from, file == null ? Integer.MAX_VALUE : longest);
  }

  /** Returns the start of a line inside a range, or {@code to} if it finds none. */
  public long lineStartNearMiddle(long from, long to) {
    // If one line takes up the second half, the search goes on in the first.
    for (long end = to; end - from > 1; end = from + (end - from) / 2) {
      LineSplitter lines = unheld(from + (end - from) / 2, end);
      lines.next();
      long start = lines.toLineStart();
      if (start < end) {
        return start;
      }
    }
    return to;
  }

  /** Counts the lines before the start of a line, from the nearest place that was counted. */
  public synchronized long linesBefore(long offset) {
    Map.Entry<Long, Long> known = Objects.requireNonNull(counted.floorEntry(offset));
    LineSplitter lines = unheld(known.getKey(), offset);
    long count = known.getValue();
    while (lines.next()) {
      count++;
    }
    counted.put(offset, count);
    return count;
  }

  public void close() {
    if (file != null) {
      file.close();
    }
  }

  /** Returns a splitter that only finds line ends. Its length limit is 0, so it buffers no line. */
  private LineSplitter unheld(long from, long to) {
    return lines(from, to, 0);
  }

  private boolean isUtf8(@Nullable Charset declared) {
    if (input instanceof Input.Bytes array) {
      return array.isUtf8(declared);
    }
    byte[] head = new byte[SIGNATURE];
    int length = Math.max(0, source(0, size).read(head, 0, SIGNATURE));
    return new Input.Bytes(head, 0, length, false, false).isUtf8(declared);
  }

  private Source source(long from, long to) {
    if (file != null) {
      return new FileRange(file, from, to);
    }
    return Source.of(Objects.requireNonNull(input.memory()).slice((int) from, (int) (to - from)));
  }

  private static final class FileRange implements Source {
    private final SharedFile file;
    private final long end;
    private long position;

    FileRange(SharedFile file, long position, long end) {
      this.file = file;
      this.position = position;
      this.end = end;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      if (position == end) {
        return END;
      }
      try {
        int wanted = (int) Math.min(length, end - position);
        int count = file.read(position, into, offset, wanted);
        if (count < 0) {
          throw new IOException("the file became shorter while it was read");
        }
        position += count;
        return count;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
