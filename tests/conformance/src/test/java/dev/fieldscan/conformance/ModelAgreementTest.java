package dev.fieldscan.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.conformance.model.Call;
import dev.fieldscan.conformance.model.CallOrder;
import dev.fieldscan.conformance.model.Damage;
import dev.fieldscan.conformance.model.Documents;
import dev.fieldscan.conformance.model.Expectation;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.conformance.model.Queries;
import dev.fieldscan.conformance.model.Query;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Extension;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.InputKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

@StatisticsReport(StatisticsReportMode.OFF)
class ModelAgreementTest {
  /** One input in memory and one through a window that is refilled often. */
  private static final List<InputKind> TWO_KINDS = List.of(InputKind.SLICE, InputKind.SHORT_READS);

  record Sample(String json, Query query, int optionsIndex, String damaged) {
    JsonOptions options() {
      return Expectation.OPTIONS.get(optionsIndex);
    }

    Expectation expectation() {
      return Expectation.of(query, Value.read(json), options());
    }

    byte[] damagedBytes() {
      return damaged.getBytes(ISO_8859_1);
    }
  }

  static Sample sample(Random random, BiFunction<Queries, Value, Query> query) {
    return sample(random, new Documents(random), query);
  }

  private static Sample sample(
      Random random, Documents documents, BiFunction<Queries, Value, Query> query) {
    String json = documents.next();
    return new Sample(
        json,
        query.apply(new Queries(random), Value.read(json)),
        random.nextInt(Expectation.OPTIONS.size()),
        new String(documents.damage(json.getBytes(UTF_8)), ISO_8859_1));
  }

  @Provide
  Arbitrary<Sample> samples() {
    return Arbitraries.randomValue(random -> sample(random, Queries::about));
  }

  @Provide
  Arbitrary<Sample> withFallbacks() {
    return Arbitraries.randomValue(
        random -> sample(random, (queries, root) -> queries.withFallbacks().about(root)));
  }

  @Provide
  Arbitrary<Sample> withCallbacks() {
    return Arbitraries.randomValue(random -> sample(random, Queries::withCallbacksAbout));
  }

  @Property(tries = 2000, seed = "1")
  void bothFrontEndsGiveWhatTheModelDoesOnEveryInput(@ForAll("samples") Sample sample) {
    Expectation expected = sample.expectation();
    JsonScanner<List<Object>> scanner = sample.query.compile();
    expected.check(
        () ->
            EveryInput.agreed(sample.json, view -> sample.query.scan(view.with(sample.options()))));
    expected.check(
        () -> EveryInput.agreed(sample.json, view -> scanner.scan(view.with(sample.options()))));

    Statistics.collect(expected.faults().outcome());
    Coverage.check(
        outcomes -> {
          outcomes.check("Values").percentage(p -> p > 35);
          List.of("Missing", "Incompatible", "Duplicate")
              .forEach(k -> outcomes.check(k).percentage(p -> p > 3));
        });
  }

  @Property(tries = 6000, seed = "8")
  void theFirstFallbackThatFitsWins(@ForAll("withFallbacks") Sample sample) {
    Expectation expected = checkCompiled(sample);

    Expectation alone =
        Expectation.of(sample.query.withoutFallbacks(), Value.read(sample.json), sample.options());
    Statistics.collect(alone.faults().outcome() + " to " + expected.faults().outcome());
    Coverage.check(
        changes ->
            List.of(
                    "Incompatible to Values",
                    "Missing to Values",
                    "Incompatible to Incompatible",
                    "Values to Duplicate")
                .forEach(change -> changes.check(change).count(n -> n > 10)));
  }

  /** Checks a compiled scanner against the model, and returns what that expects. */
  private static Expectation checkCompiled(Sample sample) {
    Expectation expected = sample.expectation();
    JsonScanner<List<Object>> scanner = sample.query.compile();
    expected.check(
        () ->
            EveryInput.agreed(
                TWO_KINDS,
                sample.json.getBytes(UTF_8),
                view -> scanner.scan(view.with(sample.options()))));
    return expected;
  }

  @Provide
  Arbitrary<Sample> withTolerance() {
    return Arbitraries.randomValue(
        random -> {
          Sample fitting =
              sample(
                  random,
                  (queries, root) ->
                      (random.nextBoolean() ? queries : queries.withFallbacks())
                          .withTolerance()
                          .about(root));
          String changed = new Documents(random).like(Value.read(fitting.json));
          return new Sample(
              random.nextBoolean() ? fitting.json : changed,
              fitting.query,
              fitting.optionsIndex,
              fitting.damaged);
        });
  }

