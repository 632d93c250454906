package dev.fieldscan.benchmarks;

import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.workload.Workload;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.tree.JsonValue;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The modes that read a large file of JSON Lines. */
final class LineRatios {
  private static final long MEGABYTE = 1_000_000;

  /** A workload whose messages make lines, and three of their string fields. */
  private record Lines(String workload, List<String> paths) {
    Job columns() {
      return new Job(
          workload,
          "three columns",
          paths.stream().flatMap(path -> Stream.of("-f", path)).toList(),
          "{" + String.join(",", paths.stream().map(p -> '"' + p + "\":." + p).toList()) + "}");
    }
  }

  /** The command's options, and the jq program that prints the same. */
  private record Job(String workload, String name, List<String> options, String program) {
    static Job where(String condition, String test) {
      return new Job(
          "logs-compact",
          "--where " + condition,
          List.of("--where", condition),
          "select(" + test + ")");
    }
  }

  private static final List<Lines> LINES =
      List.of(
          new Lines("phones-compact", List.of("[0]", "[1]", "[2]")),
          new Lines("events-compact", List.of("type", "actor.login", "repo.name")));

  private static final List<Job> JOBS =
      List.of(
          LINES.get(0).columns(),
          LINES.get(1).columns(),
          Job.where("level=error", ".level == \"error\""),
          Job.where("http.status>=500", ".http.status >= 500"),
          Job.where("timestamp>2026-03-25T00:00:00Z", ".timestamp > \"2026-03-25T00:00:00Z\""));

  private LineRatios() {}

  /** A parallel stream against a sequential one, beside what the machine gives any two threads. */
  static void parallel(Setting setting) throws IOException {
    Comparison comparison = new Comparison();
    for (Workload workload : workloads(setting)) {
      List<Field<String>> fields =
          linesOf(workload).paths().stream().map(p -> Field.of(p, Decoders.STRING)).toList();
      JsonScanner<Integer> scanner =
          Json.compile(fields).map(row -> row.get(fields.get(2)).length());
      Path file = write(workload, 50 * MEGABYTE);
      long expected = sum(scanner.sequence(Json.view(file)));
      for (String kind : List.of("array", "file")) {
        JsonView view = kind.equals("file") ? Json.view(file) : Json.view(Files.readAllBytes(file));
        comparison.add(
            workload.name(),
            kind,
            () -> check(sum(scanner.lines(view)) == expected),
            () -> check(sum(scanner.lines(view).parallel()) == expected));
      }
      JsonView half = Json.view(Files.readAllBytes(write(workload, 25 * MEGABYTE)));
      long each = sum(scanner.sequence(half));
      IntConsumer read = turn -> check(sum(scanner.lines(half)) == each);
      comparison.add(
          workload.name(),
          "two separate streams",
          () -> IntStream.range(0, 2).forEach(read),
          () -> IntStream.range(0, 2).parallel().forEach(read));
    }
    setting.show(
        "lines",
        "The speed of lines(..).parallel() on %d cores, as a multiple of the sequential speed"
            .formatted(Runtime.getRuntime().availableProcessors()),
        comparison.measure(setting, "workload", 60));
  }

  /** The command against jq, each as a new process that writes its rows to a file. */
  static void command(Setting setting) throws IOException {
    Table table =
        new Table(List.of("workload", "job", "jq, s", "fieldscan", "fieldscan --threads 1"));
    for (Workload workload :
        setting.workloads(String.join("|", JOBS.stream().map(Job::workload).toList()))) {
      Path file = write(workload, 500 * MEGABYTE);
      for (Job job : JOBS) {
        if (job.workload().equals(workload.name())) {
          table.add(againstJq(setting, job, file));
        }
      }
    }
    setting.show("command", "The command's speed on 500 MB, as a multiple of jq's", table);
  }

  private static List<Object> againstJq(Setting setting, Job job, Path file) throws IOException {
    List<String> command = new ArrayList<>(job.options());
    command.add(0, Setting.root().resolve("examples/fieldscan").toString());
    List<String> oneThread = Stream.concat(command.stream(), Stream.of("--threads", "1")).toList();
    List<Path> rows = List.of(temporary(), temporary(), temporary());
    Race race =
        new Race()
            .add("jq", () -> run(List.of("jq", "-c", job.program()), file, rows.get(0)))
            .add("all", () -> run(command, file, rows.get(1)))
            .add("one", () -> run(oneThread, file, rows.get(2)));
    setting.measure(List.of(race), 1);
    check(haveEqualValues(rows.get(0), rows.get(1)));
    check(Files.mismatch(rows.get(1), rows.get(2)) < 0);
    return List.of(
        job.workload(),
        job.name(),
        race.nanos("jq") / 1e9,
        race.timeRatio("jq", "all"),
        race.timeRatio("jq", "one"));
  }

  /** Compares values and not bytes, since jq writes 12.0 as 12. */
  private static boolean haveEqualValues(Path one, Path other) {
    JsonScanner<JsonValue> trees = Json.scanner(Decoders.TREE);
    try (Stream<JsonValue> first = trees.lines(Json.view(one));
        Stream<JsonValue> second = trees.lines(Json.view(other))) {
      Iterator<JsonValue> rest = second.iterator();
      return rest.hasNext()
          && first.allMatch(row -> rest.hasNext() && row.equals(rest.next()))
          && !rest.hasNext();
    }
  }

  private static List<Workload> workloads(Setting setting) throws IOException {
    return setting.workloads(String.join("|", LINES.stream().map(Lines::workload).toList()));
  }

  private static Lines linesOf(Workload workload) {
    return LINES.stream()
        .filter(l -> l.workload().equals(workload.name()))
        .findFirst()
        .orElseThrow();
  }

  /** Repeats the messages, one on each line, up to a size. */
  private static Path write(Workload workload, long bytes) throws IOException {
    Path file = temporary();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      for (long written = 0; written < bytes; written += workload.bytes()) {
        for (byte[] message : workload.messages()) {
          out.write(message);
          out.write('\n');
        }
      }
    }
    return file;
  }

  private static Path temporary() throws IOException {
    Path file = Files.createTempFile("fieldscan", ".jsonl");
    file.toFile().deleteOnExit();
    return file;
  }

  private static long sum(Stream<Integer> lengths) {
    try (lengths) {
      return lengths.mapToLong(length -> length).sum();
    }
  }

  private static void run(List<String> command, Path input, Path output) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(command.stream(), Stream.of(input.toString())).toList())
            .redirectOutput(output.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().remove("JAVA_OPTS");
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UsageException("cannot run " + command.get(0) + "; is it installed?");
    }
    try {
      // Standard error is a pipe, so that a terminal's progress bar is no part of the time.
      process.getErrorStream().transferTo(System.err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (process.onExit().join().exitValue() != 0) {
      throw new UsageException(command.get(0) + " failed");
    }
  }

  private static void check(boolean agree) {
    if (!agree) {
      throw new IllegalStateException("the contenders do not give the same result");
    }
  }
}
