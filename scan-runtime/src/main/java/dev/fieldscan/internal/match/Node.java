package dev.fieldscan.internal.match;

import dev.fieldscan.internal.path.Step;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.reader.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** The number of steps to this node; more than any path has if only {@code **} leads here. */
  public final int depth;

  /** The paths that come here without having passed a {@code **}. */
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

  /** How to read the value: the only item of {@link #order}, or else {@link #IN_TURN}. */
  final int reading;

  /** What to do first, once the kind of value is settled: {@link #CHOOSE}, or else the reading. */
  final int settledEntry;

  /** What to do first with a value: {@link #BY_KIND}, or else the settled entry. */
  final int entry;

  /** What the paths want of an object's members. */
  public final Branches members;

  /** What the paths want of an array's elements. */
  public final Branches elements;

  /**
   * The named keys, in the order of their first paths: one for each branch of the members. Where
   * paths with {@code **} go inside, nodes share their keys, and {@link #branchOf} tells which
   * count.
   */
  public final List<String> names;

  public final KeyTable keys;

  /** The named indexes, ascending: one for each branch of the elements. */
  public final int[] indexes;

  /** The keys that {@link #paths} name. */
  private final KeyTable ownKeys;

  /** Whether the number of a key in {@link #keys} is that of its branch. */
  private final boolean keysAreBranches;

  private final NodeStore store;
  private final Descents descents;
  private final boolean isSettled;
  private final @Nullable Node anyKind;

  // Made when first needed. Threads may each make one.
  private @Nullable FlatRecord flat;
  private @Nullable Node forObject;
  private @Nullable Node forArray;

  /**
   * The children of one kind of container: a branch for each name or index, and the rest. The
   * branches that only paths past a {@code **} name are numbered after those in {@link #named}.
   */
  public final class Branches {
    /** Every one of {@link Node#paths} that goes into the container. */
    public final int[] paths;

    /** For each named key or index, the paths whose next step names it. */
    public final int[][] named;

    /** The paths that go into the container by a wildcard of any kind. */
    public final int[] wildcards;

    /** Whether every child is wanted: by a wildcard, or by a path that has passed a {@code **}. */
    public final boolean isWild;

    /** Whether all that is wanted inside is some keys, at any depth: see {@link #searched}. */
    public final boolean isSearch;

    private final boolean isArray;
    private final Descents inside;

    /** The paths whose next step is a wildcard of one level. */
    private final int[] oneLevel;

    /** The wildcard paths that match named branches too: {@code *} does, {@code [...]} does not. */
    private final int[] overlapping;

    private final @Nullable Node[] children;

    /** The children that only paths past a {@code **} name. Of thousands, few are ever met. */
    private final Map<Integer, Node> sparse;

    private final boolean descentsNameIndexes;
    private @Nullable Node searched;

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
      wildcards = toArray(paths.stream().filter(p -> stepOf(p).isWildcard()).toList());
      isWild = wildcards.length > 0 || !inside.isEmpty();
      isSearch =
          inside.waitForKeys()
              && paths.stream().allMatch(p -> stepOf(p).kind() == Step.Kind.ANY_DEPTH);
      descentsNameIndexes =
          isArray && inside.matched().stream().anyMatch(prefix -> prefix.namesIndexes);
      children = new Node[this.named.length + 1];
      sparse = inside.isEmpty() ? Map.of() : new ConcurrentHashMap<>();
    }

    /** Returns the node of a named branch; for -1, that of members only wildcards match. */
    public Node child(int branch) {
      Node child = branch < named.length ? children[branch + 1] : sparse.get(branch);
      return child != null ? child : reach(branch);
    }

    /** Returns the node of an element whose index is not among {@link Node#indexes}. */
    public Node otherElement(long index) {
      boolean isNamed =
          descentsNameIndexes
              && index <= Integer.MAX_VALUE - named.length
              && inside.name((int) index);
      return child(isNamed ? named.length + (int) index : -1);
    }

    /** For a search, returns the node that stands for every object inside, and for this one. */
    public Node searched() {
      Node known = searched;
      if (known == null) {
        known = child(-1).forKind(Token.BEGIN_OBJECT);
        searched = known;
      }
      return known;
    }

    /** Calls an action once for each path that wants every child. */
    void forEachWild(IntConsumer action) {
      for (int path : oneLevel) {
        action.accept(path);
      }
      for (Prefix prefix : inside.matched()) {
        if (prefix.isEntry) {
          prefix.paths.forEach(action::accept);
        }
      }
    }

    private Node reach(int branch) {
      Descents below = inside.isEmpty() ? inside : inside.below(stepsTo(branch));
      return store.reached(pathsTo(branch), below, depth + 1, node -> link(branch, node));
    }

    private void link(int branch, @Nullable Node child) {
      if (branch < named.length) {
        children[branch + 1] = child;
      } else if (child != null) {
        sparse.put(branch, child);
      } else {
        sparse.remove(branch);
      }
    }

    /** Returns every step of one level that leads to a branch. */
    private List<Step> stepsTo(int branch) {
      List<Step> steps =
          new ArrayList<>(List.of(Step.ANY_CHILD, isArray ? Step.ANY_INDEX : Step.ANY_KEY));
      if (isArray && branch >= 0) {
        int index = branch < named.length ? indexes[branch] : branch - named.length;
        steps.add(Step.ofIndex(index));
      } else if (branch >= 0) {
        steps.add(Step.ofKey(nameOf(branch)));
      }
      if (!isArray && isOther(branch)) {
        steps.add(Step.OTHER_KEYS);
      }
      return steps;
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
      return branch < 0
          ? oneLevel
          : merge(
              branch < named.length ? named[branch] : NO_PATHS,
              !isArray && isOther(branch) ? oneLevel : overlapping);
    }

    /** Returns whether {@code [...]} matches a branch of the members. */
    private boolean isOther(int branch) {
      if (branch < 0 || !store.anySilent) {
        return branch < 0;
      }
      Step key = Step.ofKey(nameOf(branch));
      return Arrays.stream(branch < named.length ? named[branch] : NO_PATHS)
              .allMatch(store.isSilent)
          && inside.matched().stream()
              .flatMap(prefix -> Stream.of(prefix.then(key), prefix.thenNumbered(key)))
              .allMatch(next -> next == null || next.paths.stream().allMatch(store.isSilent::test));
    }
  }

  /** The kind is {@link #OBJECT} or {@link #ARRAY} if that is known, else {@link #SKIP}. */
  Node(NodeStore store, int[] paths, Descents descents, int depth, int container) {
    this(store, paths, descents, depth, container, null);
  }

  private Node(
      NodeStore store,
      int[] paths,
      Descents descents,
      int depth,
      int container,
      @Nullable Node anyKind) {
    this.anyKind = anyKind;
    this.store = store;
    this.paths = paths;
    this.descents = descents;
    this.depth = depth;
    isSettled = container != SKIP;
    var wanted =
        new Readings(store, paths, descents, depth, container == OBJECT, container == ARRAY);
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
    ownKeys = KeyTable.of(wanted.byName.keySet());
    List<Prefix> naming =
        members.inside.matched().stream().filter(prefix -> !prefix.names.isEmpty()).toList();
    // A table of just this node's keys would cost as much as there are paths, for each node.
    keysAreBranches = naming.size() + (ownKeys.names.isEmpty() ? 0 : 1) <= 1;
    keys = !keysAreBranches ? store.everyKey() : naming.isEmpty() ? ownKeys : naming.get(0).keys();
    names = keys.names;
    indexes = toArray(List.copyOf(wanted.byIndex.keySet()));
  }

  /**
   * Builds the tree of some paths, in time and space that grow in step with their steps.
   *
   * @param isSilent whether a path leaves the keys that it names to {@code [...]} all the same
   */
  public static Node of(List<List<Step>> steps, IntPredicate isSilent) {
    return new NodeStore(steps, path -> false, isSilent).root();
  }

  /** Returns the branch for the number of a key in {@link #keys}; -1 if no path names it here. */
  public int branchOf(int key) {
    return keysAreBranches || key < 0 ? key : branchOf(names.get(key));
  }

  /** Returns the branch of the members for a key; -1 if no path names it here. */
  public int branchOf(String name) {
    int own = ownKeys.placeOf(name);
    return own < 0 && members.inside.name(name) ? members.named.length + keys.placeOf(name) : own;
  }

  /** Returns the key of a branch of the members. */
  String nameOf(int branch) {
    int own = members.named.length;
    return branch < own ? ownKeys.names.get(branch) : names.get(branch - own);
  }

  /** Returns the node for a value that starts with a token. */
  public Node forKind(Token kind) {
    if (entry != BY_KIND || (kind != Token.BEGIN_OBJECT && kind != Token.BEGIN_ARRAY)) {
      return this;
    }
    Node twin = kind == Token.BEGIN_OBJECT ? forObject : forArray;
    if (twin == null && kind == Token.BEGIN_OBJECT) {
      twin = new Node(store, paths, descents, depth, OBJECT, this);
      forObject = twin;
    } else if (twin == null) {
      twin = new Node(store, paths, descents, depth, ARRAY, this);
      forArray = twin;
    }
    return twin;
  }

  /** Returns the node that this one is {@link #forKind}; else this one. */
  public Node anyKind() {
    return anyKind != null ? anyKind : this;
  }

  /** Returns whether {@link #forKind} made this node for an object or an array. */
  boolean isForContainer() {
    return isSettled;
  }

  /** Returns how the object here can be matched whole, or {@link FlatRecord#NONE}. */
  FlatRecord flat(FieldRoute[] routes) {
    FlatRecord known = flat;
    if (known == null) {
      known = members.isWild ? FlatRecord.NONE : FlatRecord.of(members.paths, depth, routes);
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
