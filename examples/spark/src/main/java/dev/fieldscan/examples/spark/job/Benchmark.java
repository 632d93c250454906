package dev.fieldscan.examples.spark.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.from_json;
import static org.apache.spark.sql.functions.get_json_object;

import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.Slot;
import dev.fieldscan.examples.spark.JsonFields;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.writer.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole jobs that read tweets as JSON Lines and write five fields of each as Parquet. */
@Command(name = "examples/spark/run benchmark")
public final class Benchmark implements Callable<Integer> {
  private static final String FIELDSCAN = "Fieldscan";
  private static final int WARM_UP_ROUNDS = 2;

  @Option(names = "--tweets", paramLabel = "FILE", description = "twitter.json of simdjson-data.")
  private Path twitter =
      Path.of(System.getProperty("fieldscan.root", ""), "../shared/data/corpus/twitter.json");

  @Option(names = "--megabytes", paramLabel = "N", description = "The input's size. Default: 400.")
  private int megabytes = 400;

  @Option(names = "--rounds", paramLabel = "N", description = "Measured rounds. Default: 5.")
  private int rounds = 5;

  private Benchmark() {}

  /** Prints the times as a Markdown table. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmark()).execute(args));
  }

  /** Returns the ways from a column of lines to the same five columns. */
  static Map<String, UnaryOperator<Dataset<Row>>> contenders() {
    Column line = col("value");
    JsonFields fields =
        JsonFields.create()
            .required("id", "long")
            .required("text", "string")
            .required("user.screen_name", "string")
            .required("retweet_count", "int")
            .required("lang", "string");
    StructType schema =
        StructType.fromDDL(
            "id long, text string, user struct<screen_name: string>, retweet_count int, lang string");
    Map<String, UnaryOperator<Dataset<Row>>> contenders = new LinkedHashMap<>();
    contenders.put(FIELDSCAN, lines -> lines.select(fields.apply(line).as("t")).select("t.*"));
    contenders.put(
        "from_json",
        lines ->
            lines
                .select(from_json(line, schema).as("t"))
                .select("t.id", "t.text", "t.user.screen_name", "t.retweet_count", "t.lang"));
    contenders.put(
        "get_json_object",
        lines ->
            lines.select(
                get_json_object(line, "$.id").cast("long"),
                get_json_object(line, "$.text"),
                get_json_object(line, "$.user.screen_name"),
                get_json_object(line, "$.retweet_count").cast("int"),
                get_json_object(line, "$.lang")));
    contenders.replaceAll(
        (name, query) ->
            lines -> query.apply(lines).toDF("id", "text", "author", "retweets", "lang"));
    return contenders;
  }

  /** Returns the tweets of twitter.json as JSON Lines. */
  static byte[] lines(Path twitter) {
    Slot<List<JsonView>> tweets = Slot.all(Decoders.RAW);
    Json.scan(Json.view(twitter), "statuses[*]", tweets);
    StringBuilder lines = new StringBuilder();
    try (JsonWriter writer = JsonWriter.to(lines).lines()) {
      tweets.get().forEach(writer::rawValue);
    }
    return lines.toString().getBytes(UTF_8);
  }

  @Override
  public Integer call() throws IOException {
    if (!Files.isRegularFile(twitter) || megabytes < 1 || rounds < 1) {
      System.err.println(
          "--tweets must name twitter.json, and --megabytes and --rounds be at least 1");
      return CommandLine.ExitCode.USAGE;
    }
    Path folder = Files.createTempDirectory("fieldscan-spark");
    try (SparkSession spark = Sessions.start(null)) {
      Path input = folder.resolve("tweets.jsonl");
      byte[] lines = lines(twitter);
      try (OutputStream out = Files.newOutputStream(input)) {
        for (long size = 0; size < megabytes * 1_000_000L; size += lines.length) {
          out.write(lines);
        }
      }
      Map<String, List<Double>> seconds = measure(spark, input, folder);
      System.out.printf(
          Locale.ROOT,
          "%d MB, Spark %s on %d cores, JDK %d, %s kernel%n%n",
          Files.size(input) / 1_000_000,
          spark.version(),
          spark.sparkContext().defaultParallelism(),
          Runtime.version().feature(),
          Json.kernel());
      print(seconds);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
    return CommandLine.ExitCode.OK;
  }

  private Map<String, List<Double>> measure(SparkSession spark, Path input, Path folder) {
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      for (Map.Entry<String, UnaryOperator<Dataset<Row>>> contender : contenders().entrySet()) {
        long start = System.nanoTime();
        contender
            .getValue()
            .apply(spark.read().text(input.toString()))
            .write()
            .mode(SaveMode.Overwrite)
            .parquet(folder.resolve(contender.getKey()).toString());
        if (round >= 0) {
          seconds
              .computeIfAbsent(contender.getKey(), name -> new ArrayList<>())
              .add((System.nanoTime() - start) / 1e9);
        }
      }
    }
    long checksums =
        seconds.keySet().stream()
            .map(name -> spark.read().parquet(folder.resolve(name).toString()))
            .map(rows -> rows.selectExpr("count(*)", "sum(hash(*))").head())
            .distinct()
            .count();
    if (checksums != 1) {
      throw new IllegalStateException("the contenders wrote different rows");
    }
    return seconds;
  }

  private void print(Map<String, List<Double>> seconds) {
    List<Double> own = seconds.getOrDefault(FIELDSCAN, List.of());
    System.out.println("| function | seconds | as a multiple of Fieldscan's |\n|---|--:|--:|");
    seconds.forEach(
        (name, times) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f |%n",
                name,
                median(times::get),
                median(round -> times.get(round) / own.get(round))));
  }

  private double median(IntToDoubleFunction ofRound) {
    double[] sorted = IntStream.range(0, rounds).mapToDouble(ofRound).sorted().toArray();
    return (sorted[(rounds - 1) / 2] + sorted[rounds / 2]) / 2;
  }
}
