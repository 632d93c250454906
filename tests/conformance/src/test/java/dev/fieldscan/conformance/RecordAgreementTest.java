package dev.fieldscan.conformance;

import static dev.fieldscan.testing.EveryInput.agreed;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.At;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Scan;
import dev.fieldscan.conformance.model.Damage;
import dev.fieldscan.conformance.model.Documents;
import dev.fieldscan.conformance.model.Expectation;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.conformance.model.Query;
import dev.fieldscan.conformance.model.Shape;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.InputKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

/** Generated and reflective record scanners against the model. */
@StatisticsReport(StatisticsReportMode.OFF)
class RecordAgreementTest {
  @Scan
  record Item(long id, Optional<String> note) {}

  @Scan
  record Plain(
      int n,
      @At("user.name") String name,
      @At("user.geo[1]") Optional<Double> longitude,
      @At("items[*].id") List<Long> ids,
      @At("items[*].note") List<Optional<String>> notes,
      Map<String, Optional<Boolean>> flags) {}

  @Scan
  record Overlapping(
      List<Item> items,
      @At("items[0].id") Optional<Long> first,
      @At("flags.on") boolean on,
      @At("flags[...]") Map<String, Optional<Boolean>> others,
      @At("grid.*[*]") List<Integer> cells,
      @At("grid.*") Map<String, List<Float>> rows) {}

  /** In the template, the first path of each component is absent or does not fit. */
  @Scan
  record Fallbacks(
      @At({"user.nick", "user.name"}) String name,
      @At({"user.bio.text", "user.bio"}) String bio,
      @At({"user.geo[3]", "user.geo", "n"}) Optional<Double> number,
      @At({"pad[0]", "items[0]"}) Item item,
      @At({"items[*].z", "items[*].id"}) List<Long> ids,
      @At({"pad[*].n", "flags.*"}) List<Optional<Boolean>> flags,
      @At({"grid.*.cells[*]", "grid.*[*]"}) List<Integer> cells,
      @At({"rows.*", "grid.*"}) Map<String, List<Float>> rows) {}

  private static final Shape ITEM = Query.of("id", "long", "note", "optional(string)").nested();

  private static final Value TEMPLATE =
      Value.read(
          """
      {"n": 12.0, "user": {"name": "é\\n", "geo": [1.5, -2e1, 0], "bio": "]}"}, "pad": [{"n": 1}],
       "items": [{"id": 1, "note": "a"}, {"id": 9007199254740993, "z": {}}],
       "flags": {"on": true, "off": false, "": null}, "grid": {"p": [1, 2], "q": []}}
      """);

  enum Kind {
    PLAIN(
        Query.of(
            "n",
            "int",
            "user.name",
            "string",
            "user.geo[1]",
            "optional(double)",
            "items[*].id",
            "all(long)",
            "items[*].note",
            "all(optional(string))",
            "flags",
            "byKey(optional(boolean))"),
        List.of(RecordAgreementTest_PlainScanner.INSTANCE, RecordScanners.reflective(Plain.class)),
        (Plain r) -> List.of(r.n, r.name, r.longitude, r.ids, r.notes, r.flags)),
    OVERLAPPING(
        Query.of(
            "items",
            Shape.of("list", ITEM),
            "items[0].id",
            "optional(long)",
            "flags.on",
            "boolean",
            "flags[...]",
            "allByKey(optional(boolean))",
            "grid.*[*]",
            "all(int)",
            "grid.*",
            "allByKey(list(float))"),
        List.of(
            RecordAgreementTest_OverlappingScanner.INSTANCE,
            RecordScanners.reflective(Overlapping.class)),
        (Overlapping r) ->
            List.of(
                r.items.stream().map(item -> List.of(item.id, item.note)).toList(),
                r.first,
                r.on,
                r.others,
                r.cells,
                r.rows)),
    FALLBACKS(
        Query.of(
            "user.nick or user.name", "string",
            "user.bio.text or user.bio", "string",
            "user.geo[3] or user.geo or n", "optional(double)",
            "pad[0] or items[0]", ITEM,
            "items[*].z or items[*].id", "all(long)",
            "pad[*].n or flags.*", "all(optional(boolean))",
            "grid.*.cells[*] or grid.*[*]", "all(int)",
            "rows.* or grid.*", "allByKey(list(float))"),
        List.of(
            RecordAgreementTest_FallbacksScanner.INSTANCE,
            RecordScanners.reflective(Fallbacks.class)),
        (Fallbacks r) ->
            List.of(
                r.name,
                r.bio,
                r.number,
                List.of(r.item.id, r.item.note),
                r.ids,
                r.flags,
                r.cells,
                r.rows));

    final Query query;
    final List<JsonScanner<List<Object>>> scanners;

    <T> Kind(Query query, List<JsonScanner<T>> scanners, Function<T, List<Object>> components) {
      this.query = query;
      this.scanners =
          scanners.stream().map(scanner -> scanner.<List<Object>>map(components)).toList();
    }
  }

  @Provide
  Arbitrary<String> documents() {
    return Arbitraries.randomValue(random -> new Documents(random).like(TEMPLATE));
  }

  @Provide
  Arbitrary<JsonOptions> options() {
    return Arbitraries.of(Expectation.OPTIONS);
  }

  @Provide
  Arbitrary<byte[]> damaged() {
    return Arbitraries.randomValue(
            random -> new Documents(random).damage(TEMPLATE.source().getBytes(UTF_8)))
        .filter(json -> !Grammar.mayBeAnotherEncoding(json));
  }

  @Property(tries = 1200, seed = "5")
  void aRecordHoldsWhatTheModelGivesOnEveryInput(
      @ForAll Kind kind, @ForAll("documents") String json, @ForAll("options") JsonOptions options) {
    Expectation expected = Expectation.of(kind.query, Value.read(json), options);
    for (JsonScanner<List<Object>> scanner : kind.scanners) {
      expected.check(() -> agreed(json, view -> scanner.scan(view.with(options))));
    }
    Statistics.collect(expected.faults().isEmpty());
    Coverage.check(succeeded -> succeeded.check(true).percentage(p -> p > 25 && p < 75));
  }

  @Property(tries = 400, seed = "6")
  void aGeneratedScannerRefusesDamageAsAnyScanDoes(
      @ForAll Kind kind, @ForAll("damaged") byte[] json, @ForAll("options") JsonOptions options) {
    Damage.checkStrict(InputKind.carrying(json), json, kind.scanners.get(0));
    Damage.checkContained(json, kind.scanners.get(0), options);
  }
}
