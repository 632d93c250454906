package dev.fieldscan;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.decode.Adapters;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.front.MatcherCache;
import dev.fieldscan.internal.match.Matcher;
import dev.fieldscan.internal.match.Matches;
import dev.fieldscan.internal.stream.Events;
import dev.fieldscan.internal.stream.LazyScan;
import dev.fieldscan.internal.stream.Lines;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A scan that is compiled once and run many times. Immutable and thread-safe. A scanner is a
 * decoder, so scanners nest: {@code Json.compile(id, name).list()}.
 *
 * @param <T> what a scan returns
 */
public interface JsonScanner<T> extends Decoder<T> {
  /**
   * Scans the whole of a view, or the next value of a reader.
   *
   * @throws JsonException if the input is not JSON, goes past a limit, or lacks what is asked for
   */
  default T scan(JsonSource in) {
    return FrontDoor.scan(in, this::decode);
  }

  /** Returns a scanner that applies a function to each result, as {@link Decoder#map} does. */
  @Override
  default <R> JsonScanner<R> map(Function<? super T, ? extends R> function) {
    return new Adapters.Scanning<>(Builtin.of(Decoder.super.map(function)), true);
  }

  /**
   * Returns one result for each match of a path in the view's one document, such as {@code
   * "items[*]"}. The rules are those of {@link Slot#all}, but only one match is in memory at a
   * time.
   *
   * <pre>{@code
   * try (Stream<Long> ids = Json.scanner(Decoders.LONG).each(Json.view(file), "items[*].id")) {
   *   ids.forEach(System.out::println);
   * }
   * }</pre>
   *
   * <p>The stream is lazy: a fault is thrown when the stream comes to it, and ends it. A file is
   * closed at the end, on a fault, and when the stream is closed.
   *
   * @throws IllegalArgumentException if the path is malformed
   */
  default Stream<T> each(JsonView view, CharSequence path) {
    Objects.requireNonNull(view, "view");
    Matcher matcher = MatcherCache.get(path.toString());
    Builtin<T> decoder = Builtin.of(this);
    return LazyScan.ofDocument(view, reader -> new Matches<>(reader, matcher, decoder));
  }

  /**
   * Returns one result for each line of JSON Lines, as soon as the line's end has arrived. LF, CRLF
   * and CR each end a line, the last needs no end, and blank lines are passed over. Under {@code
   * TRUSTED} too, a line must hold exactly one whole value.
   *
   * <p>The stream is lazy, and is closed as that of {@link #each} is. If it is made parallel, UTF-8
   * in a file or in memory is split at line ends; the fault that ends it need then not be the
   * first.
   */
  default Stream<T> lines(JsonView view) {
    return Lines.stream(view, this::decode, null);
  }

  /**
   * As {@link #lines(JsonView)}, but a line with a syntax, field or limit error is reported once
   * and left out. So is one on which a decoder throws anything but an I/O error, which becomes the
   * cause of a field error. The handler may throw to end the stream. In a parallel stream it is
   * called by one thread at a time, but not in the order of the lines.
   */
  default Stream<T> lines(JsonView view, Consumer<? super JsonException> onBadLine) {
    Objects.requireNonNull(onBadLine, "onBadLine");
    return Lines.stream(view, this::decode, Lines.Handler.of(onBadLine));
  }

  /**
   * As {@link #lines(JsonView, Consumer)}, but the handler also gets its own copy of the bad line,
   * without the line's end. The bytes of UTF-8 input are as they came, valid or not; other input is
   * converted to UTF-8. Of a line that is refused as too long, the copy has the first {@link
   * JsonOptions#withMaxValueBytes maxValueBytes} bytes.
   */
  default Stream<T> linesKeepingBad(
      JsonView view, BiConsumer<? super JsonException, byte[]> onBadLine) {
    Objects.requireNonNull(view, "view");
    Objects.requireNonNull(onBadLine, "onBadLine");
    return Lines.stream(view, this::decode, Lines.Handler.keeping(onBadLine));
  }

