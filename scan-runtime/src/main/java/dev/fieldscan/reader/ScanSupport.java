package dev.fieldscan.reader;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.match.FlatRecord;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.read.NearKeys;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.rewrite.Splicer;
import dev.fieldscan.internal.rewrite.Splices;
import dev.fieldscan.internal.scan.Callbacks;
import dev.fieldscan.internal.scan.Fence;
import dev.fieldscan.internal.scan.PendingErrors;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.internal.scan.UnionMemo;
import dev.fieldscan.internal.scan.WantedMembers;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.internal.stream.FedScan;
import dev.fieldscan.internal.stream.LazyScan;
import dev.fieldscan.internal.stream.Lines;
import dev.fieldscan.internal.stream.RecordFramer;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What generated scanners call, those of every earlier release too. Each member forwards to the
 * engine. Applications have no need of them.
 *
 * @hidden
 */
public final class ScanSupport {
  public static final int END = -1;

  private ScanSupport() {}

  /** Wraps the errors that wait for a container's end. */
  public static final class Faults {
    private final PendingErrors errors;

    private Faults(PendingErrors errors) {
      this.errors = errors;
    }
  }

  /** Wraps the learned shapes of a record. */
  public static final class Shape {
    private final Shapes shapes;

    private Shape(Shapes shapes) {
      this.shapes = shapes;
    }

    public static Shape of(String... paths) {
      return new Shape(FlatRecord.shapeOf(Stream.of(paths).map(PathText::parse).toList()));
    }

    public static Shape atAnyDepth(List<String> keys) {
      return new Shape(Shapes.ofAnyDepth(List.copyOf(keys)::indexOf));
    }

    public boolean match(JsonReader reader) {
      return ShapeReads.match(reader.cursor, shapes);
    }

    public boolean has(JsonReader reader, int slot) {
      return SpanReads.has(reader.cursor, slot);
    }

    public boolean found(JsonReader reader, int slot) {
      return SpanReads.found(reader.cursor, slot);
    }

    public void require(JsonReader reader, int slot) {
      SpanReads.require(reader.cursor.walk(), slot);
    }

    public boolean isStringAt(JsonReader reader, int slot) {
      return SpanReads.isString(reader.cursor, slot);
    }

    public String stringAt(JsonReader reader, int slot) {
      return SpanReads.string(reader.cursor, slot);
    }

    public int intAt(JsonReader reader, int slot) {
      return (int) SpanReads.integer(reader.cursor, slot, Integer.MAX_VALUE);
    }

    public long longAt(JsonReader reader, int slot) {
      return SpanReads.integer(reader.cursor, slot, Long.MAX_VALUE);
    }

    public double doubleAt(JsonReader reader, int slot) {
      return SpanReads.floating(reader.cursor, slot);
    }

    public boolean booleanAt(JsonReader reader, int slot) {
      return SpanReads.bool(reader.cursor, slot);
    }

    public void refuse(JsonReader reader) {
      SpanReads.mismatch(reader.cursor);
    }

    public boolean fits(JsonReader reader) {
      return SpanReads.fits(reader.cursor);
    }

    public boolean finish(JsonReader reader) {
      return ShapeReads.finish(reader.cursor, shapes);
    }
  }

  /** Wraps a scan whose input is pushed in chunks. */
  public static final class FedDocument {
    private final FedScan scan;

    public FedDocument(JsonOptions options) {
      scan = new FedScan(options);
    }

    public JsonReader reader() {
      return scan.reader;
    }

    public void whileFed(Runnable reads) {
      scan.whileFed(reads);
    }

    public void awaitValue() {
      scan.awaitValue();
    }

    public void readAwaited(Runnable read) {
      scan.cursor.withShortcuts(read);
    }

    public void passCurrentValue() {
      scan.passCurrentValue();
    }

    public void checkEnd() {
      scan.checkEnd();
    }
  }

  /** Wraps the copy of the input that a rewrite makes. */
  public static final class Splice {
    private final Splicer splicer;

    private Splice(Splicer splicer) {
      this.splicer = splicer;
    }

    public static byte @Nullable [] document(
        JsonView view, @Nullable OutputStream out, boolean movesMembers, Consumer<Splice> body) {
      return Splices.ofDocument(view, out, movesMembers, each -> body.accept(new Splice(each)));
    }

    public static void lines(
        JsonView view,
        OutputStream out,
        boolean movesMembers,
        Consumer<Splice> body,
        @Nullable Consumer<? super JsonException> onBadLine) {
      Splices.ofLines(view, out, movesMembers, each -> body.accept(new Splice(each)), onBadLine);
    }

    public JsonReader reader() {
      return splicer.reader;
    }

    public void pause() {
      splicer.pause();
    }

    public void resume() {
      splicer.resume();
    }

