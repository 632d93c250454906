package dev.fieldscan.codegen;

import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a record is unrolled, that is, written out as loops over local variables, and
 * answers what {@link UnrolledRecord} needs to know about its paths. It writes no code.
 *
 * <p>Only common records are unrolled: each component has one path of {@link #UNROLLED_STEPS}, no
 * value is wanted in two ways, and the method is small enough for the JIT. All others become a
 * {@link CompiledRecord}, so the rules for them stand in the matcher alone.
 */
final class RecordPlan {
  /** A kind of step that is not listed here works through the matcher, with no code of its own. */
  private static final Set<Step.Kind> UNROLLED_STEPS =
      Set.of(Step.Kind.KEY, Step.Kind.INDEX, Step.Kind.ANY_INDEX);

  /** HotSpot never compiles a method of more than 8,000 bytes. The other sizes are estimates. */
  private static final int MOST_BYTES = 7000;

  private static final int CONTAINER_BYTES = 150;
  private static final int PATH_BYTES = 22;
  private static final int VALUE_BYTES = 30;
  private static final int FLAG_BYTES = 30;

  final Definition.Product product;
  final List<ComponentPlan> components = new ArrayList<>();
  final Node root;

  /** The path of each component and then, perhaps, that of a tag which no component reads. */
  private final List<List<Step>> paths;

  private RecordPlan(Definition.Product product, List<List<Step>> paths) {
    this.product = product;
    this.paths = paths;
    for (Property property : product.properties()) {
      components.add(ComponentPlan.of(components.size(), property));
    }
    root = Node.of(paths);
  }

  /**
   * Returns the plan of a record, or null if the record is left to the matcher.
   *
   * @param unreadTag the path of a union's tag, if it has to be passed over
   */
  static @Nullable RecordPlan of(Definition.Product product, @Nullable List<Step> unreadTag) {
    List<List<Step>> paths = new ArrayList<>();
    for (Property property : product.properties()) {
      if (property.paths().size() > 1) {
        return null;
      }
      paths.add(property.paths().get(0));
    }
    if (unreadTag != null) {
      paths.add(unreadTag);
    }
    if (!paths.stream().flatMap(List::stream).map(Step::kind).allMatch(UNROLLED_STEPS::contains)) {
      return null;
    }
    RecordPlan plan = new RecordPlan(product, paths);
    return plan.isSmallAndWithoutOverlaps() ? plan : null;
  }

  /** Returns false if some component needs the matcher for a reason other than its paths. */
  boolean isUnrolled() {
    return product.properties().stream()
        .noneMatch(
            property ->
                property.tolerant()
                    || (property.matchForm() instanceof Form.Embedded
                        && property.matchForm().hasCustomDecoder()));
  }

  private boolean isSmallAndWithoutOverlaps() {
    long bytes = FLAG_BYTES * components.stream().filter(ComponentPlan::hasFoundFlag).count();
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      for (int item : node.order) {
        bytes += item >= 0 ? VALUE_BYTES : CONTAINER_BYTES;
      }
      bytes += (long) PATH_BYTES * (node.members.paths.length + node.elements.paths.length);
      if (bytes > MOST_BYTES || hasOverlap(node)) {
        return false;
      }
      for (Node.Branches branches : List.of(node.members, node.elements)) {
        for (int i = branches.wildcards.length > 0 ? -1 : 0; i < branches.named.length; i++) {
          pending.add(branches.child(i));
        }
      }
    }
    return true;
  }

  /** Paths overlap as {@code a} and {@code a.b} do, or as {@code a[0]} and {@code a[*]} do. */
  private static boolean hasOverlap(Node node) {
    return node.order.length > 1 || (node.indexes.length > 0 && node.elements.wildcards.length > 0);
  }

  /** Returns the components that some paths of the tree fill. An unread tag's path fills none. */
  List<ComponentPlan> componentsOf(int[] pathIndexes) {
    return Arrays.stream(pathIndexes)
        .filter(path -> path < components.size())
        .mapToObj(components::get)
        .toList();
  }

  /** Returns whether it can be an error that the value at a depth lacks one of these paths. */
  boolean requiresAny(int[] pathIndexes, int depth) {
    return componentsOf(pathIndexes).stream().anyMatch(component -> component.isRequiredAt(depth));
  }

  /**
   * Returns whether a container is read by a method of its own. Such a method can add to any number
   * of lists, but can return only one value.
   */
  boolean hasOwnMethod(Node node) {
    List<ComponentPlan> all = componentsOf(node.paths);
    List<ComponentPlan> results = all.stream().filter(c -> !c.hasListAt(node.depth)).toList();
    return node.depth > 0
        && !isLeaf(node)
        && !all.isEmpty()
        && results.size() <= 1
        && results.stream().noneMatch(ComponentPlan::hasFoundFlag);
  }

  /** Returns whether reading a node's value always overwrites a component's earlier value. */
  boolean overwrites(Node node, ComponentPlan component) {
    return hasOwnMethod(node)
        || (isLeaf(node)
            && !component.hasFoundFlag()
            && component.property().defaultJson() == null);
  }

  /** Returns whether a node lies inside a member, which a repeat of that key may replace. */
  boolean isBelowKey(Node node) {
    return Arrays.stream(node.paths)
        .mapToObj(path -> paths.get(path).subList(0, node.depth))
        .anyMatch(above -> above.stream().anyMatch(step -> step.kind() == Step.Kind.KEY));
  }

  private static boolean isLeaf(Node node) {
    return node.order[0] >= 0;
  }
}
