package dev.fieldscan.cli;

import java.io.IOException;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** The progress bar of one input. It appears only on a terminal, once the work proves long. */
final class Progress implements AutoCloseable {
  private static final Duration LONG_WORK = Duration.ofMillis(500);
  private static final int REDRAW_MILLIS = 200;
  private static final int WIDTH = 78;
  private static final int MEGABYTE = 1_000_000;

  private final StatusLine line;
  private final long total;
  private final boolean wanted;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;

  Progress(Terminal terminal, Input input) throws IOException {
    this.line = new StatusLine(terminal);
    this.total = input.size();
    this.wanted = terminal.hasStatusLine() && !(input.file() == null && terminal.inputIsTyped());
  }

  /** Notes that this many bytes of the input have been read. */
  void reached(long bytes) {
    if (bar != null) {
      bar.stepTo(bytes);
    } else if (wanted && System.nanoTime() - start > LONG_WORK.toNanos()) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(total)
              .setUnit(" MB", MEGABYTE)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .setConsumer(line)
              .startsFrom(bytes, Duration.ofNanos(System.nanoTime() - start))
              .build();
      bar.refresh();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      // A bar that is closed before its timer has first fired leaves its consumer open.
      line.close();
    }
  }

  private static final class StatusLine implements ProgressBarConsumer {
    private final Terminal terminal;
    private boolean closed;

    StatusLine(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String text) {
      // The bar's timer may fire once more after it was closed.
      if (!closed) {
        terminal.showStatus(text);
      }
    }

    @Override
    public synchronized void close() {
      closed = true;
      terminal.eraseStatus();
    }
  }
}
