package dev.fieldscan.conformance.learning;

import static dev.fieldscan.Decoders.BIG_DECIMAL;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.FLOAT;
import static dev.fieldscan.Decoders.INSTANT;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.RAW;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.conformance.learning.Orders.called;
import static dev.fieldscan.conformance.learning.Orders.place;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.Slot;
import dev.fieldscan.Target;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One way in which a program asks for fields, with user code that notes its calls.
 *
 * @param fresh gives a scanner that has learned nothing
 */
record Road(String name, Function<Random, MessageFamily> family, Supplier<JsonScanner<?>> fresh) {
  private static final AtomicInteger SPELLINGS = new AtomicInteger();
  private static final Decoder<Orders.Level> LEVEL = Decoders.enumOf(Orders.Level.class);
  private static final Decoder<String> NOTING = new Orders.Noting();
  private static final Target READS = r -> called(place(r) + " " + LITERAL.decode(r));
  private static final Target LOOKS = r -> called(place(r) + " " + r.peek() + " " + r.key());

  static List<Road> all() {
    List<Road> roads = new ArrayList<>();
    for (Class<?> type :
        List.of(
            Orders.Scalars.class,
            Orders.Forgiving.class,
            Orders.Tolerating.class,
            Orders.Renamed.class,
            Orders.Indexed.class,
            Orders.Listing.class,
            Orders.Nested.class,
            Orders.Tagged.class,
            Orders.Columns.class)) {
      Function<Random, MessageFamily> family =
          type == Orders.Columns.class ? MessageFamily::ofRows : MessageFamily::ofOrders;
      String name = type.getSimpleName();
      roads.add(new Road("generated " + name, family, () -> generated(type)));
      roads.add(new Road("reflective " + name, family, () -> RecordScanners.reflective(type)));
    }
    compiled(roads, "scalars", Road::scalars);
    compiled(roads, "fallbacks", Road::fallbacks);
    compiled(roads, "user code", Road::userCode);
    roads.add(byPath("get a number", (in, key) -> Json.get(in, key + ".n", LONG)));
    roads.add(byPath("get by a decoder", (in, key) -> Json.get(in, key + ".part.id", NOTING)));
    roads.add(byPath("get raw text", (in, key) -> Json.get(in, key + ".part", RAW)));
    roads.add(
        byPath(
            "get tolerantly", (in, key) -> Json.get(in, key + ".n.x", INT.orElse(1).tolerant())));
    roads.add(byPath("slots", Road::slots));
    roads.add(byPath("a map of targets", Road::mapOfTargets));
    roads.add(callback("reads", READS));
    roads.add(callback("looks", LOOKS));
    roads.add(callback("enters", JsonReader::beginObject));
    roads.add(callback("misreads", r -> called("read " + r.nextBoolean())));
    roads.add(callback("stops", Road::stopSometimes));
    roads.add(callback("copies", r -> inMemory(() -> READS.accept(r.copy()))));
    roads.add(callback("takes the tail", r -> inMemory(() -> Trial.note("tail " + r.tail()))));
    roads.add(callback("scans", r -> Trial.note("" + Json.scanner(Orders.Part.class).scan(r))));
    return roads;
  }

  private static List<Field<?>> scalars() {
    return List.of(
        Field.of("price", BIG_DECIMAL),
        Field.of("weight", FLOAT.optional()),
        Field.of("count", INT.orElse(7)),
        Field.of("at", INSTANT),
        Field.of("trace_id", Decoders.uuid()),
        Field.of("items[0].id", INT.optional()),
        Field.of("never", STRING.optional()));
  }

  private static List<Field<?>> fallbacks() {
    return List.of(
        Field.of("error.message", STRING.optional()).or("error"),
        Field.of("weight", DOUBLE).or("price"),
        Field.of("place.town", STRING.optional().tolerant()),
        Field.of("level", LEVEL.optional().tolerant()));
  }

  private static List<Field<?>> userCode() {
    return List.of(
        Field.of("id", LONG.map(id -> called("mapped " + id))),
        Field.of("count", NOTING.optional()).or("weight"),
        Field.of("price", NOTING.orElse("none").tolerant()),
        Field.of("level", LEVEL),
        Field.of("buyer", Json.compile(Field.of("id", NOTING)).map(row -> called("built " + row))),
        Field.of("vector", NOTING.optional().tolerant().list()));
  }

