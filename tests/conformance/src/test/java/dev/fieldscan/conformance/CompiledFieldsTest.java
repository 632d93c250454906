package dev.fieldscan.conformance;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.LONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompiledFieldsTest {
  @Test
  void fieldsMayShareAPathOrAFallback() {
    Field<Integer> number = Field.of("a", INT);
    for (Field<String> text : List.of(Field.of("a", LITERAL), Field.of("b", LITERAL).or("a"))) {
      JsonScanner<Row> scanner = Json.compile(number, text);
      for (int run = 0; run < 40; run++) {
        Row row = scanner.scan(Json.view("{\"a\":7}"));
        assertThat(row.get(number)).isEqualTo(7);
        assertThat(row.get(text)).isEqualTo("7");
      }
    }
  }

  @Test
  void fieldsMayShareAWildcard() {
    Field<List<Integer>> ints = Field.all("a[*].x", INT).or("a[*].y");
    Field<List<Long>> longs = Field.all("a[*].y", LONG).or("a[*].x");
    Row row = Json.compile(ints, longs).scan(Json.view("{\"a\":[{\"x\":1,\"y\":2},{\"y\":3}]}"));
    assertThat(row.get(ints)).containsExactly(1, 3);
    assertThat(row.get(longs)).containsExactly(2L, 3L);
  }

  @Test
  void aForgottenFieldIsNeverBlamedOnTheInput() {
    var scanner = Json.compile(Field.of("a", INT)).map(row -> row.get(Field.of("b", INT)));
    String json = "{\"a\":1,\"b\":2}";
    List<Runnable> uses =
        List.of(
            () -> scanner.scan(Json.view(json)),
            () -> Json.get(Json.view(json), "", scanner.tolerant().optional()),
            () -> scanner.lines(Json.view(json), error -> {}).forEach(value -> {}),
            () -> scanner.each(Json.view("[" + json + "]"), "[*]").forEach(value -> {}));
    for (Runnable use : uses) {
      assertThatIllegalArgumentException()
          .isThrownBy(use::run)
          .withMessageContaining("'b' is not one of those compiled");
    }
  }
}
