package dev.fieldscan;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.decode.Adapters;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.Containers;
import dev.fieldscan.internal.decode.Scalars;
import dev.fieldscan.internal.decode.TagReader;
import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.SegmentedList;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.ScanSupport.Faults;
import dev.fieldscan.reader.Token;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the scanners of records need beyond {@link ScanSupport}. Generated and reflective scanners
 * both run on these methods, and so follow one set of rules. Applications have no need of them.
 */
public final class RecordSupport {
  /** Reads as {@link #nextByte} does. */
  public static final Decoder<Byte> BYTE =
      new Scalars.Plain<>(Token.NUMBER, RecordSupport::nextByte);

  /** Reads as {@link #nextShort} does. */
  public static final Decoder<Short> SHORT =
      new Scalars.Plain<>(Token.NUMBER, RecordSupport::nextShort);

  /** Reads as {@link #nextChar} does. */
  public static final Decoder<Character> CHAR =
      new Scalars.Plain<>(Token.STRING, RecordSupport::nextChar);

  /** Reads an array of integers without boxing them. */
  public static final Decoder<int[]> INT_ARRAY = new Containers.Ints();

  /**
   * The key to give {@link ScanSupport#recover} for an array's element inside a member. Its error
   * waits, since a repeat of the member's key may replace it, as in {@code {"a":["x"],"a":[1]}}.
   */
  public static final Object KEY_ABOVE = new Object();

  private RecordSupport() {}

  /** Consumes an integer from -128 to 127. */
  public static byte nextByte(JsonReader reader) {
    return (byte) nextIntUpTo(reader, Byte.MAX_VALUE, "a byte");
  }

  /** Consumes an integer from -32768 to 32767. */
  public static short nextShort(JsonReader reader) {
    return (short) nextIntUpTo(reader, Short.MAX_VALUE, "a short");
  }

  private static int nextIntUpTo(JsonReader reader, int most, String expected) {
    if (reader.peek() != Token.NUMBER) {
      throw ScanSupport.mismatch(reader, expected);
    }
    int value = reader.nextInt();
    if (value > most || value < ~most) {
      throw reader.error(
          "expected " + expected + ", found a number outside " + ~most + " to " + most);
    }
    return value;
  }

  /** Consumes a string of one UTF-16 code unit. */
  public static char nextChar(JsonReader reader) {
    String text = reader.nextString();
    if (text.length() != 1) {
      throw reader.error("expected a string of one char, found a string of another length");
    }
    return text.charAt(0);
  }

  /** Returns a decoder that gives an empty {@code OptionalInt} for a value that is absent. */
  public static Decoder<OptionalInt> optionalInt(Decoder<Integer> decoder) {
    return decoder.optional().map(n -> n.map(OptionalInt::of).orElse(OptionalInt.empty()));
  }

  /** Returns a decoder that gives an empty {@code OptionalLong} for a value that is absent. */
  public static Decoder<OptionalLong> optionalLong(Decoder<Long> decoder) {
    return decoder.optional().map(n -> n.map(OptionalLong::of).orElse(OptionalLong.empty()));
  }

