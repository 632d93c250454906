package dev.fieldscan.conformance.model;

import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Slot;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The fields of one scan, which it can put to either front end. */
public record Query(List<Ask> asks) {
  private static final Pattern STEP = Pattern.compile("\\[.+?]|[^.\\[]+");

  /** A step that is neither a key (a String) nor an index (an Integer). */
  enum Wildcard {
    ANY_KEY,
    ANY_INDEX,
    OTHER_KEYS
  }

  /**
   * A path and what to read there. An outer {@code all} or {@code allByKey} collects the matches.
   *
   * @param steps the path as the model reads it; null in a query that the model never sees
   */
  public record Ask(String path, List<Object> steps, Shape shape) {
    Slot<?> slot() {
      return switch (shape.name()) {
        case "all" -> Slot.all(shape.part().decoder());
        case "allByKey" -> Slot.byKey(shape.part().decoder());
        default -> Slot.of(shape.decoder());
      };
    }

    Field<?> field() {
      return switch (shape.name()) {
        case "all" -> Field.all(path, shape.part().decoder());
        case "allByKey" -> Field.byKey(path, shape.part().decoder());
        default -> Field.of(path, shape.decoder());
      };
    }

    @Override
    public String toString() {
      return "'" + path + "' " + shape;
    }
  }

  /** Returns a query of paths with plain keys, each followed by its {@link Shape} or its text. */
  public static Query of(Object... pathsAndShapes) {
    List<Ask> asks = new ArrayList<>();
    for (int i = 0; i < pathsAndShapes.length; i += 2) {
      String path = (String) pathsAndShapes[i];
      List<Object> steps = STEP.matcher(path).results().map(step -> step(step.group())).toList();
      Object shape = pathsAndShapes[i + 1];
      asks.add(new Ask(path, steps, shape instanceof Shape s ? s : Shape.parse((String) shape)));
    }
    return new Query(asks);
  }

  private static Object step(String text) {
    return switch (text) {
      case "*" -> Wildcard.ANY_KEY;
      case "[*]" -> Wildcard.ANY_INDEX;
      case "[...]" -> Wildcard.OTHER_KEYS;
      default -> text.startsWith("[") ? (Object) Integer.valueOf(text.replaceAll("\\D", "")) : text;
    };
  }

  /** Returns the shape of this query as a nested scanner. */
  public Shape nested() {
    return new Shape("scanner", List.of(), this);
  }

  /** Returns each field's value by {@code Json.scan}. */
  public List<Object> scan(JsonSource in) {
    Map<String, Slot<?>> slots = new LinkedHashMap<>();
    asks.forEach(ask -> slots.put(ask.path(), ask.slot()));
    Json.scan(in, slots);
    return slots.values().stream().<Object>map(Slot::get).toList();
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
            };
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
