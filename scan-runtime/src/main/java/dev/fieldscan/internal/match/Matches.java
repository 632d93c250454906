package dev.fieldscan.internal.match;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.ScanSupport.Faults;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The matches of one path in a document, one at a time. It follows the rules of {@link Pass}, but
 * keeps its place in fields rather than on the stack, so that it can pause after each match.
 */
public final class Matches<T> implements Iterator<T> {
  /** The key under which errors wait that no duplicate of their own member can take back. */
  private static final Object INHERITED = new Object();

  /** One step of the path, and how far its open container has been read. */
  private static final class Level {
    final Step step;
    final Keys keys;

    /** What errors in this container wait for under {@code LAST}; null if no key can recur. */
    final @Nullable Object waitsFor;

    boolean found;
    @Nullable Faults faults;

    Level(Step step, boolean belowKey) {
      boolean named = step.kind() == Step.Kind.KEY;
      this.step = step;
      this.keys = named ? Keys.of(step.key()) : Keys.of();
      this.waitsFor = named ? step : belowKey ? INHERITED : null;
    }
  }

  private final JsonReader reader;
  private final List<Step> steps;
  private final ValueReader<T> decoder;
  private final Level[] levels;
  private int lastWildcard = -1;

  /** How many of the levels are open. */
  private int open;

  private boolean beforeValue = true;
  private boolean ready;
  private @Nullable T match;

  /** Starts before a root value. */
  public Matches(JsonReader reader, List<Step> steps, ValueReader<T> decoder) {
    this.reader = reader;
    this.steps = steps;
    this.decoder = decoder;
    levels = new Level[steps.size()];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = new Level(steps.get(i), i > 0 && levels[i - 1].waitsFor != null);
      lastWildcard = steps.get(i).isWildcard() ? i : lastWildcard;
    }
  }

  @Override
  public boolean hasNext() {
    while (!ready && (beforeValue || open > 0)) {
      try {
        if (beforeValue) {
          beforeValue = false;
          enterValue();
        } else if (toNextValue(levels[open - 1])) {
          beforeValue = true;
        } else {
          conclude(levels[--open]);
        }
      } catch (FieldException e) {
        if (open == 0) {
          throw e;
        }
        Level level = levels[open - 1];
        level.faults = ScanSupport.recover(reader, open, level.faults, level.waitsFor, e);
      }
    }
    return ready;
  }

  @Override
  @SuppressWarnings("NullAway") // It is null only if the decoder gave null.
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    T next = match;
    match = null;
    ready = false;
    return next;
  }

  private void enterValue() {
    boolean isMatch = open == levels.length;
    if (!(isMatch && decoder.takesNull()) && ScanSupport.skipNull(reader)) {
      ScanSupport.raise(null, absent());
    } else if (isMatch) {
      offer(decoder.decode(reader));
    } else {
      Level level = levels[open];
      switch (level.step.kind()) {
        case INDEX, ANY_INDEX -> reader.beginArray();
        default -> reader.beginObject();
      }
      level.found = false;
      level.faults = null;
      open++;
    }
  }

  /** Moves before the next value that the step matches, or leaves the container. */
  private boolean toNextValue(Level level) {
    return switch (level.step.kind()) {
      case KEY -> toKey(level);
      case INDEX -> toIndex(level);
      case ANY_INDEX -> ScanSupport.nextElement(reader);
      case ANY_KEY, OTHER_KEYS -> toAnyKey(level);
    };
  }

  private boolean toKey(Level level) {
    while (ScanSupport.nextMember(reader, level.keys, level.found ? 1 : 0) != ScanSupport.END) {
      if (!level.found || ScanSupport.repeated(reader)) {
        level.found = true;
        ScanSupport.forget(level.faults, level.step);
        return true;
      }
    }
    return false;
  }

  private boolean toIndex(Level level) {
    if (level.found) {
      ScanSupport.skipRest(reader);
      return false;
    }
    for (int index = 0; ScanSupport.nextElement(reader); index++) {
      if (index == level.step.index()) {
        level.found = true;
        ScanSupport.lastWanted(reader);
        return true;
      }
      reader.skipValue();
    }
    return false;
  }

  private boolean toAnyKey(Level level) {
    if (!reader.hasNext()) {
      reader.endObject();
      return false;
    }
    reader.selectKey(level.keys);
    return true;
  }

  private void conclude(Level closed) {
    ScanSupport.raise(closed.faults, closed.found || closed.step.isWildcard() ? null : absent());
  }

  /**
   * Deals with a value just read that lacks the rest of the path, and returns the error, if any.
   */
  private @Nullable MissingFieldException absent() {
    if (!decoder.isOptional()) {
      String rest = PathText.format(steps.subList(open, steps.size()));
      return ScanSupport.missing(reader, List.of(rest));
    }
    if (lastWildcard >= 0 && open > lastWildcard) {
      offer(decoder.standIn(reader));
    }
    return null;
  }

  private void offer(T value) {
    match = value;
    ready = true;
  }
}
