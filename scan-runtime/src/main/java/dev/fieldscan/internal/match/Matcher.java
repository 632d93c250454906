package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Some paths, compiled. It holds no target or decoder, and is immutable and thread-safe. */
public final class Matcher {
  final Node root;
  final List<List<Step>> steps;

  /** For each path, the place of its first wildcard, or its length if it has none. */
  final int[] firstWildcard;

  /** For each path, the place of its last wildcard, or -1. */
  final int[] lastWildcard;

  /** The first route of each field that has several. */
  final int[] withFallbacks;

  /**
   * Compiles paths. A null stands for the path before it once more, as {@code Target.many} needs.
   *
   * @throws IllegalArgumentException if a path is malformed or given twice
   */
  public Matcher(@Nullable String[] paths) {
    this(parse(paths).stream().map(Route::of).toList(), List.of());
  }

  /**
   * Compiles routes. Each is known, in errors too, by its first path.
   *
   * @param withFallbacks the first route of each field that has several
   */
  public Matcher(List<Route> routes, List<Integer> withFallbacks) {
    this.withFallbacks = withFallbacks.stream().mapToInt(Integer::intValue).toArray();
    steps = routes.stream().map(route -> route.paths().get(0)).toList();
    firstWildcard = new int[steps.size()];
    lastWildcard = new int[steps.size()];
    for (int i = 0; i < steps.size(); i++) {
      List<Step> path = steps.get(i);
      firstWildcard[i] = path.size();
      lastWildcard[i] = -1;
      for (int step = 0; step < path.size(); step++) {
        if (path.get(step).isWildcard()) {
          firstWildcard[i] = Math.min(firstWildcard[i], step);
          lastWildcard[i] = step;
        }
      }
    }
    root = Node.of(routes.stream().map(Route::taken).toList());
  }

  /** Reads the paths of one scan, as {@link #Matcher(String[])} does. */
  public static List<List<Step>> parse(@Nullable String[] paths) {
    List<List<Step>> parsed = new ArrayList<>(paths.length);
    Set<String> distinct = new HashSet<>();
    for (String text : paths) {
      List<Step> path = text == null ? parsed.get(parsed.size() - 1) : PathText.parse(text);
      if (text != null && !distinct.add(PathText.format(path))) {
        throw new IllegalArgumentException(
            "the path '"
                + PathText.format(path)
                + "' is given twice; to read one value twice, use Target.many");
      }
      parsed.add(path);
    }
    return parsed;
  }

  /**
   * Checks that each sink suits its path.
   *
   * @throws IllegalArgumentException if one does not
   */
  public void check(Sink[] sinks) {
    for (int i = 0; i < sinks.length; i++) {
      Sink.Mode mode = sinks[i].mode();
      if (mode == Sink.Mode.BY_KEY || (mode == Sink.Mode.ONE && lastWildcard[i] >= 0)) {
        check(steps.get(i), mode);
      }
    }
  }

  /**
   * Checks that a path suits a way of keeping its matches.
   *
   * @throws IllegalArgumentException if it does not
   */
  public static void check(List<Step> path, Sink.Mode mode) {
    int wildcards = 0;
    boolean overElements = false;
    for (Step step : path) {
      wildcards += step.isWildcard() ? 1 : 0;
      overElements |= step.kind() == Step.Kind.ANY_INDEX;
    }
    if (mode == Sink.Mode.ONE && wildcards > 0) {
      throw new IllegalArgumentException(
          "the path '"
              + PathText.format(path)
              + "' can match many values, but its target holds one; use Slot.all or Slot.byKey"
              + " (Field.all or Field.byKey), or a callback");
    }
    if (mode == Sink.Mode.BY_KEY && (wildcards != 1 || overElements)) {
      throw new IllegalArgumentException(
          "byKey needs a path with exactly one wildcard, over keys (* or [...]), but got '"
              + PathText.format(path)
              + "'");
    }
  }

  /**
   * Scans the reader's next value into the cells: for each path, a checked sink and a null cell.
   */
  public void run(JsonReader reader, Sink[] sinks, @Nullable Object[] cells) {
    if (root.order.length == 0) {
      reader.skipValue();
      return;
    }
    var pass = new Pass(this, reader, sinks, cells);
    pass.read(root, root.entry);
    pass.finish();
  }

  /** Returns the text of a path from one of its steps on. */
  String text(int path, int from) {
    List<Step> all = steps.get(path);
    return PathText.format(all.subList(from, all.size()));
  }
}
