package dev.fieldscan.internal.rewrite;

import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.Token;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the members that puts add to an object, with the objects on the way to them. */
final class Additions {
  private Additions() {}

  /**
   * Returns the members without braces around them, or null if there are none.
   *
   * @param node that of the object, or of a null in its place
   * @param present the places of the named keys that the object has
   * @param onlyKept whether the object is not kept itself, so that only what a keep names may be
   *     added
   */
  static byte @Nullable [] of(
      RewritePlan plan, Node node, BitSet present, boolean onlyKept, Consumer<Rule> added) {
    List<Rule> puts = new ArrayList<>();
    for (int path : node.members.paths) {
      Rule rule = plan.rules[path];
      List<Step> rest = rule.path().subList(node.depth, rule.path().size());
      if (rule.action() == Rule.Action.PUT
          && areKeys(rest)
          && !present.get(node.branchOf(rest.get(0).key()))
          && (!onlyKept || isKept(plan, node, rest))) {
        puts.add(rule);
      }
    }
    if (puts.isEmpty()) {
      return null;
    }
    var members = new ByteArrayOutputStream();
    write(plan, puts, node.depth, members, added);
    return members.toByteArray();
  }

  private static boolean areKeys(List<Step> steps) {
    for (Step step : steps) {
      if (step.kind() != Step.Kind.KEY) {
        return false;
      }
    }
    return true;
  }

  private static boolean isKept(RewritePlan plan, Node from, List<Step> keys) {
    Node node = from;
    for (Step step : keys) {
      Node object = node.forKind(Token.BEGIN_OBJECT);
      node = object.members.child(object.branchOf(step.key()));
      if (plan.isKept(node)) {
        return true;
      }
    }
    return false;
  }

  /** Writes one member for each key that the puts have at a depth. An outer put wins. */
  private static void write(
      RewritePlan plan,
      List<Rule> puts,
      int depth,
      ByteArrayOutputStream out,
      Consumer<Rule> added) {
    Map<String, List<Rule>> byKey = new LinkedHashMap<>();
    puts.forEach(
        put ->
            byKey.computeIfAbsent(put.path().get(depth).key(), key -> new ArrayList<>()).add(put));
    int start = out.size();
    byKey.forEach(
        (key, group) -> {
          if (out.size() > start) {
            out.write(',');
          }
          out.writeBytes(plan.keyText(key));
          out.write(':');
          for (Rule put : group) {
            if (put.path().size() == depth + 1) {
              out.writeBytes(put.text());
              added.accept(put);
              return;
            }
          }
          out.write('{');
          write(plan, group, depth + 1, out, added);
          out.write('}');
        });
  }
}
