package dev.fieldscan.codegen;

import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.model.Scalar;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.model.Shape;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
  /** The scalars that are decoded from a span, beside enums. */
  private static final Set<Scalar> SCALARS =
      EnumSet.of(
          Scalar.BOOLEAN,
          Scalar.INT,
          Scalar.LONG,
          Scalar.DOUBLE,
          Scalar.STRING,
          Scalar.UUID,
          Scalar.INSTANT,
          Scalar.LOCAL_DATE,
          Scalar.OFFSET_DATE_TIME,
          Scalar.ZONED_DATE_TIME,
          Scalar.LOCAL_DATE_TIME,
          Scalar.LOCAL_TIME,
          Scalar.DURATION,
          Scalar.URI);

  /** A shape has no more slots than this, and follows no longer path. */
  private static final int MOST_PATHS = 64;

  private static final int MOST_STEPS = 12;

  /**
   * One component.
   *
   * @param value its shape without what holds an optional value
   * @param slot the place of its path among those of the shape
   * @param nested the plan of its record, or null for a scalar
   */
  record Part(Property property, Shape value, int slot, @Nullable FlatPlan nested) {}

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
    if (product.properties().isEmpty() || RecordPlan.of(product, null) == null) {
      return null;
    }
    List<Part> parts = new ArrayList<>();
    for (Property property : product.properties()) {
      List<Step> own = property.paths().get(0);
      List<Step> path = Stream.concat(prefix.stream(), own.stream()).toList();
      if (!isOfKeys(own) || path.size() > MOST_STEPS || paths.size() == MOST_PATHS) {
        return null;
      }
      int slot = paths.size();
      paths.add(path);
      Shape value =
          property.shape() instanceof Shape.Maybe maybe ? maybe.value() : property.shape();
      FlatPlan nested =
          value instanceof Shape.Reference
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

  static boolean isOfKeys(List<Step> path) {
    return !path.isEmpty() && path.stream().allMatch(step -> step.kind() == Step.Kind.KEY);
  }

  private static boolean isScalar(Shape shape) {
    return shape instanceof Shape.Constant
        || shape instanceof Shape.Count
        || (shape instanceof Shape.Embedded embedded && isScalar(embedded.value()))
        || (shape instanceof Shape.Simple simple && SCALARS.contains(simple.scalar()));
  }
}
