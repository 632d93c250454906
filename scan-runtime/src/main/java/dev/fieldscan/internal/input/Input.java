package dev.fieldscan.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** What a view holds: the caller's text, bytes, stream, reader or file, not yet read. */
public sealed interface Input {
  /** Starts reading the bytes as they are. */
  Source open();

  /**
   * Returns a new buffer over the bytes, whose position may be moved freely, or null if the input
   * is not in memory.
   */
  default @Nullable ByteBuffer memory() {
    return null;
  }

  /** Returns the encoding to read with, given the one that the options declare. */
  default @Nullable Charset charset(@Nullable Charset declared) {
    return declared;
  }

  private static void useOnce(boolean wasUsed, String kind) {
    if (wasUsed) {
      throw new IllegalStateException(
          "a view of a " + kind + " can be read once; to scan it again, keep its toByteArray()");
    }
  }

  /**
   * A range of an array.
   *
   * @param utf8 whether the library knows it to be UTF-8, whatever the options declare
   * @param callers whether the caller gave the array, so that a raw value may share it
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Bytes(byte[] array, int from, int to, boolean utf8, boolean callers) implements Input {
    /** Returns whether the reader can work on the array itself. */
    public boolean isUtf8(@Nullable Charset declared) {
      return utf8
          || (declared == null && Encodings.isPlainlyUtf8(array, from, to))
          || StandardCharsets.UTF_8.equals(Encodings.detect(array, from, to, true, declared));
    }

    @Override
    public Source open() {
      return Source.of(memory());
    }

    @Override
    public ByteBuffer memory() {
      return ByteBuffer.wrap(array, from, to - from).slice();
    }

    @Override
    public @Nullable Charset charset(@Nullable Charset declared) {
      return utf8 ? StandardCharsets.UTF_8 : declared;
    }
  }

  /** A buffer that offers no array. Its position is never moved. */
  record Buffer(ByteBuffer buffer) implements Input {
    @Override
    public Source open() {
      return Source.of(memory());
    }

    @Override
    public ByteBuffer memory() {
      return buffer.slice();
    }
  }

  /** The caller's stream, good for one use. */
  record Stream(StreamSource source) implements Input {
    @Override
    public Source open() {
      useOnce(source.wasUsed(), "stream");
      return source;
    }
  }

  /** The caller's reader, good for one use. */
  record Text(Reader reader, AtomicBoolean used) implements Input {
    @Override
    public Source open() {
      useOnce(used.getAndSet(true), "Reader");
      return new TextSource(reader);
    }

    @Override
    public Charset charset(@Nullable Charset declared) {
      return StandardCharsets.UTF_8;
    }
  }

  /** A file, opened anew for each use. */
  record File(Path path) implements Input {
    @Override
    public Source open() {
      try {
        return new StreamSource(Files.newInputStream(path), true);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Another input that is not in memory, with something to do before each read, which may wait. */
  record Watched(Input input, Runnable beforeRead) implements Input {
    @Override
    public Source open() {
      Source source = input.open();
      return new Source() {
        @Override
        public int read(byte[] into, int offset, int length) {
          beforeRead.run();
          return source.read(into, offset, length);
        }

        @Override
        public void close() {
          source.close();
        }
      };
    }

    @Override
    public @Nullable Charset charset(@Nullable Charset declared) {
      return input.charset(declared);
    }
  }
}
