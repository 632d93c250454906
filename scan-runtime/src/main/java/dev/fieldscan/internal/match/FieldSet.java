package dev.fieldscan.internal.match;

import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some fields, compiled. Immutable and thread-safe. */
public final class FieldSet {
  private final Matcher matcher;
  private final Sink[] sinks;

  /** Throws IllegalArgumentException if one field lists a path twice. */
  public FieldSet(List<FieldSpec> fields) {
    List<FieldRoute> routes =
        FieldRoute.ofFields(
            fields.stream()
                .map(field -> Matcher.parse(field.paths().toArray(new String[0])))
                .toList(),
            field -> fields.get(field).firstKeyDecides());
    sinks = routes.stream().map(route -> fields.get(route.field).sink(route)).toArray(Sink[]::new);
    matcher = new Matcher(routes);
  }

  /** Reads the next value, and returns {@link Cells} that begin with one for each field. */
  public @Nullable Object[] read(JsonReader reader) {
    return Pass.run(matcher, reader, sinks);
  }

  /** Returns false if a value that starts with this token is sure to be a mismatch. */
  public boolean mayRead(Token kind) {
    return matcher.mayRead(kind, sinks);
  }
}
