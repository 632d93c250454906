package dev.fieldscan.benchmarks;

import dev.fieldscan.Json;
import dev.fieldscan.benchmarks.contender.Contender;
import dev.fieldscan.benchmarks.contender.ServiceHistory;
import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.measure.Schedule;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.road.Road;
import dev.fieldscan.benchmarks.road.Roads;
import dev.fieldscan.benchmarks.workload.Workload;
import dev.fieldscan.benchmarks.workload.Workloads;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the command line chose, and the steps that all modes share. */
final class Setting {
  @Option(
      names = {"-w", "--workloads"},
      split = ",",
      paramLabel = "REGEX",
      description = "Only workloads or roads with a match in their name: tweets,dense-compact.")
  private List<Pattern> workloadFilter = new ArrayList<>();

  @Option(
      names = {"-c", "--contenders"},
      split = ",",
      paramLabel = "REGEX",
      description = "Only contenders with a match in their name: strict,fastjson2.")
  private List<Pattern> contenderFilter = new ArrayList<>();

  @Option(
      names = {"-q", "--quick"},
      description = "Only Fieldscan and the leading peers, for 30 seconds.")
  private boolean quick;

  @Option(
      names = {"-t", "--seconds"},
      paramLabel = "N",
      description = "The time for each mode, warm-up included.")
  private @Nullable Integer seconds;

  @Option(names = "--fresh", description = "Do not run the other workloads and input kinds first.")
  private boolean fresh;

  @Option(
      names = "--corpus",
      paramLabel = "DIR",
      description = "The files of simdjson-data. Default: ../shared/data/corpus.")
  private Path corpus = root().resolve("../shared/data/corpus").normalize();

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "Save the tables there, for the mode publish.")
  private @Nullable Path results;

  private @Nullable List<Workload> loaded;
  private boolean historyPlayed;

  /** Returns the repository: where the launcher says, or else the working directory. */
  static Path root() {
    return Path.of(System.getProperty("fieldscan.root", "")).toAbsolutePath();
  }

  Path corpus() {
    return corpus;
  }

  Path results() {
    if (results == null) {
      throw new UsageException("name the folder of saved tables with --results");
    }
    return results;
  }

  boolean hasHistory() {
    return !fresh;
  }

  /** Returns the workloads whatever the filter. */
  List<Workload> allWorkloads() throws IOException {
    if (loaded == null) {
      loaded = Workloads.load(existingCorpus());
    }
    return loaded;
  }

  /** Returns the roads that pass the filter of workloads. */
  List<Road> roads() throws IOException {
    return select(Roads.load(existingCorpus(), 100), Road::name, workloadFilter);
  }

  private Path existingCorpus() {
    if (!Files.isDirectory(corpus)) {
      throw new UsageException(
          "no corpus at " + corpus + "; give the folder with simdjson-data's files with --corpus");
    }
    return corpus;
  }

  /** Returns the workloads that pass the filter, out of those whose names match. */
  List<Workload> workloads(String names) throws IOException {
    List<Workload> fitting = allWorkloads().stream().filter(w -> w.name().matches(names)).toList();
    return select(fitting, Workload::name, workloadFilter);
  }

  List<Workload> workloads() throws IOException {
    return workloads(".*");
  }

  List<Contender> contenders() {
    List<Contender> fitting =
        Contender.available().stream()
            .filter(c -> !quick || c.role() != Contender.Role.PEER)
            .toList();
    return select(fitting, Contender::name, contenderFilter);
  }

  List<Contender> fieldscanContenders() {
    return select(Contender.fieldscan(), Contender::name, contenderFilter);
  }

  Duration budget(int defaultSeconds) {
    if (seconds != null && seconds < 1) {
      throw new UsageException("--seconds must be at least 1");
    }
    return Duration.ofSeconds(
        seconds != null ? seconds : quick ? Math.min(30, defaultSeconds) : defaultSeconds);
  }

  /** Runs all workloads and input kinds through Fieldscan, unless that is done or not wanted. */
  void playHistory() throws IOException {
    if (hasHistory() && !historyPlayed) {
      ServiceHistory.play(allWorkloads());
      historyPlayed = true;
    }
  }

  /** Runs races within the budget, and says how that went. */
  void measure(Collection<Race> races, int defaultSeconds) {
    System.out.println(Schedule.run(races, budget(defaultSeconds)));
  }

  /** Prints a table, and saves it under a name that also tells the JVM. */
  void show(String name, String caption, Table table) throws IOException {
    System.out.print("\n" + caption + "\n" + table);
    if (results != null) {
      Files.createDirectories(results);
      Files.writeString(results.resolve(name + "-" + jvm() + ".md"), table.toString());
    }
  }

  /** Returns a name such as {@code jdk17} or {@code jdk25-vector-avx2}. */
  static String jvm() {
    return "jdk"
        + Runtime.version().feature()
        + (Json.kernel().equals("vector") ? "-vector" : "")
        + (ManagementFactory.getRuntimeMXBean().getInputArguments().contains("-XX:UseAVX=2")
            ? "-avx2"
            : "");
  }

  private static <T> List<T> select(List<T> all, Function<T, String> name, List<Pattern> filter) {
    List<T> selected =
        all.stream()
            .filter(
                t ->
                    filter.isEmpty()
                        || filter.stream().anyMatch(p -> p.matcher(name.apply(t)).find()))
            .toList();
    if (selected.isEmpty()) {
      throw new UsageException(filter + " matches none of " + all.stream().map(name).toList());
    }
    return selected;
  }
}
