package dev.fieldscan.benchmarks.workload;

import java.io.IOException;
import java.util.List;

/** One contender's way to do one task. For one thread at a time. */
@FunctionalInterface
public interface Extraction {
  /** Reads the wanted fields into whatever is natural for the contender. This is what is timed. */
  Object read(byte[] message) throws IOException;

  /** Returns the message in the form that {@link #read} takes. This is not timed. */
  default byte[] prepare(byte[] message) {
    return message;
  }

  /** Returns the values in a result, row by row, for comparison. This is not timed. */
  default List<Object> values(Object result) {
    return Values.ofRows(result);
  }

  /** An extraction whose result is an array with an element for each of the task's paths. */
  @FunctionalInterface
  interface ByColumn extends Extraction {
    @Override
    Object[] read(byte[] message) throws IOException;

    @Override
    default List<Object> values(Object result) {
      return Values.ofColumns((Object[]) result);
    }
  }
}
