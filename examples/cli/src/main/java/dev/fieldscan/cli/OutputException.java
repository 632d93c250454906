package dev.fieldscan.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Standard output failed. A type of its own, so that it is never blamed on the input. */
final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutputException(IOException cause) {
    super(cause.getMessage(), cause);
  }

  /**
   * Returns whether the reader has gone, as {@code head} does. Java tells that only by a message in
   * the user's language, so this breaks a pipe of its own and compares.
   */
  boolean isClosedPipe() {
    if (String.valueOf(getMessage()).contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.equals(broken.getMessage(), getMessage());
    }
  }
}
