package dev.fieldscan.reader;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How an input is read. Immutable: each {@code with} method returns new options. */
public final class JsonOptions {
  /**
   * Checks all of the input against RFC 8259 and UTF-8, and rejects duplicate keys. The default.
   */
  public static final JsonOptions STRICT = new JsonOptions(new Settings());

  /**
   * For input known to be valid: passes skipped text by its brackets and quotes alone, stops as
   * soon as no path can match any more, and takes the first of duplicate keys. What it decodes is
   * checked.
   */
  public static final JsonOptions TRUSTED =
      STRICT.withDuplicates(Duplicates.FIRST).with(s -> s.trusted = true);

  /**
   * As {@link #STRICT}, but allows every {@link Extension} and takes the last of duplicate keys.
   */
  public static final JsonOptions LENIENT =
      STRICT.withDuplicates(Duplicates.LAST).withExtensions(Extension.values());

  /** What to do when a key that the scan depends on appears twice in one object. */
  public enum Duplicates {
    /** Throw a {@code DuplicateFieldException}. */
    REJECT,
    /** Keep the first value. */
    FIRST,
    /** Keep the last value. */
    LAST
  }

  /** Something that JSON does not allow, but that files often hold. */
  public enum Extension {
    /** Line and block comments as in Java, wherever whitespace may stand. */
    COMMENTS,
    /** One comma after the last member or element. */
    TRAILING_COMMAS,
    /** {@code NaN}, {@code Infinity} and {@code -Infinity}. */
    NON_FINITE_NUMBERS,
    /** Tabs, line breaks and all else below U+0020, unescaped, in strings and keys. */
    CONTROL_CHARACTERS
  }

  private final boolean trusted;
  private final Duplicates duplicates;
  private final int maxDepth;
  private final int maxValueBytes;
  private final int maxNumberLength;
  private final @Nullable Charset charset;
  private final Set<Extension> extensions;
  private final boolean allErrors;

  private JsonOptions(Settings settings) {

    trusted = settings.trusted;
    duplicates = settings.duplicates;
    maxDepth = settings.maxDepth;
    maxValueBytes = settings.maxValueBytes;
    maxNumberLength = settings.maxNumberLength;
    charset = settings.charset;
    extensions = settings.extensions;
    allErrors = settings.allErrors;
  }

  /** Returns these options with another rule for duplicate keys. */
  public JsonOptions withDuplicates(Duplicates rule) {
    return with(s -> s.duplicates = Objects.requireNonNull(rule, "rule"));
  }

  /**
   * Sets how many containers may be open at once, in skipped text too. The default is 1,000.
   *
   * @throws IllegalArgumentException if it is not positive
   */
  public JsonOptions withMaxDepth(int depth) {
    return with(s -> s.maxDepth = positive(depth, "depth"));
  }

  /**
   * Sets the size of the largest key, value or record that may be buffered from a stream, a file or
   * chunks. The default is 128 MiB or an eighth of the maximum heap, whichever is less.
   *
   * @throws IllegalArgumentException if it is not positive
   */
  public JsonOptions withMaxValueBytes(int bytes) {
    return with(s -> s.maxValueBytes = positive(bytes, "bytes"));
  }

  /**
   * Sets the length of the longest number that is decoded; for {@code BigInteger} and {@code
   * BigDecimal}, the digits that an exponent stands for count too. The default is 1,000.
   *
   * @throws IllegalArgumentException if it is not positive
   */
  public JsonOptions withMaxNumberLength(int chars) {
    return with(s -> s.maxNumberLength = positive(chars, "chars"));
  }

  /**
   * Declares the encoding of bytes that have no byte-order mark. Without it UTF-8, UTF-16 and
   * UTF-32 are recognised. A view of a {@code String} needs none and ignores it.
   */
  public JsonOptions withCharset(Charset charset) {
    return with(s -> s.charset = Objects.requireNonNull(charset, "charset"));
  }

  /** Allows exactly these extensions, in place of any allowed so far. */
  public JsonOptions withExtensions(Extension... allowed) {
    Set<Extension> set = EnumSet.noneOf(Extension.class);
    Collections.addAll(set, allowed);
    return with(s -> s.extensions = set);
  }

  /** Makes a scan go on after a field error, and throw once at the end with all that it found. */
  public JsonOptions withAllErrors() {
    return with(s -> s.allErrors = true);
  }

  /** Returns whether these options derive from {@link #TRUSTED}. */
  public boolean trusted() {
    return trusted;
  }

  /** Returns the rule for duplicate keys. */
  public Duplicates duplicates() {
    return duplicates;
  }

  /** Returns the limit set by {@link #withMaxDepth}. */
  public int maxDepth() {
    return maxDepth;
  }

  /** Returns the limit set by {@link #withMaxValueBytes}. */
  public int maxValueBytes() {
    return maxValueBytes;
  }

  /** Returns the limit set by {@link #withMaxNumberLength}. */
  public int maxNumberLength() {
    return maxNumberLength;
  }

  /** Returns the encoding declared by {@link #withCharset}, if any. */
  public Optional<Charset> charset() {
    return Optional.ofNullable(charset);
  }

  /** Returns whether an extension is allowed. */
  public boolean allows(Extension extension) {
    return extensions.contains(extension);
  }

  /** Returns whether {@link #withAllErrors} is set. */
  public boolean allErrors() {
    return allErrors;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonOptions that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "JsonOptions[trusted=%s, duplicates=%s, maxDepth=%s, maxValueBytes=%s, maxNumberLength=%s,"
            + " charset=%s, extensions=%s, allErrors=%s]",
        values().toArray());
  }

  /** Returns these options, but checking all text, and perhaps without extensions. */
  JsonOptions checked(boolean asStrictJson) {
    JsonOptions checked = trusted ? with(s -> s.trusted = false) : this;
    return asStrictJson && !extensions.isEmpty() ? checked.withExtensions() : checked;
  }

  private List<Object> values() {
    return List.of(
        trusted,
        duplicates,
        maxDepth,
        maxValueBytes,
        maxNumberLength,
        charset == null ? "detected" : charset,
        extensions,
        allErrors);
  }

  private JsonOptions with(Consumer<Settings> change) {
    var settings = new Settings();
    settings.trusted = trusted;
    settings.duplicates = duplicates;
    settings.maxDepth = maxDepth;
    settings.maxValueBytes = maxValueBytes;
    settings.maxNumberLength = maxNumberLength;
    settings.charset = charset;
    settings.extensions = extensions;
    settings.allErrors = allErrors;
    change.accept(settings);
    return new JsonOptions(settings);
  }

  private static int positive(int value, String name) {
    if (value <= 0) {
      throw new IllegalArgumentException(name + " must be positive, but is " + value);
    }
    return value;
  }

  private static final class Settings {
    boolean trusted;
    Duplicates duplicates = Duplicates.REJECT;
    int maxDepth = 1000;
    int maxValueBytes = (int) Math.min(128 << 20, Runtime.getRuntime().maxMemory() / 8);
    int maxNumberLength = 1000;
    @Nullable Charset charset;
    Set<Extension> extensions = EnumSet.noneOf(Extension.class);
    boolean allErrors;
  }
}
