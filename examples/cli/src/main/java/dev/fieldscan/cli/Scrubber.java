package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Edit;
import dev.fieldscan.Json;
import dev.fieldscan.JsonRewriter;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonString;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record as its own text, with the changes of {@code --mask} and {@code --drop}.
 * Thread-safe.
 */
final class Scrubber implements Decoder<String> {
  private static final String MASK = "***";

  /** One of those options. */
  record Change(FieldPath path, boolean drops) {
    /**
     * Returns whether text that is not JSON may be a piece of some that holds this path's value.
     */
    boolean mayMatchIn(String text) {
      FieldPath last = path.getName(path.getNameCount() - 1);
      boolean hasMembers = text.contains("{") || text.contains("\":");
      return (last.asKey().isPresent() && last.asIndex().isEmpty())
          ? hasMembers && text.contains(last.asKey().get())
          : hasMembers || text.stripLeading().startsWith("[");
    }
  }

  private final List<Change> changes;
  private final Reading reading;
  private final JsonOptions options;
  private final @Nullable JsonRewriter rewriter;

  /** Threads only ever set this, and it is read once they have ended. */
  private boolean hasChangedARecord;

  /** For the JSON inside strings, by the changes and embeddings that go on there. */
  private final Map<List<Object>, Scrubber> inner = new ConcurrentHashMap<>();

  Scrubber(List<Change> changes, Reading reading, JsonOptions options) {
    this.options = options;
    this.changes = changes;
    this.reading = reading;
    List<Edit> edits = new ArrayList<>();
    for (Change change : changes) {
      FieldPath path = change.path;
      edits.add(change.drops ? Edit.remove(path) : Edit.replace(path, MASK));
    }
    for (FieldPath string : reading.embeddings().paths()) {
      edits.add(Edit.update(string, this::scrubEmbedded, value -> value));
    }
    rewriter = changes.isEmpty() ? null : Json.rewriter(edits);
  }

  @Override
  public String decode(JsonReader reader) {
    JsonView record = reader.nextRaw();
    if (rewriter == null) {
      return record.toString();
    }
    try {
      String scrubbed = scrub(rewriter, record);
      if (!hasChangedARecord && !scrubbed.equals(record.toString())) {
        hasChangedARecord = true;
      }
      return scrubbed;
    } catch (FieldException e) {
      throw reader.error((e.path().isEmpty() ? "" : e.path() + ": ") + e.reason());
    }
  }

  boolean hasChangedARecord() {
    return hasChangedARecord;
  }

  private String scrub(JsonRewriter edits, JsonView record) {
    try {
      return new String(edits.apply(record), UTF_8);
    } catch (JsonSyntaxException onlyLenientJson) {
      // The record has been checked, so this is a comment or the like, which a rewriter does not
      // pass on.
      return new String(
          edits.apply(NonFinite.quoted(JsonValue.read(record)).view().with(record.options())),
          UTF_8);
    }
  }

  /** Returns the value at an embedding, scrubbed inside, and as a string again if it was one. */
  private JsonValue scrubEmbedded(JsonReader reader) {
    FieldPath place = FieldPath.parse(reader.path());
    List<Change> rests =
        changes.stream()
            .flatMap(
                change ->
                    PathOverlap.restsBelow(change.path, place).stream()
                        .filter(rest -> !rest.isEmpty())
                        .map(rest -> new Change(rest, change.drops)))
            .toList();
    if (rests.isEmpty()) {
      return Decoders.TREE.decode(reader);
    }
    Reading inside = reading.inside(place);
    Scrubber scrubber =
        inner.computeIfAbsent(List.of(rests, inside), key -> new Scrubber(rests, inside, options));
    if (reader.peek() != Token.STRING) {
      return JsonValue.read(Json.view(scrubber.decode(reader)));
    }
    String text = reader.nextString();
    try {
      // The rewriter's own reader allows no extensions.
      JsonView quoted = new JsonString(text).view().with(options.withCharset(UTF_8));
      return new JsonString(Json.get(quoted, "", Decoders.embedded(scrubber)));
    } catch (FieldException e) {
      if (!(e.getCause() instanceof JsonSyntaxException)) {
        throw reader.error(e.reason());
      } else if (!reading.tolerant()) {
        throw reader.error("the string is not JSON, which --tolerant allows");
      }
      return new JsonString(rests.stream().anyMatch(rest -> rest.mayMatchIn(text)) ? MASK : text);
    }
  }

  @Override
  public boolean takesNull() {
    return true;
  }
}
