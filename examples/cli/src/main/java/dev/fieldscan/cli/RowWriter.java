package dev.fieldscan.cli;

import dev.fieldscan.tree.JsonValue;
import java.util.List;

/** Prints rows in one format, as UTF-8, through a buffer. */
interface RowWriter {
  /** Writes what goes before the first row, if the format has anything. */
  default void header() {}

  void write(List<JsonValue> cells);

  void flush();
}
