package dev.fieldscan.examples.spark.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.ltrim;
import static org.apache.spark.sql.functions.not;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.examples.spark.BadRecordException;
import dev.fieldscan.examples.spark.JsonFields;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The Spark job that turns files of JSON Lines into a table with a column for each path. */
@Command(
    name = "examples/spark/run",
    description = "Extracts typed fields from files of JSON Lines, on Apache Spark.",
    sortOptions = false,
    footer = {
      "",
      "Types: string, long, int, double, float, boolean, decimal(P,S), date, timestamp,",
      "binary, json, array<TYPE>, map<string,TYPE>. A wildcard path gives an array.",
      "Exit code: 0 done, 1 a bad record or a failed job, 2 wrong usage."
    })
public final class ExtractJob implements Callable<Integer> {
  /** No path is written like this, so it cannot clash with a column. */
  private static final String BAD = "[bad]";

  private enum Format {
    JSON,
    PARQUET
  }

  private final PrintWriter err;
  private JsonFields fields = JsonFields.create();

  @Option(
      names = "--bad",
      order = 4,
      paramLabel = "DIR",
      description = "Keep bad records there, as JSON Lines, instead of failing.")
  private @Nullable String bad;

  @Option(
      names = "--format",
      order = 5,
      paramLabel = "json|parquet",
      description = "The output's format. Default: json, for JSON Lines.")
  private Format format = Format.JSON;

  @Option(
      names = "--master",
      order = 6,
      paramLabel = "URL",
      description = "Spark's master. Default: local[*].")
  private @Nullable String master;

