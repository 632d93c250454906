package dev.fieldscan.benchmarks.contender;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Compiles {@link Wanted} with another build's annotation processor. The scanners that this build
 * generates may call methods that an older runtime lacks.
 */
final class BaselineScanners {
  private static final String SOURCE = "Wanted.java";

  private BaselineScanners() {}

  /** Tells whether these jars or folders offer an annotation processor. */
  static boolean hasProcessor(List<Path> entries) throws IOException {
    try (URLClassLoader loader = SeparateCopy.loader(entries)) {
      return loader.findResource("META-INF/services/" + Processor.class.getName()) != null;
    }
  }

  /** Returns a temporary folder of the classes made by the first Fieldscan on a class path. */
  static Path compile(List<Path> classPath) throws IOException {
    JavaCompiler compiler =
        requireNonNull(ToolProvider.getSystemJavaCompiler(), "a baseline's processor needs a JDK");
    Path folder = Files.createTempDirectory("fieldscan-baseline");
    Path source = folder.resolve(SOURCE);
    // With -processorpath, javac would prefer this JVM's Fieldscan to the baseline's.
    try (URLClassLoader loader = SeparateCopy.loader(classPath);
        StandardJavaFileManager files =
            compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        InputStream text = requireNonNull(Wanted.class.getResourceAsStream(SOURCE), SOURCE)) {
      Files.copy(text, source);
      String entries =
          String.join(File.pathSeparator, classPath.stream().map(Path::toString).toList());
      List<String> options =
          List.of("-d", folder.toString(), "-sourcepath", folder.toString(), "-cp", entries);
      JavaCompiler.CompilationTask task =
          compiler.getTask(null, files, null, options, null, files.getJavaFileObjects(source));
      task.setProcessors(List.of(processor(loader)));
      if (!task.call()) {
        throw new IllegalStateException("the baseline cannot compile " + SOURCE);
      }
    } finally {
      try (Stream<Path> made = Files.walk(folder)) {
        made.forEach(path -> path.toFile().deleteOnExit());
      }
    }
    return folder;
  }

  private static Processor processor(ClassLoader loader) {
    return ServiceLoader.load(Processor.class, loader).stream()
        .filter(provider -> provider.type().getName().startsWith("dev.fieldscan."))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("the baseline's processor is not Fieldscan's"))
        .get();
  }
}
