package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.writer.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some edits and their matcher tree, in which a path has the number of its edit. Thread-safe. */
public final class RewritePlan {
  final Rule[] rules;
  final Node root;
  final boolean keeps;
  final boolean puts;

  /** Each key on the path of a put, as a JSON string. */
  private final Map<String, byte[]> keyTexts = new HashMap<>();

  /** Whether members may be removed, added or kept. */
  public final boolean movesMembers;

  final @Nullable Masks masks;
  final boolean embeds;
  final KeyAnswers keyAnswers;

  /** The rules with conditions on siblings, and the keys of those. */
  final int[] withSiblings;

  final KeyTable siblingKeys;

  /** The keys that renames give. */
  final KeyTable newKeys;

  private final Function<JsonReader, Object> readScalar;

  /** Takes what reads a scalar into the form that conditions are given. */
  public RewritePlan(List<Rule> rules, Function<JsonReader, Object> readScalar) {
    this.readScalar = readScalar;
    this.rules = rules.toArray(new Rule[0]);
    root = Node.of(rules.stream().map(Rule::path).toList(), rule -> this.rules[rule].leavesValue());
    embeds = has(Rule.Action.EMBEDDED);
    keyAnswers = new KeyAnswers(this.rules);
    withSiblings =
        IntStream.range(0, rules.size())
            .filter(rule -> !this.rules[rule].conditions().siblings().isEmpty())
            .toArray();
    siblingKeys =
        KeyTable.of(
            rules.stream()
                .flatMap(rule -> rule.conditions().siblings().stream())
                .map(Conditions.Sibling::key)
                .distinct()
                .toList());
    newKeys =
        KeyTable.of(
            rules.stream()
                .filter(rule -> rule.action() == Rule.Action.RENAME)
                .map(Rule::newKey)
                .distinct()
                .toList());
    keeps = has(Rule.Action.KEEP);
    puts = has(Rule.Action.PUT);
    movesMembers = keeps || puts || has(Rule.Action.REMOVE) || watchesMembers();
    masks = Masks.of(this.rules);
    rules.stream()
        .filter(rule -> rule.action() == Rule.Action.PUT)
        .flatMap(rule -> rule.path().stream())
        .forEach(step -> keyTexts.computeIfAbsent(step.key(), RewritePlan::quoted));
  }

  static byte[] quoted(String key) {
    var text = new ByteArrayOutputStream();
    JsonWriter.to(text).value(key);
    return text.toByteArray();
  }

  byte[] keyText(String key) {
    return Objects.requireNonNull(keyTexts.get(key));
  }

  private boolean has(Rule.Action action) {
    return Arrays.stream(rules).anyMatch(rule -> rule.action() == action);
  }

  /** Returns whether members matter that no path names: as siblings, or as rivals for a new key. */
  boolean watchesMembers() {
    return withSiblings.length > 0 || renames();
  }

  boolean renames() {
    return !newKeys.names.isEmpty();
  }

  /** Returns whether the path of a rule may end at a member of an object. */
  boolean mayMatchMember(int rule, Node object) {
    List<Step> path = rules[rule].path();
    if (path.isEmpty()) {
      return false;
    }
    Step last = path.get(path.size() - 1).within(false);
    Node member =
        object.members.child(last.kind() == Step.Kind.KEY ? object.branchOf(last.key()) : -1);
    return Arrays.stream(member.order).anyMatch(item -> item == rule);
  }

  /** Returns the scalar that is next, and leaves it unread. */
  Object peekScalar(JsonReader reader) {
    return peek(reader, readScalar);
  }

  static <T> T peek(JsonReader reader, Function<JsonReader, T> read) {
    Cursor c = cursorOf(reader);
    int mark = c.mark();
    try {
      T value = read.apply(reader);
      c.reset(mark);
      return value;
    } finally {
      c.release();
    }
  }

  boolean isKept(Node node) {
    for (int item : node.order) {
      if (item >= 0 && rules[item].action() == Rule.Action.KEEP) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether one of two rules that end at a node comes first. */
  boolean isListedBefore(Rule one, Rule other, Node node) {
    return Arrays.stream(node.order)
        .filter(item -> item >= 0)
        .mapToObj(item -> rules[item])
        .filter(rule -> Judge.isSame(rule, one) || Judge.isSame(rule, other))
        .findFirst()
        .filter(first -> Judge.isSame(first, one))
        .isPresent();
  }

  /** Returns the first put whose path goes into a container, or null. */
  @Nullable Rule putInto(Node.Branches container) {
    for (int path : container.paths) {
      if (rules[path].action() == Rule.Action.PUT) {
        return rules[path];
      }
    }
    return null;
  }
}