  @Option(
      names = "--out",
      order = 7,
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder for the rows.")
  private String out = "";

  @Option(
      names = {"-f", "--field"},
      order = 1,
      paramLabel = "PATH:TYPE",
      description = "A required field.")
  private List<String> required = new ArrayList<>();

  @Option(
      names = {"-o", "--optional"},
      order = 2,
      paramLabel = "PATH:TYPE",
      description = "An optional field.")
  private List<String> optional = new ArrayList<>();

  @Option(
      names = "--tolerant",
      order = 3,
      description = "Make every -o field null where its value has another type or shape.")
  private boolean tolerant;

  @SuppressWarnings("UnusedVariable") // picocli acts on it.
  @Option(
      names = {"-h", "--help"},
      order = 8,
      usageHelp = true,
      description = "Shows this help.")
  private boolean help;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Files, folders or globs; compressed files too.")
  private List<String> files = new ArrayList<>();

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  private ExtractJob(PrintWriter err) {
    this.err = err;
  }

  /** Runs the job, and exits with its code if that is not 0. */
  public static void main(String[] args) {
    int code = run(new PrintWriter(System.err, true, UTF_8), args);
    // Some cluster managers take any exit of the driver for a failure.
    if (code != ExitCode.OK) {
      System.exit(code);
    }
  }

  static int run(PrintWriter err, String... args) {
    ExtractJob job = new ExtractJob(err);
    return new CommandLine(job)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setErr(err)
        .setParameterExceptionHandler(
            (e, words) -> job.fail(ExitCode.USAGE, e.getMessage() + "; see --help"))
        .setExecutionExceptionHandler((e, line, parsed) -> job.fail(ExitCode.SOFTWARE, explain(e)))
        .execute(args);
  }

  @Override
  public Integer call() throws IOException {
    SparkSession spark;
    try {
      addFields();
      spark = Sessions.start(master);
    } catch (Exception e) { // Spark throws checked exceptions without declaring them.
      return fail(ExitCode.USAGE, firstLine(e));
    }
    Locations locations = new Locations(spark.sparkContext().hadoopConfiguration());
    List<Path> outputs = new ArrayList<>();
    try (spark) {
      List<String> inputs = new ArrayList<>();
      try {
        for (String file : files) {
          inputs.add(locations.input(file));
        }
        outputs.add(locations.output(out));
        if (bad != null) {
          outputs.add(locations.output(bad));
          if (outputs.get(0).equals(outputs.get(1))) {
            throw new IllegalArgumentException("--out and --bad must be different folders");
          }
        }
      } catch (IllegalArgumentException | IOException e) {
        return fail(
            ExitCode.USAGE,
            e.getCause() instanceof URISyntaxException name
                ? "Hadoop cannot take the name "
                    + name.getInput()
                    + "; a colon belongs only in a URL's scheme and port"
                : firstLine(e));
      }
      extract(spark.read().option("recursiveFileLookup", true).text(inputs.toArray(String[]::new)));
      return ExitCode.OK;
    } finally {
      for (Path output : outputs) {
        locations.removeScraps(output);
      }
    }
  }

  /** Adds the fields in the order typed, in which required and optional ones may mix. */
  private void addFields() {
    List<OptionSpec> given = spec.commandLine().getParseResult().matchedOptions();
    Iterator<String> requiredFields = required.iterator();
    Iterator<String> optionalFields = optional.iterator();
    for (OptionSpec option : given) {
      switch (option.shortestName()) {
        case "-f" -> addField(requiredFields.next(), false);
        case "-o" -> addField(optionalFields.next(), true);
        default -> {}
      }
    }
    if (fields.schema().isEmpty()) {
      throw new IllegalArgumentException("name a field to extract, as in -f user.id:long");
    }
    if (tolerant && optional.isEmpty()) {
      throw new IllegalArgumentException("--tolerant applies to -o fields, and there is none");
    }
  }

  private void addField(String argument, boolean isOptional) {
    // A key may have a colon in it, and a type has none.
    int colon = argument.lastIndexOf(':');
    if (colon < 0) {
      throw new IllegalArgumentException(
          "'" + argument + "' has no type; write PATH:TYPE, as in " + argument + ":string");
    }
    String path = argument.substring(0, colon);
    String type = argument.substring(colon + 1);
    if (!isOptional) {
      fields = fields.required(path, type);
    } else {
      fields = tolerant ? fields.tolerant(path, type) : fields.optional(path, type);
    }
  }

  private void extract(Dataset<Row> lines) {
    Column line = col("value");
    Dataset<Row> records = lines.where(not(isBlank(line)));
    if (bad == null) {
      write(records.select(fields.apply(line).as("struct")).select("struct.*"), format, out);
      return;
    }
    // Both outputs come from one scan.
    Dataset<Row> scanned =
        records.select(fields.keepingBad(BAD).apply(line).as("struct")).persist();
    Column fault = col("struct").getField(BAD);
    Dataset<Row> faults =
        scanned.where(fault.isNotNull()).select(fault.as("fault")).select("fault.*");
    // The bad records go first, so that the rows are never complete without them.
    write(faults, Format.JSON, bad);
    write(scanned.where(fault.isNull()).select("struct.*").drop(BAD), format, out);
    long count = faults.count();
    if (count > 0) {
      err.println(
          "fieldscan-spark: "
              + count
              + " of "
              + scanned.count()
              + " records are bad, and kept in "
              + bad);
    }
  }

  /** Hadoop drops a byte-order mark only at the start of a file, and joined files have more. */
  private static Column isBlank(Column line) {
    // The test of the prefix spares ordinary lines the regular expression.
    Column markAlone = line.startsWith("\uFEFF").and(line.rlike("^\uFEFF[ \t]*\\z"));
    return ltrim(line, " \t").equalTo("").or(markAlone);
  }

  /** Appends, since the folder is known to be empty but may exist. */
  private static void write(Dataset<Row> rows, Format format, String folder) {
    rows.write()
        .format(format.name().toLowerCase(Locale.ROOT))
        .option("ignoreNullFields", false)
        .option("timeZone", "UTC")
        .option("timestampFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX")
        .mode(SaveMode.Append)
        .save(folder);
  }

  private int fail(int code, String message) {
    err.println("fieldscan-spark: " + message);
    return code;
  }

  /** Finds the bad record under Spark's wrappers, or else what failed first. */
  private static String explain(Throwable failure) {
    if (failure instanceof BadRecordException && failure.getCause() instanceof JsonException json) {
      return failure.getMessage()
          + "\n"
          + json.excerpt()
          + "\nTo keep bad records and go on, add --bad DIR.";
    }
    Throwable cause = failure.getCause();
    if (cause == null) {
      return firstLine(failure);
    }
    // This wrapper alone names the file.
    boolean unreadable =
        failure instanceof SparkThrowable spark
            && String.valueOf(spark.getCondition()).startsWith("FAILED_READ_FILE");
    return (unreadable ? firstLine(failure) + ": " : "") + explain(cause);
  }

  private static String firstLine(Throwable e) {
    String message = e.getMessage();
    return message == null ? e.toString() : message.lines().findFirst().orElse(e.toString());
  }
}
