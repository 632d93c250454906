package dev.fieldscan.conformance.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.conformance.model.Documents;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Messages as one service writes them. All have the fields that the {@link FrontEnd}s want. Their
 * order, the white space and the unwanted members are drawn once for the family, the values anew.
 */
public final class MessageFamily {
  /** The white space after an opener or comma, the colon, and the white space before a closer. */
  private record Layout(String lead, String colon, String trail) {}

  private record Member(String key, Supplier<String> value) {}

  /** A key of an order that a path can spell in billions of ways. */
  static final String LONG_KEY = "the_details_of_what_was_ordered_here";

  private static final Layout COMPACT = new Layout("", ":", "");
  private static final List<Layout> LAYOUTS =
      List.of(
          COMPACT,
          COMPACT,
          COMPACT,
          new Layout(" ", ": ", ""),
          new Layout("\n    ", ": ", "\n"),
          new Layout("\r\n\t", " : ", "\r\n"),
          new Layout("\n" + " ".repeat(40), ":", " "));

  private static final List<String> UNWANTED_KEYS =
      List.of(
          "",
          "x",
          "idx",
          "nam",
          "ключ",
          "😀",
          "7up",
          "q\\\"\\\\",
          "\\u0078\\n",
          "a_key_of_more_than_thirty_two_bytes_1",
          "a_key_of_more_than_thirty_two_bytes_2",
          "k".repeat(61),
          "k".repeat(63),
          "k".repeat(300));

  private static final List<String> TEXT =
      List.of("a", "word ", "0123456789".repeat(4), "]},{[:", "é", "Привет, мир", "日本語", "😀");
  private static final List<String> ESCAPES = List.of("\\\"", "\\\\", "\\n", "\\u00e9", "\\ud83d");

  /** Valid or nearly so, and seldom what a field wants. */
  private static final List<String> ODD_VALUES =
      List.of(
          """
          null null null {} {} [] "" true false 0 -0 12.0 1e2 1.5 -1E-2 1e999 2147483648 -2147483648
          9223372036854775807 -9223372036854775808 9223372036854775808 "12" "INFO" "\\u0049NFO"
          0.1234567890123456789012345678901234567890 "2026-02-30T00:00:00Z" [null] [[1,2]] {"id":1}
          {"name":null} {"name":"a","name":"b"} NaN -Infinity 01 - 1. 12x nul nullx truefalse [1,]
          {"a":1,} [} {] /*c*/1 1/*"}*/ /**/{} "\\q" "\t" \\"
          """
              .split("[ \n]"));

  private final Random random;
  private final Layout usualLayout;
  private final Supplier<String> root;
  private Layout layout;

  /** One in so many choices goes the odd way; 0 for none. */
  private int oddness;

  /** Makes a family that depends on the generator alone. */
  public MessageFamily(Random random) {
    this(random, MessageFamily::profile);
  }

  private MessageFamily(Random random, Function<MessageFamily, Supplier<String>> schema) {
    this.random = random;
    usualLayout = pick(LAYOUTS);
    layout = usualLayout;
    root = schema.apply(this);
  }

  /** Makes a family of the objects that {@link Orders} are read from. */
  static MessageFamily ofOrders(Random random) {
    return new MessageFamily(random, MessageFamily::order);
  }

  /** Makes a family of arrays whose elements are columns. */
  static MessageFamily ofRows(Random random) {
    return new MessageFamily(random, MessageFamily::row);
  }

  private Supplier<String> order() {
    Supplier<String> fault = object(new Member("message", orNull(this::string)));
    Supplier<String> place = object(new Member("town", seldom(this::integer, this::string)));
    Supplier<String> level = () -> pick(List.of("\"INFO\"", "\"WARN\""));
    return object(
        new Member("id", this::integer),
        new Member("level", seldom(() -> "\"TRACE\"", level)),
        new Member("price", this::decimal),
        new Member("weight", orNull(this::decimal)),
        new Member("count", orNull(() -> String.valueOf(random.nextInt(33_500)))),
        new Member("at", () -> "\"2026-01-1" + random.nextInt(10) + "T10:00:00.5Z\""),
        new Member("day", orNull(() -> "\"2026-02-" + (10 + random.nextInt(20)) + "\"")),
        new Member("trace_id", () -> "\"" + new UUID(random.nextLong(), random.nextLong()) + '"'),
        new Member("error", () -> random.nextBoolean() ? string() : fault.get()),
        new Member("place", seldom(() -> pick(List.of("[]", "7", "\"x\"", "null")), place)),
        new Member("buyer", part()),
        new Member("items", array(part(), 3)),
        new Member("tags", array(this::string, 3)),
        new Member("vector", array(this::decimal, 12)),
        new Member(LONG_KEY, object(new Member("part", part()), new Member("n", this::integer))));
  }

