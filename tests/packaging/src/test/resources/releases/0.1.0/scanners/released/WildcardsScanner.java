package released;

import dev.fieldscan.Decoders;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import dev.fieldscan.tree.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javax.annotation.processing.Generated;

/**
 * Reads {@link Wildcards} from JSON. Immutable and thread-safe.
 */
@Generated("dev.fieldscan.codegen.ScanProcessor")
public final class WildcardsScanner implements JsonScanner<Wildcards> {
  /**
   * The one instance.
   */
  public static final WildcardsScanner INSTANCE = new WildcardsScanner();

  private static final Keys WILDCARDS_KEYS = Keys.of("users", "tags", "stock");

  private static final Supplier<Map<String, Integer>> STOCK_DEFAULT = RecordSupport.defaultOf("{}", true,
      reader -> readMapOfInteger(RecordSupport.require(reader)));

  private static final Keys IDS_KEYS = Keys.of("id", "age");

  private WildcardsScanner() {
  }

  @Override
  public Wildcards decode(JsonReader reader) {
    return readWildcards(reader);
  }

  private static Wildcards readWildcards(JsonReader reader) {
    List<Long> ids = null;
    List<OptionalInt> ages = null;
    List<String> tags = null;
    Map<String, Integer> stock = null;
    Map<String, JsonValue> rest = null;
    long seen = 0;
    ScanSupport.Faults faults = null;
    boolean isNull = ScanSupport.skipNull(reader);
    if (!isNull) {
      reader.beginObject();
      int depth = reader.depth();
      rest = new LinkedHashMap<>();
      while (reader.hasNext()) {
        int key = reader.selectKey(WILDCARDS_KEYS);
        String name = reader.key();
        try {
          if ((key >= 0 ? (seen & 1L << key) != 0 : rest.containsKey(name))) {
            if (!RecordSupport.replaces(reader, faults, name)) {
              continue;
            }
            switch (key) {
              case 0 -> {
                ids = null;
                ages = null;
              }
              default -> {}
            }
          }
          if (key >= 0) {
            seen |= 1L << key;
          }
          switch (key) {
            case 0 -> {
              ScanSupport.Faults faults1 = null;
              boolean isNull1 = ScanSupport.skipNull(reader);
              if (!isNull1) {
                reader.beginArray();
                int depth1 = reader.depth();
                ids = RecordSupport.newList();
                ages = RecordSupport.newList();
                while (ScanSupport.nextElement(reader)) {
                  try {
                    readIds(reader, ids, ages);
                  } catch (FieldException e) {
                    faults1 = ScanSupport.recover(reader, depth1, faults1, RecordSupport.KEY_ABOVE, e);
                  }
                }
              }
              if (faults1 != null || isNull1) {
                ScanSupport.raise(faults1, RecordSupport.missing(reader,
                    isNull1 ? "[*].id" : null));
              }
            }
            case 1 -> tags = readTags(reader);
            case 2 -> stock = readStock(reader);
            default -> rest.put(name, Decoders.TREE.decode(reader));
          }
        } catch (FieldException e) {
          if (key < 0) {
            rest.put(name, null);
          }
          faults = ScanSupport.recover(reader, depth, faults, name, e);
        }
      }
      reader.endObject();
    }
    if (faults != null || (~seen & 0b1L) != 0 || isNull) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          (seen & 1L << 0) == 0 ? "users[*].id" : null,
          isNull ? "[...]" : null));
    }
    try {
      return new Wildcards(
          RecordSupport.listOf(ids),
          RecordSupport.listOf(ages),
          tags != null ? Optional.of(RecordSupport.setOf(tags)) : Optional.empty(),
          stock != null ? RecordSupport.mapOf(stock) : STOCK_DEFAULT.get(),
          RecordSupport.mapOf(rest));
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }

  private static void readIds(JsonReader reader, List<Long> ids, List<OptionalInt> ages) {
    long seen2 = 0;
    ScanSupport.Faults faults2 = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth2 = reader.depth();
      int idsSize2 = ids.size();
      int agesSize2 = ages.size();
      for (int key2; (key2 = ScanSupport.nextMember(reader, IDS_KEYS, seen2)) >= 0; ) {
        try {
          if ((seen2 & 1L << key2) != 0) {
            if (!RecordSupport.replaces(reader, faults2, key2)) {
              continue;
            }
            switch (key2) {
              case 0 -> RecordSupport.truncate(ids, idsSize2);
              case 1 -> RecordSupport.truncate(ages, agesSize2);
              default -> {}
            }
          }
          seen2 |= 1L << key2;
          switch (key2) {
            case 0 -> ids.add(RecordSupport.require(reader).nextLong());
            case 1 -> ages.add(ScanSupport.skipNull(reader) ? OptionalInt.empty() : OptionalInt.of(reader.nextInt()));
            default -> {}
          }
        } catch (FieldException e) {
          faults2 = ScanSupport.recover(reader, depth2, faults2, key2, e);
        }
      }
    }
    if ((seen2 & 1L << 1) == 0) {
      ages.add(OptionalInt.empty());
    }
    if (faults2 != null || (~seen2 & 0b1L) != 0) {
      ScanSupport.raise(faults2, RecordSupport.missing(reader,
          (seen2 & 1L << 0) == 0 ? "id" : null));
    }
  }

  private static List<String> readTags(JsonReader reader) {
    List<String> tags = null;
    ScanSupport.Faults faults1 = null;
    boolean isNull1 = ScanSupport.skipNull(reader);
    if (!isNull1) {
      reader.beginArray();
      int depth1 = reader.depth();
      tags = RecordSupport.newList();
      while (ScanSupport.nextElement(reader)) {
        try {
          tags.add(RecordSupport.require(reader).nextString());
        } catch (FieldException e) {
          faults1 = ScanSupport.recover(reader, depth1, faults1, RecordSupport.KEY_ABOVE, e);
        }
      }
    }
    ScanSupport.raise(faults1, null);
    return tags;
  }

  private static Map<String, Integer> readStock(JsonReader reader) {
    Map<String, Integer> stock = null;
    ScanSupport.Faults faults1 = null;
    boolean isNull1 = ScanSupport.skipNull(reader);
    if (!isNull1) {
      reader.beginObject();
      int depth1 = reader.depth();
      stock = new LinkedHashMap<>();
      while (reader.hasNext()) {
        String name1 = reader.nextKey();
        try {
          if (stock.containsKey(name1) && !RecordSupport.replaces(reader, faults1, name1)) {
            continue;
          }
          stock.put(name1, RecordSupport.require(reader).nextInt());
        } catch (FieldException e) {
          stock.put(name1, null);
          faults1 = ScanSupport.recover(reader, depth1, faults1, name1, e);
        }
      }
      reader.endObject();
    }
    ScanSupport.raise(faults1, null);
    return stock;
  }

  private static Map<String, Integer> readMapOfInteger(JsonReader reader) {
    Map<String, Integer> values = new LinkedHashMap<>();
    ScanSupport.Faults faults = null;
    reader.beginObject();
    int depth = reader.depth();
    while (reader.hasNext()) {
      String key = reader.nextKey();
      try {
        if (!values.containsKey(key) || RecordSupport.replaces(reader, faults, key)) {
          values.put(key, RecordSupport.require(reader).nextInt());
        }
      } catch (FieldException e) {
        values.put(key, null);
        faults = ScanSupport.recover(reader, depth, faults, key, e);
      }
    }
    reader.endObject();
    ScanSupport.raise(faults, null);
    return RecordSupport.mapOf(values);
  }
}
