package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.shape.KeyTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nodes of one tree. With overlapping wildcards a full tree could be huge, and with
 * {@code **} endless. So only a budget of nodes is built at first, and the others when a scan comes
 * to them. When those exceed a second budget they are all dropped, so that what a scan costs does
 * not depend on the documents before it. Thread-safe.
 */
final class NodeStore {
  /** The depth of a node that only paths with {@code **} come to, and that serves any depth. */
  private static final int ANY_DEPTH = 1 << 30;

  private static final int COST_OF_A_NODE = 8;
  private static final int KEPT_BY_ANY_TREE = 24_000;

  final List<List<Step>> steps;
  final IntPredicate isChoice;
  final IntPredicate isSilent;
  final boolean anySilent;

  private final long budget;
  private final Map<Integer, Prefix> entries;

  // Guarded by this.
  private long spent;
  private final Map<Descents, Node> belowDescents = new HashMap<>();
  private final List<Consumer<@Nullable Node>> links = new ArrayList<>();

  /** Made when first needed. Threads may each make one. */
  private @Nullable KeyTable everyKey;

  NodeStore(List<List<Step>> steps, IntPredicate isChoice, IntPredicate isSilent) {
    this.isSilent = isSilent;
    anySilent = IntStream.range(0, steps.size()).anyMatch(isSilent);
    this.steps = steps;
    this.isChoice = isChoice;
    entries = Prefix.entries(steps);
    budget = 1024 + 4 * steps.stream().mapToLong(List::size).sum();
  }

  /** Builds the tree, in time and space that grow in step with the paths. */
  Node root() {
    int[] all = new int[steps.size()];
    Arrays.setAll(all, path -> path);
    var root = new Node(this, all, Descents.NONE, 0, Node.SKIP);
    long left = budget;
    // A path has one chain of nodes of its own. Every other node it is in is charged to the budget.
    record Pending(Node node, boolean charged) {}
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, false)));
    for (Pending next; (next = pending.poll()) != null; ) {
      if (next.node().entry == Node.BY_KIND) {
        continue;
      }
      for (Node.Branches branches : List.of(next.node().members, next.node().elements)) {
        for (int i = branches.wildcards.length > 0 ? -1 : 0; i < branches.named.length; i++) {
          boolean charged = next.charged() || (i >= 0 && branches.hasOverlap());
          if (charged) {
            left -= branches.wildcards.length + (i < 0 ? 0L : branches.named[i].length);
          }
          if (!charged || left >= 0) {
            pending.add(new Pending(branches.buildAhead(i), charged));
          }
        }
      }
    }
    return root;
  }

  /** Returns the prefix of a path up to its first {@code **}. */
  Prefix entryOf(int path) {
    return Objects.requireNonNull(entries.get(path));
  }

  /** Returns the keys of all steps of all paths. */
  KeyTable everyKey() {
    KeyTable known = everyKey;
    if (known == null) {
      known =
          KeyTable.of(
              steps.stream()
                  .flatMap(List::stream)
                  .filter(step -> step.within(false).kind() == Step.Kind.KEY)
                  .map(Step::key)
                  .distinct()
                  .toList());
      everyKey = known;
    }
    return known;
  }

  /**
   * Returns a node that a scan has come to. The link is given the node to keep, and later null to
   * forget it.
   */
  Node reached(int[] paths, Descents descents, int depth, Consumer<@Nullable Node> link) {
    Node known = paths.length == 0 ? known(descents) : null;
    Node node =
        known != null
            ? known
            : new Node(this, paths, descents, paths.length == 0 ? ANY_DEPTH : depth, Node.SKIP);
    synchronized (this) {
      if (spent > KEPT_BY_ANY_TREE + 8 * budget) {
        links.forEach(each -> each.accept(null));
        links.clear();
        belowDescents.clear();
        spent = 0;
      }
      spent +=
          known != null
              ? 1
              : COST_OF_A_NODE + paths.length + node.order.length + descents.matched().size();
      if (paths.length == 0) {
        belowDescents.put(descents, node);
      }
      links.add(link);
      link.accept(node);
    }
    return node;
  }

  private synchronized @Nullable Node known(Descents descents) {
    return belowDescents.get(descents);
  }
}
