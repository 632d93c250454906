package dev.fieldscan.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies a tree into maps, lists and scalars. A container is made empty and filled later. */
final class ToJava {
  private final Deque<Runnable> fillings = new ArrayDeque<>();

  private ToJava() {}

  static @Nullable Object convert(JsonValue root) {
    ToJava conversion = new ToJava();
    Object result = conversion.copy(root);
    while (!conversion.fillings.isEmpty()) {
      conversion.fillings.pop().run();
    }
    return result;
  }

  private @Nullable Object copy(JsonValue value) {
    if (value instanceof JsonObject object) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      fillings.push(() -> object.members().forEach((key, child) -> map.put(key, copy(child))));
      return Collections.unmodifiableMap(map);
    }
    if (value instanceof JsonArray array) {
      List<@Nullable Object> list = new ArrayList<>(array.size());
      fillings.push(() -> array.elements().forEach(child -> list.add(copy(child))));
      return Collections.unmodifiableList(list);
    }
    if (value instanceof JsonString string) {
      return string.value();
    }
    if (value instanceof JsonNumber number) {
      return number.exactValue();
    }
    return value instanceof JsonBoolean bool ? Boolean.valueOf(bool.value()) : null;
  }
}
