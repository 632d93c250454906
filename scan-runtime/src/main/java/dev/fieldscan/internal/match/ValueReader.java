package dev.fieldscan.internal.match;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A decoder as the matcher sees it: one that is known to read exactly one value.
 *
 * @param <T> what it returns
 */
public abstract class ValueReader<T> {
  /** Reads the next value for a fallback, and gives a {@link Refused} if it does not fit. */
  final Function<JsonReader, Object> attempt = new Attempt();

  /** Kept, so that a new slot need not make one. */
  private final Sink one = new Sink(Sink.Mode.ONE, this);

  /** The error that a value was refused with. */
  record Refused(FieldException error) {}

  private final class Attempt implements Function<JsonReader, Object> {
    @Override
    public Object apply(JsonReader reader) {
      return ScanSupport.confine(reader, this::decodeOrRefuse);
    }

    private Object decodeOrRefuse(JsonReader reader) {
      try {
        return Cells.of(decode(reader));
      } catch (FieldException e) {
        Misfit.throwDuplicates(e);
        return new Refused(e);
      }
    }
  }

  /** Returns a sink that reads its matches with this. */
  public final Sink sink(Sink.Mode mode) {
    return mode == Sink.Mode.ONE ? one : new Sink(mode, this);
  }

  /** Reads the next value. */
  public abstract T decode(JsonReader reader);

  /** Returns whether {@link #absent} stands in for a missing value. */
  public abstract boolean isOptional();

  public abstract T absent();

  /** Returns whether a null reaches {@link #decode}, rather than count as absent. */
  public abstract boolean takesNull();

  /**
   * Returns whether {@link #fromSpan} works. Such a decoder reads one scalar, does not take null,
   * and runs no code of a user's, in {@link #absent} neither.
   */
  public boolean readsSpans() {
    return false;
  }

  /** Decodes a slot of a matched record. If it does not fit, says so to the shape. */
  public @Nullable T fromSpan(ScanSupport.Shape shape, JsonReader reader, int slot) {
    shape.refuse(reader);
    return null;
  }

  /** Reads the next value, with null counting as absent. */
  public final T read(JsonReader reader) {
    return ScanSupport.isNull(reader) && !takesNull() ? forNull(reader) : decode(reader);
  }

  /** Consumes a null and returns what stands in for it, or throws if a value is required. */
  public final T forNull(JsonReader reader) {
    reader.nextNull();
    if (!isOptional()) {
      throw ScanSupport.missing(reader, List.of(""));
    }
    return standIn(reader);
  }

  /** Returns {@link #absent}, which may run a caller's function, at the value just read. */
  final T standIn(JsonReader reader) {
    try {
      return absent();
    } catch (RuntimeException e) {
      throw rejected(reader, e);
    }
  }

  /**
   * Returns the error for a user's function that threw. It leaves out the exception's message,
   * which may quote the input.
   */
  public static IncompatibleFieldException rejected(JsonReader reader, RuntimeException cause) {
    return ScanSupport.rejected(
        reader, "the value was rejected with " + cause.getClass().getName(), cause);
  }
}
