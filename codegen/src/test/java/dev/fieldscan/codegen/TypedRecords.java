package dev.fieldscan.codegen;

import static java.util.stream.Collectors.joining;

import dev.fieldscan.codegen.ComponentTypes.Holder;
import dev.fieldscan.codegen.ComponentTypes.Row;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes records of the types in {@link ComponentTypes}, under every annotation and container. */
final class TypedRecords {
  private record Type(String mark, String boxed, String primitive, Supplier<String> json) {}

  /** A component, and its member in a document, which is null if it is left out. */
  private record Component(String source, Supplier<String> member) {}

  /**
   * A place for a value. In each text, {@code #} is the component's number and {@code %s} a value.
   *
   * @param collection what holds the matches of a wildcard
   */
  private record Place(String mark, String collection, String member) {}

  private static final Place OWN_KEY = new Place("", "%s", "`myKey#`:%s");

  private static final List<Place> PLACES =
      List.of(
          new Place("@At(`k#.in`)", "%s", "`k#`:{`skip`:[1],`in`:%s}"),
          new Place("@JsonProperty(`k.#`)", "%s", "`k.#`:%s"),
          new Place("@At(`k#[1]`)", "%s", "`k#`:[0,%s]"),
          new Place("@At({`k#`, `old#.v`})", "%s", "`old#`:{`v`:%s}"),
          new Place("@At({`k#`, `old#`})", "%s", "`old#`:%s,`k#`:%s"),
          new Place("@At(`k#[*].v`)", "List<%s>", "`k#`:[{`v`:%s},{`v`:%s}]"),
          new Place("@At(`k#[*]`)", "Set<%s>", "`k#`:[%s]"),
          new Place("@At(`k#.*`)", "Map<String, %s>", "`k#`:{`p`:%s,`q`:%s}"),
          new Place("@At(`k#.**.deep`)", "List<%s>", "`k#`:[{`a`:{`deep`:%s}}]"));

  private static final List<Place> CONTAINERS =
      List.of(
          new Place("", "List<%s>", "[%s,%s]"),
          new Place("", "Set<%s>", "[%s]"),
          new Place("", "List<Optional<%s>>", "[%s,null]"),
          new Place("", "Map<String, %s>", "{`p`:%s,`q`:%s}"),
          new Place("", "Map<String, @Nullable %s>", "{`p`:null,`q`:%s}"));

  /** Each naming, and what it makes of {@code myKey}. */
  private static final List<List<String>> NAMINGS =
      List.of(
          List.of("EXACT", "myKey"),
          List.of("SNAKE_CASE", "my_key"),
          List.of("KEBAB_CASE", "my-key"),
          List.of("PASCAL_CASE", "MyKey"));

  private static final Map<String, String> UNBOXED_OPTIONALS =
      Map.of(
          "Optional<Integer>", "OptionalInt",
          "Optional<Long>", "OptionalLong",
          "Optional<Double>", "OptionalDouble");

  private final Random random;
  private final List<String> nested = new ArrayList<>();
  private int components;

  TypedRecords(Random random) {
    this.random = random;
  }

  /** Returns a record that holds one type in every way, each time with the given annotation. */
  RandomRecord inEveryHolder(Row row, String mark) {
    return root(
        ComponentTypes.HOLDERS.stream()
            .map(holder -> component(type(row), holder, mark, OWN_KEY))
            .toList());
  }

  /** Returns any record. Half are of scalars under keys, since those are matched whole. */
  RandomRecord next() {
    return root(components(random.nextBoolean(), 2));
  }

  private RandomRecord root(List<Component> parts) {
    List<String> naming = pick(NAMINGS);
    String source =
        "@Scan(naming = Naming.%s) %s%s"
            .formatted(naming.get(0), declaration("R", parts), String.join("", nested));
    nested.clear();
    Supplier<String> json = object(parts);
    return new RandomRecord(
        source, () -> json.get().replace("myKey", naming.get(1)).replace('`', '"'));
  }

  private static String declaration(String name, List<Component> parts) {
    return parts.stream()
        .map(Component::source)
        .collect(joining(", ", "record " + name + "(", ") {}\n"));
  }

