package dev.fieldscan.examples.spark.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.examples.spark.LocalSpark;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractJobTest {
  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeInput() throws IOException {
    Files.writeString(
        folder.resolve("good.jsonl"), "{\"id\":1,\"ID\":2,\"a\":{\"b\":[\"x\"]},\"k:`\":3}\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("at")).resolve("12:00.jsonl"), "{\"id\":1}\n");
    Files.writeString(folder.resolve("_hidden.jsonl"), "{\"id\":1}\n");
  }

  @Test
  void everyLineOfEveryFileIsARowOrABadRecordOrBlank() throws IOException {
    Files.writeString(
        folder.resolve("windows[1].jsonl"),
        "\uFEFF{\"id\":1}\r\n\r\n \t\r\n{\"id\":2,\"a\":{\"b\":\"é\"}}");
    Files.write(folder.resolve("latin1.jsonl"), "{\"id\":3,\"x\":\"é\"}\nð\n".getBytes(ISO_8859_1));
    Files.writeString(folder.resolve("empty.jsonl"), "");
    Path deep = Files.createDirectories(folder.resolve("tree/deep"));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(deep.resolve("a.jsonl.gz")))) {
      out.write("{\"id\":4}\n{\"id\":\"5\"}\nnull\n{\"id\":\n".getBytes(UTF_8));
    }

    int code =
        run(
            "-o a.b:string -f id:long --bad ~bad --out ~out ~windows[1].jsonl ~latin*.jsonl ~empty.jsonl ~tree");

    assertThat(code).as(err.toString()).isZero();
    assertThat(err.toString()).contains("5 of 8 records are bad");
    assertThat(lines("out"))
        .containsExactlyInAnyOrder(
            "{\"a.b\":null,\"id\":1}", "{\"a.b\":\"é\",\"id\":2}", "{\"a.b\":null,\"id\":4}");
    assertThat(lines("bad"))
        .extracting(line -> Json.get(Json.view(line), "text", Decoders.STRING))
        .containsExactlyInAnyOrder(
            "{\"id\":3,\"x\":\"\uFFFD\"}", "\uFFFD", "{\"id\":\"5\"}", "null", "{\"id\":");
    assertThat(lines("bad"))
        .noneMatch(line -> line.contains("Decoders") || line.contains("JsonOptions"))
        .anySatisfy(
            line -> assertThat(line).contains("a.jsonl.gz", "\"path\":\"id\"", "expected a long"))
        .anySatisfy(line -> assertThat(line).contains("latin1.jsonl", "\"bytes\":\"8A==\""));
  }

  @Test
  void byteOrderMarksInJoinedFilesArePassedOverOnBlankLinesToo() throws IOException {
    Files.writeString(
        folder.resolve("joined.jsonl"),
        "{\"id\":1}\n\uFEFF\r\n\uFEFF{\"id\":2}\n\uFEFF \t\n\uFEFF");

    assertThat(run("-f id:long --out ~out ~joined.jsonl")).as(err.toString()).isZero();

    assertThat(lines("out")).containsExactlyInAnyOrder("{\"id\":1}", "{\"id\":2}");
  }

  @Test
  void tolerantAppliesToEveryOptionalFieldAndToNoRequiredOne() throws IOException {
    Files.writeString(
        folder.resolve("mixed.jsonl"),
        """
        {"id":1,"a":{"b":"x"},"n":2}
        {"id":2,"a":[],"n":"many"}
        {"id":"3"}
        """);

    int code =
        run("-o a.b:string --tolerant -f id:long -o n:int --bad ~bad --out ~out ~mixed.jsonl");

    assertThat(code).as(err.toString()).isZero();
    assertThat(err.toString()).contains("1 of 3 records are bad");
    assertThat(lines("out"))
        .containsExactlyInAnyOrder(
            "{\"a.b\":\"x\",\"id\":1,\"n\":2}", "{\"a.b\":null,\"id\":2,\"n\":null}");
  }

  @Test
  void parquetColumnsAreNamedByTheirPaths() throws IOException {
    Files.createDirectory(folder.resolve("out"));

    int code =
        run(
            "-f id:long -f ID:int -f a.b[*]:string -f k:`:int --format parquet --out ~out ~good.jsonl");

    assertThat(code).as(err.toString()).isZero();
    SparkSession spark = LocalSpark.session().newSession();
    spark.conf().set("spark.sql.caseSensitive", true);
    Dataset<Row> rows = spark.read().parquet(folder.resolve("out").toString());
    assertThat(rows.head().json()).isEqualTo("{\"id\":1,\"ID\":2,\"a.b[*]\":[\"x\"],\"k:`\":3}");
  }

  @Test
  void aBadRecordFailsTheJobAndLeavesNoOutput() {
    assertThat(run("-f a.b:long --out ~out ~good.jsonl")).isEqualTo(1);

    assertThat(err.toString())
        .contains("good.jsonl: a.b: expected a long, found an array", "^", "--bad")
        .doesNotContain("\tat ");
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @Test
  void anUnreadableFileFailsTheJobByName() throws IOException {
    Files.writeString(folder.resolve("broken.gz"), "not compressed");

    assertThat(run("-f id:long --bad ~bad --out ~out ~broken.gz")).isEqualTo(1);

    assertThat(err.toString()).contains("broken.gz").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -f id:long ~good.jsonl                                 | --out
          --out ~out ~good.jsonl                                 | name a field
          -f id --out ~out ~good.jsonl                           | PATH:TYPE
          -f id:number --out ~out ~good.jsonl                    | unknown type
          -f a..b:long --out ~out ~good.jsonl                    | bad path
          -f id:long -o id:int --out ~out ~good.jsonl            | twice
          -f id:long --tolerant --out ~out ~good.jsonl           | -o fields
          -f id:long --format csv --out ~out ~good.jsonl         | csv
          -f id:long --out ~out ~good.jsonl ~absent.jsonl        | no such file
          -f id:long --out ~out ~_hidden.jsonl                   | rename
          -f id:long --out ~out ~at/12:00.jsonl                  | colon
          -f id:long --out ~ ~good.jsonl                         | already exists
          -f id:long --out ~out --bad ~good.jsonl ~good.jsonl    | already exists
          -f id:long --out ~out --bad ~out/ ~good.jsonl          | different folders
          """)
  void wrongUsageGivesOneLineAndExitCodeTwo(String arguments, String message) {
    assertThat(run(arguments)).isEqualTo(2);

    assertThat(err.toString()).contains(message).hasLineCount(1);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("good.jsonl", "at", "_hidden.jsonl");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({
    "~in/deep/pipe, in/deep/pipe",
    "file://~in/deep/pipe, in/deep/pipe",
    "~in, in/deep/pipe",
    "~in/deep/p*, in/deep/pipe",
    "~i*, in/deep/pipe",
    "~link, link",
    "/dev/null, /dev/null",
    "/proc/version, /proc/version"
  })
  void whatSparkCannotSplitIsRefusedByName(String input, String culprit) throws Exception {
    Files.createSymbolicLink(folder.resolve("link"), pipe("in/deep/pipe"));

    assertThat(run("-f id:long --out ~out ~good.jsonl " + input)).isEqualTo(2);

    assertThat(err.toString()).contains(culprit + " is not a regular file").hasLineCount(1);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void linksToFilesAreReadAndHiddenPipesAreLeftOut() throws Exception {
    pipe("in/.pipe");
    pipe("in/_work/pipe");
    Files.createSymbolicLink(folder.resolve("in/link"), folder.resolve("good.jsonl"));

    assertThat(run("-f id:long --out ~out ~in")).as(err.toString()).isZero();

    assertThat(lines("out")).containsExactly("{\"id\":1}");
  }

  private Path pipe(String name) throws IOException, InterruptedException {
    Path pipe = folder.resolve(name);
    Files.createDirectories(pipe.getParent());
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    return pipe;
  }

  /** Runs the job; a ~ stands for the test's folder. */
  private int run(String arguments) {
    return ExtractJob.run(
        new PrintWriter(err, true),
        Stream.of(arguments.split(" "))
            .map(word -> word.replace("~", folder + "/"))
            .toArray(String[]::new));
  }

  private List<String> lines(String output) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.resolve(output))) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith("part-")).toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines;
  }
}
