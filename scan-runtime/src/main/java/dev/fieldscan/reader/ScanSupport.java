package dev.fieldscan.reader;

import dev.fieldscan.error.DuplicateFieldException;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.keys.KeyTable;
import dev.fieldscan.internal.keys.Shapes;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.read.NearKeys;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.read.Splicer;
import dev.fieldscan.internal.scan.Callbacks;
import dev.fieldscan.internal.scan.EarlyStop;
import dev.fieldscan.internal.scan.Fence;
import dev.fieldscan.internal.scan.PendingErrors;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.internal.scan.UnionMemo;
import dev.fieldscan.internal.stream.FedScan;
import dev.fieldscan.internal.stream.LazyScan;
import dev.fieldscan.internal.stream.Lines;
import dev.fieldscan.internal.stream.Splices;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a scan needs of a reader beyond what its users do. The matcher tree and generated scanners
 * both run on these methods, and so follow one set of rules. Applications have no need of them.
 */
public final class ScanSupport {
  /** What {@link #nextMember} returns once it has left the object. */
  public static final int END = -1;

  private ScanSupport() {}

  /** The field errors of one container that wait for its end. */
  public static final class Faults {
    private final PendingErrors errors;

    private Faults(PendingErrors errors) {
      this.errors = errors;
    }
  }

  /**
   * Reads a record of scalars in one step, if its text is laid out as earlier ones were. After
   * {@link #match}, the values are taken by their slots; then {@link #finish} says whether they
   * count. If either gives false, nothing has been consumed, and the caller reads the record as
   * usual. Thread-safe.
   */
  public static final class Shape {
    private final Shapes shapes;

    private Shape(Shapes shapes) {
      this.shapes = shapes;
    }

    /**
     * Returns the shape of some paths of keys. The slot of each is its place among them. A path
     * that another goes on from stands for an object, of which only the presence can be asked.
     *
     * @throws IllegalArgumentException if a path is empty, is given twice or has another step
     */
    public static Shape of(String... paths) {
      List<List<String>> keys = new ArrayList<>();
      for (String path : paths) {
        List<Step> steps = PathText.parse(path);
        if (steps.stream().anyMatch(step -> step.kind() != Step.Kind.KEY)) {
          throw new IllegalArgumentException("the path '" + path + "' is not one of keys alone");
        }
        keys.add(steps.stream().map(Step::key).toList());
      }
      return new Shape(Shapes.ofRecord(keys));
    }

    /**
     * Returns the shape of objects in which some keys are wanted at any depth, for a {@link
     * Splice}.
     */
    public static Shape atAnyDepth(List<String> keys) {
      return new Shape(Shapes.ofAnyDepth(keys));
    }

    /** Returns whether the next value is a valid object in a known layout, with no slot twice. */
    public boolean match(JsonReader reader) {
      return ShapeReads.match(reader.cursor, shapes);
    }

    /** Returns whether a slot has a value other than null. */
    public boolean has(JsonReader reader, int slot) {
      return (reader.cursor.walk().present >>> slot & 1) != 0;
    }

    /** Returns whether a slot's key was there, even with a null. */
    public boolean found(JsonReader reader, int slot) {
      return (reader.cursor.walk().seen >>> slot & 1) != 0;
    }

    /** Makes the match not fit unless a slot has a value. */
    public void require(JsonReader reader, int slot) {
      SpanReads.require(reader.cursor.walk(), slot);
    }

    /** Returns whether a slot's value is a string. */
    public boolean isStringAt(JsonReader reader, int slot) {
      return has(reader, slot) && reader.cursor.buf[reader.cursor.walk().spanStart(slot)] == '"';
    }

    /** Returns a slot's string. Like the others, it gives any value if the match does not fit. */
    public String stringAt(JsonReader reader, int slot) {
      return SpanReads.string(reader.cursor, slot);
    }

    /** Returns a slot's int. */
    public int intAt(JsonReader reader, int slot) {
      return (int) SpanReads.integer(reader.cursor, slot, Integer.MAX_VALUE);
    }

    /** Returns a slot's long. */
    public long longAt(JsonReader reader, int slot) {
      return SpanReads.integer(reader.cursor, slot, Long.MAX_VALUE);
    }

    /** Returns a slot's double. */
    public double doubleAt(JsonReader reader, int slot) {
      return SpanReads.floating(reader.cursor, slot);
    }

    /** Returns a slot's boolean. */
    public boolean booleanAt(JsonReader reader, int slot) {
      return SpanReads.bool(reader.cursor, slot);
    }

    /** Makes the match not fit, for a reason of the caller's. */
    public void refuse(JsonReader reader) {
      reader.cursor.walk().isRefused = true;
    }

