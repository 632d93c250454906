package dev.fieldscan.conformance.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.testing.Sweeps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each set of trials in a JVM of its own, which exits at any OutOfMemoryError. */
class SmallHeapTest {
  /** What a set of trials prints at its end. */
  static final String DONE = "all trials passed";

  @TempDir Path folder;

  @Test
  void oversizedInputIsRefusedByName() throws IOException, InterruptedException {
    run(SmallHeapTrials.class, 256);
  }

  @Test
  void whatIsStreamedRewrittenOrPassedOnTheWayToAMatchIsNotHeld()
      throws IOException, InterruptedException {
    run(SmallestHeap.class, 64);
  }

  /** The trials that share a JVM with a heap of 64 MB. */
  static final class SmallestHeap {
    public static void main(String[] args) throws IOException {
      SmallHeapTrials.runLongInputs();
      LongSearchTrials.run();
      LongRewriteTrials.run();
      System.out.println(DONE);
    }
  }

  private void run(Class<?> trials, int megabytes) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+ExitOnOutOfMemoryError",
                Sweeps.option(),
                "-cp",
                System.getProperty("java.class.path"),
                trials.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      boolean ended = child.waitFor(5, TimeUnit.MINUTES);
      assertTrue(ended && child.exitValue() == 0, Files.readString(output));
      assertThat(Files.readString(output)).contains(DONE);
    } finally {
      child.destroyForcibly();
    }
  }
}
