package dev.fieldscan.cli;

import dev.fieldscan.tree.JsonValue;
import dev.fieldscan.writer.JsonWriter;
import java.io.OutputStream;
import java.util.List;

/** JSON Lines: one compact object for each row. */
final class JsonRows implements RowWriter {
  private final JsonWriter json;
  private final List<String> names;

  JsonRows(OutputStream out, List<String> names) {
    this.json = JsonWriter.to(out).lines();
    this.names = names;
  }

  @Override
  public void write(List<JsonValue> cells) {
    json.beginObject();
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).writeTo(json.key(names.get(i)));
    }
    json.endObject();
  }

  @Override
  public void flush() {
    json.flush();
  }
}
