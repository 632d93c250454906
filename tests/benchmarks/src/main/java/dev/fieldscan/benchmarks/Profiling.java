package dev.fieldscan.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.fieldscan.benchmarks.contender.Contender;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.workload.Workload;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The modes that run one contender at a time. */
final class Profiling {
  private Profiling() {}

  /** Repeats one contender on one workload, for a profiler to watch. */
  static void loop(Setting setting) throws IOException {
    List<Workload> workloads = setting.workloads();
    List<Contender> contenders = setting.contenders();
    if (workloads.size() > 1 || contenders.size() > 1) {
      throw new UsageException(
          "loop takes one workload and one contender: -w tweets-compact -c generated-strict");
    }
    Workload workload = workloads.get(0);
    setting.playHistory();
    Runnable pass =
        contenders
            .get(0)
            .pass(workload)
            .orElseThrow(() -> new UsageException("that contender cannot read that workload"));
    for (long second = setting.budget(10).toSeconds(); second > 0; second--) {
      System.out.println(spin(pass) * workload.bytes() / 1_000_000 + " MB/s");
    }
  }

  /** Returns how often an action runs in a second. */
  private static long spin(Runnable pass) {
    long end = System.nanoTime() + Duration.ofSeconds(1).toNanos();
    long runs = 0;
    for (; System.nanoTime() - end < 0; runs++) {
      pass.run();
    }
    return runs;
  }

  /** Runs JMH with its allocation profiler. The budget is for each pair, in six iterations. */
  static void jmh(Setting setting) throws IOException, RunnerException {
    TimeValue iteration = TimeValue.milliseconds(setting.budget(6).toMillis() / 6);
    Table table =
        new Table(
            List.of("workload", "contender", "µs a message", "MB/s", "bytes allocated a message"));
    for (Workload workload : setting.workloads()) {
      for (Contender contender : setting.contenders()) {
        if (contender.extractions().apply(workload.task()).isEmpty()) {
          continue;
        }
        System.out.println("JMH: " + contender.name() + " on " + workload.name());
        RunResult result =
            new Runner(
                    new OptionsBuilder()
                        .include(Pattern.quote(JmhBenchmark.class.getName()))
                        .param("workload", workload.name())
                        .param("contender", contender.name())
                        .param("corpus", setting.corpus().toString())
                        .param("history", String.valueOf(setting.hasHistory()))
                        .warmupTime(iteration)
                        .measurementTime(iteration)
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        double micros = result.getPrimaryResult().getScore();
        Result<?> bytes = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
        int messages = workload.messages().size();
        table.add(
            List.of(
                workload.name(),
                contender.name(),
                micros / messages,
                Math.round(workload.bytes() / micros),
                Math.round(bytes.getScore() / messages)));
      }
    }
    setting.show("jmh", "JMH, with -prof gc", table);
  }
}
