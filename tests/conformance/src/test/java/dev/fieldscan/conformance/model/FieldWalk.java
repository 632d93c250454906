package dev.fieldscan.conformance.model;

import dev.fieldscan.conformance.model.Query.Ask;
import dev.fieldscan.conformance.model.Query.Wildcard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows the paths of one field through a tree, and chooses among its fallbacks. */
final class FieldWalk {
  /**
   * One result of the field.
   *
   * @param key what the path's first wildcard matched, if it has one
   * @param source the value that was read; null for the placeholder of an absent one
   */
  record Match(Object key, Value source, Object result) {}

  /**
   * What some paths give below one value.
   *
   * @param absent whether there was nothing to read; the rest is then what absence gives
   */
  record Outcome(boolean absent, List<Match> matches, Faults faults) {
    Outcome(boolean absent) {
      this(absent, new ArrayList<>(), new Faults());
    }
  }

  private final Evaluator evaluator;
  private final Query query;
  private final Ask ask;
  private final Shape shape;
  private final List<Object> rootPath;

  /**
   * A repeated key along any of the paths is an error of its own, and takes no part in a choice.
   */
  private final Faults repeatedKeys = new Faults();

  FieldWalk(Evaluator evaluator, Query query, Ask ask, List<Object> rootPath) {
    this.evaluator = evaluator;
    this.query = query;
    this.ask = ask;
    this.shape = ask.matchShape();
    this.rootPath = rootPath;
  }

  Outcome from(Value root) {
    Outcome outcome = choose(ask.steps(), root, List.of());
    outcome.faults.addAll(repeatedKeys);
    return outcome;
  }

  /** Chooses among paths that have all come to one place: the root, or a match of a wildcard. */
  private Outcome choose(List<List<Object>> paths, Value value, List<Object> place) {
    List<List<List<Object>>> groups = List.copyOf(groups(paths, place.size()));
    List<Outcome> alternatives = groups.stream().map(group -> follow(group, value, place)).toList();
    if (alternatives.size() == 1) {
      return alternatives.get(0);
    }
    Outcome chosen = new Outcome(false);
    boolean duplicate = false;
    for (Outcome alternative : alternatives) {
      boolean certain = evaluator.readsToTheEnd(alternative.faults);
      duplicate |= chosen.faults.addDuplicatesOf(alternative.faults, certain);
    }
    if (duplicate) {
      return chosen;
    }
    List<Outcome> present = alternatives.stream().filter(a -> !a.absent).toList();
    Outcome fitting = null;
    for (int i = 0; i < alternatives.size(); i++) {
      Outcome alternative = alternatives.get(i);
      if (!alternative.absent && alternative.faults.isEmpty()) {
        fitting = alternative;
        if (!fitting.matches.isEmpty() || groups.get(i).stream().noneMatch(Steps::searches)) {
          break;
        }
      }
    }
    if (fitting != null) {
      chosen.matches.addAll(fitting.matches);
    } else if (!present.isEmpty()) {
      chosen.faults.addOneOf(present.get(0).faults.misfits());
    } else {
      return alternatives.get(0);
    }
    return chosen;
  }

  /**
   * Puts together the paths that share their steps up to and including the next wildcard, unless
   * that is {@code **}.
   */
  private static Collection<List<List<Object>>> groups(List<List<Object>> paths, int depth) {
    Map<List<Object>, List<List<Object>>> groups = new LinkedHashMap<>();
    for (List<Object> path : paths) {
      int wildcard = Steps.nextWildcard(path, depth);
      List<Object> shared =
          wildcard < 0 || path.get(wildcard) == Wildcard.ANY_DEPTH
              ? path
              : path.subList(0, wildcard + 1);
      groups.computeIfAbsent(shared, key -> new ArrayList<>()).add(path);
    }
    return groups.values();
  }

