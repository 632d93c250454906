package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows one path along another, to cut it where it goes through a string that holds JSON. */
final class PathOverlap {
  static final FieldPath ANY_DEPTH = FieldPath.of().anyDepth();

  private PathOverlap() {}

  /**
   * Returns each way in which a path can go on below a place; an empty one if it ends there. Below
   * {@code a[0]}, the path {@code a[*].b} goes on as {@code b}.
   */
  static List<FieldPath> restsBelow(FieldPath path, FieldPath place) {
    return rests(path, place, false);
  }

  /** As {@link #restsBelow}, for any one match of a place with wildcards and not for all. */
  static List<FieldPath> restsBelowSomeOf(FieldPath path, FieldPath place) {
    return rests(path, place, true);
  }

  /** Returns the keys that a path spells out. */
  static Stream<String> keysOf(FieldPath path) {
    return IntStream.range(0, path.getNameCount())
        .mapToObj(path::getName)
        .flatMap(step -> step.asKey().stream());
  }

  static boolean hasAnyDepth(FieldPath path) {
    return IntStream.range(0, path.getNameCount()).anyMatch(i -> path.getName(i).equals(ANY_DEPTH));
  }

  /**
   * Returns paths for just those matches of {@code places} that another path goes through. Of
   * {@code *}, the path {@code log.pw} goes through {@code log}.
   */
  static Set<FieldPath> placesOnTheWay(FieldPath places, FieldPath path) {
    Set<FieldPath> found = new LinkedHashSet<>();
    meet(places, path, FieldPath.of(), found);
    return found;
  }

  private static void meet(FieldPath places, FieldPath path, FieldPath way, Set<FieldPath> found) {
    if (path.isEmpty()) {
      return;
    } else if (places.isEmpty()) {
      found.add(way);
      return;
    }
    FieldPath ours = firstStepOf(places);
    FieldPath theirs = firstStepOf(path);
    FieldPath ourRest = places.subpath(1, places.getNameCount());
    FieldPath theirRest = path.subpath(1, path.getNameCount());
    if (ours.equals(ANY_DEPTH) && theirs.equals(ANY_DEPTH)) {
      boolean isOpen = !way.isEmpty() && way.getName(way.getNameCount() - 1).equals(ANY_DEPTH);
      meet(ourRest, path, isOpen ? way : way.anyDepth(), found);
      meet(places, theirRest, isOpen ? way : way.anyDepth(), found);
    } else if (ours.equals(ANY_DEPTH)) {
      meet(ourRest, path, way, found);
      meet(places, theirRest, way.resolve(theirs), found);
    } else if (theirs.equals(ANY_DEPTH)) {
      meet(places, theirRest, way, found);
      meet(ourRest, path, way.resolve(ours), found);
    } else if (covers(ours, theirs) || covers(theirs, ours)) {
      meet(ourRest, theirRest, way.resolve(covers(ours, theirs) ? theirs : ours), found);
    }
  }

  /** Gives {@code *} for {@code [...]}, whose keys depend on other paths. */
  private static FieldPath firstStepOf(FieldPath path) {
    FieldPath step = path.getName(0);
    return step.equals(FieldPath.of().otherKeys()) ? FieldPath.of().anyKey() : step;
  }

  private static List<FieldPath> rests(FieldPath path, FieldPath place, boolean someMatchWillDo) {
    int count = path.getNameCount();
    NavigableSet<Integer> reached = new TreeSet<>();
    reach(path, 0, reached);
    for (int i = 0; i < place.getNameCount(); i++) {
      FieldPath taken = place.getName(i);
      NavigableSet<Integer> next = new TreeSet<>();
      for (int at : reached.headSet(count)) {
        FieldPath step = path.getName(at);
        if (someMatchWillDo && taken.equals(ANY_DEPTH)) {
          IntStream.rangeClosed(at, count).forEach(next::add);
        } else if (step.equals(ANY_DEPTH)) {
          reach(path, at, next);
        } else if (covers(step, taken) || (someMatchWillDo && covers(taken, step))) {
          reach(path, at + 1, next);
        }
      }
      reached = next;
    }
    return reached.stream().map(at -> path.subpath(at, count)).toList();
  }

  /** A {@code **} may also stand for no step at all. */
  private static void reach(FieldPath path, int first, Set<Integer> reached) {
    int at = first;
    while (reached.add(at) && at < path.getNameCount() && path.getName(at).equals(ANY_DEPTH)) {
      at++;
    }
  }

  /** Returns whether a step matches all that another does. */
  private static boolean covers(FieldPath step, FieldPath other) {
    boolean isKey = other.asKey().isPresent() && other.asIndex().isEmpty();
    boolean isIndex = other.asIndex().isPresent() && other.asKey().isEmpty();
    return step.equals(other)
        || switch (step.toString()) {
          case "*", "[...]" -> isKey;
          case "[*]" -> isIndex;
          case "[#*]" -> !other.equals(ANY_DEPTH);
          default ->
              (isKey && step.asKey().equals(other.asKey()))
                  || (isIndex && step.asIndex().equals(other.asIndex()));
        };
  }
}
