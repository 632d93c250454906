package dev.fieldscan.cli;

import dev.fieldscan.Json;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.tree.JsonValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/**
 * Turns a JSON Lines file into printed rows on several threads, piece by piece and in order.
 *
 * <p>It splits the stream itself because {@code forEachOrdered} holds whatever is finished early,
 * which for a large file is more than the heap. Here two pieces a thread are in hand at most.
 */
final class ParallelLines implements AutoCloseable {
  private static final int PIECE_BYTES = 1 << 20;

  /**
   * What came of some consecutive lines.
   *
   * @param failed whether the lines have to be read again in one run with those after them: one had
   *     a fault that is not skipped, or the last may begin a longer value
   */
  @SuppressWarnings("ArrayRecordComponent") // A buffer that is passed on once and never compared.
  record Piece(byte[] rows, long goodLines, List<String> badLines, boolean failed) {
    static final Piece FAILED = new Piece(new byte[0], 0, List.of(), true);
  }

  private record Started(long bytes, CompletableFuture<Piece> result) {}

  /** With {@code --skip-bad}, the reader of the piece that this thread is working on. */
  private static final ThreadLocal<LineRecords> RECORDS = new ThreadLocal<>();

  private final Request request;
  private final Stream<List<List<JsonValue>>> lines;
  private final ExecutorService threads;
  private final Deque<Spliterator<List<List<JsonValue>>>> waiting = new ArrayDeque<>();
  private final Deque<Started> started = new ArrayDeque<>();
  private long bytesDone;

  ParallelLines(Request request, Path file) {
    this.request = request;
    JsonView view = Json.view(file).with(request.options());
    lines =
        request.skipBad()
            ? LineRecords.stream(view, RECORDS::get)
            : request.table().wholeDocuments().lines(view);
    threads = Executors.newFixedThreadPool(request.threads());
    waiting.push(lines.spliterator());
  }

  /** Returns whether this is a large file that is neither compressed nor one long line. */
  static boolean suits(Input input) throws IOException {
    if (input.size() <= 2 * PIECE_BYTES) {
      return false;
    }
    try (InputStream in = input.open(InputStream.nullInputStream())) {
      byte[] start = in.readNBytes(PIECE_BYTES);
      int end = 0;
      while (end < start.length && start[end] != '\n' && start[end] != '\r') {
        end++;
      }
      return end < start.length
          && !Compression.hasMagic(start)
          && !TarGuard.isHeader(start, start.length);
    }
  }

  /** Cuts the first piece, and returns false if that is the whole file, as it is unless UTF-8. */
  boolean splits() {
    waiting.push(cut());
    return waiting.size() > 1;
  }

  boolean hasNext() {
    return !waiting.isEmpty() || !started.isEmpty();
  }

  Piece next() {
    while (!waiting.isEmpty() && started.size() < 2 * request.threads()) {
      Spliterator<List<List<JsonValue>>> piece = cut();
      boolean isLast = waiting.isEmpty();
      started.add(
          new Started(
              piece.estimateSize(),
              CompletableFuture.supplyAsync(() -> print(piece, isLast), threads)));
    }
    Started first = started.remove();
    bytesDone += first.bytes();
    try {
      return first.result().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  long bytesDone() {
    return bytesDone;
  }

  /** Halves the first waiting part until it is small. Its estimated size is its bytes. */
  private Spliterator<List<List<JsonValue>>> cut() {
    Spliterator<List<List<JsonValue>>> first = waiting.pop();
    while (first.estimateSize() > PIECE_BYTES) {
      Spliterator<List<List<JsonValue>>> half = first.trySplit();
      if (half == null) {
        break;
      }
      waiting.push(first);
      first = half;
    }
    return first;
  }

  private Piece print(Spliterator<List<List<JsonValue>>> piece, boolean isLast) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    RowWriter rows = request.rowsTo(text);
    List<String> badLines = new ArrayList<>();
    long[] goodLines = {0};
    var records =
        new LineRecords(
            request,
            null,
            record -> {
              goodLines[0]++;
              record.forEach(rows::write);
            },
            fault -> badLines.add(Messages.badLine(fault, request)));
    RECORDS.set(records);
    try {
      piece.forEachRemaining(records::addGood);
    } catch (JsonException e) {
      return Piece.FAILED;
    }
    if (!isLast && !records.isAtRest()) {
      return Piece.FAILED;
    }
    records.finish();
    rows.flush();
    return new Piece(text.toByteArray(), goodLines[0], badLines, false);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    lines.close();
  }
}
