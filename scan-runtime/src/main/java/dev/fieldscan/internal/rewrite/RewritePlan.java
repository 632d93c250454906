package dev.fieldscan.internal.rewrite;

import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.shape.Shapes;
import dev.fieldscan.reader.Token;
import dev.fieldscan.writer.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** Set if the edits only replace scalars at any depth, as one of {@code **.password} does. */
  final @Nullable Masks masks;

  /**
   * Keys whose values are replaced at any depth, so that an object can be edited by its learned
   * shape.
   *
   * @param searched the node that looks for them
   * @param replacements by the place of the key; null where a scalar is left alone
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Masks(Node searched, Shapes shape, byte[] @Nullable [] replacements) {}

  public RewritePlan(List<Rule> rules) {
    this.rules = rules.toArray(new Rule[0]);
    root = Node.of(rules.stream().map(Rule::path).toList());
    keeps = has(Rule.Action.KEEP);
    puts = has(Rule.Action.PUT);
    movesMembers = keeps || puts || has(Rule.Action.REMOVE);
    masks =
        movesMembers || has(Rule.Action.UPDATE)
            ? null
            : masks(root.forKind(Token.BEGIN_OBJECT).members);
    rules.stream()
        .filter(rule -> rule.action() == Rule.Action.PUT)
        .flatMap(rule -> rule.path().stream())
        .forEach(step -> keyTexts.computeIfAbsent(step.key(), RewritePlan::quoted));
  }

  private static byte[] quoted(String key) {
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

  private @Nullable Masks masks(Node.Branches members) {
    if (!members.isSearch || members.searched().names.size() > Long.SIZE) {
      return null;
    }
    Node searched = members.searched();
    byte[] @Nullable [] replacements = new byte[searched.names.size()][];
    for (int key = 0; key < replacements.length; key++) {
      Rule rule = editOf(searched.members.child(searched.branchOf(key)));
      replacements[key] = rule == null ? null : rule.text();
    }
    return new Masks(searched, Shapes.ofAnyDepth(searched.names), replacements);
  }

  /** Returns the first listed edit that changes the value of a node, or null. */
  @Nullable Rule editOf(Node node) {
    for (int item : node.order) {
      if (item >= 0 && rules[item].action() != Rule.Action.KEEP) {
        return rules[item];
      }
    }
    return null;
  }

  boolean isKept(Node node) {
    for (int item : node.order) {
      if (item >= 0 && rules[item].action() == Rule.Action.KEEP) {
        return true;
      }
    }
    return false;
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
