package dev.fieldscan.conformance.model;

import dev.fieldscan.conformance.model.Query.Ask;
import dev.fieldscan.conformance.model.Query.KeyOrIndex;
import dev.fieldscan.conformance.model.Query.Wildcard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Makes queries that mostly fit a given document, so that many scans get to their end. */
public final class Queries {
  private static final List<String> NUMBERS =
      List.of("int", "long", "double", "double", "float", "numberText", "numberText");

  private static final List<String> CALLBACK_EXTENTS =
      List.of("whole", "whole", "opening", "nothing");

  /**
   * A path that was drawn.
   *
   * @param trail the values along it from the root on, as far as the document has them
   * @param stray whether some step leads to nothing
   */
  private record Drawn(List<Object> steps, List<Value> trail, boolean stray) {
    Value end() {
      return trail.get(trail.size() - 1);
    }
  }

  private final Random random;
  private final boolean fallbacks;
  private final boolean tolerance;
  private final boolean looseSteps;
  private final boolean conversions;

  /** Makes queries that depend on the generator alone. */
  public Queries(Random random) {
    this(random, false, false, false, false);
  }

  private Queries(
      Random random,
      boolean fallbacks,
      boolean tolerance,
      boolean looseSteps,
      boolean conversions) {
    this.conversions = conversions;
    this.looseSteps = looseSteps;
    this.tolerance = tolerance;
    this.random = random;
    this.fallbacks = fallbacks;
  }

  /** Returns a maker of queries in which most fields, nested ones too, have fallback paths. */
  public Queries withFallbacks() {
    return new Queries(random, true, tolerance, looseSteps, conversions);
  }

  /** Returns a maker of queries in which half of the decoders, nested ones too, are tolerant. */
  public Queries withTolerance() {
    return new Queries(random, fallbacks, true, looseSteps, conversions);
  }

  /**
   * Returns a maker of queries that also have the steps {@code **}, {@code [#2]} and {@code [#*]}.
   */
  public Queries withLooseSteps() {
    return new Queries(random, fallbacks, tolerance, true, conversions);
  }

  /** Returns a maker of queries that also read trees, times and embedded JSON, and map values. */
  public Queries withConversions() {
    return new Queries(random, fallbacks, tolerance, looseSteps, true);
  }

  /** Returns a path that matches at least what the given one does. */
  private List<Object> loosen(List<Object> steps) {
    if (!looseSteps) {
      return steps;
    }
    boolean searches = oneIn(2);
    List<Object> loose = new ArrayList<>();
    boolean atAnyDepth = false;
    for (int i = 0; i < steps.size(); i++) {
      if (searches && !atAnyDepth && !oneIn(3)) {
        loose.add(Wildcard.ANY_DEPTH);
        atAnyDepth = true;
      }
      if (!atAnyDepth || i == steps.size() - 1 || oneIn(2)) {
        loose.add(oneIn(4) ? forEitherContainer(steps.get(i)) : steps.get(i));
        atAnyDepth = false;
      }
    }
    return loose;
  }

  private static Object forEitherContainer(Object step) {
    if (step instanceof Integer || step.equals("0")) {
      return new KeyOrIndex(Integer.parseInt(step.toString()));
    }
    return step instanceof Wildcard ? Wildcard.ANY_CHILD : step;
  }

  private Shape tolerant(Shape shape) {
    String holder = oneIn(2) ? "optional" : "orNull";
    return oneIn(2)
        ? Shape.of(holder, Shape.of("tolerant", shape))
        : Shape.of("tolerant", Shape.of(holder, shape));
  }

  /** Returns one to five fields with distinct paths into the document, each with a decoder. */
  public Query about(Value root) {
    return about(root, 5, 3);
  }

  /** As {@link #about(Value)}, with callbacks in place of half the slots. */
  public Query withCallbacksAbout(Value root) {
    return new Query(
        about(root, 8, 2).asks().stream().map(ask -> oneIn(2) ? callback(ask) : ask).toList());
  }

  /** Returns the steps of one path into the document. */
  List<Object> pathInto(Value root) {
    return loosen(extend(List.of(), List.of(root)).steps);
  }

  private Ask callback(Ask ask) {
    String kind = ask.matchShape().isOptional() ? "optionalCallback" : "callback";
    return Ask.of(ask.steps(), Shape.of(kind, Shape.of(pick(CALLBACK_EXTENTS))));
  }

  private Query about(Value root, int most, int nesting) {
    List<Ask> asks = new ArrayList<>();
    Set<List<Object>> taken = new HashSet<>();
    for (int n = 1 + random.nextInt(most); n > 0; n--) {
      Drawn path = extend(List.of(), List.of(root));
      List<Object> steps = loosen(path.steps);
      Shape shape = fieldShape(new Drawn(steps, path.trail, path.stray), nesting);
      if (taken.add(steps)) {
        asks.add(
            Ask.of(fallbacks ? amongFallbacks(path, steps, shape, taken) : List.of(steps), shape));
      }
    }
    return new Query(asks);
  }

