package dev.fieldscan.internal.front;

import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.FieldRoute;
import dev.fieldscan.internal.match.FieldSpec;
import dev.fieldscan.internal.match.Matcher;
import dev.fieldscan.internal.match.Pass;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some fields, compiled for both roads. Thread-safe. */
public final class FieldSet {
  final Sink[] sinks;

  /** For each field, its path and then its fallbacks. */
  final List<List<List<Step>>> paths;

  final List<FieldSpec> specs;
  public final Matcher matcher;

  /** Made at the first scan, when lazy decoders can be asked. Threads may each make one. */
  private @Nullable Plan plan;

  /** Throws IllegalArgumentException if one field lists a path twice. */
  public FieldSet(List<FieldSpec> fields) {
    specs = fields;
    paths =
        fields.stream().map(field -> Matcher.parse(field.paths().toArray(new String[0]))).toList();
    List<FieldRoute> routes =
        FieldRoute.ofFields(paths, field -> fields.get(field).firstKeyDecides());
    sinks = routes.stream().map(route -> fields.get(route.field).sink(route)).toArray(Sink[]::new);
    matcher = new Matcher(routes);
  }

  private Plan plan() {
    Plan known = plan;
    if (known == null) {
      known = Planner.of(this);
      plan = known;
    }
    return known;
  }

  /** Returns the cells of a message that can be matched whole, or null. */
  @Nullable Object @Nullable [] match(Match match, JsonView view, byte[] b) {
    return plan().match(match, view, b, sinks, null);
  }

  /**
   * Returns the cells of the next value if it can be matched whole; else null, and {@link #pass} is
   * due.
   */
  public @Nullable Object @Nullable [] match(JsonReader reader) {
    return plan().match(reader, sinks, null);
  }

  /**
   * Returns the general pass over the next value, whose {@link Cells} begin with one for each
   * field.
   */
  public Pass pass(JsonReader reader) {
    return new Pass(matcher, reader, sinks, new Object[sinks.length]);
  }

  /** Returns false if a value that starts with this token is sure to be refused. */
  public boolean mayRead(Token kind) {
    return matcher.mayRead(kind, sinks);
  }
}
