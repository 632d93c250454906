package dev.fieldscan.codegen;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.fieldscan.Decoders.INSTANT;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.enumOf;
import static dev.fieldscan.Decoders.epoch;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Naming;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.Slot;
import dev.fieldscan.Tag;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.Failures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * One table of oddities, through Json.scan, Json.compile, and reflective and generated scanners.
 */
class ServiceJsonTest {
  /** More than a scanner needs to learn a shape. */
  private static final int TIMES = 24;

  enum State {
    OPEN,
    IN_PROGRESS,
    @Tag("wont-fix")
    DROPPED
  }

  private static final String TYPES =
      """
      enum State { OPEN, IN_PROGRESS, @Tag("wont-fix") DROPPED }
      @interface JsonProperty { String value() default ""; }
      @interface SerializedName { String value(); }
      @interface Json { String name(); }
      record Page<T>(List<T> pageItems) { public String toString() { return "" + pageItems; } }
      record Owner(long userId) { public String toString() { return "" + userId; } }
      @Scan(naming = Naming.EXACT) record Exact<T>(T userId) { public String toString() { return "" + userId; } }
      """;

  /**
   * A record's one component, the same as a path and a decoder, and then documents and results by
   * turns.
   *
   * @param path may list a fallback after a space, which Json.scan cannot take
   */
  record Case(
      Naming naming, String component, String path, Decoder<?> decoder, List<String> rows) {}

  private static Case of(
      Naming naming, String component, String path, Decoder<?> decoder, String... rows) {
    return new Case(naming, component, path, decoder, List.of(rows));
  }

  private static Case snake(String component, String path, Decoder<?> decoder, String... rows) {
    return of(Naming.SNAKE_CASE, component, path, decoder, rows);
  }

  private static <T> Decoder<T> at(String path, Decoder<T> decoder) {
    Field<T> field = Field.of(path, decoder);
    return Json.compile(field).map(row -> row.get(field));
  }

