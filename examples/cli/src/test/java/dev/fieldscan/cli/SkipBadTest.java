package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which inputs {@code --skip-bad} takes for JSON Lines. */
class SkipBadTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\n  'a': 1\n}\n",
        "{\n  'xs': [\n    {'a': 1}\n  ],\n  'a': 2\n}\n",
        "[\n{'a':1},\n{'a':2}\n]\n",
        "[\r\n\t{'a':1}\r\n]",
        "\uFEFF\n\n{\n  'b':\n    {'a': 1}\n}",
        "{'xs': [\n  {'a': 1}\n ]}\n",
        "{\n  'a': 1\n}\n{\n  'a': 2\n}\n",
        "    'b': 1,\n    'xs': [\n      {'a': 1}\n    ]\n}\n"
      })
  void anIndentedDocumentIsRefusedBeforeAnyRow(String input) {
    assertThat(Run.on(input, "--skip-bad -f a").fails(1, "indented").out()).isEmpty();
    Run wide =
        Run.of(Run.json(input).replace("\uFEFF", "").getBytes(UTF_16), "--skip-bad", "-f", "a");
    assertThat(wide.fails(1, "indented").out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"id,name\n1,Ada\n", "<html>\n<p>502</p>\n</html>\n", "a: 1\nb: 2\n", "oops"})
  void whatIsNotJsonAtAllIsRefused(String input) {
    assertThat(Run.on(input, "--skip-bad -f a").fails(1, "not JSON").out()).isEmpty();
  }

  @Test
  void aLongInputWithNoJsonIsRefusedAtItsEnd() {
    String text = ("x".repeat(999) + "\n").repeat(1_500);
    Run.on(text, "--skip-bad -f a").fails(1, "not JSON");
    assertThat(Run.on(text + "{'a':1}", "--skip-bad -f a").fails(0, "skipped 1500").out())
        .isEqualTo("{\"a\":1}\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,'b':2}\n",
        "{'a':\n",
        "{'xs':[\n",
        "{\n",
        "[\n",
        "{'a':'cut\n{'a':[1,\n",
        "starting up\n  loading plugins\n\n",
        "Error: boom\n\tat a.B.c(B.java:1)\n\tat a.B.d(B.java:2)\n"
      })
  void jsonLinesWhoseFirstLinesAreBadAreRead(String start) {
    assertThat(Run.on(start + "{'a':1}\n{'a':2}\n", "--skip-bad -f a").fails(0, "line 1").out())
        .isEqualTo("{\"a\":1}\n{\"a\":2}\n");
  }

  @Test
  void aLoneLineThatIsCutOffOrLacksTheFieldIsOnlySkipped() {
    Run.on("{'a':[1,", "--skip-bad -f a").fails(0, "skipped 1 of 1 line");
    Run.on("{'b':1}", "--skip-bad -f a").fails(0, "skipped 1 of 1 line");
  }
}
