package dev.fieldscan.codegen;

import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.path.Step;
import java.util.List;

/**
 * What an unrolled record has to do for one component. A depth counts the steps from the record's
 * own value: along {@code items[*].n}, the array is at depth 1 and each of its elements at 2.
 *
 * @param index the component's place in the record, and its path's in the matcher tree
 * @param hasFoundFlag whether a boolean has to say that the value was found. That is so when the
 *     value for an absent component takes a call, and so cannot be its variable's initial value
 */
record ComponentPlan(int index, Property property, boolean hasFoundFlag) {
  static ComponentPlan of(int index, Property property) {
    boolean absentValueTakesCall =
        property.defaultJson() != null || property.matchForm() instanceof Form.Custom;
    return new ComponentPlan(index, property, property.matches() == null && absentValueTakesCall);
  }

  List<Step> path() {
    return property.paths().get(0);
  }

  /** Returns whether the path has a {@code [*]}, whose matches are collected in a list. */
  boolean collects() {
    return property.matches() != null;
  }

  /** Returns whether the list is created at the array at this depth, that of the first wildcard. */
  boolean startsListAt(int depth) {
    return path().indexOf(Step.ANY_INDEX) == depth;
  }

  /** Returns whether the list has been created by the time a value at this depth is read. */
  boolean hasListAt(int depth) {
    return collects() && depth > path().indexOf(Step.ANY_INDEX);
  }

  /** Returns whether each value at this depth stands for exactly one element of the list. */
  boolean isOneMatchAt(int depth) {
    return collects() && depth > path().lastIndexOf(Step.ANY_INDEX);
  }

  /** Returns whether it can be an error that the value at this depth lacks the rest of the path. */
  boolean isRequiredAt(int depth) {
    return !(property.matchForm() instanceof Form.Maybe)
        && (hasListAt(depth) || !property.isOptional());
  }
}
