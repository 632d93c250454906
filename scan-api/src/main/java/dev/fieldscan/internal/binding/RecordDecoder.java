package dev.fieldscan.internal.binding;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.Scalars;
import dev.fieldscan.internal.match.FieldSet;
import dev.fieldscan.internal.match.FieldSpec;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a record: a field for each component, and then its constructor. */
final class RecordDecoder extends Builtin<Object> implements JsonScanner<Object> {
  /** A component's field, and the function that turns the field's cell into its value. */
  record Component(FieldSpec field, Function<@Nullable Object, @Nullable Object> value) {}

  private final Component[] components;
  private final FieldSet fields;
  private final Function<@Nullable Object[], Object> constructor;

  /** Takes the path of a union's tag, if that is only to be checked for duplicates. */
  RecordDecoder(
      List<Component> components,
      @Nullable String unreadTag,
      Function<@Nullable Object[], Object> constructor) {
    this.components = components.toArray(new Component[0]);
    this.constructor = constructor;
    Stream<FieldSpec> tag = Stream.ofNullable(unreadTag).map(Scalars::ignored);
    fields = new FieldSet(Stream.concat(components.stream().map(Component::field), tag).toList());
  }

  @Override
  public Object decode(JsonReader reader) {
    @Nullable Object[] cells = fields.read(reader);
    @Nullable Object[] values = new Object[components.length];
    try {
      for (int i = 0; i < values.length; i++) {
        values[i] = components[i].value().apply(cells[i]);
      }
      return constructor.apply(values);
    } catch (RuntimeException e) {
      throw rejected(reader, e);
    }
  }

  @Override
  public boolean mayRead(Token kind) {
    return fields.mayRead(kind);
  }
}
