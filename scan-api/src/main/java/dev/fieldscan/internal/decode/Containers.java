package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.match.SegmentedList;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.scan.PendingErrors;
import dev.fieldscan.internal.scan.WantedMembers;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The decoders of whole arrays and objects. */
public final class Containers {
  private Containers() {}

  /** Reads each element of the next array, going on after an error where the options say so. */
  private static void eachElement(JsonReader reader, Consumer<JsonReader> element) {
    reader.beginArray();
    int depth = reader.depth();
    PendingErrors faults = null;
    while (MemberReads.nextElement(cursorOf(reader))) {
      try {
        element.accept(reader);
      } catch (FieldException e) {
        faults = PendingErrors.recover(cursorOf(reader), depth, faults, null, e);
      }
    }
    PendingErrors.raise(faults, null);
  }

  /** Reads an array as an unmodifiable list. */
  public static final class ListOf<T> extends Builtin<List<T>> {
    private final Builtin<T> element;

    public ListOf(Builtin<T> element) {
      this.element = element;
    }

    @Override
    public List<T> decode(JsonReader reader) {
      // eachElement would add three stack frames for each level of a recursive type.
      reader.beginArray();
      int depth = reader.depth();
      List<T> list = new SegmentedList<>();
      PendingErrors faults = null;
      while (MemberReads.nextElement(cursorOf(reader))) {
        try {
          list.add(element.read(reader));
        } catch (FieldException e) {
          faults = PendingErrors.recover(cursorOf(reader), depth, faults, null, e);
        }
      }
      PendingErrors.raise(faults, null);
      return Collections.unmodifiableList(list);
    }

    @Override
    public boolean mayRead(Token kind) {
      return kind == Token.BEGIN_ARRAY;
    }
  }

  public static int[] ints(JsonReader reader) {
    var values = IntStream.builder();
    eachElement(reader, in -> values.add(Scalars.require(in).nextInt()));
    return values.build().toArray();
  }

  public static long[] longs(JsonReader reader) {
    var values = LongStream.builder();
    eachElement(reader, in -> values.add(Scalars.require(in).nextLong()));
    return values.build().toArray();
  }

  public static double[] doubles(JsonReader reader) {
    var values = DoubleStream.builder();
    eachElement(reader, in -> values.add(Scalars.require(in).nextDouble()));
    return values.build().toArray();
  }

  /** Reads an object as an unmodifiable map, in the order of its keys in the input. */
  public static final class MapOf<T> extends Builtin<Map<String, T>> {
    private final Builtin<T> value;

    public MapOf(Builtin<T> value) {
      this.value = value;
    }

    @Override
    @SuppressWarnings("NullAway") // The null put below is replaced, or the scan fails.
    public Map<String, T> decode(JsonReader reader) {
      reader.beginObject();
      int depth = reader.depth();
      Map<String, T> map = new LinkedHashMap<>();
      PendingErrors faults = null;
      while (reader.hasNext()) {
        String key = reader.nextKey();
        try {
          if (!map.containsKey(key) || WantedMembers.repeated(cursorOf(reader))) {
            PendingErrors.forget(faults, key);
            map.put(key, value.read(reader));
          }
        } catch (FieldException e) {
          map.put(key, null);
          faults = PendingErrors.recover(cursorOf(reader), depth, faults, key, e);
        }
      }
      reader.endObject();
      PendingErrors.raise(faults, null);
      return Collections.unmodifiableMap(map);
    }

    @Override
    public boolean mayRead(Token kind) {
      return kind == Token.BEGIN_OBJECT;
    }
  }

  /** Returns an unmodifiable set of some values, in their order; null stands for none. */
  public static <T> Set<T> setOf(@Nullable List<T> values) {
    return values == null || values.isEmpty()
        ? Collections.emptySet()
        : Collections.unmodifiableSet(new LinkedHashSet<>(values));
  }
}
