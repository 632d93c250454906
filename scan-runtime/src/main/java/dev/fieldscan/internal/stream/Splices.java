package dev.fieldscan.internal.stream;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.read.SpliceOutput;
import dev.fieldscan.internal.read.Splicer;
import dev.fieldscan.internal.scan.Scans;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.BiConsumer;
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

  /** Rewrites a document to a stream, or if that is null to the output that is returned. */
  public static <R> SpliceOutput ofDocument(
      Cursor c,
      R reader,
      @Nullable OutputStream stream,
      boolean holdsSeparators,
      Consumer<Splicer> body) {
    int size =
        c.window == null
            ? Math.min(c.limit - c.pos, Integer.MAX_VALUE / 2) + SPARE
            : FIRST_CAPACITY;
    var out =
        new SpliceOutput(stream, false, stream == null ? size : Math.min(size, SpliceOutput.BLOCK));
    var splicer = new Splicer(c, out, holdsSeparators);
    Scans.ofView(
        c,
        reader,
        unused -> {
          body.accept(splicer);
          return splicer;
        });
    splicer.finishDocument();
    if (stream != null) {
      out.commit();
      out.flush();
    }
    return out;
  }

  /**
   * Rewrites the good lines. All that are whole are written and flushed before any wait for input.
   */
  public static <R> void ofLines(
      ReaderSource<R> view,
      Function<R, Cursor> cursorOf,
      OutputStream stream,
      boolean holdsSeparators,
      BiConsumer<R, Splicer> body,
      @Nullable Consumer<? super JsonException> onBadLine) {
    var out = new SpliceOutput(stream, true, FIRST_CAPACITY);
    Input input =
        view.input().memory() != null ? view.input() : new Input.Watched(view.input(), out::flush);
    Function<R, Splicer> rewrite =
        reader -> {
          out.rollBack();
          var splicer = new Splicer(cursorOf.apply(reader), out, holdsSeparators);
          body.accept(reader, splicer);
          splicer.finishLine();
          return splicer;
        };
    Lines.Handler handler = Lines.Handler.of(onBadLine);
    try (Stream<Splicer> lines =
        Lines.stream(
            new ReaderSource<>(input, view.options(), view.readerOf()), rewrite, handler)) {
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
