package dev.fieldscan;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Scans.get;
import static dev.fieldscan.Scans.logged;
import static dev.fieldscan.reader.JsonOptions.LENIENT;
import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static dev.fieldscan.testing.Failures.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import dev.fieldscan.testing.Failures;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CallbacksTest {
  private static final String NESTED = "{'a':[1,{'k':[2]},3],'b':4}";

  @Test
  void theScanGoesOnHoweverMuchOfItsValueACallbackReads() {
    List<Consumer<JsonReader>> steps =
        List.of(
            JsonReader::peek,
            JsonReader::beginArray,
            JsonReader::nextInt,
            JsonReader::beginObject,
            JsonReader::nextKey,
            JsonReader::beginArray,
            JsonReader::skipValue,
            JsonReader::endArray,
            JsonReader::endObject,
            JsonReader::hasNext,
            JsonReader::nextInt,
            JsonReader::endArray,
            JsonReader::peek);
    for (JsonOptions options : List.of(STRICT, TRUSTED)) {
      for (int n = 0; n <= steps.size(); n++) {
        List<Consumer<JsonReader>> taken = steps.subList(0, n);
        assertEquals(
            "[4]",
            logged(
                NESTED,
                (view, log) ->
                    Json.scan(
                        view.with(options),
                        "a",
                        r -> taken.forEach(step -> step.accept(r)),
                        "b",
                        r -> log.add(r.nextInt()))));
      }
    }
  }

  @Test
  void aCallbackCannotReadPastItsValue() {
    assertEquals(
        "[1, END, false, 2, END, false]",
        logged(
            "[1,2]",
            (view, log) ->
                Json.scan(
                    view,
                    "[*]",
                    r -> {
                      log.addAll(List.of(r.nextInt(), r.peek(), r.hasNext()));
                      assertThrows(RuntimeException.class, r::nextInt);
                      assertThrows(RuntimeException.class, r::skipValue);
                      assertThrows(RuntimeException.class, r::endArray);
                      assertThrows(RuntimeException.class, () -> Json.get(r, "", INT));
                    })));
  }

  @Test
  void aDecoderOfTheUsersIsConfinedToo() {
    Decoder<Integer> first =
        r -> {
          r.beginArray();
          return r.nextInt();
        };
    Decoder<Integer> greedy = r -> r.nextInt() + r.nextInt();
    assertEquals(List.of(1, 3), get("[[1,2],[3,4]]", "", first.list()));
    assertEquals(
        Map.of("a", Optional.of(2)),
        get("{'a':[1,2]}", "", first.map(n -> n + 1).optional().byKey()));
    assertThrows(RuntimeException.class, () -> get("[1,2]", "", greedy.list()));
    assertThrows(RuntimeException.class, () -> get("[1,2]", "[0]", greedy));
  }

  @Test
  void whatACallbackLeavesUnreadIsStillChecked() {
    assertEquals(
        "Syntax",
        Failures.kind(
            thrown(
                () ->
                    logged(
                        "{'a':[1,x]}",
                        (view, log) -> Json.scan(view, "a", JsonReader::beginArray)))));
  }

  @Test
  void aCallbackKnowsItsKeyIndexAndPath() {
    assertEquals(
        "[x, x, h.x, é, é, h.é, 0, l[0], 1, l[1]]",
        logged(
            "{'h':{'x':{'y':1},'\\u00e9':2},'l':[[0],0]}",
            (view, log) ->
                Json.scan(
                    view,
                    "h.*",
                    r -> {
                      log.add(r.key());
                      r.skipValue();
                      log.addAll(List.of(r.key(), r.path()));
                    },
                    "l[*]",
                    r -> log.addAll(List.of(r.index(), r.path())))));
  }

  @Test
  void aCallbackCanScanItsValueAndErrorsKeepTheWholePath() {
    assertEquals(
        "[2, 4]",
        logged(
            NESTED,
            (view, log) ->
                Json.scan(
                    view,
                    "a",
                    r -> log.add(Json.get(r, "[1].k[0]", INT)),
                    "b",
                    r -> log.add(r.nextInt()))));
    assertEquals(
        "Missing a[1].z",
        failure(() -> Json.scan(Json.view(quoted(NESTED)), "a", r -> Json.get(r, "[1].z", INT))));
  }

  @Test
  void aCallbackMayCatchAFieldErrorOfItsOwnScan() {
    assertEquals(
        "[Incompatible a[1].k[0], 4]",
        logged(
            NESTED,
            (view, log) ->
                Json.scan(
                    view,
                    "a",
                    r -> log.add(failure(() -> Json.get(r, "[1].k[0]", STRING))),
                    "b",
                    r -> log.add(r.nextInt()))));
  }

  @Test
  void aCallbackThatSwallowsASyntaxErrorDoesNotMendTheDocument() {
    assertThrows(
        JsonSyntaxException.class,
        () ->
            logged(
                "{'a':[[x],1],'b':1}",
                (view, log) -> Json.scan(view, "a", r -> thrown(r::skipValue))));
  }

  @Test
  void theSameScanCanRunInsideItsOwnCallback() {
    assertEquals(
        "[in, out]",
        logged("{'doc':'{\\'doc\\':null,\\'id\\':\\'in\\'}','id':'out'}", CallbacksTest::logIds));
  }

  private static void logIds(JsonView view, List<Object> log) {
    Slot<String> id = Slot.of(STRING);
    Json.scan(
        view,
        "doc",
        r -> {
          if (r.peek() == Token.STRING) {
            logIds(Json.view(r.nextString()), log);
          }
        },
        "id",
        id);
    log.add(id.get());
  }

  @Test
  void aCallbacksOwnExceptionPassesUnchanged() {
    RuntimeException mine = new IllegalArgumentException("mine");
    for (JsonOptions options : List.of(STRICT, LENIENT.withAllErrors())) {
      assertSame(
          mine,
          assertThrows(
              RuntimeException.class,
              () ->
                  Json.scan(
                      Json.view("[1]").with(options),
                      "[0]",
                      r -> {
                        throw mine;
                      })));
    }
  }

  @Test
  void pathsThatMeetOnAValueRunInArgumentOrder() {
    assertEquals(
        "[any, child, whole, first, second]",
        logged(
            "{'a':{'x':1}}",
            (view, log) -> {
              Json.scan(
                  view,
                  "*",
                  r -> log.add("any"),
                  "a.x",
                  r -> log.add("child"),
                  "a",
                  Target.many(
                      r -> log.add("whole"), r -> log.add("first"), r -> log.add("second")));
            }));
    assertEquals(
        "[named, any]",
        logged(
            "[1]",
            (view, log) ->
                Json.scan(view, "[0]", r -> log.add("named"), "[*]", r -> log.add("any"))));
  }

  @Test
  void manyGivesEachTargetTheSameValueOfAnySize() {
    assertEquals(
        "[30001, 90003, a]",
        logged(
            "{'a':[" + "1, ".repeat(30_000) + "1]}",
            (view, log) -> {
              Slot<List<Integer>> list = Slot.of(INT.list());
              Slot<Integer> length = Slot.of(LITERAL.map(String::length));
              Json.scan(view, "a", Target.many(list, r -> log.add(r.key()), length));
              log.addAll(0, List.of(list.get().size(), length.get()));
            }));
  }

  @Test
  void manyIsRequiredIfAnyOfItsTargetsIs() {
    Slot<Integer> optional = Slot.of(INT.orElse(5));
    Json.scan(Json.view("{}"), "a", Target.many(optional, Target.optional(JsonReader::nextInt)));
    assertEquals(5, optional.get());
    MissingFieldException e =
        assertThrows(
            MissingFieldException.class,
            () ->
                Json.scan(
                    Json.view("{}"), "a", Target.many(optional, Slot.of(INT), Slot.of(LONG))));
    assertEquals(List.of("a"), e.paths());
  }

  @Test
  void stopEndsAScanOfAViewWithNothingMoreReadOrChecked() {
    assertEquals(
        "[1, [1], false]",
        logged(
            "{'n':1,'l':[1],'a':[[ not JSON",
            (view, log) -> {
              Slot<Integer> met = Slot.of(INT);
              Slot<List<Integer>> all = Slot.all(INT);
              Slot<Optional<Integer>> unreached = Slot.of(INT.optional());
              Json.scan(view, "n", met, "l[*]", all, "a[*]", JsonReader::stop, "z", unreached);
              assertThrows(IllegalStateException.class, unreached::get);
              log.addAll(List.of(met.get(), all.get(), unreached.found()));
            }));
  }

  @Test
  void aRequiredFieldNotMetBeforeStopIsMissing() {
    assertEquals(
        "Missing z",
        failure(
            () ->
                logged(
                    "{'a':1,'z':2}",
                    (view, log) -> Json.scan(view, "a", JsonReader::stop, "z", Slot.of(INT)))));
    assertEquals(
        "Missing a.z",
        failure(
            () ->
                logged(
                    "{'a':{'s':1,'z':2}}",
                    (view, log) -> Json.scan(view, "a.s", JsonReader::stop, "a.z", Slot.of(INT)))));
  }

  @Test
  void stopEndsOnlyTheInnermostScanAndSkipsTheRestOfItsValue() {
    assertEquals(
        "[1, 3, 5]",
        logged(
            "{'rows':[[1,2],[3,[4]]],'z':5}",
            (view, log) ->
                Json.scan(
                    view,
                    "rows[*]",
                    row ->
                        Json.scan(
                            row,
                            "[*]",
                            r -> {
                              log.add(r.nextInt());
                              r.stop();
                            }),
                    "z",
                    r -> log.add(r.nextInt()))));
  }

  @Test
  void stopHoldsThroughAScanThatTheCallbackRunsAfterIt() {
    assertEquals(
        "[1, 2]",
        logged(
            "[[1,2],[3]]",
            (view, log) ->
                Json.scan(
                    view,
                    "[*]",
                    r -> {
                      r.stop();
                      Json.scan(r, "[*]", inner -> log.add(inner.nextInt()));
                    })));
  }

  @Test
  void stopIsForCallbacks() {
    assertThrows(IllegalStateException.class, () -> Json.view("1").reader().stop());
  }

  @Test
  void aStringInPiecesSurvivesAScanByItsSink() {
    StringWriter out =
        new StringWriter() {
          @Override
          public StringWriter append(CharSequence piece) {
            assertEquals(
                "ü".repeat(9000), Json.get(Json.view('"' + "ü".repeat(9000) + '"'), "", STRING));
            return super.append(piece);
          }
        };
    Json.scan(Json.view('"' + "é\\ud83d\\ude00".repeat(9000) + '"'), "", r -> r.nextString(out));
    assertEquals("é😀".repeat(9000), out.toString());
  }

  @Test
  void anErrorAboutAnotherInputPassesUnchangedWhereErrorsMayWait() {
    RuntimeException other = thrown(() -> Json.get(Json.view("{}"), "z", INT));
    Target failsOnOne =
        reader -> {
          if (reader.nextInt() == 1) {
            throw other;
          }
        };
    for (JsonOptions options : List.of(LENIENT, LENIENT.withAllErrors())) {
      JsonView view = Json.view(quoted("{'o':{'a':1,'a':2},'o':{'a':3}}")).with(options);
      assertSame(other, thrown(() -> Json.scan(view, "o.a", failsOnOne)));
    }
  }

  @Test
  void aCallbackMayHandItsValueToAnotherParser() {
    Slot<Integer> b = Slot.of(INT);
    Target colour = reader -> reader.resume(Json.view(reader.tail().toString().substring(4)));
    Json.scan(Json.view(quoted("{'a':#fff,'b':2}")), "a", colour, "b", b);
    assertEquals(2, b.get());
    assertThrows(
        JsonSyntaxException.class, () -> Json.scan(Json.view(quoted("{'a':#}")), "a", r -> {}));
  }

  @Test
  void aFieldThatAStopKeptFromBeingReadSaysSo() {
    Target both = Target.many(JsonReader::stop, Slot.of(INT));
    assertEquals(
        "required field is missing: a callback stopped the scan before it was read",
        thrown(() -> Json.scan(Json.view(quoted("{'a':1}")), "a", both)).reason());
  }

  @Test
  void aCallbackCanHandItsValueToOtherTargets() {
    Slot<Map<String, Integer>> byKey = Slot.byKey(INT);
    Slot<Integer> last = Slot.of(INT);
    List<Integer> seen = new ArrayList<>();
    JsonView view = Json.view(quoted("{'a':1,'b':2}"));
    Json.scan(view, "*", r -> byKey.accept(r));
    Json.scan(view, "*", r -> Target.many(last, JsonReader::skipValue).accept(r));
    Json.scan(view, "*", r -> Target.optional(in -> seen.add(in.nextInt())).accept(r));
    assertEquals("{a=1, b=2} 2 [1, 2]", byKey.get() + " " + last.get() + " " + seen);

    Json.scan(Json.view("null"), "", r -> Target.optional(last).accept(r));
    assertThrows(IllegalStateException.class, last::get);
  }

  @Test
  void aWrappedSlotCollectsWhatItIsHanded() {
    Slot<List<Integer>> all = Slot.all(INT);
    Slot<Map<String, Integer>> byKey = Slot.byKey(INT);
    Target both = Target.optional(Target.many(all, byKey));
    Json.scan(Json.view(quoted("{'a':1,'b':null,'c':3}")), "*", r -> both.accept(r));
    assertEquals(List.of(1, 3), all.get());
    assertEquals(Map.of("a", 1, "c", 3), byKey.get());
  }

  @Test
  void aWrappedCallbackStopsTheScanThatHandedItTheValue() {
    Slot<List<Integer>> all = Slot.all(INT);
    Target first = Target.many(all, JsonReader::stop);
    Json.scan(Json.view("[1, 2, never read"), "[*]", r -> first.accept(r));
    assertEquals(List.of(1), all.get());
  }

  @Test
  void aSlotKeepsItsMatchesWhenItRefusesAValueHandedToIt() {
    Slot<List<Integer>> all = Slot.all(INT);
    Json.scan(
        Json.view("[1, true, 3]"),
        "[*]",
        r -> {
          if (r.index() == 1) {
            assertEquals("[1]", thrown(() -> all.accept(r)).path());
          } else {
            all.accept(r);
          }
        });
    assertEquals(List.of(1, 3), all.get());
  }

  @Test
  void handingAValueToASlotLeavesAnEarlierResultAlone() {
    Slot<List<Integer>> all = Slot.all(INT);
    Slot<Map<String, Integer>> byKey = Slot.byKey(INT);
    Target both = Target.many(all, byKey);
    Json.scan(Json.view(quoted("{'a':1}")), "*", both);
    List<Object> earlier = List.of(all.get(), byKey.get());
    Json.scan(Json.view(quoted("{'b':2}")), "*", r -> both.accept(r));
    assertEquals("[[1], {a=1}] [1, 2] {a=1, b=2}", earlier + " " + all.get() + " " + byKey.get());
  }

  @Test
  void aSlotThatTheScanFillsCannotBeHandedAValue() {
    Slot<Integer> slot = Slot.of(INT);
    JsonView view = Json.view(quoted("{'a':1,'b':2}"));
    assertThrows(
        IllegalStateException.class, () -> Json.scan(view, "a", slot, "b", r -> slot.accept(r)));
  }

  @Test
  void aWildcardAndANameThatMeetRunInArgumentOrderEitherWay() {
    assertEquals(
        "[any, named]",
        logged(
            "{'a':1}",
            (view, log) -> Json.scan(view, "*", r -> log.add("any"), "a", r -> log.add("named"))));
    assertEquals(
        "[named, any]",
        logged(
            "{'a':1}",
            (view, log) -> Json.scan(view, "a", r -> log.add("named"), "*", r -> log.add("any"))));
  }
}
