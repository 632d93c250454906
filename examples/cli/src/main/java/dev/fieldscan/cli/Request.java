package dev.fieldscan.cli;

import dev.fieldscan.reader.JsonOptions;
import java.io.OutputStream;
import java.util.List;

/** What one run of the command is to do. */
record Request(
    List<Input> inputs,
    JsonOptions options,
    Table table,
    Format format,
    boolean rawCells,
    boolean skipBad,
    int threads) {

  RowWriter rowsTo(OutputStream out) {
    return switch (format) {
      case JSONL -> new JsonRows(out, table.names());
      case CSV -> new DelimitedRows(out, table.names(), ',', rawCells);
      case TSV -> new DelimitedRows(out, table.names(), '\t', rawCells);
    };
  }
}
