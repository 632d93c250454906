package dev.fieldscan.internal.stream;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.RootValues;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.scan.Fence;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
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
public final class LazyScan<T> extends Spliterators.AbstractSpliterator<T> {
  private final JsonView view;
  private final Function<Cursor, Iterator<T>> start;
  private @Nullable Cursor cursor;
  private @Nullable Iterator<T> results;
  private @Nullable RuntimeException failure;
  private boolean ended;

  private LazyScan(JsonView view, Function<Cursor, Iterator<T>> start) {
    super(Long.MAX_VALUE, ORDERED);
    this.view = view;
    this.start = start;
  }

  /** Streams what a scan of the view's one document finds, and then checks what follows it. */
  public static <T> Stream<T> ofDocument(JsonView view, Function<JsonReader, Iterator<T>> matches) {
    return stream(
        view,
        c -> {
          EarlyStop.allow(c);
          Fence.raise(c);
          return matches.apply(Readers.readerOf(c));
        });
  }

  /** Streams one result for each of the view's root values. */
  public static <T> Stream<T> ofSequence(JsonView view, Function<JsonReader, T> body) {
    return stream(view, c -> new Documents<>(c, Readers.readerOf(c), body));
  }

  private static <T> Stream<T> stream(JsonView view, Function<Cursor, Iterator<T>> start) {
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
        Fence.lower(c, Cursor.NONE);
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
    cursor = cursorOf(view.reader());
    results = start.apply(cursor);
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

  private record Documents<T>(Cursor cursor, JsonReader reader, Function<JsonReader, T> body)
      implements Iterator<T> {
    @Override
    public boolean hasNext() {
      return RootValues.next(cursor);
    }

    @Override
    public T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      RootValues.check(cursor);
      return Fence.confine(reader, body);
    }
  }
}
