package dev.fieldscan.error;

import java.io.Serializable;

/**
 * Where in the input a fault is.
 *
 * @param path the path of the value at fault, {@code ""} for the whole document
 * @param offset the bytes of UTF-8 before it, or -1 if the value did not come from an input
 * @param line its line, counted from 1, or -1
 * @param column its column in code points, counted from 1, or -1
 * @param excerpt the text around it, with a caret on a second line; may be empty
 */
public record Location(String path, long offset, long line, long column, String excerpt)
    implements Serializable {
  /** Returns the location of a value that has a path but no place in any text. */
  public static Location of(String path) {
    return new Location(path, -1, -1, -1, "");
  }

  /** Returns the path, line and column. The excerpt is left out, since it may hold values. */
  @Override
  public String toString() {
    return line < 0 ? path : (path + " (line " + line + ", column " + column + ")").strip();
  }
}
