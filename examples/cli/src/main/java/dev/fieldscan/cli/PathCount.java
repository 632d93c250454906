package dev.fieldscan.cli;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values at one path, counted by kind, and the paths below it. */
final class PathCount {
  /** The kinds of value, as they are printed. */
  enum Kind {
    OBJECT,
    ARRAY,
    STRING,
    NUMBER,
    BOOLEAN,
    NULL
  }

  final Embeddings embeddings;

  /** Roughly, in characters. */
  final int pathLength;

  final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  final Map<String, PathCount> members = new LinkedHashMap<>();
  long count;

  /** How many of the values were objects. */
  long objects;

  /** How many objects had this member. One that repeats the key counts once. */
  long holders;

  /** The number of the last of those, among the objects at their path. */
  long lastHolder;

  /** Known only to a census {@linkplain PathCensus#withTypes with types}. */
  ScalarType scalars = ScalarType.NONE;

  /** Whether there was no room for some member or element. */
  boolean isIncomplete;

  /** All members together, once the object is taken for a map. */
  @Nullable PathCount anyMember;

  @Nullable PathCount elements;

  /** What this has become a part of. A value that was being read just then is counted there. */
  @Nullable PathCount mergedInto;

  PathCount(Embeddings embeddings, int pathLength) {
    this.pathLength = pathLength;
    this.embeddings = embeddings;
  }

  PathCount current() {
    PathCount current = this;
    while (current.mergedInto != null) {
      current = current.mergedInto;
    }
    return current;
  }

  /**
   * Returns whether the keys are ids or dates rather than names, though there are not very many.
   */
  boolean hasNumberedKeys() {
    return members.size() >= 16
        && members.keySet().stream()
            .allMatch(key -> key.chars().filter(Character::isDigit).count() >= 3);
  }
}