  /** Returns a decoder that gives an empty {@code OptionalDouble} for a value that is absent. */
  public static Decoder<OptionalDouble> optionalDouble(Decoder<Double> decoder) {
    return decoder.optional().map(n -> n.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
  }

  /**
   * Returns the reader, which is before a required value.
   *
   * @throws MissingFieldException if that value is null
   */
  public static JsonReader require(JsonReader reader) {
    if (ScanSupport.skipNull(reader)) {
      throw ScanSupport.missing(reader, List.of(""));
    }
    return reader;
  }

  /** Reads the next value with a decoder, for which null counts as absent unless it says not. */
  public static <T> T read(Decoder<T> decoder, JsonReader reader) {
    return Builtin.of(decoder).read(reader);
  }

  /** Returns a decoder that is known to refuse every value which starts with another token. */
  public static <T> Decoder<T> startingWith(Token first, Decoder<T> decoder) {
    return new Adapters.Confined<>(decoder, first);
  }

  /**
   * Decodes a slot of a matched record with one of the library's decoders of scalars. If the value
   * does not fit, says so to the shape and returns null.
   */
  public static <T> @Nullable T valueAt(
      Decoder<T> decoder, ScanSupport.Shape shape, JsonReader reader, int slot) {
    return Builtin.of(decoder).fromSpan(shape, reader, slot);
  }

  /** As {@link ScanSupport#nextMember}, for a set of more than 64 keys. */
  public static int nextMember(JsonReader reader, Keys keys, int count, BitSet seen) {
    boolean mayEndEarly = ScanSupport.options(reader).duplicates() == Duplicates.FIRST;
    int unseen = mayEndEarly ? count - seen.cardinality() : -1;
    if (unseen == 0) {
      ScanSupport.skipRest(reader);
      return ScanSupport.END;
    }
    int key = ScanSupport.nextMember(reader, keys, 0);
    if (unseen == 1 && key != ScanSupport.END && !seen.get(key)) {
      ScanSupport.lastWanted(reader);
    }
    return key;
  }

  /**
   * Applies the duplicate rule as {@link ScanSupport#repeated} does. If the next value replaces the
   * key's earlier one, drops the errors of that and returns true.
   */
  public static boolean replaces(JsonReader reader, @Nullable Faults faults, Object key) {
    if (!ScanSupport.repeated(reader)) {
      return false;
    }
    ScanSupport.forget(faults, key);
    return true;
  }

  /**
   * Returns the error for the paths that the value just read lacks, or null if it lacks none.
   *
   * @param paths each a path relative to that value, or null
   */
  public static @Nullable MissingFieldException missing(
      JsonReader reader, @Nullable String... paths) {
    List<String> lacking = Arrays.stream(paths).filter(Objects::nonNull).distinct().toList();
    return lacking.isEmpty() ? null : ScanSupport.missing(reader, lacking);
  }

  /** Returns the error for a record just read whose constructor threw. */
  public static IncompatibleFieldException rejected(JsonReader reader, RuntimeException cause) {
    return ValueReader.rejected(reader, cause);
  }

  /** Returns a list to add matches to, which {@link #truncate} alone can remove. */
  public static <T> List<T> newList() {
    return new SegmentedList<>();
  }

  /** Drops the matches after the first {@code size}, which a repeated key replaces. */
  public static void truncate(List<?> matches, int size) {
    matches.subList(size, matches.size()).clear();
  }

  /** Returns an unmodifiable view of some values; null stands for none. */
  public static <T> List<T> listOf(@Nullable List<T> values) {
    return values == null || values.isEmpty()
        ? Collections.emptyList()
        : Collections.unmodifiableList(values);
  }

  /** Returns an unmodifiable set of some values, in their order; null stands for none. */
  public static <T> Set<T> setOf(@Nullable List<T> values) {
    return values == null || values.isEmpty()
        ? Collections.emptySet()
        : Collections.unmodifiableSet(new LinkedHashSet<>(values));
  }

  /** Returns an unmodifiable view of some members; null stands for none. */
  public static <T> Map<String, T> mapOf(@Nullable Map<String, T> members) {
    return members == null || members.isEmpty()
        ? Collections.emptyMap()
        : Collections.unmodifiableMap(members);
  }

  /**
   * Returns the supplier of a {@link Default}, which decodes it when first asked. It throws {@link
   * IllegalStateException} if a constructor or a decoder of the user's refuses the text.
   *
   * @param shared whether the value is immutable, so that one serves all records
   */
  public static <T> Supplier<T> defaultOf(
      String json, boolean shared, Function<JsonReader, T> read) {
    AtomicReference<@Nullable Optional<T>> kept = new AtomicReference<>();
    return () -> {
      Optional<T> value = kept.get();
      if (value == null) {
        try {
          value = Optional.ofNullable(ScanSupport.scan(Json.view(json), read));
        } catch (JsonException e) {
          throw new IllegalStateException("the @Default " + json + " is refused", e);
        }
        if (shared) {
          kept.set(value);
        }
      }
      return value.orElse(null);
    };
  }

  /**
   * Returns what reads the tag of the next value and leaves the reader before that value. It gives
   * the tag's place among {@code tags}. The value is held up to its tag, or whole if a later
   * duplicate could win or the tag is not one of its own members.
   *
   * @param open whether another string gives -1, rather than an error
   */
  public static ToIntFunction<JsonReader> tags(String path, boolean open, String... tags) {
    return new TagReader(path, open, List.of(tags));
  }

  /** Returns a field that skips its value. A repeated key on its path is still a duplicate. */
  public static Field<?> ignored(String path) {
    return Field.of(path, Scalars.SKIP.orElse(false));
  }

  /** Returns a field like one with a wildcard, whose container may be absent. */
  public static <T> Field<T> withOptionalContainer(Field<T> field) {
    return field.withOptionalContainer();
  }

  /** Returns a field like one with fallbacks, whose first key that is there decides alone. */
  public static <T> Field<T> withFirstKeyDeciding(Field<T> field) {
    return field.withFirstKeyDeciding();
  }

  /** Returns whether a field's value comes from the input, rather than stands in for one. */
  public static boolean isPresent(Row row, Field<?> field) {
    return Cells.isPresent(row.cellOf(field));
  }
}
