package dev.fieldscan.internal.rewrite;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.scan.Fence;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of some edits over one document. It keeps its place in a chain of {@link Frame}s, and
 * does not recurse.
 *
 * <p>Without a keep, all is copied and edits cut into the copy. With one, nothing is copied but the
 * kept values, and the brackets and keys around each are written when it comes.
 */
public final class RewritePass {
  private static final byte[] COMMA = {','};
  private static final byte[] COLON = {':'};
  private static final byte[] OPEN_OBJECT = {'{'};
  private static final byte[] CLOSE_OBJECT = {'}'};
  private static final byte[] OPEN_ARRAY = {'['};
  private static final byte[] CLOSE_ARRAY = {']'};

  private final RewritePlan plan;
  private final Splicer splicer;
  private final JsonReader reader;
  private @Nullable Frame top;

  private RewritePass(RewritePlan plan, Splicer splicer) {
    this.plan = plan;
    this.splicer = splicer;
    reader = splicer.reader;
  }

  /** Reads the next value of the splicer's reader, and edits it. */
  public static void run(RewritePlan plan, Splicer splicer) {
    var pass = new RewritePass(plan, splicer);
    pass.root();
    if (pass.top != null) {
      pass.finishContainers();
    }
  }

  private void root() {
    Token kind = reader.peek();
    Node node = plan.root.forKind(kind);
    boolean isEdited = plan.editOf(node) != null;
    if (!plan.keeps || isEdited || plan.isKept(node)) {
      if (isEdited || kind != Token.BEGIN_OBJECT || !mask()) {
        copy(node, kind);
      }
    } else if (isContainer(kind)) {
      splicer.pause();
      open(enter(node, kind, true));
    } else {
      replaceNull(node, kind, true);
    }
  }

  private void finishContainers() {
    RewritePlan.Masks masks = plan.masks;
    BooleanSupplier masker = this::mask;
    for (Frame frame; (frame = top) != null; ) {
      Node child = frame.next(masks != null && frame.searched == masks.searched() ? masker : null);
      if (child == null) {
        leave(frame);
        continue;
      }
      Token kind = reader.peek();
      if (frame.isFiltered) {
        filter(frame, child.forKind(kind), kind);
      } else {
        copy(child.forKind(kind), kind);
      }
    }
  }

  /** Edits the next object in one step, if the edits and its learned shape allow. */
  private boolean mask() {
    RewritePlan.Masks masks = plan.masks;
    return masks != null && splicer.replaceAll(masks.shape(), masks.replacements());
  }

  /** Starts on a value that is being copied. */
  private void copy(Node node, Token kind) {
    Rule edit = plan.editOf(node);
    if (edit != null) {
      apply(edit, kind);
      return;
    }
    if (plan.puts && kind != Token.NULL) {
      checkWay(node, Node.OBJECT, kind == Token.BEGIN_OBJECT);
      checkWay(node, Node.ARRAY, kind == Token.BEGIN_ARRAY);
    }
    if (leadsInto(node, kind)) {
      enter(node, kind, false);
    } else {
      replaceNull(node, kind, false);
    }
  }

  private void apply(Rule edit, Token kind) {
    ValueReader<byte[]> update = edit.update();
    if (edit.action() == Rule.Action.REMOVE) {
      splicer.remove();
    } else if (update == null) {
      splicer.pause();
      reader.skipValue();
      splicer.write(edit.text());
      splicer.resume();
    } else if (kind == Token.NULL && !update.takesNull()) {
      reader.nextNull();
    } else {
      splicer.pause();
      splicer.write(Fence.confine(reader, update::decode));
      splicer.resume();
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
    writeObject(members);
    splicer.resume();
  }

  private byte @Nullable [] inPlaceOfNull(Node node, Token kind, boolean onlyKept) {
    return plan.puts && kind == Token.NULL
        ? Additions.of(plan, node, new BitSet(), onlyKept)
        : null;
  }

  private void writeObject(byte[] members) {
    splicer.write(OPEN_OBJECT);
    splicer.write(members);
    splicer.write(CLOSE_OBJECT);
  }

  /** Starts on a value of a filtered container. */
  private void filter(Frame frame, Node node, Token kind) {
    Rule edit = plan.editOf(node);
    if (plan.isKept(node) && (edit == null || edit.action() != Rule.Action.REMOVE)) {
      introduce(frame, keyIn(frame));
      splicer.resume();
      copy(node, kind);
      if (top == frame) {
        splicer.pause();
      }
    } else if (edit == null && leadsInto(node, kind)) {
      byte[] key = keyIn(frame);
      enter(node, kind, true).keyText = key;
    } else {
      byte[] members = edit == null ? inPlaceOfNull(node, kind, true) : null;
      if (members != null) {
        introduce(frame, keyIn(frame));
        writeObject(members);
      }
      reader.skipValue();
    }
  }

  private byte @Nullable [] keyIn(Frame frame) {
    return frame.isArray ? null : splicer.keyText();
  }

  /** Writes all that has to come before a value of a filtered container. */
  private void introduce(Frame frame, byte @Nullable [] key) {
    if (!frame.isOpened) {
      Deque<Frame> unopened = new ArrayDeque<>();
      for (Frame each = frame; !each.isOpened; each = Objects.requireNonNull(each.outer)) {
        unopened.push(each);
      }
      for (Frame each : unopened) {
        introduce(Objects.requireNonNull(each.outer), each.keyText);
        open(each);
      }
    }
    if (frame.hasValue) {
      splicer.write(COMMA);
    }
    frame.hasValue = true;
    if (key != null) {
      splicer.write(key);
      splicer.write(COLON);
    }
  }

  private void open(Frame frame) {
    splicer.write(frame.isArray ? OPEN_ARRAY : OPEN_OBJECT);
    frame.isOpened = true;
  }

  private Frame enter(Node node, Token kind, boolean isFiltered) {
    boolean isArray = kind == Token.BEGIN_ARRAY;
    boolean takesPuts = plan.puts && !isArray && plan.putInto(node.members) != null;
    top = new Frame(top, node, isArray, isFiltered, takesPuts, reader);
    return top;
  }

  /** Finishes a container whose closing bracket the reader has passed. */
  private void leave(Frame frame) {
    byte[] members =
        frame.present == null
            ? null
            : Additions.of(plan, frame.node, frame.present, frame.isFiltered);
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
      introduce(frame, null);
      splicer.write(members);
    }
    if (frame.isOpened) {
      splicer.write(frame.isArray ? CLOSE_ARRAY : CLOSE_OBJECT);
    }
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
