package dev.fieldscan.internal.front;

import dev.fieldscan.internal.match.FieldSpec;
import dev.fieldscan.internal.match.FlatRecord;
import dev.fieldscan.internal.match.Matcher;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.shape.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Decides whether some fields can be matched whole, and gives each a slot of one shape. */
final class Planner {
  private final List<List<Step>> slots = new ArrayList<>();

  /** The first byte of each container that paths go into. */
  private final Map<List<Step>, Integer> openers = new HashMap<>();

  /** The records that are being laid out, each inside the one before. */
  private final Set<FieldSet> open = new HashSet<>();

  private final boolean nests;
  private boolean fits = true;

  private Planner(boolean nests) {
    this.nests = nests;
  }

  /**
   * Returns the plan of some fields, in which the records among them share the shape if there is
   * room.
   */
  static Plan of(FieldSet fields) {
    for (boolean nests : new boolean[] {true, false}) {
      var planner = new Planner(nests);
      Group group = suits(fields) ? planner.group(fields, List.of()) : null;
      if (group != null && planner.fits) {
        return new Plan(new Layout(planner.slots), group, null);
      }
    }
    return Plan.NONE;
  }

  /** Returns the plan of a scan whose decoders differ from call to call. */
  static Plan of(Matcher matcher) {
    List<List<List<Step>>> paths =
        Stream.of(matcher.routes).map(route -> List.of(route.path)).toList();
    if (!areSingle(paths)) {
      return Plan.NONE;
    }
    var planner = new Planner(false);
    var items = new Item[paths.size()];
    Arrays.setAll(
        items,
        i ->
            new Item(
                planner.slotsOf(List.of(), paths.get(i)), false, overlaps(paths, i), null, null));
    return planner.fits
        ? new Plan(new Layout(planner.slots), new Group(Layout.ROOT, items), matcher)
        : Plan.NONE;
  }

  private static boolean suits(FieldSet fields) {
    return areSingle(fields.paths)
        && fields.specs.stream().allMatch(field -> field.mode() == Sink.Mode.ONE);
  }

  /** Returns whether there are some paths, though few enough, and each names one value inside. */
  private static boolean areSingle(List<List<List<Step>>> paths) {
    return !paths.isEmpty()
        && paths.size() <= Shapes.MOST_SLOTS
        && paths.stream()
            .flatMap(List::stream)
            .allMatch(path -> !path.isEmpty() && path.stream().allMatch(Planner::isSingle));
  }

  private static boolean isSingle(Step step) {
    return step.kind() == Step.Kind.KEY
        || (step.kind() == Step.Kind.INDEX && step.index() <= Shapes.MOST_INDEX);
  }

  private Group group(FieldSet fields, List<Step> prefix) {
    open.add(fields);
    var items = new Item[fields.specs.size()];
    for (int i = 0; i < items.length; i++) {
      FieldSpec field = fields.specs.get(i);
      int[] own = slotsOf(prefix, fields.paths.get(i));
      boolean overlaps = overlaps(fields.paths, i);
      Composite inner =
          nests && fits && own.length == 1 && !overlaps && field.reader() instanceof Job<?> job
              ? job.composite()
              : null;
      boolean shares = inner != null && !open.contains(inner.fields()) && suits(inner.fields());
      items[i] =
          inner != null && shares
              ? new Item(own, false, false, inner, group(inner.fields(), slots.get(own[0])))
              : new Item(own, field.firstKeyDecides(), overlaps, null, null);
    }
    open.remove(fields);
    return new Group(prefix.isEmpty() ? Layout.ROOT : slots.indexOf(prefix), items);
  }

  /** Returns whether a path of one field meets another path, of any field, on one value. */
  private static boolean overlaps(List<List<List<Step>>> fields, int field) {
    return fields.get(field).stream()
        .anyMatch(
            path ->
                fields.stream()
                        .flatMap(List::stream)
                        .filter(other -> FlatRecord.overlap(path, other))
                        .count()
                    > 1);
  }

  private int[] slotsOf(List<Step> prefix, List<List<Step>> paths) {
    return paths.stream()
        .mapToInt(path -> slotOf(Stream.concat(prefix.stream(), path.stream()).toList()))
        .toArray();
  }

  private int slotOf(List<Step> path) {
    fits &= path.size() <= Shapes.MOST_DEPTH;
    for (int length = 0; fits && length < path.size(); length++) {
      int opener = Shapes.openerFor(path.get(length));
      fits = openers.computeIfAbsent(path.subList(0, length), unused -> opener) == opener;
      if (!slots.contains(path.subList(0, length + 1))) {
        slots.add(path.subList(0, length + 1));
      }
      fits &= slots.size() <= Shapes.MOST_SLOTS;
    }
    return fits ? slots.indexOf(path) : 0;
  }
}
