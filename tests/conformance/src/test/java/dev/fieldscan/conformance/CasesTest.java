package dev.fieldscan.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fieldscan.conformance.model.Query;
import dev.fieldscan.conformance.model.Query.Ask;
import dev.fieldscan.conformance.model.Shape;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.EveryInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs {@code scan.jsonl} on every kind of input. A case has {@code input} or {@code inputHex},
 * {@code fields} that pair a path with a {@link Shape}, perhaps {@code options}, and then either
 * {@code values} or an {@code error} with as much of its path, line and column as it cares about.
 */
class CasesTest {
  @TestFactory
  Stream<DynamicTest> throughJsonScan() throws IOException {
    return cases(Query::scan);
  }

  @TestFactory
  Stream<DynamicTest> throughJsonCompile() throws IOException {
    return cases((query, view) -> query.compile().scan(view));
  }

  private static Stream<DynamicTest> cases(BiFunction<Query, JsonView, List<Object>> frontEnd)
      throws IOException {
    try (InputStream in = CasesTest.class.getResourceAsStream("scan.jsonl")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(JsonMapper.shared()::readTree)
          .map(
              c ->
                  dynamicTest(
                      c.get("name").asString(),
                      () ->
                          check(
                              c,
                              () ->
                                  EveryInput.agreed(
                                      input(c),
                                      view -> frontEnd.apply(query(c), view.with(options(c)))))));
    }
  }

  private static void check(JsonNode c, Supplier<List<Object>> scan) {
    String name = c.get("name").asString();
    if (c.has("values")) {
      assertEquals(
          c.get("values").valueStream().map(JsonNode::asString).toList(),
          scan.get().stream().map(String::valueOf).toList(),
          name);
      return;
    }
    RuntimeException e = assertThrows(RuntimeException.class, scan::get, name);
    assertEquals(c.get("error").asString(), e.getClass().getSimpleName(), name + ": " + e);
    if (c.has("path")) {
      assertEquals(c.get("path").asString(), ((JsonException) e).path(), name);
    }
    if (c.has("line")) {
      assertEquals(c.get("line").asLong(), ((JsonException) e).line(), name);
      assertEquals(c.get("column").asLong(), ((JsonException) e).column(), name);
    }
  }

  private static byte[] input(JsonNode c) {
    return c.has("input")
        ? c.get("input").asString().getBytes(UTF_8)
        : HexFormat.of().parseHex(c.get("inputHex").asString());
  }

  private static Query query(JsonNode c) {
    return new Query(
        c.get("fields")
            .valueStream()
            .map(f -> new Ask(List.of(f.get(0).asString()), null, Shape.parse(f.get(1).asString())))
            .toList());
  }

  private static JsonOptions options(JsonNode c) {
    String name = c.has("options") ? c.get("options").asString() : "STRICT";
    return switch (name) {
      case "STRICT" -> JsonOptions.STRICT;
      case "TRUSTED" -> JsonOptions.TRUSTED;
      case "LENIENT" -> JsonOptions.LENIENT;
      default -> JsonOptions.STRICT.withDuplicates(Duplicates.valueOf(name));
    };
  }
}
