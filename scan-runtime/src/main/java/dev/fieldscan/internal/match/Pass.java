package dev.fieldscan.internal.match;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.ScanSupport.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of a matcher tree over one value. A recursive decoder stacks a pass for each level of its
 * input, so the way from here to a decoder is kept to few frames.
 */
final class Pass extends Results {
  /** The key under which errors wait that no duplicate of their own member can take back. */
  private static final Object INHERITED = new Object();

  private final Duplicates duplicates;
  private boolean fallbacksChosen;

  /** Whether a later duplicate of a key above may replace the value being read. */
  private boolean replaceable;

  Pass(Matcher matcher, JsonReader reader, Sink[] sinks, @Nullable Object[] cells) {
    super(matcher, reader, sinks, cells);
    duplicates = ScanSupport.options(reader).duplicates();
  }

  /** Ends the pass, once the root has been read. */
  void finish() {
    if (!fallbacksChosen) {
      List<Integer> lacking = chooseFallbacks(null);
      if (lacking != null) {
        throw missing(lacking, 0);
      }
    }
  }

  /** Runs a node's entry, or one item of its order, on the next value. */
  void read(Node node, int item) {
    if (item >= 0) {
      match(item, node.depth);
    } else if (item == Node.IN_TURN) {
      readInTurn(node);
    } else if (ScanSupport.skipNull(reader)) {
      int[] paths = pathsOf(node, item);
      conclude(node, null, absent(paths, node.depth, true, null));
    } else if (item == Node.ARRAY) {
      array(node);
    } else if (node.members.wildcards.length == 0 && duplicates != Duplicates.LAST) {
      namedMembers(node);
    } else {
      anyMembers(node);
    }
  }

  private void match(int path, int depth) {
    Sink sink = sinks[path];
    ValueReader<?> decoder = sink.reader();
    if (ScanSupport.isNull(reader) && !decoder.takesNull()) {
      reader.nextNull();
      if (!absent(path, depth, true)) {
        throw missing(List.of(path), depth);
      }
    } else if (sink.mode() == Sink.Mode.CALLBACK) {
      stopped = Boolean.TRUE.equals(decoder.decode(reader));
    } else if (sink.mode() == Sink.Mode.ONE && batch == null) {
      storeOne(path, decoder.decode(reader));
    } else {
      store(path, decoder.decode(reader));
    }
  }

  /** Reads a value that several paths meet on, once for each. */
  private void readInTurn(Node node) {
    int depth = reader.depth();
    Faults faults = null;
    List<Integer> lacking = null;
    int mark = ScanSupport.mark(reader);
    boolean held = true;
    try {
      for (int i = 0; i < node.order.length; i++) {
        int item = node.order[i];
        if (stopped) {
          lacking = absent(pathsOf(node, item), node.depth, false, lacking);
          continue;
        }
        ScanSupport.reset(reader, mark);
        if (i == node.order.length - 1) {
          held = false;
          ScanSupport.release(reader);
        }
        try {
          read(node, item);
        } catch (FieldException e) {
          faults = recover(depth, faults, null, e, pathsOf(node, item));
        }
      }
    } finally {
      if (held) {
        ScanSupport.release(reader);
      }
    }
    ScanSupport.raise(faults, lacking == null ? null : missing(lacking, node.depth));
  }

  /** The usual object: named keys, none of which can be replaced. */
  private void namedMembers(Node node) {
    reader.beginObject();
    int depth = reader.depth();
    Node.Branches members = node.members;
    Faults faults = null;
    int unseen = members.named.length;
    // Keys that outnumber the bits of one mask have an array of masks; it is then all or nothing.
    long[] masks = unseen > Long.SIZE ? new long[(unseen + Long.SIZE - 1) / Long.SIZE] : null;
    long seen = 0;
    for (int key; (key = ScanSupport.nextMember(reader, node.keys, seen)) >= 0; ) {
      try {
        if (isSeen(key, seen, masks)) {
          if (!ScanSupport.repeated(reader)) {
            continue;
          }
        } else if (masks == null) {
          unseen--;
          seen |= 1L << key;
        } else {
          masks[key >>> 6] |= 1L << key;
          if (--unseen == 0) {
            seen = -1;
            ScanSupport.lastWanted(reader);
          }
        }
        int leaf = members.leaves[key];
        if (leaf >= 0) {
          match(leaf, node.depth + 1);
        } else {
          Node child = members.child(key);
          read(child, child.entry);
        }
      } catch (FieldException e) {
        faults = recover(depth, faults, null, e, members.named[key]);
      }
      if (stopped) {
        ScanSupport.skipRest(reader);
        break;
      }
    }
    List<Integer> lacking = null;
    for (int key = 0; unseen > 0; key++) {
      if (!isSeen(key, seen, masks)) {
        unseen--;
        lacking = absent(members.named[key], node.depth, false, lacking);
      }
    }
    conclude(node, faults, lacking);
  }

