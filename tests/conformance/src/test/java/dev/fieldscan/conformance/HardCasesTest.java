package dev.fieldscan.conformance;

import static dev.fieldscan.Decoders.BASE64;
import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.DURATION;
import static dev.fieldscan.Decoders.INSTANT;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.embedded;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.At;
import dev.fieldscan.DecodeWith;
import dev.fieldscan.Decoder;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.Scan;
import dev.fieldscan.Slot;
import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.Failures;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs that invite a plausible wrong answer, each with its right one. */
class HardCasesTest {
  @Scan
  sealed interface Request permits Signed, Anonymous {}

  record Signed(String user, String body) implements Request {}

  record Anonymous(String body) implements Request {}

  @Scan
  record Failure(@At({"error.message", "error"}) String text) {}

  @Scan
  record Account(@At({"uid", "uid_old"}) long uid) {}

  @Scan
  record Link(@DecodeWith(Uris.class) URI to) {}

  static final class Uris implements Decoder<URI> {
    @Override
    public URI decode(JsonReader reader) {
      return URI.create(reader.nextString());
    }
  }

  @Test
  void anOverflowBehindLeadingZerosIsRefused() {
    assertEquals("Incompatible", failure(() -> read("0." + "0".repeat(799) + "1e10240", DOUBLE)));
  }

  @Test
  void anUnderflowBehindTrailingZerosIsZero() {
    assertEquals(0.0, read("1" + "0".repeat(800) + "e-10240", DOUBLE));
  }

  @Test
  void aUnionHidesNoDuplicate() {
    assertEquals(
        "Duplicate user",
        failure(() -> read("{'user':'a','user':'b','body':'x'}", Json.scanner(Request.class))));
  }

  @Test
  void aDuplicateInEmbeddedTextIsTheCauseOfAMismatch() {
    IncompatibleFieldException e =
        assertThrows(
            IncompatibleFieldException.class,
            () -> read("'{\\'a\\':1,\\'a\\':2}'", embedded(INT.byKey())));
    assertInstanceOf(DuplicateFieldException.class, e.getCause());
  }

  @Test
  void aNestedScanEndsAfterItsValueUnderTrusted() {
    String item = quoted("{'id':7,'name':'a long tail'}");
    String json = "{\"item\":" + item + ",\"z\":1}";
    Decoder<String> span =
        reader -> {
          long from = reader.offset();
          Json.get(reader, "id", INT);
          return json.substring((int) from, (int) reader.offset());
        };
    assertEquals(item, Json.get(Json.view(json).with(TRUSTED), "item", span));
  }

  @Test
  void eachChecksTheLiteralThatItDecodesUnderTrusted() {
    JsonScanner<Boolean> scanner = Json.scanner(BOOLEAN);
    assertThrows(
        JsonSyntaxException.class,
        () -> agreed("{'a':truex}", view -> scanner.each(view.with(TRUSTED), "a").toList()));
  }

