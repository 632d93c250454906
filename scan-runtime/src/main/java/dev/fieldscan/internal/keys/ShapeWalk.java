package dev.fieldscan.internal.keys;

import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.skip.Stop;
import dev.fieldscan.internal.skip.TextSpans;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows the edges of a graph through some input, and keeps what it has found there. One reader
 * uses it for one walk after another.
 */
public final class ShapeWalk {
  /** An outcome: the object's closing brace has been passed. */
  public static final int END = -1;

  /** An outcome: all slots are filled, and the rest of the object has not been read. */
  public static final int ALL_FOUND = -2;

  /** An outcome: the text at {@link #pos} is not as learned, or is cut by the limit. */
  public static final int STOPPED = -3;

  /** As {@link #STOPPED}, where a lesson may help. */
  private static final int MISSED = -4;

  /** In place of the end of a hole: the value is of another kind, so another edge may fit. */
  private static final int OTHER_KIND = -5;

  /** In place of an outcome: the walk goes on. */
  private static final int NO_OUTCOME = -6;

  /** Below this many bytes, the edges pass the rest of an object faster than the kernel starts. */
  private static final int SHORT_REST = 48;

  /** Twice the depth has to fit a kernel's state. */
  private static final int MOST_ROOM = Integer.MAX_VALUE >> 2;

  private static final long[] NO_SPANS = {};

  /** The index that the walk has come to. */
  public int pos;

  /** The opening quote of the latest member that is wanted or holds the stop; -1 if none began. */
  public int keyAt;

  /** The first byte of that member's value. */
  public int valueAt;

  /** After a stop inside a container that was left to the kernel, the kernel's state; else 0. */
  public int kernelState;

  /** A bit for each slot whose key has come. */
  public long seen;

  /** A bit for each slot whose value is not null. */
  public long present;

  /** A bit for each slot whose string may be more than plain ASCII. */
  public long notPlain;

  /** Whether a slot's value has turned out not to suit its reader. */
  public boolean isRefused;

  /** Whether the walk has ended in {@link #ALL_FOUND}. */
  public boolean leftRestUnread;

  /** For each slot that is present, its value's first index and the index after it. */
  private long[] spans = NO_SPANS;

  /** The value of {@link #seen} at which nothing more needs to be checked, or 0. */
  private long enough;

  private boolean mayLeaveRestUnread;

  /** How many containers may be open, the object included. */
  private int room;

  private @Nullable Place stoppedAt;
  private final @Nullable TextSpans textSpans;

  public ShapeWalk(@Nullable TextSpans textSpans) {
    this.textSpans = textSpans;
  }

  /**
   * Walks up to the next wanted value, and returns the index of its key or an outcome.
   *
   * @param room the containers that may be open at once: more than {@link Shapes#MOST_DEPTH}
   */
  public int toWanted(Place from, byte[] b, int p, int limit, int room) {
    keyAt = -1;
    return run(from, b, p, limit, room);
  }

  /**
   * Prepares for {@link #through}.
   *
   * @param trustsRest whether the text after the last wanted value needs no check
   * @param mayLeaveRestUnread whether it need not even be passed
   */
  public void expect(int slots, boolean trustsRest, boolean mayLeaveRestUnread) {
    if (spans.length < slots) {
      spans = new long[slots];
    }
    seen = 0;
    present = 0;
    notPlain = 0;
    isRefused = false;
    leftRestUnread = false;
    enough = trustsRest ? -1L >>> -slots : 0;
    this.mayLeaveRestUnread = mayLeaveRestUnread;
  }

  /** Walks through a whole object, noting the spans of its slots, and returns whether it could. */
  public boolean through(Place start, byte[] b, int p, int limit, int room) {
    return run(start, b, p, limit, room) != STOPPED;
  }

  public int spanStart(int slot) {
    return (int) (spans[slot] >>> 32);
  }

  public int spanEnd(int slot) {
    return (int) spans[slot];
  }

  /**
   * Returns where the walk has stopped; with a {@link #kernelState}, the place after that value.
   */
  public Place stoppedAt() {
    return Objects.requireNonNull(stoppedAt);
  }

  private int run(Place from, byte[] b, int p, int limit, int room) {
    this.room = Math.min(room, MOST_ROOM);
    int outcome = follow(from, b, p, limit);
    return outcome != MISSED ? outcome : learnAndFollow(b, limit);
  }

