package dev.fieldscan.internal.shape;

import dev.fieldscan.internal.skip.Kernel;
import dev.fieldscan.internal.skip.Stop;
import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Numbers;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Whitespace;
import dev.fieldscan.internal.token.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads strict JSON from a place up to the next hole, and makes an edge of it. All that a walk
 * accepts has been through here, so this is where the grammar of learned shapes stands.
 */
final class Lesson {
  private static final int LONGEST_TEXT = 256;

  /** An array with more numbers or literals in a row is left to the kernel. */
  private static final int LONGEST_RUN = 8;

  /** Where skipping is unchecked, the kernel is the faster way through a larger object. */
  private static final int LARGEST_UNCHECKED_OBJECT = 96;

  private final Place source;
  private final byte[] b;
  private final int from;
  private final int limit;
  private final int end;
  private final boolean isWhole;
  private final boolean skipsUnchecked;
  private int p;

  /** The container whose content kept this lesson from making an edge, if any. */
  @Nullable Position unlearnable;

  /** Whether taking the {@link #unlearnable} container for a map would help. */
  boolean mayBeMap;

  /** The first member in the edge's text whose key is new, or else the last value in that text. */
  private @Nullable Position novelty;

  private boolean hasNewKey;
  private boolean hasEmptyContainer;
  private boolean isCut;

  // The parts of the edge's note.
  private long seen;
  private long present;
  private int slot = -1;
  private int keyAt = -1;
  private int valueAt = -1;

  Lesson(Place source, byte[] b, int from, int limit) {
    this.source = source;
    this.b = b;
    this.from = from;
    this.limit = limit;
    end = from + Math.min(limit - from, LONGEST_TEXT);
    p = from;
    LearnedShape owner = source.position.graph.owner;
    isWhole = owner.wanted.isWhole;
    skipsUnchecked = owner.skipsUnchecked;
  }

  /** Returns the edge, or null if the text is cut, is not strict JSON or is not to be learned. */
  @Nullable Edge read() {
    Position at = source.position;
    return switch (source.kind) {
      case OBJECT_OPENED -> pass('}') ? afterValue(at) : member(at);
      case ARRAY_OPENED -> pass(']') ? afterValue(at) : element(at, null);
      case AFTER_KEY -> pass(':') ? value(at) : null;
      case AFTER_VALUE -> afterValue(at);
    };
  }

  /** Returns whether more input might have made an edge. */
  boolean isCut() {
    return isCut;
  }

  /** Returns the value whose container is to blame if the place has too many edges. */
  Position novelty() {
    return novelty != null ? novelty : source.position;
  }

  private @Nullable Edge afterValue(Position value) {
    Position at = value;
    while (at.depth > 0 && pass(at.isMember ? '}' : ']')) {
      at = at.parent;
    }
    if (at.depth == 0) {
      return edge(Edge.END, at.afterValue);
    }
    if (!pass(',')) {
      return null;
    }
    return at.isMember ? member(at.parent) : element(at.parent, at);
  }

  private @Nullable Edge member(Position object) {
    if (!pass('"')) {
      return null;
    }
    if (object.isMap) {
      return edge(Edge.STRING, object.afterKey());
    }
    int quote = p - 1;
    int keyEnd = LongStrings.check(b, p, limit);
    if (keyEnd < 0) {
      isCut = limit - ~keyEnd < Words.MARGIN;
      return null;
    }
    if (keyEnd - quote > Shapes.LONGEST_KEY) {
      return unlearnable(object, true);
    }
    String key = Strings.quoted(b, quote, keyEnd);
    boolean isNew = !object.hasMember(key);
    if (isNew
        && !object.isWanted()
        && (Numbers.isDigit(b[p]) || object.graph.areTooMany(object.keys()))) {
      return unlearnable(object, true);
    }
    p = keyEnd;
    if (!pass(':')) {
      return null;
    }
    Position member = object.member(key);
    if (isNew && !hasNewKey) {
      novelty = member;
      hasNewKey = true;
    }
    if (object.depth == 0) {
      keyAt = quote - from;
    }
    return value(member);
  }

  /** Reads the element after another, or the first. */
  private @Nullable Edge element(Position array, @Nullable Position before) {
    int index = before == null ? 0 : before.index + 1;
    if ((before == null || index > 0) && index < array.numbered.size()) {
      return value(array.numbered.get(index));
    }
    int run = before == null ? 0 : before.run;
    int first = peek();
    boolean goesOnWithRun = first >= 0 && first != '"' && !isOpener(first);
    if (goesOnWithRun && run == LONGEST_RUN) {
      return unlearnable(array, false);
    }
    return value(array.element(goesOnWithRun ? run + 1 : 0));
  }

