package dev.fieldscan.codegen;

import dev.fieldscan.At;
import dev.fieldscan.DecodeWith;
import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Default;
import dev.fieldscan.Scan;
import dev.fieldscan.Tag;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.tree.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Records for the tests. The build runs the processor on them. */
final class Samples {
  private Samples() {}

  enum Color {
    RED,
    GREEN
  }

  record Point(int x, int y) {}

  @Scan
  record Tweet(
      long id,
      @At("user.screen_name") String author,
      @At({"full_text", "text"}) String text,
      Optional<String> lang,
      @At("entities.hashtags[*].text") List<String> tags) {}

  @Scan
  record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  @Scan
  record Boxes(Boolean z, Byte b, Short s, Character c, Integer i, Long l, Float f, Double d) {}

  @Scan
  record Values(
      BigInteger big,
      BigDecimal exact,
      Color color,
      UUID id,
      Instant at,
      LocalDate day,
      OffsetDateTime local,
      Duration took) {}

  @Scan
  record Packed(byte[] bytes, int[] ints, long[] longs, double[] doubles) {}

  @Scan
  record Optionals(
      Optional<Point> point,
      OptionalInt i,
      OptionalLong l,
      OptionalDouble d,
      @Nullable String s,
      @At("a.b") @Nullable Integer deep,
      long @Nullable [] longs) {}

  @Scan
  record Containers(
      List<List<Integer>> grid,
      Set<Color> colors,
      Map<String, Point> points,
      List<Optional<String>> gaps,
      Map<String, @Nullable Long> holes,
      Optional<List<? extends Point>> more) {}

  @Scan
  record Unknowns(JsonView raw, Optional<JsonView> maybe, JsonValue tree, List<JsonValue> trees) {}

  @Scan
  record Defaulted(
      @Default("8080") int port,
      @Default("\"a$L\\n\"") String host,
      @Default("-0.0") double zero,
      @Default("9007199254740993") long big,
      @Default("\"GREEN\"") Color color,
      @Default("[1,2]") int[] ints,
      @Default("{\"x\":1,\"y\":2}") Point origin,
      @Default("5") OptionalInt retries,
      @At("xs[*].n") @Default("[7]") List<Integer> ns) {}

  @Scan
  record Wildcards(
      @At("users[*].name") List<String> names,
      @At("users[*].age") List<OptionalInt> ages,
      @At("users[*].roles[*]") Set<String> roles,
      @At("stock.*.count") Map<String, Long> stock,
      @At("extra[*]") Optional<List<Integer>> extra,
      @At({"new.*", "old.*"}) @Nullable Map<String, Boolean> flags) {}

  @Scan
  record AnyDepth(String name, @At("**.id") List<Integer> ids, @At("a.**.tag") Set<String> tags) {}

  @Scan
  record Overlaps(
      Point p,
      @At("p.x") int x,
      @At("xs[*]") List<Integer> all,
      @At("xs[1]") int second,
      @At("m.*") Map<String, Integer> m,
      @At("m.k") int k,
      @At("[...]") Map<String, JsonValue> rest) {}

  @Scan
  record Tuple(@At("[0]") String name, @At("[2].v") Optional<Integer> v) {}

  @Scan
  record Checked(int low, int high) {
    Checked {
      if (low > high) {
        throw new IllegalArgumentException("low is above high");
      }
    }
  }

  @Scan
  record Ranges(List<Checked> ranges) {}

  @Scan
  record Chain(int n, @Nullable Chain next) {}

  @Scan
  record Ping(Optional<Pong> pong) {
    static final Object EARLY = Samples_PingScanner.INSTANCE;
  }

  @Scan
  record Pong(@Default("{}") Ping ping, @Default("[]") List<Pong> more) {}

  @Scan
  record Empty() {}

  @Scan
  @SuppressWarnings("checkstyle:all")
  record Awkward(
      int reader,
      int keys,
      int INSTANCE,
      int seen,
      int Keys,
      int java,
      int $ref,
      @At("[\"*/ \\\"$L\\\\u000a\\n\\ud800é\"]") int e) {}

  @Scan(tag = "type")
  sealed interface Figure {
    @Tag("circle")
    record Circle(double radius) implements Figure {}

    @Tag("group")
    record Group(String type, List<Figure> members) implements Figure {}

    sealed interface Small extends Figure {}

    record Dot() implements Small {}
  }

  @Scan(tag = "meta.kind", otherwise = Message.Other.class)
  sealed interface Message {
    @Tag("text")
    record Text(@At("meta.id") int id, String body) implements Message {}

    record Other(@At("meta.kind") String kind) implements Message {}
  }

  @Scan
  sealed interface Expression
      permits Expression.Literal, Expression.Sum, Expression.Product, Expression.Symbol {
    record Literal(@At("") long value) implements Expression {}

    record Sum(Expression of, int plus) implements Expression {}

    record Product(Expression of, int times) implements Expression {}

    enum Symbol implements Expression {
      PI
    }
  }

  abstract static class Base<T> implements Decoder<T> {}

  static final class Millis extends Base<Instant> {
    @Override
    public Instant decode(JsonReader reader) {
      return Instant.ofEpochMilli(reader.nextLong());
    }
  }

  /** Optional, takes null, and leaves its value unread. */
  enum Kind implements Decoder<String> {
    INSTANCE;

    @Override
    public String decode(JsonReader reader) {
      return reader.peek().name();
    }

    @Override
    public boolean isOptional() {
      return true;
    }

    @Override
    public String absent() {
      return "ABSENT";
    }

    @Override
    public boolean takesNull() {
      return true;
    }
  }

  static final class Quoted implements Decoder<Integer> {
    @Override
    public Integer decode(JsonReader reader) {
      return Decoders.embedded(Decoders.INT).decode(reader);
    }
  }

  @Scan
  record Custom(
      @DecodeWith(Millis.class) Instant at,
      @DecodeWith(Millis.class) Optional<List<Instant>> times,
      @DecodeWith(Kind.class) String kind,
      @DecodeWith(Kind.class) @At("xs[*].k") List<String> kinds,
      @DecodeWith(Quoted.class) @Default("\"3\"") int n) {}

  /** Claims to be optional, but throws when asked what stands in. */
  static final class Unready implements Decoder<Integer> {
    @Override
    public Integer decode(JsonReader reader) {
      return reader.nextInt();
    }

    @Override
    public boolean isOptional() {
      return true;
    }
  }

  @Scan
  record StandIns(
      @DecodeWith(Unready.class) @At("a.n") int n,
      @DecodeWith(Unready.class) @At({"b", "c"}) int m,
      @DecodeWith(Unready.class) @At("xs[*].k") List<Integer> ks) {}
}
