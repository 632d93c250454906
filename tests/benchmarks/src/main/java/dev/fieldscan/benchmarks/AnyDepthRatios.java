package dev.fieldscan.benchmarks;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import com.jayway.jsonpath.spi.json.Jackson3JsonProvider;
import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.Slot;
import dev.fieldscan.benchmarks.contender.Checking;
import dev.fieldscan.benchmarks.contender.FrontEnd;
import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.workload.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** The mode that collects every {@code id} of twitter.json, wherever it is. */
final class AnyDepthRatios {
  private static final String JACKSON = "jackson-stream";
  private static final JsonFactory FACTORY = new JsonFactory();

  private AnyDepthRatios() {}

  static void run(Setting setting) throws IOException {
    setting.playHistory();
    Map<String, Function<byte[], List<? extends Number>>> contenders = contenders();
    Map<String, Race> races = new LinkedHashMap<>();
    for (Workload workload : setting.workloads("tweets-.*")) {
      byte[] json = workload.messages().get(0);
      List<Long> expected = byJackson(json);
      var race = new Race();
      contenders.forEach(
          (name, collect) -> {
            if (!sorted(collect.apply(json)).equals(sorted(expected))) {
              throw new IllegalStateException(name + " and Jackson find different ids");
            }
            race.add(
                name, () -> Objects.checkIndex(expected.size() - 1, collect.apply(json).size()));
          });
      races.put(workload.name(), race);
    }
    setting.measure(races.values(), 15);

    List<String> others =
        contenders.keySet().stream().filter(name -> !name.equals(JACKSON)).toList();
    var table = new Table(Stream.concat(Stream.of("workload"), others.stream()).toList());
    races.forEach(
        (workload, race) ->
            table.add(
                Stream.<Object>concat(
                        Stream.of(workload),
                        others.stream().map(name -> race.timeRatio(JACKSON, name)))
                    .toList()));
    setting.show(
        "depth", "Collecting **.id: speed as a multiple of a Jackson streaming loop's", table);
  }

  private static Map<String, Function<byte[], List<? extends Number>>> contenders() {
    Map<String, Function<byte[], List<? extends Number>>> all = new LinkedHashMap<>();
    for (Checking checking : Checking.values()) {
      all.put(
          FrontEnd.SCAN.name(checking),
          json -> {
            Slot<List<Long>> ids = Slot.all(Decoders.LONG);
            Json.scan(checking.view(json), "**.id", ids);
            return ids.get();
          });
    }
    all.put(JACKSON, AnyDepthRatios::byJackson);
    JsonPath descendants = JsonPath.compile("$..id");
    Configuration jayway = Configuration.builder().jsonProvider(new Jackson3JsonProvider()).build();
    all.put("jayway", json -> descendants.read(jayway.jsonProvider().parse(json), jayway));
    return all;
  }

  private static List<Long> byJackson(byte[] json) {
    List<Long> ids = new ArrayList<>();
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), json)) {
      for (JsonToken token; (token = parser.nextToken()) != null; ) {
        if (token == JsonToken.PROPERTY_NAME && "id".equals(parser.currentName())) {
          parser.nextToken();
          ids.add(parser.getLongValue());
        }
      }
    }
    return ids;
  }

  private static List<Long> sorted(List<? extends Number> ids) {
    return ids.stream().map(Number::longValue).sorted().toList();
  }
}
