package dev.fieldscan.reader;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs code on exactly one value: a whole scan, a callback, a decoder or a union. */
final class Scans {
  private record Attempt(Object decoder, long offset) {}

  private record Success(@Nullable Object value, long end) {}

  private record Failure(String reason) {}

  private static final int MOST_DECODERS_OF_ONE_VALUE = 256;

  /** What the unions inside the outermost one have made of its values. */
  static final class Memo {
    final Map<Attempt, Object> outcomes = new HashMap<>();
    final Map<Long, Integer> decodersByOffset = new HashMap<>();
    int nesting;
  }

  private Scans() {}

  static <T> T ofView(JsonView view, Function<JsonReader, T> body) {
    JsonReader reader = view.reader();
    try {
      T result = document(reader, body);
      checkEnd(reader.cursor);
      return result;
    } finally {
      reader.cursor.close();
    }
  }

  /** Scans the root value, stopping early where the options allow; looks at nothing after it. */
  private static <T> T document(JsonReader reader, Function<JsonReader, T> body) {
    Cursor c = reader.cursor;
    allowEarlyStop(c);
    c.scanningView = true;
    try {
      return confine(reader, body);
    } catch (StackOverflowError e) {
      throw outOfStack(c, 0, e);
    }
  }

  /** Lets the scan of a view's root value end as soon as it has all, if the options allow. */
  static void allowEarlyStop(Cursor c) {
    JsonOptions options = c.options;
    if (options.trusted() && options.duplicates() == Duplicates.FIRST && !options.allErrors()) {
      c.lastLevel = 0;
    }
  }

  /** Checks that nothing follows the root value, unless the scan need not read that far. */
  static void checkEnd(Cursor c) {
    if (!c.options.trusted()
        && c.lastLevel == Cursor.NONE
        && (c.pos < c.limit || c.window != null)) {
      c.settle();
    }
  }

  static <T> T ofReader(JsonReader reader, Function<JsonReader, T> body) {
    Cursor c = reader.cursor;
    c.toValue("a value");
    if (c.feed != null) {
      // A scan that starved halfway would have run callbacks already, so it waits for its value.
      int level = c.mark();
      try {
        Skipping.checkedValue(c);
        c.reset(level);
      } finally {
        c.release();
      }
    }
    int level = c.depth;
    boolean outermost = c.fence == Cursor.NONE;
    boolean scanningView = c.scanningView;
    int lastLevel = c.lastLevel;
    c.scanningView = false;
    // The caller goes on with the reader, so this scan has to leave it after the value.
    c.lastLevel = Cursor.NONE;
    try {
      return confine(reader, body);
    } catch (FieldException e) {
      try {
        Skipping.finish(c, level);
      } catch (JsonException later) {
        c.breakWith(later);
      }
      throw e;
    } catch (StackOverflowError e) {
      if (outermost) {
        throw outOfStack(c, level, e);
      }
      throw e;
    } finally {
      c.scanningView = scanningView;
      c.lastLevel = lastLevel;
    }
  }

  /**
   * The last resort, for a decoder whose frames are so large that {@link StackReserve} does not
   * stop it in time. The stack may have run out in the middle of any step, so only the path to the
   * scan's own level is sound.
   */
  static RuntimeException outOfStack(Cursor c, int level, StackOverflowError e) {
    if (c.depth < 64) {
      throw e;
    }
    return c.breakWith(StackReserve.exhausted(c.trail().locate(c, level, c.base + c.pos)));
  }

  static <T> T confine(JsonReader reader, Function<JsonReader, T> body) {
    Cursor c = reader.cursor;
    c.toValue("a value");
    int level = c.depth;
    int fence = c.fence;
    boolean inCallback = c.inCallback;
    c.fence = level;
    c.inCallback = false;
    try {
      T result = body.apply(reader);
      Skipping.finish(c, level);
      return result;
    } catch (JsonException e) {
      blame(c, level, e);
      throw fence == Cursor.NONE && c.isRecord() ? placed(c, e) : e;
    } catch (Exception e) {
      blame(c, level, e);
      throw e;
    } finally {
      c.fence = fence;
      c.inCallback = inCallback;
    }
  }

