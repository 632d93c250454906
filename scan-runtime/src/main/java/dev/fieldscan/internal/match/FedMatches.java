package dev.fieldscan.internal.match;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.stream.FedScan;
import dev.fieldscan.reader.Token;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The matches of one path in a document that is pushed in chunks. {@link #hasNext} is false while
 * input is lacking. A mismatch, or a field error on the path, is thrown by {@link #next} in its
 * place, and the matches go on after it.
 */
public final class FedMatches<T> implements Iterator<T> {
  private final FedScan document;
  private final FedPass pass;
  private @Nullable Exception matchError;

  /** Bad syntax in a value that was skipped after its result was known, which comes first. */
  private @Nullable JsonException failure;

  /** If the match is given in pieces, what was read of it and not given yet. */
  private @Nullable StringBuilder text;

  /** Starts before the document, with the matcher of a single path. */
  public FedMatches(FedScan document, Matcher matcher, ValueReader<T> decoder) {
    this.document = document;
    pass = new FedPass(matcher, decoder);
  }

  /** Returns the pieces of the string at a path, each with all that has arrived since the last. */
  public static FedMatches<String> ofText(
      FedScan document, Matcher matcher, ValueReader<String> decoder) {
    List<Step> path = matcher.routes[0].path;
    if (path.stream().anyMatch(Step::isWildcard)) {
      throw new IllegalArgumentException(
          "the path '"
              + PathText.format(path)
              + "' can match many values, but a text feeder follows one string");
    }
    var pieces = new FedMatches<>(document, matcher, decoder);
    pieces.text = new StringBuilder();
    return pieces;
  }

  @Override
  public boolean hasNext() {
    if (!pass.paused) {
      if (failure != null) {
        throw failure;
      }
      try {
        document.whileFed(pass::goOn);
      } catch (JsonException e) {
        if (!pass.paused) {
          throw e;
        }
        failure = e;
      }
    }
    return pass.paused;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Exception thrown = matchError;
    T match = Cells.value(pass.cells[0]);
    matchError = null;
    pass.cells[0] = null;
    pass.paused = false;
    if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new UndeclaredThrowableException(thrown);
    }
    return match;
  }

  /**
   * Reads on as far as the input goes. A visit updates its state before it skips or starts a value,
   * so a step that ran out of input can be repeated. Only a value's start has to be remembered.
   */
  private final class FedPass extends Pass {
    private @Nullable Node waiting;
    private int waitingItem;

    FedPass(Matcher matcher, ValueReader<T> decoder) {
      super(
          matcher, document.reader, new Sink[] {new Sink(Sink.Mode.EACH, decoder)}, new Object[1]);
      isFed = true;
    }

    void goOn() {
      try {
        if (waiting != null) {
          read(waiting, waitingItem);
        }
        advance();
      } catch (FieldException e) {
        recover(e);
      }
      if (!paused) {
        document.checkEnd();
      }
    }

    @Override
    void read(Node node, int item) {
      waiting = node;
      waitingItem = item;
      if (item >= 0 && findsNothing(node, item)) {
        waiting = null;
        reader.skipValue();
        return;
      }
      if (item >= 0 && text != null && reader.peek() == Token.STRING) {
        readPiece(text);
        return;
      }
      // The error about a number in place of a container looks at all of that number.
      if (reader.peek() == Token.NUMBER || item >= 0) {
        document.awaitValue();
      }
      waiting = null;
      if (item >= 0) {
        document.cursor.withShortcuts(() -> matchOrReport(item, node.depth));
      } else {
        super.read(node, item);
      }
    }

    private void matchOrReport(int route, int depth) {
      int mark = c.mark();
      try {
        match(route, depth);
      } catch (Exception e) {
        EarlyStop.reset(c, mark);
        report(e);
      } finally {
        c.release();
      }
    }

    /** Pauses with what the string has brought, also if the input runs dry or is bad further on. */
    private void readPiece(StringBuilder read) {
      try {
        document.cursor.readString(read);
        waiting = null;
      } finally {
        int end = read.length();
        if (waiting != null && end > 0 && Character.isHighSurrogate(read.charAt(end - 1))) {
          end--;
        }
        if (end > 0) {
          cells[0] = Cells.of(read.substring(0, end));
          paused = true;
          read.delete(0, end);
        }
      }
    }

    @Override
    void recover(FieldException error) {
      report(error);
    }

    private void report(Exception error) {
      matchError = error;
      paused = true;
      document.passCurrentValue();
    }
  }
}
