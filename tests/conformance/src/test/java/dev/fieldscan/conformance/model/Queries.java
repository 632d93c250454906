package dev.fieldscan.conformance.model;

import dev.fieldscan.conformance.model.Query.Ask;
import dev.fieldscan.conformance.model.Query.Wildcard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes queries that mostly fit a given document, so that many scans get to their end. */
public final class Queries {
  private static final List<String> NUMBERS =
      List.of("int", "long", "double", "double", "float", "numberText", "numberText");

  private final Random random;

  /** Makes queries that depend on the generator alone. */
  public Queries(Random random) {
    this.random = random;
  }

  /** Returns one to five distinct paths into the document, each with a decoder. */
  public Query about(Value root) {
    return about(root, 5, 3);
  }

  private Query about(Value root, int most, int nesting) {
    Map<String, Ask> asks = new LinkedHashMap<>();
    for (int n = 1 + random.nextInt(most); n > 0; n--) {
      Ask ask = ask(root, nesting);
      asks.putIfAbsent(ask.path(), ask);
    }
    return new Query(List.copyOf(asks.values()));
  }

  private Ask ask(Value root, int nesting) {
    List<Object> steps = new ArrayList<>();
    Value value = root;
    boolean stray = false;
    while (steps.size() < 6
        && !steps.contains(Wildcard.OTHER_KEYS)
        && !oneIn(steps.isEmpty() ? 12 : 5)) {
      if (!value.children().isEmpty() && !oneIn(12)) {
        boolean inArray = value.isArray();
        value = pick(value.children());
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
    Shape shape = shape(value, nesting);
    if (stray && !oneIn(5)) {
      shape = Shape.of("optional", shape);
    }
    List<Object> wildcards = steps.stream().filter(Wildcard.class::isInstance).toList();
    if (wildcards.size() == 1 && wildcards.get(0) != Wildcard.ANY_INDEX && oneIn(2)) {
      shape = Shape.of("allByKey", shape);
    } else if (!wildcards.isEmpty()) {
      shape = Shape.of("all", shape);
    }
    return new Ask(Query.pathText(steps), steps, shape);
  }

  private Shape shape(Value value, int nesting) {
    if (nesting == 0) {
      return value.token().isStructStart() ? Shape.of("literal") : scalar(value);
    }
    return switch (random.nextInt(12)) {
      case 0 -> Shape.of("literal");
      case 1, 2 -> Shape.of("optional", fitting(value, nesting));
      case 3 -> Shape.of("orNull", fitting(value, nesting));
      case 4 -> Shape.of("union", Shape.of(pick(NUMBERS)), shape(value, nesting - 1));
      case 5, 6 ->
          Shape.of("union", fitting(value, nesting), fitting(value, nesting), Shape.of("literal"));
      default -> fitting(value, nesting);
    };
  }

  private Shape fitting(Value value, int nesting) {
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
