package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.testing.ShortReads;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private static final String ONE = "{\"a\":1}";
  private static final String TWO = "{\"a\":\"é\"}";

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\n\n \n", "", " "})
  void documentsMayBeLaidOutInAnyWayAndInAnyUnicode(String between) throws IOException {
    String text = ONE + between + "{\r\n  \"\\u0061\": \"é\"\r\n}" + between;
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      Run.of(text.getBytes(Charset.forName(charset)), "-f", "a").prints(ONE, TWO);
      Run.of(("\uFEFF" + text).getBytes(Charset.forName(charset)), "-f", "a").prints(ONE, TWO);
    }
    Run.of(Run.gzip(text), "-f", "a", "--trusted").prints(ONE, TWO);
  }

  @Test
  void everyGzipMemberIsReadHoweverSlowlyItComes() throws IOException {
    byte[] members = concat(Run.gzip(ONE + "\n"), Run.gzip(""), Run.gzip(TWO));
    for (int most : new int[] {1, 7, 30, 1000}) {
      Run.of(new ShortReads(members, most), "-f", "a").prints(ONE, TWO);
    }
  }

  @Test
  void damagedGzipIsAFaultAfterTheRowsThatItHeld() throws IOException {
    byte[] whole = Run.gzip(ONE + "\n");
    byte[] wrongSum = whole.clone();
    wrongSum[whole.length - 6]++;
    assertThat(
            List.of(
                Run.of(Arrays.copyOf(whole, whole.length - 3), "-f", "a").fails(1, "cut off"),
                Run.of(wrongSum, "-f", "a").fails(1, "damaged"),
                Run.of(concat(whole, TWO.getBytes(UTF_8)), "-f", "a").fails(1, "not gzip"),
                Run.of(concat(whole, Arrays.copyOf(whole, 1)), "-f", "a").fails(1, "cut off")))
        .extracting(Run::out)
        .containsOnly(ONE + "\n");
  }

  @Test
  void aFaultNamesItsFileAndKeepsTheRowsBeforeIt() throws IOException {
    Run run =
        Run.of(
                TWO,
                "-f",
                "a",
                file("good.json", ONE),
                "-",
                file("bad.json", ONE + "\n{\"a\":2,oops}"))
            .fails(1, "bad.json: ", "line 2, column 8", "{\"a\":2,oops}\n       ^");
    assertThat(run.out().lines()).containsExactly(ONE, TWO, ONE);
  }

  @Test
  void anEmptyFileAmongSeveralIsNamedAndTheOthersAreRead() throws IOException {
    Run run = Run.of(TWO, "-f", "a", file("one.json", ONE), file("none.json", "\n"), "-");
    assertThat(run.fails(1, "none.json: the input is empty").out().lines())
        .containsExactly(ONE, TWO);
    assertThat(run.err()).hasLineCount(1);
  }

  @Test
  void aRowIsNotPrintedFromHalfADocumentEvenIfTrusted() {
    assertThat(Run.of(ONE + "\n{\"a\":12", "-f", "a", "--trusted").fails(1, "line 2").out())
        .isEqualTo(ONE + "\n");
  }

  static Stream<Arguments> savedByPeople() {
    return Stream.of(
        Arguments.of("", "empty"),
        Arguments.of("\uFEFF \n", "empty"),
        Arguments.of("```json\n{\"a\":1}\n```", "Markdown"),
        Arguments.of("{\"a\":\u00A01}", "no-break space"),
        Arguments.of("{'a':1}", "double quotes"),
        Arguments.of("<h1>502 Bad Gateway</h1>", "<h1>502 Bad Gateway</h1>\n^"),
        Arguments.of("<!DOCTYPE html><html>502</html>", "HTML"),
        Arguments.of("{\"a\":\"12\"}", "quotes"),
        Arguments.of("{\"a\":1,\"a\":2}", "--lenient"));
  }

  @ParameterizedTest
  @MethodSource("savedByPeople")
  void aMessageNamesTheCauseInTheCommandsOwnTerms(String input, String cause) {
    assertThat(Run.of(input, "-f", "a:long").fails(1, "standard input: ", cause).err())
        .doesNotContain("JsonOptions", "Decoders", "withDup", "embedded(");
  }

  @Test
  void aLegacyCodePageNeedsItsName() {
    byte[] latin = TWO.getBytes(ISO_8859_1);
    assertThat(Run.of(latin, "-f", "a").fails(1, "--charset").err()).doesNotContain("withCharset");
    Run.of(latin, "-f", "a", "--charset", "windows-1252").prints(TWO);
  }

  @Test
  void skipBadNamesEachBadLineSumsUpAndSucceeds() {
    Run run = Run.of(ONE + "\n{\"a\":\n\n{}\n" + TWO, "-f", "a", "--skip-bad");
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines()).containsExactly(ONE, TWO);
    assertThat(run.err()).matches("line 2: .*\nline 4: a: .*\nfieldscan: skipped 2 of 4 lines\n");
  }

  @Test
  void aBadLineGivesNoneOfItsRowsAndIsNamedByFileIfThereAreSeveral() throws IOException {
    String name = file("rows.jsonl", "[1,\"x\"]\n[2]");
    Run run = Run.of("[3]", "--skip-bad", "--each", "[*]", "-f", ":long", name, "-");
    assertThat(run.out().lines()).containsExactly("{\"\":2}", "{\"\":3}");
    assertThat(run.err()).startsWith(name + ": line 1: [1]: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"a\":0}", "{\n\"a\":0\n}", "{\"a\":0} {\"a\":0}", "{\"a\":", "{}"})
  void threadsChangeNothingThatIsPrinted(String oddLine) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 9000; i++) {
      text.append(
          i % 4000 == 3999 ? oddLine : "{\"a\":" + i + ",\"b\":\"" + "x".repeat(400) + "\"}");
      text.append("\r\n");
    }
    String name = file("large.jsonl", text.toString());
    for (String mode : List.of("--skip-bad", "--format=csv")) {
      Run sequential = Run.of("", "-f", "a", mode, "--threads", "1", name);
      assertThat(sequential.out().lines()).hasSizeGreaterThanOrEqualTo(3999);
      assertThat(Run.of("", "-f", "a", mode, "--threads", "3", name)).isEqualTo(sequential);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format=jsonl", "--format=csv", "--skip-bad"})
  void rowsArePrintedBeforeTheCommandWaitsForMore(String mode) throws IOException {
    for (byte[] first : List.of("{\"a\":77}\n".getBytes(UTF_8), Run.gzip("{\"a\":77}\n"))) {
      var out = new ByteArrayOutputStream();
      var printedWhileWaiting = new StringBuilder();
      InputStream pause = whenRead(() -> printedWhileWaiting.append(out.toString(UTF_8)));
      var in = new SequenceInputStream(new ByteArrayInputStream(first), pause);
      Main.run(new Terminal(in, out, new ByteArrayOutputStream(), d -> false), "-f", "a", mode);
      assertThat(printedWhileWaiting).contains("77");
    }
  }

  @Test
  void longWorkShowsAProgressBarOnATerminalAndErasesIt() {
    var err = new ByteArrayOutputStream();
    InputStream slow =
        new SequenceInputStream(
            whenRead(() -> sleep(600)), new ByteArrayInputStream(ONE.getBytes(UTF_8)));
    Main.run(new Terminal(slow, new ByteArrayOutputStream(), err, d -> d == 2), "-f", "a");
    assertThat(err.toString(UTF_8)).contains(" MB").endsWith("\r\u001B[K");
  }

  @Test
  void aClosedPipeIsQuietButAFullDiskIsNot() {
    assertThat(writingFails("Broken pipe")).isEqualTo(new Run(0, "", ""));
    writingFails("No space left on device").fails(1, "cannot write the output: No space left");
  }

  private static Run writingFails(String reason) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    var in = new ByteArrayInputStream(ONE.repeat(10_000).getBytes(UTF_8));
    var err = new ByteArrayOutputStream();
    int exit = Main.run(new Terminal(in, out, err, descriptor -> false), "-f", "a");
    return new Run(exit, "", err.toString(UTF_8));
  }

  /** Returns an empty stream that does something when it is read. */
  private static InputStream whenRead(Runnable action) {
    return new InputStream() {
      @Override
      public int read() {
        action.run();
        return -1;
      }
    };
  }

  private static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }

  private static byte[] concat(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
