package dev.fieldscan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.JsonVisitor.Result;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkTest {
  private static final String DOCUMENT = "{\"a\":[1.50,\"s\",true],\"b\":{\"c\":null},\"a\":2}";
  private static final String EVENTS = "{ a: [ 1.50 s true ] b: { c: null } a: 2 }";

  /** Walks, answering the event at one position with a result, and returns the events seen. */
  private static String walk(JsonSource in, int position, Result result) {
    List<String> events = new ArrayList<>();
    Json.walk(
        in,
        new JsonVisitor() {
          private Result seen(String event) {
            events.add(event);
            return events.size() - 1 == position ? result : Result.CONTINUE;
          }

          @Override
          public Result beginObject() {
            return seen("{");
          }

          @Override
          public Result endObject() {
            return seen("}");
          }

          @Override
          public Result beginArray() {
            return seen("[");
          }

          @Override
          public Result endArray() {
            return seen("]");
          }

          @Override
          public Result key(String key) {
            return seen(key + ":");
          }

          @Override
          public Result stringValue(String value) {
            return seen(value);
          }

          @Override
          public Result numberValue(String text) {
            return seen(text);
          }

          @Override
          public Result booleanValue(boolean value) {
            return seen(String.valueOf(value));
          }

          @Override
          public Result nullValue() {
            return seen("null");
          }
        });
    return String.join(" ", events);
  }

  @Test
  void everyEventComesInDocumentOrderDuplicatesIncluded() {
    assertThat(walk(Json.view(DOCUMENT), 0, Result.CONTINUE)).isEqualTo(EVENTS);
    assertThat(walk(Json.view("7"), 0, Result.CONTINUE)).isEqualTo("7");
  }

  @ParameterizedTest
  @CsvSource({
    "0, {",
    "1, { a: b: { c: null } a: 2 }",
    "2, { a: [ b: { c: null } a: 2 }",
    "8, { a: [ 1.50 s true ] b: { a: 2 }",
    "3, " + EVENTS,
    "6, " + EVENTS
  })
  void skipPassesOverAContainerOrAMembersValue(int position, String expected) {
    assertThat(walk(Json.view(DOCUMENT), position, Result.SKIP)).isEqualTo(expected);
  }

  @Test
  void stopAtAnyEventLeavesAReaderAfterItsValue() {
    List<String> all = List.of(EVENTS.split(" "));
    for (int position = 0; position < all.size(); position++) {
      JsonReader reader = Json.view("[" + DOCUMENT + ",42]").reader();
      reader.beginArray();
      assertThat(walk(reader, position, Result.STOP))
          .isEqualTo(String.join(" ", all.subList(0, position + 1)));
      assertThat(reader.nextInt()).isEqualTo(42);
    }
  }

  @Test
  void stopReadsNoMoreOfAView() {
    assertThat(walk(Json.view("[1, oops"), 1, Result.STOP)).isEqualTo("[ 1");
  }

  @Test
  void skippedAndTrailingTextIsChecked() {
    assertThatThrownBy(() -> walk(Json.view("[[oops]]"), 1, Result.SKIP))
        .isInstanceOf(JsonSyntaxException.class);
    assertThatThrownBy(() -> Json.walk(Json.view(DOCUMENT + "1"), new JsonVisitor() {}))
        .isInstanceOf(JsonSyntaxException.class);
  }

  @Test
  void aCallbackCanWalkItsValue() {
    List<String> seen = new ArrayList<>();
    Json.scan(Json.view(DOCUMENT), "b", reader -> seen.add(walk(reader, 0, Result.CONTINUE)));
    assertThat(seen).containsExactly("{ c: null }");
  }

  @Test
  void depthCostsNoStack() {
    int depth = 100_000;
    JsonOptions deep = JsonOptions.STRICT.withMaxDepth(depth);
    String events =
        walk(Json.view("[".repeat(depth) + "]".repeat(depth)).with(deep), 0, Result.CONTINUE);
    assertThat(events.replace(" ", "")).isEqualTo("[".repeat(depth) + "]".repeat(depth));
  }
}
