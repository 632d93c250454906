package dev.fieldscan.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.SharedData;
import dev.fieldscan.tree.JsonValue;
import dev.fieldscan.writer.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Public documents go through the tree and the writer, and Jackson must read the same values. */
class RoundTripTest {
  private static final JsonMapper JACKSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();

  @Test
  void everyValidFileOfJsonTestSuiteComesBackEqual() {
    List<Path> files = SharedData.files("json-test-suite", "y_.*");
    assertThat(files).hasSize(95);
    for (Path file : files) {
      assertRoundTrip(file.getFileName().toString(), SharedData.bytes(file));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"twitter.json", "citm_catalog.json", "canada.json", "github_events.json"})
  void everyCorpusDocumentComesBackEqual(String name) {
    assertRoundTrip(name, SharedData.bytes("corpus/" + name));
  }

  @Test
  void theCorpusOfLinesComesBackLineByLine() {
    List<String> lines =
        new String(SharedData.bytes("corpus/amazon_cellphones.ndjson"), UTF_8).lines().toList();
    StringBuilder written = new StringBuilder();
    try (JsonWriter writer = JsonWriter.to(written).lines()) {
      lines.forEach(line -> JsonValue.read(Json.view(line)).writeTo(writer));
    }
    assertThat(written.toString().lines().map(JACKSON::readTree).toList())
        .isNotEmpty()
        .isEqualTo(lines.stream().map(JACKSON::readTree).toList());
  }

  private static void assertRoundTrip(String name, byte[] original) {
    JsonNode expected = JACKSON.readTree(original);
    JsonView view = Json.view(original).with(JsonOptions.STRICT.withDuplicates(Duplicates.LAST));
    JsonValue tree = JsonValue.read(view);

    ByteArrayOutputStream indented = new ByteArrayOutputStream();
    tree.writeTo(JsonWriter.to(indented).indent("\t"));
    ByteArrayOutputStream spliced = new ByteArrayOutputStream();
    JsonWriter.to(spliced).lines().rawValue(view).close();

    // Booleans, because a failed comparison would print megabytes.
    assertThat(JACKSON.readTree(tree.toString()).equals(expected)).as("%s compact", name).isTrue();
    assertThat(JACKSON.readTree(indented.toByteArray()).equals(expected))
        .as("%s indented", name)
        .isTrue();
    assertThat(JACKSON.readTree(spliced.toByteArray()).equals(expected))
        .as("%s raw", name)
        .isTrue();
    assertThat(JsonValue.of(tree.toJava()).equals(tree)).as("%s through Java data", name).isTrue();
    JsonValue trusted = JsonValue.read(Json.view(indented.toByteArray()).with(JsonOptions.TRUSTED));
    assertThat(trusted.equals(tree)).as("%s trusted", name).isTrue();
  }
}
