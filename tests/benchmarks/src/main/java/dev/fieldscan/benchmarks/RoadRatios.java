package dev.fieldscan.benchmarks;

import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.road.Road;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The mode that sets each way of asking for fields against the faster of fastjson2 and wast. */
final class RoadRatios {
  private static final String FIELDSCAN = "fieldscan";

  private RoadRatios() {}

  static void run(Setting setting) throws IOException {
    Map<Road, Race> races = new LinkedHashMap<>();
    for (Road road : setting.roads()) {
      races.put(road, race(road));
    }
    setting.measure(races.values(), 60);

    var table = new Table(List.of("road", "faster peer", "ratio", "ns", "bytes allocated"));
    races.forEach(
        (road, race) -> {
          String peer =
              race.names().stream()
                  .filter(road.peers()::containsKey)
                  .min(Comparator.comparingDouble(race::nanos))
                  .orElseThrow();
          table.add(
              List.of(
                  road.name(),
                  peer,
                  race.timeRatio(peer, FIELDSCAN),
                  Math.round(race.nanos(FIELDSCAN) / road.messages()),
                  Allocation.allocated(road.pass(road.fieldscan())) / road.messages()));
        });
    table.addSummary("geometric mean: single messages", name -> !name.endsWith("-lines"));
    setting.show("roads", "Speed as a multiple of the faster peer's, and a message's cost", table);
  }

  private static Race race(Road road) {
    List<String> agreeing = road.agreeingPeers();
    if (agreeing.isEmpty()) {
      throw new IllegalStateException("no peer confirms Fieldscan's results on " + road.name());
    }
    Race race = new Race().add(FIELDSCAN, road.pass(road.fieldscan()));
    road.peers()
        .forEach(
            (name, peer) -> {
              if (agreeing.contains(name)) {
                race.add(name, road.pass(peer));
              } else {
                System.out.println(name + " gives other results on " + road.name() + ": left out");
              }
            });
    return race;
  }
}
