package dev.fieldscan.tree;

import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.Slot;
import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.writer.JsonWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonValueTest {
  /** Reads JSON written with single quotes. */
  static JsonValue tree(String text) {
    return tree(text, STRICT);
  }

  static JsonValue tree(String text, JsonOptions options) {
    return JsonValue.read(Json.view(text.replace('\'', '"')).with(options));
  }

  @Test
  void toStringIsCompactAndKeepsOrderAndNumberSpelling() {
    assertThat(tree(" {'z': [1.50, -0, 1E+2, true, null, {}], 'a\\u0062': '\\n\\ud800', '': []} "))
        .hasToString("{\"z\":[1.50,-0,1E+2,true,null,{}],\"ab\":\"\\n\\ud800\",\"\":[]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1 2", "[1]]", "[1", "{'a':}", "[1,]"})
  void aViewIsReadWhole(String text) {
    assertThatThrownBy(() -> tree(text)).isInstanceOf(JsonSyntaxException.class);
  }

  @Test
  void aReaderGivesItsNextValueAndGoesOn() {
    JsonReader reader = Json.view("[{\"a\":[1]},2]").reader();
    reader.beginArray();
    assertThat(JsonValue.read(reader)).hasToString("{\"a\":[1]}");
    assertThat(reader.nextInt()).isEqualTo(2);
  }

  @Test
  void duplicatesFollowTheRuleAtEveryLevel() {
    String text = "{'o':[{'a':1,'b':2,'\\u0061':{'c':3}}]}";
    assertThatExceptionOfType(DuplicateFieldException.class)
        .isThrownBy(() -> tree(text))
        .satisfies(e -> assertThat(e.path()).isEqualTo("o[0].a"));
    assertThat(tree(text, STRICT.withDuplicates(Duplicates.FIRST)))
        .isEqualTo(tree("{'o':[{'a':1,'b':2}]}"));
    assertThat(tree(text, STRICT.withDuplicates(Duplicates.LAST)))
        .isEqualTo(tree("{'o':[{'a':{'c':3},'b':2}]}"));
  }

  @Test
  void theTreeDecoderTakesNullAsAValueButNotAbsence() {
    assertThat(Json.get(Json.view("{\"a\":null}"), "a", Decoders.TREE)).isSameAs(JsonNull.INSTANCE);
    assertThat(Json.get(Json.view("[null,[1]]"), "", Decoders.TREE.list()))
        .containsExactly(JsonNull.INSTANCE, tree("[1]"));
    assertThatThrownBy(() -> Json.get(Json.view("{}"), "a", Decoders.TREE))
        .isInstanceOf(MissingFieldException.class);
  }

  @Test
  void accessorsGiveTheValueOrSayWhatTheyFound() {
    JsonArray array = tree("['s',true,{'k':null}]").asArray();
    assertThat(array.get(0).asString()).isEqualTo("s");
    assertThat(array.get(1).asBoolean()).isTrue();
    assertThat(array.get(2).asObject().get("k")).contains(JsonNull.INSTANCE);
    assertThat(array.get(2).asObject().get("absent")).isEmpty();
    assertThatThrownBy(() -> tree("'12'").asLong())
        .isInstanceOf(IncompatibleFieldException.class)
        .hasMessage("expected a long, found a string");
    assertThatThrownBy(array::asObject).hasMessage("expected an object, found an array");
    assertThatThrownBy(JsonNull.INSTANCE::asString).hasMessage("expected a string, found null");
  }

  @Test
  void containersCannotBeChanged() {
    assertThatThrownBy(() -> tree("[1]").asArray().elements().clear())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> tree("{'a':1}").asObject().members().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void atFindsOneValueOrNone() {
    JsonValue root = tree("{'a':[{'b.c':1},null],'0':2}");
    assertThat(root.at("")).containsSame(root);
    assertThat(root.at(Json.path("a").index(0).key("b.c"))).contains(tree("1"));
    assertThat(root.at("a[1]")).contains(JsonNull.INSTANCE);
    for (String absent : List.of("x", "x.y", "a[2]", "a.0", "[0]", "0.x", "a[1].x")) {
      assertThat(root.at(absent)).as(absent).isEmpty();
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> root.at("x[*]"))
        .withMessageContaining("can match many");
  }

  @Test
  void descendantsComeInDocumentOrderStartingWithTheValueItself() {
    assertThat(tree("[[1,[]],{'a':2},3]").descendants().map(Object::toString))
        .containsExactly("[[1,[]],{\"a\":2},3]", "[1,[]]", "1", "[]", "{\"a\":2}", "2", "3");
    assertThat(tree("1").descendants()).containsExactly(tree("1"));
  }

  @Test
  void aTreeCanBeScanned() {
    Slot<List<Integer>> ids = Slot.all(Decoders.INT);
    Json.scan(tree("[{'id':1},{'id':2}]").view(), "[*].id", ids);
    assertThat(ids.get()).containsExactly(1, 2);
  }

  @Test
  void aTreeIsWrittenAsTheNextValue() {
    StringBuilder text = new StringBuilder();
    JsonWriter writer = JsonWriter.to(text).indent(" ").beginObject().key("t");
    tree("[1.0]").writeTo(writer);
    writer.endObject();
    assertThat(text).hasToString("{\n \"t\": [\n  1.0\n ]\n}");
  }

  @Test
  void equalityIgnoresKeyOrderAndNumberSpelling() {
    JsonValue same = tree("{'b':[{'y':null,'x':'s'}],'a':1e1}");
    assertThat(tree("{'a':10,'b':[{'x':'s','y':null}]}")).isEqualTo(same).hasSameHashCodeAs(same);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [1,2]           | [2,1]
          [1]             | [1,1]
          [[]]            | [{}]
          [1]             | ['1']
          [true]          | [false]
          {'a':null}      | {}
          {'a':1}         | {'b':1}
          {'a':1,'b':2}   | {'a':2,'b':1}
          {'a':{'b':[1]}} | {'a':{'b':[2]}}
          """)
  void differentTreesDifferAndSoDoTheirHashes(String left, String right) {
    assertThat(tree(left)).isNotEqualTo(tree(right)).doesNotHaveSameHashCodeAs(tree(right));
    assertThat(tree(right)).isNotEqualTo(tree(left));
  }

  @Test
  void depthIsLimitedByTheOptionsAndNeverByTheStack() {
    int pairs = 25_000;
    String text = "[{\"a\":".repeat(pairs) + 1 + "}]".repeat(pairs);
    assertThatThrownBy(() -> tree(text)).isInstanceOf(JsonLimitException.class);

    JsonValue deep = tree(text, STRICT.withMaxDepth(2 * pairs));
    JsonValue copy = JsonValue.of(deep.toJava());
    assertThat(deep.toString()).isEqualTo(text);
    assertThat(deep.equals(copy)).isTrue();
    assertThat(deep.hashCode()).isEqualTo(copy.hashCode());
    assertThat(deep.descendants().count()).isEqualTo(2 * pairs + 1);
    assertThat(deep.at("[0].a".repeat(pairs))).contains(tree("1"));
  }

  @Test
  void keysWithOneHashAreKeptApart() {
    List<String> members = new ArrayList<>();
    for (int i = 0; i < 1 << 15; i++) {
      String bits = Integer.toBinaryString(i | 1 << 15);
      members.add("'" + bits.replace("0", "Aa").replace("1", "BB") + "':" + i);
    }
    JsonValue forward = tree(members.stream().collect(Collectors.joining(",", "{", "}")));
    Collections.reverse(members);
    JsonValue backward = tree(members.stream().collect(Collectors.joining(",", "{", "}")));
    assertThat(forward.asObject().size()).isEqualTo(1 << 15);
    assertThat(forward.equals(backward)).isTrue();
  }

  @Test
  void numbersThatAnExtensionLetInAreHeldButNeverWritten() {
    JsonValue odd = tree("{'a':[NaN,-Infinity],'b':Infinity}", LENIENT);
    assertThat(odd).hasToString("{\"a\":[NaN,-Infinity],\"b\":Infinity}");
    assertThat(odd).isEqualTo(tree(odd.toString(), LENIENT));
    assertThat(tree("NaN", LENIENT)).hasToString("NaN").isNotEqualTo(tree("0"));
    assertThat(odd.at("a[0]").orElseThrow().asDouble()).isNaN();
    assertThat(odd.at("a[1]").orElseThrow().toJava()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThatThrownBy(odd.at("b").orElseThrow()::asBigDecimal)
        .isInstanceOf(IncompatibleFieldException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> odd.writeTo(JsonWriter.to(new StringBuilder())));
  }

  @Test
  void eachLiteralIsItself() {
    assertThat(tree("[true, false]").descendants().skip(1).map(JsonValue::asBoolean))
        .containsExactly(true, false);
    assertThat(tree("[null, false, 0, '']").descendants().map(JsonValue::isNull))
        .containsExactly(false, true, false, false, false);
    assertThat(tree("false")).hasToString("false");
  }
}
