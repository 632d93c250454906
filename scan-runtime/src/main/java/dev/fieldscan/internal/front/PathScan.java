package dev.fieldscan.internal.front;

import dev.fieldscan.internal.match.Pass;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@code Json.scan} or {@code Json.get}: cached paths, and a sink and a cell for each.
 */
public final class PathScan implements Job<PathScan> {
  public final @Nullable Object[] cells;
  private final MatcherCache.Entry compiled;
  private final Sink[] sinks;

  /**
   * Throws IllegalArgumentException for a path that is malformed, given twice or unfit for its
   * sink.
   */
  public PathScan(@Nullable CharSequence[] paths, Sink[] sinks) {
    compiled = MatcherCache.entry(paths);
    compiled.matcher().check(sinks);
    this.sinks = sinks;
    cells = new Object[sinks.length];
  }

  @Override
  public PathScan decode(JsonReader reader) {
    if (compiled.plan().match(reader, sinks, cells) == null) {
      new Pass(compiled.matcher(), reader, sinks, cells).advance();
    }
    return this;
  }

  @Override
  public Object match(Match match, JsonView view, byte[] b) {
    return compiled.plan().match(match, view, b, sinks, cells) != null ? this : MISSED;
  }
}
