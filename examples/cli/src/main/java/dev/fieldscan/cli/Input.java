package dev.fieldscan.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file named on the command line, or standard input.
 *
 * @param name what messages call it
 * @param file null for standard input
 */
record Input(String name, @Nullable Path file) {
  /** Checks the file now, so that a misspelled last name does not fail after an hour's work. */
  static Input named(String name) {
    if (name.equals("-")) {
      return new Input("standard input", null);
    }
    Path file;
    try {
      file = Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(name + ": not a file name: " + e.getReason());
    }
    if (name.isEmpty() || Files.notExists(file)) {
      throw new UsageException(name + ": no such file");
    }
    if (Files.isDirectory(file)) {
      throw new UsageException(
          name + ": is a directory; name its files, as in " + file + "/*.json");
    }
    if (!Files.isReadable(file)) {
      throw new UsageException(name + ": cannot be read; check its path and permissions");
    }
    return new Input(name, file);
  }

  /** Returns the size in bytes, or -1 for a pipe or the like, which can be read only once. */
  long size() throws IOException {
    return file != null && Files.isRegularFile(file) ? Files.size(file) : -1;
  }

  InputStream open(InputStream standardInput) throws IOException {
    // Unlike Files.newInputStream, this one can tell what is available in a named pipe.
    return file == null ? standardInput : new FileInputStream(file.toFile());
  }
}
