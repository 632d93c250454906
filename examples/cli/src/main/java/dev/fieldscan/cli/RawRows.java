package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Bare values: one column as it is, or several with tabs between them and escapes inside. */
final class RawRows implements RowWriter {
  private final BufferedOutputStream out;
  private final String forNull;

  private final boolean escapes;

  /** Takes what to print for a null, and whether a value could be mistaken for several. */
  RawRows(OutputStream out, String forNull, boolean escapes) {
    this.escapes = escapes;
    this.out = new BufferedOutputStream(out, 64 * 1024);
    this.forNull = forNull;
  }

  @Override
  public void write(List<JsonValue> cells) {
    try {
      for (int i = 0; i < cells.size(); i++) {
        JsonValue cell = cells.get(i);
        String text =
            cell instanceof JsonString string
                ? DelimitedRows.encodable(string.value())
                : cell.isNull() ? forNull : cell.toString();
        out.write((escapes ? escaped(text) : text).getBytes(UTF_8));
        out.write(i < cells.size() - 1 ? '\t' : '\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
