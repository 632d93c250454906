package dev.fieldscan.conformance.model;

import dev.fieldscan.conformance.model.Query.Ask;
import dev.fieldscan.conformance.model.Query.Wildcard;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.JsonToken;

/** Follows each path of a query through a tree on its own, and notes every fault that it meets. */
final class Evaluator {
  /** Each as its kind and path; the values mean nothing unless this stays empty. */
  final Set<String> faults = new LinkedHashSet<>();

  private final Duplicates rule;

  Evaluator(Duplicates rule) {
    this.rule = rule;
  }

  List<Object> evaluate(Query query, Value root, List<Object> rootPath) {
    List<Object> values = new ArrayList<>();
    for (Ask ask : query.asks()) {
      List<Object> all = new ArrayList<>();
      Map<Object, Object> byKey = new LinkedHashMap<>();
      int keyAt = rootPath.size() + firstWildcard(ask.steps());
      boolean keyed = ask.shape().name().equals("allByKey");
      boolean many = keyed || ask.shape().name().equals("all");
      BiConsumer<List<Object>, Object> sink =
          (path, value) -> {
            all.add(value);
            byKey.put(keyed ? path.get(keyAt) : null, value);
          };
      Shape shape = many ? ask.shape().part() : ask.shape();
      new Walk(query, rootPath.size(), ask.steps(), shape, sink).from(root, rootPath);
      values.add(keyed ? byKey : many || all.isEmpty() ? all : all.get(0));
    }
    return values;
  }

  private final class Walk {
    private final Query query;
    private final int rootDepth;
    private final List<Object> steps;
    private final Shape shape;
    private final BiConsumer<List<Object>, Object> sink;

    Walk(
        Query query,
        int rootDepth,
        List<Object> steps,
        Shape shape,
        BiConsumer<List<Object>, Object> sink) {
      this.query = query;
      this.rootDepth = rootDepth;
      this.steps = steps;
      this.shape = shape;
      this.sink = sink;
    }

    void from(Value value, List<Object> path) {
      List<Object> taken = path.subList(rootDepth, path.size());
      List<Object> rest = steps.subList(taken.size(), steps.size());
      if (rest.isEmpty()) {
        sink.accept(path, read(shape, value, path));
        return;
      }
      Object step = rest.get(0);
      boolean intoArray = step instanceof Integer || step == Wildcard.ANY_INDEX;
      if (value.isNull()) {
        absent(path, rest);
      } else if (intoArray ? !value.isArray() : !value.isObject()) {
        fault("Incompatible", path);
      } else {
        List<Value> matches =
            survivors(value, path, key -> isNamed(taken, key) || isStored(taken)).stream()
                .filter(
                    c ->
                        step == Wildcard.OTHER_KEYS
                            ? !isNamed(taken, c.step())
                            : covers(step, c.step()))
                .toList();
        matches.forEach(child -> from(child, join(path, List.of(child.step()))));
        if (matches.isEmpty() && !(step instanceof Wildcard)) {
          absent(path, rest);
        }
      }
    }

    private void absent(List<Object> path, List<Object> rest) {
      if (!isOptional(shape)) {
        fault("Missing", join(path, rest));
      } else if (firstWildcard(rest) < 0) {
        sink.accept(join(path, rest), emptyValue(shape));
      }
    }

    private boolean isNamed(List<Object> object, Object key) {
      return passingThrough(object).anyMatch(ask -> ask.steps().get(object.size()).equals(key));
    }

    private boolean isStored(List<Object> object) {
      return passingThrough(object)
          .anyMatch(
              ask ->
                  ask.shape().name().equals("allByKey")
                      && firstWildcard(ask.steps()) == object.size());
    }

    private Stream<Ask> passingThrough(List<Object> place) {
      return query.asks().stream()
          .filter(ask -> ask.steps().size() > place.size())
          .filter(
              ask ->
                  IntStream.range(0, place.size())
                      .allMatch(i -> covers(ask.steps().get(i), place.get(i))));
    }
  }

  /** Returns the children that the duplicate rule leaves. */
  private List<Value> survivors(Value container, List<Object> path, Predicate<Object> tracked) {
    List<Value> kept = new ArrayList<>();
    for (Value child : container.children()) {
      Predicate<Value> sameKey = earlier -> earlier.step().equals(child.step());
      if (kept.stream().anyMatch(sameKey) && tracked.test(child.step())) {
        if (rule == Duplicates.LAST) {
          kept.replaceAll(earlier -> sameKey.test(earlier) ? child : earlier);
        } else if (rule == Duplicates.REJECT) {
          fault("Duplicate", join(path, List.of(child.step())));
        }
      } else {
        kept.add(child);
      }
    }
    return kept;
  }