  /** Notes the value whose decoder threw, if the exception does not itself say where that is. */
  private static void blame(Cursor c, int level, Exception e) {
    if (c.isRecord()
        && !(e instanceof JsonException error && c.trail().isOwn(error))
        && c.trail().blamed(e) == null) {
      c.trail().blame(e, c.trail().locate(c, level, c.valueStartAt(level)));
    }
  }

  /** A bad record is reported by its line, so an error of a decoder's own scan gets one. */
  private static JsonException placed(Cursor c, JsonException e) {
    if (c.trail().isOwn(e) || e == c.trail().foreign) {
      return e;
    }
    JsonException placed = FieldErrors.incompatible(c, "its decoder failed: " + e.getMessage(), e);
    if (e instanceof FieldException first) {
      first.all().stream().skip(1).forEach(later -> placed.addSuppressed(placed(c, later)));
    }
    return placed;
  }

  static boolean call(JsonReader reader, Consumer<JsonReader> callback) {
    Cursor c = reader.cursor;
    // A value of any other first byte may be one for the callback's own parser.
    int first = c.toValue("a value");
    if (first == ',' || first == '}' || first == ']') {
      throw SyntaxErrors.unexpected(c, 0, "a value");
    }

    int level = c.depth;
    int fence = c.fence;
    boolean inCallback = c.inCallback;
    boolean stopped = c.stopped;
    c.fence = level;
    c.inCallback = true;
    c.stopped = false;
    try {
      callback.accept(reader);
      if (c.stopped && c.scanningView) {
        c.lastLevel = Integer.MAX_VALUE;
      }
      Skipping.finish(c, level);
      return c.stopped;
    } catch (Exception e) {
      blame(c, level, e);
      if (e instanceof FieldException error && !c.trail().isOwn(error)) {
        c.trail().foreign = error;
      }
      throw e;
    } finally {
      c.fence = fence;
      c.inCallback = inCallback;
      c.stopped = stopped;
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // What a decoder stored is what that decoder gave.
  static <T> T once(JsonReader reader, Function<JsonReader, T> decoder) {
    Cursor c = reader.cursor;
    c.toValue("a value");
    Memo memo = c.memo;
    if (memo == null) {
      c.memo = new Memo();
      try {
        return decoder.apply(reader);
      } finally {
        c.memo = null;
      }
    }
    var attempt = new Attempt(decoder, c.valueStart);
    Object known = memo.outcomes.get(attempt);
    if (known instanceof Success success) {
      c.finishValue((int) (success.end() - c.base));
      return (T) success.value();
    }
    if (known instanceof Failure failure) {
      throw reader.error(failure.reason());
    }
    // Only instances that are made anew at each level multiply like this, and defeat the memo.
    if (memo.decodersByOffset.merge(c.valueStart, 1, Integer::sum) > MOST_DECODERS_OF_ONE_VALUE
        && memo.nesting > 1) {
      throw new JsonLimitException(
          "more than " + MOST_DECODERS_OF_ONE_VALUE + " instances of nested unions read this value",
          "keep one instance of a recursive union, in a field, and have Decoders.lazy return that",
          FieldErrors.atValue(c));
    }
    // To be remembered, a value has to be read to its end.
    int lastLevel = c.lastLevel;
    c.lastLevel = Cursor.NONE;
    memo.nesting++;
    try {
      T value = decoder.apply(reader);
      memo.outcomes.put(attempt, new Success(value, c.base + c.pos));
      return value;
    } catch (FieldException e) {
      if (!(e instanceof DuplicateFieldException) && e.getCause() == null) {
        memo.outcomes.put(attempt, new Failure(e.reason()));
      }
      throw e;
    } finally {
      memo.nesting--;
      c.lastLevel = lastLevel;
    }
  }
}
