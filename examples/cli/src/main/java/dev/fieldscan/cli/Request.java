package dev.fieldscan.cli;

import dev.fieldscan.reader.JsonOptions;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one run of the command is to do.
 *
 * @param census null unless the paths of whole rows are counted, in place of printing them
 * @param draft null unless a Java record is to be printed, in place of the rows
 * @param scrubber null unless values are to be masked or dropped
 * @param writers makes the writer of the rows, or of that list
 * @param events whether the inputs are streams of server-sent events
 * @param prefixed whether each line has text before its JSON
 * @param printsPrefixes whether that text is printed before the line's record
 */
record Request(
    List<Input> inputs,
    JsonOptions options,
    Table table,
    @Nullable PathCensus census,
    @Nullable RecordDraft draft,
    @Nullable Scrubber scrubber,
    Function<OutputStream, RowWriter> writers,
    boolean events,
    boolean skipBad,
    boolean prefixed,
    boolean printsPrefixes,
    int threads) {
  /** Returns whether each line is read as a document of its own. */
  boolean byLine() {
    return prefixed || (skipBad && !events);
  }

  RowWriter rowsTo(OutputStream out) {
    return writers.apply(out);
  }
}
