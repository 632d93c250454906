package dev.fieldscan.internal.match;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.Trials;
import dev.fieldscan.internal.scan.PendingErrors;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a matcher tree over one value. It keeps its place in a stack of {@link Visit}s rather
 * than by recursion, so that it can pause after a match, and takes little of the thread's stack
 * under a decoder that contains itself.
 */
public class Pass extends Results {
  /** Whether the input may run dry, so that every value has to go through {@link #read}. */
  boolean isFed;

  /** The innermost value that is being read. */
  private @Nullable Visit top;

  private boolean begun;

  public Pass(Matcher matcher, JsonReader reader, Sink[] sinks, @Nullable Object[] cells) {
    super(matcher, reader, sinks, cells);
  }

  /**
   * Returns the error for required routes that the value just read lacks, since a callback stopped.
   */
  public MissingFieldException stoppedBefore(List<Integer> lacking, int depth) {
    stopped = true;
    return missing(lacking, depth);
  }

  /**
   * Reads on to the end of the root value, or until the pass is {@link #paused}. Returns the cells.
   */
  public @Nullable Object[] advance() {
    if (!begun) {
      begun = true;
      read(matcher.root, matcher.root.entry);
    }
    try {
      for (Visit visit; !paused && (visit = top) != null; ) {
        try {
          if (!visit.step()) {
            end(visit);
          }
        } catch (FieldException e) {
          recover(e);
        }
      }
    } finally {
      while (!paused && !isFed && top != null) {
        abandon(top);
      }
    }
    return cells;
  }

  private void end(Visit visit) {
    top = visit.outer;
    PendingErrors faults = visit.faults;
    List<Integer> lacking = visit.finish();
    if (faults != null || lacking != null) {
      conclude(visit.node, faults, lacking);
    }
  }

  /**
   * Hands an error to the innermost visit that can postpone it, abandoning those that cannot.
   * Throws the error if none can.
   */
  void recover(FieldException error) {
    for (Visit visit; (visit = top) != null; abandon(visit)) {
      try {
        visit.postpone(error);
        return;
      } catch (FieldException certain) {
        error = certain;
      }
    }
    throw error;
  }

  /** Returns whether a visit that has just read a value may read its next one in the same step. */
  boolean mayGoOn(Visit visit) {
    return top == visit && !paused && !stopped;
  }

  private void abandon(Visit visit) {
    visit.release();
    top = visit.outer;
  }

  /**
   * Reads the next value as {@code item} says, which is {@link Node#entry} or one of {@link
   * Node#order}. If a single decoder cannot do that, it pushes a visit for {@link #advance} to run.
   */
  void read(Node node, int item) {
    if (item >= 0) {
      match(item, node.depth);
    } else if (item == Node.IN_TURN) {
      push(new SharedVisit(this), node);
    } else if (item == Node.CHOOSE) {
      push(spare() instanceof ChoiceVisit spare ? spare : new ChoiceVisit(this), node);
    } else if (item < Node.CHOOSE) {
      readAtAnyDepth(node, item);
    } else if (item == Node.ARRAY || node.depth == 0 || !readWhole(node)) {
      open(node, item);
    }
  }

  private void readAtAnyDepth(Node node, int item) {
    if (item == Node.BY_KIND) {
      Node settled = node.forKind(reader.peek());
      read(settled, settled.settledEntry);
    } else if (item == Node.NOTHING_BELOW && node.depth > 0 && c.skipNull()) {
      conclude(node, null, absent(node.descending, node.depth, true, null));
    } else {
      open(node.descending, node.depth);
      reader.skipValue();
    }
  }

  /** Returns whether a reading is sure to find the next value absent, and so need not read it. */
  boolean findsNothing(Node node, int item) {
    if (item >= 0) {
      ValueReader<?> decoder = sinks[item].reader();
      return node.depth > matcher.routes[item].descent
          && decoder.isTolerant()
          && !decoder.mayFit(reader.peek());
    }
    Token opener = item == Node.OBJECT ? Token.BEGIN_OBJECT : Token.BEGIN_ARRAY;
    return item != Node.NOTHING_BELOW
        && node.isForContainer()
        && areTolerant(node.pathsOf(item))
        && reader.peek() != opener;
  }

  private void open(Node node, int item) {
    Token kind = reader.peek();
    if (kind == Token.BEGIN_OBJECT && item == Node.OBJECT) {
      reader.beginObject();
      push(visitOf(node, item), node);
    } else if (kind == Token.BEGIN_ARRAY && item == Node.ARRAY) {
      reader.beginArray();
      push(visitOf(node, item), node);
    } else if (c.skipNull()) {
      conclude(node, null, absent(node.pathsOf(item), node.depth, true, null));
    } else {
      passOtherKind(node, item);
    }
  }

