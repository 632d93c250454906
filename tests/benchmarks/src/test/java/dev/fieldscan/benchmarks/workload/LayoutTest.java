package dev.fieldscan.benchmarks.workload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void compactingKeepsStringsAndTheSpellingOfNumbers() {
    assertThat(Layout.compact("{ \"a \\\" b\\\\\" :\n [ 1.50 , \" ]\" ] }"))
        .isEqualTo("{\"a \\\" b\\\\\":[1.50,\" ]\"]}");
  }

  @Test
  void indentingGivesTheLayoutOfTwitterJson() throws IOException {
    String twitter = Files.readString(SharedData.path("corpus/twitter.json")).strip();

    assertThat(Layout.indented(twitter)).isEqualTo(twitter);
  }

  @Test
  void anArraySplitsAtItsOwnCommasOnly() {
    assertThat(Layout.elements("[{\"a\": [1, 2]}, \",\", 3]"))
        .containsExactly("{\"a\":[1,2]}", "\",\"", "3");
  }
}
