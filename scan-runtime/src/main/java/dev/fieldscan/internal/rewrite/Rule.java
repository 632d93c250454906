package dev.fieldscan.internal.rewrite;

import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One edit, compiled.
 *
 * @param text the JSON that a {@code REPLACE} or a {@code PUT} writes; else empty
 * @param update reads the value of an {@code UPDATE}, and gives the JSON to write
 */
@SuppressWarnings("ArrayRecordComponent")
public record Rule(
    Action action, List<Step> path, byte[] text, @Nullable ValueReader<byte[]> update) {
  /** What is done with a value that the path names. */
  public enum Action {
    REPLACE,
    UPDATE,
    REMOVE,
    PUT,
    KEEP
  }

  /** Throws IllegalArgumentException if the path does not suit the action. */
  public Rule {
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
}
