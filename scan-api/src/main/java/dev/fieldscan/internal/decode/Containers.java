package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.match.SegmentedList;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.read.NumberArrays;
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
import org.jspecify.annotations.Nullable;

/** The decoders of whole arrays and objects. */
public final class Containers {
  private Containers() {}

  /** Reads an array as an unmodifiable list. */
  public static final class ListOf<T> extends Builtin<List<T>> {
    private final Builtin<T> element;

    public ListOf(Builtin<T> element) {
      this.element = element;
    }

    @Override
    public @Nullable String spell(Object value) {
      return element.spell(value);
    }

    @Override
    public List<T> decode(JsonReader reader) {
      reader.beginArray();
      int depth = reader.depth();
      List<T> list = new SegmentedList<>();
      ValueReader<T> each = null;
      PendingErrors faults = null;
      while (MemberReads.nextElement(cursorOf(reader))) {
        each = each != null ? each : element.resolved();
        try {
          list.add(each.read(reader));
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
    return numbers(reader, NumberArrays.Kind.INT).toInts();
  }

  public static long[] longs(JsonReader reader) {
    return numbers(reader, NumberArrays.Kind.LONG).toLongs();
  }

  public static float[] floats(JsonReader reader) {
    return numbers(reader, NumberArrays.Kind.FLOAT).toFloats();
  }

  public static double[] doubles(JsonReader reader) {
    return numbers(reader, NumberArrays.Kind.DOUBLE).toDoubles();
  }

  /** Reads an array of numbers, going on after an error where the options say so. */
  private static NumberArrays numbers(JsonReader reader, NumberArrays.Kind kind) {
    reader.beginArray();
    Cursor c = cursorOf(reader);
    int depth = reader.depth();
    var values = new NumberArrays(kind);
    PendingErrors faults = null;
    while (MemberReads.nextElement(c) && !values.addRun(c)) {
      try {
        Scalars.require(reader);
        values.addOne(c);
      } catch (FieldException e) {
        faults = PendingErrors.recover(c, depth, faults, null, e);
      }
    }
    PendingErrors.raise(faults, null);
    return values;
  }

  /** Reads an object as an unmodifiable map, in the order of its keys in the input. */
  public static final class MapOf<K, T> extends Builtin<Map<K, T>> {
    private final @Nullable Builtin<K> keys;
    private final Builtin<T> value;

    /** Takes the decoder of the keys, or null if they are strings. */
    public MapOf(@Nullable Builtin<K> keys, Builtin<T> value) {
      this.keys = keys;
      this.value = value;
    }

    @Override
    public @Nullable String spell(Object member) {
      return value.spell(member);
    }

    @Override
    @SuppressWarnings({
      "NullAway",
      "unchecked"
    }) // The null put below is replaced, or the scan fails.
    public Map<K, T> decode(JsonReader reader) {
      reader.beginObject();
      int depth = reader.depth();
      Map<K, T> map = new LinkedHashMap<>();
      PendingErrors faults = null;
      while (reader.hasNext()) {
        String text = reader.nextKey();
        K key = null;
        try {
          key = keys == null ? (K) text : MapKeys.decode(keys, text, reader);
          if (!map.containsKey(key) || WantedMembers.repeated(cursorOf(reader))) {
            PendingErrors.forget(faults, key);
            map.put(key, value.read(reader));
          }
        } catch (FieldException e) {
          map.put(key, null);
          faults =
              PendingErrors.recover(cursorOf(reader), depth, faults, key == null ? text : key, e);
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
