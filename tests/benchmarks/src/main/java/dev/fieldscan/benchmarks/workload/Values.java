package dev.fieldscan.benchmarks.workload;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flattens results of any shape into one list of strings, booleans and exact numbers. */
public final class Values {
  private Values() {}

  /** Returns the scalars in nested objects and collections, in the order of their fields. */
  public static List<Object> ofRows(Object result) {
    List<Object> values = new ArrayList<>();
    collect(result, values);
    return values;
  }

  /** Returns the scalars of parallel columns row by row; a column may be a single scalar. */
  public static List<Object> ofColumns(Object[] columns) {
    List<List<Object>> flat = Arrays.stream(columns).map(Values::ofRows).toList();
    int rows = flat.stream().mapToInt(List::size).max().orElse(0);
    List<Object> values = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (List<Object> column : flat) {
        values.add(row < column.size() ? column.get(row) : Gap.NO_VALUE);
      }
    }
    return values;
  }

  private enum Gap {
    NO_VALUE
  }

  private static void collect(@Nullable Object value, List<Object> values) {
    if (value == null) {
      values.add(Gap.NO_VALUE);
    } else if (value instanceof String || value instanceof Boolean) {
      values.add(value);
    } else if (value instanceof Number) {
      values.add(new BigDecimal(value.toString()).stripTrailingZeros());
    } else if (value instanceof Collection<?> elements) {
      elements.forEach(element -> collect(element, values));
    } else {
      for (Field field : value.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          collect(read(field, value), values);
        }
      }
    }
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
