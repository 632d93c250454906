package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record component that has passed the rules.
 *
 * @param paths its path, then its fallbacks; either all have a wildcard or none has
 * @param form how a value of its whole type is read
 * @param defaultJson what stands in for an absent value
 * @param tolerant whether a value that does not fit counts as absent
 * @param firstKeyDecides whether, of several paths that are one key each, the first that is there
 *     is read even if it is null or does not fit
 */
public record Property(
    String name,
    List<List<Step>> paths,
    Form form,
    @Nullable String defaultJson,
    boolean tolerant,
    boolean firstKeyDecides) {

  /** Returns the collection that the matches of a wildcard fill, or null without a wildcard. */
  public Form.@Nullable Many matches() {
    return hasWildcard(paths.get(0)) ? collectionIn(form) : null;
  }

  /** Returns the form of each value that its paths lead to. */
  public Form matchForm() {
    Form.Many matches = matches();
    return matches == null ? form : matches.element();
  }

  /** Returns whether the declaration allows it to be absent. */
  public boolean isOptional() {
    return defaultJson != null || form instanceof Form.Maybe;
  }

  /** Returns what holds its value, if its type allows for none. */
  public Form.@Nullable Holder holder() {
    return form instanceof Form.Maybe maybe ? maybe.holder() : null;
  }

  static boolean hasWildcard(List<Step> path) {
    return path.stream().anyMatch(Step::isWildcard);
  }

  static Form.@Nullable Many collectionIn(Form form) {
    Form value = form instanceof Form.Maybe maybe ? maybe.value() : form;
    return value instanceof Form.Many many && many.container() != Form.Container.ARRAY
        ? many
        : null;
  }
}
