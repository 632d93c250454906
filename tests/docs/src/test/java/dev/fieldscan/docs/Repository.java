package dev.fieldscan.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of the repository, whose root is the working directory. */
final class Repository {
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private Repository() {}

  /** Returns the source folder of each package that users can import. */
  static Map<String, Path> exportedPackages() {
    var packages = new TreeMap<String, Path>();
    for (String module : List.of("scan-api", "scan-runtime")) {
      Path sources = Path.of(module, "src/main/java");
      EXPORT
          .matcher(read(sources.resolve("module-info.java")))
          .results()
          .map(export -> export.group(1))
          .forEach(name -> packages.put(name, sources.resolve(name.replace('.', '/'))));
    }
    return packages;
  }

  static Stream<Path> files(Path folder, String suffix) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
