package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.placed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.testing.InputKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComposingTest {
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = {".*STREAM", ".*READS", "READER", "FILE"})
  void aCopyLooksAheadWithoutMovingTheReader(InputKind kind) {
    String pad = "x".repeat(70_000);
    JsonReader r = kind.view(quoted("{'a':[1,'" + pad + "'],\n'b':3}")).reader();
    r.beginObject();
    r.nextKey();
    r.beginArray();
    r.peek();

    JsonReader ahead = r.copy();
    assertEquals(1, ahead.nextInt());
    ahead.skipValue();
    ahead.endArray();
    assertEquals("b", ahead.nextKey());
    assertEquals("Incompatible b 2:5", placed(ahead::nextString));
    ahead.close();

    assertEquals(1, r.nextInt());
    assertEquals("a[0]", r.path());
    assertEquals(pad, r.nextString());
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = {".*STREAM", ".*READS", "READER", "FILE"})
  void anotherParserReadsAValueAndHandsBack(InputKind kind) {
    JsonReader r = kind.view(quoted("{'a': <é\n]>, 'b':[<1>, <2> ,3], 'c':true}")).reader();
    r.beginObject();
    r.nextKey();
    assertEquals("é\n]", readAngled(r));
    assertEquals("b", r.nextKey());
    r.beginArray();
    assertEquals("1", readAngled(r));
    assertEquals("2", readAngled(r));
    assertEquals(3, r.nextInt());
    assertEquals("b[2]", r.path());
    r.endArray();
    r.nextKey();
    assertEquals("Incompatible c 2:28", placed(r::nextInt));
    r.skipValue();
    r.endObject();
    assertEquals(Token.END, r.peek());
  }

  @Test
  void aSecondReaderCanBeTheOtherParser() {
    JsonReader outer = JsonView.of("[[1,/**/2,],3]").reader();
    outer.beginArray();
    JsonReader inner = outer.tail().with(LENIENT).reader();
    inner.skipValue();
    outer.resume(inner.tail());
    assertEquals(3, outer.nextInt());
    outer.endArray();
  }

  @Test
  void theGrammarStillHoldsAfterResuming() {
    JsonReader r = JsonView.of("[<a> 2]").reader();
    r.beginArray();
    readAngled(r);
    assertThrows(JsonSyntaxException.class, r::nextInt);
  }

  @Test
  void aStreamCanBeNeitherCopiedNorHandedOver() {
    JsonReader r = InputKind.STREAM.view("1").reader();
    assertThrows(IllegalStateException.class, r::copy);
    assertThrows(IllegalStateException.class, r::tail);
    assertEquals(1, r.nextInt());
  }

  private static String readAngled(JsonReader r) {
    String tail = r.tail().toString();
    int end = tail.indexOf('>');
    r.resume(JsonView.of(tail.substring(end + 1)));
    return tail.substring(1, end);
  }
}
