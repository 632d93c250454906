package dev.fieldscan.internal.binding;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.front.Composite;
import dev.fieldscan.internal.front.FieldSet;
import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.front.Match;
import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.FieldSpec;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record, generated or by reflection: a field for each component, and then its constructor.
 */
public final class RecordDecoder<T> extends Builtin<T> implements JsonScanner<T> {
  private final FieldSet fields;
  private final Function<@Nullable Object[], T> builder;
  private final Composite composite;

  /** Takes what makes the record of {@link Cells} that begin with one for each field. */
  public RecordDecoder(List<FieldSpec> specs, Function<@Nullable Object[], T> builder) {
    fields = new FieldSet(specs);
    this.builder = builder;
    composite = new Composite(fields, builder);
  }

  @Override
  public T decode(JsonReader reader) {
    @Nullable Object[] cells = fields.match(reader);
    cells = cells != null ? cells : fields.pass(reader).advance();
    try {
      return builder.apply(cells);
    } catch (RuntimeException e) {
      throw Composite.rejected(reader, e);
    }
  }

  @Override
  public T scan(JsonSource in) {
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
    return fields.mayRead(kind);
  }
}
