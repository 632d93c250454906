package dev.fieldscan.benchmarks;

import dev.fieldscan.benchmarks.contender.Checking;
import dev.fieldscan.benchmarks.contender.Contender;
import dev.fieldscan.benchmarks.contender.FrontEnd;
import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.workload.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The modes that set Fieldscan against other parsers. */
final class PeerRatios {
  private PeerRatios() {}

  /** Every contender on every workload. */
  static void all(Setting setting) throws IOException {
    List<Contender> contenders = setting.contenders();
    Map<Workload, Race> races = run(setting, setting.workloads(), contenders, 110);
    List<String> ours =
        names(contenders.stream().filter(c -> c.role() == Contender.Role.FIELDSCAN));
    List<String> peers =
        names(contenders.stream().filter(c -> c.role() != Contender.Role.FIELDSCAN));

    setting.show("speeds", "MB/s", speeds(races, names(contenders.stream())));
    if (ours.size() == Contender.fieldscan().size()) {
      setting.show("front-ends", "Time as a multiple of the generated scanner's", frontEnds(races));
    }
    if (!ours.isEmpty() && !peers.isEmpty()) {
      setting.show(
          "ratios", "Speed as a multiple of the fastest peer's", ratios(races, ours, peers));
    }
  }

  /** The last field of twitter.json, where Jackson does nothing but {@code skipChildren}. */
  static void skipping(Setting setting) throws IOException {
    List<Contender> ours = setting.fieldscanContenders();
    List<Contender> contenders = new ArrayList<>(ours);
    contenders.add(Contender.JACKSON_STREAMING);
    Map<Workload, Race> races = run(setting, setting.workloads("last-.*"), contenders, 10);
    setting.show(
        "skip",
        "Speed as a multiple of Jackson's skipChildren",
        rows("peer", races, names(ours.stream()), List.of(Contender.JACKSON_STREAMING.name())));
  }

  private static Map<Workload, Race> run(
      Setting setting, List<Workload> workloads, List<Contender> contenders, int seconds)
      throws IOException {
    setting.playHistory();
    Map<Workload, Race> races = new LinkedHashMap<>();
    for (Workload workload : workloads) {
      Race race = new Race();
      contenders.forEach(c -> c.pass(workload).ifPresent(pass -> race.add(c.name(), pass)));
      races.put(workload, race);
    }
    setting.measure(races.values(), seconds);
    return races;
  }

  private static Table speeds(Map<Workload, Race> races, List<String> names) {
    Table table = new Table(Stream.concat(Stream.of("workload"), names.stream()).toList());
    races.forEach(
        (workload, race) -> {
          List<Object> row = new ArrayList<>(List.of(workload.name()));
          names.forEach(
              name -> row.add(race.names().contains(name) ? speed(workload, race, name) : ""));
          table.add(row);
        });
    return table;
  }

  private static Table ratios(Map<Workload, Race> races, List<String> ours, List<String> peers) {
    Table table = rows("fastest peer", races, ours, peers);
    // On these the peers do not read what Fieldscan checks.
    List<String> apart =
        Runtime.version().feature() == 17 ? List.of("phones", "prose") : List.of("phones");
    table.addSummary(
        "geometric mean: compact, without " + String.join(" and ", apart),
        name -> name.endsWith("-compact") && apart.stream().noneMatch(name::startsWith));
    return table;
  }

  private static Table rows(
      String peerTitle, Map<Workload, Race> races, List<String> ours, List<String> peers) {
    Table table =
        new Table(
            Stream.concat(Stream.of("workload", peerTitle, "its MB/s"), ours.stream()).toList());
    races.forEach(
        (workload, race) ->
            peers.stream()
                .filter(race.names()::contains)
                .min(Comparator.comparingDouble(race::nanos))
                .ifPresent(
                    peer -> {
                      List<Object> row =
                          new ArrayList<>(
                              List.of(workload.name(), peer, speed(workload, race, peer)));
                      ours.forEach(name -> row.add(race.timeRatio(peer, name)));
                      table.add(row);
                    }));
    return table;
  }

  private static Table frontEnds(Map<Workload, Race> races) {
    FrontEnd[] frontEnds = FrontEnd.values();
    Map<String, String> bases = new LinkedHashMap<>();
    for (int i = 1; i < frontEnds.length; i++) {
      for (Checking checking : Checking.values()) {
        bases.put(frontEnds[i].name(checking), frontEnds[0].name(checking));
      }
    }
    Table table = new Table(Stream.concat(Stream.of("workload"), bases.keySet().stream()).toList());
    races.forEach(
        (workload, race) -> {
          List<Object> row = new ArrayList<>(List.of(workload.name()));
          bases.forEach((name, base) -> row.add(race.timeRatio(name, base)));
          table.add(row);
        });
    table.addSummary();
    return table;
  }

  private static long speed(Workload workload, Race race, String name) {
    return Math.round(race.megabytesPerSecond(name, workload.bytes()));
  }

  private static List<String> names(Stream<Contender> contenders) {
    return contenders.map(Contender::name).toList();
  }
}
