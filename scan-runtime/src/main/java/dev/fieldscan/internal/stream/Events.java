package dev.fieldscan.internal.stream;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The results of a scan on each event of a view, read lazily. */
public final class Events<T> extends Spliterators.AbstractSpliterator<T> {
  private final JsonView view;
  private final Function<JsonReader, T> body;
  private final @Nullable Consumer<? super JsonException> onBadEvent;
  private @Nullable EventFramer framer;

  /** What ended the stream, which every later call throws again. */
  private @Nullable RuntimeException failure;

  private Events(
      JsonView view,
      Function<JsonReader, T> body,
      @Nullable Consumer<? super JsonException> onBadEvent) {
    super(Long.MAX_VALUE, ORDERED);
    this.view = Objects.requireNonNull(view, "view");
    this.body = body;
    this.onBadEvent = onBadEvent;
  }

  /** Without a handler, a bad event is thrown. */
  public static <T> Stream<T> stream(
      JsonView view,
      Function<JsonReader, T> body,
      @Nullable Consumer<? super JsonException> onBadEvent) {
    var events = new Events<>(view, body, onBadEvent);
    return StreamSupport.stream(events, false)
        .onClose(() -> events.fail(new IllegalStateException("the stream is closed")));
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    if (failure != null) {
      throw failure;
    }
    try {
      if (framer == null) {
        framer = EventFramer.pulling(Readers.inputOf(view), view.options());
      }
      while (framer.next() != null) {
        T result;
        try {
          result = framer.scan(body, onBadEvent != null);
        } catch (JsonException e) {
          if (onBadEvent == null) {
            throw e;
          }
          onBadEvent.accept(e);
          continue;
        }
        action.accept(result);
        return true;
      }
      framer.close();
      return false;
    } catch (RuntimeException e) {
      fail(e);
      throw e;
    }
  }

  /** A split would wait for a batch of events before it gave the first. */
  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }

  private void fail(RuntimeException e) {
    failure = Objects.requireNonNullElse(failure, e);
    if (framer != null) {
      framer.close();
    }
  }
}
