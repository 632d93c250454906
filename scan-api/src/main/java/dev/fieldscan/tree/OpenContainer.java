package dev.fieldscan.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An object or array that is still being filled. */
sealed interface OpenContainer {
  /** Adds an element, or the value of the last key. */
  void add(JsonValue value);

  JsonValue close();

  final class Members implements OpenContainer {
    /** Its buckets become trees when string keys collide, so hostile keys stay cheap. */
    private final Map<String, JsonValue> members = new LinkedHashMap<>();

    private String key = "";

    /** Sets the key of the next value, and returns whether it is new to this object. */
    boolean nextKey(String key) {
      this.key = key;
      return !members.containsKey(key);
    }

    String key() {
      return key;
    }

    @Override
    public void add(JsonValue value) {
      members.put(key, value);
    }

    @Override
    public JsonValue close() {
      return new JsonObject(members);
    }
  }

  final class Elements implements OpenContainer {
    private final List<JsonValue> elements = new ArrayList<>();

    int size() {
      return elements.size();
    }

    @Override
    public void add(JsonValue value) {
      elements.add(value);
    }

    @Override
    public JsonValue close() {
      return new JsonArray(List.copyOf(elements));
    }
  }
}
