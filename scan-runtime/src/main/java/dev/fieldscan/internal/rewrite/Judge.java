package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which edits match the value that is next, by their order and their conditions. */
final class Judge {
  private static final Pattern CONTAINER = Pattern.compile("\\uFEFF?\\s*[{\\[]");

  private final RewritePlan plan;
  private final JsonReader reader;
  private final Cursor c;

  /** The updates whose result is being edited, and which do not apply to it again. */
  final List<Rule> done;

  /** The latest scalar that a condition has asked for, and its offset. */
  private @Nullable Object scalar;

  private long scalarAt = -1;

  Judge(RewritePlan plan, JsonReader reader, List<Rule> done) {
    this.plan = plan;
    this.reader = reader;
    this.done = done;
    c = cursorOf(reader);
  }

  /**
   * Returns the first listed edit that changes the value, or null. An update yields to an embedded
   * edit that is listed before it, if the string starts as an object or an array.
   *
   * @param frame the container of the value, if it has one
   */
  @Nullable Rule edit(Node node, Token kind, @Nullable Frame frame) {
    for (int item : node.order) {
      Rule rule = item < 0 ? null : plan.rules[item];
      if (rule != null
          && rule.action() != Rule.Action.KEEP
          && !rule.leavesValue()
          && holds(item, kind, frame)
          && !(rule.action() == Rule.Action.UPDATE && yields(rule, node, kind, frame))) {
        return rule;
      }
    }
    return null;
  }

  private boolean yields(Rule update, Node node, Token kind, @Nullable Frame frame) {
    Rule embedded = embedded(node, kind, frame);
    if (embedded == null || !plan.isListedBefore(embedded, update, node)) {
      return false;
    }
    String text = RewritePlan.peek(reader, JsonReader::nextString);
    return CONTAINER.matcher(text).lookingAt();
  }

  /** Returns the first listed edit that would open the value, or null. */
  @Nullable Rule embedded(Node node, Token kind, @Nullable Frame frame) {
    return plan.embeds && kind == Token.STRING
        ? first(Rule.Action.EMBEDDED, node, kind, frame)
        : null;
  }

  /** Returns the first listed edit of some action that matches the value, or null. */
  @Nullable Rule first(Rule.Action action, Node node, Token kind, @Nullable Frame frame) {
    for (int item : node.order) {
      if (item >= 0 && plan.rules[item].action() == action && holds(item, kind, frame)) {
        return plan.rules[item];
      }
    }
    return null;
  }

  private boolean holds(int number, Token kind, @Nullable Frame frame) {
    Rule rule = plan.rules[number];
    Conditions conditions = rule.conditions();
    for (int i = 0; i < done.size(); i++) {
      if (isSame(done.get(i), rule)) {
        return false;
      }
    }
    if (!conditions.keys().isEmpty() && !(c.isObjectAt(c.depth) && admitsKey(number))) {
      return false;
    }
    for (int i = 0; i < conditions.scalars().size(); i++) {
      if (kind == Token.BEGIN_OBJECT || kind == Token.BEGIN_ARRAY) {
        return false;
      }
      Object value = scalar();
      Predicate<Object> test = conditions.scalars().get(i);
      if (!Discretion.ask(reader, () -> test.test(value))) {
        return false;
      }
    }
    for (int i = 0; i < conditions.siblings().size(); i++) {
      if (frame == null
          || frame.siblings == null
          || !frame.siblings.pass(conditions.siblings().get(i))) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // Two equal edits are still two.
  static boolean isSame(Rule one, @Nullable Rule other) {
    return one == other;
  }

  private boolean admitsKey(int rule) {
    try {
      return plan.keyAnswers.admits(rule, c);
    } catch (RuntimeException e) {
      throw ValueReader.rejected(reader, e);
    }
  }

  /** Returns the scalar that is next, and leaves it unread. */
  Object scalar() {
    if (scalar == null || scalarAt != c.valueStart) {
      scalar = plan.peekScalar(reader);
      scalarAt = c.valueStart;
    }
    return scalar;
  }

  /** Tells an edit that it has won a value. */
  void award(Rule rule) {
    Runnable action = rule.onMatch();
    if (action != null) {
      Discretion.ask(
          reader,
          () -> {
            action.run();
            return true;
          });
    }
  }
}
