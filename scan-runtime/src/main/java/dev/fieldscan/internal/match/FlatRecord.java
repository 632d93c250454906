package dev.fieldscan.internal.match;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.shape.Shapes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node below which there are only named keys, with one route ending at each leaf. Such an object
 * can be matched whole by its learned shape, and its values decoded from their spans.
 */
public final class FlatRecord {
  /** Stands for a node that is not flat. */
  static final FlatRecord NONE = new FlatRecord(new int[0], shapeOf(List.of()));

  private static final int MOST_ROUTES = 64;

  /** The route that ends at each slot of the shape. */
  final int[] routes;

  final Shapes shape;

  private FlatRecord(int[] routes, Shapes shape) {
    this.routes = routes;
    this.shape = shape;
  }

  /** Returns the flat record of the routes that go into an object at a depth, or {@link #NONE}. */
  static FlatRecord of(int[] routes, int depth, FieldRoute[] all) {
    if (routes.length > MOST_ROUTES) {
      return NONE;
    }
    List<List<Step>> paths = new ArrayList<>();
    for (int number : routes) {
      FieldRoute route = all[number];
      List<Step> rest = route.steps.subList(depth, route.steps.size());
      if (route.isAlternative || route.alternatives.length > 0) {
        return NONE;
      }
      paths.add(rest);
    }
    return isFlat(paths) ? new FlatRecord(routes, shapeOf(paths)) : NONE;
  }

  /** Returns whether some paths are of keys alone, and none leads into another's value. */
  private static boolean isFlat(List<List<Step>> paths) {
    for (int i = 0; i < paths.size(); i++) {
      List<Step> path = paths.get(i);
      if (path.isEmpty()
          || path.stream().anyMatch(step -> step.kind() != Step.Kind.KEY)
          || paths.subList(0, i).stream().anyMatch(other -> overlap(other, path))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the shape of some paths of keys. The slot of each is its place among them. */
  public static Shapes shapeOf(List<List<Step>> paths) {
    if (paths.stream().flatMap(List::stream).anyMatch(step -> step.kind() != Step.Kind.KEY)) {
      throw new IllegalArgumentException("a shape takes paths of keys alone");
    }
    return Shapes.ofRecord(paths);
  }

  /** Returns whether two paths are equal, or one leads into the value of the other. */
  public static boolean overlap(List<Step> a, List<Step> b) {
    int shorter = Math.min(a.size(), b.size());
    return a.subList(0, shorter).equals(b.subList(0, shorter));
  }

  /** Returns whether no code of a user's would run, so that a failed match leaves no trace. */
  boolean suits(Sink[] sinks) {
    for (int slot = 0; routes.length - slot > 0; slot++) {
      if (!sinks[routes[slot]].readsSpans()) {
        return false;
      }
    }
    return this != NONE;
  }

  /**
   * Decodes an object that the shape has matched into a cell for each slot that has a value, and
   * consumes it. Returns how many have one; or -1, with nothing consumed, if they do not fit.
   */
  int decode(Cursor c, Sink[] sinks, @Nullable Object[] cells) {
    int present = 0;
    for (int slot = 0; routes.length - slot > 0; slot++) {
      Sink sink = sinks[routes[slot]];
      if (SpanReads.has(c, slot)) {
        cells[slot] = Cells.of(sink.reader().fromSlot(c, slot));
        present++;
      } else if (!sink.isOptional()) {
        SpanReads.mismatch(c);
      }
    }
    return ShapeReads.finish(c, shape) ? present : -1;
  }
}
