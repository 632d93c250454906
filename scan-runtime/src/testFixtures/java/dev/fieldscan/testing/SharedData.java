package dev.fieldscan.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the public test data, which lives outside the repository. Without it a test is skipped, or
 * fails where {@code CI=true}.
 */
public final class SharedData {
  private static final String PROPERTY = "fieldscan.test.data";

  private SharedData() {}

  /** Returns a file or folder of the data, such as {@code corpus/twitter.json}. */
  public static Path path(String name) {
    Path path = Path.of(System.getProperty(PROPERTY, "."), name).normalize();
    if (Files.exists(path)) {
      return path;
    }
    String reason = "no test data at " + path + "; give its folder with -D" + PROPERTY;
    return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
  }

  /** Returns the files of a folder whose names match a regular expression, sorted. */
  public static List<Path> files(String folder, String namePattern) {
    try (Stream<Path> files = Files.list(path(folder))) {
      return files.filter(f -> f.getFileName().toString().matches(namePattern)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the content of a file of the data. */
  public static byte[] bytes(String name) {
    return bytes(path(name));
  }

  /** Returns the content of one of {@link #files}. */
  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
