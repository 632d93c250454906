package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/**
 * One way for the matcher to reach values, with a cell of its own for them. A field without
 * fallbacks is one route. One with fallbacks is a <em>choice</em>: a route that ends where the
 * alternatives part, and takes its values from the first of them that fits.
 *
 * <pre>{@code
 * a[*].x or a[*].y or b[*].z     ""       chooses, once, between
 *                                  a[*]     which chooses, for each element, between
 *                                    a[*].x
 *                                    a[*].y
 *                                  b[*].z
 * }</pre>
 */
public final class FieldRoute {
  private static final int[] NONE = {};

  /** The index of this route's field among the fields of the scan. */
  public final int field;

  /** The steps that the matcher takes. */
  final List<Step> steps;

  /** The path that errors show for this route: its own, or for a choice its first alternative's. */
  public final List<Step> path;

  /** The routes that it chooses among, in order; none unless it is a choice. */
  final int[] alternatives;

  /**
   * Whether this route is an alternative of a choice. A value that does not fit it is then no error
   * until the other alternatives have failed too.
   */
  final boolean isAlternative;

  /**
   * For an alternative, the depth at which it parts from the others of its choice; else 0. A value
   * missing above that depth is reported by the choice, not by this route.
   */
  final int start;

  /** The place of its first wildcard from {@link #start} on, or the number of its steps. */
  final int firstWildcard;

  /** The place of the last wildcard in {@link #path}, or -1. */
  final int lastWildcard;

  /** The index of its first {@code **}, below which nothing is required; else MAX_VALUE. */
  final int descent;

  /** Whether its path has a {@code **}, or one of those that it chooses among. */
  final boolean descends;

  /** Whether the first alternative whose key is there decides, even if it is null or a mismatch. */
  public final boolean firstKeyDecides;

  private FieldRoute(
      int field,
      List<List<Step>> paths,
      int reach,
      int start,
      boolean isAlternative,
      int[] alternatives,
      boolean firstKeyDecides) {
    this.firstKeyDecides = firstKeyDecides;
    this.field = field;
    path = paths.get(0);
    descends = paths.stream().anyMatch(each -> each.contains(Step.ANY_DEPTH));
    this.start = start;
    this.isAlternative = isAlternative;
    this.alternatives = alternatives;
    steps = path.subList(0, reach);
    firstWildcard = nextWildcard(steps, start);
    lastWildcard = lastWildcard(path);
    descent = steps.contains(Step.ANY_DEPTH) ? steps.indexOf(Step.ANY_DEPTH) : Integer.MAX_VALUE;
  }

  /**
   * Returns the routes of some fields, each given as its path and its fallbacks. The route that
   * holds a field's result has the same place as the field.
   */
  public static List<FieldRoute> ofFields(List<List<List<Step>>> fields) {
    return ofFields(fields, field -> false);
  }

  /** As {@link #ofFields(List)}, given the places of the fields whose {@link #firstKeyDecides}. */
  public static List<FieldRoute> ofFields(
      List<List<List<Step>>> fields, IntPredicate firstKeyDecides) {
    List<FieldRoute> own = new ArrayList<>();
    List<FieldRoute> alternatives = new ArrayList<>();
    ToIntFunction<FieldRoute> number =
        route -> {
          alternatives.add(route);
          return fields.size() + alternatives.size() - 1;
        };
    for (List<List<Step>> paths : fields) {
      own.add(of(own.size(), paths, 0, false, firstKeyDecides.test(own.size()), number));
    }
    own.addAll(alternatives);
    return own;
  }

  /**
   * Returns whether this is an alternative with no wildcard below its choice, and so with one value
   * at most for the choice to look at.
   */
  public boolean isSingleAlternative() {
    return isAlternative && firstWildcard == steps.size();
  }

  private static FieldRoute of(
      int field,
      List<List<Step>> paths,
      int start,
      boolean isAlternative,
      boolean firstKeyDecides,
      ToIntFunction<FieldRoute> number) {
    List<Step> first = paths.get(0);
    if (paths.size() == 1) {
      return new FieldRoute(field, paths, first.size(), start, isAlternative, NONE, false);
    }
    int reach = start;
    Collection<List<List<Step>>> groups = byNextWildcard(paths, reach);
    while (groups.size() == 1) {
      reach = nextWildcard(first, reach) + 1;
      groups = byNextWildcard(paths, reach);
    }
    int[] alternatives = new int[groups.size()];
    int count = 0;
    for (List<List<Step>> group : groups) {
      alternatives[count++] =
          number.applyAsInt(of(field, group, reach, true, firstKeyDecides, number));
    }
    return new FieldRoute(field, paths, reach, start, isAlternative, alternatives, firstKeyDecides);
  }

  /**
   * Groups distinct paths by their steps up to and including the next wildcard. A {@code **} has no
   * matches of its own to choose for, so paths never share one.
   */
  private static Collection<List<List<Step>>> byNextWildcard(List<List<Step>> paths, int from) {
    Map<List<Step>, List<List<Step>>> groups = new LinkedHashMap<>();
    for (List<Step> path : paths) {
      int end = Math.min(path.size(), nextWildcard(path, from) + 1);
      boolean descends = end > 0 && path.get(end - 1).kind() == Step.Kind.ANY_DEPTH;
      groups
          .computeIfAbsent(descends ? path : path.subList(0, end), shared -> new ArrayList<>())
          .add(path);
    }
    return groups.values();
  }

  private static int nextWildcard(List<Step> path, int from) {
    int place = from;
    while (place < path.size() && !path.get(place).isWildcard()) {
      place++;
    }
    return place;
  }

  private static int lastWildcard(List<Step> path) {
    int place = path.size() - 1;
    while (place >= 0 && !path.get(place).isWildcard()) {
      place--;
    }
    return place;
  }
}
