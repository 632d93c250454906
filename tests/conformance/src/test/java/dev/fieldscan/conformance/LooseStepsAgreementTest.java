package dev.fieldscan.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.conformance.ModelAgreementTest.Sample;
import dev.fieldscan.conformance.model.Call;
import dev.fieldscan.conformance.model.CallOrder;
import dev.fieldscan.conformance.model.Damage;
import dev.fieldscan.conformance.model.Documents;
import dev.fieldscan.conformance.model.Expectation;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.conformance.model.Queries;
import dev.fieldscan.conformance.model.Query;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.InputKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

/** Holds the steps {@code **}, {@code [#2]} and {@code [#*]} to the model. */
@StatisticsReport(StatisticsReportMode.OFF)
class LooseStepsAgreementTest {
  private static final List<InputKind> TWO_KINDS = List.of(InputKind.SLICE, InputKind.SHORT_READS);

  /**
   * Half of the queries are tolerant, and a third meet another document than they were made for.
   */
  static Arbitrary<Sample> samples(BiFunction<Queries, Value, Query> query) {
    return Arbitraries.randomValue(
        random -> {
          Sample fitting =
              ModelAgreementTest.sample(
                  random,
                  (queries, root) ->
                      query.apply(
                          (random.nextBoolean() ? queries : queries.withTolerance())
                              .withLooseSteps(),
                          root));
          String changed = new Documents(random).like(Value.read(fitting.json()));
          return random.nextInt(3) > 0
              ? fitting
              : new Sample(changed, fitting.query(), fitting.optionsIndex(), fitting.damaged());
        });
  }

  @Provide
  Arbitrary<Sample> plain() {
    return samples(Queries::about);
  }

  @Provide
  Arbitrary<Sample> withFallbacks() {
    return samples((queries, root) -> queries.withFallbacks().about(root));
  }

  @Provide
  Arbitrary<Sample> withCallbacks() {
    return samples(Queries::withCallbacksAbout);
  }

  @Property(tries = 1000, seed = "21")
  void bothFrontEndsGiveWhatTheModelDoesOnEveryInput(@ForAll("plain") Sample sample) {
    Expectation expected = sample.expectation();
    JsonScanner<List<Object>> scanner = sample.query().compile();
    expected.check(
        () ->
            EveryInput.agreed(
                sample.json(), view -> sample.query().scan(view.with(sample.options()))));
    expected.check(
        () -> EveryInput.agreed(sample.json(), view -> scanner.scan(view.with(sample.options()))));

    List<String> paths = sample.query().asks().stream().map(ask -> ask.paths().get(0)).toList();
    long searches = paths.stream().filter(path -> path.contains("**")).count();
    cover(
        "several ** in a path",
        paths.stream().anyMatch(path -> path.matches(".*\\*\\*.*\\*\\*.*")));
    cover("several searches beside a plain path", searches > 1 && searches < paths.size());
    cover("[#0]", paths.stream().anyMatch(path -> path.contains("[#0]")));
    cover("[#*]", paths.stream().anyMatch(path -> path.contains("[#*]")));
    for (String outcome : List.of("Values", "Missing", "Incompatible", "Duplicate")) {
      cover(outcome, searches > 0 && expected.faults().outcome().equals(outcome));
    }
  }

  @Property(tries = 3000, seed = "22")
  void theFirstFallbackThatFitsAndFindsSomethingWins(@ForAll("withFallbacks") Sample sample) {
    Expectation expected = sample.expectation();
    JsonScanner<List<Object>> scanner = sample.query().compile();
    expected.check(
        () ->
            EveryInput.agreed(
                TWO_KINDS,
                sample.json().getBytes(UTF_8),
                view -> scanner.scan(view.with(sample.options()))));

    Expectation alone =
        Expectation.of(
            sample.query().withoutFallbacks(), Value.read(sample.json()), sample.options());
    cover("a fallback rescues", expected.faults().isEmpty() && !alone.faults().isEmpty());
    cover(
        "a search yields",
        expected.faults().isEmpty()
            && alone.faults().isEmpty()
            && IntStream.range(0, alone.values().size())
                .anyMatch(
                    i ->
                        sample.query().asks().get(i).paths().get(0).contains("**")
                            && List.of().equals(alone.values().get(i))
                            && !List.of().equals(expected.values().get(i))));
  }

  @Property(tries = 2000, seed = "23")
  void callbacksRunInOrderAndSeeTheSlotsFilledBefore(@ForAll("withCallbacks") Sample sample) {
    Expectation expected = sample.expectation();
    CallOrder order = new CallOrder(sample.query(), Value.read(sample.json()), sample.options());
    for (InputKind kind : TWO_KINDS) {
      expected.check(
          () -> {
            List<Call> calls = new ArrayList<>();
            List<Object> values =
                sample.query().scan(kind.view(sample.json()).with(sample.options()), calls::add);
            if (expected.faults().isEmpty()) {
              order.check(calls);
            }
            return values;
          });
    }

    cover(
        "a search calls back",
        expected.faults().isEmpty()
            && order.calls().stream()
                .anyMatch(
                    call -> sample.query().asks().get(call.field()).paths().get(0).contains("**")));
  }

  @Property(tries = 500, seed = "24")
  void aSearchAcceptsNoBadSyntaxAndFailsOnlyByAJsonException(
      @ForAll("withFallbacks") Sample sample) {
    byte[] json = sample.damagedBytes();
    JsonScanner<?> scanner = sample.query().compile();
    Damage.checkContained(json, scanner, sample.options());
    Assume.that(!Grammar.mayBeAnotherEncoding(json));
    Damage.checkStrict(TWO_KINDS, json, scanner);
  }

  /** Fails the property unless more than five of its samples are of this kind. */
  static void cover(String kind, boolean isOne) {
    Statistics.label(kind).collect(isOne);
    Coverage.check(kind, seen -> seen.check(true).count(n -> n > 5));
  }
}
