package dev.fieldscan.path;

import dev.fieldscan.internal.path.JsonPathParser;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.PointerParser;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a JSON document. Immutable, and safe to share between threads.
 *
 * <p>A path is a {@link CharSequence}, so it goes wherever the text of a path does. Build one when
 * a key comes from elsewhere and may hold a dot, a bracket or a star:
 *
 * <pre>{@code
 * FieldPath built = FieldPath.of("hosts", "example.org").anyIndex().key("port");
 * FieldPath parsed = FieldPath.parse("hosts[\"example.org\"][*].port");
 * built.equals(parsed); // true
 * }</pre>
 *
 * <table>
 *   <caption>The syntax, which is not JSONPath</caption>
 *   <tr><th>Text<th>Matches
 *   <tr><td>empty<td>the value itself
 *   <tr><td>{@code a.b}<td>key {@code b} inside key {@code a}
 *   <tr><td>{@code ["a.b"]}<td>one key, written as a JSON string
 *   <tr><td>{@code a[2]}<td>an element, counted from 0
 *   <tr><td>{@code a.*}<td>every member of an object
 *   <tr><td>{@code a[*]}<td>every element of an array
 *   <tr><td>{@code a[...]}<td>the members that no other path of the scan names; last step only
 *   <tr><td>{@code a.**.b}<td>{@code b} in {@code a}, or at any depth below it
 *   <tr><td>{@code a[#2]}<td>the key {@code "2"} of an object, or that element of an array
 *   <tr><td>{@code a[#*]}<td>every member of an object, or every element of an array
 * </table>
 */
public final class FieldPath implements CharSequence {
  /** Canonical, so it stands for the steps in equals and hashCode. */
  private final String text;

  private final List<Step> steps;

  private FieldPath(List<Step> steps) {
    this(List.copyOf(steps), PathText.format(steps));
  }

  private FieldPath(List<Step> steps, String text) {
    this.steps = steps;
    this.text = text;
  }

  /**
   * Reads a path from its text.
   *
   * @throws IllegalArgumentException if the text is not a path; the message says how to mend it
   */
  public static FieldPath parse(CharSequence text) {
    if (text instanceof FieldPath path) {
      return path;
    }
    return new FieldPath(PathText.parse(text));
  }

  /**
   * Reads a JSON Pointer (RFC 6901), such as {@code /users/0/name}. A step of digits is a key in an
   * object and an index in an array.
   *
   * @throws IllegalArgumentException if the text is not a pointer
   */
  public static FieldPath pointer(String pointer) {
    return new FieldPath(PointerParser.parse(pointer));
  }

  /**
   * Reads a JSONPath (RFC 9535) of names, indexes from 0, wildcards and descendants, such as {@code
   * $.users[*]..id}. The path then follows Fieldscan's rules; with {@code Target.tolerant} it
   * selects what the standard does, in document order and each place once.
   *
   * @throws IllegalArgumentException if the text is not a JSONPath, or has a filter, a slice, a
   *     union or a negative index
   */
  public static FieldPath jsonPath(String jsonPath) {
    return new FieldPath(JsonPathParser.parse(jsonPath));
  }

  /** Returns the path through these keys, each taken literally; with none, the value itself. */
  public static FieldPath of(String... keys) {
    List<Step> steps = new ArrayList<>(keys.length);
    for (String key : keys) {
      steps.add(Step.ofKey(Objects.requireNonNull(key, "key")));
    }
    return new FieldPath(steps);
  }

  /** Returns this path followed by one key, taken literally. */
  public FieldPath key(String key) {
    return then(Step.ofKey(Objects.requireNonNull(key, "key")));
  }

  /**
   * Returns this path followed by an array index, counted from 0.
   *
   * @throws IllegalArgumentException if the index is negative
   */
  public FieldPath index(int index) {
    if (index < 0) {
      throw new IllegalArgumentException(
          "an index counts from the start and cannot be negative: " + index);
    }
    return then(Step.ofIndex(index));
  }

  /** Returns this path followed by {@code *}: every member of an object. */
  public FieldPath anyKey() {
    return then(Step.ANY_KEY);
  }

  /** Returns this path followed by {@code [*]}: every element of an array. */
  public FieldPath anyIndex() {
    return then(Step.ANY_INDEX);
  }

  /**
   * Returns this path followed by {@code [...]}: the members that no other path of the same scan
   * names at this level. It ends the path: a further step is an {@link IllegalArgumentException}.
   */
  public FieldPath otherKeys() {
    return then(Step.OTHER_KEYS);
  }

  /**
   * Returns this path followed by {@code **}: the steps that come next, at any depth from here on.
   * Without such a step, a scan refuses the path.
   */
  public FieldPath anyDepth() {
    return then(Step.ANY_DEPTH);
  }

  /** Returns whether this path can match more than one value. */
  public boolean hasWildcard() {
    return steps.stream().anyMatch(Step::isWildcard);
  }

  /** Returns the number of steps: 3 for {@code a[2].b}, and 0 for the empty path. */
  public int getNameCount() {
    return steps.size();
  }

  /**
   * Returns one step, counted from 0, as a path. {@link #asKey} and {@link #asIndex} say what it
   * names; compare a wildcard with, say, {@code FieldPath.of().anyKey()}.
   *
   * @throws IllegalArgumentException if there is no such step
   */
  public FieldPath getName(int index) {
    if (index < 0 || index >= steps.size()) {
      throw noSuch("step " + index);
    }
    return subpath(index, index + 1);
  }

  /**
   * Returns the steps from {@code begin} up to, but without, {@code end}: the empty path if the two
   * are equal. A part that ends in {@code **} needs a further step before it is scanned or parsed.
   *
   * @throws IllegalArgumentException unless {@code 0 <= begin <= end <= getNameCount()}
   */
  public FieldPath subpath(int begin, int end) {
    if (begin < 0 || begin > end || end > steps.size()) {
      throw noSuch("steps from " + begin + " to " + end);
    }
    return new FieldPath(steps.subList(begin, end));
  }

  private IllegalArgumentException noSuch(String part) {
    return new IllegalArgumentException(
        "the path '" + text + "' has no " + part + "; its name count is " + steps.size());
  }

  /**
   * Returns this path followed by the steps of another. Text is read as a path; {@link #key} takes
   * it literally.
   *
   * @throws IllegalArgumentException if the text is not a path, or a step would follow {@code
   *     [...]}
   */
  public FieldPath resolve(CharSequence other) {
    List<Step> more = parse(other).steps;
    return more.isEmpty() ? this : then(more);
  }

  /**
   * Returns the key, unescaped, if this path is one step that names a key. {@code [#2]} names both
   * a key and an index.
   */
  public Optional<String> asKey() {
    return namesOne(Step.Kind.KEY) ? Optional.of(steps.get(0).key()) : Optional.empty();
  }

  /**
   * Returns the index if this path is one step that names an element: {@code [2]} or {@code [#2]}.
   */
  public OptionalInt asIndex() {
    return namesOne(Step.Kind.INDEX) ? OptionalInt.of(steps.get(0).index()) : OptionalInt.empty();
  }

  private boolean namesOne(Step.Kind kind) {
    return steps.size() == 1
        && (steps.get(0).kind() == kind || steps.get(0).kind() == Step.Kind.KEY_OR_INDEX);
  }

  private FieldPath then(Step step) {
    return then(List.of(step));
  }

  private FieldPath then(List<Step> more) {
    if (!steps.isEmpty() && steps.get(steps.size() - 1).kind() == Step.Kind.OTHER_KEYS) {
      throw new IllegalArgumentException(
          "[...] must be the last step of '"
              + text
              + "'; use anyKey() to go on below every member");
    }
    List<Step> longer = new ArrayList<>(steps);
    StringBuilder longerText = new StringBuilder(text);
    for (Step step : more) {
      longer.add(step);
      PathText.append(longerText, step);
    }
    return new FieldPath(longer, longerText.toString());
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    return text.charAt(index);
  }

  /** Returns a part of the text, which need not be a path. */
  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  /** Returns whether the other is a path with the same steps, however each was spelled. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldPath path && text.equals(path.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /**
   * Returns the text of this path, which {@link #parse} reads back. Control characters in keys are
   * escaped, so it is safe to log.
   */
  @Override
  public String toString() {
    return text;
  }
}
