package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.RAW;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.lazy;
import static dev.fieldscan.Scans.compiled;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.Scans.logged;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.testing.Failures;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Required by default, null as absent, and no coercion. */
class AbsenceTest {
  @Test
  void oneErrorListsAllThatAnObjectLacksAndPointsAtIt() {
    MissingFieldException e =
        assertThrows(
            MissingFieldException.class,
            () ->
                compiled(
                    "{'u':\n [{'id':1}]}",
                    Field.all("u[*].z.y", INT),
                    Field.all("u[*].id", INT),
                    Field.all("u[*].a[*]", INT),
                    Field.all("u[*].o", INT.optional())));
    assertEquals(List.of("u[0].z.y", "u[0].a[*]"), e.paths());
    assertEquals("Missing u[0].z.y 2:3", placed(e));
    assertThat(e).hasMessageContaining("u[0].a[*]");
    assertEquals(List.of(e), e.all());
  }

  @Test
  void aMissingFieldPointsAtAnObjectThatLeftTheWindow() {
    String pad = "'é',\n".repeat(20_000);
    assertEquals(
        "Missing a.b 20001:10",
        placed(() -> get("{'p':[" + pad + "0], 'a': {'p':[" + pad + "0]}}", "a.b", INT)));
  }

  @Test
  void aCallbackIsRequiredUnlessMarkedOptional() {
    assertEquals(
        "Missing b", failure(() -> Json.scan(Json.view("{}"), "b", JsonReader::skipValue)));
    assertEquals(
        "[1]",
        logged(
            "{'a':1,'n':null}",
            (view, log) ->
                Json.scan(
                    view,
                    "a",
                    Target.optional(r -> log.add(r.nextInt())),
                    "b",
                    Target.optional(log::add),
                    "n.x",
                    Target.optional(log::add))));
  }

  @Test
  void aWildcardNeedsItsContainerButNoMatch() {
    assertEquals(
        "[[], {}]", compiled("{'a':[],'o':{}}", Field.all("a[*].x", INT), Field.byKey("o.*", INT)));
    assertEquals("Missing o.*", failure(() -> compiled("{}", Field.byKey("o.*", INT))));
    assertEquals("[{}]", compiled("{}", Field.byKey("o.*", INT.optional())));
  }

  @Test
  void anOptionalFieldKeepsAPlaceForEachMatchThatLacksIt() {
    String json = "{'p':{'v':1},'q':{},'r':null,'s':{'v':null}}";
    assertEquals("[[1, 0, 0, 0]]", compiled(json, Field.all("*.v", INT.orElse(0))));
    assertEquals("[{p=1, q=0, r=0, s=0}]", compiled(json, Field.byKey("*.v", INT.orElse(0))));
  }

  @Test
  void nullIsMissingAtTheNull() {
    assertEquals("Missing a 1:6", placed(() -> get("{'a':null}", "a", INT)));
    assertEquals("Missing a[0].b 1:6", placed(() -> get("{'a':null}", "a[0].b", LITERAL)));
    assertEquals("Missing [1] 1:4", placed(() -> get("[1,null]", "", INT.list())));
    assertEquals("Missing k 1:6", placed(() -> get("{'k':null}", "", INT.byKey())));
    assertEquals("Missing 1:1", placed(() -> get("null", "", INT)));
  }

  @Test
  void callbacksLiteralAndRawTakeAFinalNull() {
    assertEquals(
        "[NULL]",
        logged("{'a':null}", (view, log) -> Json.scan(view, "a", r -> log.add(r.peek()))));
    assertEquals(
        "[null, null, [null]]",
        compiled(
            "[null,null,[null]]",
            Field.of("[0]", LITERAL),
            Field.of("[1]", RAW),
            Field.of("[2]", LITERAL.list())));
  }

  @Test
  void foundTellsANullFromAnAbsentKey() {
    Slot<Optional<Integer>> slot = Slot.of(INT.optional());
    Field<Optional<Integer>> field = Field.of("a.b", INT.optional());
    Map.of(
            "{'a':{'b':1}}",
            true,
            "{'a':{'b':null}}",
            true,
            "{'a':{}}",
            false,
            "{'a':null}",
            false,
            "{}",
            false)
        .forEach(
            (json, found) -> {
              Json.scan(Json.view(quoted(json)), "a.b", slot);
              assertEquals(found, slot.found(), json);
              assertEquals(
                  found, Json.compile(field).scan(Json.view(quoted(json))).found(field), json);
            });
  }

