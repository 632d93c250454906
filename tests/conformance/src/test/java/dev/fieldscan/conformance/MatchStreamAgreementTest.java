package dev.fieldscan.conformance;

import static dev.fieldscan.conformance.LooseStepsAgreementTest.cover;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.Json;
import dev.fieldscan.JsonFeeder;
import dev.fieldscan.conformance.ModelAgreementTest.Sample;
import dev.fieldscan.conformance.model.Expectation;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.conformance.model.Grammar.Verdict;
import dev.fieldscan.conformance.model.Queries;
import dev.fieldscan.conformance.model.Query.Ask;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

/** Holds {@code each} and the feeder at a path to the model, and to each other. */
@StatisticsReport(StatisticsReportMode.OFF)
class MatchStreamAgreementTest {
  /** Results and errors, in the order in which they came. */
  private record Events(List<Object> all) {
    List<Object> results() {
      return all.stream().filter(event -> !(event instanceof JsonException)).toList();
    }

    List<Object> resultsBeforeAnError() {
      return all.stream().takeWhile(event -> !(event instanceof JsonException)).toList();
    }

    <E> List<E> errors(Class<E> kind) {
      return all.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    List<Object> withoutFieldErrors() {
      return new Events(all.stream().filter(event -> !(event instanceof FieldException)).toList())
          .described();
    }

    List<Object> described() {
      return all.stream()
          .map(event -> event instanceof JsonException e ? Failures.placed(e) : event)
          .toList();
    }
  }

  @Provide
  Arbitrary<Sample> samples() {
    return LooseStepsAgreementTest.samples(Queries::about);
  }

  @Property(tries = 1000, seed = "31")
  void eachGivesWhatTheModelDoesOnEveryInput(@ForAll("samples") Sample sample) {
    Ask ask = sample.query().asks().get(0);
    Expectation expected = expectation(sample);
    // A stream ends at its first fault, even where errors are collected.
    new Expectation(expected.values(), expected.faults(), JsonOptions.STRICT)
        .check(
            () ->
                new ArrayList<>(
                    EveryInput.<List<?>>agreed(
                        sample.json(), view -> ask.each(view.with(sample.options())))));

    cover(
        "several matches of a search",
        expected.faults().isEmpty()
            && expected.values().size() > 1
            && ask.paths().get(0).contains("**"));
    cover("a fault", !expected.faults().isEmpty());
  }

  @Property(tries = 3000, seed = "32")
  void aFeederGivesWhatEachDoesAndGoesOnAfterAFieldError(@ForAll("samples") Sample sample) {
    byte[] json = sample.json().getBytes(UTF_8);
    Expectation expected = expectation(sample);
    Events fed = fedInAnyChunks(sample, json, Events::described);
    Events pulled = pulled(sample, json);

    assertEquals(List.of(), fed.errors(JsonSyntaxException.class));
    expected.checkGoingOn(fed.results(), fed.errors(FieldException.class));
    Events unhandled = fed(sample, json, () -> 1, false);
    assertEquals(
        pulled.errors(FieldException.class).isEmpty(),
        unhandled.errors(FieldException.class).isEmpty());
    assertEquals(
        fed.resultsBeforeAnError(),
        unhandled.results().stream().limit(fed.resultsBeforeAnError().size()).toList());
    if (sample.options().allErrors() || sample.options().duplicates() == Duplicates.LAST) {
      // Here a stream keeps an error back, and may give more results before it.
      assertEquals(
          pulled.errors(FieldException.class).isEmpty(),
          fed.errors(FieldException.class).isEmpty());
      assertThat(fed.results()).containsAll(pulled.results());
    } else {
      assertEquals(pulled.described(), fed.described().stream().limit(pulled.all.size()).toList());
    }
    if (pulled.errors(JsonException.class).isEmpty()) {
      assertEquals(pulled.all, fed.all);
    }

    cover("a result after an error", fed.results().size() > pulled.results().size());
    for (String kind : List.of("Missing", "Incompatible", "Duplicate")) {
      cover(
          kind,
          fed.errors(FieldException.class).stream().map(Failures::kind).anyMatch(kind::equals));
    }
  }

  @Property(tries = 2000, seed = "33")
  void aFeederAcceptsExactlyTheGrammar(@ForAll("samples") Sample sample) {
    byte[] json = sample.damagedBytes();
    Assume.that(!Grammar.mayBeAnotherEncoding(json));
    Events fed = fedInAnyChunks(sample, json, Events::withoutFieldErrors);
    Assume.that(!sample.options().equals(JsonOptions.LENIENT.withAllErrors()));

    Verdict verdict =
        fed.errors(JsonSyntaxException.class).stream()
            .map(e -> e.isIncomplete() ? Verdict.INCOMPLETE : Verdict.INVALID)
            .findFirst()
            .orElse(Verdict.VALID);
    assertEquals(Grammar.judge(json), verdict);
    // Either may notice the damage first, but until then they agree.
    List<Object> pulled = pulled(sample, json).results();
    List<Object> pushed = fed.resultsBeforeAnError();
    int common = Math.min(pulled.size(), pushed.size());
    assertEquals(pulled.subList(0, common), pushed.subList(0, common));

    List.of(Verdict.values())
        .forEach(v -> cover(v + " after a result", v == verdict && common > 0));
  }

  /** Passes over a sample with a fault in a value that is replaced, which ends no stream. */
  private static Expectation expectation(Sample sample) {
    Ask ask = sample.query().asks().get(0);
    Value root = Value.read(sample.json());
    Assume.that(!Expectation.replacesAFault(ask, root, sample.options()));
    return Expectation.ofEach(ask, root, sample.options());
  }

  private static Events pulled(Sample sample, byte[] json) {
    Ask ask = sample.query().asks().get(0);
    List<Object> events = new ArrayList<>();
    try (Stream<?> results =
        ask.scanner().each(Json.view(json).with(sample.options()), ask.paths().get(0))) {
      results.forEach(events::add);
    } catch (JsonException e) {
      events.add(e);
    }
    return new Events(events);
  }

  private static Events fedInAnyChunks(
      Sample sample, byte[] json, Function<Events, List<Object>> compared) {
    Random random = new Random(json.length);
    Events whole = fed(sample, json, () -> json.length, true);
    assertEquals(
        compared.apply(whole), compared.apply(fed(sample, json, () -> 1, true)), "byte by byte");
    assertEquals(
        compared.apply(whole),
        compared.apply(fed(sample, json, () -> random.nextInt(40), true)),
        "in random chunks");
    return whole;
  }

  private static Events fed(Sample sample, byte[] json, IntSupplier sizes, boolean withHandler) {
    Ask ask = sample.query().asks().get(0);
    String path = ask.paths().get(0);
    List<Object> events = new ArrayList<>();
    JsonFeeder feeder =
        withHandler
            ? ask.scanner().feeder(sample.options(), path, events::add, events::add)
            : ask.scanner().feeder(sample.options(), path, events::add);
    try {
      for (int at = 0; at < json.length; ) {
        int size = Math.min(sizes.getAsInt(), json.length - at);
        feeder.feed(json, at, size);
        at += size;
      }
      feeder.end();
    } catch (JsonException e) {
      assertTrue(!withHandler || !(e instanceof FieldException), () -> "not handled: " + e);
      events.add(e);
    }
    return new Events(events);
  }
}
