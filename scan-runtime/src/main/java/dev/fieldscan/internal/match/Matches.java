package dev.fieldscan.internal.match;

import dev.fieldscan.reader.JsonReader;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** The matches of one path in a document, one at a time: a {@link Pass} that pauses at each. */
public final class Matches<T> implements Iterator<T> {
  private final Pass pass;

  /** Starts before a root value, with the matcher of a single path. */
  public Matches(JsonReader reader, Matcher matcher, ValueReader<T> decoder) {
    pass = new Pass(matcher, reader, new Sink[] {new Sink(Sink.Mode.EACH, decoder)}, new Object[1]);
  }

  @Override
  public boolean hasNext() {
    pass.advance();
    return pass.paused;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    T match = Cells.value(pass.cells[0]);
    pass.cells[0] = null;
    pass.paused = false;
    return match;
  }
}
