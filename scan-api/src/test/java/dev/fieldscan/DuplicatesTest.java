package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Scans.compiled;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.Scans.logged;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DuplicatesTest {
  private static final JsonOptions FIRST = STRICT.withDuplicates(Duplicates.FIRST);
  private static final JsonOptions LAST = STRICT.withDuplicates(Duplicates.LAST);

  @Test
  void aNamedKeyMetAgainIsRefusedThereAndTheMessageNamesTheOption() {
    JsonException e = thrown(() -> get("{'a':{'b':1,\n 'b':1}}", "a.b", INT));
    assertEquals("Duplicate a.b 2:2", placed(e));
    assertThat(e).hasMessageContaining("withDuplicates");
  }

  @Test
  void aStoredKeyFollowsTheRule() {
    String json = "{'k':1,'j':2,'\\u006b':3}";
    assertEquals("Duplicate k", failure(() -> get(json, "", INT.byKey())));
    assertEquals(Map.of("k", 1, "j", 2), get(json, FIRST, "", INT.byKey()));
    assertEquals(Map.of("k", 3, "j", 2), get(json, LAST, "", INT.byKey()));
    for (String path : List.of("*", "[...]")) {
      assertEquals("Duplicate k", failure(() -> compiled(json, Field.byKey(path, INT))));
      assertEquals("[{k=1, j=2}]", compiled(json, FIRST, Field.byKey(path, INT)));
      assertEquals("[{k=3, j=2}]", compiled(json, LAST, Field.byKey(path, INT)));
    }
  }

  @Test
  void aKeyWhoseValueIsNullCountsAsStored() {
    assertEquals(
        "Duplicate k", failure(() -> get("{'k':null,'k':1}", "", INT.orElse(null).byKey())));
    assertEquals(
        "Duplicate k",
        failure(() -> compiled("{'k':null,'k':1}", Field.byKey("*", INT.orElse(null)))));
  }

  @Test
  void aKeyThatOnlyAWildcardMatchesMatchesEachTimeInEveryMode() {
    for (JsonOptions options : List.of(STRICT, FIRST, LAST, TRUSTED)) {
      assertEquals("[[1, 2]]", compiled("{'k':1,'k':2}", options, Field.all("*", INT)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 130})
  void everyOneOfManyKeysIsTracked(int count) {
    Field<?>[] fields =
        IntStream.range(0, count).mapToObj(i -> Field.of("k" + i, INT)).toArray(Field<?>[]::new);
    String members =
        IntStream.range(0, count).mapToObj(i -> "'k" + i + "':0").collect(Collectors.joining(","));
    String last = "k" + (count - 1);
    String json = "{" + members + ",'" + last + "':1}";
    assertEquals("Duplicate " + last, failure(() -> compiled(json, fields)));
    assertThat(compiled(json, TRUSTED, fields)).endsWith("0]");
    assertThat(compiled(json, LAST, fields)).endsWith("1]");
    assertEquals(
        "Missing " + last,
        failure(() -> compiled("{" + members.replace(last + "'", "z'") + "}", TRUSTED, fields)));
  }

  @Test
  void lastUndoesOnlyWhatTheReplacedValueGave() {
    assertEquals(
        "[[1, 4, 5], [0, 0, 7]]",
        compiled(
            "[{'a':[1]},{'a':[2,3],'a':[4]},{'b':6,'a':[5],'b':7}]",
            LAST,
            Field.all("[*].a[*]", INT),
            Field.all("[*].b", INT.orElse(0))));
    assertEquals(
        "[[3, 2], 3]",
        compiled("{'a':1,'b':2,'a':3}", LAST, Field.all("*", INT), Field.of("a", INT)));
  }

  @Test
  void lastForgetsThatAFieldWasFound() {
    Slot<Optional<Integer>> slot = Slot.of(INT.optional());
    Json.scan(Json.view(quoted("{'a':{'b':1},'a':{}}")).with(LAST), "a.b", slot);
    assertEquals(Optional.empty(), slot.get());
    assertFalse(slot.found());
  }

  @Test
  void underLastAnErrorWaitsUntilNoKeyAboveItCanRecur() {
    assertEquals(List.of(2), get("{'a':{'b':[1,'x',[3]]},'a':{'b':[2]}}", LAST, "a.b", INT.list()));
    assertEquals(2, get("{'a':{},'a':5,'a':null,'a':{'b':2}}", LAST, "a.b", INT));
    assertEquals(Map.of("k", 1), get("{'k':'x','k':1}", LAST, "", INT.byKey()));
    assertEquals(
        "Incompatible a.b 1:23",
        placed(() -> get("{'a':{'b':1},'a':{'b':'x'}}", LAST, "a.b", INT)));
    assertEquals(
        "Incompatible [0].a",
        failure(() -> compiled("[{'a':'x'}, not JSON", LAST, Field.all("[*].a", INT))));
  }

  @Test
  void callbacksSeeEveryOccurrenceUnderLastAndOneUnderFirst() {
    assertEquals(
        "[1, 2]",
        logged(
            "{'a':1,'a':2}",
            (view, log) -> Json.scan(view.with(LAST), "a", r -> log.add(r.nextInt()))));
    assertEquals(
        "[1]",
        logged(
            "{'a':1,'a':2}",
            (view, log) -> Json.scan(view.with(FIRST), "a", r -> log.add(r.nextInt()))));
  }

  @Test
  void stopDoesNotLoseAnErrorThatWasWaiting() {
    assertEquals(
        "Incompatible a",
        failure(
            () ->
                logged(
                    "{'a':'x','s':0}",
                    (view, log) ->
                        Json.scan(view.with(LAST), "a", Slot.of(INT), "s", JsonReader::stop))));
  }

  @Test
  void underLastAnErrorInAValueThatIsReplacedHidesNothingFromCallbacks() {
    assertEquals(
        "[1, 2, 3]",
        logged(
            "{'a':[{'n':'x','c':1},{'n':0,'c':2}],'a':[{'n':0,'c':3}]}",
            (view, log) ->
                Json.scan(
                    view.with(LAST),
                    "a[*].n",
                    Slot.all(INT),
                    "a[*].c",
                    r -> log.add(r.nextInt()))));
  }

  @Test
  void underLastAReplacedMemberKeepsItsPlaceAmongThoseThatAreNotTracked() {
    assertEquals(
        "[[1, 2, 6, 4, 5, 7], 6]",
        compiled(
            "{'x':1,'y':2,'a':3,'x':4,'y':5,'a':6,'z':7}",
            LAST,
            Field.all("*", INT),
            Field.of("a", INT)));
  }
}
