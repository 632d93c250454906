package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.internal.stream.Lines;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a rewrite of a whole view: of its one document, or of each of its lines. */
public final class Splices {
  private static final int FIRST_CAPACITY = 4096;

  /** Room for what the edits add to a document, which saves a copy if it is enough. */
  private static final int SPARE = 32;

  private Splices() {}

  /** Rewrites a document to a stream; or, if that is null, returns the result. */
  public static byte @Nullable [] ofDocument(
      JsonView view,
      @Nullable OutputStream stream,
      boolean holdsSeparators,
      Consumer<Splicer> body) {
    JsonReader reader = view.with(Readers.checked(view.options(), true)).reader();
    Cursor c = cursorOf(reader);
    int size =
        c.window == null
            ? Math.min(c.limit - c.pos, Integer.MAX_VALUE / 2) + SPARE
            : FIRST_CAPACITY;
    var out =
        new SpliceOutput(stream, false, stream == null ? size : Math.min(size, SpliceOutput.BLOCK));
    var splicer = new Splicer(reader, out, holdsSeparators);
    Scans.ofView(
        reader,
        unused -> {
          body.accept(splicer);
          return splicer;
        });
    splicer.finishDocument();
    if (stream == null) {
      return out.toByteArray();
    }
    out.commit();
    out.flush();
    return null;
  }

  /** Rewrites the good lines, and flushes all whole ones before any wait for input. */
  public static void ofLines(
      JsonView view,
      OutputStream stream,
      boolean holdsSeparators,
      Consumer<Splicer> body,
      @Nullable Consumer<? super JsonException> onBadLine) {
    var out = new SpliceOutput(stream, true, FIRST_CAPACITY);
    Input given = Readers.inputOf(view);
    Input input = given.memory() != null ? given : new Input.Watched(given, out::flush);
    Function<JsonReader, Splicer> rewrite =
        reader -> {
          out.rollBack();
          var splicer = new Splicer(reader, out, holdsSeparators);
          body.accept(splicer);
          splicer.finishLine();
          return splicer;
        };
    Lines.Handler handler = Lines.Handler.of(onBadLine);
    try (Stream<Splicer> lines =
        Lines.stream(input, Readers.checked(view.options(), true), rewrite, handler)) {
      lines.forEach(checkedToItsEnd -> out.commit());
    } catch (RuntimeException | Error e) {
      try {
        out.flush();
      } catch (UncheckedIOException alsoFailed) {
        if (alsoFailed != e) {
          e.addSuppressed(alsoFailed);
        }
      }
      throw e;
    }
    out.flush();
  }
}
