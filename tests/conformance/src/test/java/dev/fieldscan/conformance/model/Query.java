package dev.fieldscan.conformance.model;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Slot;
import dev.fieldscan.Target;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fields of one scan, which it can put to either front end. */
public record Query(List<Ask> asks) {
  private static final Pattern STEP = Pattern.compile("\\[.+?]|[^.\\[]+");

  /** A step that names no key (a String) or index (an Integer). */
  enum Wildcard {
    ANY_KEY,
    ANY_INDEX,
    OTHER_KEYS,
    ANY_CHILD,
    ANY_DEPTH
  }

  /** The step {@code [#2]}. */
  record KeyOrIndex(int number) {}

  /**
   * A path, any fallbacks, and what to read there. An outer {@code all} or {@code allByKey}
   * collects the matches. An outer {@code callback} or {@code optionalCallback} reads the {@code
   * whole} of each, its {@code opening} bracket, or {@code nothing}.
   *
   * @param steps each path as the model reads it; null in a query that the model never sees
   */
  public record Ask(List<String> paths, List<List<Object>> steps, Shape shape) {
    static Ask of(List<List<Object>> steps, Shape shape) {
      return new Ask(steps.stream().map(Query::pathText).toList(), steps, shape);
    }

    /** Returns the result of {@code JsonScanner.each} with the first path. */
    public List<?> each(JsonView view) {
      try (Stream<?> results = scanner().each(view, paths.get(0))) {
        return results.toList();
      }
    }

    /** Returns a scanner of one match. */
    public JsonScanner<?> scanner() {
      return Json.scanner(matchShape().decoder());
    }

    boolean isCallback() {
      return shape.name().equals("callback") || shape.name().equals("optionalCallback");
    }

    boolean holdsOneValue() {
      return !isCallback() && !shape.name().equals("all") && !shape.name().equals("allByKey");
    }

    /** Returns the shape of each match. A callback takes whatever {@code literal} does. */
    Shape matchShape() {
      return switch (shape.name()) {
        case "all", "allByKey" -> shape.part();
        case "callback" -> Shape.of("literal");
        case "optionalCallback" -> Shape.of("optional", Shape.of("literal"));
        default -> shape;
      };
    }

    Slot<?> slot() {
      Decoder<?> decoder = matchShape().decoder();
      return switch (shape.name()) {
        case "all" -> Slot.all(decoder);
        case "allByKey" -> Slot.byKey(decoder);
        default -> Slot.of(decoder);
      };
    }

    Field<?> field() {
      Decoder<?> decoder = matchShape().decoder();
      Field<?> field =
          switch (shape.name()) {
            case "all" -> Field.all(paths.get(0), decoder);
            case "allByKey" -> Field.byKey(paths.get(0), decoder);
            default -> Field.of(paths.get(0), decoder);
          };
      for (String fallback : paths.subList(1, paths.size())) {
        field = field.or(fallback);
      }
      return field;
    }

    @Override
    public String toString() {
      return "'" + String.join("' or '", paths) + "' " + shape;
    }
  }

  /**
   * Returns a query of paths with plain keys, each followed by its {@link Shape} or its text.
   * Fallbacks are written as in {@code "a or b"}.
   */
  public static Query of(Object... pathsAndShapes) {
    List<Ask> asks = new ArrayList<>();
    for (int i = 0; i < pathsAndShapes.length; i += 2) {
      List<List<Object>> steps =
          Stream.of(((String) pathsAndShapes[i]).split(" or "))
              .map(path -> STEP.matcher(path).results().map(step -> step(step.group())).toList())
              .toList();
      Object shape = pathsAndShapes[i + 1];
      asks.add(Ask.of(steps, shape instanceof Shape s ? s : Shape.parse((String) shape)));
    }
    return new Query(asks);
  }

  private static Object step(String text) {
    return switch (text) {
      case "*" -> Wildcard.ANY_KEY;
      case "[*]" -> Wildcard.ANY_INDEX;
      case "[#*]" -> Wildcard.ANY_CHILD;
      case "**" -> Wildcard.ANY_DEPTH;
      case "[...]" -> Wildcard.OTHER_KEYS;
      default -> {
        if (!text.startsWith("[")) {
          yield text;
        }
        int number = Integer.parseInt(text.replaceAll("\\D", ""));
        yield text.startsWith("[#") ? new KeyOrIndex(number) : (Object) number;
      }
    };
  }

  /** Returns the shape of this query as a nested scanner. */
  public Shape nested() {
    return new Shape("scanner", List.of(), this);
  }

  /** Returns this query with the first path alone of each of its own fields. */
  public Query withoutFallbacks() {
    return map(ask -> Ask.of(ask.steps.subList(0, 1), ask.shape));
  }

