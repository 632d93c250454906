package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.Token;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a set of paths wants of one value. Paths are known by their index in the list given to
 * {@link #of}, and every array of them here is ascending. Thread-safe; never write to its arrays.
 *
 * <p>The tree is deterministic: where a wildcard overlaps a named key or index, that child holds
 * the paths of both. Some steps, such as {@code **}, suit an object and an array alike. A node that
 * has one stands for a scalar, and {@link #forKind} gives its twins for the containers, so that all
 * code which follows a node meets only the steps of one kind of container.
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

  /** As an {@link #entry}: go on with the node {@link #forKind}. */
  static final int BY_KIND = -5;

  /** As an {@link #entry}: no path wants anything of the value. */
  static final int SKIP = -6;

  /** In {@link #order}: a {@code **} begins at a scalar, and so has no match. */
  static final int NOTHING_BELOW = -7;

  private static final int[] NO_PATHS = {};
  private static final Keys NO_KEYS = Keys.of();

  /**
   * The number of steps that lead here; more than any path has, if only those with {@code **} do.
   */
  public final int depth;

  /** Every path that comes here, but for those that have passed a {@code **}. */
  public final int[] paths;

  /**
   * The readings that this value needs, in the order of the scan's arguments: the index of each
   * path that ends here, and {@link #OBJECT} or {@link #ARRAY} if paths go inside. For the paths
   * {@code a} and {@code a.b}, the node of {@code a} has 0 and {@code OBJECT}.
   */
  public final int[] order;

  /** The paths that end here to choose among fallbacks, and so read nothing themselves. */
  final int[] choices;

  /** The paths whose first {@code **} is their next step. */
  final int[] descending;

  /**
   * How to read the value: the item of {@link #order} if it has just one, else {@link #IN_TURN}.
   */
  final int reading;

  /** What to do first, once the kind of value is settled: {@link #CHOOSE}, or else the reading. */
  final int settledEntry;

  /** What to do first with a value: {@link #BY_KIND}, or else the settled entry. */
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

  private final NodeStore store;
  private final Descents descents;
  private final boolean isSettled;

  // Made when first needed. Threads may each make one.
  private @Nullable FlatRecord flat;
  private @Nullable Node forObject;
  private @Nullable Node forArray;

  /** The children of one kind of container: a branch for each name or index, and the rest. */
  public final class Branches {
    /** Every one of {@link Node#paths} that goes into the container. */
    public final int[] paths;

    /** For each branch, those of them that name it. */
    public final int[][] named;

    /** The paths that go on with a wildcard of any kind, or have passed a {@code **}. */
    public final int[] wildcards;

    /** Whether all that is wanted inside is some keys, at any depth: see {@link #searched}. */
    public final boolean isSearch;

    /** For each branch, its path if only one reaches it and that one ends there; else -1. */
    final int[] leaves;

    private final boolean isArray;
    private final Descents inside;

    /** The paths whose next step is a wildcard of one level. */
    private final int[] oneLevel;

    /** Those of them that also match named branches: {@code *} does, {@code [...]} does not. */
    private final int[] overlapping;

    private final @Nullable Node[] children;

    /** The children as scalars, if paths with {@code **} go inside. */
    private final @Nullable Node[] scalars;

    private Branches(
        boolean isArray, List<Integer> paths, Collection<List<Integer>> named, Descents inside) {
      this.isArray = isArray;
      this.inside = inside;
      this.paths = toArray(paths);
      this.named = named.stream().map(Node::toArray).toArray(int[][]::new);
      oneLevel =
          toArray(
              paths.stream()
                  .filter(p -> stepOf(p).isWildcard() && stepOf(p).kind() != Step.Kind.ANY_DEPTH)
                  .toList());
      overlapping =
          Arrays.stream(oneLevel).filter(p -> stepOf(p).kind() != Step.Kind.OTHER_KEYS).toArray();
      wildcards = merge(oneLevel, inside.paths());
      isSearch =
          inside.waitForKeys(store.steps)
              && paths.stream().allMatch(p -> stepOf(p).kind() == Step.Kind.ANY_DEPTH);
      children = new Node[this.named.length + 1];
      scalars = inside.states().isEmpty() ? children : new Node[children.length];
      leaves = Arrays.stream(this.named).mapToInt(this::leafOf).toArray();
    }

    private int leafOf(int[] branch) {
      boolean alone = branch.length == 1 && overlapping.length == 0;
      return alone && store.steps.get(branch[0]).size() == depth + 1 ? branch[0] : -1;
    }

    /**
     * Returns the node of a named branch; for -1, that of the members which only wildcards match.
     */
    public Node child(int branch) {
      Node child = children[branch + 1];
      return child != null ? child : reach(branch, children);
    }

    /**
     * As {@link #child}, for the value that is next. A scalar needs only the paths that end at it,
     * so a thousand keys at any depth make a thousand small nodes, rather than large ones.
     */
    public Node childAt(int branch, JsonReader reader) {
      if (scalars == children || ScanSupport.isContainer(reader)) {
        return child(branch);
      }
      Node child = scalars[branch + 1];
      return child != null ? child : reach(branch, scalars);
    }

    /** For a search, returns the node that stands for every object inside, and for this one. */
    public Node searched() {
      return child(-1).forKind(Token.BEGIN_OBJECT);
    }

    private Node reach(int branch, @Nullable Node[] kept) {
      Step own =
          branch < 0
              ? Step.OTHER_KEYS
              : isArray ? Step.ofIndex(indexes[branch]) : Step.ofKey(names.get(branch));
      Step any = isArray ? Step.ANY_INDEX : Step.ANY_KEY;
      Descents below =
          inside.below(
              step ->
                  step.within(isArray).equals(any)
                      || (step.within(isArray).equals(own) && (branch >= 0 || !isArray)),
              store.steps);
      return store.reached(
          pathsTo(branch),
          kept == children ? below : below.ended(store.steps),
          depth + 1,
          node -> kept[branch + 1] = node);
    }

    /** Builds and keeps a child that no path with {@code **} comes to. */
    Node buildAhead(int branch) {
      var child = new Node(store, pathsTo(branch), Descents.NONE, depth + 1, SKIP);
      children[branch + 1] = child;
      return child;
    }

    boolean hasOverlap() {
      return overlapping.length > 0;
    }

    private int[] pathsTo(int branch) {
      return branch < 0 ? oneLevel : merge(named[branch], overlapping);
    }
  }

  /**
   * Takes {@link #OBJECT} or {@link #ARRAY} if the value is known to be one, else {@link #SKIP}.
   */
  Node(NodeStore store, int[] paths, Descents descents, int depth, int container) {
    this.store = store;
    this.paths = paths;
    this.descents = descents;
    this.depth = depth;
    isSettled = container != SKIP;
    var wanted =
        new Readings(
            store.steps,
            store.isChoice,
            paths,
            descents,
            depth,
            container == OBJECT,
            container == ARRAY);
    order = wanted.order(OBJECT, ARRAY, NOTHING_BELOW);
    choices = toArray(wanted.choices);
    descending = toArray(wanted.descending);
    reading = order.length == 1 ? order[0] : order.length == 0 ? SKIP : IN_TURN;
    settledEntry = choices.length > 0 ? CHOOSE : reading;
    entry = container == SKIP && wanted.dependsOnKind ? BY_KIND : settledEntry;
    members =
        new Branches(
            false,
            wanted.intoObject,
            wanted.byName.values(),
            container == OBJECT ? wanted.inside : Descents.NONE);
    elements =
        new Branches(
            true,
            wanted.intoArray,
            wanted.byIndex.values(),
            container == ARRAY ? wanted.inside : Descents.NONE);
    names = List.copyOf(wanted.byName.keySet());
    keys = names.isEmpty() ? NO_KEYS : Keys.of(names.toArray(new String[0]));
    indexes = toArray(List.copyOf(wanted.byIndex.keySet()));
  }

  /** Builds the tree of some paths, in time and space that grow in step with their steps. */
  public static Node of(List<List<Step>> steps) {
    return new NodeStore(steps, path -> false).root();
  }

  /** Returns the node for a value that starts with a token. */
  public Node forKind(Token kind) {
    if (entry != BY_KIND || (kind != Token.BEGIN_OBJECT && kind != Token.BEGIN_ARRAY)) {
      return this;
    }
    Node twin = kind == Token.BEGIN_OBJECT ? forObject : forArray;
    if (twin == null && kind == Token.BEGIN_OBJECT) {
      twin = new Node(store, paths, descents, depth, OBJECT);
      forObject = twin;
    } else if (twin == null) {
      twin = new Node(store, paths, descents, depth, ARRAY);
      forArray = twin;
    }
    return twin;
  }

  /**
   * Returns whether this is a node {@link #forKind}, whose steps have been settled for a container.
   */
  boolean isForContainer() {
    return isSettled;
  }

  /** Returns how the object here can be matched whole, or {@link FlatRecord#NONE}. */
  FlatRecord flat(FieldRoute[] routes) {
    FlatRecord known = flat;
    if (known == null) {
      known =
          members.wildcards.length > 0
              ? FlatRecord.NONE
              : FlatRecord.of(members.paths, depth, routes);
      flat = known;
    }
    return known;
  }

  /** Returns the paths that an item of {@link #order} serves. */
  int[] pathsOf(int item) {
    return item >= 0
        ? new int[] {item}
        : item == NOTHING_BELOW ? descending : (item == OBJECT ? members : elements).paths;
  }

  /** Returns what an error says that {@link #OBJECT} or {@link #ARRAY} expects. */
  public String expected(int item) {
    if (item == ARRAY) {
      return "an array";
    }
    return Arrays.stream(members.paths).allMatch(path -> stepOf(path).entersEither())
        ? "an object or an array"
        : "an object";
  }

  private Step stepOf(int path) {
    return store.steps.get(path).get(depth);
  }

  private static int[] merge(int[] some, int[] others) {
    return others.length == 0
        ? some
        : IntStream.concat(Arrays.stream(some), Arrays.stream(others)).sorted().toArray();
  }

  private static int[] toArray(List<Integer> list) {
    return list.isEmpty() ? NO_PATHS : list.stream().mapToInt(Integer::intValue).toArray();
  }
}
