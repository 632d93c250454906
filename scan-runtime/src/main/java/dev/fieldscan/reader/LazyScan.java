package dev.fieldscan.reader;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A stream of what one reader gives. The view is opened for the first element, and closed after the
 * last, on a failure, or with the stream.
 */
final class LazyScan<T> extends Spliterators.AbstractSpliterator<T> {
  private final JsonView view;
  private final Function<JsonReader, Iterator<T>> start;
  private @Nullable Cursor cursor;
  private @Nullable Iterator<T> results;
  private @Nullable RuntimeException failure;
  private boolean ended;

  private LazyScan(JsonView view, Function<JsonReader, Iterator<T>> start) {
    super(Long.MAX_VALUE, ORDERED);
    this.view = view;
    this.start = start;
  }

  /** Streams what a scan of the view's one document finds, and then checks what follows it. */
  static <T> Stream<T> ofDocument(JsonView view, Function<JsonReader, Iterator<T>> matches) {
    return stream(
        view,
        reader -> {
          Scans.allowEarlyStop(reader.cursor);
          reader.cursor.fence = 0;
          return matches.apply(reader);
        });
  }

  /** Streams one result for each of the view's root values. */
  static <T> Stream<T> ofSequence(JsonView view, Function<JsonReader, T> body) {
    return stream(view, reader -> new Documents<>(reader, body));
  }

  private static <T> Stream<T> stream(JsonView view, Function<JsonReader, Iterator<T>> start) {
    var scan = new LazyScan<>(view, start);
    return StreamSupport.stream(scan, false).onClose(scan::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    if (failure != null) {
      throw failure;
    }
    Iterator<T> rest = ended ? null : results != null ? results : open();
    Cursor c = cursor;
    if (rest == null || c == null) {
      return false;
    }
    T result;
    try {
      if (!rest.hasNext()) {
        c.fence = Cursor.NONE;
        Scans.checkEnd(c);
        ended = true;
        c.close();
        return false;
      }
      result = rest.next();
    } catch (RuntimeException e) {
      throw fail(c, e);
    } catch (StackOverflowError e) {
      throw fail(c, Scans.outOfStack(c, 0, e));
    }
    action.accept(result);
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    try {
      super.forEachRemaining(action);
    } finally {
      close();
    }
  }

  /** Batches would make a parallel stream wait for input, and hold results without bound. */
  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }

  private Iterator<T> open() {
    JsonReader reader = view.reader();
    cursor = reader.cursor;
    results = start.apply(reader);
    return results;
  }

  private RuntimeException fail(Cursor c, RuntimeException e) {
    failure = e;
    c.close();
    return e;
  }

  private void close() {
    if (!ended && failure == null) {
      failure = new IllegalStateException("the stream is closed");
    }
    if (cursor != null) {
      cursor.close();
    }
  }

  private record Documents<T>(JsonReader reader, Function<JsonReader, T> body)
      implements Iterator<T> {
    @Override
    public boolean hasNext() {
      if (reader.cursor.nextDocument()) {
        return true;
      }
      reader.cursor.state = Cursor.END;
      return false;
    }

    @Override
    public T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return Scans.confine(reader, body);
    }
  }
}
