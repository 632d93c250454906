package dev.fieldscan;

import static dev.fieldscan.Decoders.BIG_INTEGER;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.NUMBER_TEXT;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.lazy;
import static dev.fieldscan.Decoders.oneOf;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnionsTest {
  private static final Field<Integer> X = Field.of("x", INT);
  private static final Field<Integer> Y = Field.of("y", INT);
  private static final Decoder<String> X_OR_Y =
      oneOf(
          Json.compile(X).map(row -> "x" + row.get(X)),
          Json.compile(Y).map(row -> "y" + row.get(Y)));
  private static final Decoder<Object> NESTED = union(INT, lazy(() -> UnionsTest.NESTED).list());

  private Decoder<Object> link;

  @Test
  void theFirstAlternativeThatFitsIsTaken() {
    assertEquals(
        List.of(1, 3_000_000_000L, 0.5, "s"),
        get("[1,3000000000,0.5,'s']", "", union(INT, LONG, DOUBLE, STRING).list()));
    assertEquals(1.0, get("1", "", union(DOUBLE, INT)));
    for (JsonOptions options : List.of(STRICT, TRUSTED, LENIENT, STRICT.withAllErrors())) {
      assertEquals(
          List.of("x1", "y2", "y3"),
          get("[{'y':0,'x':1},{'y':2},{'x':[0],'y':3}]", options, "", X_OR_Y.list()));
    }
  }

  @Test
  void aValueOfManyWindowsIsReadAgain() {
    assertEquals("y2", get("{'y':2,'pad':'" + "é".repeat(100_000) + "'}", "", X_OR_Y));
  }

  @Test
  void whenNoneFitsTheErrorGivesEachReason() {
    JsonException e =
        thrown(
            () -> get("{'a':\n {'x':true}}", "a", union(STRING, Json.compile(X), Json.compile(Y))));
    assertEquals("Incompatible a 2:2", placed(e));
    assertThat(e)
        .hasMessageContainingAll(
            "expected a string, found an object", "expected an int, found a boolean", "a.x", "a.y");
  }

  @Test
  void onlyAFieldErrorMovesOnToTheNextAlternative() {
    assertEquals("Syntax", failure(() -> get("'\\q'", "", union(STRING, LITERAL))));
    assertEquals("Limit", failure(() -> get("1e5000", "", union(BIG_INTEGER, NUMBER_TEXT))));
    assertEquals("x", get("'x'", "", union(STRING.map(Integer::valueOf), STRING)));
    Decoder<Integer> broken = r -> 1 / r.nextInt();
    assertThrows(ArithmeticException.class, () -> get("0", "", union(broken, INT)));
  }

  @Test
  void aUnionSaysWhatItsFirstOptionalOrNullTakingAlternativeDoes() {
    assertEquals("Missing a", failure(() -> get("{'a':null}", "a", union(INT, STRING))));
    assertEquals("none", get("{}", "a", union(INT, STRING.orElse("none"), INT.orElse(0))));
    assertEquals("none", get("null", "", union(INT, STRING.orElse("none"), LITERAL)));
    assertEquals("null", get("null", "", union(INT, LITERAL, STRING.orElse("none"))));
  }

  @Test
  void aRecursiveShapeReadsAsDeepAsTheStackAllowsAndThenNamesTheLimit() {
    assertEquals(List.of(1, List.of(List.of(), 2)), get("[1,[[],2]]", "", NESTED));
    assertInstanceOf(
        List.class, Json.get(Json.view("[".repeat(700) + "]".repeat(700)), "", NESTED));
    JsonView deep = Json.view("[".repeat(1_000_000)).with(STRICT.withMaxDepth(Integer.MAX_VALUE));
    assertThat(thrown(() -> Json.get(deep, "", NESTED)))
        .isInstanceOf(JsonLimitException.class)
        .hasMessageContaining("stack");
    assertThat(thrown(() -> Json.get(deep.reader(), "", NESTED)))
        .isInstanceOf(JsonLimitException.class)
        .hasMessageContaining("stack");
  }

  @Test
  void theStackMayRunOutInsideASkip() throws InterruptedException {
    // The first alternative skips all that is below it, at every level.
    link = union(Json.compile(X), Json.compile(Field.of("next", lazy(() -> link))));
    byte[] json = ("{\"next\":".repeat(3000) + "{\"x\":1}" + "}".repeat(3000)).getBytes(UTF_8);
    List<Throwable> errors = new ArrayList<>();
    for (int frames = 0; frames < 40; frames++) {
      JsonView view = frames % 2 == 0 ? Json.view(json) : Json.view(new ByteArrayInputStream(json));
      Runnable scan = () -> Json.get(view.with(STRICT.withMaxDepth(5000)), "", link);
      int used = frames;
      var thread = new Thread(null, () -> errors.add(thrownBelow(used, scan)), "small", 1 << 19);
      thread.start();
      thread.join();
    }
    assertThat(errors).hasSize(40).hasOnlyElementsOfType(JsonLimitException.class);
  }

  private static Throwable thrownBelow(int frames, Runnable scan) {
    return frames == 0 ? catchThrowable(scan::run) : thrownBelow(frames - 1, scan);
  }

  @Test
  void aUnionNeedsAnAlternative() {
    assertThrows(IllegalArgumentException.class, Decoders::union);
  }

  @Test
  void anInnerUnionGivesTheSameAgainWhenTheOuterOneGoesBack() {
    Field<Object> inner = Field.of("v", union(INT.list(), STRING.list()));
    Decoder<Object> outer =
        union(
            Json.compile(inner, X),
            Json.compile(inner, Y).map(row -> row.get(inner) + " " + row.get(Y)));
    String pad = "'pad':'" + "p".repeat(200) + "',";
    String json = "{" + pad + "'a':{" + pad + "'v':['s'," + " ".repeat(200) + "'t'],'y':2}}";
    assertEquals("[s, t] 2", get(json, "a", outer));
    assertThat(thrown(() -> get(json.replace("'t'", "1"), "a", outer)))
        .hasMessageContaining("(2) a.v: no alternative fits");
  }

  @Test
  void objectsAndArraysAreToldApart() {
    assertEquals(
        List.of(Map.of("k", 1), List.of(2)),
        get("[{'k':1},[2]]", "", union(INT.list(), INT.byKey(), LITERAL).list()));
  }
}