    public void write(byte[] text) {
      splicer.write(text);
    }

    public byte[] keyText() {
      return splicer.keyText();
    }

    public void remove() {
      splicer.remove();
    }

    public void append(byte[] members) {
      splicer.append(members);
    }

    public boolean replaceAll(Shape keys, byte[] @Nullable [] replacements) {
      return splicer.replaceAll(keys.shapes, slot -> replacements[slot], -1);
    }
  }

  public static JsonOptions options(JsonReader reader) {
    return reader.cursor.options;
  }

  public static <T> T scan(JsonSource in, Function<JsonReader, T> body) {
    return Scans.run(in, body);
  }

  public static <T> Stream<T> each(JsonView view, Function<JsonReader, Iterator<T>> matches) {
    return LazyScan.ofDocument(view, matches);
  }

  public static <T> Stream<T> sequence(JsonView view, Function<JsonReader, T> body) {
    return LazyScan.ofSequence(view, body);
  }

  public static <T> Stream<T> lines(
      JsonView view,
      Function<JsonReader, T> body,
      @Nullable Consumer<? super JsonException> onBadLine) {
    return Lines.stream(view, body, Lines.Handler.of(onBadLine));
  }

  public static <T> Stream<T> linesKeepingBad(
      JsonView view,
      Function<JsonReader, T> body,
      BiConsumer<? super JsonException, byte[]> onBadLine) {
    return Lines.stream(view, body, Lines.Handler.keeping(onBadLine));
  }

  public static @Nullable JsonReader nextRecord(JsonReader chunked) {
    return RecordFramer.of(chunked).next();
  }

  public static <T> T confine(JsonReader reader, Function<JsonReader, T> body) {
    return Fence.confine(reader, body);
  }

  public static boolean call(JsonReader reader, Consumer<JsonReader> callback) {
    return Callbacks.call(reader, callback);
  }

  public static <T> T once(JsonReader reader, Function<JsonReader, T> decoder) {
    return UnionMemo.once(reader, decoder);
  }

  public static JsonView embedded(JsonReader reader) {
    return Scans.embedded(reader);
  }

  public static boolean isNull(JsonReader reader) {
    return reader.cursor.isNull();
  }

  public static boolean isContainer(JsonReader reader) {
    return (reader.cursor.toValue("a value") | 0x20) == '{';
  }

  public static boolean skipNull(JsonReader reader) {
    return reader.cursor.skipNull();
  }

  public static int nextMember(JsonReader reader, Keys keys, long seen) {
    return WantedMembers.next(reader.cursor, keys.table, seen);
  }

  public static int nextMemberBelow(
      JsonReader reader, Keys keys, int depth, @Nullable BooleanSupplier takesElement) {
    return MemberReads.nextWantedBelow(reader.cursor, keys.table, depth, takesElement);
  }

  public static long containerOffset(JsonReader reader) {
    return reader.cursor.valueStartAt(reader.cursor.depth - 1);
  }

  public static boolean nextElement(JsonReader reader) {
    return MemberReads.nextElement(reader.cursor);
  }

  public static boolean repeated(JsonReader reader) {
    return WantedMembers.repeated(reader.cursor);
  }

  public static void lastWanted(JsonReader reader) {
    EarlyStop.lastWanted(reader.cursor);
  }

  public static void skipRest(JsonReader reader) {
    EarlyStop.leave(reader.cursor);
  }

  public static MissingFieldException missing(JsonReader reader, List<String> paths) {
    return NearKeys.missing(reader.cursor, paths);
  }

  public static IncompatibleFieldException mismatch(JsonReader reader, String expected) {
    return FieldErrors.mismatch(reader.cursor, expected);
  }

  public static IncompatibleFieldException rejected(
      JsonReader reader, String reason, Throwable cause) {
    return FieldErrors.incompatible(reader.cursor, reason, cause);
  }

  public static Faults recover(
      JsonReader reader,
      int depth,
      @Nullable Faults faults,
      @Nullable Object key,
      FieldException error) {
    return new Faults(PendingErrors.recover(reader.cursor, depth, errorsOf(faults), key, error));
  }

  public static void forget(@Nullable Faults faults, Object key) {
    PendingErrors.forget(errorsOf(faults), key);
  }

  public static void raise(@Nullable Faults faults, @Nullable FieldException last) {
    PendingErrors.raise(errorsOf(faults), last);
  }

  public static int mark(JsonReader reader) {
    return reader.cursor.mark();
  }

  public static void reset(JsonReader reader, int mark) {
    EarlyStop.reset(reader.cursor, mark);
  }

  public static void release(JsonReader reader) {
    reader.cursor.release();
  }

  private static @Nullable PendingErrors errorsOf(@Nullable Faults faults) {
    return faults == null ? null : faults.errors;
  }
}
