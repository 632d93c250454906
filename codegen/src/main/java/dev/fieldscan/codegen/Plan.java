package dev.fieldscan.codegen;

import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The matcher tree of a record's paths, with a variable for each path. */
final class Plan {
  /** HotSpot never compiles a method of more than 8,000 bytes. The other sizes are estimates. */
  private static final int MOST_BYTES = 7000;

  private static final int CONTAINER_BYTES = 150;
  private static final int PATH_BYTES = 22;
  private static final int VALUE_BYTES = 30;
  private static final int FLAG_BYTES = 30;

  final Definition.Product product;
  final Node root;

  /** By path. One more path may follow, which is a tag's and has no variable. */
  final List<Variable> variables = new ArrayList<>();

  private final List<List<Step>> paths = new ArrayList<>();
  private int bytes;

  Plan(Definition.Product product, @Nullable List<Step> ignored, Locals locals, Values values) {
    this.product = product;
    for (Property property : product.properties()) {
      variables.add(new Variable(property, locals, values));
      paths.add(property.paths().get(0));
    }
    if (ignored != null) {
      paths.add(ignored);
    }
    root = Node.of(paths);
  }

  /** Returns the variables of some paths of the tree. */
  List<Variable> variables(int[] some) {
    return Arrays.stream(some).filter(p -> p < variables.size()).mapToObj(variables::get).toList();
  }

  /** Returns whether a container can have a method of its own, which returns one value at most. */
  boolean standsAlone(Node node) {
    List<Variable> all = variables(node.paths);
    List<Variable> results = all.stream().filter(v -> !v.isOpenAt(node.depth)).toList();
    return node.depth > 0
        && !isLeaf(node)
        && !all.isEmpty()
        && results.size() <= 1
        && results.stream().noneMatch(Variable::hasFlag);
  }

  /** Returns whether reading a node's value always replaces all that a variable holds. */
  boolean assigns(Node node, Variable variable) {
    return standsAlone(node)
        || (isLeaf(node) && !variable.hasFlag() && variable.property.defaultJson() == null);
  }

  /** Returns whether a node lies in a member that a later duplicate may replace. */
  boolean isBelowKey(Node node) {
    return variables(node.paths).stream().anyMatch(v -> v.isMap() && v.isOpenAt(node.depth))
        || Arrays.stream(node.paths)
            .mapToObj(path -> paths.get(path).subList(0, node.depth))
            .anyMatch(above -> above.stream().anyMatch(step -> step.kind() == Step.Kind.KEY));
  }

  private static boolean isLeaf(Node node) {
    return node.order.length == 1 && node.order[0] >= 0;
  }

  /**
   * Returns whether the tree can be written out as loops over local variables. It cannot if the
   * method would be too large, as it soon is where wildcards overlap names at many levels, or if it
   * needs bookkeeping that only the matcher has, as fallbacks do.
   */
  boolean unrolls() {
    bytes = FLAG_BYTES * (int) variables.stream().filter(Variable::hasFlag).count();
    return product.properties().stream().allMatch(p -> p.paths().size() == 1) && unrolls(root);
  }

  private boolean unrolls(Node node) {
    bytes += node.order.length > 1 ? CONTAINER_BYTES : 0;
    for (int item : node.order) {
      bytes += item >= 0 ? VALUE_BYTES : CONTAINER_BYTES;
    }
    bytes += PATH_BYTES * (node.members.paths.length + node.elements.paths.length);
    // A repeated key would replace a match in the middle of a list.
    List<Variable> overKeys = variables(node.members.wildcards);
    boolean tracksKeys = !node.names.isEmpty() || overKeys.stream().anyMatch(Variable::isMap);
    boolean replacesInList = tracksKeys && !overKeys.stream().allMatch(Variable::isMap);
    return bytes <= MOST_BYTES
        && !replacesInList
        && unrolls(node.members)
        && unrolls(node.elements);
  }

  private boolean unrolls(Node.Branches branches) {
    for (int i = branches.wildcards.length > 0 ? -1 : 0; i < branches.named.length; i++) {
      if (!unrolls(branches.child(i))) {
        return false;
      }
    }
    return true;
  }
}
