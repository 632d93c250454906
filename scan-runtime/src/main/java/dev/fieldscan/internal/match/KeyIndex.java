package dev.fieldscan.internal.match;

import dev.fieldscan.internal.shape.KeyTable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Some keys, numbered in order, to be found by their text or by a reader. Immutable. */
final class KeyIndex {
  private static final KeyIndex NONE = new KeyIndex(List.of());

  final List<String> names;
  final KeyTable keys;
  private final Map<String, Integer> places = new HashMap<>();

  private KeyIndex(Collection<String> distinct) {
    names = List.copyOf(distinct);
    keys = new KeyTable(names);
    names.forEach(name -> places.put(name, places.size()));
  }

  static KeyIndex of(Collection<String> distinct) {
    return distinct.isEmpty() ? NONE : new KeyIndex(distinct);
  }

  /** Returns the number of a key, or -1. */
  int placeOf(String name) {
    return places.getOrDefault(name, -1);
  }
}
