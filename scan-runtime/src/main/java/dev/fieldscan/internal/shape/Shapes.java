package dev.fieldscan.internal.shape;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What one reader of objects wants of them, and what it has learned of their text.
 *
 * <p>Most of an object is text that the last one had too. A {@link ShapeGraph} keeps that text as
 * {@link Edge}s between holes for the values, and a {@link ShapeWalk} follows them:
 *
 * <pre>
 *   {"id":  7  ,"user":{"name":"  Ann  "  ,"admin":false  }}
 *    ----   ^  -----------------  ^^^^^^  --------------  --
 *    edge  hole       edge         hole        edge      edge
 * </pre>
 *
 * <p>An edge is made only from text that is strict JSON at its place, so text that follows the
 * edges to the end is valid, and comparing a few words checks a key, the grammar and the nesting.
 * Only speed depends on what has been learned.
 */
public final class Shapes {
  /** The longest key that is learned, in bytes and with its quotes. */
  public static final int LONGEST_KEY = 64;

  /** The most containers that learned text has open at once, the object itself included. */
  public static final int MOST_DEPTH = 12;

  /** The index of a key in {@link #ofMembers} fits in this many bits, or nothing is learned. */
  public static final int INDEX_BITS = 10;

  /** The path of each wanted value and of each object on the way. A path's index is its slot. */
  final List<List<String>> paths;

  /** Whether a walk passes the wanted values and notes their spans, rather than stop at each. */
  final boolean isWhole;

  /** Whether the paths are single keys wanted at any depth, so that nothing may be skipped. */
  public final boolean isAnyDepth;

  private final LearnedShape checked = new LearnedShape(this, false);
  private final LearnedShape checkedSpaced = new LearnedShape(this, false);
  private final LearnedShape unchecked = new LearnedShape(this, true);
  private final LearnedShape uncheckedSpaced = new LearnedShape(this, true);

  private Shapes(List<List<String>> paths, boolean isWhole, boolean isAnyDepth) {
    this.isAnyDepth = isAnyDepth;
    this.paths = paths;
    this.isWhole = isWhole;
  }

  /** Returns shapes whose walk stops at the value of each key, and gives the key's index. */
  static Shapes ofMembers(List<String> keys) {
    List<List<String>> paths = new ArrayList<>(keys.size());
    for (String key : keys) {
      paths.add(List.of(key));
    }
    return new Shapes(paths, false, false);
  }

  /** Returns shapes whose walk passes a whole object, and lists the scalars at these keys. */
  public static Shapes ofAnyDepth(List<String> keys) {
    return new Shapes(keys.stream().map(List::of).toList(), true, true);
  }

  /**
   * Returns shapes whose walk passes a whole object. The slot of a path is its place in the list. A
   * path that another goes on from must hold an object or null, and any other a scalar.
   */
  public static Shapes ofRecord(List<List<String>> paths) {
    Set<List<String>> all = new LinkedHashSet<>(paths);
    if (all.size() < paths.size() || all.contains(List.<String>of())) {
      throw new IllegalArgumentException("the paths must differ, and none may be empty: " + paths);
    }
    for (List<String> path : paths) {
      for (int length = 1; length < Math.min(path.size(), MOST_DEPTH + 1); length++) {
        all.add(path.subList(0, length));
      }
    }
    return new Shapes(List.copyOf(all), true, false);
  }

  /** Returns whether there are few and short enough paths for anything to be learned. */
  public boolean canLearn() {
    return !paths.isEmpty()
        && paths.size() <= (isWhole ? Long.SIZE : 1 << INDEX_BITS)
        && paths.stream().allMatch(path -> path.size() <= MOST_DEPTH);
  }

  /** Returns the number of slots, those of the objects on the way included. */
  public int slots() {
    return paths.size();
  }

  /**
   * Returns what is known for readers that check all they skip, or for those that do not. Compact
   * text is kept apart from text with white space: in one graph, each edge would have a twin in its
   * way.
   */
  public LearnedShape learned(boolean skipsUnchecked, boolean isSpaced) {
    if (isSpaced) {
      return skipsUnchecked ? uncheckedSpaced : checkedSpaced;
    }
    return skipsUnchecked ? unchecked : checked;
  }
}
