package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.tree.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run: reads the inputs in turn and prints their rows, up to the first fault. */
final class Extraction {

  private final Request request;
  private final Terminal terminal;
  private final RowWriter rows;
  private final UnseenColumns unseen;
  private boolean anyRow;
  private long goodLines;
  private long badLines;

  /** How many documents of the current input were read whole. */
  private long documents;

  /** Whether the current input has ended with no value in it. */
  private boolean isEmpty;

  Extraction(Request request, Terminal terminal) {
    this.request = request;
    this.terminal = terminal;
    this.rows = request.rowsTo(terminal.out());
    this.unseen = new UnseenColumns(request);
  }

  /** Returns whether all went well; if not, the fault has been reported. */
  boolean run() {
    rows.header();
    boolean anyEmpty = false;
    for (Input input : request.inputs()) {
      String fault = extract(input);
      rows.flush();
      if (isEmpty && request.inputs().size() > 1) {
        terminal.complain(input.name() + ": " + fault);
        anyEmpty = true;
      } else if (!fault.isEmpty()) {
        listPaths();
        terminal.complain(input.name() + ": " + fault);
        return false;
      }
    }
    listPaths();
    unseen.warnings(anyRow).forEach(terminal::complain);
    Filter filter = request.table().filter();
    if (filter != null) {
      filter.warnings().forEach(terminal::complain);
    }
    Scrubber scrubber = request.scrubber();
    if (anyRow && scrubber != null) {
      scrubber.warnings().forEach(terminal::complain);
    }
    if (request.skipBad()) {
      long lines = goodLines + badLines;
      String unit = (request.events() ? " event" : " line") + (lines == 1 ? "" : "s");
      terminal.complain("skipped " + badLines + " of " + lines + unit);
    }
    RecordDraft draft = request.draft();
    return (draft == null || printRecord(draft)) && !anyEmpty;
  }

  private boolean printRecord(RecordDraft draft) {
    if (draft.isEmpty()) {
      terminal.complain("there is no row to make a record from");
      return false;
    }
    byte[] source = draft.source().getBytes(UTF_8);
    terminal.out().write(source, 0, source.length);
    return true;
  }

  private void listPaths() {
    PathCensus census = request.census();
    if (census != null && request.draft() == null) {
      census.forEach(rows::write);
      rows.flush();
      if (census.unlistedValues() > 0) {
        terminal.complain(
            "the paths are too many or too long: "
                + census.unlistedValues()
                + " values are at paths that are not listed");
      }
    }
  }

  private void accept(List<JsonValue> row) {
    anyRow = true;
    PathCensus census = request.census();
    RecordDraft draft = request.draft();
    if (census == null && draft != null) {
      draft.addCells(row);
    } else if (census == null) {
      rows.write(row);
    } else if (!row.isEmpty()) {
      // Where a line may turn out bad, its rows come as text, and are counted only now.
      census.add(Json.view(row.get(0).asString()).with(request.options()).reader());
    }
  }

