package dev.fieldscan;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.ScanSupport;
import java.util.function.Function;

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
    return ScanSupport.scan(in, this::decode);
  }

  /** Returns a scanner that applies a function to each result, as {@link Decoder#map} does. */
  @Override
  default <R> JsonScanner<R> map(Function<? super T, ? extends R> function) {
    return new Adapters.Scanning<>(Builtin.of(Decoder.super.map(function)), true);
  }
}
