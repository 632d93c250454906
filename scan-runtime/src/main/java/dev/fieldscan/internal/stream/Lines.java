package dev.fieldscan.internal.stream;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.Extent;
import dev.fieldscan.internal.cursor.RecordCursor;
import dev.fieldscan.internal.cursor.RecordSource;
import dev.fieldscan.internal.cursor.RootValues;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.input.LineColumnCounter;
import dev.fieldscan.internal.input.LineRanges;
import dev.fieldscan.internal.input.LineSplitter;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines: all of an input, or after a split some of its lines. A line is found before it is
 * parsed, so no fault in it can reach its neighbour.
 */
public final class Lines<T> implements Spliterator<T>, RecordSource {
  private static final int SMALLEST_SPLIT = 1024;
  private static final long UNKNOWN = -1;

  /** Takes the error of a bad line, and the splitter while it is still at that line. */
  @FunctionalInterface
  public interface Handler {
    void accept(JsonException fault, LineSplitter line);

    /** Returns a handler that has no use for the line, or null for none. */
    static @Nullable Handler of(@Nullable Consumer<? super JsonException> onFault) {
      return onFault == null ? null : (fault, line) -> onFault.accept(fault);
    }

    /** Returns a handler that passes on a copy of the line. */
    static Handler keeping(BiConsumer<? super JsonException, byte[]> onFault) {
      return (fault, line) -> onFault.accept(fault, line.copy());
    }
  }

  /** What the parts of one stream have in common. */
  private static final class Shared<T> {
    final Input input;
    final JsonOptions options;
    final Function<JsonReader, T> body;
    final @Nullable Handler onBadLine;

    /** Set by the first split, before any other thread has a part. */
    @Nullable LineRanges ranges;

    /** The input, if it is read without a split. */
    @Nullable LineSplitter whole;

    /** What ended the stream. Every part throws it, rather than an error about the closed file. */
    volatile @Nullable RuntimeException failure;

    private int unfinishedParts = 1;
    private final Object handlerLock = new Object();

    Shared(
        Input input,
        JsonOptions options,
        Function<JsonReader, T> body,
        @Nullable Handler onBadLine) {
      this.input = input;
      this.options = options;
      this.body = body;
      this.onBadLine = onBadLine;
    }

    void report(JsonException fault, LineSplitter line) {
      if (onBadLine == null) {
        throw fault;
      }
      synchronized (handlerLock) {
        onBadLine.accept(fault, line);
      }
    }

    synchronized void addParts(int count) {
      unfinishedParts += count;
      if (unfinishedParts == 0) {
        closeInput();
      }
    }

    synchronized RuntimeException fail(RuntimeException e) {
      RuntimeException first = Objects.requireNonNullElse(failure, e);
      failure = first;
      closeInput();
      return first;
    }

    void close() {
      var unused = fail(new IllegalStateException("the stream is closed"));
    }

    private void closeInput() {
      if (ranges != null) {
        ranges.close();
      }
      if (whole != null) {
        whole.close();
      }
    }
  }

  private final Shared<T> shared;
  private long from;
  private long to;
  private long linesBefore;
  private @Nullable LineSplitter lines;
  private final RecordCursor cursor;
  private final JsonReader reader;

  /** The offset of the current line's first column. */
  private long lineStart;

  private boolean ended;

  private Lines(Shared<T> shared, long from, long to, long linesBefore) {
    this.shared = shared;
    this.from = from;
    this.to = to;
    this.linesBefore = linesBefore;
    cursor = new RecordCursor(shared.options, this);
    reader = Readers.readerOf(cursor);
  }

  /** Runs a scan on each line of a view, lazily. Without a handler, a bad line is thrown. */
  public static <T> Stream<T> stream(
      JsonView view, Function<JsonReader, T> body, @Nullable Handler onBadLine) {
    return stream(
        Readers.inputOf(Objects.requireNonNull(view, "view")), view.options(), body, onBadLine);
  }

