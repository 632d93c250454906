package dev.fieldscan;

import dev.fieldscan.internal.match.Matcher;
import dev.fieldscan.internal.match.Route;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonReader;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scanner that {@code Json.compile} returns. */
final class RowScanner extends Builtin<Row> implements JsonScanner<Row> {
  /** Up to this many fields, looking at each is quicker than hashing. */
  private static final int FEW = 8;

  final List<Field<?>> fields;
  private final IdentityHashMap<Field<?>, Integer> cellByField = new IdentityHashMap<>();
  private final Field<?>[] fieldByCell;
  private final Sink[] sinks;
  private final Matcher matcher;

  RowScanner(List<? extends Field<?>> given) {
    fields = List.copyOf(given);
    List<List<Step>> paths =
        Matcher.parse(fields.stream().flatMap(f -> f.paths.stream()).toArray(String[]::new));
    List<Route> routes = new ArrayList<>();
    List<Sink> routeSinks = new ArrayList<>();
    List<Field<?>> owners = new ArrayList<>();
    List<Integer> withFallbacks = new ArrayList<>();
    int next = 0;
    for (Field<?> field : fields) {
      cellByField.put(field, routes.size());
      List<Route> own = Route.ofFallbacks(paths.subList(next, next + field.paths.size()));
      next += field.paths.size();
      if (own.size() > 1) {
        withFallbacks.add(routes.size());
      }
      for (Route route : own) {
        routes.add(route);
        routeSinks.add(field.sink(route, own.size()));
        owners.add(field);
      }
    }
    if (paths.stream().anyMatch(path -> path.contains(Step.OTHER_KEYS))) {
      // The keys that lie past the end of a route still count as named.
      for (Route route : List.copyOf(routes)) {
        for (List<Step> path : route.paths()) {
          if (path.size() > route.reach()) {
            routes.add(Route.of(path));
            routeSinks.add(new Sink(Sink.Mode.ONE, Scalars.SKIP, true, 1));
          }
        }
      }
    }
    fieldByCell = owners.toArray(new Field<?>[0]);
    sinks = routeSinks.toArray(new Sink[0]);
    matcher = new Matcher(routes, withFallbacks);
  }

  @Override
  public Row decode(JsonReader reader) {
    @Nullable Object[] cells = new Object[sinks.length];
    matcher.run(reader, sinks, cells);
    return new Row(this, cells);
  }

  int cellOf(Field<?> field) {
    if (fieldByCell.length <= FEW) {
      for (int cell = 0; cell < fieldByCell.length; cell++) {
        if (fieldByCell[cell] == field) {
          return cell;
        }
      }
    }
    Integer cell = cellByField.get(field);
    if (cell == null) {
      throw new IllegalArgumentException(
          "the field '" + field + "' is not one of those compiled into this scanner: " + fields);
    }
    return cell;
  }

  @Override
  public String toString() {
    return "JsonScanner" + fields;
  }
}
