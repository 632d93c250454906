package dev.fieldscan;

import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.match.FieldRoute;
import dev.fieldscan.internal.match.Matcher;
import dev.fieldscan.internal.match.Passes;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.scan.DecoderErrors;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.ArrayList;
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
  private final Sink[] sinks;
  private final Matcher matcher;

  RowScanner(List<? extends Field<?>> given) {
    fields = List.copyOf(given);
    List<List<List<Step>>> pathsByField = new ArrayList<>();
    for (Field<?> field : fields) {
      cellByField.put(field, pathsByField.size());
      pathsByField.add(Matcher.parse(field.paths.toArray(new String[0])));
    }
    List<FieldRoute> routes =
        FieldRoute.ofFields(pathsByField, field -> fields.get(field).firstKeyDecides);
    fieldByCell = fields.toArray(new Field<?>[0]);
    sinks = routes.stream().map(route -> fields.get(route.field).sink(route)).toArray(Sink[]::new);
    matcher = new Matcher(routes);
  }

  @Override
  public Row decode(JsonReader reader) {
    @Nullable Object[] cells = new Object[sinks.length];
    Passes.run(matcher, reader, sinks, cells);
    return new Row(this, cells);
  }

  @Override
  public boolean mayRead(Token kind) {
    return matcher.mayRead(kind, sinks);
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
