package dev.fieldscan.benchmarks;

import static java.util.concurrent.TimeUnit.MICROSECONDS;

import dev.fieldscan.benchmarks.contender.Contender;
import dev.fieldscan.benchmarks.contender.ServiceHistory;
import dev.fieldscan.benchmarks.workload.Workload;
import dev.fieldscan.benchmarks.workload.Workloads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One contender on one workload in a JVM of its own. An operation reads all the messages. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class JmhBenchmark {
  @Param("last-indented")
  public String workload = "";

  @Param({"generated-strict", "jackson-stream"})
  public String contender = "";

  @Param("../shared/data/corpus")
  public String corpus = "";

  @Param("true")
  public boolean history;

  @SuppressWarnings("NullAway.Init") // JMH calls prepare first.
  private Runnable pass;

  /** Loads the workload and checks the contender's values. */
  @Setup
  public void prepare() throws IOException {
    List<Workload> all = Workloads.load(Path.of(corpus));
    Contender chosen =
        Contender.available().stream()
            .filter(c -> c.name().equals(contender))
            .findAny()
            .orElseThrow();
    if (history && chosen.role() == Contender.Role.FIELDSCAN) {
      ServiceHistory.play(all);
    }
    pass =
        all.stream()
            .filter(w -> w.name().equals(workload))
            .findAny()
            .flatMap(chosen::pass)
            .orElseThrow();
  }

  /** Reads every message of the workload once. */
  @Benchmark
  public void extract() {
    pass.run();
  }
}
