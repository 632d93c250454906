package dev.fieldscan.internal.front;

import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.match.SpanDecoder;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.shape.ShapeWalk;
import dev.fieldscan.reader.JsonSource;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * {@link Group}'s two phases for the usual message, as one method handle: every nested record is
 * there, in the order of an earlier message, and no value needs a reader. In a handle each decoder,
 * slot and constructor is a constant, so the JIT compiles it as it would code written for these
 * fields.
 */
final class Shortcut {
  private static final MethodHandle CELL =
      find(
          "cell",
          Object.class,
          SpanDecoder.class,
          int.class,
          Layout.class,
          Item.class,
          Sink.class,
          Match.class,
          byte[].class);
  private static final MethodHandle BUILD =
      find(
          "build",
          Object.class,
          Function.class,
          int.class,
          Layout.class,
          Match.class,
          byte[].class,
          JsonSource.class,
          Object[].class);
  private static final MethodHandle FITS = find("fits", boolean.class, Match.class);

  /** What each handle takes before any cells. */
  private static final List<Class<?>> CONTEXT =
      List.of(Match.class, byte[].class, JsonSource.class);

  private final Layout layout;
  private final MethodHandle handle;

  /** Pairs of nested records, of which the first is built before the second. */
  private final int[] order;

  /** The slots of the nested records; and with them, those whose decoders need a reader. */
  private long records;

  private long checked;

  /** Takes a walk in which every nested record is present. */
  Shortcut(Layout layout, Group root, Sink[] sinks, ShapeWalk walk) {
    this.layout = layout;
    List<MethodHandle> cells = new ArrayList<>();
    List<Integer> pairs = new ArrayList<>();
    MethodHandle build = cellsOf(root, sinks, walk, cells, pairs);
    order = pairs.stream().mapToInt(Integer::intValue).toArray();
    MethodHandle all = MethodHandles.guardWithTest(FITS, build, MethodHandles.empty(build.type()));
    for (int i = cells.size() - 1; i >= 0; i--) {
      all =
          fill(
              all,
              CONTEXT.size() + i,
              MethodHandles.dropArguments(cells.get(i), 2, JsonSource.class));
    }
    handle = all;
  }

  /**
   * Returns the handle that gives a group's cells, of the context and the cells of all scalars in
   * it.
   */
  private MethodHandle cellsOf(
      Group group, Sink[] sinks, ShapeWalk walk, List<MethodHandle> cells, List<Integer> pairs) {
    Item[] items = group.items;
    MethodHandle[] nested = new MethodHandle[items.length];
    List<Integer> lastFirst = new ArrayList<>();
    for (int i = 0; i < items.length; i++) {
      int slot = items[i].slots()[0];
      Group inner = items[i].inner();
      if (inner == null) {
        checked |= sinks[i].reader().resolved().readsSpans() ? 0 : 1L << slot;
        boolean isFirstAlone = items[i].slots().length == 1;
        cells.add(
            MethodHandles.insertArguments(
                CELL,
                0,
                sinks[i].reader().spanDecoder(),
                isFirstAlone ? slot : -1,
                layout,
                items[i],
                sinks[i]));
        continue;
      }
      Composite record = Objects.requireNonNull(items[i].record());
      MethodHandle build = MethodHandles.insertArguments(BUILD, 0, record.builder(), slot, layout);
      nested[i] =
          fill(build, CONTEXT.size(), cellsOf(inner, record.fields().sinks, walk, cells, pairs));
      records |= 1L << slot;
      checked |= 1L << slot;
      lastFirst.add(i);
    }
    lastFirst.sort(Comparator.comparingInt(i -> -walk.spanStart(items[i].slots()[0])));
    MethodHandle all =
        MethodHandles.dropArguments(
            MethodHandles.identity(Object[].class).asCollector(Object[].class, items.length),
            0,
            CONTEXT);
    int[] widths = new int[items.length];
    Arrays.fill(widths, 1);
    for (int turn = 0; turn < lastFirst.size(); turn++) {
      int i = lastFirst.get(turn);
      all = fill(all, CONTEXT.size() + Arrays.stream(widths, 0, i).sum(), nested[i]);
      widths[i] = nested[i].type().parameterCount() - CONTEXT.size();
      if (turn > 0) {
        pairs.addAll(List.of(items[i].slots()[0], items[lastFirst.get(turn - 1)].slots()[0]));
      }
    }
    return all;
  }

  /** Has one argument of a handle computed first, by another that shares its context. */
  private static MethodHandle fill(MethodHandle target, int place, MethodHandle argument) {
    MethodHandle both = MethodHandles.collectArguments(target, place, argument);
    int shared = CONTEXT.size();
    int[] from = new int[both.type().parameterCount()];
    Arrays.setAll(from, i -> i < place ? i : i < place + shared ? i - place : i - shared);
    return MethodHandles.permuteArguments(
        both, both.type().dropParameterTypes(place, place + shared), from);
  }

  /** Returns whether a message is a usual one, as far as its walk tells. */
  boolean suits(ShapeWalk walk) {
    boolean suits = (walk.present & checked) == records;
    for (int i = 0; suits && order.length - i > 0; i += 2) {
      suits = walk.spanStart(order[i]) < walk.spanStart(order[i + 1]);
    }
    return suits;
  }

  /**
   * Returns the cells; or null, having run no code of a user's. The first error is thrown at once.
   */
  @Nullable Object @Nullable [] run(Match match, JsonSource in, byte[] b) {
    match.pending = 0;
    try {
      return (Object[]) handle.invokeExact(match, b, in);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }

  @SuppressWarnings("UnusedMethod") // A handle calls it.
  private static @Nullable Object cell(
      SpanDecoder decoder, int slot, Layout layout, Item item, Sink sink, Match match, byte[] b) {
    ShapeWalk walk = match.walk;
    Object cell =
        slot >= 0 && (walk.present >>> slot & 1) != 0
            ? decoder.fromSpan(b, walk.spanStart(slot), walk.spanEnd(slot), walk.isPlain(slot))
            : Verdict.UNDECIDED;
    if (cell instanceof Verdict) {
      cell = Group.decodeWithCare(match, layout, b, item, sink);
      match.pending |= cell == Verdict.MISMATCH ? 1 : 0;
    }
    return cell;
  }

  @SuppressWarnings("UnusedMethod") // A handle calls it.
  private static boolean fits(Match match) {
    return match.pending == 0;
  }

  @SuppressWarnings("UnusedMethod") // A handle calls it.
  private static Object build(
      Function<Object[], ?> builder,
      int slot,
      Layout layout,
      Match match,
      byte[] b,
      JsonSource in,
      Object[] cells) {
    try {
      return Cells.of(builder.apply(cells));
    } catch (RuntimeException e) {
      throw Composite.rejected(match.moveTo(layout, in, b, slot), e);
    }
  }

  private static MethodHandle find(String name, Class<?> result, Class<?>... parameters) {
    try {
      return MethodHandles.lookup()
          .findStatic(Shortcut.class, name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Shortcut has no method " + name, e);
    }
  }
}
