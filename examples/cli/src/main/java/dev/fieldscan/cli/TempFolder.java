package dev.fieldscan.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The folder for temporary files. On Linux, Java itself does not look at {@code TMPDIR}. */
final class TempFolder {
  private TempFolder() {}

  /** Returns the folder that the JVM was given, or else that of {@code TMPDIR}, if it exists. */
  static Path path() {
    Path ofJava = Path.of(System.getProperty("java.io.tmpdir"));
    String named = System.getenv("TMPDIR");
    if (named == null || named.isEmpty() || !ofJava.equals(Path.of("/tmp"))) {
      return ofJava;
    }
    try {
      return Files.isDirectory(Path.of(named)) ? Path.of(named) : ofJava;
    } catch (InvalidPathException notInThisLocale) {
      return ofJava;
    }
  }
}
