package dev.fieldscan;

import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.lazy;
import static dev.fieldscan.Decoders.union;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.Scans.logged;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.agreed;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.placed;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReaderStateTest {
  @Test
  void aNestedTrustedScanLeavesTheReaderAfterItsValue() {
    assertEquals(
        "[1, 15]",
        logged(
            "{'a':{'x':1,'y':[2]},'z':0}",
            (view, log) ->
                Json.scan(
                    view.with(TRUSTED),
                    "a",
                    reader -> {
                      long start = reader.offset();
                      log.add(Json.get(reader, "x", INT));
                      log.add(reader.offset() - start);
                    })));
  }

  @Test
  void aDecoderThatCallsAScannerDirectlyIsToldTheTruthToo() {
    JsonScanner<Row> scanner = Json.compile(Field.of("x", INT));
    Decoder<Long> end =
        reader -> {
          long start = reader.offset();
          scanner.decode(reader);
          return reader.offset() - start;
        };
    assertEquals(15, get("{'a':{'x':1,'y':[2]},'z':0}", TRUSTED, "a", end));
  }

  @Test
  void eachRefusesALiteralThatRunsOn() {
    assertEquals(
        "Syntax a",
        failure(
            () ->
                agreed(
                    "{'a':truex}",
                    view -> Json.scanner(BOOLEAN).each(view.with(TRUSTED), "a").toList())));
  }

  @Test
  void aFailedSkipLeavesTheReaderAtTheSkippedValue() {
    String json = "{'a':[{'b':{'c':[" + "1,".repeat(40_000) + "oops]}}]}";
    assertEquals(
        "[a, 1, Incompatible a 1:6]",
        logged(
            json,
            (view, log) -> {
              try (JsonReader reader = view.reader()) {
                reader.beginObject();
                reader.nextKey();
                thrown(reader::skipValue);
                log.addAll(List.of(reader.path(), reader.depth(), placed(reader.error("mine"))));
              }
            }));
  }

  @Test
  void aCallbackSeesASlotFilledBeforeItUnderEveryOption() {
    for (JsonOptions options : List.of(STRICT, TRUSTED, LENIENT)) {
      Slot<Integer> first = Slot.of(INT);
      assertEquals(
          "[1]",
          logged(
              "{'a':1,'b':2}",
              (view, log) ->
                  Json.scan(view.with(options), "a", first, "b", reader -> log.add(first.get()))));
    }
  }

  private static Decoder<Object> madeAnewAtEachLevel() {
    return union(
        Json.compile(Field.of("k", lazy(ReaderStateTest::madeAnewAtEachLevel)), Field.of("x", INT)),
        Json.compile(Field.of("k", lazy(ReaderStateTest::madeAnewAtEachLevel)), Field.of("y", INT)),
        INT);
  }

  @Test
  void aRecursiveUnionBuiltByAMethodIsRefusedBeforeItExplodes() {
    String json = quoted("{'k':".repeat(40) + "1" + ",'y':1}".repeat(40));
    var error =
        assertThrows(
            JsonLimitException.class, () -> Json.get(Json.view(json), "", madeAnewAtEachLevel()));
    assertThat(error.advice()).contains("keep one instance");
  }
}
