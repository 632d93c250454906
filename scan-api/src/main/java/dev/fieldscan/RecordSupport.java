package dev.fieldscan;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.access.Readers;
import dev.fieldscan.internal.binding.Defaults;
import dev.fieldscan.internal.binding.GenericTypes;
import dev.fieldscan.internal.binding.RecordDecoder;
import dev.fieldscan.internal.binding.TaggedDecoder;
import dev.fieldscan.internal.decode.Adapters;
import dev.fieldscan.internal.decode.ArrayDecoder;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.Containers;
import dev.fieldscan.internal.decode.Scalars;
import dev.fieldscan.internal.decode.TagReader;
import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.SegmentedList;
import dev.fieldscan.internal.match.ValueReader;
import dev.fieldscan.internal.read.NearKeys;
import dev.fieldscan.internal.scan.PendingErrors;
import dev.fieldscan.internal.scan.WantedMembers;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.reader.Token;
import java.lang.reflect.Type;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What generated scanners call beyond {@code ScanSupport}, those of every earlier release too. Each
 * member forwards to the library's own code. Applications have no need of them.
 *
 * @hidden
 */
public final class RecordSupport {
  public static final Decoder<Byte> BYTE = Scalars.BYTE;
  public static final Decoder<Short> SHORT = Scalars.SHORT;
  public static final Decoder<Character> CHAR = Scalars.CHAR;
  public static final Decoder<int[]> INT_ARRAY = Decoders.INT_ARRAY;
  public static final Object KEY_ABOVE = PendingErrors.KEY_ABOVE;

  private RecordSupport() {}

  public static byte nextByte(JsonReader reader) {
    return Scalars.nextByte(reader);
  }

  public static short nextShort(JsonReader reader) {
    return Scalars.nextShort(reader);
  }

  public static char nextChar(JsonReader reader) {
    return Scalars.nextChar(reader);
  }

  public static Decoder<OptionalInt> optionalInt(Decoder<Integer> decoder) {
    return Scalars.optionalInt(decoder);
  }

  public static Decoder<OptionalLong> optionalLong(Decoder<Long> decoder) {
    return Scalars.optionalLong(decoder);
  }

  public static Decoder<OptionalDouble> optionalDouble(Decoder<Double> decoder) {
    return Scalars.optionalDouble(decoder);
  }

  public static JsonReader require(JsonReader reader) {
    return Scalars.require(reader);
  }

  public static <T> T read(Decoder<T> decoder, JsonReader reader) {
    return Builtin.of(decoder).read(reader);
  }

  public static <T> Decoder<T> startingWith(Token first, Decoder<T> decoder) {
    return new Adapters.Confined<>(decoder, first);
  }

  public static <T> @Nullable T valueAt(
      Decoder<T> decoder, ScanSupport.Shape shape, JsonReader reader, int slot) {
    return Adapters.slotOf(decoder, cursorOf(reader), slot);
  }

  public static int nextMember(JsonReader reader, Keys keys, int count, BitSet seen) {
    return WantedMembers.next(cursorOf(reader), Readers.tableOf(keys), count, seen);
  }

  public static boolean replaces(
      JsonReader reader, ScanSupport.@Nullable Faults faults, Object key) {
    return WantedMembers.replaces(cursorOf(reader), () -> ScanSupport.forget(faults, key));
  }

  public static @Nullable MissingFieldException missing(
      JsonReader reader, @Nullable String... paths) {
    return NearKeys.missingIfAny(cursorOf(reader), paths);
  }

  public static IncompatibleFieldException rejected(JsonReader reader, RuntimeException cause) {
    return ValueReader.rejected(reader, cause);
  }

  public static <T> List<T> newList() {
    return new SegmentedList<>();
  }

  public static void truncate(List<?> matches, int size) {
    matches.subList(size, matches.size()).clear();
  }

  public static <T> List<T> listOf(@Nullable List<T> values) {
    return values == null || values.isEmpty()
        ? Collections.emptyList()
        : Collections.unmodifiableList(values);
  }

  public static <T> Set<T> setOf(@Nullable List<T> values) {
    return Containers.setOf(values);
  }

  public static <T> Map<String, T> mapOf(@Nullable Map<String, T> members) {
    return members == null || members.isEmpty()
        ? Collections.emptyMap()
        : Collections.unmodifiableMap(members);
  }

  public static <T> Supplier<T> defaultOf(
      String json, boolean shared, Function<JsonReader, T> read) {
    return Defaults.supplier(json, shared, read);
  }

  public static ToIntFunction<JsonReader> tags(String path, boolean open, String... tags) {
    return new TagReader(path, open, List.of(tags));
  }

  public static Field<?> ignored(String path) {
    return new Field<>(Scalars.ignored(path));
  }

  public static <T> Field<T> withOptionalContainer(Field<T> field) {
    return new Field<>(field.spec.withOptionalContainer());
  }

  public static <T> Field<T> withFirstKeyDeciding(Field<T> field) {
    return new Field<>(field.spec.withFirstKeyDeciding());
  }

  public static boolean isPresent(Row row, Field<?> field) {
    return Cells.isPresent(row.cellOf(field));
  }

  @SuppressWarnings("NullAway") // A builder takes cells, which may be null.
  public static <T> JsonScanner<T> record(Function<Object[], T> builder, Field<?>... fields) {
    return new RecordDecoder<>(Stream.of(fields).map(field -> field.spec).toList(), builder);
  }

  public static <T> Decoder<T> nested(Supplier<? extends Decoder<T>> scanner) {
    return new Adapters.Lazy<>(scanner, true);
  }

  public static <T> JsonScanner<T> tagged(
      String path, List<String> tags, List<? extends Decoder<? extends T>> records) {
    return new TaggedDecoder<>(path, tags, records);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  public static <T> T value(@Nullable Object cell) {
    return Cells.value(cell);
  }

  public static boolean isPresent(@Nullable Object cell) {
    return Cells.isPresent(cell);
  }

  public static Decoder<Object> object() {
    return Scalars.OBJECT;
  }

  public static Decoder<?> array(Decoder<? extends List<?>> list, Class<?> type) {
    return new ArrayDecoder(Builtin.of(list), type);
  }

  public static Decoder<?> map(Decoder<?> keys, Decoder<?> values) {
    return new Containers.MapOf<>(Builtin.of(keys), Builtin.of(values));
  }

  public static Type type(Class<?> raw, Type... arguments) {
    return GenericTypes.of(raw, arguments);
  }
}
