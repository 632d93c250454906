package dev.fieldscan.writer;

import static dev.fieldscan.writer.JsonWriterTest.written;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RawValueTest {
  @Test
  void aRawValueKeepsItsTextAndGetsItsSeparators() {
    JsonView raw = JsonView.of(" {\"a\": 1.50}\n");
    assertThat(written(w -> w.beginArray().rawValue(raw).rawValue(raw).value(1).endArray()))
        .isEqualTo("[{\"a\": 1.50},{\"a\": 1.50},1]");
  }

  @Test
  void underLinesARawValueStaysOnOneLine() {
    JsonView raw = JsonView.of("{\r\n\t\"a \\\" \\\\\" : [ 1, \"é \" ]\n}");
    assertThat(written(w -> w.lines().rawValue(raw))).isEqualTo("{\"a \\\" \\\\\":[1,\"é \"]}\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "1,2",
        "1 2",
        "1]",
        "[1",
        "\"a\":1",
        "[1,]",
        "[tru]",
        "[NaN]",
        "[/**/]",
        "1//",
        "[\"\n\"]"
      })
  void anythingButOneStrictValueIsRefusedWhateverTheOptions(String text) {
    for (JsonOptions options :
        List.of(JsonOptions.STRICT, JsonOptions.TRUSTED, JsonOptions.LENIENT)) {
      String result =
          written(
              w -> {
                w.beginArray().value(0);
                assertThatThrownBy(() -> w.rawValue(JsonView.of(text).with(options)))
                    .isInstanceOf(JsonSyntaxException.class);
                w.endArray();
              });
      assertThat(result).isEqualTo("[0]");
    }
  }

  @Test
  void aRawValueCannotStandForAKey() {
    assertThatIllegalStateException()
        .isThrownBy(() -> written(w -> w.beginObject().rawValue(JsonView.of("\"k\""))));
  }

  @Test
  void anyEncodingComesOutAsUtf8WithoutItsMark() {
    String text = "[\"é\"]";
    for (JsonView view :
        List.of(
            JsonView.of(text.getBytes(UTF_16)),
            JsonView.of(((char) 0xFEFF + text).getBytes(UTF_8)),
            JsonView.of(text.getBytes(ISO_8859_1))
                .with(JsonOptions.STRICT.withCharset(ISO_8859_1)))) {
      assertThat(written(w -> w.rawValue(view))).isEqualTo(text);
    }
  }

  @Test
  void aLongValueFromAStreamIsNotCutInsideACharacter() {
    String text = "\"" + "é€😀".repeat(20_000) + "\"";
    assertThat(
            written(w -> w.rawValue(JsonView.of(new ByteArrayInputStream(text.getBytes(UTF_8))))))
        .isEqualTo(text);
  }

  @Test
  void theLimitsOfTheViewApply() {
    String deep = "[".repeat(1500) + "]".repeat(1500);
    assertThatThrownBy(() -> written(w -> w.rawValue(JsonView.of(deep))))
        .isInstanceOf(JsonLimitException.class);
    JsonView allowed = JsonView.of(deep).with(JsonOptions.STRICT.withMaxDepth(1500));
    assertThat(written(w -> w.rawValue(allowed))).isEqualTo(deep);
  }
}
