package dev.fieldscan;

import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutInputTest {
  private static final JsonScanner<String> TEXTS = Json.scanner(LITERAL);

  private static List<String> fed(String text) {
    List<String> values = new ArrayList<>();
    JsonFeeder feeder = TEXTS.feeder(JsonOptions.STRICT, values::add);
    for (byte b : text.getBytes(UTF_8)) {
      feeder.feed(new byte[] {b});
    }
    feeder.end();
    return values;
  }

  @ParameterizedTest
  @ValueSource(strings = {"34", "-1.5e3", "true", "false", "null"})
  void aScalarAfterARecordSeparatorNeedsWhiteSpaceAfterIt(String scalar) {
    String cut = "\03612\n\036" + scalar;
    for (String text : List.of(cut, cut + "\0365\n")) {
      assertThat(
              List.of(
                  thrown(() -> agreed(text, view -> TEXTS.lines(view).toList())),
                  thrown(() -> agreed(text, view -> TEXTS.sequence(view).toList())),
                  thrown(() -> fed(text))))
          .allSatisfy(
              e -> {
                assertThat(e.advice()).contains("cut off");
                assertThat(((JsonSyntaxException) e).isIncomplete()).isEqualTo(text.equals(cut));
              });
    }
    for (String text : List.of(cut + "\n", cut + "\r\n", cut + " ", "12\n" + scalar)) {
      assertThat(
              List.of(
                  agreed(text, view -> TEXTS.lines(view).toList()),
                  agreed(text, view -> TEXTS.sequence(view).toList()),
                  fed(text)))
          .containsOnly(List.of("12", scalar));
    }
  }

  @Test
  void aValueThatClosesItselfNeedsNone() {
    assertThat(fed("\036\"a\"\036[1]\036{}")).containsExactly("\"a\"", "[1]", "{}");
  }

  @Test
  void textThatEndsBetweenTwoSurrogatesIsIncomplete() {
    String cut = "\"\ud83d";
    byte[] utf16 = Arrays.copyOf("\"😀".getBytes(UTF_16LE), 4);
    for (JsonView view :
        List.of(Json.view(cut), Json.view(new StringReader(cut)), Json.view(utf16))) {
      assertThat(isIncomplete(view)).isTrue();
    }
    assertThat(isIncomplete(Json.view(cut + "\""))).isFalse();
    assertThat(isIncomplete(Json.view("\"\ude00"))).isFalse();
  }

  private static boolean isIncomplete(JsonView view) {
    return ((JsonSyntaxException) thrown(() -> Json.get(view, "", STRING))).isIncomplete();
  }
}
