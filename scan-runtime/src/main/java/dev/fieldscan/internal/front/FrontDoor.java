package dev.fieldscan.internal.front;

import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.input.Encodings;
import dev.fieldscan.internal.input.Input;
import dev.fieldscan.internal.input.Source;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonSource;
import dev.fieldscan.reader.JsonView;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs a scan of any input: by a learned shape if it is small and matches, else by the general
 * pass.
 */
public final class FrontDoor {
  private FrontDoor() {}

  /** As {@link Scans#run}, with the same results, errors and calls of a user's code. */
  public static <T> T scan(JsonSource in, Job<T> job) {
    if (!(in instanceof JsonView view)) {
      return Scans.run(in, job::decode);
    }
    Input input = Readers.inputOf(view);
    if (input instanceof Input.Bytes bytes) {
      return ofArray(view, bytes, job);
    }
    Desk desk = Desk.take();
    try {
      return input instanceof Input.Buffer direct
          ? ofBuffer(desk, view, direct.buffer(), job)
          : ofStream(desk, view, input, job);
    } finally {
      desk.release();
    }
  }

  private static <T> T ofArray(JsonView view, Input.Bytes bytes, Job<T> job) {
    int reached = 0;
    if (bytes.to() - bytes.from() <= ShapeReads.LARGEST_RECORD
        && bytes.isUtf8(view.options().charset().orElse(null))) {
      Desk desk = Desk.take();
      try {
        byte[] b = bytes.array();
        // The copy keeps the indexes, since a reader, if one is needed, is put on the caller's
        // array.
        if (desk.takesCopyOf(bytes.to())) {
          b = desk.array();
          System.arraycopy(bytes.array(), bytes.from(), b, bytes.from(), bytes.to() - bytes.from());
          desk.wroteUpTo(bytes.to());
        } else {
          desk.touch(b, bytes.from(), bytes.to());
        }
        Object result = match(desk, view, b, bytes.from(), bytes.to(), job);
        if (result != Job.MISSED) {
          return cast(result);
        }
        reached = desk.walk.pos;
      } finally {
        desk.release();
      }
    }
    return general(Cursor.open(bytes, view.options()), reached, job);
  }

  private static <T> T ofBuffer(Desk desk, JsonView view, ByteBuffer buffer, Job<T> job) {
    byte[] b = desk.array();
    int count = buffer.remaining();
    if (count <= b.length) {
      desk.wroteUpTo(count);
      buffer.get(0, b, 0, count);
      if (isUtf8(b, count, view.options().charset().orElse(null))) {
        Object result = match(desk, view, b, 0, count, job);
        return result != Job.MISSED
            ? cast(result)
            : lent(Cursor.openLent(b, count, null, true, view.options()), desk.walk.pos, job);
      }
    }
    return general(Cursor.open(Readers.inputOf(view), view.options()), 0, job);
  }

  /**
   * Matches what the first read brings. No later read is made before the general pass would make
   * it.
   */
  private static <T> T ofStream(Desk desk, JsonView view, Input input, Job<T> job) {
    JsonOptions options = view.options();
    Charset declared = input.charset(options.charset().orElse(null));
    byte[] b = desk.wipedArray();
    Source source = input.open();
    boolean isOpen = true;
    try {
      // One byte is left, so that there is room to ask for the end.
      int count = source.read(b, 0, b.length - 1);
      if (!isUtf8(b, count, declared)) {
        Source whole = source.after(Arrays.copyOf(b, Math.max(0, count)), count < 0);
        isOpen = false;
        return general(Cursor.open(whole, declared, false, options), 0, job);
      }
      desk.walk.pos = 0;
      Object result =
          count <= options.maxValueBytes() ? match(desk, view, b, 0, count, job) : Job.MISSED;
      if (result == Job.MISSED) {
        isOpen = false;
        return lent(Cursor.openLent(b, count, source, false, options), desk.walk.pos, job);
      }
      int more =
          options.trusted() || desk.wasStopped()
              ? Source.END
              : source.read(b, count, b.length - count);
      if (more != Source.END) {
        isOpen = false;
        checkEnd(Cursor.openLent(b, count + more, source, false, options), count);
      } else {
        desk.wroteOnly(count);
      }
      return cast(result);
    } finally {
      if (isOpen) {
        source.close();
      }
    }
  }

  private static void checkEnd(Cursor c, int afterRoot) {
    try {
      c.settle();
      c.finishValue(afterRoot);
      Scans.checkEnd(c);
    } finally {
      c.close();
    }
  }

  private static boolean isUtf8(byte[] b, int count, @Nullable Charset declared) {
    return Encodings.isPlainlyUtf8(b, 0, count)
        && (declared == null || declared.equals(StandardCharsets.UTF_8));
  }

  private static @Nullable Object match(
      Desk desk, JsonView view, byte[] b, int from, int to, Job<?> job) {
    JsonOptions options = view.options();
    desk.walk.pos = 0;
    if (from == to
        || options.maxDepth() <= Shapes.MOST_DEPTH
        || options.maxNumberLength() < SpanReads.LONGEST_NUMBER
        || options.maxValueBytes() < Shapes.LONGEST_KEY) {
      return Job.MISSED;
    }
    desk.from = from;
    desk.to = to;
    desk.reach = desk.owns(b) ? desk.pad(to) : to;
    return job.match(desk, view, b);
  }

  private static <T> T lent(Cursor c, int reached, Job<T> job) {
    try {
      return general(c, reached, job);
    } finally {
      c.giveBack();
    }
  }

  /** Takes the index up to which a walk has failed, or 0. */
  private static <T> T general(Cursor c, int reached, Job<T> job) {
    ShapeReads.avoidBefore(c, reached);
    return Scans.ofView(Readers.readerOf(c), job::decode);
  }

  @SuppressWarnings({
    "unchecked",
    "NullAway",
    "TypeParameterUnusedInFormals"
  }) // A job matches what it decodes.
  private static <T> T cast(@Nullable Object result) {
    return (T) result;
  }
}
