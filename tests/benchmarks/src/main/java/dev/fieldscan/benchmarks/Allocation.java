package dev.fieldscan.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.fieldscan.benchmarks.contender.Contender;
import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.workload.Extraction;
import dev.fieldscan.benchmarks.workload.Workload;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jol.info.GraphStats;

/** The mode that counts what a scan allocates and its result does not hold. */
final class Allocation {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Allocation() {}

  static void run(Setting setting) throws IOException {
    // JOL can then find the fields of records and lambdas, and does not try to attach an agent.
    System.setProperty("jol.magicFieldOffset", "true");
    System.setProperty("jol.skipDynamicAttach", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
    setting.playHistory();
    List<Contender> contenders = setting.fieldscanContenders();
    Map<Workload, Map<Contender, Runnable>> passes = new LinkedHashMap<>();
    Race warmUp = new Race();
    for (Workload workload : setting.workloads(".*-compact")) {
      for (Contender contender : contenders) {
        Runnable pass = contender.pass(workload).orElseThrow();
        passes.computeIfAbsent(workload, w -> new LinkedHashMap<>()).put(contender, pass);
        warmUp.add(workload.name() + contender.name(), pass);
      }
    }
    setting.measure(List.of(warmUp), 8);

    List<String> header = new ArrayList<>(List.of("workload", "result"));
    contenders.forEach(contender -> header.add(contender.name()));
    Table table = new Table(header);
    for (Map.Entry<Workload, Map<Contender, Runnable>> entry : passes.entrySet()) {
      Workload workload = entry.getKey();
      int messages = workload.messages().size();
      List<Object> row =
          new ArrayList<>(List.of(workload.name(), held(workload, contenders.get(0)) / messages));
      for (Map.Entry<Contender, Runnable> pass : entry.getValue().entrySet()) {
        row.add((allocated(pass.getValue()) - held(workload, pass.getKey())) / messages);
      }
      table.add(row);
    }
    setting.show("allocation", "Bytes allocated for a message beyond its result", table);
  }

  /** Returns the bytes that one run allocates: the least of several, as a one-off is no cost. */
  static long allocated(Runnable pass) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 5; i++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      pass.run();
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  /**
   * Returns the size of the results of one pass. It is what a second set of results adds to the
   * first, which leaves out what results share, such as their scanner or cached boxes.
   */
  private static long held(Workload workload, Contender contender) throws IOException {
    Extraction extraction = contender.extractions().apply(workload.task()).orElseThrow();
    int count = workload.messages().size();
    Object[] results = new Object[2 * count];
    long[] sizes = new long[2];
    for (int set = 0; set < 2; set++) {
      for (int i = 0; i < count; i++) {
        results[set * count + i] = extraction.read(workload.messages().get(i));
      }
      sizes[set] = GraphStats.parseInstance((Object) results).totalSize();
    }
    return sizes[1] - sizes[0];
  }
}
