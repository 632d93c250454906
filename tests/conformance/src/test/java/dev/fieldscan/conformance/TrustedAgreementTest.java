package dev.fieldscan.conformance;

import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.conformance.model.Call;
import dev.fieldscan.conformance.model.Documents;
import dev.fieldscan.conformance.model.Queries;
import dev.fieldscan.conformance.model.Query;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

/**
 * On whatever STRICT accepts, TRUSTED gives the same values and leaves the reader at the same
 * places.
 */
@StatisticsReport(StatisticsReportMode.OFF)
class TrustedAgreementTest {
  record Sample(String json, Query plain, Query withFallbacks, Query withCallbacks) {}

  @Provide
  Arbitrary<Sample> samples() {
    return Arbitraries.randomValue(
        random -> {
          String json = new Documents(random).next();
          Value root = Value.read(json);
          Queries queries = new Queries(random);
          return new Sample(
              json,
              queries.about(root),
              queries.withFallbacks().about(root),
              queries.withCallbacksAbout(root));
        });
  }

  @Property(tries = 2000, seed = "10")
  void unionsAndFallbacksChooseAlike(@ForAll("samples") Sample sample) {
    JsonScanner<List<Object>> scanner = sample.withFallbacks.compile();
    compare(InputKind.SLICE, sample.json, scanner::scan);
    compare(InputKind.SHORT_READS, sample.json, sample.plain::scan);
  }

  @Property(tries = 1500, seed = "11")
  void aDecoderEndsAfterItsValue(@ForAll("samples") Sample sample) {
    compareProbed(sample.json, sample.withFallbacks, (query, view) -> query.compile().scan(view));
    compareProbed(sample.json, sample.plain, Query::scan);
  }

  @Property(tries = 1000, seed = "12")
  void aScanInsideADecoderOrOfAReaderEndsAfterItsValue(@ForAll("samples") Sample sample) {
    String json = "{\"item\":" + sample.json + ",\"z\":1}";
    Function<JsonReader, Object> scan =
        reader ->
            List.of(
                sample.plain.scan(reader),
                reader.offset(),
                reader.depth(),
                reader.tail().toString());
    compare(InputKind.SLICE, json, view -> Json.get(view, "item", scan::apply));
    compare(InputKind.SLICE, sample.json, view -> scan.apply(view.reader()));
  }

  @Property(tries = 1500, seed = "13")
  void eachGivesTheSameResults(@ForAll("samples") Sample sample) {
    compareProbed(sample.json, sample.plain, (query, view) -> query.asks().get(0).each(view));
  }

  @Property(tries = 1000, seed = "14")
  void callbacksGetTheSameCalls(@ForAll("samples") Sample sample) {
    compare(
        InputKind.SHORT_READS,
        sample.json,
        view -> {
          List<Call> calls = new ArrayList<>();
          List<Object> values = sample.withCallbacks.scan(view, calls::add);
          return List.of(
              values,
              calls.stream().map(c -> c.field() + " " + c.path() + " " + c.text()).toList());
        });
  }

  /** Only input in memory has a tail. */
  private static void compareProbed(
      String json, Query query, BiFunction<Query, JsonView, Object> scan) {
    compare(InputKind.SLICE, json, view -> scan.apply(query.probed("tail"), view));
    compare(InputKind.SHORT_READS, json, view -> scan.apply(query.probed("offset"), view));
  }

  private static void compare(InputKind kind, String json, Function<JsonView, Object> scan) {
    Object strict;
    try {
      strict = scan.apply(kind.view(json).with(STRICT));
    } catch (FieldException refused) {
      strict = null;
    }
    if (strict != null) {
      Object trusted = scan.apply(kind.view(json).with(TRUSTED));
      assertEquals(strict, trusted);
      assertEquals(strict.toString(), trusted.toString(), "the order of keys");
    }
    Statistics.collect(strict != null);
    Coverage.check(accepted -> accepted.check(true).percentage(p -> p > 30));
  }
}
