package dev.fieldscan.conformance.model;

import dev.fieldscan.conformance.model.Change.Kind;
import dev.fieldscan.conformance.model.Query.Wildcard;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.core.JsonToken;

/** What a list of edits makes of a valid document, by recursion over its tree. */
public final class EditedTree {
  /** An edit whose path has come so far. */
  private record Progress(Change change, int position) {
    List<Object> rest() {
      return change.steps().subList(position, change.steps().size());
    }

    boolean isAt(Kind kind) {
      return change.kind() == kind && rest().isEmpty();
    }

    boolean isAside() {
      return change.kind() == Kind.EMBEDDED || change.kind() == Kind.RENAME;
    }

    boolean isPutOnItsWay() {
      return change.kind() == Kind.PUT && !rest().isEmpty();
    }

    boolean canCreate() {
      return isPutOnItsWay() && rest().stream().allMatch(String.class::isInstance);
    }
  }

  /** The offsets of a member in its container's source. */
  private record Extent(int start, int valueStart, int end) {}

  private final String json;
  private final boolean keeps;
  private final String text;
  private final Set<String> events = new HashSet<>();

  /** The offsets just inside the quotes of each string that must not be written. */
  private final Set<Integer> secrets = new TreeSet<>();

  private final StringBuilder hidden = new StringBuilder();
  private final int[] matches;

  /** The updates whose result is being edited. */
  private final Set<Change> updating = new HashSet<>();

  /** Makes the edits. */
  public EditedTree(String json, List<Change> changes) {
    this.json = json;
    matches = new int[changes.size()];
    keeps = changes.stream().anyMatch(change -> change.kind() == Kind.KEEP);
    List<Progress> paths = new ArrayList<>();
    for (Change change : changes) {
      Steps.from(change.steps(), 0).forEach(i -> paths.add(new Progress(change, i)));
    }
    Value root = Value.read(json);
    int start = json.length() - json.stripLeading().length();
    text =
        json.substring(0, start)
            + rewrite(root, null, start, paths, !keeps, true)
            + json.substring(start + root.source().length());
  }

  /** Returns the output, which means nothing if an edit {@link #fails}. */
  public String text() {
    return text;
  }

  /** Returns whether an edit cannot be made. */
  public boolean fails() {
    return saw("blocked put") || saw("refused update") || saw("no JSON") || saw("key twice");
  }

  /** Returns how many values each edit has won, by its number. */
  public int[] matches() {
    return matches.clone();
  }

  /** Returns the source of all the values that must not be written. */
  public String hidden() {
    return hidden.toString();
  }

  /** Returns whether this happened on the way, so that a test can tell what it has covered. */
  public boolean saw(String event) {
    return events.contains(event);
  }

  /** Returns whether white space may differ from {@link #text}. */
  boolean hasLooseSpace() {
    return keeps;
  }

  /** Returns the input with the mark at both ends of each string that must not be written. */
  public String marked(char mark) {
    StringBuilder marked = new StringBuilder();
    int from = 0;
    for (int at : secrets) {
      marked.append(json, from, at).append(mark);
      from = at;
    }
    return marked.append(json, from, json.length()).toString();
  }

