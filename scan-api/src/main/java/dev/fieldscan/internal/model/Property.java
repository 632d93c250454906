package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record component that has passed the rules.
 *
 * @param paths its path, then its fallbacks; either all have a wildcard or none has
 * @param shape how a value of its whole type is read
 * @param defaultJson what stands in for an absent value
 * @param tolerant whether a value that does not fit counts as absent
 * @param firstKeyDecides whether, of several paths that are one key each, the first that is there
 *     is read even if it is null or does not fit
 */
public record Property(
    String name,
    List<List<Step>> paths,
    Shape shape,
    @Nullable String defaultJson,
    boolean tolerant,
    boolean firstKeyDecides) {

  /** Returns the collection that the matches of a wildcard fill, or null without a wildcard. */
  public Shape.@Nullable Many matches() {
    return hasWildcard(paths.get(0)) ? collectionIn(shape) : null;
  }

  /** Returns the shape of each value that its paths lead to. */
  public Shape matchShape() {
    Shape.Many matches = matches();
    return matches == null ? shape : matches.element();
  }

  /** Returns whether the declaration allows it to be absent. */
  public boolean isOptional() {
    return defaultJson != null || shape instanceof Shape.Maybe;
  }

  /** Returns what holds its value, if its type allows for none. */
  public Shape.@Nullable Holder holder() {
    return shape instanceof Shape.Maybe maybe ? maybe.holder() : null;
  }

  static boolean hasWildcard(List<Step> path) {
    return path.stream().anyMatch(Step::isWildcard);
  }

  static Shape.@Nullable Many collectionIn(Shape shape) {
    Shape value = shape instanceof Shape.Maybe maybe ? maybe.value() : shape;
    return value instanceof Shape.Many many ? many : null;
  }
}
