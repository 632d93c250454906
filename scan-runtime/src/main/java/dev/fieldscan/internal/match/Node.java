package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.Keys;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a set of paths wants of one value. Paths are known by their index in the list given to
 * {@link #of}, and every array of them here is ascending. Immutable once built; never write to its
 * arrays.
 *
 * <p>The tree is deterministic: where a wildcard overlaps a named key or index, that child holds
 * the paths of both. Built in full, such children could outnumber the paths by any factor, so past
 * a budget they are made when a scan comes to them.
 */
public final class Node {
  /** In {@link #order}: read the value as an object. */
  public static final int OBJECT = -1;

  /** In {@link #order}: read the value as an array. */
  public static final int ARRAY = -2;

  /** As an {@link #entry}: read the value again for each item of {@link #order}. */
  static final int IN_TURN = -3;

  /** As an {@link #entry}: read the value, and then make the {@link #choices}. */
  static final int CHOOSE = -4;

  private static final int[] NO_PATHS = {};
  private static final Keys NO_KEYS = Keys.of();

  /** The number of steps that lead here. */
  public final int depth;

  /** Every path that comes here. */
  public final int[] paths;

  /**
   * The readings that this value needs, in the order of the scan's arguments: the index of each
   * path that ends here, and {@link #OBJECT} or {@link #ARRAY} if paths go inside. For the paths
   * {@code a} and {@code a.b}, the node of {@code a} has 0 and {@code OBJECT}.
   */
  public final int[] order;

  /** The paths that end here to choose among fallbacks, and so read nothing themselves. */
  final int[] choices;

  /**
   * How to read the value: the item of {@link #order} if it has just one, else {@link #IN_TURN}.
   */
  final int reading;

  /** What to do first with a value: {@link #CHOOSE} if there are choices, else the reading. */
  final int entry;

  /** What the paths want of an object's members. */
  public final Branches members;

  /** What the paths want of an array's elements. */
  public final Branches elements;

  /** The named keys, in the order of their first paths: one for each branch of the members. */
  public final List<String> names;

  public final Keys keys;

  /** The named indexes, ascending: one for each branch of the elements. */
  public final int[] indexes;

  private final List<List<Step>> steps;
  private final IntPredicate isChoice;

  /** Made when first needed. Threads may each make one. */
  private @Nullable FlatRecord flat;

  /** The children of one kind of container: a branch for each name or index, and the rest. */
  public final class Branches {
    /** Every path that goes into the container. */
    public final int[] paths;

    /** For each branch, the paths that name it. */
    public final int[][] named;

    /** The paths that go on with a wildcard of any kind. */
    public final int[] wildcards;

    /**
     * The wildcard paths that also match named branches: {@code *} does, {@code [...]} does not.
     */
    private final int[] overlapping;

    private final @Nullable Node[] children;

    /** For each branch, its path if only one reaches it and that one ends there; else -1. */
    final int[] leaves;

    private Branches(List<Integer> paths, Iterable<List<Integer>> named) {
      this.paths = toArray(paths);
      List<int[]> branches = new ArrayList<>();
      named.forEach(branch -> branches.add(toArray(branch)));
      this.named = branches.toArray(new int[0][]);
      wildcards = toArray(paths.stream().filter(p -> stepOf(p).isWildcard()).toList());
      overlapping =
          Arrays.stream(wildcards).filter(p -> stepOf(p).kind() != Step.Kind.OTHER_KEYS).toArray();
      children = new Node[this.named.length + 1];
      leaves = branches.stream().mapToInt(this::leafOf).toArray();
    }

    private int leafOf(int[] branch) {
      boolean alone = branch.length == 1 && overlapping.length == 0;
      return alone && steps.get(branch[0]).size() == depth + 1 ? branch[0] : -1;
    }

    /**
     * Returns the node of a named branch; for -1, that of the members which only wildcards match.
     */
    public Node child(int branch) {
      Node child = children[branch + 1];
      return child != null ? child : build(branch);
    }

    private Node build(int branch) {
      int[] merged = wildcards;
      if (branch >= 0) {
        int[] own = named[branch];
        merged = Arrays.copyOf(own, own.length + overlapping.length);
        System.arraycopy(overlapping, 0, merged, own.length, overlapping.length);
        Arrays.sort(merged);
      }
      return new Node(steps, isChoice, merged, depth + 1);
    }
  }

  private Node(List<List<Step>> steps, IntPredicate isChoice, int[] paths, int depth) {
    this.isChoice = isChoice;
    this.steps = steps;
    this.paths = paths;
    this.depth = depth;
    List<Integer> readers = new ArrayList<>();
    List<Integer> choosers = new ArrayList<>();
    List<Integer> intoObject = new ArrayList<>();
    List<Integer> intoArray = new ArrayList<>();
    Map<String, List<Integer>> byName = new LinkedHashMap<>();
    Map<Integer, List<Integer>> byIndex = new TreeMap<>();
    for (int path : paths) {
      if (steps.get(path).size() == depth) {
        (isChoice.test(path) ? choosers : readers).add(path);
        continue;
      }
      Step step = stepOf(path);
      boolean array = step.kind() == Step.Kind.INDEX || step.kind() == Step.Kind.ANY_INDEX;
      List<Integer> into = array ? intoArray : intoObject;
      if (into.isEmpty()) {
        readers.add(array ? ARRAY : OBJECT);
      }
      into.add(path);
      if (step.kind() == Step.Kind.KEY) {
        byName.computeIfAbsent(step.key(), key -> new ArrayList<>()).add(path);
      } else if (step.kind() == Step.Kind.INDEX) {
        byIndex.computeIfAbsent(step.index(), index -> new ArrayList<>()).add(path);
      }
    }
    order = toArray(readers);
    choices = toArray(choosers);
    reading = order.length == 1 ? order[0] : IN_TURN;
    entry = choices.length > 0 ? CHOOSE : reading;
    members = new Branches(intoObject, byName.values());
    elements = new Branches(intoArray, byIndex.values());
    names = List.copyOf(byName.keySet());
    keys = names.isEmpty() ? NO_KEYS : Keys.of(names.toArray(new String[0]));
    indexes = toArray(List.copyOf(byIndex.keySet()));
  }

  /** Builds the tree of some paths, in time and space that grow in step with their steps. */
  public static Node of(List<List<Step>> steps) {
    return of(steps, path -> false);
  }

  static Node of(List<List<Step>> steps, IntPredicate isChoice) {
    int[] all = new int[steps.size()];
    Arrays.setAll(all, path -> path);
    var root = new Node(steps, isChoice, all, 0);
    long budget = 1024;
    for (List<Step> path : steps) {
      budget += 4L * path.size();
    }
    // A path has one chain of nodes of its own. Every other node it is in is charged to the budget.
    record Pending(Node node, boolean charged) {}
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, false)));
    for (Pending next; (next = pending.poll()) != null; ) {
      for (Branches branches : List.of(next.node().members, next.node().elements)) {
        for (int i = branches.wildcards.length > 0 ? -1 : 0; i < branches.named.length; i++) {
          boolean charged = next.charged() || (i >= 0 && branches.overlapping.length > 0);
          if (charged) {
            budget -= branches.wildcards.length + (i < 0 ? 0L : branches.named[i].length);
          }
          if (!charged || budget >= 0) {
            Node child = branches.build(i);
            branches.children[i + 1] = child;
            pending.add(new Pending(child, charged));
          }
        }
      }
    }
    return root;
  }

  /** Returns how the object here can be matched whole, or {@link FlatRecord#NONE}. */
  FlatRecord flat(FieldRoute[] routes) {
    FlatRecord known = flat;
    if (known == null) {
      known = FlatRecord.of(members.paths, depth, routes);
      flat = known;
    }
    return known;
  }

  /** Returns the paths that an item of {@link #order} serves. */
  int[] pathsOf(int item) {
    return item >= 0 ? new int[] {item} : (item == OBJECT ? members : elements).paths;
  }

  private Step stepOf(int path) {
    return steps.get(path).get(depth);
  }

  private static int[] toArray(List<Integer> list) {
    return list.isEmpty() ? NO_PATHS : list.stream().mapToInt(Integer::intValue).toArray();
  }
}