  /** Returns the value's new text, or null if it goes. */
  private String rewrite(
      Value value,
      Value parent,
      int offset,
      List<Progress> paths,
      boolean insideKept,
      boolean isRoot) {
    boolean kept = insideKept || paths.stream().anyMatch(path -> path.isAt(Kind.KEEP));
    List<Change> naming = new ArrayList<>(holding(paths, value, parent));
    naming.removeIf(change -> change.kind() == Kind.KEEP || change.kind() == Kind.RENAME);
    Change opener = first(naming, Kind.EMBEDDED);
    naming.removeIf(change -> change.kind() == Kind.EMBEDDED);
    if (opener != null && value.token() == JsonToken.VALUE_STRING) {
      if (value.text().matches("(?s)\\s*[{\\[].*")) {
        int listedAt = opener.number();
        naming.removeIf(change -> change.kind().isUpdate() && change.number() > listedAt);
      }
      if (naming.isEmpty()) {
        matches[opener.number()]++;
        return opened(value, paths, kept, isRoot);
      } else if (naming.get(0).kind().isUpdate() && naming.get(0).number() > opener.number()) {
        note("no JSON", (kept || isRoot) && value.embedded() == null);
        opener = null;
      }
    }
    if (!naming.isEmpty() && naming.get(0).kind() == Kind.UPDATE_SAME && (kept || isRoot)) {
      Change update = naming.get(0);
      matches[update.number()]++;
      events.add("UPDATE_SAME");
      updating.add(update);
      String text = value.source();
      if (opener != null && value.token() == JsonToken.VALUE_STRING) {
        matches[opener.number()]++;
        List<Progress> notBlocked = new ArrayList<>(paths);
        Value inner = value.embedded();
        notBlocked.removeIf(
            p -> inner != null && p.isPutOnItsWay() && !Steps.enters(p.rest().get(0), inner));
        text = opened(value, notBlocked, true, isRoot);
      } else if (value.token().isStructStart()) {
        text = container(value, offset, paths, true, isRoot);
      }
      updating.remove(update);
      return text;
    } else if (!naming.isEmpty()) {
      note("two edits on one value", naming.size() > 1);
      hide(value, offset);
      Change winner = naming.get(0);
      return kept || isRoot || winner.kind() == Kind.REMOVE ? edit(value, winner) : null;
    } else if (value.isNull()) {
      List<String> added = additions(paths, kept, key -> true);
      if (!added.isEmpty()) {
        events.add("put in place of null");
        return "{" + String.join(",", added) + "}";
      }
    } else if (kept) {
      note(
          "blocked put",
          paths.stream().anyMatch(p -> p.isPutOnItsWay() && !Steps.enters(p.rest().get(0), value)));
    }
    if (value.token().isStructStart()) {
      return container(value, offset, paths, kept, isRoot);
    } else if (kept || isRoot) {
      return value.source();
    }
    hide(value, offset);
    return null;
  }

  /** Returns the edits that name the value and whose conditions hold, as they were listed. */
  private List<Change> holding(List<Progress> paths, Value value, Value parent) {
    return paths.stream()
        .filter(path -> path.rest().isEmpty())
        .map(Progress::change)
        .filter(change -> !updating.contains(change))
        .filter(change -> change.conditions().stream().allMatch(c -> c.holds(value, parent)))
        .sorted(Comparator.comparingInt(Change::number))
        .toList();
  }

