package dev.fieldscan.conformance.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.Json;
import dev.fieldscan.JsonRewriter;
import dev.fieldscan.conformance.model.Grammar.Verdict;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.InputKind;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Function;

/** A rewriter with the edits that it was made of, and what must hold for it. */
public record Rewrite(List<Change> changes, JsonRewriter rewriter) {
  /** None of these may make a difference. */
  public static final List<JsonOptions> OPTIONS =
      List.of(JsonOptions.STRICT, JsonOptions.TRUSTED, JsonOptions.LENIENT);

  /** Compiles the edits. */
  public static Rewrite of(List<Change> changes) {
    return new Rewrite(changes, Json.rewriter(changes.stream().map(Change::edit).toList()));
  }

  /** Holds the output to an array and to a stream to the model, which it returns. */
  public EditedTree checkValid(List<InputKind> kinds, String json, JsonOptions options) {
    EditedTree expected = new EditedTree(json, changes);
    byte[] input = json.getBytes(UTF_8);
    for (Function<JsonView, byte[]> way :
        List.<Function<JsonView, byte[]>>of(rewriter::apply, this::streamed)) {
      Function<JsonView, String> output =
          view -> comparable(expected, new String(way.apply(view.with(options)), UTF_8));
      if (expected.fails()) {
        assertThrows(
            IncompatibleFieldException.class,
            () -> EveryInput.agreed(kinds, input, output),
            () -> this + " on " + json);
      } else {
        assertEquals(
            comparable(expected, expected.text()),
            EveryInput.agreed(kinds, input, output),
            () -> this + " on " + json);
      }
    }
    return expected;
  }

  /** Demands an error for bytes that the grammar refuses; returns what a stream got before it. */
  public byte[] checkRefused(InputKind kind, byte[] json, JsonOptions options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    checkError(json, () -> rewriter.apply(kind.view(json).with(options)));
    checkError(json, () -> rewriter.apply(kind.view(json).with(options), out));
    return out.toByteArray();
  }

  private void checkError(byte[] json, Runnable rewrite) {
    JsonException e = assertThrows(JsonException.class, rewrite::run, this::toString);
    if (e instanceof JsonSyntaxException syntax) {
      assertEquals(
          Grammar.judge(json),
          syntax.isIncomplete() ? Verdict.INCOMPLETE : Verdict.INVALID,
          () -> this + ": " + e);
    } else if (!(e instanceof FieldException && changes.stream().anyMatch(Rewrite::canFail))) {
      throw e;
    }
  }

  private static boolean canFail(Change change) {
    return change.kind() == Change.Kind.PUT || change.kind() == Change.Kind.UPDATE_STRING;
  }

  private byte[] streamed(JsonView view) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    rewriter.apply(view, out);
    return out.toByteArray();
  }

  private static String comparable(EditedTree expected, String output) {
    assertEquals(Verdict.VALID, Grammar.judge(output.getBytes(UTF_8)), output);
    return expected.hasLooseSpace() ? withoutSpace(output) : output;
  }

  private static String withoutSpace(String json) {
    StringBuilder out = new StringBuilder();
    boolean inString = false;
    boolean escaped = false;
    for (char c : json.toCharArray()) {
      if (inString || c > ' ') {
        out.append(c);
      }
      inString ^= c == '"' && !escaped;
      escaped = c == '\\' && !escaped;
    }
    return out.toString();
  }

  @Override
  public String toString() {
    return changes.toString();
  }
}