    /** Returns whether every value that was asked for was there, and of the right kind. */
    public boolean fits(JsonReader reader) {
      return !reader.cursor.walk().isRefused;
    }

    /** Ends a match. If it fits, consumes the object and returns true. */
    public boolean finish(JsonReader reader) {
      Cursor c = reader.cursor;
      if (!fits(reader)) {
        ShapeReads.refuse(c, shapes);
        return false;
      }
      if (!ShapeReads.consume(c, shapes)) {
        EarlyStop.finish(c, c.depth);
      }
      return true;
    }
  }

  /** One document that is pushed in chunks, for a scan that waits wherever those run dry. */
  public static final class FedDocument {
    private final FedScan scan;
    private final JsonReader reader;

    /** Starts before the document. */
    public FedDocument(JsonOptions options) {
      scan = new FedScan(options.internal);
      reader = new JsonReader(scan.cursor, options);
    }

    /** Returns the reader, which is fed as a chunked one is, and read only in {@link #whileFed}. */
    public JsonReader reader() {
      return reader;
    }

    /**
     * Runs some reads until they end, or one lacks input. If that one was a skip, it is finished
     * before the next reads run; any other has not moved the reader, and has to be made again.
     */
    public void whileFed(Runnable reads) {
      scan.whileFed(reads);
    }

    /** Lacks input until the next value is whole. */
    public void awaitValue() {
      scan.awaitValue();
    }

    /** Runs code that reads no more than the value which has been awaited. */
    public void readAwaited(Runnable read) {
      scan.cursor.withShortcuts(read);
    }

    /** Skips the current value, unless it has been read. */
    public void passCurrentValue() {
      scan.passCurrentValue();
    }

    /** Lacks input until that ends, which must be right after the document. */
    public void checkEnd() {
      scan.checkEnd();
    }
  }

  /**
   * Copies the text that a reader passes, but for the parts that its user cuts out. The text is
   * checked as strict JSON, whatever the options. Where members may be removed, added or written by
   * their key, say so by {@code movesMembers}: the text between two values is then held.
   */
  public static final class Splice {
    private final JsonReader reader;
    private final Splicer splicer;

    private Splice(JsonReader reader, Splicer splicer) {
      this.reader = reader;
      this.splicer = splicer;
    }

    /**
     * Has the body read a view's document, and returns the result; or writes it to a stream, if
     * given.
     */
    public static byte @Nullable [] document(
        JsonView view, @Nullable OutputStream out, boolean movesMembers, Consumer<Splice> body) {
      JsonReader reader = view.with(view.options().strict()).reader();
      var result =
          Splices.ofDocument(
              reader.cursor,
              reader,
              out,
              movesMembers,
              splicer -> body.accept(new Splice(reader, splicer)));
      return out == null ? result.toByteArray() : null;
    }

    /** Has the body read each line of a view. Without a handler, a bad line is thrown. */
    public static void lines(
        JsonView view,
        OutputStream out,
        boolean movesMembers,
        Consumer<Splice> body,
        @Nullable Consumer<? super JsonException> onBadLine) {
      Splices.ofLines(
          view.with(view.options().strict()).source(),
          reader -> reader.cursor,
          out,
          movesMembers,
          (reader, splicer) -> body.accept(new Splice(reader, splicer)),
          onBadLine);
    }

    /** Returns the reader whose text is copied. */
    public JsonReader reader() {
      return reader;
    }

    /** Leaves out what the reader passes from here on. */
    public void pause() {
      splicer.pause();
    }

    /** Copies again from where the reader is. */
    public void resume() {
      splicer.resume();
    }

    /** Adds some text while paused. */
    public void write(byte[] text) {
      splicer.write(text);
    }

    /** Returns the key of the value that is next, as it is written. */
    public byte[] keyText() {
      return splicer.keyText();
    }

    /** Skips the next member or element, and cuts it out with one comma. */
    public void remove() {
      splicer.remove();
    }

    /** Adds members to the object that the reader has just left. */
    public void append(byte[] members) {
      splicer.append(members);
    }

    /**
     * Passes the next object and replaces the values of a shape's keys, if its layout is known and
     * those are scalars; else returns false, with nothing done.
     *
     * @param keys from {@link Shape#atAnyDepth}
     * @param replacements the text for each key, or null to leave its values
     */
    public boolean replaceAll(Shape keys, byte[] @Nullable [] replacements) {
      return splicer.replaceAll(keys.shapes, replacements);
    }
  }

  /** Returns the options that a reader was opened with. */
  public static JsonOptions options(JsonReader reader) {
    return reader.options;
  }

