package dev.fieldscan.conformance.model;

import dev.fieldscan.conformance.model.FieldWalk.Match;
import dev.fieldscan.conformance.model.FieldWalk.Outcome;
import dev.fieldscan.conformance.model.Query.Ask;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import tools.jackson.core.JsonToken;

/** Gives each field of a query its value in a tree, and notes every fault that it meets. */
final class Evaluator {
  /** What a tolerant shape gives for a value that does not fit. */
  static final Object UNFIT = new Object();

  private final JsonOptions options;

  /** Under LAST a callback is also called for the values that a later duplicate replaces. */
  private final boolean keepsReplaced;

  Evaluator(JsonOptions options, boolean keepsReplaced) {
    this.options = options;
    this.keepsReplaced = keepsReplaced;
  }

  /** Returns the evaluator for decoders, which never give a replaced value. */
  Evaluator withinAMatch() {
    return new Evaluator(options, false);
  }

  /** Returns the values of all fields but callbacks, which mean nothing if there is a fault. */
  List<Object> evaluate(Query query, Value root, List<Object> rootPath, Faults faults) {
    List<Object> values = new ArrayList<>();
    for (Ask ask : query.asks()) {
      Outcome outcome = new FieldWalk(this, query, ask, rootPath).from(root);
      faults.addAll(outcome.faults());
      List<Object> all = outcome.matches().stream().map(Match::result).toList();
      if (ask.shape().name().equals("allByKey")) {
        Map<Object, Object> byKey = new LinkedHashMap<>();
        outcome.matches().forEach(match -> byKey.put(match.key(), match.result()));
        values.add(byKey);
      } else if (!ask.isCallback()) {
        values.add(ask.holdsOneValue() && !all.isEmpty() ? all.get(0) : all);
      }
    }
    return values;
  }

  /** Returns whether a scan is sure to read all of an alternative that has these faults. */
  boolean readsToTheEnd(Faults alternative) {
    return options.allErrors() || alternative.misfits().isEmpty();
  }

  /** Returns those children of the container at the path that the duplicate rule leaves. */
  List<Value> survivors(
      List<Value> children, List<Object> path, Predicate<Object> tracked, Faults faults) {
    Duplicates rule = options.duplicates();
    if (keepsReplaced && rule == Duplicates.LAST) {
      return children;
    }
    List<Value> kept = new ArrayList<>();
    for (Value child : children) {
      Predicate<Value> sameKey = earlier -> earlier.step().equals(child.step());
      if (kept.stream().anyMatch(sameKey) && tracked.test(child.step())) {
        if (rule == Duplicates.LAST) {
          kept.replaceAll(earlier -> sameKey.test(earlier) ? child : earlier);
        } else if (rule == Duplicates.REJECT) {
          faults.add("Duplicate", Steps.join(path, List.of(child.step())));
        }
      } else {
        kept.add(child);
      }
    }
    return kept;
  }

  Object read(Shape shape, Value value, List<Object> path, Faults faults) {
    Object result =
        value.isNull() && !shape.takesNull() ? UNFIT : readOrUnfit(shape, value, path, faults);
    if (result == UNFIT) {
      return shape.isOptional() ? shape.emptyValue() : fault("Missing", path, faults);
    }
    return result;
  }

  Object readOrUnfit(Shape shape, Value value, List<Object> path, Faults faults) {
    if (shape.name().equals("tolerant")) {
      Faults trial = new Faults();
      Object result = readOrUnfit(shape.part(), value, path, trial);
      return faults.addDuplicatesOf(trial, readsToTheEnd(trial)) || trial.isEmpty()
          ? result
          : UNFIT;
    } else if (shape.isTolerant()) {
      Object result = readOrUnfit(shape.part(), value, path, faults);
      return result == UNFIT || shape.name().equals("orNull")
          ? result
          : Optional.ofNullable(result);
    }
    return switch (shape.name()) {
      case "literal" -> value.source();
      case "plainTree" -> tree(value, path, faults);
      case "embedded" -> embedded(shape.part(), value, path, faults);
      case "mapped" -> mapped(shape.part(), value, path, faults);
      case "instant" -> time(text -> OffsetDateTime.parse(text).toInstant(), value, path, faults);
      case "localDate" -> time(LocalDate::parse, value, path, faults);
      case "duration" -> time(Duration::parse, value, path, faults);
      case "optional" -> Optional.ofNullable(read(shape.part(), value, path, faults));
      case "orNull" -> read(shape.part(), value, path, faults);
      case "scanner" -> evaluate(shape.query(), value, path, faults);
      case "union" -> firstThatFits(shape, value, path, faults);
      case "list" ->
          value.isArray()
              ? new ArrayList<>(children(shape, value, path, faults).values())
              : fault("Incompatible", path, faults);
      case "byKey" ->
          value.isObject()
              ? children(shape, value, path, faults)
              : fault("Incompatible", path, faults);
      default -> scalar(shape.name(), value).orElseGet(() -> fault("Incompatible", path, faults));
    };
  }

  private Object tree(Value value, List<Object> path, Faults faults) {
    if (!value.token().isStructStart()) {
      return value.token() == JsonToken.VALUE_STRING ? Optional.of(value.text()) : value.source();
    }
    Faults repeats = new Faults();
    Map<Object, Object> children =
        children(Shape.of("byKey", Shape.of("plainTree")), value, path, repeats);
    if (!repeats.isEmpty()) {
      // A tree is given up at its first repeated key.
      faults.addOneOf(repeats.allowed);
    }
    return value.isObject() ? children : new ArrayList<>(children.values());
  }

  /** Whatever is wrong inside the string is one fault at the string. */
  private Object embedded(Shape shape, Value string, List<Object> path, Faults faults) {
    Value value = string.embedded();
    if (value == null) {
      return fault("Incompatible", path, faults);
    }
    Faults inside = new Faults();
    Object result = read(shape, value, List.of(), inside);
    faults.addEmbedded(inside, path);
    return inside.isEmpty() ? result : null;
  }

  private Object mapped(Shape shape, Value value, List<Object> path, Faults faults) {
    Faults own = new Faults();
    Object result = read(shape, value, path, own);
    faults.addAll(own);
    return own.isEmpty()
        ? Shape.mapped(result).orElseGet(() -> fault("Incompatible", path, faults))
        : null;
  }

  private static Object time(
      Function<String, Object> parser, Value value, List<Object> path, Faults faults) {
    try {
      return parser.apply(value.text());
    } catch (DateTimeParseException e) {
      return fault("Incompatible", path, faults);
    }
  }

  private Map<Object, Object> children(
      Shape shape, Value container, List<Object> path, Faults faults) {
    Map<Object, Object> values = new LinkedHashMap<>();
    for (Value child : survivors(container.children(), path, key -> true, faults)) {
      List<Object> below = Steps.join(path, List.of(child.step()));
      values.put(child.step(), read(shape.part(), child, below, faults));
    }
    return values;
  }

  private Object firstThatFits(Shape union, Value value, List<Object> path, Faults faults) {
    for (Shape alternative : union.parts()) {
      Faults trial = new Faults();
      Object result = read(alternative, value, path, trial);
      if (faults.addDuplicatesOf(trial, readsToTheEnd(trial)) || trial.isEmpty()) {
        return result;
      }
    }
    return fault("Incompatible", path, faults);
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

  private static Object fault(String kind, List<Object> path, Faults faults) {
    faults.add(kind, path);
    return null;
  }
}