  private static void compiled(List<Road> roads, String name, Supplier<List<Field<?>>> maker) {
    List<Field<?>> fields = maker.get();
    Function<Row, Object> show =
        row -> fields.stream().map(field -> row.get(field) + " " + row.found(field)).toList();
    roads.add(
        ofOrders(
            "compiled " + name,
            () -> {
              JsonScanner<Row> rows = Json.compile(fields);
              return scanner(in -> show.apply(rows.scan(in)));
            }));
    roads.add(
        ofOrders(
            "mapped " + name, () -> Json.compile(maker.get()).map(row -> called("row " + row))));
  }

  private static Object slots(JsonSource in, String key) {
    Slot<?> n = Slot.of(INT);
    Slot<?> town = Slot.of(STRING);
    Slot<?> day = Slot.of(Decoders.LOCAL_DATE.optional());
    Slot<?> tags = Slot.of(STRING.list());
    try {
      Json.scan(in, key + ".n", n, "place.town", Target.tolerant(town), "day", day, "tags", tags);
    } finally {
      show(n, town, day, tags);
    }
    return "done";
  }

  private static Object mapOfTargets(JsonSource in, String key) {
    Slot<?> id = Slot.of(NOTING);
    Slot<?> shared = Slot.of(DOUBLE);
    Map<String, Target> targets = new LinkedHashMap<>();
    targets.put(key + ".part.note", READS);
    targets.put("id", id);
    targets.put("price", Target.many(LOOKS, shared, READS));
    targets.put("items[1].id", Target.optional(r -> Trial.note(place(r) + " " + id + shared)));
    targets.put("place.town", Target.tolerant(LOOKS));
    try {
      Json.scan(in, targets);
    } finally {
      show(id, shared);
    }
    return "done";
  }

  /** A callback among slots, which it looks at. One of them fails now and then. */
  private static Road callback(String name, Target callback) {
    return byPath(
        "a callback that " + name,
        (in, key) -> {
          Slot<?> id = Slot.of(LONG);
          Slot<?> level = Slot.of(LEVEL);
          Slot<?> weight = Slot.of(DOUBLE.orElse(1.0));
          Target watching =
              reader -> {
                show(id, level, weight);
                callback.accept(reader);
              };
          // A callback that always fails would leave the scanner nothing to learn.
          Target part = r -> (r.offset() % 3 == 0 ? LOOKS : watching).accept(r);
          try {
            Json.scan(in, "id", id, key + ".part", part, "level", level, "weight", weight);
          } finally {
            show(id, level, weight);
          }
          return "done";
        });
  }

  private static void stopSometimes(JsonReader reader) {
    if (Trial.note("stop? " + place(reader)).hashCode() % 2 == 0) {
      reader.stop();
    }
  }

  private static void inMemory(Runnable action) {
    try {
      action.run();
    } catch (IllegalStateException e) {
      Trial.note("refused: " + e.getMessage());
    }
  }

  private static void show(Slot<?>... slots) {
    Trial.note(Stream.of(slots).map(slot -> slot + " " + slot.found()).toList().toString());
  }

  /**
   * The cache of {@code Json.scan} and {@code Json.get} goes by the text of the paths, so each
   * scanner is given a spelling of one key that no other has.
   */
  private static Road byPath(String name, BiFunction<JsonSource, String, Object> scan) {
    return ofOrders(
        name,
        () -> {
          long escaped = SPELLINGS.getAndIncrement();
          var key = new StringBuilder("[\"");
          for (char c : MessageFamily.LONG_KEY.toCharArray()) {
            key.append((escaped & 1) == 0 ? String.valueOf(c) : "\\u00" + Integer.toHexString(c));
            escaped >>= 1;
          }
          String spelling = key + "\"]";
          return scanner(in -> scan.apply(in, spelling));
        });
  }

  private static Road ofOrders(String name, Supplier<JsonScanner<?>> fresh) {
    return new Road(name, MessageFamily::ofOrders, fresh);
  }

  private static JsonScanner<Object> scanner(Function<JsonSource, Object> scan) {
    return new JsonScanner<>() {
      @Override
      public Object decode(JsonReader reader) {
        return scan.apply(reader);
      }

      @Override
      public Object scan(JsonSource in) {
        return scan.apply(in);
      }
    };
  }

  /** A generated scanner keeps what it learns in static fields, so its class is loaded anew. */
  private static JsonScanner<?> generated(Class<?> type) {
    String name = type.getName().replace('$', '_') + "Scanner";
    try {
      return (JsonScanner<?>) new Reloader(name).loadClass(name).getField("INSTANCE").get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
