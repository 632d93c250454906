package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;

/**
 * The three standard streams, and the status line that a progress bar draws below their text.
 * Thread-safe.
 */
final class Terminal {
  private static final String ERASE_LINE = "\r\u001B[K";

  private final InputStream in;
  private final Output out;
  private final PrintStream err;
  private final boolean[] isScreen = new boolean[3];
  private boolean statusShown;

  /** Rows on the same screen show progress by themselves, and a bar would land in their midst. */
  private boolean rowsOnScreen;

  /** Takes a test of which of the descriptors 0, 1 and 2 are terminals. */
  Terminal(InputStream in, OutputStream out, OutputStream err, IntPredicate isTerminal) {
    this.in = in;
    this.out = new Output(out);
    this.err = new PrintStream(err, true, UTF_8);
    for (int descriptor = 0; descriptor < isScreen.length; descriptor++) {
      isScreen[descriptor] = isTerminal.test(descriptor);
    }
  }

  static Terminal standard() {
    InputStream in =
        new FileInputStream(FileDescriptor.in) {
          @Override
          public void close() {
            // It may be named twice, and its descriptor is not ours to close.
          }
        };
    return new Terminal(
        in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Terminal::isTerminal);
  }

  /** Java cannot ask this of one descriptor. The launcher can, and Linux shows it in /proc. */
  private static boolean isTerminal(int descriptor) {
    String fromLauncher = System.getProperty("fieldscan.terminals");
    if (fromLauncher != null) {
      return fromLauncher.contains(Integer.toString(descriptor));
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  InputStream in() {
    return in;
  }

  Output out() {
    return out;
  }

  boolean inputIsTyped() {
    return isScreen[0];
  }

  boolean hasStatusLine() {
    return isScreen[2];
  }

  /** Writes a line to standard error under the command's name. */
  void complain(String message) {
    say("fieldscan: " + message);
  }

  /** Writes a line to standard error. */
  synchronized void say(String message) {
    eraseStatus();
    err.print(message + "\n");
  }

  synchronized void showStatus(String text) {
    if (!rowsOnScreen) {
      err.print(ERASE_LINE + text);
      statusShown = true;
    }
  }

  synchronized void eraseStatus() {
    if (statusShown) {
      err.print(ERASE_LINE);
      statusShown = false;
    }
  }

  private synchronized void giveScreenToRows() {
    eraseStatus();
    rowsOnScreen = true;
  }

  /** Standard output, unbuffered. It fails with {@link OutputException} alone. */
  final class Output extends OutputStream {
    private final OutputStream stream;

    private Output(OutputStream stream) {
      this.stream = stream;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      if (isScreen[1] && length > 0) {
        giveScreenToRows();
      }
      try {
        stream.write(bytes, offset, length);
      } catch (IOException e) {
        throw new OutputException(e);
      }
    }
  }
}
