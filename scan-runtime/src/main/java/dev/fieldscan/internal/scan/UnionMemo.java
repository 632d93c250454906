package dev.fieldscan.internal.scan;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.reader.JsonReader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the result of each nested union on each value, while the outermost union runs. Each
 * alternative of a union reads the value anew, and with it every union inside, so without this the
 * time would double with each level of nesting.
 */
public final class UnionMemo {
  private record Attempt(Object decoder, long offset) {}

  private record Success(@Nullable Object value, long end) {}

  private record Failure(String reason) {}

  private static final int MOST_DECODERS_OF_ONE_VALUE = 256;

  private final Map<Attempt, Object> outcomes = new HashMap<>();
  private final Map<Long, Integer> decodersByOffset = new HashMap<>();
  private int nesting;

  private UnionMemo() {}

  /**
   * Runs a decoder that may read its value several times, such as a union. Inside another such
   * decoder, a second run on the same value gives the remembered result.
   */
  public static <T> T once(JsonReader reader, Function<JsonReader, T> decoder) {
    Cursor c = cursorOf(reader);
    c.toValue("a value");
    if (c.scan().unionMemo instanceof UnionMemo memo) {
      return memo.recallOrRead(c, reader, decoder);
    }
    c.scan().unionMemo = new UnionMemo();
    try {
      return decoder.apply(reader);
    } finally {
      c.scan().unionMemo = null;
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // What a decoder stored is what that decoder gave.
  private <T> T recallOrRead(Cursor c, JsonReader reader, Function<JsonReader, T> decoder) {
    var attempt = new Attempt(decoder, c.valueStart);
    Object known = outcomes.get(attempt);
    if (known instanceof Success success) {
      c.finishValue((int) (success.end() - c.base));
      return (T) success.value();
    }
    if (known instanceof Failure failure) {
      throw FieldErrors.incompatible(c, failure.reason(), null);
    }
    // The memo is keyed by decoder instance, so a union built anew at each level defeats it.
    if (decodersByOffset.merge(c.valueStart, 1, Integer::sum) > MOST_DECODERS_OF_ONE_VALUE
        && nesting > 1) {
      throw new JsonLimitException(
          "more than " + MOST_DECODERS_OF_ONE_VALUE + " instances of nested unions read this value",
          "keep one instance of a recursive union, in a field, and have Decoders.lazy return that",
          FieldErrors.atValue(c));
    }
    // To be remembered, a value has to be read to its end.
    int outerStop = EarlyStop.suspend(c);
    nesting++;
    try {
      T value = decoder.apply(reader);
      outcomes.put(attempt, new Success(value, c.base + c.pos));
      return value;
    } catch (FieldException e) {
      if (!(e instanceof DuplicateFieldException) && e.getCause() == null) {
        outcomes.put(attempt, new Failure(e.reason()));
      }
      throw e;
    } finally {
      nesting--;
      EarlyStop.resume(c, outerStop);
    }
  }
}
