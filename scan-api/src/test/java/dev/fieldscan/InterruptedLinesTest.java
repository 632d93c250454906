package dev.fieldscan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptedLinesTest {
  private static final List<Integer> NUMBERS = IntStream.range(0, 300_000).boxed().toList();

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeLines() throws IOException {
    file = Files.write(folder.resolve("a.jsonl"), NUMBERS.stream().map(String::valueOf).toList());
  }

  @AfterEach
  void clearTheInterrupt() {
    Thread.interrupted();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptedThreadReadsEveryLineAndStaysInterrupted(boolean parallel) {
    Thread.currentThread().interrupt();

    try (Stream<Integer> lines = parallel ? lines().parallel() : lines()) {
      assertThat(lines.toList()).isEqualTo(NUMBERS);
    }
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anInterruptInOnePartLeavesAllPartsOnTheFileThatWasOpened() throws IOException {
    List<Integer> read = new ArrayList<>();
    try (Stream<Integer> lines = lines().parallel()) {
      Spliterator<Integer> second = lines.spliterator();
      Spliterator<Integer> first = second.trySplit();
      first.tryAdvance(read::add);
      Path other = Files.writeString(folder.resolve("b.jsonl"), "-1\n");
      Files.move(other, file, StandardCopyOption.REPLACE_EXISTING);

      Thread.currentThread().interrupt();
      first.forEachRemaining(read::add);
      assertThat(Thread.interrupted()).isTrue();
      second.forEachRemaining(read::add);
    }
    assertThat(read).isEqualTo(NUMBERS);
  }

  private Stream<Integer> lines() {
    return Json.scanner(Decoders.INT).lines(Json.view(file));
  }
}
