package dev.fieldscan.codegen;

import dev.fieldscan.internal.binding.SchemaDecoders;
import dev.fieldscan.internal.match.FlatRecord;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A record that can be matched whole by its learned shape: each component has one path of keys, and
 * is a common scalar or another such record. A nested record shares the outer one's shape, and so
 * is built after all values are read; it must have no constructor of its own that could tell. It
 * writes no code; {@link MatchedRecord} does.
 *
 * @param parts one for each component
 */
record FlatPlan(Definition.Product product, List<FlatPlan.Part> parts) {

  /** A shape has no more slots than this, and follows no longer path. */
  private static final int MOST_PATHS = 64;

  private static final int MOST_STEPS = 12;

  /**
   * One component.
   *
   * @param value its form without what holds an optional value
   * @param slot the place of its path among those of the shape
   * @param nested the plan of its record, or null for a scalar
   */
  record Part(Property property, Form value, int slot, @Nullable FlatPlan nested) {}

  /**
   * Returns the plan of a record, or null if it is not flat.
   *
   * @param paths receives the path of each slot, from the outermost record
   */
  static @Nullable FlatPlan of(Definition.Product product, Schema schema, List<List<Step>> paths) {
    return of(product, schema, List.of(), paths);
  }

  private static @Nullable FlatPlan of(
      Definition.Product product, Schema schema, List<Step> prefix, List<List<Step>> paths) {
    if (product.properties().isEmpty()
        || product.properties().stream().anyMatch(each -> each.paths().size() > 1)
        || !FlatRecord.isFlat(
            product.properties().stream().map(each -> each.paths().get(0)).toList())) {
      return null;
    }
    List<Part> parts = new ArrayList<>();
    for (Property property : product.properties()) {
      List<Step> own = property.paths().get(0);
      List<Step> path = Stream.concat(prefix.stream(), own.stream()).toList();
      if (path.size() > MOST_STEPS || paths.size() == MOST_PATHS) {
        return null;
      }
      int slot = paths.size();
      paths.add(path);
      Form value = property.form() instanceof Form.Maybe maybe ? maybe.value() : property.form();
      FlatPlan nested =
          value instanceof Form.Reference
                  && property.defaultJson() == null
                  && schema.definition(value.type()) instanceof Definition.Product inner
                  && MirroredType.from(inner.type()).hasImplicitConstructor()
              ? of(inner, schema, path, paths)
              : null;
      if (nested == null && !isScalar(value)) {
        return null;
      }
      parts.add(new Part(property, value, slot, nested));
    }
    return new FlatPlan(product, parts);
  }

  private static boolean isScalar(Form form) {
    return form instanceof Form.Constant
        || form instanceof Form.Count
        || (form instanceof Form.Embedded embedded && isScalar(embedded.value()))
        || (form instanceof Form.Simple simple && SchemaDecoders.readsSpans(simple.scalar()));
  }
}
