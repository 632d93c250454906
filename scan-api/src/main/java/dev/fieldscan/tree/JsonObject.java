package dev.fieldscan.tree;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JSON object: members with distinct keys, in document order. */
public final class JsonObject implements JsonValue {
  private final Map<String, JsonValue> members;

  /** Zero until asked for. Threads may race to set it, since all compute the same. */
  private int hash;

  /** Takes over the map. */
  JsonObject(Map<String, JsonValue> members) {
    this.members = Collections.unmodifiableMap(members);
  }

  /** Returns the members, unmodifiable and in document order. */
  public Map<String, JsonValue> members() {
    return members;
  }

  /** Returns the value of a key, taken literally; empty if the key is absent. */
  public Optional<JsonValue> get(String key) {
    return Optional.ofNullable(members.get(key));
  }

  /** Returns the number of members. */
  public int size() {
    return members.size();
  }

  @Override
  public JsonObject asObject() {
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonObject that && TreeEquality.equal(this, that);
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known = TreeEquality.hash(this);
      hash = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return TreeWriter.text(this);
  }
}
