package dev.fieldscan;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.rewrite.RewritePass;
import dev.fieldscan.internal.rewrite.RewritePlan;
import dev.fieldscan.internal.rewrite.Splicer;
import dev.fieldscan.internal.rewrite.Splices;
import dev.fieldscan.reader.JsonView;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Makes some {@link Edit}s in one pass, and copies every other byte as it is. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * JsonRewriter scrub = Json.rewriter(Edit.replace("**.password", "***"), Edit.remove("debug"));
 * byte[] clean = scrub.apply(Json.view("{\"user\": {\"password\": \"x\"}, \"debug\": true}"));
 * }</pre>
 *
 * <p>The output is valid JSON in UTF-8. For that, the whole input is checked as strict JSON, also
 * under {@code TRUSTED} or with extensions. Every occurrence of a repeated key is edited, however
 * it is escaped. Where edits nest, the outer one wins; on one value, the first listed.
 *
 * <p>Each method throws a {@link JsonException} for bad input or a failed edit, and {@link
 * java.io.UncheckedIOException} if the input or the output fails.
 */
public final class JsonRewriter {
  private final RewritePlan plan;
  private final Consumer<Splicer> pass;

  JsonRewriter(List<Edit> edits) {
    plan = new RewritePlan(edits.stream().map(edit -> edit.rule).toList(), Edit::scalar);
    pass = splice -> RewritePass.run(plan, splice);
  }

  /** Returns the view's one document, edited. */
  public byte[] apply(JsonView view) {
    return Objects.requireNonNull(Splices.ofDocument(view, null, plan.movesMembers, pass));
  }

  /**
   * Writes the view's one document, edited, in constant memory. The stream is flushed before any
   * wait for input and at the end, and never closed. After an error it may hold the start of the
   * output, but no byte of a value that was to be edited.
   */
  public void apply(JsonView view, OutputStream out) {
    Splices.ofDocument(view, Objects.requireNonNull(out, "out"), plan.movesMembers, pass);
  }

  /**
   * Writes each line of JSON Lines, edited and whole, and flushes the stream before any wait for
   * input. Blank lines are left out. The first bad line is thrown, after those before it have been
   * written.
   */
  public void lines(JsonView view, OutputStream out) {
    Splices.ofLines(view, Objects.requireNonNull(out, "out"), plan.movesMembers, pass, null);
  }

  /**
   * As {@link #lines(JsonView, OutputStream)}, but a bad line is reported once and left out whole.
   * The handler may throw to end the rewrite.
   */
  public void lines(JsonView view, OutputStream out, Consumer<? super JsonException> onBadLine) {
    Objects.requireNonNull(onBadLine, "onBadLine");
    Splices.ofLines(view, Objects.requireNonNull(out, "out"), plan.movesMembers, pass, onBadLine);
  }
}
