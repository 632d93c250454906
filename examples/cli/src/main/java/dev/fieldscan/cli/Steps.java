package dev.fieldscan.cli;

import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.path.FieldPath;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A path taken apart, so that it can be cut where it goes through a string that holds JSON. */
record Steps(List<Steps.Step> all) {
  private static final Pattern STEP =
      Pattern.compile("\\[(\"(?:[^\"\\\\]++|\\\\.)*+\")]|\\[[^]]*]|[^.\\[]+");
  private static final Step ANY_DEPTH = new Step("**", false);

  /** A key, decoded; or else an index or a wildcard as it is written. */
  record Step(String text, boolean isKey) {
    boolean isIndex() {
      return !isKey && text.charAt(0) == '[' && Character.isDigit(text.charAt(1));
    }

    boolean isWildcard() {
      return !isKey && (text.contains("*") || text.equals("[...]"));
    }

    /** Returns whether this matches all that another step does. */
    private boolean covers(Step other) {
      if (isKey || isIndex()) {
        return equals(other);
      }
      return switch (text) {
        case "*", "[...]" -> other.isKey || equals(other);
        case "[*]" -> other.isIndex() || equals(other);
        case "[#*]" -> !other.equals(ANY_DEPTH);
        default ->
            equals(other)
                || text.equals(
                    other.isKey ? "[#" + other.text + "]" : "[#" + other.text.substring(1));
      };
    }
  }

  /** Takes the text of a path as the library writes it. */
  static Steps of(CharSequence path) {
    List<Step> all = new ArrayList<>();
    for (Matcher step = STEP.matcher(path); step.find(); ) {
      String text = step.group();
      all.add(
          step.group(1) != null
              ? new Step(Json.get(Json.view(step.group(1)), "", Decoders.STRING), true)
              : new Step(text, text.charAt(0) != '[' && text.charAt(0) != '*'));
    }
    return new Steps(all);
  }

  int size() {
    return all.size();
  }

  Steps before(int place) {
    return new Steps(all.subList(0, place));
  }

  Steps from(int place) {
    return new Steps(all.subList(place, all.size()));
  }

  FieldPath path() {
    FieldPath path = FieldPath.of();
    for (Step step : all) {
      path =
          step.isKey
              ? path.key(step.text)
              : step.equals(ANY_DEPTH)
                  ? path.anyDepth()
                  : step.text.equals("*") ? path.anyKey() : FieldPath.parse(path + step.text);
    }
    return path;
  }

  /** Returns each way in which this path can go on below a place; an empty one if it ends there. */
  List<Steps> restsBelow(Steps place) {
    return restsBelow(place, false);
  }

  private List<Steps> restsBelow(Steps place, boolean someMatchWillDo) {
    NavigableSet<Integer> reached = new TreeSet<>();
    reach(0, reached);
    for (Step taken : place.all) {
      NavigableSet<Integer> next = new TreeSet<>();
      for (int at : reached.headSet(size())) {
        if (someMatchWillDo && taken.equals(ANY_DEPTH)) {
          IntStream.rangeClosed(at, size()).forEach(next::add);
        } else if (all.get(at).equals(ANY_DEPTH)) {
          reach(at, next);
        } else if (all.get(at).covers(taken) || (someMatchWillDo && taken.covers(all.get(at)))) {
          reach(at + 1, next);
        }
      }
      reached = next;
    }
    return reached.stream().map(this::from).toList();
  }

  /** As {@link #restsBelow(Steps)}, for any one match of a place with wildcards and not for all. */
  List<Steps> restsBelowSomeOf(Steps place) {
    return restsBelow(place, true);
  }

  boolean hasAnyDepth() {
    return all.contains(ANY_DEPTH);
  }

  /** A {@code **} may also stand for no step at all. */
  private void reach(int first, Set<Integer> reached) {
    int at = first;
    while (reached.add(at) && at < size() && all.get(at).equals(ANY_DEPTH)) {
      at++;
    }
  }
}