  /**
   * Returns a query, unknown to the model, in which each nested scanner, union, list and map also
   * gives the reader's {@code offset} or {@code tail} after its value.
   */
  public Query probed(String probe) {
    return map(ask -> new Ask(ask.paths, null, ask.shape.probed(probe)));
  }

  /** Returns this query with no tolerant decoder in it. */
  public Query withoutTolerance() {
    return map(ask -> Ask.of(ask.steps, ask.shape.withoutTolerance()));
  }

  private Query map(UnaryOperator<Ask> change) {
    return new Query(asks.stream().map(change).toList());
  }

  /** Returns each field's value by {@code Json.scan}, which takes no fallbacks. */
  public List<Object> scan(JsonSource in) {
    return scan(in, call -> {});
  }

  /** As {@link #scan(JsonSource)}. A callback has no value, but reports each of its calls. */
  public List<Object> scan(JsonSource in, Consumer<Call> calls) {
    return callBack(in, (call, reader) -> calls.accept(call)).stream()
        .<Object>map(Slot::get)
        .toList();
  }

  /**
   * Scans, reports each call with the reader that its callback was given, and returns the slots.
   */
  public List<Slot<?>> callBack(JsonSource in, BiConsumer<Call, JsonReader> calls) {
    Map<String, Target> targets = new LinkedHashMap<>();
    Map<Integer, Slot<?>> slots = new LinkedHashMap<>();
    for (int i = 0; i < asks.size(); i++) {
      int field = i;
      Ask ask = asks.get(field);
      if (ask.paths.size() > 1) {
        throw new AssertionError("Json.scan cannot take " + ask);
      }
      Target target;
      if (ask.isCallback()) {
        Target callback =
            reader ->
                calls.accept(
                    new Call(
                        field, reader.path(), consume(ask.shape.part(), reader), filled(slots)),
                    reader);
        target = ask.matchShape().isOptional() ? Target.optional(callback) : callback;
      } else {
        slots.put(field, ask.slot());
        target = slots.get(field);
      }
      targets.put(ask.paths.get(0), target);
    }
    Json.scan(in, targets);
    return List.copyOf(slots.values());
  }

  /** Returns the values twice over, from two slots for each field that share a {@code many}. */
  public List<List<Object>> scanTwice(JsonSource in) {
    List<Slot<?>> first = asks.stream().<Slot<?>>map(Ask::slot).toList();
    List<Slot<?>> second = asks.stream().<Slot<?>>map(Ask::slot).toList();
    Map<String, Target> targets = new LinkedHashMap<>();
    for (int i = 0; i < asks.size(); i++) {
      targets.put(asks.get(i).paths.get(0), Target.many(first.get(i), second.get(i)));
    }
    Json.scan(in, targets);
    return Stream.of(first, second)
        .map(slots -> slots.stream().<Object>map(Slot::get).toList())
        .toList();
  }

  /** Reads as much of a value as a callback is to, and returns its text if that is all of it. */
  private static String consume(Shape extent, JsonReader reader) {
    if (extent.name().equals("opening") && reader.peek() == Token.BEGIN_OBJECT) {
      reader.beginObject();
    } else if (extent.name().equals("opening") && reader.peek() == Token.BEGIN_ARRAY) {
      reader.beginArray();
    }
    return extent.name().equals("whole") ? Decoders.LITERAL.decode(reader) : null;
  }

  private Map<Integer, Object> filled(Map<Integer, Slot<?>> slots) {
    Map<Integer, Object> values = new HashMap<>();
    slots.forEach(
        (field, slot) -> {
          try {
            if (asks.get(field).holdsOneValue()) {
              values.put(field, slot.get());
            }
          } catch (IllegalStateException expected) {
            // The scan has not come to this slot yet.
          }
        });
    return values;
  }

  /** Returns a scanner of each field's value, made by {@code Json.compile}. */
  public JsonScanner<List<Object>> compile() {
    List<Field<?>> fields = asks.stream().<Field<?>>map(Ask::field).toList();
    return Json.compile(fields).map(row -> fields.stream().<Object>map(row::get).toList());
  }

  static String pathText(List<Object> steps) {
    FieldPath path = FieldPath.of();
    for (Object step : steps) {
      if (step instanceof Wildcard wildcard) {
        path =
            switch (wildcard) {
              case ANY_KEY -> path.anyKey();
              case ANY_INDEX -> path.anyIndex();
              case OTHER_KEYS -> path.otherKeys();
              case ANY_CHILD -> FieldPath.parse(path + "[#*]");
              case ANY_DEPTH -> path.anyDepth();
            };
      } else if (step instanceof KeyOrIndex either) {
        path = FieldPath.parse(path + "[#" + either.number() + "]");
      } else {
        path = step instanceof String key ? path.key(key) : path.index((Integer) step);
      }
    }
    return path.toString();
  }

  @Override
  public String toString() {
    return asks.toString();
  }
}
