package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.scan.Fence;
import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of some edits over one document. It keeps its place in a chain of {@link Frame}s, and
 * does not recurse.
 *
 * <p>Without a keep, all is copied and edits cut into the copy. With one, nothing is copied but the
 * kept values, and the brackets and keys around each are written when it comes.
 */
public final class RewritePass {
  private static final int MOST_NESTING = 32;

  private final RewritePlan plan;
  private final Splicer splicer;
  private final JsonReader reader;
  private final Judge judge;
  private final Punctuation punctuation;

  /** How many strings and results of updates lie around this text. */
  private final int nesting;

  private @Nullable Frame top;

  private RewritePass(RewritePlan plan, Splicer splicer, List<Rule> done, int nesting) {
    this.nesting = nesting;
    judge = new Judge(plan, splicer.reader, done);
    punctuation = new Punctuation(splicer, judge);
    this.plan = plan;
    this.splicer = splicer;
    reader = splicer.reader;
  }

  /** Reads the next value of the splicer's reader, and edits it. */
  public static void run(RewritePlan plan, Splicer splicer) {
    var pass = new RewritePass(plan, splicer, List.of(), 0);
    pass.root();
    pass.finishContainers();
  }

  private void root() {
    Token kind = reader.peek();
    Node node = plan.root.forKind(kind);
    Rule edit = judge.edit(node, kind, null);
    if (!plan.keeps || edit != null || keep(node, kind)) {
      copy(node, kind, edit, null);
    } else if (isContainer(kind)) {
      splicer.pause();
      punctuation.open(enter(node, kind, true));
    } else {
      byte[] string = opened(node, kind, null, true);
      if (string != null) {
        overwrite(string);
      } else {
        replaceNull(node, kind, true);
      }
    }
  }

  /** Returns whether a keep names the value, and if so tells it. */
  private boolean keep(Node node, Token kind) {
    Rule keep = judge.first(Rule.Action.KEEP, node, kind, null);
    if (keep != null) {
      judge.award(keep);
    }
    return keep != null;
  }

  private void finishContainers() {
    BooleanSupplier masker = plan.masks == null || top == null ? null : this::mask;
    for (Frame frame; (frame = top) != null; ) {
      Node child = frame.next(masker);
      if (child == null) {
        leave(frame);
        continue;
      }
      Token kind = reader.peek();
      Node node = child.forKind(kind);
      if (frame.siblings != null) {
        frame.siblings.note();
      }
      Rule edit = judge.edit(node, kind, frame);
      if (frame.isFiltered) {
        filter(frame, node, kind, edit);
        continue;
      }
      Rule rename = isRemoval(edit) ? null : renameOf(frame, node, kind);
      if (frame.newKeys != null && !isRemoval(edit)) {
        frame.newKeys.note(splicer, rename);
      }
      if (rename != null) {
        judge.award(rename);
        splicer.replaceKey(rename.text());
      }
      copy(node, kind, edit, frame);
    }
  }

  private @Nullable Rule renameOf(Frame frame, Node node, Token kind) {
    return frame.newKeys == null ? null : judge.first(Rule.Action.RENAME, node, kind, frame);
  }

  private static boolean isRemoval(@Nullable Rule edit) {
    return edit != null && edit.action() == Rule.Action.REMOVE;
  }

  /** Edits the next object in one step, if the edits and its learned shape allow. */
  private boolean mask() {
    return plan.masks != null && plan.masks.apply(splicer, judge);
  }

  /** Starts on a value that is being copied. */
  private void copy(Node node, Token kind, @Nullable Rule edit, @Nullable Frame frame) {
    if (edit != null && edit.action() != Rule.Action.UPDATE) {
      judge.award(edit);
      if (isRemoval(edit)) {
        splicer.remove();
      } else {
        overwrite(edit.text());
      }
      return;
    }
    Rule embedded = judge.embedded(node, kind, frame);
    if (edit != null) {
      if (embedded != null && plan.isListedBefore(embedded, edit, node)) {
        // The string holds a scalar at best. It is checked, and then updated as it stands.
        editedString(peekString(), node, edit);
        embedded = null;
      }
      update(node, kind, edit, embedded);
      return;
    }
    if (embedded != null) {
      editString(node, embedded);
      return;
    }
    if (kind == Token.BEGIN_OBJECT && mask()) {
      return;
    }
    checkWays(node, kind);
    if (leadsInto(node, kind)) {
      enter(node, kind, false);
    } else {
      replaceNull(node, kind, false);
    }
  }

