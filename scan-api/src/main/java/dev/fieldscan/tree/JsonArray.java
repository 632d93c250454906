package dev.fieldscan.tree;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON array. */
public final class JsonArray implements JsonValue {
  private final List<JsonValue> elements;

  /** Zero until asked for. Threads may race to set it, since all compute the same. */
  private int hash;

  /** Takes over the list. */
  JsonArray(List<JsonValue> elements) {
    this.elements = Collections.unmodifiableList(elements);
  }

  /** Returns the elements, unmodifiable. */
  public List<JsonValue> elements() {
    return elements;
  }

  /**
   * Returns the element at an index, counted from 0.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public JsonValue get(int index) {
    return elements.get(index);
  }

  /** Returns the number of elements. */
  public int size() {
    return elements.size();
  }

  @Override
  public JsonArray asArray() {
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonArray that && TreeEquality.equal(this, that);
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
