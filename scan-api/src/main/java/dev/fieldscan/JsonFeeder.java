package dev.fieldscan;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.cursor.ChunkedCursor;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.front.MatcherCache;
import dev.fieldscan.internal.input.Chunks;
import dev.fieldscan.internal.match.FedMatches;
import dev.fieldscan.internal.scan.DecoderErrors;
import dev.fieldscan.internal.stream.EventFramer;
import dev.fieldscan.internal.stream.FedScan;
import dev.fieldscan.internal.stream.RecordFramer;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Scans values, or the matches of a path in one document, whose bytes are pushed in chunks, cut
 * anywhere, for non-blocking I/O. It holds one unfinished record at most, and keeps no buffer of
 * the caller's. For one thread at a time.
 *
 * <pre>{@code
 * JsonFeeder feeder = Json.scanner(Decoders.TREE).feeder(JsonOptions.STRICT, System.out::println);
 * feeder.feed(chunk);
 * feeder.end();
 * }</pre>
 *
 * <p>A record that the scanner refuses is left out, and the feeder goes on. Bad syntax, or a record
 * that is too long or too deep, leaves no way to tell where the next one starts: every later call
 * throws that error again. Syntax is checked in full under {@code TRUSTED} too.
 *
 * <p>A {@linkplain JsonScanner#eventFeeder feeder of events} knows where each one ends, and so goes
 * on after any bad event. It checks syntax as {@link JsonScanner#lines} does.
 *
 * <p>An exception from the sink passes unchanged, and the next call goes on after that record.
 */
public final class JsonFeeder {
  /** A chunk is copied in pieces of this size, so that a large one costs no more memory. */
  private static final int PIECE = 64 * 1024;

  private static final int MOST_SUPPRESSED = 99;

  private final Chunks input;

  /** The declared charset, if bytes in it cannot be mixed with text. */
  private final @Nullable Charset foreign;

  private final Consumer<JsonReader> onRecord;

  /** Gives the reader of the next record that has arrived, or null. */
  private final Supplier<@Nullable JsonReader> records;

  /** The error of the first record that the running call has refused. */
  private @Nullable JsonException refused;

  private @Nullable JsonException failure;
  private boolean running;

  private <T> JsonFeeder(
      Chunks input,
      JsonOptions options,
      Supplier<@Nullable JsonReader> records,
      Function<JsonReader, T> scan,
      Consumer<? super T> sink,
      @Nullable Consumer<? super JsonException> onBadRecord) {

    Objects.requireNonNull(sink, "sink");
    this.input = input;
    foreign =
        options.charset().filter(charset -> !charset.equals(StandardCharsets.UTF_8)).orElse(null);
    this.records = records;
    Consumer<? super JsonException> handler = onBadRecord != null ? onBadRecord : this::refuse;
    onRecord =
        record -> {
          T result;
          try {
            result = scan.apply(record);
          } catch (JsonException e) {
            handler.accept(e);
            return;
          } catch (Exception e) {
            JsonException bad =
                onBadRecord == null ? null : DecoderErrors.ofBadRecord(cursorOf(record), e);
            if (bad == null) {
              throw e;
            }
            handler.accept(bad);
            return;
          }
          sink.accept(result);
        };
  }

  static <T> JsonFeeder of(
      JsonScanner<T> scanner,
      JsonOptions options,
      Consumer<? super T> sink,
      @Nullable Consumer<? super JsonException> onBadRecord) {
    JsonReader input = JsonReader.chunked(Objects.requireNonNull(options, "options"));
    return new JsonFeeder(
        chunksOf(input), options, RecordFramer.of(input)::next, scanner::scan, sink, onBadRecord);
  }

  /** Returns a feeder whose records are the matches of a path in one document. */
  static <T> JsonFeeder at(
      CharSequence path,
      JsonScanner<T> scanner,
      JsonOptions options,
      Consumer<? super T> sink,
      @Nullable Consumer<? super JsonException> onBadRecord) {
    var document = new FedScan(Objects.requireNonNull(options, "options"));
    var matches =
        new FedMatches<>(document, MatcherCache.get(path.toString()), Builtin.of(scanner));
    return ofMatches(document, matches, sink, onBadRecord);
  }

  /** Returns a feeder whose records are the pieces of the string at a path. */
  static JsonFeeder ofText(JsonOptions options, CharSequence path, Consumer<? super String> sink) {
    // Pieces cannot be taken back, so a later string cannot replace an earlier one.
    boolean replaces = Objects.requireNonNull(options, "options").duplicates() == Duplicates.LAST;
    var document = new FedScan(replaces ? options.withDuplicates(Duplicates.REJECT) : options);
    var pieces =
        FedMatches.ofText(document, MatcherCache.get(path.toString()), Builtin.of(Decoders.STRING));
    return ofMatches(document, pieces, sink, null);
  }

  private static <T> JsonFeeder ofMatches(
      FedScan document,
      FedMatches<T> matches,
      Consumer<? super T> sink,
      @Nullable Consumer<? super JsonException> onBadRecord) {
    JsonReader input = document.reader;
    return new JsonFeeder(
        chunksOf(input),
        document.cursor.options,
        () -> matches.hasNext() ? input : null,
        reader -> matches.next(),
        sink,
        onBadRecord);
  }

  /** Returns a feeder whose records are the data of server-sent events. */
  static <T> JsonFeeder ofEvents(
      JsonScanner<T> scanner,
      JsonOptions options,
      Consumer<? super T> sink,
      @Nullable Consumer<? super JsonException> onBadEvent) {
    var input = new Chunks();
    var framer = EventFramer.of(input, Objects.requireNonNull(options, "options"));
    Function<JsonReader, T> body = scanner::decode;
    return new JsonFeeder(
        input,
        options,
        framer::next,
        reader -> framer.scan(body, onBadEvent != null),
        sink,
        onBadEvent);
  }

  private static Chunks chunksOf(JsonReader chunked) {
    return ((ChunkedCursor) cursorOf(chunked)).chunks;
  }

  /**
   * Takes the chunk's remaining bytes, moving its position to its limit, and gives the sink every
   * record that they complete.
   *
   * @throws JsonException for bad syntax or a limit. Without a handler also for a refused record,
   *     once the rest of the chunk has been scanned; up to 99 later ones are suppressed in it.
   * @throws IllegalStateException after {@link #end}, or if the sink calls it
   */
  public void feed(ByteBuffer chunk) {
    Objects.requireNonNull(chunk, "chunk");
    checkMix(chunk.hasRemaining() && input.isText());
    run(
        () ->
            take(
                chunk.remaining(),
                (from, to) -> {
                  input.feed(chunk.slice(chunk.position(), to - from));
                  chunk.position(chunk.position() + to - from);
                }));
  }

  /**
   * As {@link #feed(ByteBuffer)}, for part of an array.
   *
   * @throws IndexOutOfBoundsException if the range does not lie in the array
   */
  public void feed(byte[] chunk, int offset, int length) {
    feed(ByteBuffer.wrap(chunk, offset, length));
  }

  /** As {@link #feed(ByteBuffer)}, for a whole array. */
  public void feed(byte[] chunk) {
    feed(ByteBuffer.wrap(chunk));
  }

  /**
   * As {@link #feed(ByteBuffer)}, for text, which may end between two surrogates. No charset
   * applies to it, and offsets count its bytes in UTF-8.
   *
   * @throws IllegalStateException also if bytes were fed, and the options name another charset than
   *     UTF-8
   */
  public void feed(CharSequence text) {
    Objects.requireNonNull(text, "text");
    checkMix(!text.isEmpty() && input.hadBytes());
    run(() -> take(text.length(), (from, to) -> input.feed(text.subSequence(from, to).toString())));
  }

  private void checkMix(boolean mixes) {
    if (mixes && foreign != null) {
      throw new IllegalStateException("text cannot be mixed with bytes in " + foreign.name());
    }
  }

  /**
   * Says that nothing more will come, which completes a number that stands last.
   *
   * @throws JsonException if a record is cut off, or that number is refused
   */
  public void end() {
    run(
        () -> {
          input.end();
          drain();
        });
  }

  private void run(Runnable work) {
    if (running) {
      throw new IllegalStateException("a feeder cannot be fed or ended from its own sink");
    }
    if (failure != null) {
      throw failure;
    }
    running = true;
    refused = null;
    try {
      work.run();
    } catch (Throwable e) {
      if (refused != null) {
        e.addSuppressed(refused);
      }
      throw e;
    } finally {
      running = false;
    }
    if (refused != null) {
      throw refused;
    }
  }

  /** Feeds the input a range of the caller's chunk. Each call goes on where the last one ended. */
  private interface Pieces {
    void feed(int from, int to);
  }

  private void take(int length, Pieces chunk) {
    int taken = 0;
    do {
      int end = taken + Math.min(length - taken, PIECE);
      chunk.feed(taken, end);
      taken = end;
      try {
        drain();
      } catch (Throwable e) {
        // Whatever a sink throws, be it an Error or a checked exception, the chunk is not lost.
        if (failure == null) {
          chunk.feed(taken, length);
        }
        throw e;
      }
    } while (taken < length);
  }

  private void drain() {
    for (JsonReader record; (record = nextRecord()) != null; ) {
      onRecord.accept(record);
    }
  }

  private @Nullable JsonReader nextRecord() {
    try {
      return records.get();
    } catch (JsonException e) {
      failure = e;
      throw e;
    }
  }

  private void refuse(JsonException error) {
    if (refused == null) {
      refused = error;
    } else if (error != refused && refused.getSuppressed().length < MOST_SUPPRESSED) {
      refused.addSuppressed(error);
    }
  }
}