  public static <T> Stream<T> stream(
      Input input, JsonOptions options, Function<JsonReader, T> body, @Nullable Handler onBadLine) {
    var shared = new Shared<>(input, options, body, onBadLine);
    return StreamSupport.stream(new Lines<>(shared, 0, UNKNOWN, 0), false).onClose(shared::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    while (!ended) {
      T result;
      try {
        if (!nextLine()) {
          return false;
        }
        try {
          openLine();
          if (!RootValues.next(cursor)) {
            continue;
          }
          RootValues.checkLine(cursor, lineStart, splitter().endedInLineBreak());
          result = Records.scan(cursor, reader, shared.body, shared.onBadLine != null);
        } catch (JsonException e) {
          shared.report(LineErrors.advised(cursor, e), splitter());
          continue;
        }
      } catch (RuntimeException e) {
        throw shared.fail(e);
      }
      action.accept(result);
      return true;
    }
    return false;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    try {
      Spliterator.super.forEachRemaining(action);
    } catch (RuntimeException e) {
      throw shared.fail(e);
    }
  }

  private boolean nextLine() {
    RuntimeException failure = shared.failure;
    if (failure != null) {
      throw failure;
    }
    if (lines == null) {
      lines = open();
    }
    ended = !lines.next();
    if (ended) {
      shared.addParts(-1);
    }
    return !ended;
  }

  private LineSplitter open() {
    JsonOptions options = shared.options;
    if (shared.ranges != null) {
      return shared.ranges.lines(from, to, options.maxValueBytes());
    }
    shared.whole =
        LineSplitter.open(shared.input, options.charset().orElse(null), options.maxValueBytes());
    return shared.whole;
  }

  private void openLine() {
    LineSplitter line = splitter();
    byte[] b = line.bytes();
    int start = line.from();
    // Concatenated files may have a byte-order mark at the start of any line.
    if (line.to() - start >= 3
        && b[start] == (byte) 0xEF
        && b[start + 1] == (byte) 0xBB
        && b[start + 2] == (byte) 0xBF) {
      start += 3;
    }
    lineStart = line.base() + start;
    boolean callersBytes =
        !line.isInWindow() && shared.input instanceof Input.Bytes array && array.callers();
    cursor.open(b, start, line.to(), line.base(), callersBytes);
    if (line.isTooLong()) {
      throw LineErrors.tooLong(cursor);
    }
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    if (lines != null || shared.failure != null || estimateSize() < SMALLEST_SPLIT || to < 0) {
      return null;
    }
    try {
      LineRanges ranges = shared.ranges;
      if (ranges == null) {
        ranges = LineRanges.open(shared.input, shared.options.charset().orElse(null));
        if (ranges == null) {
          return null;
        }
        shared.ranges = ranges;
        to = ranges.size();
      }
      long cut = ranges.lineStartNearMiddle(from, to);
      if (cut == to) {
        return null;
      }
      var firstHalf = new Lines<>(shared, from, cut, linesBefore);
      shared.addParts(1);
      from = cut;
      linesBefore = UNKNOWN;
      return firstHalf;
    } catch (RuntimeException e) {
      throw shared.fail(e);
    }
  }

  /** Returns the size of this part in bytes, which is an upper bound on its number of records. */
  @Override
  public long estimateSize() {
    if (to == UNKNOWN) {
      to = LineRanges.sizeOf(shared.input);
    }
    return to < 0 ? Long.MAX_VALUE : to - from;
  }

  @Override
  public int characteristics() {
    return ORDERED;
  }

  /**
   * Returns a counter at the start of the current line. After a split, the lines before this part
   * are counted only here, when a position is first needed.
   */
  @Override
  public LineColumnCounter counter() {
    if (linesBefore == UNKNOWN) {
      linesBefore = Objects.requireNonNull(shared.ranges).linesBefore(from);
    }
    return new LineColumnCounter(lineStart, linesBefore + splitter().count(), 1);
  }

  @Override
  public Charset charset() {
    return splitter().charset();
  }

  @Override
  public Extent extent() {
    return Extent.LINE;
  }

  @Override
  public boolean followsMultiByteText() {
    return splitter().followsMultiByteText();
  }

  @Override
  public boolean isInWindow() {
    return splitter().isInWindow();
  }

  @Override
  public boolean endedInCr() {
    return splitter().endedInCr();
  }

  private LineSplitter splitter() {
    return Objects.requireNonNull(lines);
  }
}
