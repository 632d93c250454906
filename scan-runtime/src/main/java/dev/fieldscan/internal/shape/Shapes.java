package dev.fieldscan.internal.shape;

import dev.fieldscan.internal.path.Step;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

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

  /** A whole record has no more slots than this: one bit each, beside {@link #OTHER_KIND}. */
  public static final int MOST_SLOTS = 63;

  /** In {@link ShapeWalk#present}: a path has met a value that it cannot go into. */
  static final long OTHER_KIND = 1L << MOST_SLOTS;

  /** The greatest index on the path of a whole record. */
  public static final int MOST_INDEX = 63;

  /** The first byte of what is walked: a brace, or for paths that begin with an index a bracket. */
  public final int opener;

  /** The path of each wanted value and of each object on the way. A path's index is its slot. */
  final List<List<Step>> paths;

  /** Whether a walk passes the wanted values and notes their spans, rather than stop at each. */
  final boolean isWhole;

  /** Whether the paths are single keys wanted at any depth, so that nothing may be skipped. */
  public final boolean isAnyDepth;

  /** If keys are wanted at any depth, gives the slot of each, or -1. */
  final @Nullable ToIntFunction<String> slotOfKey;

  private final LearnedShape checked = new LearnedShape(this, false);
  private final LearnedShape checkedSpaced = new LearnedShape(this, false);
  private final LearnedShape unchecked = new LearnedShape(this, true);
  private final LearnedShape uncheckedSpaced = new LearnedShape(this, true);

  private Shapes(
      List<List<Step>> paths, boolean isWhole, @Nullable ToIntFunction<String> slotOfKey) {
    this.slotOfKey = slotOfKey;
    isAnyDepth = slotOfKey != null;
    this.paths = paths;
    this.isWhole = isWhole;
    opener = paths.isEmpty() ? '{' : openerFor(paths.get(0).get(0));
  }

  /** Returns shapes whose walk stops at the value of each key, and gives the key's index. */
  static Shapes ofMembers(List<String> keys) {
    return new Shapes(pathsOf(keys), false, null);
  }

  /** Returns shapes whose walk passes a whole object, and lists the scalars at these keys. */
  public static Shapes ofAnyDepth(ToIntFunction<String> slotOfKey) {
    return new Shapes(List.of(), true, slotOfKey);
  }

  /**
   * Returns shapes whose walk passes a whole object or array. The paths are of keys and indexes,
   * and the slot of each is its place in the list.
   */
  public static Shapes ofRecord(List<List<Step>> paths) {
    Set<List<Step>> all = new LinkedHashSet<>(paths);
    if (all.size() < paths.size() || all.contains(List.<Step>of())) {
      throw new IllegalArgumentException("the paths must differ, and none may be empty");
    }
    for (List<Step> path : paths) {
      for (int length = 1; length < Math.min(path.size(), MOST_DEPTH + 1); length++) {
        all.add(path.subList(0, length));
      }
    }
    return new Shapes(List.copyOf(all), true, null);
  }

  private static List<List<Step>> pathsOf(List<String> keys) {
    return keys.stream().map(key -> List.of(Step.ofKey(key))).toList();
  }

  /** Returns the first byte of the kind of container that a key or an index goes into. */
  public static int openerFor(Step step) {
    return step.kind() == Step.Kind.KEY ? '{' : '[';
  }

  /** Returns whether there are few and short enough paths for anything to be learned. */
  public boolean canLearn() {
    return (isAnyDepth || !paths.isEmpty())
        && paths.size() <= (isWhole ? MOST_SLOTS : 1 << INDEX_BITS)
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

  /** As {@link #learned(boolean, boolean)}, for the text at an opener or just after a token. */
  public LearnedShape learned(boolean skipsUnchecked, byte[] b, int p, int limit) {
    return learned(
        skipsUnchecked, b[p] <= ' ' || (limit - p > 1 && b[p] != '}' && b[p + 1] <= ' '));
  }
}