  /** Skips a value that paths lead into but that is of another kind, or throws if one may not. */
  private void passOtherKind(Node node, int item) {
    int[] tolerant = node.pathsOf(item);
    if (!areTolerant(tolerant)) {
      var mismatch = Trials.run(c, () -> FieldErrors.mismatch(c, node.expected(item)));
      if (!passOver(withTolerance(tolerant, false), node.depth, mismatch)) {
        throw Trials.reported(c, mismatch);
      }
      tolerant = withTolerance(tolerant, true);
    }
    conclude(node, null, absent(tolerant, node.depth, true, null));
    reader.skipValue();
  }

  private Visit visitOf(Node node, int item) {
    Node.Branches inside = item == Node.ARRAY ? node.elements : node.members;
    if (inside.isSearch && !lastWins) {
      return spare() instanceof SearchVisit spare ? spare : new SearchVisit(this);
    }
    if (item == Node.ARRAY) {
      return spare() instanceof ArrayVisit spare ? spare : new ArrayVisit(this);
    }
    if (!node.members.isWild) {
      return spare() instanceof NamedKeysVisit spare ? spare : new NamedKeysVisit(this);
    }
    return spare() instanceof AnyKeyVisit spare ? spare : new AnyKeyVisit(this);
  }

  /** Returns the last visit that ended at this depth, so that all elements can reuse one. */
  private @Nullable Visit spare() {
    return top == null ? null : top.inner;
  }

  private void push(Visit visit, Node node) {
    visit.begin(top, node);
    top = visit;
  }

  /** Reads the next value, at which a route ends. */
  void match(int route, int depth) {
    Sink sink = sinks[route];
    ValueReader<?> decoder = sink.reader();
    if (c.isNull() && !decoder.takesNull()) {
      reader.nextNull();
      lack(route, depth);
    } else if (matcher.routes[route].isAlternative) {
      attempt(route, decoder, depth);
    } else if (decoder.isTolerant() && sink.mode() != Sink.Mode.CALLBACK) {
      storeIfFits(route, decoder.decodeOrTolerate(reader), depth);
    } else if (sink.mode() == Sink.Mode.ONE) {
      cells[route] = Cells.of(decoder.decode(reader));
    } else if (sink.mode() == Sink.Mode.CALLBACK) {
      stopped = Boolean.TRUE.equals(decoder.decode(reader));
    } else {
      store(route, decoder.decode(reader));
    }
  }

  /**
   * Returns the decoder of the next value if all there is to do is to put its result in the item's
   * cell. A visit then calls it itself, which saves a recursive type two frames of stack for each
   * level.
   */
  @Nullable ValueReader<?> plainDecoder(int item) {
    if (item < 0
        || isFed
        || sinks[item].mode() != Sink.Mode.ONE
        || matcher.routes[item].isAlternative) {
      return null;
    }
    ValueReader<?> decoder = sinks[item].reader();
    return c.isNull() || decoder.isTolerant() ? null : decoder.resolvedForValue();
  }

  private void storeIfFits(int route, @Nullable Object value, int depth) {
    if (value == ValueReader.TOLERATED) {
      lack(route, depth);
    } else {
      store(route, value);
    }
  }

  /** Records that the value just read, at which a route ends, counts as absent. */
  private void lack(int route, int depth) {
    if (!absent(route, depth, true)) {
      throw missing(List.of(route), depth);
    }
  }

  private void attempt(int route, ValueReader<?> decoder, int depth) {
    Object result;
    try {
      result = decoder.decodeOrMismatch(reader);
    } catch (FieldException duplicate) {
      storeMismatch(route, Mismatch.DUPLICATE);
      throw duplicate;
    }
    if (result instanceof Mismatch mismatch) {
      storeMismatch(route, new Mismatch(mismatch.unreported));
    } else {
      storeIfFits(route, Cells.<Object>value(result), depth);
    }
  }

  /**
   * Reports the postponed errors and missing fields of a container that has ended, or of a null in
   * its place. If a choice is open on the same value, that reports them along with its own.
   */
  private void conclude(
      Node node, @Nullable PendingErrors faults, @Nullable List<Integer> lacking) {
    if (faults == null && lacking == null) {
      return;
    }
    if (top instanceof ChoiceVisit choice && choice.node == node) {
      choice.takeOver(faults, lacking);
    } else {
      PendingErrors.raise(faults, lacking == null ? null : missing(lacking, node.depth));
    }
  }
}