  @Test
  void wrappersKeepWhatTheirDecoderSaysOfAbsenceAndNull() {
    assertEquals("Optional.empty", get("{}", "a", INT.optional().map(String::valueOf)));
    assertEquals(4, get("null", "", LITERAL.map(String::length)));
    assertEquals(5, get("{}", "a", lazy(() -> INT.orElse(5))));
    assertEquals("null", get("null", "", lazy(() -> LITERAL)));
    assertEquals(5, get("{}", "a", Json.scanner(INT.orElse(5))));
    assertEquals(5, Json.scanner(INT.orElse(5)).scan(Json.view("null")));
    assertEquals("null", Json.scanner(LITERAL).map(String::trim).scan(Json.view("null")));
    assertEquals("Missing", failure(() -> Json.scanner(INT).scan(Json.view("null"))));
  }

  @Test
  void orElseStandsInForAbsenceAndNullButNotForTheWrongKind() {
    assertEquals(
        "[1, 5, 5, null]",
        compiled(
            "{'a':1,'b':null}",
            Field.of("a", INT.orElse(5)),
            Field.of("b", INT.orElse(5)),
            Field.of("c", INT.orElse(5)),
            Field.of("d", INT.orElse(null))));
    assertEquals(Arrays.asList(1, null), get("[1,null]", "", INT.orElse(null).list()));
    assertEquals("Incompatible a", failure(() -> get("{'a':'1'}", "a", INT.orElse(5))));
  }

  @Test
  void aPathThatRunsIntoTheWrongKindIsReportedThere() {
    assertThat(thrown(() -> get("{'a':[]}", "a.b.c", INT.optional())))
        .hasMessageStartingWith("a: expected an object, found an array (line 1, column 6); ");
    assertThat(thrown(() -> get("{'a':true}", "a[0]", INT.optional())))
        .hasMessageStartingWith("a: expected an array, found a boolean (line 1, column 6); ");
    assertEquals(
        "Incompatible a",
        failure(
            () -> compiled("{'a':[1]}", Field.of("a[0]", INT), Field.of("a.b", INT.optional()))));
  }

  @Test
  void anExceptionOfAMapFunctionIsTheCauseOfAnIncompatibleField() {
    JsonException e =
        thrown(() -> get("{'a':['secret']}", "a", STRING.map(Integer::valueOf).list()));
    assertEquals("Incompatible a[0] 1:7", placed(e));
    assertThat(e).hasCauseInstanceOf(NumberFormatException.class).hasMessageNotContaining("secret");
    assertEquals(
        "Incompatible a",
        failure(() -> get("{'a':null}", "a", INT.optional().map(Optional::orElseThrow))));
    assertEquals(
        "Incompatible",
        Failures.kind(thrown(() -> get("{}", "a", INT.optional().map(Optional::orElseThrow)))));
  }

  @Test
  void anOptionalFieldKeepsNoPlaceForAnInnerContainerThatIsAbsent() {
    assertEquals(
        "[[1, 0]]",
        compiled("[{'t':[1,null]},{},{'t':null},null]", Field.all("[*].t[*]", INT.orElse(0))));
  }

  @Test
  void aFunctionThatRefusesTheEmptyValueIsAnErrorOfTheAbsentField() {
    Decoder<Integer> insisting = INT.optional().map(Optional::orElseThrow);
    assertEquals("Incompatible q.a", failure(() -> get("{'q':{}}", "q.a", insisting)));
    assertEquals(
        "Incompatible [1].a",
        failure(() -> compiled("[{'a':1},{}]", Field.all("[*].a", insisting))));
  }

  @Test
  void orElseReplacesANullThatItsDecoderWouldTakeAndOptionalKeepsIt() {
    assertEquals("none", get("null", "", LITERAL.orElse("none")));
    assertEquals(Optional.of("null"), get("null", "", LITERAL.optional()));
    assertEquals(Optional.empty(), INT.optional().decode(Json.view("null").reader()));
  }

  @Test
  void aNullThatStandsInTheWayIsNamed() {
    assertEquals(
        "required value is missing: found null",
        thrown(() -> get("{'a':null}", "a", INT)).reason());
    assertEquals(
        "required field is missing: a is null",
        thrown(() -> get("{'a':null}", "a.b", INT)).reason());
    assertEquals(
        "required field is missing: the document is null",
        thrown(() -> get("null", "a", INT)).reason());
  }

  @Test
  void aMessageNamesSomeOfManyMissingFieldsAndCountsTheRest() {
    Field<?>[] fields =
        IntStream.range(0, 30).mapToObj(i -> Field.of("k" + i, INT)).toArray(Field<?>[]::new);
    assertEquals("also missing: k1", thrown(() -> compiled("{}", fields[0], fields[1])).advice());
    assertThat(thrown(() -> compiled("{}", fields)).advice()).endsWith(", k9 and 20 more");
  }
}