  /** Returns the steps made of a path, and up to three that branch off it, in any order. */
  private List<List<Object>> amongFallbacks(
      Drawn path, List<Object> steps, Shape shape, Set<List<Object>> taken) {
    List<List<Object>> paths = new ArrayList<>(List.of(steps));
    for (int n = random.nextInt(4); n > 0; n--) {
      int shared = random.nextInt(path.trail.size());
      List<Object> other =
          loosen(extend(path.steps.subList(0, shared), path.trail.subList(0, shared + 1)).steps);
      boolean suits =
          switch (shape.name()) {
            case "all" -> true;
            case "allByKey" -> hasOneKeyWildcard(other);
            default -> Steps.nextWildcard(other, 0) < 0;
          };
      if (suits && taken.add(other)) {
        paths.add(other);
      }
    }
    Collections.shuffle(paths, random);
    return paths;
  }

  private Drawn extend(List<Object> start, List<Value> startTrail) {
    List<Object> steps = new ArrayList<>(start);
    List<Value> trail = new ArrayList<>(startTrail);
    Value value = trail.get(trail.size() - 1);
    boolean stray = false;
    while (steps.size() < 6
        && !steps.contains(Wildcard.OTHER_KEYS)
        && !oneIn(steps.isEmpty() ? 12 : 5)) {
      if (!value.children().isEmpty() && !oneIn(12)) {
        boolean inArray = value.isArray();
        value = pick(value.children());
        trail.add(value);
        Wildcard wildcard =
            inArray ? Wildcard.ANY_INDEX : oneIn(3) ? Wildcard.OTHER_KEYS : Wildcard.ANY_KEY;
        steps.add(oneIn(inArray ? 2 : 4) ? wildcard : value.step());
      } else if (value.token().isStructStart() || value.isNull() || oneIn(30)) {
        stray = true;
        steps.add(value.isArray() != oneIn(20) ? (Object) random.nextInt(4) : pick(Documents.KEYS));
      } else {
        break;
      }
    }
    return new Drawn(steps, trail, stray);
  }

  private Shape fieldShape(Drawn path, int nesting) {
    Shape shape = shape(path.end(), nesting);
    if (Steps.searches(path.steps) && oneIn(2)) {
      // A search finds values of many kinds, and would seldom get to its end otherwise.
      shape = Shape.of("literal");
    }
    if (path.stray && !oneIn(5)) {
      shape = Shape.of("optional", shape);
    }
    if (hasOneKeyWildcard(path.steps) && oneIn(2)) {
      return Shape.of("allByKey", shape);
    }
    return Steps.nextWildcard(path.steps, 0) < 0 ? shape : Shape.of("all", shape);
  }

  private static boolean hasOneKeyWildcard(List<Object> steps) {
    List<Object> wildcards = steps.stream().filter(Wildcard.class::isInstance).toList();
    return wildcards.size() == 1
        && wildcards.get(0) != Wildcard.ANY_INDEX
        && !Steps.searches(steps);
  }

  private Shape shape(Value value, int nesting) {
    Shape shape = strictShape(value, nesting);
    return tolerance && oneIn(2) ? tolerant(shape) : shape;
  }

  private Shape strictShape(Value value, int nesting) {
    if (nesting == 0) {
      return value.token().isStructStart() ? Shape.of("literal") : scalar(value);
    }
    return switch (random.nextInt(12)) {
      case 0 -> Shape.of(conversions ? "plainTree" : "literal");
      case 1, 2 -> Shape.of("optional", fitting(value, nesting));
      case 3 -> Shape.of("orNull", fitting(value, nesting));
      case 4 -> Shape.of("union", Shape.of(pick(NUMBERS)), shape(value, nesting - 1));
      case 5, 6 ->
          Shape.of("union", fitting(value, nesting), fitting(value, nesting), Shape.of("literal"));
      default -> fitting(value, nesting);
    };
  }

  private Shape fitting(Value value, int nesting) {
    if (!conversions) {
      return unconverted(value, nesting);
    }
    Value embedded = value.embedded();
    if (embedded != null && !embedded.isNull()) {
      return Shape.of("embedded", fitting(embedded, Math.max(1, nesting - 1)));
    } else if (value.text().matches("\\d{4}-.*|P.*")) {
      return Shape.of(
          value.text().startsWith("P")
              ? "duration"
              : value.text().contains("T") ? "instant" : "localDate");
    }
    Shape shape = unconverted(value, nesting);
    return oneIn(4) ? Shape.of("mapped", shape) : shape;
  }

  private Shape unconverted(Value value, int nesting) {
    if (!value.token().isStructStart()) {
      return scalar(value);
    } else if (oneIn(2)) {
      return about(value, 2, nesting - 1).nested();
    }
    Shape element =
        value.children().isEmpty() ? Shape.of("int") : shape(pick(value.children()), nesting - 1);
    return Shape.of(value.isArray() ? "list" : "byKey", element);
  }

  private Shape scalar(Value value) {
    if (value.token().isNumeric() || oneIn(30)) {
      return Shape.of(pick(NUMBERS));
    }
    return Shape.of(value.token().isBoolean() ? "boolean" : "string");
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