  @Property(tries = 6000, seed = "10")
  void whatDoesNotFitATolerantDecoderCountsAsAbsent(@ForAll("withTolerance") Sample sample) {
    Expectation expected = checkCompiled(sample);

    Expectation strict =
        Expectation.of(sample.query.withoutTolerance(), Value.read(sample.json), sample.options());
    Statistics.collect(strict.faults().outcome() + " to " + expected.faults().outcome());
    Coverage.check(
        changes ->
            List.of("Incompatible to Values", "Duplicate to Duplicate", "Values to Values")
                .forEach(change -> changes.check(change).count(n -> n > 100)));
  }

  @Property(tries = 1000, seed = "11")
  void toleranceAcceptsNoBadSyntax(@ForAll("withTolerance") Sample sample) {
    byte[] json = sample.damagedBytes();
    Assume.that(!Grammar.mayBeAnotherEncoding(json));
    Damage.checkStrict(TWO_KINDS, json, sample.query.compile());
  }

  @Property(tries = 4000, seed = "9")
  void callbacksRunInOrderAndSeeTheSlotsFilledBefore(@ForAll("withCallbacks") Sample sample) {
    Expectation expected = sample.expectation();
    CallOrder order = new CallOrder(sample.query, Value.read(sample.json), sample.options());
    for (InputKind kind : TWO_KINDS) {
      expected.check(
          () -> {
            List<Call> calls = new ArrayList<>();
            List<Object> values =
                sample.query.scan(kind.view(sample.json).with(sample.options()), calls::add);
            if (expected.faults().isEmpty()) {
              order.check(calls);
            }
            return values;
          });
    }

    Statistics.collect(
        expected.faults().isEmpty() && order.calls().stream().anyMatch(c -> !c.slots().isEmpty()));
    Coverage.check(sawASlot -> sawASlot.check(true).percentage(p -> p > 5));
  }

  @Provide
  Arbitrary<Sample> withConversions() {
    return Arbitraries.randomValue(
        random ->
            sample(
                random,
                new Documents(random).withTypedStrings(),
                (queries, root) ->
                    (random.nextInt(4) == 0 ? queries.withTolerance() : queries)
                        .withConversions()
                        .about(root)));
  }

  @Property(tries = 3000, seed = "12")
  void treesTimesEmbeddedAndMappedValuesAreWhatTheModelGives(
      @ForAll("withConversions") Sample sample) {
    Expectation expected = checkCompiled(sample);

    List<String> shapes =
        List.of("plainTree", "embedded", "mapped", "instant", "localDate", "duration");
    for (String shape : shapes) {
      Statistics.label(shape)
          .collect(expected.faults().isEmpty() && sample.query.toString().contains(shape));
      Coverage.check(shape, read -> read.check(true).count(n -> n > 3));
    }
  }

  @Property(tries = 1500, seed = "13")
  void eachTargetOfAManyGetsWhatItWouldAlone(@ForAll("samples") Sample sample) {
    Expectation expected = sample.expectation();
    for (InputKind kind : TWO_KINDS) {
      expected.check(
          () -> {
            List<List<Object>> both =
                sample.query.scanTwice(kind.view(sample.json).with(sample.options()));
            assertEquals(both.get(0), both.get(1));
            return both.get(0);
          });
    }
  }

  @Property(tries = 2000, seed = "14", maxDiscardRatio = 20)
  void afterAStopNothingIsCalledOrChecked(
      @ForAll("withCallbacks") Sample sample, @ForAll Random random) {
    List<Call> all = new CallOrder(sample.query, Value.read(sample.json), sample.options()).calls();
    Assume.that(sample.expectation().faults().allowsNone() && !all.isEmpty());
    int wanted = 1 + random.nextInt(all.size());
    for (InputKind kind : TWO_KINDS) {
      List<Call> calls = new ArrayList<>();
      try {
        sample.query.callBack(
            kind.view(sample.json + " ]").with(sample.options()),
            (call, reader) -> {
              calls.add(call);
              if (calls.size() == wanted) {
                reader.stop();
              }
            });
      } catch (MissingFieldException expected) {
        // A required field may come after the stop.
      } catch (FieldException e) {
        // So may the repeat of a key that would have replaced a bad value.
        assertEquals(JsonOptions.Duplicates.LAST, sample.options().duplicates(), e::getMessage);
      }
      assertEquals(CallOrder.withoutSlots(all.subList(0, wanted)), CallOrder.withoutSlots(calls));
    }
  }

