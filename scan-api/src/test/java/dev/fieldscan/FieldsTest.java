package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Scans.compiled;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.kind;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.Failures;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FieldsTest {
  private static final Field<Integer> ID = Field.of("id", INT);
  private static final Field<String> TEXT = Field.of("full", STRING).or("short.text");

  @Test
  void theFirstListedPathThatHasAValueWinsWhereverItStands() {
    for (JsonOptions options : List.of(STRICT, TRUSTED, LENIENT)) {
      assertEquals("[f]", compiled("{'short':{'text':'s'},'full':'f'}", options, TEXT));
      assertEquals("[f]", compiled("{'full':'f','short':{'text':'s'}}", options, TEXT));
      assertEquals("[f]", compiled("{'full':'f','short':{}}", options, TEXT));
      assertEquals("[s]", compiled("{'full':null,'short':{'text':'s'}}", options, TEXT));
      assertEquals("Missing full", failure(() -> compiled("{'short':null}", options, TEXT)));
    }
    assertEquals("[s]", compiled("{'full':'f','short':{'text':'s'},'full':null}", LENIENT, TEXT));
  }

  @Test
  void anOptionalFieldFallsBackBeforeItIsEmpty() {
    Field<Optional<Integer>> field = Field.of("a", INT.optional()).or("b").or("c");
    assertEquals("[Optional[3]]", compiled("{'a':null,'c':3}", field));
    assertEquals("[Optional.empty]", compiled("{'b':null}", field));
    assertTrue(Json.compile(field).scan(Json.view(quoted("{'b':null}"))).found(field));
    assertFalse(Json.compile(field).scan(Json.view("{}")).found(field));
  }

  @Test
  void aWildcardFieldFallsBackOnlyWhenItsContainerIsAbsent() {
    Field<List<Integer>> field = Field.all("a[*].n", INT).or("b.*");
    assertEquals("[[]]", compiled("{'b':{'k':1},'a':[]}", field));
    assertEquals("[[1]]", compiled("{'b':{'k':1},'a':null}", field));
    assertEquals("Missing a[0].n", failure(() -> compiled("{'a':[{}]}", field)));
    assertEquals("Missing a[*].n", failure(() -> compiled("{}", field)));
  }

  @Test
  void orMakesANewField() {
    assertEquals("[1]", compiled("{'key':1}", ID.or("key")));
    assertEquals("Missing id", failure(() -> compiled("{'key':1}", ID)));
  }

  @Test
  void aRowKnowsOnlyTheFieldsOfItsScanner() {
    Row row = Json.compile(List.of(ID)).scan(Json.view(quoted("{'id':1}")));
    assertEquals(1, row.get(ID));
    assertThrows(IllegalArgumentException.class, () -> row.get(TEXT));
    assertThrows(IllegalArgumentException.class, () -> row.found(TEXT));
  }

  @Test
  void aFieldCanStandAnywhereInSeveralScanners() {
    JsonView view = Json.view(quoted("{'id':1,'full':'f'}"));
    List<Row> rows = List.of(Json.compile(ID, TEXT).scan(view), Json.compile(TEXT, ID).scan(view));
    assertThat(rows).allMatch(row -> row.get(ID) == 1 && row.get(TEXT).equals("f"));
  }

  @Test
  void scannersNestAndTheirErrorsKeepTheWholePath() {
    Decoder<List<Integer>> ids = Json.compile(ID).map(row -> row.get(ID)).list();
    assertEquals(List.of(1, 2), get("{'u':[{'id':1},{'id':2}]}", "u", ids));
    assertEquals("Missing u[1].id", failure(() -> get("{'u':[{'id':1},{}]}", "u", ids)));
    assertEquals("Missing u[0]", failure(() -> get("{'u':[null]}", "u", ids)));
    assertEquals("Incompatible u[0]", failure(() -> get("{'u':[3]}", "u", ids)));
  }

  @Test
  void wildcardsAndNamedStepsThatOverlapEachGetTheirValues() {
    assertEquals(
        "[[1, 3], [1, 2], 1, {q={x=3}}, [2]]",
        compiled(
            "{'p':{'x':1,'y':2},'q':{'x':3}}",
            Field.all("*.x", INT),
            Field.all("p.*", INT),
            Field.of("p.x", INT),
            Field.byKey("[...]", INT.byKey()),
            Field.all("p[...]", INT)));
    assertEquals(
        "[[1, 2, 3], 2, 0, [[1, 2], [3]]]",
        compiled(
            "[[1,2],[3]]",
            Field.all("[*][*]", INT),
            Field.of("[0][1]", INT),
            Field.of("[2147483647]", INT.orElse(0)),
            Field.of("", INT.list().list())));
  }

  @Test
  void aFieldWithABadFallbackIsNotReportedAsMissingToo() {
    FieldException e =
        assertThrows(
            FieldException.class,
            () -> compiled("{'short':{'text':1}}", STRICT.withAllErrors(), TEXT));
    assertEquals(
        List.of("Incompatible short.text 1:18"), e.all().stream().map(Failures::placed).toList());
  }

  @Test
  void fallbacksAreChosenWhenTheWholeValueIsReadToo() {
    Field<Integer> length = Field.of("", LITERAL.map(String::length));
    assertEquals("[s, 22]", compiled("{'short':{'text':'s'}}", TEXT, length));
    assertEquals("Missing full", failure(() -> compiled("{}", length, TEXT)));
  }

  @Test
  void fallbacksUnderOneWildcardAreTriedForEachMatch() {
    Field<List<Integer>> ns = Field.all("a[*].x", INT).or("b[*]").or("a[*].y.z");
    Field<List<Integer>> ids = Field.all("a[*].id", INT.orElse(0));
    String json = "{'a':[{'x':1},{'y':{'z':2},'id':9},{'y':{'z':0},'x':3},{'x':null,'y':{'z':4}}]}";
    for (JsonOptions options : List.of(STRICT, TRUSTED, LENIENT)) {
      assertEquals("[[1, 2, 3, 4], [0, 9, 0, 0]]", compiled(json, options, ns, ids));
      assertEquals("[[5]]", compiled("{'b':[5]}", options, ns));
      assertEquals("Missing a[1].x", failure(() -> compiled("{'a':[{'x':1},{}]}", options, ns)));
      assertEquals("Missing a[0].x", failure(() -> compiled("{'a':[null]}", options, ns)));
      assertEquals("Missing a[*].x", failure(() -> compiled("{}", options, ns)));
    }
    Field<?> byKey = Field.byKey("m.*.x", INT.optional()).or("m.*.y");
    assertEquals(
        "[{p=Optional[1], q=Optional.empty, r=Optional.empty}]",
        compiled("{'m':{'p':{'y':1},'q':{},'r':null}}", byKey));
    assertEquals("[{}]", compiled("{}", byKey));
  }

  @Test
  void theKeysOfSuchFallbacksAreNotLeftForTheRestWildcard() {
    Field<?> named = Field.all("[*].x", INT).or("[*].y");
    Field<?> rest = Field.all("[*][...]", INT);
    assertEquals("[[1, 3], [2]]", compiled("[{'x':1,'z':2},{'y':3}]", named, rest));
  }

  @Test
  void rowsAreEqualByTheirFieldsAndValuesAndPrintBoth() {
    JsonScanner<Row> scanner = Json.compile(ID, TEXT);
    Row row = scanner.scan(Json.view(quoted("{'id':1,'full':'f'}")));
    assertThat(scanner.scan(Json.view(quoted("{'short':{'text':'f'},'id':1}"))))
        .isEqualTo(row)
        .hasSameHashCodeAs(row);
    assertNotEquals(row, scanner.scan(Json.view(quoted("{'id':2,'full':'f'}"))));
    assertNotEquals(
        row, Json.compile(Field.of("n", INT), TEXT).scan(Json.view(quoted("{'n':1,'full':'f'}"))));
    assertThat(row.toString()).contains("id=1", "full or short.text=f");
  }

  @Test
  void aScannerOfNoFieldsStillChecksAndPassesItsValue() {
    assertEquals("[]", compiled("{'a':[1]}"));
    assertEquals("Syntax", kind(thrown(() -> compiled("{'a':[1}"))));
  }
}