  private Supplier<String> object(List<Component> parts) {
    String end = pick(List.of("}", " }", ",`other`:{`a`:[1,`s`]}}"));
    return () -> {
      String members =
          parts.stream()
              .map(part -> part.member.get())
              .filter(Objects::nonNull)
              .collect(joining(","));
      return members.isEmpty() ? "{}" : "{" + members + end;
    };
  }

  private List<Component> components(boolean flat, int depth) {
    List<Component> parts = new ArrayList<>();
    for (int n = 1 + random.nextInt(4); n > 0; n--) {
      Type type = type(flat, depth);
      Place place = oneIn(2) ? OWN_KEY : pick(flat ? PLACES.subList(0, 2) : PLACES);
      // A nested record's keys depend on the naming, so no default is written for it.
      boolean takesDefault = place.collection.equals("%s") && !type.boxed.contains("Nested");
      Holder holder =
          pick(ComponentTypes.HOLDERS.subList(0, takesDefault ? ComponentTypes.HOLDERS.size() : 3));
      String mark =
          (holder.optional() && oneIn(5) ? "@Tolerant " : "") + (oneIn(6) ? "@OrEmbedded" : "");
      parts.add(component(type, holder, mark, place));
    }
    return parts;
  }

  private Type type(boolean flat, int depth) {
    if (depth > 0 && oneIn(5)) {
      List<Component> parts = components(flat, depth - 1);
      String name = "Nested" + nested.size();
      nested.add(declaration(name, parts));
      return new Type("", name, name, object(parts));
    }
    if (depth > 0 && !flat && oneIn(3)) {
      Type element = type(false, depth - 1);
      Place container = pick(CONTAINERS);
      String name = hold(container.collection, element.boxed);
      return new Type(element.mark, name, name, () -> fill(container.member, element.json));
    }
    return type(pick(ComponentTypes.ROWS.stream().filter(row -> !flat || isScalar(row)).toList()));
  }

  private static boolean isScalar(Row row) {
    return row.values().stream().noneMatch(value -> value.matches("[\\[{].*"));
  }

  private Type type(Row row) {
    return new Type(row.mark(), row.boxed(), row.primitive(), () -> pick(row.values()));
  }

  private Component component(Type type, Holder holder, String mark, Place place) {
    String number = String.valueOf(components++);
    String held = hold(holder.type(), type.boxed);
    if (holder.type().equals("%s") && place.collection.equals("%s") && !oneIn(4)) {
      held = type.primitive;
    } else if (type.mark.isEmpty() && oneIn(2)) {
      held = UNBOXED_OPTIONALS.getOrDefault(held, held);
    }
    String source =
        Stream.of(
                place.mark.replace("#", number).replace('`', '"'),
                mark,
                type.mark,
                holder.mark().formatted(quoted(type.json.get())),
                place.collection.formatted(held),
                "myKey" + number)
            .filter(part -> !part.isEmpty())
            .collect(joining(" "));
    Supplier<String> value =
        () -> {
          if (holder.optional() && oneIn(8)) {
            return "null";
          }
          String json = type.json.get();
          boolean embeds = mark.contains("@OrEmbedded") && !json.startsWith("`") && oneIn(2);
          return embeds ? quoted(json) : json;
        };
    String member = place.member.replace("#", number);
    return new Component(source, () -> holder.optional() && oneIn(5) ? null : fill(member, value));
  }

  /** Puts a type into another. A type annotation stands after the package's name. */
  private static String hold(String outer, String type) {
    return outer
        .formatted(type)
        .replaceAll("@Nullable ((?:[a-z]+\\.)+)", "$1@Nullable ")
        .replaceAll("@Nullable (\\w+)\\[]", "$1 @Nullable []");
  }

  private static String fill(String template, Supplier<String> value) {
    return template.formatted(value.get(), value.get());
  }

  /** Returns a string that holds the text, and is the same in JSON and in Java. */
  private static String quoted(String json) {
    return JsonValue.of(json.replace('`', '"')).toString();
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
