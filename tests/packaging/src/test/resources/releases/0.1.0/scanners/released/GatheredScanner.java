package released;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.Row;
import dev.fieldscan.reader.JsonReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javax.annotation.processing.Generated;

/**
 * Reads {@link Gathered} from JSON. Immutable and thread-safe.
 */
@Generated("dev.fieldscan.codegen.ScanProcessor")
public final class GatheredScanner implements JsonScanner<Gathered> {
  /**
   * The one instance.
   */
  public static final GatheredScanner INSTANCE = new GatheredScanner();

  private static final Field<List<Integer>> ALL_FIELD = Field.all("m.*", Decoders.INT);

  private static final Field<Integer> NAMED_FIELD = Field.of("m.k", Decoders.INT);

  private static final Field<Integer> EITHER_FIELD = Field.of("a", Decoders.INT.orElse(null)).or("b");

  private static final Supplier<Integer> EITHER_DEFAULT = RecordSupport.defaultOf("5", true,
      reader -> RecordSupport.require(reader).nextInt());

  private static final Decoder<OptionalInt> OPTIONAL_INT_DECODER = RecordSupport.optionalInt(Decoders.INT);

  private static final Field<OptionalInt> COUNT_FIELD = Field.of("count", OPTIONAL_INT_DECODER);

  private static final Field<List<Byte>> SMALL_FIELD = RecordSupport.withOptionalContainer(Field.all("xs[*]", RecordSupport.BYTE));

  private static final JsonScanner<Row> GATHERED_ROW = Json.compile(ALL_FIELD, NAMED_FIELD,
      EITHER_FIELD, COUNT_FIELD, SMALL_FIELD);

  private GatheredScanner() {
  }

  @Override
  public Gathered decode(JsonReader reader) {
    return readGathered(reader);
  }

  private static Gathered readGathered(JsonReader reader) {
    Row row = GATHERED_ROW.decode(reader);
    try {
      return new Gathered(
          row.get(ALL_FIELD),
          (int) (row.get(NAMED_FIELD)),
          (int) (RecordSupport.isPresent(row, EITHER_FIELD)
              ? row.get(EITHER_FIELD) : EITHER_DEFAULT.get()),
          row.get(COUNT_FIELD),
          RecordSupport.isPresent(row, SMALL_FIELD)
              ? Optional.of(row.get(SMALL_FIELD)) : Optional.empty());
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }
}
