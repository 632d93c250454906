package dev.fieldscan;

import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.TolerantDecoder;
import dev.fieldscan.internal.front.FrontDoor;
import dev.fieldscan.internal.front.PathScan;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.scan.Callbacks;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonSource;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of {@code Json.scan}: its targets as the sinks of a matcher, and the slots it fills. */
final class Targets {
  /** {@link Target#optional} or {@link Target#tolerant}. */
  record Waived(Target target, boolean isTolerant) implements Target {
    @Override
    public void accept(JsonReader reader) {
      if (target instanceof Slot<?> || target instanceof Many || target instanceof Waived) {
        hand(reader, this);
      } else {
        target.accept(reader);
      }
    }
  }

  /** {@link Target#many}. */
  record Many(List<Target> targets) implements Target {
    @Override
    public void accept(JsonReader reader) {
      hand(reader, this);
    }
  }

  private final @Nullable String[] paths;
  private final Sink[] sinks;
  private final @Nullable Slot<?>[] slots;
  private int count;

  private Targets(int size) {
    paths = new String[size];
    sinks = new Sink[size];
    slots = new Slot<?>[size];
  }

  /**
   * Gives the next value to each target inside a wrapper, as its own {@code accept} would take it.
   * The scan that does so is not the caller's, so it neither empties a collection nor ends a stop.
   */
  private static void hand(JsonReader reader, Target wrapper) {
    boolean[] stopped = {false};
    Json.scan(reader, "", handed(wrapper, false, false, stopped));
    if (stopped[0]) {
      reader.stop();
    }
  }

  private static Target handed(Target target, boolean waived, boolean tolerant, boolean[] stopped) {
    if (target instanceof Waived optional) {
      return new Waived(
          handed(optional.target(), true, tolerant || optional.isTolerant(), stopped),
          optional.isTolerant());
    }
    if (target instanceof Many many) {
      return new Many(
          many.targets().stream().map(each -> handed(each, waived, tolerant, stopped)).toList());
    }
    if (!(target instanceof Slot<?> slot)) {
      return reader -> {
        if (Callbacks.call(reader, target::accept)) {
          stopped[0] = true;
          reader.stop();
        }
      };
    }
    if (slot.sink.mode() == Sink.Mode.ONE) {
      return slot;
    }
    Builtin<?> decoder = tolerant ? new TolerantDecoder<>(slot.decoder()) : slot.decoder();
    return reader -> slot.take(reader, decoder, waived && !decoder.isOptional());
  }

  /** Runs a scan with a target for each path. */
  static void scan(JsonSource in, CharSequence[] paths, Target... targets) {

    if (PlainSlots.areAll(targets)) {
      PlainSlots.scan(in, paths, targets);
      return;
    }
    int sinks = 0;
    for (Target target : targets) {
      sinks += sinksOf(target);
    }
    var all = new Targets(sinks);
    for (int i = 0; i < paths.length; i++) {
      all.add(paths[i].toString(), Objects.requireNonNull(targets[i], "target"), false, false);
    }
    all.run(in);
  }

  private static int sinksOf(@Nullable Target target) {
    if (target instanceof Many many) {
      int sinks = 0;
      for (int i = 0; i < many.targets().size(); i++) {
        sinks += sinksOf(many.targets().get(i));
      }
      return sinks;
    }
    return target instanceof Waived optional ? sinksOf(optional.target()) : 1;
  }

  /** A null path means that the target has the same path as the target before it. */
  private void add(@Nullable String path, Target target, boolean waived, boolean tolerant) {
    if (target instanceof Slot<?> slot) {
      slot.clear();
      Builtin<?> decoder = tolerant ? new TolerantDecoder<>(slot.decoder()) : slot.decoder();
      add(path, waived ? new Sink(slot.sink.mode(), decoder, true, false) : slot.sink, slot);
    } else if (target instanceof Waived optional) {
      add(path, optional.target(), true, tolerant || optional.isTolerant());
    } else if (target instanceof Many many) {
      for (int i = 0; i < many.targets().size(); i++) {
        add(i == 0 ? path : null, many.targets().get(i), waived, tolerant);
      }
    } else {
      add(path, new Sink(Sink.Mode.CALLBACK, new Callback(target, tolerant), waived, false), null);
    }
  }

  private void add(@Nullable String path, Sink sink, @Nullable Slot<?> slot) {

    paths[count] = path;
    sinks[count] = sink;
    slots[count++] = slot;
  }

  private void run(JsonSource in) {

    var scan = new PathScan(paths, sinks);
    @Nullable Object[] results = scan.cells;
    boolean succeeded = false;
    try {
      for (int i = 0; i < count; i++) {
        Slot<?> slot = slots[i];
        if (slot != null) {
          slot.watch(results, i);
        }
      }
      FrontDoor.scan(in, scan);
      succeeded = true;
    } finally {
      for (int i = 0; i < count; i++) {
        Slot<?> slot = slots[i];
        if (slot != null) {
          slot.settle(succeeded ? results[i] : null);
        }
      }
    }
  }

  /** Runs a callback, and gives whether it stopped the scan. */
  private static final class Callback extends Builtin<Boolean> implements Consumer<JsonReader> {
    private final Target target;

    Callback(Target target, boolean isTolerant) {
      super(isTolerant);
      this.target = target;
    }

    @Override
    public void accept(JsonReader reader) {
      target.accept(reader);
    }

    @Override
    public Boolean decode(JsonReader reader) {
      return Callbacks.call(reader, this);
    }

    @Override
    public boolean takesNull() {
      return true;
    }
  }
}
