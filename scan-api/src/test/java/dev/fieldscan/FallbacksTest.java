package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.RAW;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.embedded;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.Scans.compiled;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.Failures.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.reader.JsonOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class FallbacksTest {
  private static final List<JsonOptions> OPTIONS =
      List.of(STRICT, TRUSTED, LENIENT, STRICT.withAllErrors());

  private static void assertReads(String expected, String json, Field<?>... fields) {
    for (JsonOptions options : OPTIONS) {
      assertEquals(expected, compiled(json, options, fields), options::toString);
    }
  }

  private static void assertFails(String expected, String json, Field<?>... fields) {
    for (JsonOptions options : OPTIONS) {
      assertEquals(expected, failure(() -> compiled(json, options, fields)), options::toString);
    }
  }

  @Test
  void aValueThatDoesNotFitIsPassedOverWhenAnotherDoes() {
    Field<Integer> field = Field.of("a", INT).or("b");
    assertReads("[2]", "{'a':'x','b':2}", field);
    assertReads("[2]", "{'b':2,'a':[{}]}", field);
    assertReads("[1]", "{'b':'x','a':1}", field);
    assertReads("[1]", "{'b':2,'a':1}", field);
  }

  @Test
  void oneFieldReadsBothShapesOfAnError() {
    Field<String> field = Field.of("error.message", STRING).or("error");
    assertReads("[boom]", "{'error':'boom'}", field);
    assertReads("[boom]", "{'error':{'message':'boom'}}", field);
    assertFails("Incompatible error.message", "{'error':{'message':5}}", field);
  }

  @Test
  void theFirstListedMismatchIsTheErrorEvenOfAnOptionalField() {
    assertFails("Incompatible a", "{'b':true,'a':'x'}", Field.of("a", INT).or("b"));
    assertFails("Incompatible b", "{'b':true}", Field.of("a", INT.optional()).or("b"));
    assertFails("Missing a", "{'b':null}", Field.of("a", INT).or("b"));
    assertReads("[Optional.empty]", "{'b':null}", Field.of("a", INT.optional()).or("b"));
  }

  @Test
  void aFallbackChangesNoOtherField() {
    Field<Integer> other = Field.of("a.y", INT.orElse(0));
    assertFails("Incompatible a", "{'a':'x','b':2}", Field.of("a.x", INT).or("b"), other);
    assertReads("[2, 5]", "{'a':{'x':'x','y':5},'b':2}", Field.of("a.x", INT).or("b"), other);
  }

  @Test
  void pathsThatShareAWildcardAreChosenForEachOfItsMatches() {
    assertReads(
        "[[1, 2, 3]]",
        "{'a':[{'tags':[1]},{'labels':[2]},{'tags':[9,'x'],'labels':[3]}]}",
        Field.all("a[*].tags[*]", INT).or("a[*].labels[*]"));
  }

  @Test
  void aRepeatedKeyDoesNotPickTheAlternative() {
    Field<Integer> x = Field.of("x", INT);
    Decoder<Integer> inner = Json.compile(x).map(row -> row.get(x));
    assertEquals(
        "Duplicate a.x",
        failure(() -> compiled("{'a':{'x':1,'x':2},'b':{'x':3}}", Field.of("a", inner).or("b"))));
    assertEquals("Duplicate x", failure(() -> get("{'x':1,'x':2}", "", union(inner, RAW))));
    assertEquals(
        "Duplicate x", failure(() -> get("{'x':null,'y':[],'x':2}", "", union(inner, RAW))));
    assertEquals(
        "Duplicate a.x",
        failure(() -> compiled("{'a':{'x':'','x':2},'b':{'x':3}}", Field.of("a", inner).or("b"))));
    assertEquals(
        "Duplicate k", failure(() -> get("{'k':{},'k':{'x':2}}", "", union(inner.byKey(), RAW))));
    assertEquals(
        "Incompatible",
        failure(() -> get("'{\\'x\\':1,\\'x\\':2}'", "", union(embedded(inner), STRING))));
  }
}
