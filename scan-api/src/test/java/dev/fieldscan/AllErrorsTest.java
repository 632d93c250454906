package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LONG_ARRAY;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.Scans.compiled;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.Scans.logged;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.Failures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class AllErrorsTest {
  private static final JsonOptions ALL = STRICT.withAllErrors();

  @Test
  void everyKindOfFieldErrorIsCollectedWithItsPlace() {
    String json =
        "{'a':{'x':[1]},\n'l':[1,'x',null],\n'm':{'k':true,'j':1,'j':2},\n'a':1,'u':[],\n'o':{},'w':[{},{'n':0.5}]}";
    assertEquals(
        List.of(
            "Incompatible a 1:6",
            "Incompatible l[1] 2:8",
            "Missing l[2] 2:12",
            "Incompatible m.k 3:10",
            "Duplicate m.j 3:21",
            "Duplicate a 4:1",
            "Incompatible u 4:11",
            "Missing o.p 5:5",
            "Missing w[0].n 5:13",
            "Incompatible w[1].n 5:21",
            "Missing z 1:1"),
        all(
            () ->
                compiled(
                    json,
                    ALL,
                    Field.of("a", INT),
                    Field.of("l", INT.list()),
                    Field.of("m", INT.byKey()),
                    Field.of("u", union(INT, STRING)),
                    Field.of("o.p", INT),
                    Field.all("w[*].n", INT),
                    Field.of("z", INT))));
  }

  @Test
  void theErrorThrownIsTheFirstAndSaysThatThereAreMore() {
    JsonException e = thrown(() -> get("[null,'x','y']", ALL, "", LONG_ARRAY));
    assertEquals("Missing [0] 1:2", placed(e));
    assertThat(((FieldException) e).all()).hasSize(3).isUnmodifiable();
    assertThat(e).hasMessageContaining("2 more");
  }

  @Test
  void withoutTheOptionOnlyTheFirstIsReported() {
    assertEquals(List.of("Incompatible [0] 1:2"), all(() -> get("['x','y']", "", INT.list())));
    assertEquals(
        List.of("Incompatible a 1:6"),
        all(() -> get("{'a':'x','b':'y'}", LENIENT, "", INT.byKey())));
  }

  @Test
  void theFirstHundredAreKept() {
    List<String> errors =
        all(() -> get("[" + "[true,true,true],".repeat(50) + "[]]", ALL, "", INT.list().list()));
    assertThat(errors)
        .hasSize(100)
        .startsWith("Incompatible [0][0] 1:3")
        .endsWith("Incompatible [33][0] 1:564");
  }

  @Test
  void aCallbacksOwnErrorIsCollectedAndTheScanGoesOn() {
    assertEquals(
        List.of("Incompatible [0][0] 1:3", "Incompatible [2][0] 1:14"),
        all(
            () ->
                logged(
                    "[[-1,5],[2],[-3]]",
                    (view, log) ->
                        Json.scan(
                            view.with(ALL),
                            "[*]",
                            r -> {
                              r.beginArray();
                              if (r.nextInt() < 0) {
                                throw r.error("must not be negative");
                              }
                            }))));
  }

  @Test
  void eachPathThatMeetsOnAValueIsHeard() {
    assertEquals(
        List.of("Incompatible a 1:6", "Incompatible a.b 1:11"),
        all(() -> compiled("{'a':{'b':true}}", ALL, Field.of("a", INT), Field.of("a.b", INT))));
  }

  @Test
  void aMapFunctionNeverSeesAValueThatHadErrors() {
    assertEquals(
        List.of("Incompatible [1] 1:4"),
        all(() -> get("[1,'x']", ALL, "", INT.list().map(list -> fail("was given " + list)))));
  }

  @Test
  void underLastTheErrorsOfAReplacedValueGoAndMakeRoom() {
    String json = "{'a':[" + "true,".repeat(150) + "1],\n'b':[true],'a':[1]}";
    assertEquals(
        List.of("Incompatible b[0] 2:6"),
        all(() -> get(json, LENIENT.withAllErrors(), "", INT.list().byKey())));
  }

  @Test
  void aSyntaxErrorEndsTheScan() {
    assertEquals("Syntax", Failures.kind(thrown(() -> get("['x',2,?]", ALL, "", INT.list()))));
  }

  @Test
  void anErrorSurvivesSerialization() throws IOException, ClassNotFoundException {
    JsonException e =
        thrown(() -> compiled("{'a':null,'b':true}", ALL, Field.of("a", INT), Field.of("b", INT)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(e);
    MissingFieldException copy =
        (MissingFieldException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(
        List.of(e.getMessage(), e.excerpt(), List.of("a"), 2),
        List.of(copy.getMessage(), copy.excerpt(), copy.paths(), copy.all().size()));
  }

  private static List<String> all(Executable scan) {
    return assertThrows(FieldException.class, scan).all().stream().map(Failures::placed).toList();
  }
}
