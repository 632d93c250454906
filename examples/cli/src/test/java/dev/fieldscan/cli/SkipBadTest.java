package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
        "{'n': NaN,\n 'x': [\n  {'a':9}\n ]}",
        "{ // c\n  'x': [ // d\n    // e\n    {'a':9}\n  ]\n}",
        "var d = [\n  {'a':9}\n];",
        "[]\n[\n  {'a':1},\n  {'a':2}\n]",
        "{\n  'x': [\n    {'a':1}\n    {'a':2}\n  ]\n}",
        "[\n  {'a':1},\n  {'a':2}",
        "{\n  'a': 1\n}\n{}\n{\n  'a': 2\n}\n",
        "\uFEFF\n\n{\n  'b':\n    {'a': 1}\n}",
        "{'xs': [\n  {'a': 1}\n ]}\n",
        "{\n  b:\n    {'a':1}\n}",
        "{\nb:\n{'a':1}\n}",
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
      strings = {
        "{\n  'xs': [\n    {'a': 51}\n  ]\n}\n",
        "[\n{'a':51},\n{'a':52}\n]\n",
        "[\n{'a':51}\n,\n{'a':52}\n]\n",
        "{\r\n\t'b':\r\n\t{'a':51}\r\n}\r\n",
        "{'xs': [\n  // c\n  {'a':51}\n  // d\n]}\n",
        "reply: {\n  'xs': [\n    {'a':51}\n    {'a':52}\n  ]\n}\n",
        "{\n  'xs': [\n    {'a': 51}\n"
      })
  void anIndentedDocumentAmongRecordsIsSkippedWhole(String document) {
    Run run = Run.on("{'a':1}\n" + document + "{'a':2}\n", "--skip-bad -f a");
    long lines = document.lines().count();
    run.fails(0, "an indented or split document", "skipped " + lines + " of " + (lines + 2));
    assertThat(run.out()).isEqualTo("{\"a\":1}\n{\"a\":2}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'a':", "{'xs':[", "{'a':0,", "{", "Reply:"})
  void theRecordAfterACutLineIsKept(String cut) {
    for (String end : List.of("", "\n", "\noops", "\n" + cut)) {
      assertThat(
              Run.on("{'a':1}\n" + cut + "\n{'a':2}" + end, "--skip-bad -f a")
                  .fails(0, "line 2")
                  .out())
          .isEqualTo("{\"a\":1}\n{\"a\":2}\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"WARN x", "{'a':1}"})
  void aStrayLineDoesNotEndAnIndentedDocument(String stray) {
    String input = "{'a':1}\n{\n  'pw': [\n" + stray + "\n    {'a':51}\n  ]\n}\n{'a':2}";
    assertThat(Run.on(input, "--skip-bad -f a").fails(0, "line 5").out())
        .doesNotContain("51")
        .endsWith("{\"a\":2}\n");
  }

  @Test
  void recordsThatAreAllIndentedAreKept() {
    String records = "  {'a':2}\n  {'a':3}\n  {'a':4}\n";
    Run afterText = Run.on("{'a':1}\n[WARN] for a, b,\n" + records, "--skip-bad -f a --format raw");
    assertThat(afterText.out().lines()).containsExactly("1", "2", "3", "4");
    Run afterACut = Run.on("{'a':1}\n{'xs':[\n" + records, "--skip-bad -f a --format raw");
    assertThat(afterACut.fails(0, "line 3").out().lines()).containsExactly("1", "3", "4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name\n1,Ada\n",
        "<html>\n<p>502</p>\n</html>\n",
        "a: 1\nb: 2\n",
        "oops",
        "<html>\n<body>\n404\n</body>",
        "id\n1\n2"
      })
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
        "PKG start\n",
        "BZh\n",
        "Starting\n  host x\n  port\n  8080\n",
        "{\n  'cfg': 1\n}\n",
        "  x'}\n  {'a':'\n  ",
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
    Run.on("[{'a':[,1]}]", "--skip-bad -f a").fails(0, "skipped 1 of 1 line");
    Run.on("{'b':1}", "--skip-bad -f a").fails(0, "skipped 1 of 1 line");
  }

  @Test
  void proseWithAStrayRecordIsRefusedIfNoLineWasOfUse() {
    String input = "# Title\n" + "Some words.\n".repeat(20) + "{'b':1}\n";
    Run.on(input, "--skip-bad -f a").fails(1, "not JSON");
    Run.on(input, "--skip-bad -f b").fails(0, "skipped 21 of 22");
  }

  @Test
  void concatenatedValuesAreNotCalledSomethingElse() {
    Run.on("[1] [2]", "--skip-bad -f [0]").fails(0, "skipped 1 of 1");
  }
}