  /** Skips the next value, and writes some text in its place. */
  private void overwrite(byte[] text) {
    splicer.pause();
    reader.skipValue();
    splicer.write(text);
    splicer.resume();
  }

  private void update(Node node, Token kind, Rule edit, @Nullable Rule embedded) {
    ValueReader<byte[]> update = Objects.requireNonNull(edit.update());
    judge.award(edit);
    if (kind == Token.NULL && !update.takesNull()) {
      reader.nextNull();
      return;
    }
    Cursor c = cursorOf(reader);
    int level = c.depth;
    splicer.pause();
    byte[] text;
    try {
      text = Fence.confine(reader, update::decode);
    } catch (JsonException e) {
      throw Discretion.about(c, level, e, false);
    }
    Token written = Cursor.kindOf(text[0]);
    if (leadsInto(node.anyKind().forKind(written), written)) {
      text = inside(JsonView.of(text), node, edit, false);
    } else if (embedded != null && written == Token.STRING) {
      judge.award(embedded);
      byte[] edited = editedString(Strings.quoted(text, 0, text.length), node, edit);
      text = edited != null ? edited : text;
    }
    splicer.write(text);
    splicer.resume();
  }

  private String peekString() {
    return RewritePlan.peek(reader, JsonReader::nextString);
  }

  /** Edits the JSON in the string that is next. */
  private void editString(Node node, Rule embedded) {
    byte[] edited = editedString(peekString(), node, null);
    judge.award(embedded);
    if (edited == null) {
      reader.skipValue();
    } else {
      overwrite(edited);
    }
  }

  /** Returns a JSON string of some JSON after the edits below a node; null if they change none. */
  private byte @Nullable [] editedString(String json, Node node, @Nullable Rule update) {
    String edited =
        new String(inside(JsonView.of(json), node, update, false), StandardCharsets.UTF_8);
    return edited.equals(json) ? null : RewritePlan.quoted(edited);
  }

  /**
   * Returns the string that is next with only what is kept of the JSON in it; null if it is not
   * opened, or nothing is.
   */
  private byte @Nullable [] opened(
      Node node, Token kind, @Nullable Frame frame, boolean evenIfEmpty) {
    Rule embedded = judge.embedded(node, kind, frame);
    if (embedded == null) {
      return null;
    }
    String kept =
        new String(inside(JsonView.of(peekString()), node, null, true), StandardCharsets.UTF_8);
    judge.award(embedded);
    String value = kept.strip();
    boolean isEmpty = (value.charAt(0) | 0x20) != '{' || value.length() == 2;
    return isEmpty && !evenIfEmpty ? null : RewritePlan.quoted(kept);
  }

  /**
   * Returns another text that stands for the current value, after the edits whose paths lie below
   * that.
   *
   * @param update the one that has written it, if any
   */
  private byte[] inside(JsonView text, Node node, @Nullable Rule update, boolean isFiltered) {
    Cursor c = cursorOf(reader);
    if (nesting == MOST_NESTING) {
      throw new JsonLimitException(
          "JSON is embedded or updated more than " + MOST_NESTING + " levels deep",
          "name fewer levels in embedded or update",
          FieldErrors.atValue(c));
    }
    List<Rule> done = Stream.concat(judge.done.stream(), Stream.ofNullable(update)).toList();
    try {
      return Objects.requireNonNull(
          Splices.ofDocument(
              text.with(c.options.withCharset(StandardCharsets.UTF_8)),
              null,
              plan.movesMembers,
              inner ->
                  new RewritePass(plan, inner, done, nesting + 1)
                      .below(node.anyKind(), isFiltered, update == null)));
    } catch (JsonException e) {
      throw Discretion.about(c, c.depth, e, true);
    }
  }

  /**
   * Edits what lies inside the root value, which stands at a node.
   *
   * @param isInput false for what an update writes, which is never in the way of a put
   */
  private void below(Node anyKind, boolean isFiltered, boolean isInput) {
    Token kind = reader.peek();
    Node node = anyKind.forKind(kind);
    if (isInput && !isFiltered) {
      checkWays(node, kind);
    }
    if (isFiltered && isContainer(kind)) {
      splicer.pause();
      punctuation.open(enter(node, kind, true));
    } else if (leadsInto(node, kind)) {
      enter(node, kind, false);
    } else if (isInput) {
      replaceNull(node, kind, isFiltered);
    }
    finishContainers();
  }

