package dev.fieldscan.examples.spark.job;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Checks the job's files and folders, on any file system that Hadoop knows. */
final class Locations {
  private final Configuration hadoop;

  Locations(Configuration hadoop) {
    this.hadoop = hadoop;
  }

  /**
   * Returns the pattern that makes Spark read a file, a folder or a glob.
   *
   * @throws IllegalArgumentException if there is nothing of that name, or Spark would not read it
   */
  String input(String name) throws IOException {
    Path path = new Path(name);
    FileSystem files = path.getFileSystem(hadoop);
    // To Spark every name is a glob, so a file called a[1].json needs escapes.
    String pattern = files.exists(path) ? name.replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0") : name;
    FileStatus[] matches = files.globStatus(new Path(pattern));
    if (matches == null || matches.length == 0) {
      throw new IllegalArgumentException("no such file: " + name);
    }
    if (files.exists(path) && matches[0].isFile() && path.getName().matches("[_.].*")) {
      throw new IllegalArgumentException(
          "Spark passes over files whose names start with _ or a dot; rename " + name);
    }
    for (FileStatus match : matches) {
      URI location = match.getPath().toUri();
      if ("file".equals(location.getScheme())) {
        requireSplittable(new File(location), true);
      }
    }
    return pattern;
  }

  /**
   * Refuses a local file, or one in a folder, that Spark would take for empty. Spark plans its
   * reads by a file's size, and Hadoop shows a pipe or a device as an ordinary file of size 0.
   *
   * @param isMatch whether an argument names or matches it; Spark enters such a folder even if
   *     hidden
   */
  private static void requireSplittable(File file, boolean isMatch) throws IOException {
    boolean hidden = file.getName().matches("\\..*|_[^=]*");
    File[] children = hidden && !isMatch ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        requireSplittable(child, false);
      }
    } else if (!hidden && !file.isDirectory() && !hasKnownSize(file)) {
      throw new IllegalArgumentException(
          file
              + " is not a regular file, and Spark cannot split a pipe or a device;"
              + " save the data to a file first");
    }
  }

  private static boolean hasKnownSize(File file) throws IOException {
    if (!file.isFile() || file.length() > 0) {
      return file.isFile();
    }
    // The files under /proc pass for regular and empty, whatever they hold.
    try (InputStream in = new FileInputStream(file)) {
      return in.read() < 0 || file.length() > 0;
    }
  }

  /**
   * Returns an output folder's full name.
   *
   * @throws IllegalArgumentException unless it is new or empty
   */
  Path output(String name) throws IOException {
    Path path = new Path(name);
    FileSystem files = path.getFileSystem(hadoop);
    if (files.exists(path)
        && (files.getFileStatus(path).isFile() || files.listStatus(path).length > 0)) {
      throw new IllegalArgumentException(name + " already exists; name a new or empty folder");
    }
    return files.makeQualified(path);
  }

  /**
   * Removes what tasks that were cut short left in an output folder, so that a rerun can use it.
   */
  void removeScraps(Path output) throws IOException {
    output.getFileSystem(hadoop).delete(new Path(output, "_temporary"), true);
  }
}
