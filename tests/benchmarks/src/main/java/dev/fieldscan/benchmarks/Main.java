package dev.fieldscan.benchmarks;

import dev.fieldscan.Json;
import dev.fieldscan.benchmarks.report.Page;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. */
@Command(
    name = "tests/benchmarks/run",
    description = "Measures Fieldscan beside the other JSON parsers of the JVM.",
    sortOptions = false,
    footerHeading = "%nModes:%n",
    footer = {
      "  ratios      every contender on every workload (the default)",
      "  roads       22 ways to ask for fields, against fastjson2 and wast",
      "  skip        the last field of twitter.json, against Jackson's skipChildren",
      "  depth       every id of twitter.json, against a Jackson loop",
      "  pairs       the coordinates of canada.json as double[][], against fastjson2",
      "  events      server-sent events, against BufferedReader with fastjson2 and wast",
      "  mask        masking two keys at any depth, against json-masker",
      "  stream      skipping in a stream, against an array",
      "  lines       parallel JSON Lines, against sequential",
      "  command     examples/fieldscan against jq, on 500 MB of JSON Lines",
      "  scale       ten times the input",
      "  paths       100 paths, against one",
      "  allocation  bytes allocated beyond the result",
      "  kernels     the vector kernel, against the word kernel",
      "  builds      this build, against the one in --baseline",
      "  loop        one contender on one workload, for a profiler",
      "  jmh         JMH with -prof gc; --seconds is then for each pair",
      "  publish     puts the tables in --results into docs/performance.md",
      "",
      "tests/benchmarks/run report JDK_HOME... publishes new roads and ratios.",
      "JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it."
    })
public final class Main implements Callable<Integer> {
  private enum Mode {
    RATIOS,
    ROADS,
    SKIP,
    DEPTH,
    PAIRS,
    EVENTS,
    MASK,
    STREAM,
    LINES,
    COMMAND,
    SCALE,
    PATHS,
    ALLOCATION,
    KERNELS,
    BUILDS,
    LOOP,
    JMH,
    PUBLISH
  }

  @Parameters(paramLabel = "MODE", description = "What to measure, in this order, in one JVM.")
  private List<Mode> modes = new ArrayList<>();

  @Mixin private final Setting setting = new Setting();

  @Option(
      names = "--baseline",
      split = "${sys:path.separator}",
      paramLabel = "CLASSPATH",
      description = "The jars or classes of another build of scan-runtime, scan-api and codegen.")
  private List<Path> baseline = new ArrayList<>();

  @SuppressWarnings("UnusedVariable") // picocli acts on it.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  private boolean help;

  private Main() {}

  /** Runs the modes named; exits with 2 on wrong usage. */
  public static void main(String[] args) {
    System.exit(run(args));
  }

  static int run(String... args) {
    return new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(args);
  }

  @Override
  public Integer call() throws IOException, RunnerException {
    System.out.println("JDK " + Runtime.version() + ", " + Json.kernel() + " kernel");
    try {
      for (Mode mode : modes.isEmpty() ? List.of(Mode.RATIOS) : modes) {
        run(mode);
        System.out.println();
      }
      return CommandLine.ExitCode.OK;
    } catch (UsageException e) {
      System.err.println(e.getMessage());
    } catch (NoSuchFileException e) {
      System.err.println("no such file: " + e.getFile());
    }
    return CommandLine.ExitCode.USAGE;
  }

  private void run(Mode mode) throws IOException, RunnerException {
    switch (mode) {
      case RATIOS -> PeerRatios.all(setting);
      case ROADS -> RoadRatios.run(setting);
      case SKIP -> PeerRatios.skipping(setting);
      case DEPTH -> AnyDepthRatios.run(setting);
      case PAIRS -> PairRatios.run(setting);
      case EVENTS -> EventRatios.run(setting);
      case MASK -> MaskRatios.run(setting);
      case STREAM -> SelfRatios.stream(setting);
      case LINES -> LineRatios.parallel(setting);
      case COMMAND -> LineRatios.command(setting);
      case SCALE -> SelfRatios.scale(setting);
      case PATHS -> SelfRatios.paths(setting);
      case ALLOCATION -> Allocation.run(setting);
      case KERNELS -> SelfRatios.kernels(setting);
      case BUILDS -> SelfRatios.builds(setting, baseline);
      case LOOP -> Profiling.loop(setting);
      case JMH -> Profiling.jmh(setting);
      case PUBLISH -> publish();
    }
  }

  private void publish() throws IOException {
    Path page = Setting.root().resolve("docs/performance.md");
    List<String> missing =
        Page.update(page, page.resolveSibling("performance.svg"), setting.results());
    System.out.println("Updated " + page + (missing.isEmpty() ? "" : ", but for " + missing));
  }
}
