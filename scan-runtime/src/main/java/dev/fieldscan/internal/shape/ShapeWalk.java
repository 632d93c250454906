package dev.fieldscan.internal.shape;

import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.skip.Stop;
import dev.fieldscan.internal.skip.TextSpans;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import java.util.Arrays;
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

  /** In place of an index: an edge's text has not been compared yet. */
  private static final int UNMATCHED = -4;

  /** In place of an index: the text or the value is not this edge's, but may be another's. */
  private static final int OTHER_KIND = -5;

  /** Below this many bytes, the edges pass the rest of an object faster than the kernel starts. */
  private static final int SHORT_REST = 48;

  /** The most depth that a kernel is offered, since its state holds twice the depth in an int. */
  private static final int MOST_ROOM = Integer.MAX_VALUE >> 2;

  private static final long[] NO_SPANS = {};

  /** The index that the walk has come to. */
  public int pos;

  /** The index of the latest key that is wanted or whose value the walk stopped in, or -1. */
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
  private long notPlain;

  /** How many values a walk at any depth has listed; -1 in any other walk. */
  public int matches = -1;

  /** Whether a slot's value is a mismatch, so that the object must be read the ordinary way. */
  public boolean isMismatch;

  /** Whether the walk has ended in {@link #ALL_FOUND}. */
  public boolean leftRestUnread;

  /** For each slot that is present, its value's first index and the index after it. */
  private long[] spans = NO_SPANS;

  /**
   * In trusted input, the mask of all slots: once {@link #seen} equals it, the rest of the object
   * needs no check. Otherwise -1, which {@code seen} equals only if there are 64 slots.
   */
  private long enough = -1;

  private boolean trustsRest;

  private boolean mayLeaveRestUnread;

  /**
   * How far {@link #followPlainEdges} got with the edge that it returned: an index in the value,
   * before which a string is plain ASCII; {@link #UNMATCHED}; or {@link #OTHER_KIND}.
   */
  private int reached;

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
    isMismatch = false;
    leftRestUnread = false;
    matches = -1;
    enough = trustsRest ? -1L >>> -slots : -1;
    this.trustsRest = trustsRest;
    this.mayLeaveRestUnread = mayLeaveRestUnread;
  }

  /** Makes the next walk list every wanted value. Match {@code n} has its span at {@code 2 * n}. */
  public void listMatches() {
    matches = 0;
    // The hot loop leaves a slot that it has seen before to its caller.
    seen = -1;
  }

  public int slotOfMatch(int match) {
    return (int) spans[2 * match + 1];
  }

  private void list(Edge e, int p, int to) {
    if (2 * matches + 2 > spans.length) {
      spans = Arrays.copyOf(spans, 4 * matches + 8);
    }
    spans[2 * matches] = (long) (p + e.valueAt) << 32 | to;
    spans[2 * matches++ + 1] = e.slot;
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

  /** Returns whether a slot's string is known to be ASCII without escapes. */
  public boolean isPlain(int slot) {
    return (notPlain >>> slot & 1) == 0;
  }

  /** Returns whether some path has met a value that it cannot go into, other than null. */
  public boolean metOtherKind() {
    return (present & Shapes.OTHER_KIND) != 0;
  }

  /** Returns where the walk stopped; with a {@link #kernelState}, the place after that value. */
  public Place stoppedAt() {
    return Objects.requireNonNull(stoppedAt);
  }

  /** Takes edge after edge: the plain ones by {@link #followPlainEdges}, the rest here. */
  private int run(Place from, byte[] b, int p, int limit, int room) {
    Place place = from;
    Edge e = place.first;
    int taughtAt = -1;
    while (true) {
      if (e == null) {
        if (p == taughtAt || place.isClosed || !place.position.graph.learn(place, b, p, limit)) {
          return stop(place, p);
        }
        taughtAt = p;
        e = place.first;
        continue;
      }
      int to = UNMATCHED;
      if (limit - p > Edge.HEAD) {
        e = followPlainEdges(e, b, p, limit);
        p = pos;
        to = reached;
      }
      if (to == UNMATCHED) {
        to = e.isAt(b, p, limit) ? p + e.length : OTHER_KIND;
      }
      if (to >= 0) {
        int hole = e.hole;
        if (hole == Edge.END) {
          pos = to;
          return END;
        } else if (to == limit) {
          return stop(e.source, p);
        } else if (hole == Edge.STRING) {
          to = stringEnd(e, b, p, to, limit);
        } else if (hole == Edge.NUMBER) {
          to = numberEnd(b, to, limit);
        } else if (hole == Edge.CONTAINER) {
          to = containerEnd(e, b, p, limit, room);
        } else if (hole == Edge.WANTED) {
          if (startsValue(b[to])) {
            keyAt = p + e.keyAt;
            pos = to;
            return e.slot;
          }
          to = OTHER_KIND;
        }
      }
      if (to == OTHER_KIND) {
        place = e.source;
        e = e.other;
        continue;
      }
      if (to == STOPPED) {
        return STOPPED;
      }
      place = e.target;
      if (e.seen != 0 && matches >= 0) {
        list(e, p, to);
      } else if (e.isNoted) {
        if ((seen & e.seen) != 0) {
          return stop(e.source, p);
        }
        note(e, p, to);
        if (e.seen != 0
            && seen == enough
            && trustsRest
            && (mayLeaveRestUnread
                || (Kernel.ACTIVE.outrunsShapes() && !place.isBeforeShortRest))) {
          return passTrustedRest(place, b, to, limit, room);
        }
      }
      p = to;
      e = place.first;
    }
  }

  /**
   * The hot loop: takes edges whose hole is a string of plain ASCII, a common number or none.
   * Returns the first edge that it does not take, which would start at {@link #pos}, and sets
   * {@link #reached}.
   *
   * <p>It must stay free of calls, and too large to be inlined. With one call in the loop, however
   * rare, the JIT keeps every variable on the stack.
   */
  private Edge followPlainEdges(Edge first, byte[] b, int p, int limit) {
    Edge e = first;
    int reach = UNMATCHED;
    while (limit - p > Edge.HEAD) {
      int length = e.length;
      long differs =
          ((Words.word(b, p) ^ e.word0) & e.mask0) | ((Words.word(b, p, 8) ^ e.word1) & e.mask1);
      if (length > 16) {
        differs |= (Words.word(b, p, 16) ^ e.word2) & e.mask2;
        differs |= (Words.word(b, p, 24) ^ e.word3) & e.mask3;
        if (length > Edge.HEAD && differs == 0) {
          if (limit - p <= length) {
            break;
          }
          differs = e.tailDiffers(b, p);
        }
      }
      int to = p + length;
      int hole = e.hole;
      if (differs != 0) {
        Edge other = e.other;
        if (other == null) {
          reach = OTHER_KIND;
          break;
        }
        e = other;
        continue;
      }
      if (hole == Edge.STRING) {
        to = Kernel.ACTIVE.plainEnd(b, to, limit);
        if (b[to] != '"') {
          reach = to;
          break;
        }
        to++;
      } else if (hole == Edge.NUMBER) {
        if (limit - to <= 8) {
          reach = to;
          break;
        }
        long word = Words.word(b, to);
        int start = to;
        long others = Numbers.notDigits(word);
        if (others == 0 && limit - to > 16) {
          to += 8;
          others = Numbers.notDigits(Words.word(b, to));
          if (others == 0 && limit - to > 16) {
            to += 8;
            others = Numbers.notDigits(Words.word(b, to));
          }
        }
        to += Words.first(others);
        int next = b[to];
        // No digit at all, or more after a zero.
        boolean isWrong = (byte) word == '0' ? to != start + 1 : to == start;
        if (next == '.' && !isWrong && limit - to > 9) {
          int fraction = Words.first(Numbers.notDigits(Words.word(b, to + 1)));
          to += 1 + fraction;
          next = fraction > 0 ? b[to] : '.';
        }
        if (isWrong || (next > ',' && (next | 0x20) != '}')) {
          reach = start;
          break;
        }
      } else if (hole != Edge.NONE) {
        reach = to;
        break;
      }
      Edge next = e.target.first;
      if (next == null) {
        reach = p + length;
        break;
      }
      if (e.isNoted) {
        if ((seen & e.seen) != 0 || (seen | e.seen) == enough) {
          reach = p + length;
          break;
        }
        note(e, p, to);
      }
      p = to;
      e = next;
    }
    pos = p;
    reached = reach;
    return e;
  }

  /** White space or a comment may follow an edge's text, though none did when it was learned. */
  private static boolean startsValue(int first) {
    return first > ' ' && first != '/';
  }

  /** Notes the keys of an edge that starts at {@code p}, and whose hole ends before {@code to}. */
  private void note(Edge e, int p, int to) {
    if (e.seen == 0) {
      noteMember(e, p);
    } else {
      seen |= e.seen;
      present |= e.present;
      spans[e.slot] = (long) (p + e.valueAt) << 32 | to;
    }
  }

  private void noteMember(Edge e, int p) {
    keyAt = p + e.keyAt;
    valueAt = p + e.valueAt;
  }

  private int passTrustedRest(Place place, byte[] b, int p, int limit, int room) {
    // The 12 of 12x is no value, though nothing after it is checked.
    if (p == limit || !Whitespace.endsValue(b[p])) {
      return stop(place, p);
    }
    pos = p;
    if (mayLeaveRestUnread) {
      leftRestUnread = true;
      return ALL_FOUND;
    }
    long stop =
        Kernel.ACTIVE.skipTrusted(b, p, limit, place.depth() << 1, Math.min(room, MOST_ROOM));
    pos = Stop.position(stop);
    if (Stop.state(stop) != 0) {
      return stop(place, pos);
    }
    if (pos - p < SHORT_REST) {
      place.isBeforeShortRest = true;
    }
    return END;
  }

  /** Returns the index after a string that is plain up to {@code from}, or stops the walk. */
  private int stringEnd(Edge e, byte[] b, int p, int from, int limit) {
    if (b[from] >= ' ' && (e.isNoted || limit - from < 64)) {
      from = Strings.plainEndBefore(b, from, limit);
      if (from < limit && b[from] == '"') {
        return from + 1;
      }
    }
    int end =
        e.isUnchecked
            ? Kernel.ACTIVE.passString(b, from, limit)
            : Kernel.ACTIVE.checkString(b, from, limit, textSpans);
    if (e.slot >= 0) {
      notPlain |= 1L << e.slot;
    }
    return end >= 0 ? end : stop(e.source, p);
  }

  /** Returns the index after a number, or {@link #OTHER_KIND}. */
  private static int numberEnd(byte[] b, int p, int limit) {
    int last = limit - Words.MARGIN;
    int digits = Words.first(Numbers.notDigits(Words.wordBefore(b, p, limit)));
    if (digits > 0
        && limit - p > digits
        && Whitespace.endsValue(b[p + digits])
        && (b[p] != '0' || digits == 1)) {
      return p + digits;
    }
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
  private int containerEnd(Edge e, byte[] b, int p, int limit, int room) {
    int from = p + e.length;
    // A container that paths go into has edges of its own.
    if ((b[from] | 0x20) != '{' || b[from] == e.target.position.opener) {
      return OTHER_KIND;
    }
    if (limit - from > 1 && b[from + 1] == b[from] + 2) {
      return from + 2;
    }
    int left = Math.min(room, MOST_ROOM) - e.target.depth();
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
      return stop(e.source, p);
    }
    if (e.isNoted) {
      noteMember(e, p);
    }
    stop(e.target, end);
    kernelState = state;
    return STOPPED;
  }

  private int stop(Place place, int p) {
    stoppedAt = place;
    pos = p;
    kernelState = 0;
    return STOPPED;
  }
}
