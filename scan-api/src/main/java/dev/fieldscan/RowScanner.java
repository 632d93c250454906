package dev.fieldscan;

import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.front.Composite;
import dev.fieldscan.internal.front.FieldSet;
import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.front.Match;
import dev.fieldscan.internal.scan.DecoderErrors;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scanner that {@code Json.compile} returns. */
final class RowScanner extends Builtin<Row> implements JsonScanner<Row> {
  /** Up to this many fields, looking at each is quicker than hashing. */
  private static final int FEW = 8;

  final List<Field<?>> fields;
  private final IdentityHashMap<Field<?>, Integer> cellByField = new IdentityHashMap<>();
  private final Field<?>[] fieldByCell;
  private final FieldSet compiled;
  private final Composite composite;

  RowScanner(List<? extends Field<?>> given) {
    fields = List.copyOf(given);
    fieldByCell = fields.toArray(new Field<?>[0]);
    for (int cell = 0; cell < fieldByCell.length; cell++) {
      cellByField.put(fieldByCell[cell], cell);
    }
    compiled = new FieldSet(fields.stream().map(field -> field.spec).toList());
    composite = new Composite(compiled, cells -> new Row(this, cells));
  }

  @Override
  public Row decode(JsonReader reader) {
    @Nullable Object[] cells = compiled.match(reader);
    return new Row(this, cells != null ? cells : compiled.pass(reader).advance());
  }

  @Override
  public Row scan(JsonSource in) {
    return FrontDoor.scan(in, this);
  }

  @Override
  public Composite composite() {
    return composite;
  }

  @Override
  public @Nullable Object match(Match match, JsonView view, byte[] b) {
    return composite.match(match, view, b);
  }

  @Override
  public boolean mayRead(Token kind) {
    return compiled.mayRead(kind);
  }

  int cellOf(Field<?> field) {
    if (fieldByCell.length <= FEW) {
      for (int cell = 0; cell < fieldByCell.length; cell++) {
        if (fieldByCell[cell] == field) {
          return cell;
        }
      }
    }
    Integer cell = cellByField.get(field);
    if (cell == null) {
      throw DecoderErrors.misuse(
          "the field '" + field + "' is not one of those compiled into this scanner: " + fields);
    }
    return cell;
  }

  @Override
  public String toString() {
    return "JsonScanner" + fields;
  }
}