  private Object read(Shape shape, Value value, List<Object> path) {
    if (value.isNull() && !takesNull(shape)) {
      return isOptional(shape) ? emptyValue(shape) : fault("Missing", path);
    }
    return switch (shape.name()) {
      case "literal" -> value.source();
      case "optional" -> Optional.ofNullable(read(shape.part(), value, path));
      case "orNull" -> read(shape.part(), value, path);
      case "scanner" -> evaluate(shape.query(), value, path);
      case "union" -> firstThatFits(shape, value, path);
      case "list" ->
          value.isArray()
              ? new ArrayList<>(children(shape, value, path).values())
              : fault("Incompatible", path);
      case "byKey" -> value.isObject() ? children(shape, value, path) : fault("Incompatible", path);
      default -> scalar(shape.name(), value).orElseGet(() -> fault("Incompatible", path));
    };
  }

  private Map<Object, Object> children(Shape shape, Value container, List<Object> path) {
    Map<Object, Object> values = new LinkedHashMap<>();
    for (Value child : survivors(container, path, key -> true)) {
      values.put(child.step(), read(shape.part(), child, join(path, List.of(child.step()))));
    }
    return values;
  }

  private Object firstThatFits(Shape union, Value value, List<Object> path) {
    for (Shape alternative : union.parts()) {
      Evaluator trial = new Evaluator(rule);
      Object result = trial.read(alternative, value, path);
      if (trial.faults.isEmpty()) {
        return result;
      }
    }
    return fault("Incompatible", path);
  }

  private static Optional<Object> scalar(String name, Value value) {
    String text = value.text();
    if (!value.token().isNumeric()) {
      return Optional.ofNullable(
          switch (name) {
            case "string" -> value.token() == JsonToken.VALUE_STRING ? text : null;
            case "boolean" -> value.token().isBoolean() ? Boolean.valueOf(text) : null;
            default -> null;
          });
    }
    return switch (name) {
      case "numberText" -> Optional.of(text);
      case "double" -> Optional.of(Double.valueOf(text)).filter(Double::isFinite).map(d -> d);
      case "float" -> Optional.of(Float.valueOf(text)).filter(Float::isFinite).map(f -> f);
      case "long" -> exactLong(text).map(n -> n);
      case "int" -> exactLong(text).filter(n -> n == n.intValue()).map(Long::intValue);
      default -> Optional.empty();
    };
  }

  private static Optional<Long> exactLong(String number) {
    if (number.matches("-?[0.]+([eE].*)?")) {
      return Optional.of(0L);
    }
    try {
      BigDecimal exact = new BigDecimal(number);
      return Math.abs((long) exact.scale()) > 10_000
          ? Optional.empty()
          : Optional.of(exact.longValueExact());
    } catch (ArithmeticException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** Returns the part of a shape that says what absence and null mean. */
  private static Shape voice(Shape shape) {
    return shape.name().equals("union")
        ? shape.parts().stream()
            .filter(s -> isOptional(s) || takesNull(s))
            .findFirst()
            .map(Evaluator::voice)
            .orElse(shape)
        : shape;
  }

  private static boolean isOptional(Shape shape) {
    return Set.of("optional", "orNull").contains(voice(shape).name());
  }

  private static boolean takesNull(Shape shape) {
    Shape voice = voice(shape);
    return voice.name().equals("literal")
        || (voice.name().equals("optional") && takesNull(voice.part()));
  }

  private static Object emptyValue(Shape shape) {
    return voice(shape).name().equals("optional") ? Optional.empty() : null;
  }

  private Object fault(String kind, List<Object> path) {
    faults.add(kind + " " + Query.pathText(path));
    return null;
  }

  private static boolean covers(Object step, Object keyOrIndex) {
    return step.equals(keyOrIndex)
        || step == (keyOrIndex instanceof String ? Wildcard.ANY_KEY : Wildcard.ANY_INDEX);
  }

  private static int firstWildcard(List<Object> steps) {
    return IntStream.range(0, steps.size())
        .filter(i -> steps.get(i) instanceof Wildcard)
        .findFirst()
        .orElse(-1);
  }

  private static List<Object> join(List<Object> head, List<Object> tail) {
    return Stream.concat(head.stream(), tail.stream()).toList();
  }
}