  /** Takes the next step, on which all paths of the group agree. */
  private Outcome follow(List<List<Object>> group, Value value, List<Object> place) {
    List<Object> path = group.get(0);
    if (path.size() == place.size()) {
      return read(path, value, place);
    } else if (path.get(place.size()) == Wildcard.ANY_DEPTH
        && (place.isEmpty() || !value.isNull())) {
      Outcome found = new Outcome(false);
      search(path, Steps.from(path, place.size()), value, place, found);
      return found;
    } else if (value.isNull()
        || (shape.isTolerant() && !Steps.enters(path.get(place.size()), value))) {
      return absent(path, place);
    }
    Object step = path.get(place.size());
    Outcome outcome = new Outcome(false);
    if (!Steps.enters(step, value)) {
      outcome.faults.add("Incompatible", Steps.join(rootPath, place));
      return outcome;
    }
    List<Value> children =
        survivors(
            value.children().stream().filter(c -> matches(step, place, c.step())).toList(), place);
    List<Outcome> parts = new ArrayList<>();
    for (Value child : children) {
      List<Object> below = Steps.join(place, List.of(child.step()));
      parts.add(
          step instanceof Wildcard ? choose(group, child, below) : follow(group, child, below));
    }
    if (parts.isEmpty() && !(step instanceof Wildcard)) {
      return absent(path, place);
    }
    for (Outcome part : parts) {
      outcome.matches.addAll(part.matches);
      outcome.faults.addAll(part.faults);
    }
    boolean absent = !(step instanceof Wildcard) && parts.get(0).absent;
    return new Outcome(absent, outcome.matches, outcome.faults);
  }

  /**
   * Collects the matches from a {@code **} on, where the path may be at several positions at once.
   */
  private void search(
      List<Object> path, Set<Integer> positions, Value value, List<Object> place, Outcome found) {
    if (positions.contains(path.size()) && (!value.isNull() || shape.takesNull())) {
      Faults faults = new Faults();
      Object result = decode(value, place, faults);
      found.faults.addAll(faults);
      if (result != Evaluator.UNFIT && faults.isEmpty()) {
        found.matches.add(new Match(null, value, result));
      }
    }
    for (Value child : survivors(value.children(), place)) {
      Set<Integer> below =
          Steps.advance(path, positions, step -> matches(step, place, child.step()));
      search(path, below, child, Steps.join(place, List.of(child.step())), found);
    }
  }

  private List<Value> survivors(List<Value> children, List<Object> place) {
    return evaluator.survivors(
        children,
        Steps.join(rootPath, place),
        key -> isNamed(place, key) || isStored(place),
        repeatedKeys);
  }

  private Object decode(Value value, List<Object> place, Faults faults) {
    return evaluator.withinAMatch().readOrUnfit(shape, value, Steps.join(rootPath, place), faults);
  }

  private Outcome read(List<Object> path, Value value, List<Object> place) {
    if (value.isNull() && !shape.takesNull()) {
      return absent(path, place);
    }
    Outcome outcome = new Outcome(false);
    Object result = decode(value, place, outcome.faults);
    if (result == Evaluator.UNFIT) {
      Outcome absent = absent(path, place);
      absent.faults.addAll(outcome.faults);
      return absent;
    }
    if (outcome.faults.isEmpty()) {
      outcome.matches.add(new Match(key(path, place), value, result));
    }
    return outcome;
  }

  private Outcome absent(List<Object> path, List<Object> place) {
    Outcome outcome = new Outcome(true);
    if (!shape.isOptional()) {
      List<Object> rest = path.subList(place.size(), path.size());
      outcome.faults.add("Missing", Steps.join(Steps.join(rootPath, place), rest));
    } else if (ask.holdsOneValue() || isPastLastWildcard(path, place)) {
      outcome.matches.add(new Match(key(path, place), null, shape.emptyValue()));
    }
    return outcome;
  }

  /** Only an element gets a placeholder in a list; a list that is absent as a whole is empty. */
  private static boolean isPastLastWildcard(List<Object> path, List<Object> place) {
    return Steps.nextWildcard(path, 0) >= 0 && Steps.nextWildcard(path, place.size()) < 0;
  }

  private static Object key(List<Object> path, List<Object> place) {
    int wildcard = Steps.nextWildcard(path, 0);
    return wildcard < 0 ? null : place.get(wildcard).toString();
  }

  private boolean matches(Object step, List<Object> container, Object keyOrIndex) {
    return step == Wildcard.OTHER_KEYS
        ? keyOrIndex instanceof String && !isNamed(container, keyOrIndex)
        : Steps.covers(step, keyOrIndex);
  }

  private boolean isNamed(List<Object> object, Object key) {
    return query.asks().stream()
        .flatMap(other -> other.steps().stream())
        .flatMap(path -> Steps.next(path, object).stream())
        .anyMatch(step -> Steps.names(step, key));
  }

  private boolean isStored(List<Object> object) {
    return query.asks().stream()
        .filter(other -> other.shape().name().equals("allByKey"))
        .flatMap(other -> other.steps().stream())
        .anyMatch(
            path ->
                Steps.nextWildcard(path, 0) == object.size()
                    && !Steps.next(path, object).isEmpty());
  }
}
