package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.read.MemberReads;
import dev.fieldscan.internal.read.Skipping;
import dev.fieldscan.internal.shape.KeyTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The conditions on siblings for one object. Members are tested as they go by. If a value has to be
 * judged before a test has passed, the rest of the object is read ahead, and held meanwhile.
 */
final class Siblings {
  private final RewritePlan plan;
  private final Splicer splicer;
  private final Cursor c;

  /** The tests that no member has passed yet. */
  private final List<Conditions.Sibling> open;

  private final KeyTable keys;
  private boolean hasSeenAll;

  private Siblings(RewritePlan plan, Splicer splicer, List<Conditions.Sibling> open) {
    this.plan = plan;
    this.splicer = splicer;
    this.open = open;
    c = cursorOf(splicer.reader);
    keys = plan.siblingKeys;
  }

  /**
   * Returns the conditions of the rules that may match a member of an object, or null if there are
   * none.
   */
  static @Nullable Siblings of(RewritePlan plan, Node object, Splicer splicer) {
    List<Conditions.Sibling> tests = new ArrayList<>();
    for (int rule : plan.withSiblings) {
      if (plan.mayMatchMember(rule, object)) {
        tests.addAll(plan.rules[rule].conditions().siblings());
      }
    }
    return tests.isEmpty() ? null : new Siblings(plan, splicer, tests);
  }

  /** Tests the member whose value is next, and leaves that unread. */
  void note() {
    int key = hasSeenAll ? -1 : splicer.findKey(keys);
    String name = key < 0 ? null : keys.names.get(key);
    if (name != null
        && open.stream().anyMatch(sibling -> sibling.key().equals(name))
        && (c.toValue("a value") | 0x20) != '{') {
      Object value = plan.peekScalar(splicer.reader);
      open.removeIf(
          sibling ->
              sibling.key().equals(name)
                  && Discretion.ask(splicer.reader, () -> sibling.test().test(value)));
    }
  }

  /**
   * Returns whether some member passes a test. The current member has been noted, and its value is
   * next.
   */
  boolean pass(Conditions.Sibling test) {
    if (!hasSeenAll && open.contains(test)) {
      lookAhead(test);
    }
    return !open.contains(test);
  }

  private void lookAhead(Conditions.Sibling test) {
    long key = c.memberAt(c.depth);
    long value = c.valueStart;
    c.holdFrom(splicer.startOfSeparatorsBefore(key));
    try {
      Skipping.value(c);
      while (open.contains(test) && c.settle() == Cursor.KEY) {
        MemberReads.finishKey(c, c.stringEnd());
        c.toValue("a value");
        note();
        if (open.contains(test)) {
          Skipping.value(c);
        }
      }
      hasSeenAll = open.contains(test);
      int reached = c.pos;
      c.setKeyAt((int) (key - c.base));
      c.beginValueAt((int) (value - c.base));
      c.checkSize(c.pos, reached);
    } catch (JsonLimitException e) {
      throw c.base + c.limit - value <= c.mostHeld
          ? e
          : new JsonLimitException(
              "an object has to be held until ifSibling finds its member, and " + e.reason(),
              Objects.requireNonNull(e.advice()),
              e.location());
    } finally {
      c.release();
    }
  }
}
