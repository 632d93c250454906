package dev.fieldscan.internal.decode;

import dev.fieldscan.RecordSupport;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.ScanSupport.Faults;
import dev.fieldscan.reader.Token;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The decoders of whole arrays and objects. */
public final class Containers {
  private Containers() {}

  /** Reads each element of the next array, going on after an error where the options say so. */
  private static void eachElement(JsonReader reader, Consumer<JsonReader> element) {
    reader.beginArray();
    int depth = reader.depth();
    Faults faults = null;
    while (ScanSupport.nextElement(reader)) {
      try {
        element.accept(reader);
      } catch (FieldException e) {
        faults = ScanSupport.recover(reader, depth, faults, null, e);
      }
    }
    ScanSupport.raise(faults, null);
  }

  private abstract static class OfArray<T> extends Builtin<T> {
    @Override
    public boolean mayRead(Token kind) {
      return kind == Token.BEGIN_ARRAY;
    }
  }

  /** Reads an array as an unmodifiable list. */
  public static final class ListOf<T> extends OfArray<List<T>> {
    private final Builtin<T> element;

    public ListOf(Builtin<T> element) {
      this.element = element;
    }

    @Override
    public List<T> decode(JsonReader reader) {
      // eachElement would add three stack frames for each level of a recursive type.
      reader.beginArray();
      int depth = reader.depth();
      List<T> list = RecordSupport.newList();
      Faults faults = null;
      while (ScanSupport.nextElement(reader)) {
        try {
          list.add(element.read(reader));
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, null, e);
        }
      }
      ScanSupport.raise(faults, null);
      return Collections.unmodifiableList(list);
    }
  }

  /** Reads an array as an {@code int[]}. */
  public static final class Ints extends OfArray<int[]> {
    @Override
    public int[] decode(JsonReader reader) {
      var values = IntStream.builder();
      eachElement(reader, in -> values.add(RecordSupport.require(in).nextInt()));
      return values.build().toArray();
    }
  }

  /** Reads an array as a {@code long[]}. */
  public static final class Longs extends OfArray<long[]> {
    @Override
    public long[] decode(JsonReader reader) {
      var values = LongStream.builder();
      eachElement(reader, in -> values.add(RecordSupport.require(in).nextLong()));
      return values.build().toArray();
    }
  }

  /** Reads an array as a {@code double[]}. */
  public static final class Doubles extends OfArray<double[]> {
    @Override
    public double[] decode(JsonReader reader) {
      var values = DoubleStream.builder();
      eachElement(reader, in -> values.add(RecordSupport.require(in).nextDouble()));
      return values.build().toArray();
    }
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
      Faults faults = null;
      while (reader.hasNext()) {
        String key = reader.nextKey();
        try {
          if (!map.containsKey(key) || ScanSupport.repeated(reader)) {
            ScanSupport.forget(faults, key);
            map.put(key, value.read(reader));
          }
        } catch (FieldException e) {
          map.put(key, null);
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
      reader.endObject();
      ScanSupport.raise(faults, null);
      return Collections.unmodifiableMap(map);
    }

    @Override
    public boolean mayRead(Token kind) {
      return kind == Token.BEGIN_OBJECT;
    }
  }
}
