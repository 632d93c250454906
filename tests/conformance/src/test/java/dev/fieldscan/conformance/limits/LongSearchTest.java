package dev.fieldscan.conformance.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link LongSearchTrials} in a JVM of its own, which exits at any OutOfMemoryError. */
class LongSearchTest {
  @Test
  void whatIsPassedOnTheWayToAMatchIsNotHeld(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                LongSearchTrials.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      boolean ended = child.waitFor(5, TimeUnit.MINUTES);
      assertTrue(ended && child.exitValue() == 0, Files.readString(output));
      assertThat(Files.readString(output)).contains(LongSearchTrials.DONE);
    } finally {
      child.destroyForcibly();
    }
  }
}
