package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.testing.ShortReads;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrefixedTest {
  private static final String POD = "2026-01-05T10:00:00.1Z stdout F ";
  private static final String SYSLOG = "Jan  5 10:00:00 h\u00f6st app[7]: ";

  @Test
  void thePrefixIsKeptOnlyBeforeAWholeRecord() {
    String lines = POD + "{'a':1,'xs':[7]}\n" + SYSLOG + "{'a':2,'xs':[]}\n{'a':3,'xs':[]}";
    Run.on(lines, "--prefixed --where a>1").gives(SYSLOG + "{'a':2,'xs':[]}", "{'a':3,'xs':[]}");
    Run.on(lines, "--prefixed --where a=1 --drop xs").gives(POD + "{'a':1}");
    Run.on(lines, "--prefixed -f a").gives("{'a':1}", "{'a':2}", "{'a':3}");
    Run.on(lines, "--prefixed --each xs[*] --where =7").gives("7");
    Run.on(POD + "{'a':1}", "--prefixed --paths").gives("a\tnumber\t1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void linesMayComeInAnyUnicodeAndInAnyPieces(String charset) {
    // In UTF-16, these have the bytes of a brace and of a line feed.
    String odd = "\u7b0a\u0a7b\ud83d\ude00 ";
    String text = POD + "{\"a\":1}\r\n\r\n \n" + odd + "{\"a\":2}\rx\nb {\"a\":3}";
    for (String mark : List.of("", "\uFEFF")) {
      for (int most : new int[] {1, 3, 1000}) {
        var in = new ShortReads((mark + text).getBytes(Charset.forName(charset)), most);
        Run run =
            Run.of(in, "--prefixed", "--skip-bad", "--has", "a").fails(0, "line 5: ", "1 of 4");
        assertThat(run.out().lines())
            .containsExactly(POD + "{\"a\":1}", odd + "{\"a\":2}", "b {\"a\":3}");
      }
    }
  }

  @Test
  void halfOfACharacterIsNoBrace() {
    // In Shift_JIS, the second byte of this one is 0x7B.
    String line = "\u672c {\"a\":1}";
    Run.of(
            line.getBytes(Charset.forName("Shift_JIS")),
            "--prefixed",
            "--charset",
            "Shift_JIS",
            "--has",
            "a")
        .prints(line);
  }

  @Test
  void aFaultHasItsPlaceInTheWholeLine() {
    Run run =
        Run.on("x {'a':1}\n\u00e9\u00e9 {'a':2,}", "--prefixed -f a").fails(1, "line 2, column 11");
    assertThat(run.out()).isEqualTo("{\"a\":1}\n");
    Run.on("x {'a':1}\n[1]", "--prefixed -f a").fails(1, "line 2", "'{'", "--skip-bad");
    Run.on("x {'a':1} y", "--prefixed --trusted -f a").fails(1, "line 1, column 11");
  }

  @Test
  void inputWithNoJsonIsRefusedEvenIfLinesAreSkipped() {
    Run.on("one\ntwo\n", "--prefixed --skip-bad -f a").fails(1, "not JSON");
    Run.on("\n", "--prefixed -f a").fails(1, "empty");
    Run.on("", "--prefixed --events -f a").fails(2, "--prefixed");
    Run.on("", "--prefixed --charset ISO-2022-CN -f a").fails(2, "iconv");
  }

  @Test
  void theInsideOfAnIndentedDocumentIsNoRecord() {
    String lines = "t {\nt   'user': {'id':51}\nt }\nt {'id':1}\n";
    assertThat(Run.on(lines, "--prefixed --skip-bad -f id").fails(0, "indented").out())
        .isEqualTo("{\"id\":1}\n");
    assertThat(
            Run.on("t trying a,\nt {'id':1}\nt took [ 5 ms ]", "--prefixed --skip-bad -f id").out())
        .isEqualTo("{\"id\":1}\n");
  }

  @Test
  void aPrefixShowsNothingThatIsToBeMasked() {
    Run.on("10.0.0.1 {'a':'10.0.0.1'}", "--prefixed --mask-text [0-9.]+").gives("*** {'a':'***'}");
    for (String lines :
        List.of(
            "t P 1,'pw':'s3','b':{}",
            "t 'pw': {'x':'s3'}",
            "t {'pw': [\nt   {'a':'s3'}\nt ], 'z': 1}",
            "t 'pw': [\nt {'a':'s3'}",
            "t {'pw': [\nt {'a':'s3'}\nt ,{'a':'s3'}\nt , {'a':'s3'}\nt ]}")) {
      Run run = Run.on(lines, "--prefixed --skip-bad --mask pw").fails(0, "skipped");
      assertThat(run.out() + run.err()).doesNotContain("s3");
    }
    Run.on("t 'pw': {}", "--prefixed --mask pw").fails(1, "the prefix holds a key");
  }

  @Test
  void everyPrefixStaysWithItsRecordInALongInput() {
    String lines =
        IntStream.range(0, 20_000)
            .mapToObj(i -> i + (i % 7 == 0 ? " text" : " {\"a\":" + i + "}"))
            .collect(Collectors.joining("\n"));
    assertThat(
            Run.of(lines.getBytes(UTF_8), "--prefixed", "--skip-bad", "--has", "a")
                .out()
                .lines()
                .toList())
        .isEqualTo(lines.lines().filter(line -> line.endsWith("}")).toList());
  }
}
