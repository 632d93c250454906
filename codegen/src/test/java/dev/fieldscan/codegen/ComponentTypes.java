package dev.fieldscan.codegen;

import java.util.List;

/** The tables that random records are drawn from. In their JSON, a backtick stands for a quote. */
final class ComponentTypes {
  /**
   * A type, and values of it.
   *
   * @param mark an annotation that goes with the type
   * @param primitive the type as a required component has it
   */
  record Row(String mark, String boxed, String primitive, List<String> values) {}

  /**
   * A way to hold a value.
   *
   * @param mark an annotation, in which {@code %s} is the JSON of a value
   * @param type the component's type, in which {@code %s} is the value's
   */
  record Holder(String mark, String type, boolean optional) {}

  /** What the rows refer to. Each states a naming, so that it inherits none. */
  static final String DECLARATIONS =
      """
      @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
      @interface JsonProperty { String value(); }
      enum State { OPEN, ON_HOLD, @Tag("won't") DROPPED }
      @Scan(naming = Naming.EXACT) record Range(int low, @Default("9") int high) {
        Range { if (low > high) throw new IllegalArgumentException("reversed"); }
      }
      @Scan(naming = Naming.EXACT) record Box<T>(T item) {}
      @Scan(naming = Naming.EXACT) record Chain(int n, @Nullable Chain next) {}
      @Scan(tag = "type", naming = Naming.EXACT) sealed interface Pet {
        @Tag("cat") record Cat(int lives) implements Pet {}
        record Dog(Optional<String> name) implements Pet {}
      }
      @Scan(naming = Naming.EXACT) sealed interface Id permits Id.Plain, Id.Named {
        record Plain(@At("") long value) implements Id {}
        record Named(String name) implements Id {}
      }
      @Scan(naming = Naming.EXACT) record Shelf<T>(T[] items) {}
      @Scan(naming = Naming.EXACT) record Claims(@OneOrMany Set<String> aud, @OneOrMany int[] ids) {}
      static final class Length implements Decoder<Integer> {
        public Integer decode(JsonReader reader) { return reader.nextString().length(); }
      }
      """;

  private static final String SECONDS = "@Epoch(java.time.temporal.ChronoUnit.SECONDS)";
  private static final String MILLIS = "@Epoch(java.time.temporal.ChronoUnit.MILLIS)";

  static final List<Row> ROWS =
      List.of(
          primitive("Boolean", "boolean", "true", "false"),
          primitive("Byte", "byte", "-128", "127"),
          primitive("Short", "short", "300", "-32768"),
          primitive("Character", "char", "`a`", "`é`", "`\\n`"),
          primitive("Integer", "int", "7", "-2147483648", "1e2", "-0"),
          primitive("Long", "long", "12", "9223372036854775807", "3.0"),
          primitive("Float", "float", "1.5", "-0.0", "3e38"),
          primitive("Double", "double", "0.1", "-0", "4.9e-324", "12345678901234567890"),
          row("String", "`plain`", "``", "`é😀`", "`a\\`\\u0041`"),
          row("java.math.BigInteger", "1", "123456789012345678901234567890"),
          row("java.math.BigDecimal", "1.50", "-2e-30"),
          row("UUID", "`123e4567-e89b-12d3-a456-426614174000`"),
          row("java.net.URI", "`urn:a:b`", "`a\\/b?c`"),
          row("java.time.Instant", "`2026-01-05T10:00:00Z`", "`2026-01-05T10:00:00.25+01:00`"),
          row("java.time.OffsetDateTime", "`2026-01-05T10:00:00-03:30`"),
          row("java.time.ZonedDateTime", "`2026-01-05T10:00+01:00[Europe/Oslo]`"),
          row("java.time.LocalDate", "`2024-02-29`", "`2026\\u002d01-05`"),
          row("java.time.LocalDateTime", "`2026-01-05T10:00:00`", "`2026-01-05 10:00:00`"),
          row("java.time.LocalTime", "`10:00`", "`23:59:59.999`"),
          row("java.time.Duration", "`PT1.5S`", "`P2D`"),
          marked(SECONDS, "java.time.Instant", "1767607200", "0.25", "`2026-01-05T10:00:00Z`"),
          marked(MILLIS, "java.time.Instant", "1767607200000", "-1"),
          marked("@DecodeWith(Length.class)", "Integer", "`abc`", "``"),
          row("State", "`OPEN`", "`ON_HOLD`", "`won't`"),
          row("byte[]", "`AQID`", "``"),
          row("int[]", "[1,2]", "[]"),
          row("long[]", "[4294967296]", "[]"),
          row("double[]", "[0.5, 2]", "[]"),
          row("float[]", "[0.1, 3e38]", "[]"),
          row("boolean[]", "[true,false]", "[]"),
          row("short[]", "[300]", "[]"),
          row("String[]", "[`a`,`é`]", "[]"),
          row("double[][]", "[[0.5,2],[]]", "[]"),
          row("Range[]", "[{`low`:1},{`low`:1,`high`:2}]"),
          row("List<Long>[]", "[[1],[]]"),
          row("Shelf<String>", "{`items`:[`a`]}"),
          row("Collection<String>", "[`a`,`a`]", "[]"),
          row("Object", "{`a`:[1,null,2.5]}", "`s`", "7"),
          row("Map<State, Long>", "{`OPEN`:1,`won't`:2}", "{}"),
          row("Map<Integer, String>", "{`-1`:`a`,`0`:`b`}"),
          row("Map<Long, Boolean>", "{`4294967296`:true}"),
          row("Map<UUID, Integer>", "{`123e4567-e89b-12d3-a456-426614174000`:1}"),
          row("Claims", "{`aud`:`a`,`ids`:[1,2]}", "{`aud`:[`a`,`b`],`ids`:3}"),
          marked("@OneOrMany", "List<String>", "[`a`,`b`]", "[]"),
          row("JsonView", "[1, {}]", "`s`", "2.50"),
          row("dev.fieldscan.tree.JsonValue", "{`a`:[1,null]}", "true"),
          row("Range", "{`low`:1,`high`:2}", "{`low`:3}"),
          row("Box<Long>", "{`item`:5}"),
          row("Chain", "{`n`:1}", "{`n`:1,`next`:{`n`:2,`next`:null}}"),
          row("Pet", "{`type`:`cat`,`lives`:9}", "{`name`:`Rex`,`type`:`Dog`}"),
          row("Id", "4", "{`name`:`x`}"));

  static final List<Holder> HOLDERS =
      List.of(
          new Holder("", "%s", false),
          new Holder("", "@Nullable %s", true),
          new Holder("", "Optional<%s>", true),
          new Holder("@Default(%s)", "%s", true),
          new Holder("@Default(%s)", "@Nullable %s", true),
          new Holder("@Default(%s)", "Optional<%s>", true),
          new Holder("@Default(\"null\")", "@Nullable %s", true),
          new Holder("@Default(\"null\")", "Optional<%s>", true));

  private ComponentTypes() {}

  private static Row primitive(String boxed, String primitive, String... values) {
    return new Row("", boxed, primitive, List.of(values));
  }

  private static Row row(String type, String... values) {
    return marked("", type, values);
  }

  private static Row marked(String mark, String type, String... values) {
    return new Row(mark, type, type, List.of(values));
  }
}
