package dev.fieldscan.benchmarks.workload;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A task with the messages to do it on. */
public record Workload(String name, Task task, List<byte[]> messages) {
  /** Returns the size of all messages together. */
  public long bytes() {
    return messages.stream().mapToLong(message -> message.length).sum();
  }

  /** Returns what an extraction finds in all messages. */
  public List<Object> values(Extraction extraction) {
    List<Object> values = new ArrayList<>();
    try {
      for (byte[] message : messages) {
        values.addAll(extraction.values(extraction.read(extraction.prepare(message))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  /** Returns the action to time: one read of every message. */
  public Runnable pass(Extraction extraction) {
    return new Pass(extraction, messages.stream().map(extraction::prepare).toArray(byte[][]::new));
  }

  private static final class Pass implements Runnable {
    private final Extraction extraction;
    private final byte[][] messages;

    /** Holding each result keeps the JIT from dropping the work that made it. */
    @SuppressWarnings("UnusedVariable")
    private @Nullable Object result;

    Pass(Extraction extraction, byte[][] messages) {
      this.extraction = extraction;
      this.messages = messages;
    }

    @Override
    public void run() {
      try {
        for (byte[] message : messages) {
          result = extraction.read(message);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
