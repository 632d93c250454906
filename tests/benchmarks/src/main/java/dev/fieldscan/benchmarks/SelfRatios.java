package dev.fieldscan.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.benchmarks.contender.Checking;
import dev.fieldscan.benchmarks.contender.Contender;
import dev.fieldscan.benchmarks.contender.FrontEnd;
import dev.fieldscan.benchmarks.contender.SeparateCopy;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.workload.Extraction;
import dev.fieldscan.benchmarks.workload.Synthetic;
import dev.fieldscan.benchmarks.workload.Workload;
import dev.fieldscan.benchmarks.workload.Workloads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The modes that set Fieldscan against itself. */
final class SelfRatios {
  private SelfRatios() {}

  /** A stream against an array, on the workloads that are nearly all skipping. */
  static void stream(Setting setting) throws IOException {
    setting.playHistory();
    Comparison comparison = new Comparison();
    for (Workload workload : setting.workloads("(last|prose|canada)-.*")) {
      for (Checking checking : Checking.values()) {
        String name = FrontEnd.GENERATED.name(checking);
        Extraction array = FrontEnd.GENERATED.extraction(workload.task(), checking::view);
        Extraction stream =
            FrontEnd.GENERATED.extraction(
                workload.task(),
                bytes -> checking.apply(Json.view(new ByteArrayInputStream(bytes))));
        Runnable fromArray = Contender.checkedPass(name, workload, array);
        comparison.add(
            workload.name(), name, fromArray, Contender.checkedPass(name, workload, stream));
        comparison.add(
            workload.name(),
            "copy alone, " + name.substring(name.indexOf('-') + 1),
            fromArray,
            Contender.checkedPass(name, workload, afterCopy(array)));
      }
    }
    setting.show(
        "stream",
        "A stream's speed as a multiple of an array's",
        comparison.measure(setting, "workload", 20));
  }

  /** Adds what no reader of a stream can avoid: the copy of every byte into a window. */
  private static Extraction afterCopy(Extraction array) {
    byte[] window = new byte[64 * 1024];
    return bytes -> {
      for (int at = 0; at < bytes.length; at += window.length) {
        System.arraycopy(bytes, at, window, 0, Math.min(window.length, bytes.length - at));
      }
      return array.read(bytes);
    };
  }

  /** Ten times the input against the input. */
  static void scale(Setting setting) throws IOException {
    setting.playHistory();
    Comparison comparison = new Comparison();
    for (Workload workload : setting.workloads("(dense|tweets|last|prose)-compact")) {
      Workload tenfold = Workloads.repeated(workload, 10);
      for (Contender contender : setting.fieldscanContenders()) {
        comparison.add(
            workload.name(),
            contender.name(),
            contender.pass(tenfold).orElseThrow(),
            contender.pass(workload).orElseThrow());
      }
    }
    setting.show(
        "scale",
        "Time for ten times the input, as a multiple",
        comparison.measure(setting, "workload", 15));
  }

  /** A hundred paths against one, in one object. Both end at its last member. */
  static void paths(Setting setting) throws IOException {
    setting.playHistory();
    Comparison comparison = new Comparison();
    for (int members : new int[] {100, 1_000}) {
      for (Checking checking : Checking.values()) {
        comparison.add(
            members + " integers",
            FrontEnd.COMPILE.name(checking),
            wideScan(members, 100, checking),
            wideScan(members, 1, checking));
      }
    }
    setting.show(
        "paths",
        "Time for 100 paths, as a multiple of the time for one",
        comparison.measure(setting, "object", 6));
  }

  /** The vector kernel against the word kernel. */
  static void kernels(Setting setting) throws IOException {
    if (!Json.kernel().equals("vector")) {
      throw new UsageException(
          "the vector kernel needs JDK 21 or later and --add-modules jdk.incubator.vector");
    }
    List<Contender> contenders =
        setting.fieldscanContenders().stream().limit(Checking.values().length).toList();
    Table table = against(setting, List.of(), true, contenders);
    setting.show("kernels", "The vector kernel's speed as a multiple of the word kernel's", table);
  }

  /** This build against another. */
  static void builds(Setting setting, List<Path> baseline) throws IOException {
    if (baseline.isEmpty() || !baseline.stream().allMatch(Files::exists)) {
      throw new UsageException("--baseline must name the classes or jars of another build");
    }
    Table table = against(setting, baseline, false, setting.fieldscanContenders());
    setting.show("builds", "This build's speed as a multiple of the baseline's", table);
  }

  /** Both sides are separate copies, so that neither has a past that the other lacks. */
  private static Table against(
      Setting setting, List<Path> classPath, boolean wordKernel, List<Contender> contenders)
      throws IOException {
    List<Workload> workloads = setting.workloads();
    SeparateCopy own = SeparateCopy.load(List.of(), false, setting.corpus(), setting.hasHistory());
    SeparateCopy other =
        SeparateCopy.load(classPath, wordKernel, setting.corpus(), setting.hasHistory());
    System.out.println(
        "The " + own.kernel() + " kernel against the " + other.kernel() + " kernel.");
    Comparison comparison = new Comparison();
    for (Workload workload : workloads) {
      for (Contender contender : contenders) {
        comparison.add(
            workload.name(),
            contender.name(),
            other.pass(workload, contender),
            own.pass(workload, contender));
      }
    }
    Table table = comparison.measure(setting, "workload", 30);
    table.addSummary();
    return table;
  }

  private static Runnable wideScan(int members, int paths, Checking checking) {
    List<Field<Integer>> fields =
        IntStream.rangeClosed(1, paths)
            .mapToObj(i -> Field.of("field" + (i * members / paths - 1), Decoders.INT))
            .toList();
    JsonScanner<Row> scanner = Json.compile(fields);
    Field<Integer> last = fields.get(paths - 1);
    byte[] object = Synthetic.wideObject(members).getBytes(UTF_8);
    // Many scans a run, or reading the clock would be a good part of the time.
    return () -> {
      for (int i = 0; i < 20; i++) {
        if (scanner.scan(checking.view(object)).get(last) != 1_000 + members - 1) {
          throw new IllegalStateException("wrong value for the last of " + members + " members");
        }
      }
    };
  }
}
