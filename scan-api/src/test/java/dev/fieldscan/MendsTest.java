package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A field error names what reads the value, and offers to drop it only if it is empty. */
class MendsTest {
  private static JsonException failure(String json, String path, Decoder<?> decoder) {
    return thrown(() -> agreed(json, view -> Json.get(view, path, decoder)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'c':[{'t':'a'}]}           | c.0.t | c[0]
          {'c':[{'t':'a'}]}           | c.t   | c[*]
          {'c':['a']}                 | c     | list()
          [{'id':1}]                  | id    | [*]
          {'c':{'t':'a'}}             | c[0]  | by a key
          {'c':{'t':'a'}}             | c     | by a key
          {'c':'a'}                   | c[0]  | oneOf
          {'c':true}                  | c[0]  | oneOf
          {'c':'a'}                   | c.t   | Field.or
          {'zip':1010}                | zip   | NUMBER_TEXT
          {'a':[],'data':{'id':'x'}}  | id    | data.id
          {'data':[{'n':{},'id':1}]}  | id    | data[*].id
          [INFO] started              | id    | not JSON
          [4711] started              | id    | not JSON
          """)
  void theMendIsNamedAndToleranceIsNot(String json, String path, String mend) {
    assertThat(failure(json, path, STRING).advice()).contains(mend).doesNotContain("olerant");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "[ ]", "''", "false"})
  void toleranceIsOfferedForAnEmptyValue(String empty) {
    assertThat(failure("{'a':" + empty + "}", "a.b", INT).advice()).contains("@Tolerant");
  }

  @Test
  void aKeyBelowIsNotNamedForOneThatIsNull() {
    assertThat(failure("{'data':{'id':1},'id':null}", "id", INT).advice()).isNull();
  }

  @Test
  void theAdviceForOneOrManyWorks() {
    Decoder<List<String>> either = Decoders.oneOf(STRING.list(), STRING.map(List::of));
    assertThat(Json.get(Json.view("[\"a\",[\"b\"]]"), "", either.list()))
        .containsExactly(List.of("a"), List.of("b"));
  }

  @Test
  void onlyTheFirstErrorCountsTheOthers() {
    JsonView view = Json.view("[[true],[true,true,true]]").with(JsonOptions.STRICT.withAllErrors());
    var e = (FieldException) thrown(() -> Json.get(view, "", INT.list().list()));
    assertThat(e).hasMessageEndingWith("and 3 more errors");
    assertThat(e.all().subList(1, 4)).noneMatch(later -> later.getMessage().contains("more error"));
  }
}