  private @Nullable Edge value(Position at) {
    int first = peek();
    if (first < 0 || first == '/') {
      return null;
    }
    novelty = hasNewKey ? novelty : at;
    if (isWhole ? at.slot >= 0 : at.depth == 1) {
      slot = at.slot;
      valueAt = p - from;
    }
    if (at.slot >= 0 && !isWhole) {
      return edge(Edge.WANTED, at.afterValue);
    }
    if (at.slot >= 0 && !noteWanted(at, first)) {
      return null;
    }
    if (first == '"') {
      p++;
      return edge(Edge.STRING, at.afterValue);
    }
    if (first == '-' || Numbers.isDigit(first)) {
      return edge(Edge.NUMBER, at.afterValue);
    }
    return isOpener(first) ? container(at, first) : literal(at, first);
  }

  /** Returns false for a container under a key at any depth, of which only scalars are listed. */
  private boolean noteWanted(Position at, int first) {
    seen = 1L << at.slot;
    present = first == 'n' ? 0 : at.opener == 0 || first == at.opener ? seen : Shapes.OTHER_KIND;
    return !isOpener(first) || !at.graph.owner.wanted.isAnyDepth;
  }

  private @Nullable Edge literal(Position at, int first) {
    String word = first == 't' ? "true" : first == 'f' ? "false" : "null";
    isCut = limit - p < word.length();
    for (int i = 0; i < word.length(); i++) {
      if (p == limit || b[p++] != word.charAt(i)) {
        return null;
      }
    }
    return edge(Edge.NONE, at.afterValue);
  }

  private @Nullable Edge container(Position at, int opener) {
    // An edge notes one slot, so it ends at a wanted container, or just inside one that paths
    // enter.
    if (at.slot >= 0 && opener != at.opener) {
      return edge(Edge.CONTAINER, at.afterValue);
    }
    int start = p++;
    if (at.opened != null) {
      return edge(Edge.NONE, at.opened);
    }
    // Either closer is two past its opener.
    if (at.depth < Shapes.MOST_DEPTH && pass(opener + 2)) {
      // An edge that ends the walk notes nothing, so a wanted key must not be in it.
      if (hasEmptyContainer || at.isWanted()) {
        return edge(Edge.NONE, at.afterValue);
      }
      hasEmptyContainer = true;
      return afterValue(at);
    }
    if (!at.isWanted() && isForTheKernel(at, start)) {
      p = start;
      return edge(Edge.CONTAINER, at.afterValue);
    }
    if (at.depth >= Shapes.MOST_DEPTH) {
      return null;
    }
    return opener == '{' ? member(at) : element(at, null);
  }

  private boolean isForTheKernel(Position at, int start) {
    if (at.isOpaque || at.depth >= Shapes.MOST_DEPTH) {
      return true;
    }
    boolean countsBrackets = skipsUnchecked && Kernel.ACTIVE.outrunsShapes();
    if (b[start] == '[') {
      return countsBrackets || holdsArraysOfNumbers();
    }
    if (!countsBrackets) {
      return false;
    }
    int reach = start + Math.min(limit - start, LARGEST_UNCHECKED_OBJECT);
    long stop = Kernel.ACTIVE.skipTrusted(b, start + 1, reach, 1 << 1, LARGEST_UNCHECKED_OBJECT);
    return Stop.state(stop) != 0;
  }

  /** Looks ahead from just inside an array for arrays of numbers, as in {@code [[1,2],[3,4]]}. */
  private boolean holdsArraysOfNumbers() {
    int inside = p;
    while (pass('[')) {
      int first = peek();
      if (first == '-' || Numbers.isDigit(first)) {
        return true;
      }
    }
    p = inside;
    return false;
  }

  private static boolean isOpener(int c) {
    return c == '{' || c == '[';
  }

  /** Passes white space, and returns the next byte, or -1 if the text may not go on. */
  private int peek() {
    p = Whitespace.skip(b, p, end);
    isCut = p == limit;
    return p < end ? b[p] & 0xFF : -1;
  }

  private boolean pass(int expected) {
    boolean isNext = peek() == expected;
    p += isNext ? 1 : 0;
    return isNext;
  }

  private @Nullable Edge unlearnable(Position container, boolean mayBeMap) {
    unlearnable = container;
    this.mayBeMap = mayBeMap;
    return null;
  }

  private Edge edge(int hole, Place target) {
    // Where the walk stops at wanted values, the cursor may have to take over inside a member.
    boolean entersMember = keyAt >= 0 && (target.depth() > 1 || hole == Edge.CONTAINER);
    boolean isNoted = isWhole ? seen != 0 : hole == Edge.WANTED || entersMember;
    return new Edge(
        source,
        Arrays.copyOfRange(b, from, p),
        hole,
        target,
        isNoted ? new Edge.Note(seen, present, slot, keyAt, valueAt) : Edge.Note.NONE,
        skipsUnchecked && target.position.slot < 0);
  }
}
