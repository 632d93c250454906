package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One way for the matcher to reach a field's values. Fallbacks that agree up to their last
 * wildcard, as {@code a[*].x} and {@code a[*].y} do, are one route: the matcher goes as far as they
 * agree, and the choice among them is made for each match.
 *
 * @param paths the paths that it stands for, in order
 * @param reach how many of their steps the matcher takes
 */
public record Route(List<List<Step>> paths, int reach) {
  /** Returns the route of a single path. */
  public static Route of(List<Step> path) {
    return new Route(List.of(path), path.size());
  }

  /** Returns the routes of a field's path and its fallbacks, in order. */
  public static List<Route> ofFallbacks(List<List<Step>> paths) {
    Map<List<Step>, List<List<Step>>> groups = new LinkedHashMap<>();
    for (List<Step> path : paths) {
      int shared = path.size();
      while (shared > 0 && !path.get(shared - 1).isWildcard()) {
        shared--;
      }
      groups
          .computeIfAbsent(shared > 0 ? path.subList(0, shared) : path, key -> new ArrayList<>())
          .add(path);
    }
    List<Route> routes = new ArrayList<>();
    groups.forEach(
        (shared, group) ->
            routes.add(group.size() > 1 ? new Route(group, shared.size()) : of(group.get(0))));
    return routes;
  }

  /** Returns the steps that the matcher takes. */
  List<Step> taken() {
    return paths.get(0).subList(0, reach);
  }
}
