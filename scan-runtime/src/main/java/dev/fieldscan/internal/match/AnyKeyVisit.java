package dev.fieldscan.internal.match;

import dev.fieldscan.internal.read.EarlyStop;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Goes through an object whose every member a wildcard may want. */
final class AnyKeyVisit extends ObjectVisit {
  /**
   * The object's keys so far, kept only if a {@code byKey} route stores them: then every key, named
   * or not, is checked for duplicates.
   */
  private @Nullable Set<String> storedKeys;

  /** Under {@code LAST}, which member gave each match in the wildcards' lists. */
  private @Nullable MemberMatches members;

  private boolean anyReplaced;
  private @Nullable String trackedKey;

  AnyKeyVisit(Pass pass) {
    super(pass);
  }

  @Override
  void start() {
    super.start();
    storedKeys = pass.open(node.members.wildcards, node.depth) ? new LinkedHashSet<>() : null;
    anyReplaced = false;
    trackedKey = null;
    members =
        pass.clock != null && (!node.names.isEmpty() || storedKeys != null)
            ? new MemberMatches(pass.clock)
            : null;
  }

  @Override
  @Nullable String trackedKey() {
    return trackedKey;
  }

  @Override
  boolean step() {
    if (pass.stopped) {
      EarlyStop.leave(c);
      return false;
    }
    Node child = nextMember();
    if (child == null) {
      return false;
    }
    int key = branch;
    String name = key >= 0 ? node.nameOf(key) : null;
    boolean again = key >= 0 && see(key);
    if (storedKeys != null) {
      name = pass.reader.key();
      pass.matchKey(node.members.wildcards, name);
      again = !storedKeys.add(name);
    }
    trackedKey = name;
    if (members != null) {
      members.beginMember(name);
    }
    if (again) {
      if (!replaces(key)) {
        return true;
      }
      anyReplaced = true;
      String replaced = name;
      forEachGathered(Sink.Mode.BY_KEY, matches -> matches.undo(replaced, 0));
    }

    pass.read(child, child.entry);
    return true;
  }

  /** Reorders the matches, so that a member which a duplicate replaced keeps its place. */
  @Override
  @Nullable List<Integer> finish() {
    if (anyReplaced) {
      if (members != null) {
        forEachGathered(Sink.Mode.ALL, members::moveReplacementsForward);
      }
      forEachGathered(
          Sink.Mode.BY_KEY, matches -> matches.sortBy(Objects.requireNonNull(storedKeys)));
    }
    return super.finish();
  }

  private void forEachGathered(Sink.Mode mode, Consumer<Gathered> action) {
    node.members.forEachWild(
        route -> {
          if (pass.sinks[route].mode() == mode && pass.cells[route] instanceof Gathered gathered) {
            action.accept(gathered);
          }
        });
  }
}
