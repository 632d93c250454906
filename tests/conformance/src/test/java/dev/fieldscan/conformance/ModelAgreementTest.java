package dev.fieldscan.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.conformance.model.Damage;
import dev.fieldscan.conformance.model.Documents;
import dev.fieldscan.conformance.model.Expectation;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.conformance.model.Queries;
import dev.fieldscan.conformance.model.Query;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Extension;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.InputKind;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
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

  static Sample sample(Random random) {
    Documents documents = new Documents(random);
    String json = documents.next();
    return new Sample(
        json,
        new Queries(random).about(Value.read(json)),
        random.nextInt(Expectation.OPTIONS.size()),
        new String(documents.damage(json.getBytes(UTF_8)), ISO_8859_1));
  }

  @Provide
  Arbitrary<Sample> samples() {
    return Arbitraries.randomValue(ModelAgreementTest::sample);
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

    Statistics.collect(expected.faults().stream().findFirst().orElse("Values").split(" ")[0]);
    Statistics.coverage(
        outcomes -> {
          outcomes.check("Values").percentage(p -> p > 35);
          List.of("Missing", "Incompatible", "Duplicate")
              .forEach(k -> outcomes.check(k).percentage(p -> p > 3));
        });
  }

  @Property(tries = 1000, seed = "2")
  void aScanOfAReaderLeavesItAfterTheValue(@ForAll("samples") Sample sample) {
    Expectation expected = sample.expectation();
    Assume.that(expected.faults().isEmpty());
    String twice = sample.json + "," + sample.json;
    for (InputKind kind : List.of(InputKind.SLICE, InputKind.SHORT_READS)) {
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
    Statistics.coverage(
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