  private Supplier<String> row() {
    List<Supplier<String>> columns =
        List.of(this::string, unwanted(1), this::decimal, part(), array(this::integer, 3));
    return () -> {
      Stream<String> cells = columns.stream().map(c -> isOdd() ? pick(ODD_VALUES) : c.get());
      return container("[", cells.limit(random.nextInt(8) == 0 ? 3 : 5).toList(), "]");
    };
  }

  private Supplier<String> part() {
    return object(
        new Member("id", () -> String.valueOf(random.nextInt(1000))),
        new Member("note", orNull(this::string)));
  }

  private Supplier<String> seldom(Supplier<String> rare, Supplier<String> usual) {
    return () -> random.nextInt(8) == 0 ? rare.get() : usual.get();
  }

  private Supplier<String> profile() {
    Supplier<String> geo =
        object(new Member("lat", this::decimal), new Member("lon", this::decimal));
    Supplier<String> item =
        object(new Member("id", this::integer), new Member("note", orNull(this::string)));
    return object(
        new Member("id", () -> String.valueOf(random.nextLong() >> random.nextInt(64))),
        new Member("name", this::string),
        new Member("ok", this::bool),
        new Member("score", orNull(this::decimal)),
        new Member("level", () -> pick(List.of("\"INFO\"", "\"WARN\""))),
        new Member("at", () -> "\"2026-01-1" + random.nextInt(10) + "T10:00:00.5Z\""),
        new Member("day", orNull(() -> "\"2026-03-0" + (1 + random.nextInt(9)) + "\"")),
        new Member("count", orNull(this::integer)),
        new Member("имя", orNull(this::string)),
        new Member("a_wanted_key_of_more_than_thirty_two_bytes", orNull(this::integer)),
        new Member(
            "user",
            object(
                new Member("name", this::string),
                new Member("age", () -> String.valueOf(random.nextInt(100) - 1)),
                new Member("geo", orNull(geo)))),
        new Member("items", array(item, 3)),
        new Member("tags", array(this::string, 3)),
        new Member("sizes", map(this::word, this::integer)),
        new Member("either", () -> random.nextBoolean() ? integer() : item.get()));
  }

  /** Returns a valid message in the family's layout. */
  public byte[] usual() {
    return write(0, usualLayout);
  }

  /** Returns a message that is mostly a usual one, and else is odd, laid out anew or damaged. */
  byte[] next() {
    return switch (random.nextInt(16)) {
      case 0, 1, 2 -> write(60, usualLayout);
      case 3 -> write(0, pick(LAYOUTS));
      case 4, 5 -> new Documents(random).damage(usual());
      case 6 -> random.nextInt(4) > 0 ? write(15, usualLayout) : unrelated();
      default -> usual();
    };
  }

  private byte[] unrelated() {
    return new Documents(random).next().getBytes(UTF_8);
  }

  private byte[] write(int oddness, Layout layout) {
    this.oddness = oddness;
    this.layout = layout;
    return root.get().getBytes(UTF_8);
  }

  private boolean isOdd() {
    return oddness > 0 && random.nextInt(oddness) == 0;
  }

  private Supplier<String> object(Member... wanted) {
    return object(List.of(wanted), 2);
  }

  private Supplier<String> object(List<Member> wanted, int depth) {
    List<Member> members = new ArrayList<>(wanted);
    for (int n = random.nextInt(3 + wanted.size() / 3); n > 0; n--) {
      boolean looksWanted = wanted.isEmpty() && random.nextInt(4) == 0;
      members.add(new Member(looksWanted ? "id" : pick(UNWANTED_KEYS), unwanted(depth)));
    }
    Collections.shuffle(members, random);
    return () -> {
      List<String> written = new ArrayList<>();
      members.forEach(member -> write(member, written));
      return container("{", written, "}");
    };
  }