  private void checkWays(Node node, Token kind) {
    if (plan.puts && kind != Token.NULL) {
      checkWay(node, Node.OBJECT, kind == Token.BEGIN_OBJECT);
      checkWay(node, Node.ARRAY, kind == Token.BEGIN_ARRAY);
    }
  }

  /** Throws if a put has to go into a container of one kind, and the next value is none. */
  private void checkWay(Node node, int container, boolean isThere) {
    Rule put =
        isThere ? null : plan.putInto(container == Node.OBJECT ? node.members : node.elements);
    if (put != null) {
      IncompatibleFieldException found =
          FieldErrors.mismatch(cursorOf(reader), node.expected(container));
      throw new IncompatibleFieldException(
          "cannot put " + PathText.format(put.path()) + ": " + found.reason(),
          null,
          found.location(),
          null);
    }
  }

  /** Copies a value, or writes an object in place of a null that a put has to go into. */
  private void replaceNull(Node node, Token kind, boolean onlyKept) {
    byte[] members = inPlaceOfNull(node, kind, onlyKept);
    if (members == null) {
      reader.skipValue();
      return;
    }
    splicer.pause();
    reader.skipValue();
    punctuation.writeObject(members);
    splicer.resume();
  }

  private byte @Nullable [] inPlaceOfNull(Node node, Token kind, boolean onlyKept) {
    return plan.puts && kind == Token.NULL
        ? Additions.of(plan, node, new BitSet(), onlyKept, judge::award)
        : null;
  }

  /** Starts on a value of a filtered container. */
  private void filter(Frame frame, Node node, Token kind, @Nullable Rule edit) {
    if (isRemoval(edit)) {
      judge.award(Objects.requireNonNull(edit));
      reader.skipValue();
      return;
    }
    if (keep(node, kind)) {
      punctuation.introduce(frame, keyIn(frame, node, kind));
      splicer.resume();
      copy(node, kind, edit, frame);
      if (top == frame) {
        splicer.pause();
      }
    } else if (edit == null && leadsInto(node, kind)) {
      Frame.Key key = keyIn(frame, node, kind);
      enter(node, kind, true).key = key;
    } else {
      byte[] members = edit == null ? inPlaceOfNull(node, kind, true) : null;
      byte[] string = edit == null ? opened(node, kind, frame, false) : null;
      if (members != null || string != null) {
        punctuation.introduce(frame, keyIn(frame, node, kind));
      }
      if (members != null) {
        punctuation.writeObject(members);
      } else if (string != null) {
        splicer.write(string);
      }
      reader.skipValue();
    }
  }

  private Frame.@Nullable Key keyIn(Frame frame, Node node, Token kind) {
    if (frame.isArray) {
      return null;
    }
    Rule rename = renameOf(frame, node, kind);
    return new Frame.Key(rename != null ? rename.text() : splicer.keyText(), rename);
  }

  private void noteAdded(Frame frame, Rule put) {
    judge.award(put);
    if (frame.newKeys != null) {
      frame.newKeys.note(put.path().get(frame.node.depth).key(), false, cursorOf(reader));
    }
  }

  private Frame enter(Node node, Token kind, boolean isFiltered) {
    top = new Frame(top, node, kind == Token.BEGIN_ARRAY, isFiltered, plan, splicer);
    return top;
  }

  /** Finishes a container whose closing bracket the reader has passed. */
  private void leave(Frame frame) {
    byte[] members =
        frame.present == null
            ? null
            : Additions.of(
                plan, frame.node, frame.present, frame.isFiltered, put -> noteAdded(frame, put));
    Frame outer = frame.outer;
    top = outer;
    if (!frame.isFiltered) {
      if (members != null) {
        splicer.append(members);
      }
      if (outer != null && outer.isFiltered) {
        splicer.pause();
      }
      return;
    }
    if (members != null) {
      punctuation.introduce(frame, null);
      splicer.write(members);
    }
    punctuation.close(frame);
    if (outer == null) {
      splicer.resume();
    }
  }

  private static boolean leadsInto(Node node, Token kind) {
    Node.Branches inside = kind == Token.BEGIN_ARRAY ? node.elements : node.members;
    return isContainer(kind) && (inside.paths.length > 0 || inside.isWild);
  }

  private static boolean isContainer(Token kind) {
    return kind == Token.BEGIN_OBJECT || kind == Token.BEGIN_ARRAY;
  }
}
