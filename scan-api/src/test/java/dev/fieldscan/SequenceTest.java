package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SequenceTest {
  private static final Field<Integer> ID = Field.of("id", INT);
  private static final JsonScanner<Integer> IDS = Json.compile(ID).map(row -> row.get(ID));
  private static final JsonScanner<String> TEXTS = Json.scanner(LITERAL);

  @ParameterizedTest
  @EnumSource
  void valuesOfAnyKindMayFollowInAnyLayout(InputKind kind) {
    assertThat(TEXTS.sequence(kind.view("{}{\n}[1]\"a\"\"b\"1 2\r\n\uFEFFtrue[]null\n-3")).toList())
        .containsExactly(
            "{}", "{\n}", "[1]", "\"a\"", "\"b\"", "1", "2", "true", "[]", "null", "-3");
  }

  @ParameterizedTest
  @EnumSource
  void scalarsThatRunTogetherAreAnErrorWhereverAReadEnds(InputKind kind) {
    for (String text : List.of("truefalse", "1-2", "null1", "01", "1true")) {
      assertThatThrownBy(() -> TEXTS.sequence(kind.view(text + " ".repeat(99))).toList(), text)
          .isInstanceOf(JsonSyntaxException.class);
    }
  }

  @Test
  void anInputWithoutValuesIsAnEmptyStream() {
    assertThat(TEXTS.sequence(Json.view("")).toList()).isEmpty();
    assertThat(TEXTS.sequence(Json.view("\uFEFF \n// none").with(JsonOptions.LENIENT)).toList())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aTrustedScanStillGoesToEachValuesEnd(InputKind kind) {
    String text = "{\"id\":1,\"x\":{\"id\":9}}{\"id\":2,\"y\":\"}\"}\n{\"id\":3,\"z\":[";
    Iterator<Integer> ids = IDS.sequence(kind.view(text).with(JsonOptions.TRUSTED)).iterator();
    assertThat(List.of(ids.next(), ids.next())).containsExactly(1, 2);
    assertThatThrownBy(ids::next)
        .isInstanceOf(JsonSyntaxException.class)
        .hasMessageContaining("line 2,");
  }

  @Test
  void aValueMayBeLargerThanWhatCanBeBuffered() {
    JsonView view =
        InputKind.STREAM.view(("{\"x\":\"" + "a".repeat(300_000) + "\",\"id\":1}").repeat(2));
    assertThat(IDS.sequence(view.with(JsonOptions.STRICT.withMaxValueBytes(100))).toList())
        .containsExactly(1, 1);
  }

  @Test
  void aCommaBetweenValuesIsExplained() {
    assertThatThrownBy(() -> TEXTS.sequence(Json.view("{},\n{}")).toList())
        .hasMessageContaining("no comma");
  }
}
