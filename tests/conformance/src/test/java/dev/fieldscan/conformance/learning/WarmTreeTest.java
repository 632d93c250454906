package dev.fieldscan.conformance.learning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.tree.JsonValue;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code TREE} takes plain scalars straight from a message that was matched whole. */
class WarmTreeTest {
  private final Field<JsonValue> field = Field.of("a", Decoders.TREE);
  private final JsonScanner<Row> scanner = Json.compile(field);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "7",
        "-0",
        "-7",
        "1.50",
        "1e2",
        "9223372036854775807",
        "9223372036854775808",
        "\"\"",
        "\"é\\n\"",
        "true",
        "false",
        "null",
        "[1]",
        "{\"b\":1}"
      })
  void aValueKeepsItsSpelling(String value) {
    Trial.warmUp(scanner, List.of(message(value)));
    for (JsonOptions options : List.of(JsonOptions.STRICT, JsonOptions.TRUSTED)) {
      assertThat(scanner.scan(Json.view(message(value)).with(options)).get(field))
          .hasToString(value);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"007", "1x", "tru", "\"\\x\""})
  void aMalformedValueIsStillRefused(String value) {
    Trial.warmUp(scanner, List.of(message("7"), message("true"), message("\"x\"")));
    for (JsonOptions options : List.of(JsonOptions.STRICT, JsonOptions.TRUSTED)) {
      assertThatThrownBy(() -> scanner.scan(Json.view(message(value)).with(options)))
          .isInstanceOf(JsonSyntaxException.class);
    }
  }

  private static byte[] message(String value) {
    return ("{\"level\":\"info\",\"a\":" + value + ",\"message\":\"long enough to learn\"}")
        .getBytes(UTF_8);
  }
}
