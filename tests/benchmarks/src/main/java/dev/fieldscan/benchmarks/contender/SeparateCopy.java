package dev.fieldscan.benchmarks.contender;

import dev.fieldscan.Json;
import dev.fieldscan.benchmarks.workload.Workload;
import dev.fieldscan.benchmarks.workload.Workloads;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Fieldscan in a class loader of its own, with its own kernel and its own compiled code, so that
 * two kernels or two builds can take turns in one JVM.
 */
public final class SeparateCopy {
  private static final String KERNEL_PROPERTY = "fieldscan.kernel";

  private final String kernel;
  private final Map<?, ?> passes;

  private SeparateCopy(String kernel, Map<?, ?> passes) {
    this.kernel = kernel;
    this.passes = passes;
  }

  /**
   * Loads a copy.
   *
   * @param first class path entries to put before this JVM's own; if they hold Fieldscan's
   *     annotation processor, the copy runs the scanners that it generates
   * @param wordKernel whether to refuse the vector kernel
   * @param history whether to play the {@link ServiceHistory} first
   */
  public static SeparateCopy load(
      List<Path> first, boolean wordKernel, Path corpus, boolean history) throws IOException {
    List<Path> classPath = new ArrayList<>(first);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry));
    }
    if (BaselineScanners.hasProcessor(first)) {
      classPath.add(0, BaselineScanners.compile(classPath));
    }
    ClassLoader loader = loader(classPath);
    String before = System.getProperty(KERNEL_PROPERTY);
    if (wordKernel) {
      System.setProperty(KERNEL_PROPERTY, "word");
    }
    try {
      Class<?> inside = loader.loadClass(Inside.class.getName());
      return new SeparateCopy(
          (String) inside.getMethod("kernel").invoke(null),
          (Map<?, ?>)
              inside.getMethod("passes", Path.class, boolean.class).invoke(null, corpus, history));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("could not load a second Fieldscan", e);
    } finally {
      System.getProperties().compute(KERNEL_PROPERTY, (key, now) -> before);
    }
  }

  /** Returns a loader that shares only the JDK's classes with this one. */
  static URLClassLoader loader(List<Path> classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** Returns the kernel that this copy chose. */
  public String kernel() {
    return kernel;
  }

  /** Returns this copy's action for a workload and one of Fieldscan's contenders. */
  public Runnable pass(Workload workload, Contender contender) {
    Supplier<?> pass =
        (Supplier<?>)
            Objects.requireNonNull(passes.get(List.of(workload.name(), contender.name())));
    return (Runnable) pass.get();
  }

  /** What runs in the other class loader. Only the JDK's types cross over. */
  public static final class Inside {
    private Inside() {}

    /** Makes Fieldscan choose its kernel, and returns the choice. */
    public static String kernel() {
      return Json.kernel();
    }

    /** Returns what checks and makes each action, by the names of workload and contender. */
    public static Map<List<String>, Supplier<Runnable>> passes(Path corpus, boolean history)
        throws IOException {
      List<Workload> workloads = Workloads.load(corpus);
      if (history) {
        ServiceHistory.play(workloads);
      }
      Map<List<String>, Supplier<Runnable>> passes = new HashMap<>();
      for (Contender contender : Contender.fieldscan()) {
        for (Workload workload : workloads) {
          passes.put(
              List.of(workload.name(), contender.name()),
              () -> contender.pass(workload).orElseThrow());
        }
      }
      return passes;
    }
  }
}
