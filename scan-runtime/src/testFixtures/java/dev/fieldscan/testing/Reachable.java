package dev.fieldscan.testing;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what an object holds, through Fieldscan's own classes, arrays and collections. */
public final class Reachable {
  private Reachable() {}

  /**
   * Returns each object once, and the values of primitive fields boxed.
   *
   * @param root an object, or a class to start from its static fields
   */
  public static List<Object> from(Object root) {
    Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Collection<?>> due = new ArrayDeque<>();
    due.add(root instanceof Class<?> type ? fields(type, null) : List.of(root));
    while (!due.isEmpty()) {
      for (Object next : due.remove()) {
        if (next != null && met.add(next)) {
          due.add(heldBy(next));
        }
      }
    }
    return new ArrayList<>(met);
  }

  private static Collection<?> heldBy(Object holder) {
    if (holder instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (holder instanceof Map<?, ?> map) {
      return List.of(map.keySet(), map.values());
    }
    return holder instanceof Collection<?> all ? all : fields(holder.getClass(), holder);
  }

  /** Returns the values of an object's fields, or for null those of the static ones. */
  private static List<Object> fields(Class<?> type, Object holder) {
    List<Object> values = new ArrayList<>();
    for (Class<?> c = type; c.getName().startsWith("dev.fieldscan."); c = c.getSuperclass()) {
      for (Field field : c.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) == (holder == null)) {
          field.setAccessible(true);
          try {
            values.add(field.get(holder));
          } catch (IllegalAccessException e) {
            throw new LinkageError("cannot read " + field, e);
          }
        }
      }
    }
    return values;
  }
}