  private static final List<Case> CASES =
      List.of(
          snake(
              "@Default(\"0\") int retryCount",
              "retry_count",
              INT.orElse(0),
              "{'retry_count':3}",
              "3",
              "{'retryCount':3}",
              "0"),
          snake(
              "int userID",
              "user_id",
              INT,
              "{'user_id':3}",
              "3",
              "{'userID':3}",
              "Missing user_id"),
          snake("int sha256Sum", "sha256_sum", INT, "{'sha256_sum':3}", "3"),
          snake("int userIDs", "user_ids", INT, "{'user_ids':3}", "3"),
          snake("int _id", "_id", INT, "{'_id':3}", "3"),
          snake("@At(\"userId\") int userId", "userId", INT, "{'userId':3,'user_id':4}", "3"),
          of(Naming.KEBAB_CASE, "int maxAge", "max-age", INT, "{'max-age':3}", "3"),
          of(
              Naming.PASCAL_CASE,
              "State taskState",
              "TaskState",
              enumOf(State.class, Naming.PASCAL_CASE),
              "{'TaskState':'InProgress'}",
              "IN_PROGRESS"),
          snake("Owner o", "o", at("user_id", LONG), "{'o':{'user_id':3}}", "3"),
          snake("Exact<Long> o", "o", at("userId", LONG), "{'o':{'userId':3}}", "3"),
          snake(
              "@JsonProperty(\"a.b\") int myKey",
              "[\"a.b\"] my_key",
              INT,
              "{'my_key':2,'a.b':1}",
              "1",
              "{'my_key':2}",
              "2"),
          snake("@SerializedName(\"n\") int myKey", "n my_key", INT, "{'n':1}", "1"),
          snake("@Json(name = \"n\") int myKey", "n my_key", INT, "{'n':1}", "1"),
          snake("@JsonProperty int myKey", "my_key", INT, "{'my_key':1}", "1"),
          snake("@JsonProperty(\"n\") @At(\"m\") int myKey", "m", INT, "{'n':1}", "Missing m"),
          snake(
              "State s",
              "s",
              enumOf(State.class, Naming.SNAKE_CASE),
              "{'s':'in_progress'}",
              "IN_PROGRESS",
              "{'s':'OPEN'}",
              "OPEN",
              "{'s':'wont-fix'}",
              "DROPPED",
              "{'s':'Open'}",
              "Incompatible s"),
          of(
              Naming.INHERITED,
              "State s",
              "s",
              enumOf(State.class),
              "{'s':'wont-fix'}",
              "DROPPED",
              "{'s':'open'}",
              "Incompatible s"),
          snake(
              "@Tolerant @Default(\"\\\"open\\\"\") State s",
              "s",
              enumOf(State.class, Naming.SNAKE_CASE).tolerant().orElse(State.OPEN),
              "{'s':'dropped'}",
              "DROPPED",
              "{'s':'new'}",
              "OPEN",
              "{'s':[1]}",
              "OPEN"),
          snake(
              "@Tolerant @At(\"place.town\") Optional<String> town",
              "place.town",
              STRING.optional().tolerant(),
              "{'place':{'town':'Oslo'}}",
              "Optional[Oslo]",
              "{'place':[]}",
              "Optional.empty",
              "{'place':{'town':5}}",
              "Optional.empty",
              "7",
              "Optional.empty",
              "{'place':[1,]}",
              "Syntax place",
              "{'place':1,'place':2}",
              "Duplicate place"),
          snake(
              "@Tolerant @At(\"used[*].id\") List<@Nullable Integer> ids",
              "used[*].id",
              INT.tolerant().orElse(null),
              "{'used':[{'id':1},'x',{'id':1.5},{'id':4}]}",
              "[1, null, null, 4]",
              "{'used':{}}",
              "[]"),
          snake(
              "@Tolerant @Nullable Owner o",
              "o",
              at("user_id", LONG).tolerant().orElse(null),
              "{'o':{'user_id':1}}",
              "1",
              "{'o':[]}",
              "null",
              "{'o':{'x':[1]}}",
              "null",
              "{'o':{'user_id':'x','user_id':1}}",
              "Duplicate o.user_id"),
          snake(
              "@Tolerant @Nullable List<Long> xs",
              "xs",
              LONG.list().tolerant().orElse(null),
              "{'xs':[1,'x',2]}",
              "null",
              "{'xs':[1," + "1".repeat(1001) + "]}",
              "Limit xs[1]"),
          snake(
              "@Tolerant @At({\"a\", \"b\"}) @Nullable Integer n",
              "a b",
              INT.tolerant().orElse(null),
              "{'a':'x','b':2}",
              "2",
              "{'a':'x','b':'y'}",
              "null"),
          snake(
              "@Epoch(ChronoUnit.SECONDS) Instant t",
              "t",
              epoch(SECONDS),
              "{'t':1767607200}",
              "2026-01-05T10:00:00Z",
              "{'t':1767607200.123456789}",
              "2026-01-05T10:00:00.123456789Z",
              "{'t':1.7676072e9}",
              "2026-01-05T10:00:00Z",
              "{'t':-0.5}",
              "1969-12-31T23:59:59.500Z",
              "{'t':1e-999999999}",
              "1970-01-01T00:00:00Z",
              "{'t':'2026-01-05T11:00:00+01:00'}",
              "2026-01-05T10:00:00Z",
              "{'t':9223372036854775807}",
              "Incompatible t",
              "{'t':1e999999999}",
              "Incompatible t",
              "{'t':'1767607200'}",
              "Incompatible t"),
          snake(
              "@Epoch(ChronoUnit.MILLIS) @OrEmbedded List<Instant> t",
              "t",
              epoch(MILLIS).orEmbedded().list(),
              "{'t':[1,'2','1970-01-02T00:00:00Z']}",
              "[1970-01-01T00:00:00.001Z, 1970-01-01T00:00:00.002Z, 1970-01-02T00:00:00Z]"),
          snake("Instant t", "t", INSTANT, "{'t':1767607200}", "Incompatible t"),
          snake(
              "@OrEmbedded long id",
              "id",
              LONG.orEmbedded(),
              "{'id':'9007199254740993'}",
              "9007199254740993",
              "{'id':42}",
              "42",
              "{'id':'4x'}",
              "Incompatible id",
              "{'id':''}",
              "Incompatible id",
              "{'id':null}",
              "Missing id"),
          snake(
              "@OrEmbedded OptionalLong id",
              "id",
              RecordSupport.optionalLong(LONG.orEmbedded()),
              "{'id':'7'}",
              "OptionalLong[7]",
              "{}",
              "OptionalLong.empty"),
          snake(
              "@OrEmbedded @Tolerant @Default(\"0\") int n",
              "n",
              INT.tolerant().orEmbedded().orElse(0),
              "{'n':'7'}",
              "7",
              "{'n':'n/a'}",
              "0",
              "{'n':'true'}",
              "0"),
          snake(
              "@OrEmbedded Owner o",
              "o",
              at("user_id", LONG).orEmbedded(),
              "{'o':'{\\'user_id\\':3}'}",
              "3",
              "{'o':{'user_id':3}}",
              "3"),
          snake("@OrEmbedded String s", "s", STRING.orEmbedded(), "{'s':'\\'a\\''}", "\"a\""),
          snake(
              "LocalDateTime t",
              "t",
              Decoders.LOCAL_DATE_TIME,
              "{'t':'2026-01-05 10:00:01'}",
              "2026-01-05T10:00:01",
              "{'t':'2026-01-05T10:00:00Z'}",
              "Incompatible t"),
          snake(
              "LocalTime t",
              "t",
              Decoders.LOCAL_TIME,
              "{'t':'10:00:01.5'}",
              "10:00:01.500",
              "{'t':'24:00'}",
              "Incompatible t"),
          snake(
              "ZonedDateTime t",
              "t",
              Decoders.ZONED_DATE_TIME,
              "{'t':'2026-01-05T10:00+01:00[Europe/Oslo]'}",
              "2026-01-05T10:00+01:00[Europe/Oslo]",
              "{'t':'2026-01-05T10:00Z'}",
              "2026-01-05T10:00Z",
              "{'t':'2026-01-05T10:00Z['}",
              "Incompatible t",
              "{'t':'2026-01-05T10:00Z[Mars/Base]'}",
              "Incompatible t"),
          snake(
              "java.net.URI u",
              "u",
              Decoders.uri(),
              "{'u':'https://example.org/a?b'}",
              "https://example.org/a?b",
              "{'u':'a b'}",
              "Incompatible u"),
          snake(
              "Page<? extends Owner> p",
              "p",
              at("page_items", at("user_id", LONG).list()),
              "{'p':{'page_items':[{'user_id':1}]}}",
              "[1]"),
          snake(
              "Map<String, Page<Page<@Nullable Long>>> p",
              "p",
              at("page_items", at("page_items", LONG.orElse(null).list()).list()).byKey(),
              "{'p':{'k':{'page_items':[{'page_items':[1,null]}]}}}",
              "{k=[[1, null]]}"),
          snake(
              "Page<Long> p",
              "p",
              at("page_items", LONG.list()),
              "{'p':{'page_items':[null]}}",
              "Missing p.page_items[0]"));

