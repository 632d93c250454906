package dev.fieldscan.conformance;

import static dev.fieldscan.Decoders.LITERAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.Json;
import dev.fieldscan.Slot;
import dev.fieldscan.Target;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.SharedData;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** JSONPath against its compliance test suite, and JSON Pointer against the examples of its RFC. */
class ImportedPathsTest {
  private static final JsonMapper JACKSON = new JsonMapper();
  private static final String QUOTED = "'(\\\\.|[^'\\\\])*'|\"(\\\\.|[^\"\\\\])*\"";

  /** What shows a construct in a valid selector without its quoted names, and the word for it. */
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "\\?",
          "filter",
          ":",
          "slice",
          ",",
          "union",
          "-\\d",
          "negative",
          "\\d{11}",
          "index is at most");

  private static final String RFC_6901_DOCUMENT =
      """
      {"foo":["bar","baz"],"":0,"a/b":1,"c%d":2,"e^f":3,"g|h":4,"i\\\\j":5,"k\\"l":6," ":7,"m~n":8}""";

  @Test
  void everyInvalidSelectorIsRefused() {
    List<JsonNode> cases = suite().filter(test -> test.has("invalid_selector")).toList();
    assertEquals(247, cases.size());
    for (JsonNode test : cases) {
      assertThatIllegalArgumentException()
          .as(selector(test))
          .isThrownBy(() -> FieldPath.jsonPath(selector(test)));
    }
  }

  @Test
  void namesIndexesWildcardsAndDescendantsSelectTheValuesOfTheSuite() {
    List<JsonNode> cases = valid().filter(test -> unsupportedIn(test).isEmpty()).toList();
    assertEquals(86, cases.size());
    for (JsonNode test : cases) {
      FieldPath path = FieldPath.jsonPath(selector(test));
      List<String> selected =
          EveryInput.agreed(
              JACKSON.writeValueAsBytes(test.get("document")),
              view -> {
                Slot<List<String>> slot = Slot.all(LITERAL);
                Json.scan(view, path, Target.tolerant(slot));
                return slot.get();
              });
      assertEquals(
          inDocumentOrder(test), selected.stream().map(JACKSON::readTree).toList(), selector(test));
      assertEquals(path, FieldPath.parse(path.toString()));
    }
  }

  @Test
  void everyOtherSelectorIsRefusedByTheNameOfItsConstruct() {
    List<JsonNode> cases = valid().filter(test -> !unsupportedIn(test).isEmpty()).toList();
    assertEquals(370, cases.size());
    for (JsonNode test : cases) {
      assertThatIllegalArgumentException()
          .as(selector(test))
          .isThrownBy(() -> FieldPath.jsonPath(selector(test)))
          .withMessageContaining(unsupportedIn(test).get(0));
    }
  }

  @Test
  void thePointersOfRfc6901Section5() {
    Map.ofEntries(
            Map.entry("", RFC_6901_DOCUMENT),
            Map.entry("/foo", "[\"bar\",\"baz\"]"),
            Map.entry("/foo/0", "\"bar\""),
            Map.entry("/", "0"),
            Map.entry("/a~1b", "1"),
            Map.entry("/c%d", "2"),
            Map.entry("/e^f", "3"),
            Map.entry("/g|h", "4"),
            Map.entry("/i\\j", "5"),
            Map.entry("/k\"l", "6"),
            Map.entry("/ ", "7"),
            Map.entry("/m~0n", "8"))
        .forEach(
            (pointer, value) ->
                assertEquals(
                    value,
                    EveryInput.agreed(
                        RFC_6901_DOCUMENT,
                        view -> Json.get(view, FieldPath.pointer(pointer), LITERAL)),
                    pointer));
  }

  private static Stream<JsonNode> suite() {
    return JACKSON.readTree(SharedData.bytes("jsonpath-cts/cts.json")).get("tests").valueStream();
  }

  private static Stream<JsonNode> valid() {
    return suite().filter(test -> !test.has("invalid_selector"));
  }

  private static String selector(JsonNode test) {
    return test.get("selector").asString();
  }

  /** Returns the words for the constructs that are not supported, as they come. */
  private static List<String> unsupportedIn(JsonNode test) {
    // A slice may start with a negative or a huge number, which is then not an index.
    String bare = selector(test).replaceAll(QUOTED, "''").replaceAll("-?\\d+\\s*(?=[:,])", "");
    return Pattern.compile(String.join("|", UNSUPPORTED.keySet()))
        .matcher(bare)
        .results()
        .flatMap(found -> UNSUPPORTED.keySet().stream().filter(found.group()::matches))
        .map(UNSUPPORTED::get)
        .toList();
  }

  /** Where the standard leaves the order open, the suite lists each one, and any will do here. */
  private static List<JsonNode> inDocumentOrder(JsonNode test) {
    JsonNode values = test.has("result") ? test.get("result") : test.get("results").get(0);
    JsonNode paths =
        test.has("result") ? test.get("result_paths") : test.get("results_paths").get(0);
    List<String> places = normalizedPaths("$", test.get("document")).toList();
    List<String> selected = paths.valueStream().map(JsonNode::asString).toList();
    assertThat(places).containsAll(selected);
    return IntStream.range(0, values.size())
        .boxed()
        .sorted(Comparator.comparing(i -> places.indexOf(selected.get(i))))
        .map(values::get)
        .toList();
  }

  /** Returns the path of every value in document order, spelled as in RFC 9535 section 2.7. */
  private static Stream<String> normalizedPaths(String path, JsonNode value) {
    Stream<String> below =
        value.isArray()
            ? IntStream.range(0, value.size())
                .boxed()
                .flatMap(i -> normalizedPaths(path + "[" + i + "]", value.get(i)))
            : value
                .propertyStream()
                .flatMap(
                    member ->
                        normalizedPaths(
                            path + "['" + escaped(member.getKey()) + "']", member.getValue()));
    return Stream.concat(Stream.of(path), below);
  }

  private static String escaped(String key) {
    String json = JACKSON.writeValueAsString(key);
    return json.substring(1, json.length() - 1).replace("\\\"", "\"").replace("'", "\\'");
  }
}