  private static Change first(List<Change> changes, Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).findFirst().orElse(null);
  }

  /** Returns the string with the JSON in it edited, or null if it goes. */
  private String opened(Value string, List<Progress> paths, boolean kept, boolean isRoot) {
    Value inner = string.embedded();
    if (inner == null) {
      events.add("no JSON");
      hidden.append(string.source());
      return "null";
    }
    List<Progress> inside = paths.stream().filter(path -> !path.rest().isEmpty()).toList();
    String edited = rewrite(inner, null, 0, inside, kept, isRoot);
    if (edited == null) {
      return null;
    } else if (edited.equals(inner.source())) {
      return string.source();
    }
    events.add("edit inside a string");
    String text = string.text();
    int start = text.length() - text.stripLeading().length();
    return JsonValue.of(
            text.substring(0, start) + edited + text.substring(start + inner.source().length()))
        .toString();
  }

  private String edit(Value value, Change change) {
    matches[change.number()]++;
    events.add(change.kind().name());
    return switch (change.kind()) {
      case REMOVE -> null;
      case UPDATE_ANY -> String.valueOf(change.digest(value.source()));
      case UPDATE_STRING -> {
        note("refused update", !value.isNull() && value.token() != JsonToken.VALUE_STRING);
        yield value.isNull() ? "null" : String.valueOf(change.digest(value.text()));
      }
      default -> change.valueText();
    };
  }

  private String container(
      Value value, int offset, List<Progress> paths, boolean kept, boolean isRoot) {
    String source = value.source();
    List<Extent> extents = extents(value);
    int done = extents.isEmpty() ? 1 : extents.get(0).start;
    StringBuilder out = new StringBuilder(source.substring(0, done));
    Set<Object> present = new HashSet<>();
    List<Object> written = new ArrayList<>();
    Set<Object> newKeys = new HashSet<>();
    boolean any = false;
    for (int i = 0; i < extents.size(); i++) {
      Value child = value.children().get(i);
      Extent at = extents.get(i);
      List<Progress> below = below(paths, child.step());
      String text = rewrite(child, value, offset + at.valueStart, below, kept, false);
      boolean changed = !child.source().equals(text);
      note("repeated key", !present.add(child.step()) && changed);
      note("escaped key", changed && source.substring(at.start, at.valueStart).contains("\\u"));
      if (text != null) {
        Change rename = value.isObject() ? first(holding(below, child, value), Kind.RENAME) : null;
        String key = source.substring(at.start, at.valueStart);
        if (rename != null) {
          events.add("RENAME");
          matches[rename.number()]++;
          newKeys.add(rename.newKey());
          key = JsonValue.of(rename.newKey()) + key.substring(key.lastIndexOf('"') + 1);
        }
        written.add(rename == null ? child.step() : rename.newKey());
        out.append(source, any ? done : at.start, at.start).append(key).append(text);
        any = true;
      } else if (any) {
        out.append(source, done, source.indexOf(',', done));
      }
      done = at.end;
    }
    note("emptied container", kept && !any && !extents.isEmpty());
    if (value.isObject()) {
      for (String member : additions(paths, kept, key -> !present.contains(key))) {
        events.add("added member");
        written.add(Value.read("{" + member + "}").children().get(0).step());
        out.append(any ? "," : "").append(member);
        any = true;
      }
    }
    note("key twice", newKeys.stream().anyMatch(k -> written.indexOf(k) != written.lastIndexOf(k)));
    note("container around a kept value", any && !kept && !isRoot);
    return any || kept || isRoot ? out + source.substring(done) : null;
  }

  /** Returns the members that puts add to an object. */
  private static List<String> additions(
      List<Progress> paths, boolean kept, Predicate<Object> isMissing) {
    return members(
        paths.stream()
            .filter(put -> put.canCreate() && isMissing.test(put.rest().get(0)))
            .filter(put -> kept || aKeepCovers(paths, put.rest()))
            .toList());
  }

  private static boolean aKeepCovers(List<Progress> paths, List<Object> keys) {
    return paths.stream().anyMatch(path -> path.isAt(Kind.KEEP))
        || (!keys.isEmpty()
            && aKeepCovers(below(paths, keys.get(0)), keys.subList(1, keys.size())));
  }

  /** The rules leave the escapes of an added key open, so the library's own writer spells it. */
  private static List<String> members(List<Progress> puts) {
    return puts.stream()
        .map(put -> put.rest().get(0))
        .distinct()
        .map(key -> JsonValue.of(key) + ":" + added(below(puts, key)))
        .toList();
  }

  private static String added(List<Progress> puts) {
    return puts.stream()
        .filter(put -> put.isAt(Kind.PUT))
        .findFirst()
        .map(put -> put.change.valueText())
        .orElseGet(() -> "{" + String.join(",", members(puts)) + "}");
  }

  private static List<Progress> below(List<Progress> paths, Object keyOrIndex) {
    boolean isOther =
        keyOrIndex instanceof String
            && paths.stream()
                .filter(p -> !p.isAside())
                .noneMatch(p -> !p.rest().isEmpty() && Steps.names(p.rest().get(0), keyOrIndex));
    return paths.stream().flatMap(path -> advance(path, keyOrIndex, isOther)).distinct().toList();
  }

  private static Stream<Progress> advance(Progress path, Object keyOrIndex, boolean isOther) {
    boolean fitsRest = path.change.kind() == Kind.EMBEDDED ? keyOrIndex instanceof String : isOther;
    Predicate<Object> matches =
        step -> step == Wildcard.OTHER_KEYS ? fitsRest : Steps.covers(step, keyOrIndex);
    return Steps.advance(path.change.steps(), Set.of(path.position), matches).stream()
        .map(position -> new Progress(path.change, position));
  }

  private static List<Extent> extents(Value container) {
    String source = container.source();
    List<Extent> extents = new ArrayList<>();
    int at = 1;
    for (Value child : container.children()) {
      int start = pastSeparators(source, at);
      at = start;
      if (container.isObject()) {
        do {
          at += source.charAt(at) == '\\' ? 2 : 1;
        } while (source.charAt(at) != '"');
        at = pastSeparators(source, at + 1);
      }
      extents.add(new Extent(start, at, at + child.source().length()));
      at += child.source().length();
    }
    return extents;
  }

  private static int pastSeparators(String source, int from) {
    int at = from;
    while (" \t\r\n,:".indexOf(source.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  private void hide(Value value, int offset) {
    hidden.append(value.source());
    if (value.token() == JsonToken.VALUE_STRING) {
      secrets.add(offset + 1);
      secrets.add(offset + value.source().length() - 1);
    }
    List<Extent> extents = extents(value);
    for (int i = 0; i < extents.size(); i++) {
      hide(value.children().get(i), offset + extents.get(i).valueStart);
    }
  }

  private void note(String event, boolean happened) {
    if (happened) {
      events.add(event);
    }
  }
}
