package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EachTest {
  private static final JsonScanner<Integer> INTS = Json.scanner(INT);

  @ParameterizedTest
  @EnumSource
  void givesEveryMatchInDocumentOrder(InputKind kind) {
    String text =
        "{\"x\":[0],\"a\":{\"p\":[{\"n\":1},{\"m\":0,\"n\":2}],\"q\":[],\"r\":[{\"n\":3}]},\"z\":0}";
    assertThat(INTS.each(kind.view(text), "a.*[*].n").toList()).containsExactly(1, 2, 3);
  }

  @Test
  void aFaultIsThrownWhenTheStreamComesToIt() {
    Iterator<Integer> ints = INTS.each(Json.view("{\"a\":[1,null,3]}"), "a[*]").iterator();
    assertThat(ints.next()).isEqualTo(1);
    assertThatThrownBy(ints::next)
        .isInstanceOf(MissingFieldException.class)
        .hasMessageStartingWith("a[1]: ");
    assertThatThrownBy(ints::hasNext).isInstanceOf(MissingFieldException.class);
  }

  @Test
  void whatFollowsIsCheckedUnlessTrusted() {
    for (String text : List.of("{\"a\":[1]} x", "{\"a\":[1],\"b\":tru}", "{\"a\":[1]")) {
      assertThatThrownBy(() -> INTS.each(Json.view(text), "a[*]").toList())
          .isInstanceOf(JsonSyntaxException.class);
      assertThat(INTS.each(Json.view(text).with(JsonOptions.TRUSTED), "a[*]").toList())
          .containsExactly(1);
    }
    JsonView cutOff = Json.view("{\"a\":[1,2").with(JsonOptions.TRUSTED);
    assertThatThrownBy(() -> INTS.each(cutOff, "a[*]").toList())
        .isInstanceOf(JsonSyntaxException.class);
  }

  @Test
  void underLastEveryOccurrenceIsSeenAndAReplacedErrorGoesAway() {
    JsonView view = Json.view("{\"a\":[1,\"x\",2],\"a\":[3]}");
    assertThat(INTS.each(view.with(JsonOptions.LENIENT), "a[*]").toList()).containsExactly(1, 2, 3);
    JsonView errorStays = Json.view("{\"a\":[3],\"a\":[\"x\"]}").with(JsonOptions.LENIENT);
    assertThatThrownBy(() -> INTS.each(errorStays, "a[*]").toList())
        .hasMessageStartingWith("a[0]: ");
    assertThatThrownBy(() -> INTS.each(Json.view("{\"a\":[],\"a\":[]}"), "a[*]").toList())
        .isInstanceOf(DuplicateFieldException.class);
  }

  @Test
  void aBadPathIsRefusedAtOnce() {
    assertThatIllegalArgumentException().isThrownBy(() -> INTS.each(Json.view("[]"), "$[*]"));
  }

  @Test
  void aScannerOfTheUsersOwnMayReadPartOfItsValue() {
    JsonScanner<Integer> first =
        reader -> {
          reader.beginArray();
          return reader.nextInt();
        };
    assertThat(first.each(Json.view("[[1,2],[3,[4]]]"), "[*]").toList()).containsExactly(1, 3);
  }

  @Test
  void aDecoderThatRunsOutOfStackIsALimitInEveryKindOfStream() {
    JsonScanner<Integer> depth = EachTest::depthOf;
    JsonView deep = Json.view("[".repeat(500_000)).with(JsonOptions.STRICT.withMaxDepth(1_000_000));
    for (var stream : List.of(depth.each(deep, "[*]"), depth.lines(deep), depth.sequence(deep))) {
      assertThatThrownBy(stream::toList).isInstanceOf(JsonLimitException.class);
    }
  }

  private static int depthOf(JsonReader reader) {
    reader.beginArray();
    return 1 + depthOf(reader);
  }

  @Test
  void agreesWithSlotAllOnValuesAndErrors() {
    var random = new SplittableRandom(1);
    List<Decoder<?>> decoders = List.of(INT, INT.optional(), INT.orElse(null), LITERAL);
    List<JsonOptions> options =
        List.of(JsonOptions.STRICT, JsonOptions.TRUSTED, JsonOptions.STRICT.withAllErrors());
    int withValues = 0;
    for (int round = 0; round < 20_000; round++) {
      String path = path(random);
      Decoder<?> decoder = decoders.get(random.nextInt(decoders.size()));
      JsonView view = Json.view(value(random, 3)).with(options.get(random.nextInt(options.size())));
      Object expected = outcome(() -> all(view, path, decoder));
      assertThat(outcome(() -> Json.scanner(decoder).each(view, path).toList()))
          .as("%s in %s with %s", path, view, view.options())
          .isEqualTo(expected);
      withValues += expected instanceof List<?> list && !list.isEmpty() ? 1 : 0;
    }
    assertThat(withValues).isGreaterThan(2000);
  }

  private static List<?> all(JsonView view, String path, Decoder<?> decoder) {
    var slot = Slot.all(decoder);
    Json.scan(view, path, slot);
    return slot.get();
  }

  private static Object outcome(Supplier<List<?>> scan) {
    try {
      return scan.get();
    } catch (FieldException e) {
      return e.all().stream().map(JsonException::toString).toList().toString();
    }
  }

  private static String path(SplittableRandom random) {
    var path = new StringBuilder();
    for (int steps = random.nextInt(4); steps > 0; steps--) {
      path.append(List.of(".a", ".*", "[*]", "[1]").get(random.nextInt(4)));
    }
    return (path + (random.nextInt(10) == 0 ? "[...]" : "")).replaceFirst("^\\.", "");
  }

  private static String value(SplittableRandom random, int depth) {
    int kind = depth == 0 ? random.nextInt(2) : random.nextInt(8);
    if (kind < 2) {
      return random.nextInt(4) == 0 ? "null" : Integer.toString(random.nextInt(100));
    }
    boolean object = kind % 2 == 0;
    var container = object ? new StringJoiner(",", "{", "}") : new StringJoiner(",", "[", "]");
    for (int size = random.nextInt(4); size > 0; size--) {
      String key = "\"" + "abc".charAt(random.nextInt(3)) + "\":";
      container.add((object ? key : "") + value(random, depth - 1));
    }
    return container.toString();
  }
}
