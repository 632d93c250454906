package dev.fieldscan.conformance.model;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.tree.JsonArray;
import dev.fieldscan.tree.JsonObject;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A decoder as data, written as in {@code all(optional(union(int,string)))}.
 *
 * @param query the fields of a nested scanner, whose name is {@code scanner}
 */
public record Shape(String name, List<Shape> parts, Query query) {
  /** Returns a shape made of others. */
  public static Shape of(String name, Shape... parts) {
    return new Shape(name, List.of(parts), null);
  }

  /** Reads the written form. */
  public static Shape parse(String text) {
    int open = text.indexOf('(');
    if (open < 0) {
      return of(text);
    }
    List<Shape> parts = new ArrayList<>();
    int depth = 0;
    int start = open + 1;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (depth == 0 && (c == ',' || c == ')')) {
        parts.add(parse(text.substring(start, i)));
        start = i + 1;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return new Shape(text.substring(0, open), parts, null);
  }

  Shape part() {
    return parts.get(0);
  }

  boolean isOptional() {
    return Set.of("optional", "orNull").contains(nullHandler().name);
  }

  boolean isTolerant() {
    return name.equals("tolerant")
        || (Set.of("optional", "orNull").contains(name) && part().isTolerant());
  }

  boolean takesNull() {
    Shape handler = nullHandler();
    return Set.of("literal", "plainTree").contains(handler.name)
        || (handler.name.equals("optional") && handler.part().takesNull());
  }

  Object emptyValue() {
    return nullHandler().name.equals("optional") ? Optional.empty() : null;
  }

  /** Returns the part that says what absence and null mean. */
  private Shape nullHandler() {
    if (name.equals("tolerant")) {
      return part().nullHandler();
    }
    return name.equals("union")
        ? parts.stream()
            .filter(part -> part.isOptional() || part.takesNull())
            .findFirst()
            .map(Shape::nullHandler)
            .orElse(this)
        : this;
  }

  Shape withoutTolerance() {
    return name.equals("tolerant")
        ? part().withoutTolerance()
        : new Shape(
            name,
            parts.stream().map(Shape::withoutTolerance).toList(),
            query == null ? null : query.withoutTolerance());
  }

  /** See {@link Query#probed}. */
  Shape probed(String probe) {
    Shape inner =
        new Shape(
            name,
            parts.stream().map(part -> part.probed(probe)).toList(),
            query == null ? null : query.probed(probe));
    boolean nests = Set.of("scanner", "union", "list", "byKey").contains(name);
    return nests && !isOptional() ? of(probe, inner) : inner;
  }

  /** Returns a decoder of the part's value, and of what the reader says after it. */
  private Decoder<?> followedBy(Function<JsonReader, Object> probe) {
    Decoder<?> decoder = part().decoder();
    return reader -> Arrays.asList(decoder.decode(reader), probe.apply(reader));
  }

  /** The function of {@code mapped}, which refuses about one value in eight. */
  static Optional<Object> mapped(Object value) {
    return value.toString().hashCode() % 8 == 1 ? Optional.empty() : Optional.of(List.of(value));
  }

  /** Returns a tree as maps and lists, a string as an Optional, and another scalar as its text. */
  private static Object plain(JsonValue tree) {
    if (tree instanceof JsonObject object) {
      Map<String, Object> members = new LinkedHashMap<>();
      object.members().forEach((key, value) -> members.put(key, plain(value)));
      return members;
    } else if (tree instanceof JsonArray array) {
      return IntStream.range(0, array.size()).mapToObj(i -> plain(array.get(i))).toList();
    }
    return tree instanceof JsonString ? Optional.of(tree.asString()) : tree.toString();
  }

  Decoder<?> decoder() {
    return switch (name) {
      case "int" -> Decoders.INT;
      case "long" -> Decoders.LONG;
      case "float" -> Decoders.FLOAT;
      case "double" -> Decoders.DOUBLE;
      case "boolean" -> Decoders.BOOLEAN;
      case "string" -> Decoders.STRING;
      case "bigInteger" -> Decoders.BIG_INTEGER;
      case "bigDecimal" -> Decoders.BIG_DECIMAL;
      case "numberText" -> Decoders.NUMBER_TEXT;
      case "literal" -> Decoders.LITERAL;
      case "tree" -> Decoders.TREE;
      case "plainTree" -> Decoders.TREE.map(Shape::plain);
      case "instant" -> Decoders.INSTANT;
      case "localDate" -> Decoders.LOCAL_DATE;
      case "duration" -> Decoders.DURATION;
      case "mapped" -> part().decoder().map(value -> mapped(value).orElseThrow());
      case "optional" -> part().decoder().optional();
      case "orNull" -> part().decoder().orElse(null);
      case "tolerant" -> part().decoder().tolerant();
      case "list" -> part().decoder().list();
      case "byKey" -> part().decoder().byKey();
      case "embedded" -> Decoders.embedded(part().decoder());
      case "union" -> Decoders.union(parts.stream().map(Shape::decoder).toArray(Decoder<?>[]::new));
      case "scanner" -> query.compile();
      case "offset" -> followedBy(JsonReader::offset);
      case "tail" -> followedBy(reader -> reader.tail().toString());
      default -> throw new AssertionError("no decoder is called " + name);
    };
  }

  @Override
  public String toString() {
    if (query != null) {
      return name + query;
    }
    return parts.isEmpty()
        ? name
        : parts.stream().map(Shape::toString).collect(Collectors.joining(",", name + "(", ")"));
  }
}
