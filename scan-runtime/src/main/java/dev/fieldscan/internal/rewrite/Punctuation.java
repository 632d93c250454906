package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.token.Strings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the brackets, keys and commas that are not copied from the input. Under a keep, those
 * around a kept value are written only when it comes, so that a container with none is left out.
 */
final class Punctuation {
  private static final byte[] COMMA = {','};
  private static final byte[] COLON = {':'};
  private static final byte[] OPEN_OBJECT = {'{'};
  private static final byte[] CLOSE_OBJECT = {'}'};
  private static final byte[] OPEN_ARRAY = {'['};
  private static final byte[] CLOSE_ARRAY = {']'};

  private final Splicer splicer;
  private final Judge judge;

  Punctuation(Splicer splicer, Judge judge) {
    this.splicer = splicer;
    this.judge = judge;
  }

  /** Writes all that has to come before a value of a filtered container. */
  void introduce(Frame frame, Frame.@Nullable Key key) {
    if (!frame.isOpened) {
      Deque<Frame> unopened = new ArrayDeque<>();
      for (Frame each = frame; !each.isOpened; each = Objects.requireNonNull(each.outer)) {
        unopened.push(each);
      }
      for (Frame each : unopened) {
        introduce(Objects.requireNonNull(each.outer), each.key);
        open(each);
      }
    }
    if (frame.hasValue) {
      splicer.write(COMMA);
    }
    frame.hasValue = true;
    if (key != null) {
      if (key.rename() != null) {
        judge.award(key.rename());
      }
      if (frame.newKeys != null) {
        frame.newKeys.note(
            Strings.quoted(key.text(), 0, key.text().length),
            key.rename() != null,
            cursorOf(splicer.reader));
      }
      splicer.write(key.text());
      splicer.write(COLON);
    }
  }

  void open(Frame frame) {
    splicer.write(frame.isArray ? OPEN_ARRAY : OPEN_OBJECT);
    frame.isOpened = true;
  }

  void writeObject(byte[] members) {
    splicer.write(OPEN_OBJECT);
    splicer.write(members);
    splicer.write(CLOSE_OBJECT);
  }

  void close(Frame frame) {
    if (frame.isOpened) {
      splicer.write(frame.isArray ? CLOSE_ARRAY : CLOSE_OBJECT);
    }
  }
}
