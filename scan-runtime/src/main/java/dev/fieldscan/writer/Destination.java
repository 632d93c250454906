package dev.fieldscan.writer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;

/** The caller's stream or {@code Appendable}, seen as something that takes UTF-8. */
sealed interface Destination extends Flushable {
  /** Writes the first {@code length} bytes, which end on a whole character. */
  void write(byte[] utf8, int length) throws IOException;

  /** Print streams and print writers swallow their errors, and tell only when asked. */
  private static void checkError(Object out) throws IOException {
    if ((out instanceof PrintStream stream && stream.checkError())
        || (out instanceof PrintWriter writer && writer.checkError())) {
      throw new IOException("the output is closed or cannot be written");
    }
  }

  record Bytes(OutputStream out) implements Destination {
    @Override
    public void write(byte[] utf8, int length) throws IOException {
      out.write(utf8, 0, length);
      checkError(out);
    }

    @Override
    public void flush() throws IOException {
      out.flush();
      checkError(out);
    }
  }

  record Characters(Appendable out) implements Destination {
    @Override
    public void write(byte[] utf8, int length) throws IOException {
      out.append(new String(utf8, 0, length, UTF_8));
      checkError(out);
    }

    @Override
    public void flush() throws IOException {
      if (out instanceof Flushable flushable) {
        flushable.flush();
      }
      checkError(out);
    }
  }
}
