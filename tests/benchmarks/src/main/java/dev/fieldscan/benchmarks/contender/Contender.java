package dev.fieldscan.benchmarks.contender;

import dev.fieldscan.benchmarks.peer.Binders;
import dev.fieldscan.benchmarks.peer.JacksonStreaming;
import dev.fieldscan.benchmarks.peer.PathEngines;
import dev.fieldscan.benchmarks.peer.Simdjson;
import dev.fieldscan.benchmarks.peer.Wast;
import dev.fieldscan.benchmarks.workload.Extraction;
import dev.fieldscan.benchmarks.workload.Task;
import dev.fieldscan.benchmarks.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A library on one of its APIs.
 *
 * @param extractions gives a new extraction for a task, or none if the API does not fit it
 */
public record Contender(String name, Role role, Function<Task, Optional<Extraction>> extractions) {
  /** The hand-written Jackson loop, whose values everyone else must return. */
  public static final Contender JACKSON_STREAMING =
      forAllTasks("jackson-stream", Role.PEER, JacksonStreaming::of);

  private static final Map<Workload, List<Object>> EXPECTED = new ConcurrentHashMap<>();

  /** Why a contender takes part. */
  public enum Role {
    FIELDSCAN,
    /** A peer that is the fastest one on some workload. */
    LEADING_PEER,
    PEER
  }

  /** Returns each front end of Fieldscan with each set of options. */
  public static List<Contender> fieldscan() {
    List<Contender> all = new ArrayList<>();
    for (FrontEnd frontEnd : FrontEnd.values()) {
      for (Checking checking : Checking.values()) {
        all.add(
            forAllTasks(
                frontEnd.name(checking),
                Role.FIELDSCAN,
                task -> frontEnd.extraction(task, checking::view)));
      }
    }
    return List.copyOf(all);
  }

  /** Returns all contenders that this JVM can run, Fieldscan's first. */
  public static List<Contender> available() {
    List<Contender> all = new ArrayList<>(fieldscan());
    all.add(forAllTasks("fastjson2", Role.LEADING_PEER, Binders::fastjson2));
    all.add(forAllTasks("wast", Role.LEADING_PEER, Wast::of));
    if (Simdjson.isAvailable()) {
      all.add(forAllTasks("simdjson", Role.LEADING_PEER, Simdjson::of));
    }
    all.add(forAllTasks("dsl-json", Role.PEER, Binders::dslJson));
    all.add(JACKSON_STREAMING);
    all.add(new Contender("jackson-bind", Role.PEER, Binders::jackson));
    all.add(forAllTasks("jsonsurfer", Role.PEER, PathEngines::jsonSurfer));
    all.add(forAllTasks("jayway", Role.PEER, PathEngines::jayway));
    return List.copyOf(all);
  }

  /**
   * Returns the action to time for a workload, or none if the API does not fit it.
   *
   * @throws IllegalStateException if the contender returns other values than Jackson
   */
  public Optional<Runnable> pass(Workload workload) {
    return extractions.apply(workload.task()).map(e -> checkedPass(name, workload, e));
  }

  /** As {@link #pass}, for any extraction. */
  public static Runnable checkedPass(String name, Workload workload, Extraction extraction) {
    check(name, workload, extraction);
    return workload.pass(extraction);
  }

  static void check(String name, Workload workload, Extraction extraction) {
    List<Object> expected =
        EXPECTED.computeIfAbsent(workload, w -> w.values(JacksonStreaming.of(w.task())));
    if (!workload.values(extraction).equals(expected)) {
      throw new IllegalStateException(
          name + " and Jackson return different values for " + workload.name());
    }
  }

  private static Contender forAllTasks(String name, Role role, Function<Task, Extraction> of) {
    return new Contender(name, role, task -> Optional.of(of.apply(task)));
  }
}
