package dev.fieldscan.internal.match;

import dev.fieldscan.reader.Keys;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Some keys, numbered in order, to be found by their text or by a reader. Immutable. */
final class KeyIndex {
  private static final KeyIndex NONE = new KeyIndex(List.of());

  final List<String> names;
  final Keys keys;
  private final Map<String, Integer> places = new HashMap<>();

  private KeyIndex(Collection<String> distinct) {
    names = List.copyOf(distinct);
    keys = Keys.of(names.toArray(new String[0]));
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
