package dev.fieldscan.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @Test
  void aRunSavesTheRatiosOfWhatWasChosen(@TempDir Path results) throws IOException {
    assertThat(
            run(
                "-w events -c compile-strict,jackson-stream -t 1 --fresh",
                "--results",
                results.toString()))
        .isZero();

    assertThat(Files.readString(results.resolve("ratios-" + Setting.jvm() + ".md")))
        .containsPattern(
            "events-compact +\\| jackson-stream +\\| +[\\d,]+ \\| +\\d+\\.\\d\\d \\|\n")
        .contains("compile-strict", "events-indented", "geometric mean: compact, without phones")
        .doesNotContain("tweets", "trusted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-c nobody", "loop", "builds", "publish"})
  void wrongUsageExitsWithTwo(String arguments) {
    assertThat(run(arguments)).isEqualTo(2);
  }

  private static int run(String words, String... more) {
    String[] corpus = {"--corpus", SharedData.path("corpus").toString()};
    return Main.run(
        Stream.of(words.split(" "), more, corpus).flatMap(Stream::of).toArray(String[]::new));
  }
}
