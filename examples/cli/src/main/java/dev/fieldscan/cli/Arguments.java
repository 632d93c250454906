package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonOptions.Extension;
import dev.fieldscan.tree.JsonString;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** The options as they were typed. What each means is in {@code help.txt}. */
@Command(name = "fieldscan")
final class Arguments {
  private static final int MOST_THREADS = 256;

  @Parameters(paramLabel = "FILE")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-f", "--field"},
      paramLabel = "PATH")
  List<String> required = new ArrayList<>();

  @Option(
      names = {"-o", "--optional"},
      paramLabel = "PATH")
  List<String> optional = new ArrayList<>();

  @Option(names = "--parent", paramLabel = "PATH")
  List<String> parents = new ArrayList<>();

  @Option(names = "--outer", paramLabel = "PATH")
  List<String> outers = new ArrayList<>();

  @Option(names = "--key")
  boolean key;

  @Option(names = "--as", paramLabel = "NAME")
  List<String> names = new ArrayList<>();

  @Option(names = "--each", paramLabel = "PATH")
  String each = "";

  @Option(names = "--where", paramLabel = "CONDITION")
  List<String> conditions = new ArrayList<>();

  @Option(names = "--match", paramLabel = "CONDITION")
  List<String> matches = new ArrayList<>();

  @Option(names = "--has", paramLabel = "PATH")
  List<String> present = new ArrayList<>();

  @Option(names = "--not", arity = "0")
  List<Boolean> nots = new ArrayList<>();

  @Option(names = "--or", arity = "0")
  List<Boolean> ors = new ArrayList<>();

  @Option(names = "--mask", paramLabel = "PATH")
  List<String> masks = new ArrayList<>();

  @Option(names = "--mask-key", paramLabel = "REGEX")
  List<String> maskedKeys = new ArrayList<>();

  @Option(names = "--mask-text", paramLabel = "REGEX")
  List<String> maskedTexts = new ArrayList<>();

  @Option(names = "--drop", paramLabel = "PATH")
  List<String> drops = new ArrayList<>();

  @Option(names = "--paths")
  boolean paths;

  @Option(names = "--record", paramLabel = "NAME")
  @Nullable String recordName;

  @Option(names = "--format", paramLabel = "FORMAT")
  @Nullable Format format;

  @Option(names = "--raw-cells")
  boolean rawCells;

  @Option(names = "--tolerant")
  boolean tolerant;

  @Option(names = "--embedded", paramLabel = "PATH")
  List<String> embedded = new ArrayList<>();

  @Option(names = "--events")
  boolean events;

  @Option(names = "--prefixed")
  boolean prefixed;

  @Option(names = "--skip-bad")
  boolean skipBad;

  @Option(names = "--trusted")
  boolean trusted;

  @Option(names = "--lenient")
  boolean lenient;

  @Option(names = "--charset", paramLabel = "NAME")
  @Nullable String charset;

  @Option(names = "--threads", paramLabel = "N")
  int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = {"-h", "--help"},
      usageHelp = true)
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true)
  boolean version;

  /** Checks the arguments, and returns what they ask for. */
  Request request(ParseResult parsed) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new UsageException("--threads takes a number from 1 to " + MOST_THREADS);
    }
    try {
      List<TypedOption> typed = TypedOption.allOf(parsed);
      List<Column> columns = columns(typed);
      Alternatives filter = Alternatives.parse(typed);
      check(columns, !filter.equals(Alternatives.ALWAYS));
      return request(columns, filter, changes(typed));
    } catch (IllegalArgumentException e) {
      throw new UsageException(Messages.badPath(String.valueOf(e.getMessage())));
    }
  }

  private Request request(List<Column> columns, Alternatives conditions, List<Change> changes) {
    FieldPath rowPath = FieldPath.parse(each);
    var document =
        new Reading(
            new Embeddings(embedded.stream().map(Arguments::untypedPath).toList()),
            tolerant,
            lenient,
            lenient && recordName == null);
    Reading row = Table.ofRows(rowPath, document);
    Filter filter = conditions.equals(Alternatives.ALWAYS) ? null : new Filter(conditions, row);
    Cells cells = columns.isEmpty() ? null : new Cells(columns, rowPath, document, row);

    JsonOptions options = options();
    if (prefixed && !options.charset().map(PrefixedInput::canRead).orElse(true)) {
      throw new UsageException(
          "--prefixed cannot read " + charset + "; convert it first, as with iconv");
    }
    RecordDraft draft =
        recordName == null ? null : new RecordDraft(recordName, columns, tolerant, options);
    PathCensus census = paths ? new PathCensus(row.embeddings()) : null;
    if (draft != null && columns.isEmpty()) {
      census = draft.ofRows();
    }
    Scrubber scrubber =
        scrubs()
            ? new Scrubber(
                changes, Patterns.parse(maskedKeys, maskedTexts), rowPath, document, options)
            : null;

    Table.RowReader rowReader;
    if (cells != null) {
      rowReader = cells::read;
    } else if (census != null && !skipBad && !events && !prefixed) {
      rowReader = countingIn(census);
    } else if (scrubber != null) {
      rowReader = scrubber;
    } else {
      rowReader = (reader, way) -> List.of(new JsonString(reader.nextRaw().toString()));
    }
    List<Input> inputs =
        (files.isEmpty() ? List.of("-") : files).stream().map(Input::named).toList();
    return new Request(
        inputs,
        options,
        new Table(rowPath, document, filter, rowReader, cells),
        census,
        draft,
        scrubber,
        out -> writer(out, columns),
        events,
        skipBad,
        prefixed,
        prefixed && columns.isEmpty() && census == null && rowPath.isEmpty(),
        events || prefixed || paths || draft != null ? 1 : threads);
  }

  private static Table.RowReader countingIn(PathCensus census) {
    return (reader, way) -> {
      census.add(reader);
      return List.of();
    };
  }

  private static FieldPath untypedPath(String path) {
    Column column = Column.parse(path, Column.Source.OPTIONAL);
    if (column.type() != CellType.ANY) {
      throw new UsageException(
          "--mask, --drop and --embedded take no type, as in '"
              + path
              + "'; a key that ends like one is written [\"key:long\"]");
    }
    return column.path();
  }

  private boolean scrubs() {
    return !masks.isEmpty() || !drops.isEmpty() || !maskedKeys.isEmpty() || !maskedTexts.isEmpty();
  }

  private void check(List<Column> columns, boolean filters) {
    boolean scrubs = scrubs();
    String ofRows =
        key ? "--key" : !parents.isEmpty() ? "--parent" : !outers.isEmpty() ? "--outer" : null;
    if (prefixed && events) {
      throw new UsageException("--events has a framing of its own, so it takes no --prefixed");
    } else if (recordName != null) {
      if (paths || scrubs || ofRows != null || format != null || !embedded.isEmpty()) {
        throw new UsageException(
            "--record prints Java that reads a row as it is, so it takes no --paths, --format, --key, --parent, --outer, --embedded, --mask or --drop");
      }
    } else if (paths && (scrubs || !columns.isEmpty())) {
      throw new UsageException(
          "--paths prints paths in place of rows, so it takes no column, --mask or --drop");
    } else if (scrubs && !columns.isEmpty()) {
      throw new UsageException(
          "--mask and --drop print whole records, so they take no column; pipe them into a second run");
    } else if (columns.isEmpty() && !paths && !scrubs && !filters) {
      throw new UsageException(
          "name a field with -f PATH or -o PATH; -f '' is the whole value, and --paths lists what there is");
    } else if (columns.isEmpty() && !paths && (format == Format.CSV || format == Format.TSV)) {
      throw new UsageException("CSV and TSV need columns; name them with -f PATH or -o PATH");
    } else if (each.isEmpty() && ofRows != null) {
      throw new UsageException(ofRows + " needs --each PATH");
    }
  }

  private static List<Column> columns(List<TypedOption> options) {
    List<Column> columns = new ArrayList<>();
    int named = 0;
    for (TypedOption option : options) {
      switch (option.name()) {
        case "--field" -> columns.add(Column.parse(option.value(), Column.Source.REQUIRED));
        case "--optional" -> columns.add(Column.parse(option.value(), Column.Source.OPTIONAL));
        case "--parent" -> columns.add(Column.parse(option.value(), Column.Source.PARENT));
        case "--outer" -> columns.add(Column.parse(option.value(), Column.Source.OUTER));
        case "--key" -> columns.add(Column.KEY);
        case "--as" -> {
          if (named == columns.size()) {
            throw new UsageException(
                "--as names the column before it, once; write -f PATH --as NAME");
          }
          named = columns.size();
          columns.set(named - 1, columns.get(named - 1).named(option.value()));
        }
        default -> {}
      }
    }
    return columns;
  }

  private static List<Change> changes(List<TypedOption> options) {
    List<Change> changes = new ArrayList<>();
    for (TypedOption option : options) {
      boolean isDrop = option.name().equals("--drop");
      if (isDrop || option.name().equals("--mask")) {
        changes.add(new Change(changes.size(), untypedPath(option.value()), isDrop));
      }
    }
    return changes;
  }

  private RowWriter writer(OutputStream out, List<Column> columns) {
    if (paths ? format == null || format == Format.RAW : columns.isEmpty() || recordName != null) {
      return new RawRows(out, "", false);
    }
    List<String> header = paths ? PathCensus.NAMES : columns.stream().map(Column::name).toList();
    // Whole values on a line each are JSON Lines, where an empty line would lose a null.
    boolean isWholeValue = columns.size() == 1 && columns.get(0).path().isEmpty();
    return switch (format == null ? Format.JSONL : format) {
      case JSONL -> new JsonRows(out, header);
      case CSV -> new DelimitedRows(out, header, ',', rawCells);
      case TSV -> new DelimitedRows(out, header, '\t', rawCells);
      case RAW -> new RawRows(out, isWholeValue ? "null" : "", header.size() > 1);
    };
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