  @Property(tries = 1500, seed = "15")
  void aLimitRefusesOnlyWhatExceedsItAndChangesNothingElse(
      @ForAll("samples") Sample sample, @ForAll Random random) {
    Expectation expected = sample.expectation();
    Assume.that(expected.faults().allowsNone());
    Value root = Value.read(sample.json);
    int depth = Math.max(1, root.depth() - random.nextInt(2));
    int digits = Math.max(1, root.longestNumber() - random.nextInt(2));
    int bytes = 1 + random.nextInt(200);
    JsonOptions options = sample.options();
    for (InputKind kind : TWO_KINDS) {
      Predicate<JsonOptions> refuses =
          limited -> {
            try {
              expected.check(
                  () -> sample.query.compile().scan(kind.view(sample.json).with(limited)));
              return false;
            } catch (JsonLimitException e) {
              return true;
            }
          };
      boolean tooDeep = refuses.test(options.withMaxDepth(depth));
      boolean tooLong = refuses.test(options.withMaxNumberLength(digits));
      boolean tooLarge = refuses.test(options.withMaxValueBytes(bytes));
      // A trusted scan may end before it comes to the deepest value.
      if (tooDeep || options.equals(JsonOptions.STRICT)) {
        assertEquals(root.depth() > depth, tooDeep);
      }
      assertTrue(!tooLong || root.longestNumber() > digits);
      assertTrue(
          !tooLarge
              || (kind == InputKind.SHORT_READS && sample.json.getBytes(UTF_8).length >= bytes));
      Statistics.label("depth").collect(tooDeep);
      Statistics.label("digits").collect(tooLong);
      Statistics.label("bytes").collect(tooLarge);
    }
    for (String limit : List.of("depth", "digits", "bytes")) {
      Coverage.check(limit, refused -> refused.check(true).count(n -> n > 3));
    }
  }

  @Property(tries = 1000, seed = "2")
  void aScanOfAReaderLeavesItAfterTheValue(@ForAll("samples") Sample sample) {
    Expectation expected = sample.expectation();
    Assume.that(expected.faults().isEmpty());
    String twice = sample.json + "," + sample.json;
    for (InputKind kind : TWO_KINDS) {
      JsonReader reader = kind.view("[" + twice + ",7]").with(sample.options()).reader();
      reader.beginArray();
      expected.check(() -> sample.query.scan(reader));
      expected.check(() -> sample.query.compile().scan(reader));
      assertEquals(7, reader.nextInt());
      assertEquals("[2]", reader.path());
      reader.endArray();
      assertEquals(Token.END, reader.peek());
    }
  }

  @Property(tries = 600, seed = "7")
  void commentsAndTrailingCommasChangeNothing(@ForAll("samples") Sample sample) {
    // Raw control characters stand only between tokens.
    String extended =
        sample
            .json
            .replaceAll("([^\\[{\\s]\\s*)\r(?=[]}])", "$1,\r")
            .replace("\n ", "/*\"]}*/\n ")
            .replace("\t", "//\"[{é\n\t");
    Function<Object, String> plain =
        values -> values.toString().replaceAll("/\\*\"]}\\*/|//\"\\[\\{é\n|,(?=\r[]}])", "");
    JsonOptions options = sample.options().withExtensions(Extension.values());
    Expectation expected = sample.expectation();
    new Expectation(List.of(plain.apply(expected.values())), expected.faults(), options)
        .check(
            () ->
                List.of(
                    plain.apply(
                        EveryInput.agreed(
                            extended, view -> sample.query.scan(view.with(options))))));
  }

  @Property(tries = 1500, seed = "3")
  void strictAcceptsExactlyTheGrammar(@ForAll("samples") Sample sample) {
    byte[] json = sample.damagedBytes();
    Assume.that(!Grammar.mayBeAnotherEncoding(json));
    Damage.checkStrict(InputKind.carrying(json), json, sample.query.compile());

    Statistics.collect(Grammar.judge(json));
    Coverage.check(
        verdicts ->
            List.of(Grammar.Verdict.values())
                .forEach(v -> verdicts.check(v).percentage(p -> p > 10)));
  }

  @Property(tries = 600, seed = "4")
  void damageGivesValuesOrAJsonExceptionUnderAnyOptions(@ForAll("samples") Sample sample) {
    JsonScanner<?> scanner = sample.query.compile();
    Expectation.OPTIONS.forEach(
        options -> Damage.checkContained(sample.damagedBytes(), scanner, options));
  }
}
