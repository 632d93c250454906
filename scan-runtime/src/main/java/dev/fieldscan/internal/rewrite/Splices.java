package dev.fieldscan.internal.rewrite;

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
    try {
      return document(view, stream, holdsSeparators, body);
    } catch (JsonException e) {
      throw Discretion.quiet(e);
    }
  }

  private static byte @Nullable [] document(
      JsonView view,
      @Nullable OutputStream stream,
      boolean holdsSeparators,
      Consumer<Splicer> body) {
    Input given = Readers.inputOf(view);
    Splicer[] made = new Splicer[1];
    Input input =
        stream == null || given.memory() != null
            ? given
            : new Input.Watched(given, () -> made[0].flush());
    Cursor c = Cursor.open(input, Readers.checked(view.options(), true));
    JsonReader reader = Readers.readerOf(c);
    int size =
        c.window == null
            ? Math.min(c.limit - c.pos, Integer.MAX_VALUE / 2) + SPARE
            : FIRST_CAPACITY;
    var out =
        new SpliceOutput(stream, false, stream == null ? size : Math.min(size, SpliceOutput.BLOCK));
    var splicer = new Splicer(reader, out, holdsSeparators);
    made[0] = splicer;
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
    Lines.Handler handler =
        (fault, line) -> {
          if (onBadLine == null) {
            throw Discretion.quiet(fault);
          }
          onBadLine.accept(Discretion.quiet(fault));
        };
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
