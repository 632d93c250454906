package dev.fieldscan.internal.rewrite;

import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.token.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One edit, compiled.
 *
 * @param text the JSON that a {@code REPLACE} or a {@code PUT} writes, or the key of a {@code
 *     RENAME} as JSON
 * @param update reads the value of an {@code UPDATE}, and gives the JSON to write
 */
@SuppressWarnings("ArrayRecordComponent")
public record Rule(
    Action action,
    List<Step> path,
    byte[] text,
    @Nullable ValueReader<byte[]> update,
    Conditions conditions,
    @Nullable Runnable onMatch) {
  /** What is done with a value that the path names. */
  public enum Action {
    REPLACE,
    UPDATE,
    REMOVE,
    PUT,
    KEEP,
    EMBEDDED,
    RENAME
  }

  /** Throws IllegalArgumentException if the path does not suit the action. */
  public Rule {
    if (action == Action.RENAME
        && (path.isEmpty() || path.get(path.size() - 1).within(false).entersArray())) {
      throw new IllegalArgumentException(
          "rename changes a key, so its path has to lead to a member, but got '"
              + PathText.format(path)
              + "'");
    }
    if ((action == Action.PUT || action == Action.KEEP) && !conditions.equals(Conditions.NONE)) {
      throw new IllegalArgumentException(
          "put and keep take no condition; use replace or remove with one");
    }
    if (action == Action.REMOVE && path.isEmpty()) {
      throw new IllegalArgumentException(
          "the whole document cannot be removed; name a field, or replace it");
    }
    if (action == Action.PUT
        && (path.isEmpty()
            || path.get(path.size() - 1).kind() != Step.Kind.KEY
            || path.contains(Step.ANY_DEPTH))) {
      throw new IllegalArgumentException(
          "put may add a member, so its path has to end in a key and have no **, but got '"
              + PathText.format(path)
              + "'; replace takes any path, and a key of digits is written as in a.404");
    }
  }

  public Rule with(Conditions more) {
    return new Rule(action, path, text, update, more, onMatch);
  }

  /** Returns a rule that also runs an action for each value that it wins. */
  public Rule andOnMatch(Runnable next) {
    Runnable first = onMatch;
    return new Rule(
        action,
        path,
        text,
        update,
        conditions,
        first == null
            ? next
            : () -> {
              first.run();
              next.run();
            });
  }

  /**
   * Returns whether the rule leaves a value as it is, so that its path does not exempt a key from
   * {@code [...]}.
   */
  boolean leavesValue() {
    return action == Action.EMBEDDED || action == Action.RENAME;
  }

  String newKey() {
    return Strings.quoted(text, 0, text.length);
  }
}
