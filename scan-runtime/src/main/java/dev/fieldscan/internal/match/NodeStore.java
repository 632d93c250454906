package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Makes the nodes of one tree. Built in full, nodes could outnumber the paths by any factor, or
 * have no end. So the tree is built up to a budget, and the other nodes are made when a scan comes
 * to them, and kept up to another. Thread-safe.
 */
final class NodeStore {
  /** The depth of a node that only paths with {@code **} come to, and that serves any depth. */
  private static final int ANY_DEPTH = 1 << 30;

  private static final int COST_OF_A_NODE = 8;
  private static final int KEPT_BY_ANY_TREE = 24_000;

  final List<List<Step>> steps;
  final IntPredicate isChoice;

  private final long budget;
  private final AtomicLong spent = new AtomicLong();
  private final Map<Descents, Node> belowDescents = new ConcurrentHashMap<>();

  NodeStore(List<List<Step>> steps, IntPredicate isChoice) {
    this.steps = steps;
    this.isChoice = isChoice;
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

  /** Returns a node that a scan has come to, and hands it to {@code keep} if it may be kept. */
  Node reached(int[] paths, Descents descents, int depth, Consumer<Node> keep) {
    Node node = paths.length == 0 ? belowDescents.get(descents) : null;
    if (node == null) {
      node = new Node(this, paths, descents, paths.length == 0 ? ANY_DEPTH : depth, Node.SKIP);
      if (spent.addAndGet(COST_OF_A_NODE + paths.length + descents.states().size())
          > KEPT_BY_ANY_TREE + 8 * budget) {
        return node;
      }
      if (paths.length == 0) {
        belowDescents.put(descents, node);
      }
    }
    keep.accept(node);
    return node;
  }
}