  @Test
  void thePathAfterAFailedSkipIsThatOfTheSkippedMember() {
    EveryInput.read(
        "{'a':{'b':{'c':[1,oops]}}}",
        reader -> {
          reader.beginObject();
          reader.nextKey();
          assertThrows(JsonSyntaxException.class, reader::skipValue);
          assertEquals("a", reader.path());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'error':{'message':'boom'}}", "{'error':'boom'}"})
  void fallbacksReadBothShapesOfOneMember(String json) {
    assertEquals(new Failure("boom"), read(json, Json.scanner(Failure.class)));
  }

  @Test
  void anUnusedFallbackNeedNotFit() {
    assertEquals(new Account(7), read("{'uid_old':'n/a','uid':7}", Json.scanner(Account.class)));
  }

  @Test
  void aFallbackLeavesOtherFieldsAlone() {
    Field<List<Integer>> every = Field.all("[*].*", INT);
    JsonScanner<Row> scanner = Json.compile(Field.all("[*].x", INT).or("[*].y"), every);
    JsonOptions first = STRICT.withDuplicates(Duplicates.FIRST);
    assertEquals(
        List.of(1), agreed("[{'x':1,'x':2}]", view -> scanner.scan(view.with(first)).get(every)));
  }

  @Test
  void aDuplicateInsideOneFallbackIsTheOnlyErrorOfItsField() {
    assertEquals(
        List.of("Duplicate b.x"),
        allErrors("{'a':5,'b':{'x':1,'x':2}}", Json.compile(Field.of("a", INT.byKey()).or("b"))));
  }

  @Test
  void twoFieldsMayRefuseOneValueBesideADuplicateInsideAUnion() {
    Decoder<Row> inner = Json.compile(Field.all("[...]", STRING).or("*.b").or("*.a"));
    Decoder<Row> outer = Json.compile(Field.of("", inner), Field.byKey("*", STRING).or("*.b"));
    assertEquals(
        List.of("Duplicate c.a"),
        allErrors("{'c':{'a':1,'a':'','b':null}}", union(outer, INT.byKey())));
  }

  @Test
  void theListOfAnAbsentArrayCanBeSearchedForNull() {
    Slot<List<String>> names = Slot.all(STRING.orElse(null));
    Json.scan(Json.view("{}"), "users[*].name", names);
    assertFalse(names.get().contains(null));
  }

  @Test
  void aDecodersExceptionMakesABadLine() {
    assertEquals(
        List.of("bad: to, line 1", new Link(URI.create("/b"))),
        lines("{'to':'/a b'}\n{'to':'/b'}", Json.scanner(Link.class)));
  }

  @Test
  void aBadLineKeepsItsNumberAfterAUnionHasRetried() {
    Decoder<Integer> own = reader -> Json.get(Json.view(reader.nextString()), "", INT);
    JsonScanner<Row> scanner = Json.compile(Field.of("n", union(INT, DOUBLE)), Field.of("e", own));
    assertEquals(List.of("bad: e, line 4"), lines("\n\n\n{'n':1.5,'e':'x'}", scanner));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-01-05T10:00:00.000+0000",
        "2026-01-05T10:00Z",
        "2026-01-05T12:00:00+02",
        "2026-01-05 10:00:00Z"
      })
  void anInstantIsReadAsServicesWriteIt(String text) {
    assertEquals(Instant.parse("2026-01-05T10:00:00Z"), read("'" + text + "'", INSTANT));
  }

  @Test
  void aLeapSecondIsTheSecondBeforeIt() {
    assertEquals(
        Instant.parse("1990-12-31T23:59:59Z"), read("'1990-12-31T15:59:60-08:00'", INSTANT));
  }

  @Test
  void aWeekIsSevenDays() {
    assertEquals(Duration.ofDays(7), read("'P1W'", DURATION));
  }

  @Test
  void base64MayHoldLineBreaks() {
    assertEquals("hello", new String(read("'aGVs\\nbG8=\\n'", BASE64), UTF_8));
  }

  private static <T> T read(String json, Decoder<T> decoder) {
    return agreed(json, view -> Json.get(view, "", decoder));
  }

  private static List<String> allErrors(String json, Decoder<?> decoder) {
    FieldException thrown =
        assertThrows(
            FieldException.class,
            () -> agreed(json, view -> Json.get(view.with(STRICT.withAllErrors()), "", decoder)));
    return thrown.all().stream().map(e -> Failures.kind(e) + " " + e.path()).toList();
  }

  /** Returns the results and the bad lines, in their order. */
  private static List<Object> lines(String json, JsonScanner<?> scanner) {
    return agreed(
        json,
        view -> {
          List<Object> seen = new ArrayList<>();
          scanner
              .lines(view, e -> seen.add("bad: " + e.path() + ", line " + e.line()))
              .forEach(seen::add);
          return seen;
        });
  }
}
