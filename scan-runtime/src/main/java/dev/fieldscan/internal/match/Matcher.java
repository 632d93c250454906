package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Some paths, compiled. It holds no target or decoder, and is immutable and thread-safe. */
public final class Matcher {
  final Node root;
  public final FieldRoute[] routes;

  /**
   * Compiles paths. A null repeats the path before it: {@code Target.many} reads one path into
   * several targets.
   *
   * @throws IllegalArgumentException if a path is malformed or given twice
   */
  public Matcher(@Nullable String[] paths) {
    this(FieldRoute.ofFields(parse(paths).stream().map(List::of).toList()));
  }

  /** Compiles routes, each of which is then known by its place among them. */
  public Matcher(List<FieldRoute> routes) {
    this.routes = routes.toArray(new FieldRoute[0]);
    root =
        new NodeStore(
                routes.stream().map(route -> route.steps).toList(),
                route -> this.routes[route].alternatives.length > 0,
                route -> false)
            .root();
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
    for (int i = 0; sinks.length - i > 0; i++) {
      Sink.Mode mode = sinks[i].mode();
      if (mode == Sink.Mode.BY_KEY || (mode == Sink.Mode.ONE && routes[i].lastWildcard >= 0)) {
        check(routes[i].path, mode);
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
      overElements |= step.kind() == Step.Kind.ANY_INDEX || step.kind() == Step.Kind.ANY_DEPTH;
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

  /** Returns false if a value that starts with this token is sure to be a mismatch. */
  public boolean mayRead(Token kind, Sink[] sinks) {
    Token opener =
        root.entry == Node.OBJECT
            ? Token.BEGIN_OBJECT
            : root.entry == Node.ARRAY ? Token.BEGIN_ARRAY : kind;
    return kind == opener
        || kind == Token.NULL
        || Arrays.stream(sinks).allMatch(sink -> sink.reader().isTolerant());
  }

  /** Returns the text of a route's path from one of its steps on. */
  String text(int route, int from) {
    List<Step> all = routes[route].path;
    return PathText.format(all.subList(from, all.size()));
  }
}