  /**
   * Returns one result for each of any number of values in any layout, as soon as the value has
   * arrived. No value is buffered, so each may be of any size. The stream is lazy, and is closed as
   * that of {@link #each} is.
   */
  default Stream<T> sequence(JsonView view) {
    return LazyScan.ofSequence(Objects.requireNonNull(view, "view"), this::decode);
  }

  /**
   * Returns a feeder that gives the sink one result for each value pushed into it. The error of a
   * record that this scanner refuses is thrown by {@link JsonFeeder#feed}.
   */
  default JsonFeeder feeder(JsonOptions options, Consumer<? super T> sink) {
    return JsonFeeder.of(this, options, sink, null);
  }

  /**
   * As {@link #feeder(JsonOptions, Consumer)}, but the error of a record that this scanner refuses
   * goes to a handler, in its place among the results.
   */
  default JsonFeeder feeder(
      JsonOptions options, Consumer<? super T> sink, Consumer<? super JsonException> onBadRecord) {
    return JsonFeeder.of(this, options, sink, Objects.requireNonNull(onBadRecord, "onBadRecord"));
  }

  /**
   * Returns a feeder that takes one document and gives the sink what {@link #each} would, each
   * match as soon as it has arrived. It holds one match at most, and nothing of what it skips. A
   * match that this scanner refuses, and a field error on the path, count as a refused record.
   *
   * @throws IllegalArgumentException if the path is malformed
   */
  default JsonFeeder feeder(JsonOptions options, CharSequence path, Consumer<? super T> sink) {
    return JsonFeeder.at(path, this, options, sink, null);
  }

  /**
   * As {@link #feeder(JsonOptions, CharSequence, Consumer)}, but the error of a refused record goes
   * to a handler, in its place among the results.
   */
  default JsonFeeder feeder(
      JsonOptions options,
      CharSequence path,
      Consumer<? super T> sink,
      Consumer<? super JsonException> onBadRecord) {
    return JsonFeeder.at(
        path, this, options, sink, Objects.requireNonNull(onBadRecord, "onBadRecord"));
  }

  /**
   * Returns one result for the data of each event in {@code text/event-stream}, as soon as its
   * blank line has arrived. Comments, other fields and events with blank data give nothing, and
   * {@code [DONE]} ends the stream. Lines and offsets in errors are those of the stream. {@link
   * JsonOptions#withMaxValueBytes} limits each event.
   *
   * <p>An event that the input's end cuts off is given if its data is a whole object or array, and
   * is else an incomplete syntax error. Text with no field or comment at all, such as an error's
   * body, is a syntax error that shows how it begins. The stream is lazy, and is closed as that of
   * {@link #each} is.
   */
  default Stream<T> events(JsonView view) {
    return Events.stream(view, this::decode, null);
  }

  /**
   * As {@link #events(JsonView)}, but a bad event is reported and left out, as a line is by {@link
   * #lines(JsonView, Consumer)}. Input that is no event stream is still thrown.
   */
  default Stream<T> events(JsonView view, Consumer<? super JsonException> onBadEvent) {
    return Events.stream(view, this::decode, Objects.requireNonNull(onBadEvent, "onBadEvent"));
  }

  /**
   * Returns a feeder that gives the sink what {@link #events} would. The error of a bad event is
   * thrown by {@link JsonFeeder#feed}, and the feeder goes on. What follows {@code [DONE]} is
   * dropped.
   */
  default JsonFeeder eventFeeder(JsonOptions options, Consumer<? super T> sink) {
    return JsonFeeder.ofEvents(this, options, sink, null);
  }

  /**
   * As {@link #eventFeeder(JsonOptions, Consumer)}, but the error of a bad event goes to a handler,
   * in its place among the results.
   */
  default JsonFeeder eventFeeder(
      JsonOptions options, Consumer<? super T> sink, Consumer<? super JsonException> onBadEvent) {
    return JsonFeeder.ofEvents(
        this, options, sink, Objects.requireNonNull(onBadEvent, "onBadEvent"));
  }
}
