package dev.fieldscan;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.reader.JsonReader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A target that keeps what a scan finds. It can be used again, by one thread at a time: each scan
 * empties it first, and one that fails leaves it empty.
 *
 * <pre>{@code
 * Slot<Integer> id = Slot.of(Decoders.INT);
 * Json.scan(Json.view("{\"id\": 7}"), "id", id);
 * int seven = id.get();
 * }</pre>
 *
 * @param <T> what it holds
 */
public final class Slot<T> implements Target {
  final Sink sink;
  private @Nullable Object cell;

  /** While a scan runs, its results, so that a callback can see what has been read before it. */
  private @Nullable Object @Nullable [] running;

  private int index;

  /** Whether the cell is a scan's result, which a caller may hold and which must not change. */
  private boolean settled;

  private Slot(Sink.Mode mode, Decoder<?> decoder) {
    sink = Builtin.of(decoder).sink(mode);
  }

  /** Returns a slot for the one value of a path without wildcards. */
  public static <T> Slot<T> of(Decoder<T> decoder) {
    return new Slot<>(Sink.Mode.ONE, decoder);
  }

  /** Returns a slot for every match of a path, as an unmodifiable list in document order. */
  public static <T> Slot<List<T>> all(Decoder<T> decoder) {
    return new Slot<>(Sink.Mode.ALL, decoder);
  }

  /**
   * Returns a slot for every match of a path, as an unmodifiable map in document order, by the key
   * that its one wildcard matched.
   */
  public static <T> Slot<Map<String, T>> byKey(Decoder<T> decoder) {
    return new Slot<>(Sink.Mode.BY_KEY, decoder);
  }

  /**
   * Returns what the last scan found.
   *
   * @throws IllegalStateException unless the last scan filled this slot
   */
  public T get() {
    Object result = cell();
    if (!Cells.isFilled(result)) {
      throw new IllegalStateException(
          "the slot is empty: no scan has run, or the last one failed, stopped or did not find it");
    }
    return Cells.value(result);
  }

  /**
   * Returns whether the last scan met the key, even with a null. For a path with wildcards, that is
   * the key of the container that the first of them ranges over.
   */
  public boolean found() {
    return Cells.isFound(cell());
  }

  /**
   * Reads the next value into this slot, as a callback may want to. A slot of one value replaces
   * what it holds; the other kinds add to it, and keep it if the value is refused. The scan around
   * the callback does not know this slot: it neither empties it nor holds its keys to the duplicate
   * rule, so a key that comes again replaces its value.
   *
   * @throws IllegalStateException if this slot is itself a target of a scan that is running
   */
  @Override
  public void accept(JsonReader reader) {
    take(reader, decoder(), false);
  }

  Builtin<?> decoder() {
    return (Builtin<?>) sink.reader();
  }

  /**
   * As {@link #accept}, with a decoder like its own, and perhaps leaving out what counts as absent.
   */
  void take(JsonReader reader, Builtin<?> decoder, boolean leavesOutAbsent) {
    if (running != null) {
      throw new IllegalStateException(
          "the running scan fills this slot, so that the value would be lost; use another slot");
    }
    if (sink.mode() == Sink.Mode.ONE) {
      cell = null;
    }
    String key = sink.mode() == Sink.Mode.BY_KEY ? reader.key() : null;
    if (leavesOutAbsent && !decoder.takesNull() && cursorOf(reader).skipNull()) {
      return;
    }
    Object value = leavesOutAbsent ? decoder.decodeOrTolerate(reader) : decoder.read(reader);
    if (value == ValueReader.TOLERATED) {
      return;
    }
    cell = Cells.add(settled ? copyOfMatches() : cell, sink.mode(), key, value);
    settled = false;
  }

  private @Nullable Object copyOfMatches() {
    Object matches = Cells.isPresent(cell) ? Cells.<Object>value(cell) : null;
    Object copy = null;
    if (matches instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> member : map.entrySet()) {
        copy = Cells.add(copy, sink.mode(), (String) member.getKey(), member.getValue());
      }
    } else if (matches instanceof List<?> list) {
      for (Object element : list) {
        copy = Cells.add(copy, sink.mode(), null, element);
      }
    }
    return copy;
  }

  @Override
  public String toString() {
    Object result = cell();
    return Cells.isFilled(result) ? "Slot[" + Cells.<Object>value(result) + "]" : "Slot[]";
  }

  private @Nullable Object cell() {
    return running != null ? running[index] : cell;
  }

  void clear() {
    if (cell != null) {
      cell = null;
    }
  }

  void watch(@Nullable Object[] results, int index) {
    if (running == results) {
      throw new IllegalArgumentException(
          "one slot is given for two paths, so that a value would be lost; give each its own");
    }
    this.running = results;
    this.index = index;
  }

  void settle(@Nullable Object result) {
    if (running != null) {
      running = null;
    }
    cell = result;
    settled = true;
  }
}
