package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Scans.compiled;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnyDepthTest {
  private static String all(String json, String path, Decoder<?> decoder) {
    return compiled(json, Field.all(path, decoder));
  }

  @Test
  void anOuterMatchComesBeforeThoseInsideIt() {
    assertThat(all("{'x':[{'a':{'a':1}},2],'a':null}", "**.a", LITERAL))
        .isEqualTo(quoted("[[{'a':1}, 1, null]]"));
    assertThat(all("{'a':{'a':{'b':1}}}", "**.a.**.b", INT)).isEqualTo("[[1]]");
    assertThat(all("[[1,2],{'a':[3]}]", "**[0]", LITERAL)).isEqualTo("[[[1,2], 1, 3]]");
  }

  @Test
  void nothingIsRequiredBelowButTheWayThereIs() {
    assertThat(all("{'a':{'b':null,'c':{'b':5},'d':[{'b':{'x':7}}]}}", "a.**.b.x", INT.optional()))
        .isEqualTo("[[Optional[7]]]");
    assertThat(all("{'a':3}", "a.**.b", INT)).isEqualTo("[[]]");
    assertThat(failure(() -> all("{}", "a.**.b", INT))).isEqualTo("Missing a.**.b");
  }

  @Test
  void aRefusedOrRepeatedMatchIsAnErrorAtItsPlace() {
    assertThat(failure(() -> all("[1,{'x':{'id':'7'}}]", "**.id", INT)))
        .isEqualTo("Incompatible [1].x.id");
    assertThat(failure(() -> all("[{'id':1,'x':{'id':2},'id':3}]", "**.id", INT)))
        .isEqualTo("Duplicate [0].id");
    assertThat(all("[{'id':{'id':1}},{'id':'x'}]", "**.id", INT.tolerant())).isEqualTo("[[1]]");
  }

  @Test
  void eachOfManyKeysIsFoundAndHeldToTheDuplicateRule() {
    List<Field<List<Integer>>> fields =
        IntStream.range(0, 300).mapToObj(i -> Field.all("**.k" + i, INT)).toList();
    JsonScanner<Row> scanner = Json.compile(fields);
    String members =
        IntStream.range(0, 300).mapToObj(i -> "'k" + i + "':" + i).collect(Collectors.joining(","));
    Row row = scanner.scan(Json.view(quoted("[{" + members + ",'x':{" + members + "}}]")));
    IntStream.range(0, 300).forEach(i -> assertThat(row.get(fields.get(i))).containsExactly(i, i));
    assertThat(failure(() -> scanner.scan(Json.view(quoted("{" + members + ",'k200':1}")))))
        .isEqualTo("Duplicate k200");
  }

  @Test
  void aFallbackWinsOverAPathWithoutMatches() {
    assertThat(compiled("{'x':{'b':2}}", Field.all("**.a", INT).or("**.b"))).isEqualTo("[[2]]");
  }

  @Test
  void matchesAtAnyDepthHaveNoKeysToBeKeptBy() {
    assertThatIllegalArgumentException().isThrownBy(() -> Field.byKey("**.a", INT));
  }

  @Test
  void aPointerReadsDigitsInAnObjectAndInAnArray() {
    assertThat(get("{'a':[5]}", FieldPath.pointer("/a/0"), INT)).isEqualTo(5);
    assertThat(get("{'a':{'0':6}}", FieldPath.pointer("/a/0"), INT)).isEqualTo(6);
    assertThat(thrown(() -> get("{'a':1}", FieldPath.pointer("/a/0"), INT)).reason())
        .contains("an object or an array");
    assertThat(thrown(() -> get("{'a':[5]}", "/a/0", INT)).advice()).contains("FieldPath.pointer");
  }

  @Test
  void aFeederGivesEachMatchWithItsLastByteAndGoesOnAfterABadOne() {
    List<Object> log = new ArrayList<>();
    JsonFeeder feeder =
        Json.scanner(Decoders.STRING)
            .feeder(JsonOptions.STRICT, "xs[*].s", log::add, e -> log.add(e.path()));
    for (String chunk :
        List.of("{'skip':['a\\'b',{}],'xs':[{'s':'a'", "},7,{},{'s':[1]", "},{'s':'b'}]}")) {
      for (byte b : quoted(chunk).getBytes(UTF_8)) {
        feeder.feed(new byte[] {b});
      }
      log.add("|");
    }
    feeder.end();
    assertThat(log).containsExactly("a", "|", "xs[1]", "xs[2].s", "xs[3].s", "|", "b", "|");
  }
}