  /** Returns what went wrong, or "". */
  private String extract(Input input) {
    documents = 0;
    long badBefore = badLines;
    isEmpty = false;
    // Rows are printed before any wait, so that they keep up with tail -f.
    try (Progress progress = new Progress(terminal, input);
        InputStream watched =
            new WatchedInput(input.open(terminal.in()), rows::flush, progress::reached);
        InputStream unpacked = Compression.unpackIfNeeded(watched)) {
      InputStream text = TarGuard.checked(unpacked);
      PrefixedInput prefixed =
          request.prefixed() ? new PrefixedInput(text, request.options()) : null;
      var in = new Replay(prefixed == null ? text : prefixed);
      boolean judgesLayout = request.byLine() && prefixed == null;
      LineLayout.Verdict verdict =
          judgesLayout ? new LineLayout(in, request.options()).judge() : LineLayout.Verdict.LINES;
      if (verdict == LineLayout.Verdict.INDENTED) {
        return "this is not JSON Lines: a value is indented, or takes several lines; drop --skip-bad";
      }
      if (verdict != LineLayout.Verdict.NOT_JSON && !readInParallel(input, progress)) {
        read(input, in, prefixed, documents + badLines - badBefore);
      }
      if (judgesLayout && documents == 0) {
        Optional<JsonException> cause = new LineLayout(in, request.options()).whyNotJson();
        if (cause.isPresent()) {
          return "this is not JSON: " + Messages.fault(cause.get(), request);
        }
      }
      if (prefixed != null && prefixed.lacksJson()) {
        return "this is not JSON: no line has a {";
      }
      isEmpty = !request.skipBad() && (request.events() ? in.isEmpty() : documents == 0);
      if (request.scrubber() == null) {
        // The keys that it finds may lie inside a value that is to be hidden.
        unseen.search(in);
      }
    } catch (JsonException e) {
      return Messages.fault(e, request);
    } catch (UncheckedIOException e) {
      return Messages.of(Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      return Messages.of(e);
    } catch (OutOfMemoryError e) {
      return "a row does not fit in memory; print its parts as rows with --each";
    }
    goodLines += documents;
    return isEmpty ? "the input is empty: it holds no JSON value" : "";
  }

  /**
   * Reads a large file as JSON Lines on several threads, and returns whether that took all of it.
   * Where a piece fails it stops, and leaves it to {@link #read} to tell a fault from a document
   * that goes on in the next line.
   */
  private boolean readInParallel(Input input, Progress progress) throws IOException {
    Path file = input.file();
    if (file == null || request.threads() == 1 || !ParallelLines.suits(input)) {
      return false;
    }
    rows.flush();
    try (ParallelLines pieces = new ParallelLines(request, file)) {
      if (!pieces.splits()) {
        return false;
      }
      while (pieces.hasNext()) {
        ParallelLines.Piece piece = pieces.next();
        if (piece.failed()) {
          return false;
        }
        anyRow |= piece.rows().length > 0;
        terminal.out().write(piece.rows(), 0, piece.rows().length);
        piece.badLines().forEach(message -> reportBadLine(input, message));
        documents += piece.goodLines();
        progress.reached(pieces.bytesDone());
      }
    }
    return true;
  }

  /** Takes the number of lines that several threads have dealt with already. */
  private void read(Input input, Replay in, @Nullable PrefixedInput prefixed, long linesDone) {
    JsonView view = Json.view(in).with(request.options());
    Consumer<JsonException> onBad =
        fault -> {
          if (!request.skipBad()) {
            throw fault;
          }
          reportBadLine(input, Messages.badLine(fault, request));
        };
    if (request.events()) {
      JsonScanner<List<List<JsonValue>>> whole = request.table().wholeDocuments();
      (request.skipBad() ? whole.events(view, onBad) : whole.events(view))
          .forEach(this::acceptDocument);
      // A server may hold the connection open after [DONE].
      in.keepNoMore();
    } else if (request.byLine()) {
      new LineRecords(request, prefixed, this::acceptDocument, onBad).readAll(view, linesDone);
    } else {
      readDocuments(view);
    }
  }

  private void acceptDocument(List<List<JsonValue>> document) {
    documents++;
    document.forEach(this::accept);
  }

  /** Prints rows from inside the scan, so that a document may have more than memory holds. */
  private void readDocuments(JsonView view) {
    long printed = documents;
    documents = 0;
    Consumer<List<JsonValue>> print = this::accept;
    JsonScanner<Boolean> printer =
        document -> {
          if (documents < printed) {
            document.skipValue();
          } else {
            request.table().read(document, print);
          }
          return true;
        };
    printer.sequence(view).forEach(whole -> documents++);
  }

  private void reportBadLine(Input input, String message) {
    badLines++;
    terminal.say(request.inputs().size() == 1 ? message : input.name() + ": " + message);
  }
}
