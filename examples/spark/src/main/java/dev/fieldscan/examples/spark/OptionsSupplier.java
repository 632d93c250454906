package dev.fieldscan.examples.spark;

import dev.fieldscan.reader.JsonOptions;
import java.io.Serializable;

/** Makes the options on each executor, as in {@code () -> JsonOptions.LENIENT}. */
@FunctionalInterface
public interface OptionsSupplier extends Serializable {
  /** Returns the options. */
  JsonOptions get();
}
