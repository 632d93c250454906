package dev.fieldscan;

import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.INSTANT;
import static dev.fieldscan.Decoders.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An error that is passed over has no stack trace, and one that is thrown has. */
class StackTracesTest {
  public record Point(int x, int y) {}

  private static final Decoder<DayOfWeek> DAY = Decoders.enumOf(DayOfWeek.class);
  private static final Decoder<Point> POINT = Json.scanner(Point.class);

  private final List<FieldException> seen = new ArrayList<>();

  static Stream<Arguments> misfits() {
    return Stream.of(
        arguments("\"x\"", INT),
        arguments("1.5", INT),
        arguments("\"x\"", DAY),
        arguments("\"x\"", INSTANT),
        arguments("1", INSTANT),
        arguments("{}", POINT),
        arguments("{\"x\": [], \"y\": []}", POINT),
        arguments("[1, null, \"x\"]", INT.list()),
        arguments("\"1.5\"", INT.orEmbedded()),
        arguments("\"x\"", Decoders.union(INT, DAY)));
  }

  @ParameterizedTest
  @MethodSource("misfits")
  void anErrorThatIsPassedOverHasNone(String value, Decoder<?> decoder) {
    String json = "{\"a\": " + value + ", \"b\": true}";
    Json.get(Json.view(json), "a", watched(decoder).tolerant().optional());
    Json.get(Json.view(json), "a", Decoders.union(watched(decoder), Decoders.TREE));
    Decoder<?> either =
        reader -> reader.peek() == Token.BOOLEAN ? reader.nextBoolean() : decoder.decode(reader);
    Json.compile(Field.of("a", watched(either)).or("b")).scan(Json.view(json));
    assertThat(seen).hasSize(3);
    for (FieldException error : seen) {
      for (Throwable each = error; each != null; each = each.getCause()) {
        assertThat(each.getStackTrace()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("misfits")
  void anErrorThatIsThrownHasOne(String value, Decoder<?> decoder) {
    String json = "{\"a\": " + value + "}";
    assertTraced(json, "a", decoder);
    assertTraced(json, "", Json.compile(Field.of("a", decoder).or("b")));
    assertTraced(json, "a", decoder.orEmbedded());
    assertTraced(json, "a", Decoders.union(decoder, BOOLEAN));
  }

  @Test
  void soHasAValueOfAnotherKindOnTheWay() {
    assertTraced("{\"a\": 1}", "a.b", INT);
    assertTraced("{\"a\": 1}", "", Json.compile(Field.of("a.b", INT).or("c")));
  }

  @Test
  void soHasARepeatedKeyInsideATrial() {
    assertTraced("{\"x\": 1, \"x\": 2}", "", POINT.tolerant());
    assertTraced("\"{\\\"x\\\": 1, \\\"x\\\": 2}\"", "", POINT.orEmbedded().tolerant());
  }

  @Test
  void soHasTheErrorAfterATrial() {
    JsonReader reader = Json.view("[\"x\", \"y\"]").reader();
    reader.beginArray();
    Json.get(reader, "", DAY.tolerant().optional());
    assertThat(assertThrows(FieldException.class, reader::nextInt).getStackTrace()).isNotEmpty();
  }

  @Test
  void aReportedCauseIsThePlainException() {
    var view = Json.view("{\"a\": \"x\"}");
    var error =
        assertThrows(
            FieldException.class,
            () -> Json.get(view, "", Json.compile(Field.of("a", DAY).or("b"))));
    assertThat(error.getCause()).isExactlyInstanceOf(IllegalArgumentException.class);
  }

  private Decoder<Object> watched(Decoder<?> decoder) {
    return reader -> {
      try {
        return decoder.decode(reader);
      } catch (FieldException e) {
        seen.add(e);
        throw e;
      }
    };
  }

  private static void assertTraced(String json, CharSequence path, Decoder<?> decoder) {
    for (JsonOptions options : List.of(JsonOptions.STRICT, JsonOptions.STRICT.withAllErrors())) {
      var view = Json.view(json).with(options);
      for (var e : assertThrows(FieldException.class, () -> Json.get(view, path, decoder)).all()) {
        assertThat(e.getStackTrace()).anyMatch(at -> at.getMethodName().equals("assertTraced"));
      }
    }
  }
}
