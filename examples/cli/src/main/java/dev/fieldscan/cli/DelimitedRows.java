package dev.fieldscan.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** CSV and TSV, which differ only in their separator. */
final class DelimitedRows implements RowWriter {
  /** What starts a formula, by OWASP's list: the last four are the full-width = + - and @. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n\uFF1D\uFF0B\uFF0D\uFF20";

  private final CsvWriter csv;
  private final List<String> names;
  private final boolean rawCells;

  DelimitedRows(OutputStream out, List<String> names, char separator, boolean rawCells) {
    // A row of one empty cell needs quotes, or readers would take it for a blank line and drop it.
    this.csv =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(names.size() == 1 ? QuoteStrategies.EMPTY : QuoteStrategies.REQUIRED)
            .build(out);
    this.names = names;
    this.rawCells = rawCells;
  }

  @Override
  public void header() {
    csv.writeRecord(names.stream().map(this::defused).toList());
  }

  @Override
  public void write(List<JsonValue> cells) {
    String[] texts = new String[cells.size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = text(cells.get(i));
    }
    csv.writeRecord(texts);
  }

  @Override
  public void flush() {
    try {
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String text(JsonValue cell) {
    if (cell instanceof JsonString string) {
      return defused(encodable(string.value()));
    }
    return cell.isNull() ? "" : cell.toString();
  }

  private String defused(String text) {
    boolean formula = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return formula && !rawCells ? "'" + text : text;
  }

  /** Half a surrogate pair has no UTF-8, and would silently become "?": it keeps its escape. */
  static String encodable(String text) {
    int plain = 0;
    while (plain < text.length() && !Character.isSurrogate(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (Character.getType(c) == Character.SURROGATE) {
        escaped.append("\\u").append(Integer.toHexString(c));
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }
}