  /** Adds a member; an odd one is left out, repeated, moved, escaped or given another value. */
  private void write(Member member, List<String> written) {
    String key = member.key();
    String usual = member(key, member.value().get());
    switch (isOdd() ? random.nextInt(9) : -1) {
      case 0 -> {}
      case 1 -> written.addAll(List.of(usual, member(key, member.value().get())));
      case 2 -> written.addAll(List.of(usual, member(key, pick(List.of("null", "{}", "[]")))));
      case 3 -> {
        written.add(random.nextInt(written.size() + 1), member(key, pick(List.of("null", "{}"))));
        written.add(usual);
      }
      case 4 -> written.add(random.nextInt(written.size() + 1), usual);
      case 5 -> written.add(member(key.replace("a", "\\u0061"), member.value().get()));
      case 6, 7, 8 -> written.add(member(key, pick(ODD_VALUES)));
      default -> written.add(usual);
    }
  }

  private String member(String key, String value) {
    return '"' + key + '"' + layout.colon() + (isOdd() ? " " : "") + value;
  }

  private Supplier<String> unwanted(int depth) {
    return switch (random.nextInt(depth > 0 ? 14 : 6)) {
      case 0, 1 -> this::string;
      case 2 -> this::integer;
      case 3 -> orNull(this::decimal);
      case 4 -> this::bool;
      case 5 -> () -> pick(List.of("{}", "[]", "null", "[[]]", "{ }"));
      case 6, 7 -> object(List.of(), depth - 1);
      case 8 -> array(unwanted(depth - 1), 3);
      case 9 -> array(this::decimal, pick(List.of(4, 12, 60)));
      case 10 -> array(array(this::decimal, 3), 4);
      case 11 -> map(() -> String.valueOf(random.nextInt(1000)), unwanted(depth - 1));
      case 12 -> map(this::word, unwanted(depth - 1));
      default -> nested(unwanted(0), pick(List.of(3, 5, 6, 7, 20)));
    };
  }

  private static Supplier<String> nested(Supplier<String> value, int pairs) {
    return () -> "[{\"n\":".repeat(pairs) + value.get() + "}]".repeat(pairs);
  }

  private Supplier<String> array(Supplier<String> element, int most) {
    Supplier<String> any = () -> isOdd() ? pick(ODD_VALUES) : element.get();
    return () -> container("[", Stream.generate(any).limit(random.nextInt(most + 1)).toList(), "]");
  }

  private Supplier<String> map(Supplier<String> key, Supplier<String> value) {
    return () -> {
      List<String> written = new ArrayList<>();
      for (int n = random.nextInt(4); n > 0; n--) {
        write(new Member(key.get(), value), written);
      }
      return container("{", written, "}");
    };
  }

  private String container(String opener, List<String> children, String closer) {
    if (children.isEmpty()) {
      return opener + closer;
    }
    String inside = String.join("," + layout.lead(), children);
    String extension = isOdd() ? pick(List.of(",", "/* } */", "// \"\n")) : "";
    return opener + layout.lead() + inside + extension + layout.trail() + closer;
  }

  private Supplier<String> orNull(Supplier<String> value) {
    return () -> random.nextInt(5) == 0 ? "null" : value.get();
  }

  private String string() {
    var text = new StringBuilder("\"");
    for (int n = random.nextInt(4); n > 0; n--) {
      text.append(pick(random.nextInt(6) == 0 ? ESCAPES : TEXT));
    }
    text.append(random.nextInt(12) == 0 ? "long text ".repeat(15) : "");
    return text.append(isOdd() && isOdd() ? "я".repeat(20_000) : "").append('"').toString();
  }

  private String word() {
    return "w" + Integer.toString(random.nextInt(1 << 30), 36);
  }

  private String integer() {
    return String.valueOf(random.nextInt() >> random.nextInt(32));
  }

  private String decimal() {
    return integer() + pick(List.of("", ".5", ".000123456789", "e-3", ".25E+2"));
  }

  private String bool() {
    return String.valueOf(random.nextBoolean());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
