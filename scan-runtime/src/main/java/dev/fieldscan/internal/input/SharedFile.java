package dev.fieldscan.internal.input;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file that many threads read, each at its own offset. Like the stream of a sequential scan, it
 * ignores interrupts and leaves a thread's interrupt flag as it is.
 *
 * <p>A channel lets threads read at once, but an interrupt of one closes it for all. From then on
 * they take turns on a second handle, which no interrupt closes. That is opened beforehand, while
 * the name still stands for the same file.
 */
final class SharedFile {
  private final FileChannel channel;
  private final RandomAccessFile reserve;

  private SharedFile(FileChannel channel, RandomAccessFile reserve) {
    this.channel = channel;
    this.reserve = reserve;
  }

  /**
   * Opens a file of the default file system. Returns null if it cannot be opened twice: it was
   * replaced just then, or has a name that {@link File} cannot hold.
   */
  static @Nullable SharedFile open(Path path) throws IOException {
    Object identity = identity(path);
    FileChannel channel = FileChannel.open(path);
    SharedFile shared;
    try {
      shared = new SharedFile(channel, new RandomAccessFile(path.toFile(), "r"));
    } catch (IOException e) {
      channel.close();
      return null;
    }
    if (hasIdentity(path.toFile(), identity)) {
      return shared;
    }
    shared.close();
    return null;
  }

  synchronized long size() throws IOException {
    return reserve.length();
  }

  /** Reads from a position, and returns the number of bytes, or -1 at the file's end. */
  int read(long position, byte[] into, int offset, int length) throws IOException {
    try {
      return channel.isOpen()
          ? channel.read(ByteBuffer.wrap(into, offset, length), position)
          : readInTurn(position, into, offset, length);
    } catch (ClosedChannelException e) {
      return readInTurn(position, into, offset, length);
    }
  }

  synchronized void close() {
    try (reserve) {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized int readInTurn(long position, byte[] into, int offset, int length)
      throws IOException {
    reserve.seek(position);
    return reserve.read(into, offset, length);
  }

  private static boolean hasIdentity(File file, @Nullable Object identity) {
    try {
      return Objects.equals(identity(file.toPath()), identity);
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  private static @Nullable Object identity(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
  }
}