  @TestFactory
  Stream<DynamicTest> everyFrontEndGivesTheListedResult() {
    var source =
        new StringBuilder("import java.time.*; import java.time.temporal.*; class All {\n")
            .append(TYPES);
    for (int i = 0; i < CASES.size(); i++) {
      source.append(
          "@Scan(naming = Naming.%s) record R%d(%s) {}\n"
              .formatted(CASES.get(i).naming, i, CASES.get(i).component));
    }
    Compilation compilation = Sources.withProcessor(Sources.file("All", source + "}"));
    assertThat(compilation).succeededWithoutWarnings();
    ClassLoader loader = Sources.loader(compilation);
    return IntStream.range(0, CASES.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    CASES.get(i).component,
                    () -> check(CASES.get(i), loader.loadClass("demo.All$R" + i))));
  }

  private static void check(Case c, Class<?> record) {
    frontEnds(c, record)
        .forEach(
            (name, scan) -> {
              for (int row = 0; row < c.rows.size(); row += 2) {
                String json = c.rows.get(row);
                String as = name + ": " + c.component + " on " + json;
                assertEquals(c.rows.get(row + 1), outcome(() -> EveryInput.agreed(json, scan)), as);
                for (int i = 0; i < TIMES; i++) {
                  assertEquals(
                      c.rows.get(row + 1),
                      outcome(() -> scan.apply(Json.view(EveryInput.quoted(json)))),
                      as);
                }
              }
            });
  }

  private static Map<String, Function<JsonView, Object>> frontEnds(Case c, Class<?> record) {
    Map<String, Function<JsonView, Object>> all = new LinkedHashMap<>();
    JsonScanner<?> generated = Json.scanner(record);
    assertEquals("All_" + record.getSimpleName() + "Scanner", generated.getClass().getSimpleName());
    all.put("generated", generated.map(ServiceJsonTest::onlyComponent)::scan);
    all.put(
        "reflective", RecordScanners.reflective(record).map(ServiceJsonTest::onlyComponent)::scan);

    String[] paths = c.path.split(" ");
    boolean many = c.path.contains("*");
    Field<?> first = many ? Field.all(paths[0], c.decoder) : Field.of(paths[0], c.decoder);
    Field<?> field = paths.length > 1 ? first.or(paths[1]) : first;
    all.put("compiled", Json.compile(field).map(row -> row.get(field))::scan);
    if (paths.length == 1) {
      all.put(
          "Json.scan",
          view -> {
            Slot<?> slot = many ? Slot.all(c.decoder) : Slot.of(c.decoder);
            Json.scan(view, c.path, slot);
            return slot.get();
          });
    }
    return all;
  }

  private static String onlyComponent(Object record) {
    String text = record.toString();
    return text.substring(text.indexOf('=') + 1, text.length() - 1);
  }

  private static String outcome(Supplier<Object> scan) {
    try {
      return String.valueOf(scan.get());
    } catch (JsonException e) {
      return Failures.kind(e) + " " + e.path();
    }
  }
}