  private int learnAndFollow(byte[] b, int limit) {
    int outcome = MISSED;
    for (int taughtAt = -1; outcome == MISSED; ) {
      Place place = stoppedAt();
      if (pos == taughtAt || place.isClosed || !place.position.graph.learn(place, b, pos, limit)) {
        return STOPPED;
      }
      taughtAt = pos;
      outcome = follow(place, b, pos, limit);
    }
    return outcome;
  }

  /**
   * The hot loop. The common holes are spelled out here, and the last bytes have a loop of their
   * own: one loop for both, with a call for each hole, loses most of the gain.
   */
  private int follow(Place from, byte[] b, int p, int limit) {
    Edge e = from.first;
    if (e == null) {
      return stop(MISSED, from, p);
    }
    while (limit - p > Edge.HEAD) {
      int length = e.length;
      long differs =
          ((Words.word(b, p) ^ e.word0) & e.mask0) | ((Words.word(b, p + 8) ^ e.word1) & e.mask1);
      if (length > 16) {
        differs |= (Words.word(b, p + 16) ^ e.word2) & e.mask2;
        differs |= (Words.word(b, p + 24) ^ e.word3) & e.mask3;
        if (length > Edge.HEAD) {
          if (limit - p <= length) {
            break;
          }
          differs |= e.tailDiffers(b, p);
        }
      }
      if (differs == 0) {
        int to = p + length;
        int hole = e.hole;
        if (hole == Edge.STRING) {
          to = Kernel.ACTIVE.plainEnd(b, to, limit);
          to = b[to] == '"' ? to + 1 : restOfString(e, b, p, to, limit);
        } else if (hole == Edge.NUMBER) {
          to = numberEnd(b, to, limit);
        } else if (hole == Edge.WANTED) {
          if (startsValue(b[to])) {
            return wanted(e, p);
          }
          to = OTHER_KIND;
        } else if (hole == Edge.END) {
          pos = to;
          return END;
        } else if (hole == Edge.CONTAINER) {
          to = containerEnd(e, b, p, limit);
        }
        if (to >= 0) {
          if (e.note != null) {
            int outcome = note(e, e.note, b, p, to, limit);
            if (outcome != NO_OUTCOME) {
              return outcome;
            }
          }
          p = to;
          Place target = e.target;
          e = target.first;
          if (e == null) {
            return stop(MISSED, target, p);
          }
          continue;
        }
        if (to == STOPPED) {
          return STOPPED;
        }
      }
      Edge other = e.other;
      if (other == null) {
        return stop(MISSED, e.source, p);
      }
      e = other;
    }
    return followNearLimit(e, b, p, limit);
  }

  /** As {@link #follow}, with a look at the limit before every step. */
  private int followNearLimit(Edge first, byte[] b, int p, int limit) {
    Place place = first.source;
    for (Edge e = first; e != null; ) {
      int to = e.isAt(b, p, limit) ? p + e.length : OTHER_KIND;
      if (to >= 0 && e.hole == Edge.END) {
        pos = to;
        return END;
      }
      if (to == limit) {
        return stop(STOPPED, place, p);
      }
      if (to >= 0 && e.hole != Edge.NONE) {
        if (e.hole == Edge.WANTED && startsValue(b[to])) {
          return wanted(e, p);
        }
        to = holeEnd(e, b, p, limit);
      }
      if (to == OTHER_KIND) {
        e = e.other;
        continue;
      }
      int outcome = to < 0 ? to : e.note == null ? NO_OUTCOME : note(e, e.note, b, p, to, limit);
      if (outcome != NO_OUTCOME) {
        return outcome;
      }
      p = to;
      place = e.target;
      e = place.first;
    }
    return stop(MISSED, place, p);
  }

  private int holeEnd(Edge e, byte[] b, int p, int limit) {
    int from = p + e.length;
    if (e.hole == Edge.STRING) {
      int to = Strings.plainEndBefore(b, from, limit);
      return to < limit && b[to] == '"' ? to + 1 : restOfString(e, b, p, to, limit);
    }
    if (e.hole == Edge.NUMBER) {
      return anyNumberEnd(b, from, limit);
    }
    return e.hole == Edge.CONTAINER ? containerEnd(e, b, p, limit) : OTHER_KIND;
  }

  /** An edge does not say that no more white space, or a comment, follows its text. */
  private static boolean startsValue(int first) {
    return first > ' ' && first != '/';
  }

  private int wanted(Edge e, int p) {
    Edge.Note note = Objects.requireNonNull(e.note);
    keyAt = p + note.keyAt();
    pos = p + e.length;
    return note.slot();
  }