  private static boolean isSeen(int key, long seen, long @Nullable [] masks) {
    return ((masks == null ? seen : masks[key >>> 6]) & 1L << key) != 0;
  }

  /** Any object: with wildcards, under any duplicate rule. */
  private void anyMembers(Node node) {
    reader.beginObject();
    int depth = reader.depth();
    Node.Branches members = node.members;
    boolean wild = members.wildcards.length > 0;
    Set<String> stored = open(members.wildcards, node.depth) ? new HashSet<>() : null;
    boolean[] seen = new boolean[members.named.length];
    int unseen = seen.length;
    boolean mayEndEarly = !wild && duplicates == Duplicates.FIRST;
    List<Entry> outer = batch;
    boolean underReplaceable = replaceable;
    Batches batches =
        duplicates == Duplicates.LAST && (unseen > 0 || stored != null) ? new Batches() : null;
    Faults faults = null;
    try {
      while (!stopped && !(mayEndEarly && unseen == 0) && (!wild || reader.hasNext())) {
        int key = wild ? reader.selectKey(node.keys) : ScanSupport.nextMember(reader, node.keys, 0);
        if (key < 0 && !wild) {
          break;
        }
        Object tracked = key >= 0 ? node.names.get(key) : null;
        boolean again = key >= 0 && seen[key];
        if (stored != null) {
          String name = reader.key();
          matchKey(members.wildcards, name);
          tracked = name;
          again = !stored.add(name);
        }
        if (key >= 0 && !seen[key]) {
          seen[key] = true;
          if (--unseen == 0 && mayEndEarly) {
            ScanSupport.lastWanted(reader);
          }
        }
        Node child = members.child(key);
        try {
          if (again && !ScanSupport.repeated(reader)) {
            continue;
          }
          if (batches != null) {
            replaceable = underReplaceable || tracked != null;
            batch = batches.begin(tracked);
            if (tracked != null) {
              ScanSupport.forget(faults, tracked);
            }
          }
          read(child, child.entry);
        } catch (FieldException e) {
          faults = recover(depth, faults, tracked, e, child.paths);
        }
      }
    } finally {
      batch = outer;
      replaceable = underReplaceable;
    }
    if (reader.depth() == depth) {
      ScanSupport.skipRest(reader);
    }
    if (batches != null) {
      store(batches);
    }
    List<Integer> lacking = null;
    for (int key = 0; unseen > 0 && key < seen.length; key++) {
      if (!seen[key]) {
        lacking = absent(members.named[key], node.depth, false, lacking);
      }
    }
    conclude(node, faults, lacking);
  }

  private void array(Node node) {
    reader.beginArray();
    int depth = reader.depth();
    Node.Branches elements = node.elements;
    int[] indexes = node.indexes;
    boolean wild = elements.wildcards.length > 0;
    open(elements.wildcards, node.depth);
    Faults faults = null;
    int next = 0;
    for (long index = 0; ; index++) {
      if (stopped || (!wild && next == indexes.length)) {
        ScanSupport.skipRest(reader);
        break;
      }
      if (!ScanSupport.nextElement(reader)) {
        break;
      }
      int branch = next < indexes.length && indexes[next] == index ? next++ : -1;
      if (!wild && branch < 0) {
        reader.skipValue();
        continue;
      }
      if (!wild && next == indexes.length) {
        ScanSupport.lastWanted(reader);
      }
      Node child = elements.child(branch);
      try {
        read(child, child.entry);
      } catch (FieldException e) {
        faults = recover(depth, faults, null, e, child.paths);
      }
    }
    List<Integer> lacking = null;
    for (; next < indexes.length; next++) {
      lacking = absent(elements.named[next], node.depth, false, lacking);
    }
    conclude(node, faults, lacking);
  }

  private Faults recover(
      int depth, @Nullable Faults faults, @Nullable Object key, FieldException error, int[] paths) {
    failed(paths);
    // Under a key that may recur the scan goes on, so that callbacks see every occurrence.
    Object waitsFor = key == null && replaceable ? INHERITED : key;
    return ScanSupport.recover(reader, depth, faults, waitsFor, error);
  }

  /** Ends a container, or a null in its place, with the errors that are now certain. */
  private void conclude(Node node, @Nullable Faults faults, @Nullable List<Integer> lacking) {
    if (node.depth == 0 && node.order.length == 1) {
      fallbacksChosen = true;
      lacking = chooseFallbacks(lacking);
    }
    if (faults != null || lacking != null) {
      ScanSupport.raise(faults, lacking == null ? null : missing(lacking, node.depth));
    }
  }

  private static int[] pathsOf(Node node, int item) {
    return item >= 0
        ? new int[] {item}
        : (item == Node.OBJECT ? node.members : node.elements).paths;
  }
}