  /**
   * Runs a scan. A view is opened, checked to its end as its options say, and closed. Of a reader
   * the next value is scanned, and the reader is left after it, after a field error too.
   */
  public static <T> T scan(JsonSource in, Function<JsonReader, T> body) {
    if (in instanceof JsonReader reader) {
      return Scans.ofNextValue(reader.cursor, reader, body);
    }
    JsonReader reader = ((JsonView) in).reader();
    return Scans.ofView(reader.cursor, reader, body);
  }

  /**
   * Runs a scan of a view that pauses after each result. The iterator must leave the reader after
   * the root value.
   */
  public static <T> Stream<T> each(JsonView view, Function<JsonReader, Iterator<T>> matches) {
    return LazyScan.ofDocument(view.source(), matches);
  }

  /** Runs a scan on each root value of a view, lazily. */
  public static <T> Stream<T> sequence(JsonView view, Function<JsonReader, T> body) {
    return LazyScan.ofSequence(view.source(), body);
  }

  /** Runs a scan on each line of a view, lazily. Without a handler, a bad line is thrown. */
  public static <T> Stream<T> lines(
      JsonView view,
      Function<JsonReader, T> body,
      @Nullable Consumer<? super JsonException> onBadLine) {
    return Lines.stream(view.source(), body, Lines.Handler.of(onBadLine));
  }

  /** Runs a scan on each line of a view, lazily. The handler gets a copy of each bad line. */
  public static <T> Stream<T> linesKeepingBad(
      JsonView view,
      Function<JsonReader, T> body,
      BiConsumer<? super JsonException, byte[]> onBadLine) {
    return Lines.stream(view.source(), body, (fault, line) -> onBadLine.accept(fault, line.copy()));
  }

  /**
   * Returns a reader of the next root value that a chunked reader has been fed in full, good until
   * the next call; or null if there is none. The chunked reader must be read in no other way.
   */
  public static @Nullable JsonReader nextRecord(JsonReader chunked) {
    return chunked.nextRecord();
  }

  /** Runs code that may read no more than the next value, and skips what it leaves of it. */
  public static <T> T confine(JsonReader reader, Function<JsonReader, T> body) {
    return Fence.confine(reader.cursor, reader, body);
  }

  /** As {@link #confine}, for a callback. Returns whether it called {@link JsonReader#stop}. */
  public static boolean call(JsonReader reader, Consumer<JsonReader> callback) {
    return Callbacks.call(reader.cursor, reader, callback);
  }

  /**
   * Runs a decoder that backtracks, and that holds the next value while it runs. Inside another
   * such decoder it runs once for each value, so that nested unions cost linear time.
   */
  public static <T> T once(JsonReader reader, Function<JsonReader, T> decoder) {
    return UnionMemo.once(reader.cursor, reader, decoder);
  }

  /**
   * Consumes a string and returns a view of its text, with the reader's options but all checked.
   */
  public static JsonView embedded(JsonReader reader) {
    return JsonView.of(reader.nextString()).with(reader.options.checked());
  }

  /** Returns whether the next value begins as null does, without consuming it. */
  public static boolean isNull(JsonReader reader) {
    return reader.cursor.toValue("a value") == 'n';
  }

  /** Returns whether the next value begins as an object or an array does. */
  public static boolean isContainer(JsonReader reader) {
    return (reader.cursor.toValue("a value") | 0x20) == '{';
  }

  /** Consumes the next value if it is null, and returns whether it was. */
  public static boolean skipNull(JsonReader reader) {
    if (!isNull(reader)) {
      return false;
    }
    reader.nextNull();
    return true;
  }

  /**
   * Skips the open object's members up to one of the keys, and returns its index with the reader
   * before its value. Returns {@link #END} once it has left the object.
   *
   * @param seen a bit for each key already met, so that a trusted scan can tell when it is done.
   *     With more than 64 keys it is 0, or -1 once all have been met.
   */
  public static int nextMember(JsonReader reader, Keys keys, long seen) {
    Cursor c = reader.cursor;
    KeyTable table = keys.table;
    if (seen == table.everyBit && c.options.trusted() && c.options.firstWins()) {
      EarlyStop.finish(c, c.depth - 1);
      return END;
    }
    int index = MemberReads.nextWanted(c, table);
    if (c.earlyStopLevel != Cursor.NONE && index >= 0 && (seen | 1L << index) == table.everyBit) {
      EarlyStop.lastWanted(c);
    }
    return index;
  }

