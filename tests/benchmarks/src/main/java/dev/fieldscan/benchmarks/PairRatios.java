package dev.fieldscan.benchmarks;

import com.alibaba.fastjson2.JSON;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Scan;
import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.workload.Workload;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.json.JsonMapper;

/** The mode that reads every coordinate pair of canada.json. */
public final class PairRatios {
  private static final String OURS = "generated-strict";
  private static final String PEER = "fastjson2";

  /** A GeoJSON feature collection. */
  @Scan
  public record Country(List<Feature> features) {
    double[][][] rings() {
      return features.get(0).geometry().coordinates();
    }
  }

  /** A GeoJSON feature. */
  public record Feature(Polygon geometry) {}

  /** A GeoJSON polygon: each ring is an array of pairs. */
  @SuppressWarnings("ArrayRecordComponent") // Arrays are what is measured.
  public record Polygon(double[][][] coordinates) {}

  private PairRatios() {}

  static void run(Setting setting) throws IOException {
    setting.playHistory();
    JsonScanner<Country> scanner = Json.scanner(Country.class);
    Map<String, Race> races = new LinkedHashMap<>();
    for (Workload workload : setting.workloads("canada-.*")) {
      byte[] json = workload.messages().get(0);
      double[][][] expected = new JsonMapper().readValue(json, Country.class).rings();
      if (!Arrays.deepEquals(expected, scanner.scan(Json.view(json)).rings())) {
        throw new IllegalStateException("Fieldscan and Jackson read different coordinates");
      }
      int last = expected.length - 1;
      var race = new Race();
      race.add(OURS, () -> Objects.checkIndex(last, scanner.scan(Json.view(json)).rings().length));
      race.add(
          PEER,
          () -> Objects.checkIndex(last, JSON.parseObject(json, Country.class).rings().length));
      races.put(workload.name(), race);
    }
    setting.measure(races.values(), 10);

    var table = new Table(List.of("workload", OURS));
    races.forEach((name, race) -> table.add(List.<Object>of(name, race.timeRatio(PEER, OURS))));
    setting.show("pairs", "Coordinate pairs: speed as a multiple of fastjson2's", table);
  }
}
