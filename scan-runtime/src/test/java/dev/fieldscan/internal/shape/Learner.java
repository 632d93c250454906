package dev.fieldscan.internal.shape;

import static dev.fieldscan.internal.access.Readers.cursorOf;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.read.ShapeReads;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import java.util.List;
import java.util.function.IntFunction;

/** Wants the {@code id} of each message, as a scanner does, and tells how it came by it. */
final class Learner {
  /** The ways to learn: a whole record or member by member, checking what is skipped or not. */
  enum Mode {
    RECORD(true, JsonOptions.STRICT),
    MEMBERS(false, JsonOptions.STRICT),
    TRUSTED_RECORD(true, JsonOptions.TRUSTED.withDuplicates(JsonOptions.Duplicates.REJECT)),
    TRUSTED_MEMBERS(false, JsonOptions.TRUSTED.withDuplicates(JsonOptions.Duplicates.REJECT));

    final boolean isWhole;

    @SuppressWarnings("ImmutableEnumChecker") // Options are immutable.
    final JsonOptions options;

    Mode(boolean isWhole, JsonOptions options) {
      this.isWhole = isWhole;
      this.options = options;
    }
  }

  final Shapes shapes;

  private final Mode mode;
  private final KeyTable keys = new KeyTable(List.of("id"));

  Learner(Mode mode) {
    this.mode = mode;
    shapes = mode.isWhole ? Shapes.ofRecord(List.of(List.of(Step.ofKey("id")))) : keys.shapes;
  }

  /** Returns the graph that is followed, or null. */
  ShapeGraph graph() {
    return shapes.learned(mode.options.trusted(), false).graph();
  }

  /** Returns this once it has met so many objects that it learns from the next. */
  Learner eager() {
    while (graph() == null) {
      shapes.learned(mode.options.trusted(), false).missed(0);
    }
    return this;
  }

  /** Reads some messages, and returns how many of them a walk followed to their end. */
  int read(int count, IntFunction<String> messages) {
    int followed = 0;
    for (int i = 0; i < count; i++) {
      followed += read(messages.apply(i)) ? 1 : 0;
    }
    return followed;
  }

  /** Reads a message, and returns whether a walk followed it to its end. */
  boolean read(String message) {
    byte[] json = message.getBytes(UTF_8);
    JsonReader reader = JsonView.of(json).with(mode.options).reader();
    Cursor c = cursorOf(reader);
    if (mode.isWhole) {
      return ShapeReads.match(c, shapes)
          && ShapeReads.finish(c, shapes)
          && !c.walk().leftRestUnread;
    }
    try {
      reader.beginObject();
      while (MemberReads.nextWanted(c, keys) >= 0) {
        reader.skipValue();
      }
      return c.walk().pos == json.length;
    } catch (JsonSyntaxException e) {
      return false;
    }
  }
}