  /**
   * Goes on to the next member with one of the keys, at any depth, and returns the key's index with
   * the reader before its value. Returns {@link #END} once it has left the container that was open
   * at a depth.
   *
   * @param takesElement is offered each object in an array, and may consume that whole and return
   *     true
   */
  public static int nextMemberBelow(
      JsonReader reader, Keys keys, int depth, @Nullable BooleanSupplier takesElement) {
    return MemberReads.nextWantedBelow(reader.cursor, keys.table, depth, takesElement);
  }

  /** Returns the offset of the open container, which tells it from every other. */
  public static long containerOffset(JsonReader reader) {
    return reader.cursor.valueStartAt(reader.cursor.depth - 1);
  }

  /** Moves before the open array's next element, or leaves the array and returns false. */
  public static boolean nextElement(JsonReader reader) {
    return MemberReads.nextElement(reader.cursor);
  }

  /**
   * Applies the duplicate rule to the key just read, which has been met before. Under {@code FIRST}
   * it skips the value and returns false; under {@code LAST} it returns true.
   *
   * @throws DuplicateFieldException under {@code REJECT}
   */
  public static boolean repeated(JsonReader reader) {
    Cursor c = reader.cursor;
    if (!c.options.firstWins() && !c.options.lastWins()) {
      if (c.state == Cursor.VALUE) {
        // The fast path has not judged the value's first byte, as the slow one would have.
        c.kind();
      }
      throw FieldErrors.duplicate(c);
    }
    if (c.options.firstWins()) {
      reader.skipValue();
    }
    return c.options.lastWins();
  }

  /**
   * Says that the next value is the last one wanted from the open container, which the caller will
   * then leave by {@link #skipRest}. A trusted scan may thus stop inside that value.
   */
  public static void lastWanted(JsonReader reader) {
    EarlyStop.lastWanted(reader.cursor);
  }

  /** Leaves the open container. Reads nothing if the scan wants nothing more of its input. */
  public static void skipRest(JsonReader reader) {
    EarlyStop.finish(reader.cursor, reader.cursor.depth - 1);
  }

  /**
   * Returns the error for required paths that the value just read lacks.
   *
   * @param paths one or more, relative to that value; {@code ""} is the value itself
   */
  public static MissingFieldException missing(JsonReader reader, List<String> paths) {
    return FieldErrors.missing(reader.cursor, paths, NearKeys.advice(reader.cursor, paths));
  }

  /** Returns the error for a next value that is not what was expected, such as "an object". */
  public static IncompatibleFieldException mismatch(JsonReader reader, String expected) {
    return FieldErrors.mismatch(reader.cursor, expected);
  }

  /** Returns the error for a value just read that a function or constructor has refused. */
  public static IncompatibleFieldException rejected(
      JsonReader reader, String reason, Throwable cause) {
    return FieldErrors.incompatible(reader.cursor, reason, cause);
  }

  /**
   * Deals with an error in one member or element. If it may wait, because all errors are wanted or
   * because a later duplicate may replace the value, skips the rest of that value and records it.
   *
   * @param depth the reader's depth just inside the container
   * @param faults what the container has recorded so far
   * @param key what tells this member's key from the others, if the duplicate rule applies to it
   * @throws FieldException the error itself, if it may not wait
   */
  public static Faults recover(
      JsonReader reader,
      int depth,
      @Nullable Faults faults,
      @Nullable Object key,
      FieldException error) {
    PendingErrors.skipOrThrow(reader.cursor, depth, key, error);
    Faults recorded =
        faults != null ? faults : new Faults(new PendingErrors(reader.cursor.options));
    recorded.errors.add(key, error);
    return recorded;
  }

  /** Drops the errors recorded for a key whose value is being replaced. */
  public static void forget(@Nullable Faults faults, Object key) {
    if (faults != null) {
      faults.errors.forget(key);
    }
  }

  /** At a container's end, throws its recorded errors and then {@code last} as one, if any. */
  public static void raise(@Nullable Faults faults, @Nullable FieldException last) {
    if (faults != null) {
      if (last != null) {
        faults.errors.add(null, last);
      }
      faults.errors.raise();
    } else if (last != null) {
      throw last;
    }
  }

  /** Holds the next value until {@link #release}, and returns a mark for {@link #reset}. */
  public static int mark(JsonReader reader) {
    reader.cursor.toValue("a value");
    return reader.cursor.mark();
  }

  /** Goes back to the start of a marked value, from anywhere inside it or just after it. */
  public static void reset(JsonReader reader, int mark) {
    EarlyStop.forgetInside(reader.cursor, mark);
    reader.cursor.reset(mark);
  }

  /** Lets go of the latest mark. Call it in a {@code finally} block. */
  public static void release(JsonReader reader) {
    reader.cursor.release();
  }
}