  /** Notes the keys of an edge that starts at {@code p}, and whose hole ends before {@code to}. */
  private int note(Edge e, Edge.Note note, byte[] b, int p, int to, int limit) {
    long keys = note.seen();
    if (keys == 0) {
      keyAt = p + note.keyAt();
      valueAt = p + note.valueAt();
      return NO_OUTCOME;
    }
    if ((seen & keys) != 0) {
      return stop(STOPPED, e.source, p);
    }
    seen |= keys;
    present |= note.present();
    spans[note.slot()] = (long) (p + note.valueAt()) << 32 | to;
    return seen != enough || (e.target.isBeforeShortRest && !mayLeaveRestUnread)
        ? NO_OUTCOME
        : passTrustedRest(e.target, b, to, limit);
  }

  private int passTrustedRest(Place place, byte[] b, int p, int limit) {
    // The 12 of 12x is no value, though nothing after it is checked.
    if (p == limit || !Whitespace.endsValue(b[p])) {
      return stop(STOPPED, place, p);
    }
    pos = p;
    if (mayLeaveRestUnread) {
      leftRestUnread = true;
      return ALL_FOUND;
    }
    long stop = Kernel.ACTIVE.skipTrusted(b, p, limit, place.depth() << 1, room);
    pos = Stop.position(stop);
    if (Stop.state(stop) != 0) {
      return stop(STOPPED, place, pos);
    }
    if (pos - p < SHORT_REST) {
      place.isBeforeShortRest = true;
    }
    return END;
  }

  /** Returns the index after a string that is plain up to {@code reached}, or stops the walk. */
  private int restOfString(Edge e, byte[] b, int p, int reached, int limit) {
    int end =
        e.isUnchecked
            ? Kernel.ACTIVE.passString(b, reached, limit)
            : Kernel.ACTIVE.checkString(b, reached, limit, textSpans);
    if (e.note != null) {
      notPlain |= 1L << e.note.slot();
    }
    return end >= 0 ? end : stop(STOPPED, e.source, p);
  }

  /** Returns the index after a number, or {@link #OTHER_KIND}. Most are integers of one word. */
  private static int numberEnd(byte[] b, int p, int limit) {
    if (limit - p > 16) {
      long word = Words.word(b, p);
      long others = Numbers.notDigits(word);
      int to =
          others != 0
              ? p + Words.first(others)
              : p + 8 + Words.first(Numbers.notDigits(Words.word(b, p + 8)));
      int next = b[to];
      if ((next == ',' || next == '}') && (to == p + 1 || ((byte) word != '0' && to != p))) {
        return to;
      }
    }
    return anyNumberEnd(b, p, limit);
  }

  private static int anyNumberEnd(byte[] b, int p, int limit) {
    int last = limit - Words.MARGIN;
    int to = last - p >= 0 ? Numbers.skip(b, p, last) : -1;
    if (to < 0) {
      int state = Numbers.START;
      for (to = p; limit - to > 0 && Numbers.step(state, b[to]) != Numbers.OVER; to++) {
        state = Numbers.step(state, b[to]);
      }
      // A number that ends at the limit may go on after it.
      return Numbers.isWhole(state) && to < limit ? to : OTHER_KIND;
    }
    return to;
  }

  /** Returns the index after a container, or {@link #OTHER_KIND}, or stops the walk. */
  private int containerEnd(Edge e, byte[] b, int p, int limit) {
    int from = p + e.length;
    if ((b[from] | 0x20) != '{') {
      return OTHER_KIND;
    }
    if (limit - from > 1 && b[from + 1] == b[from] + 2) {
      return from + 2;
    }
    int left = room - e.target.depth();
    long stop =
        e.isUnchecked
            ? Kernel.ACTIVE.skipTrusted(b, from + 1, limit, 1 << 1, left)
            : Kernel.ACTIVE.skipChecked(
                b, from, limit, Kernel.EMPTY, Math.min(Kernel.STACK_DEPTH, left), textSpans);
    int end = Stop.position(stop);
    int state = Stop.state(stop);
    if (state == (e.isUnchecked ? 0 : Kernel.EMPTY) && end != from) {
      return end;
    }
    if (e.isUnchecked && state >>> 1 > left) {
      return stop(STOPPED, e.source, p);
    }
    if (e.note != null) {
      keyAt = p + e.note.keyAt();
      valueAt = p + e.note.valueAt();
    }
    stop(STOPPED, e.target, end);
    kernelState = state;
    return STOPPED;
  }

  private int stop(int outcome, Place place, int p) {
    stoppedAt = place;
    pos = p;
    kernelState = 0;
    return outcome;
  }
}
