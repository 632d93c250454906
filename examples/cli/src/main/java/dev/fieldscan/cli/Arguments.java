package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonOptions.Extension;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** The options as they were typed, and their help text. */
@Command(
    name = "fieldscan",
    sortOptions = false,
    customSynopsis = "fieldscan [OPTION]... (-f PATH | -o PATH)... [FILE]...",
    description = {
      "Prints the chosen fields of each JSON document as one row. The input may be one document,"
          + " JSON Lines or concatenated documents, gzipped or not.",
      ""
    },
    footer = {
      "",
      "Paths:",
      "  user.name     a key inside a key     items[0]     an element",
      "  items[*].id   from every element     headers.*    every member",
      "  [\"a.b\"]       a key taken literally  ''           the value itself",
      "  id:long       a checked type: string, long, double or boolean",
      "",
      "Examples:",
      "  fieldscan -f shop.name -f 'orders[*].id' orders.json",
      "  fieldscan --each 'orders[*]' -f id:long -o coupon --format csv orders.json",
      "  fieldscan --skip-bad -f order:long -o amount events.jsonl.gz",
      "  tail -f events.jsonl | fieldscan -f event",
      "",
      "Exit code: 0 on success, 1 for a fault in the data, 2 for wrong usage."
    })
final class Arguments {
  private static final int MOST_THREADS = 256;

  @Parameters(paramLabel = "FILE", description = "Files to read; standard input for - or none.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-f", "--field"},
      paramLabel = "PATH",
      description = "A column that every row must have.")
  List<String> required = new ArrayList<>();

  @Option(
      names = {"-o", "--optional"},
      paramLabel = "PATH",
      description = "A column that is null where the field is absent.")
  List<String> optional = new ArrayList<>();

  @Option(
      names = "--each",
      paramLabel = "PATH",
      description = "One row for each match of PATH, with -f and -o relative to it.")
  String each = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = "jsonl (default), csv or tsv.")
  Format format = Format.JSONL;

  @Option(
      names = "--raw-cells",
      description = "Put no ' before strings that a spreadsheet would run as a formula.")
  boolean rawCells;

  @Option(
      names = "--skip-bad",
      description = "Read JSON Lines, name each bad line on standard error and go on.")
  boolean skipBad;

  @Option(
      names = "--trusted",
      description =
          "Faster: do not check the text that is skipped; of two equal keys take the first.")
  boolean trusted;

  @Option(
      names = "--lenient",
      description =
          "Allow comments, trailing commas, NaN, Infinity and control characters in strings;"
              + " of two equal keys take the last.")
  boolean lenient;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "The input's encoding, such as windows-1252. UTF-8, -16 and -32 are detected.")
  @Nullable String charset;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for a large, plain JSON Lines file (default: one for each core).")
  int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version and the skip kernel in use.")
  boolean version;

  /** Checks the arguments, and returns what they ask for. */
  Request request(ParseResult parsed) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new UsageException("--threads takes a number from 1 to " + MOST_THREADS);
    }
    Table table;
    try {
      table = new Table(FieldPath.parse(each), columns(parsed), lenient);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    List<String> names = files.isEmpty() ? List.of("-") : files;
    List<Input> inputs = names.stream().map(Input::named).toList();
    return new Request(inputs, options(), table, format, rawCells, skipBad, threads);
  }

  /** Merges the two lists back into the order in which they were typed. */
  private List<Column> columns(ParseResult parsed) {
    Iterator<String> nextRequired = required.iterator();
    Iterator<String> nextOptional = optional.iterator();
    List<Column> columns = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      if (option.shortestName().equals("-f")) {
        columns.add(Column.parse(nextRequired.next(), true));
      } else if (option.shortestName().equals("-o")) {
        columns.add(Column.parse(nextOptional.next(), false));
      }
    }
    if (columns.isEmpty()) {
      throw new UsageException("name a field with -f PATH or -o PATH; -f '' is the whole value");
    }
    return columns;
  }

  private JsonOptions options() {
    JsonOptions options = trusted ? JsonOptions.TRUSTED : JsonOptions.STRICT;
    if (lenient) {
      options = options.withExtensions(Extension.values()).withDuplicates(Duplicates.LAST);
    }
    if (charset == null) {
      return options;
    }
    try {
      return options.withCharset(Charset.forName(charset));
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "unknown charset '" + charset + "'; write a name such as windows-1252 or Shift_JIS");
    }
  }
}
