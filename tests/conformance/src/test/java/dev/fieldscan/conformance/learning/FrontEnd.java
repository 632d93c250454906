package dev.fieldscan.conformance.learning;

import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.INSTANT;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.STRING;

import dev.fieldscan.At;
import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Default;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Scan;
import dev.fieldscan.Slot;
import dev.fieldscan.Tag;
import dev.fieldscan.Target;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.internal.shape.LearnedShape;
import dev.fieldscan.internal.shape.ShapeGraph;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.testing.Reachable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One way to ask for fields of a {@link MessageFamily}.
 *
 * @param isFlat whether a message can be matched whole
 * @param learner gives the scanner that is to learn
 * @param fresh gives an equivalent one that has learned nothing
 */
public record FrontEnd(
    String name, boolean isFlat, Supplier<JsonScanner<?>> learner, Supplier<JsonScanner<?>> fresh) {
  enum Level {
    INFO,
    WARN
  }

  record Geo(double lat, Optional<Double> lon) {}

  record User(String name, int age, Optional<Geo> geo) {
    User {
      if (age < 0) {
        throw new IllegalArgumentException("the age is negative");
      }
    }
  }

  record Person(String name, int age, Optional<Geo> geo) {}

  @Scan
  record Flat(
      long id,
      String name,
      boolean ok,
      Optional<Double> score,
      Level level,
      Instant at,
      Optional<LocalDate> day,
      @Default("7") int count,
      @At("имя") @Default("\"none\"") String localName,
      @At("a_wanted_key_of_more_than_thirty_two_bytes") Optional<Integer> far,
      Person user) {}

  /** Wants little, so that most of a message is skipped, and a trusting scan stops early. */
  @Scan
  record Sparse(long id, @At("user.geo.lat") Optional<Double> latitude) {}

  record Item(long id, Optional<String> note) {}

  @Scan
  record Lists(
      String name,
      List<Item> items,
      @At("tags[1]") Optional<String> tag,
      Map<String, Integer> sizes,
      User user) {}

  @Scan(tag = "level")
  sealed interface Tagged {
    @Tag("INFO")
    record Info(long id, User user) implements Tagged {}

    @Tag("WARN")
    record Warning(String name, @At("items[*].id") List<Long> ids) implements Tagged {}
  }

  private static final AtomicInteger SPELLINGS = new AtomicInteger();

  /** Every front end, with flat records and with others. */
  public static final List<FrontEnd> ALL =
      Stream.of(
              ofRecord(Flat.class, true, FrontEnd_FlatScanner.INSTANCE),
              ofRecord(Sparse.class, true, FrontEnd_SparseScanner.INSTANCE),
              ofRecord(Lists.class, false, FrontEnd_ListsScanner.INSTANCE),
              ofRecord(Tagged.class, false, FrontEnd_TaggedScanner.INSTANCE),
              List.of(
                  of("compiled, flat", true, FrontEnd::compiledFlat),
                  of("compiled, wildcards and unions", false, FrontEnd::compiledWildcards),
                  of("Json.scan, slots", true, () -> new PathScan(FrontEnd::slots)),
                  of("Json.scan, callbacks", false, () -> new PathScan(FrontEnd::callbacks))))
          .flatMap(List::stream)
          .toList();

  private static FrontEnd of(String name, boolean isFlat, Supplier<JsonScanner<?>> maker) {
    return new FrontEnd(name, isFlat, maker, maker);
  }

  /** A generated scanner is never fresh, so it is held to a new reflective one. */
  private static <T> List<FrontEnd> ofRecord(
      Class<T> type, boolean isFlat, JsonScanner<T> generated) {
    Supplier<JsonScanner<?>> reflective = () -> RecordScanners.reflective(type);
    return List.of(
        of("reflective " + type.getSimpleName(), isFlat, reflective),
        new FrontEnd(
            "generated " + type.getSimpleName(), isFlat, () -> startOver(generated), reflective));
  }

  /**
   * Outlasts the lifetime of all that a generated scanner has learned, so that it begins new
   * graphs. Otherwise it would have backed off after a few families, and follow no shapes.
   */
  private static JsonScanner<?> startOver(JsonScanner<?> generated) {
    for (Object held : Reachable.from(generated.getClass())) {
      if (held instanceof Shapes shapes && shapes.canLearn()) {
        for (int kind = 0; kind < 4; kind++) {
          LearnedShape shape = shapes.learned(kind < 2, kind % 2 == 0);
          ShapeGraph old = shape.graph();
          while (shape.graph() == null || shape.graph() == old) {
            shape.missed(1 << 20);
          }
        }
      }
    }
    return generated;
  }

  private static JsonScanner<?> compiledFlat() {
    return compile(
        Field.of("id", LONG),
        Field.of("level", Decoders.enumOf(Level.class)),
        Field.of("at", INSTANT),
        Field.of("count", INT.orElse(7)),
        Field.of("user.name", STRING),
        Field.of("user.geo.lon", DOUBLE.optional()),
        Field.of("never.there", BOOLEAN.optional()));
  }

  private static JsonScanner<?> compiledWildcards() {
    Decoder<?> item = compile(Field.of("id", INT), Field.of("note", STRING.optional()));
    return compile(
        Field.all("items[*].id", LONG),
        Field.all("items[*].note", STRING.optional()),
        Field.byKey("sizes.*", INT),
        Field.of("either", Decoders.union(INT, item)),
        Field.of("user.nick", STRING).or("user.name"),
        Field.of("ok", BOOLEAN.map(ok -> Trial.note("mapped " + ok))));
  }

  private static JsonScanner<?> compile(Field<?>... fields) {
    return Json.compile(fields)
        .map(row -> Stream.of(fields).map(f -> row.get(f) + " " + row.found(f)).toList());
  }

  private static List<Map.Entry<String, Target>> slots() {
    return List.of(
        Map.entry("name", Slot.of(STRING)),
        Map.entry("ok", Slot.of(BOOLEAN)),
        Map.entry("score", Slot.of(DOUBLE.optional())),
        Map.entry("user.age", Slot.of(INT)));
  }

  private static List<Map.Entry<String, Target>> callbacks() {
    Target reads = reader -> Trial.note(place(reader) + " " + LITERAL.decode(reader));
    Target looks = reader -> Trial.note(place(reader) + " " + reader.peek());
    return List.of(
        Map.entry("id", reads),
        Map.entry("user.geo", Target.optional(looks)),
        Map.entry("items[*].note", Target.optional(reads)),
        Map.entry("tags", looks),
        Map.entry("either", reads),
        Map.entry("user.name", Slot.of(STRING)));
  }

  private static String place(JsonReader reader) {
    return reader.path() + " at " + reader.offset() + " in " + reader.depth();
  }

  @Override
  public String toString() {
    return name;
  }

  /**
   * Calls {@code Json.scan} with new targets each time. Its cache goes by the text of the paths, so
   * each instance spells one path in a way of its own, and starts with nothing learned.
   */
  private static final class PathScan implements JsonScanner<Object> {
    private static final String KEY = "a_wanted_key_of_more_than_thirty_two_bytes";

    private final Supplier<List<Map.Entry<String, Target>>> targets;
    private final String ownPath;

    PathScan(Supplier<List<Map.Entry<String, Target>>> targets) {
      this.targets = targets;
      long escaped = SPELLINGS.getAndIncrement();
      var path = new StringBuilder("[\"");
      for (int i = 0; i < KEY.length(); i++) {
        char c = KEY.charAt(i);
        path.append((escaped >> i & 1) == 0 ? String.valueOf(c) : "\\u00" + Integer.toHexString(c));
      }
      ownPath = path + "\"]";
    }

    @Override
    public Object decode(JsonReader reader) {
      return scan(reader);
    }

    @Override
    public Object scan(JsonSource in) {
      Map<String, Target> all = new LinkedHashMap<>();
      targets.get().forEach(entry -> all.put(entry.getKey(), entry.getValue()));
      all.put(ownPath, Slot.of(INT.optional()));
      Json.scan(in, all);
      return all.values().stream()
          .map(target -> target instanceof Slot<?> slot ? slot.get() + " " + slot.found() : "")
          .toList();
    }
  }
}
