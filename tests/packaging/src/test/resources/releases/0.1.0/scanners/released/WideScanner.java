package released;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import java.util.BitSet;
import javax.annotation.processing.Generated;

/**
 * Reads {@link Wide} from JSON. Immutable and thread-safe.
 */
@Generated("dev.fieldscan.codegen.ScanProcessor")
public final class WideScanner implements JsonScanner<Wide> {
  /**
   * The one instance.
   */
  public static final WideScanner INSTANCE = new WideScanner();

  private static final Keys WIDE_KEYS = Keys.of("first", "k1", "k2", "k3", "k4", "k5", "k6", "k7",
      "k8", "k9", "k10", "k11", "k12", "k13", "k14", "k15", "k16", "k17", "k18", "k19", "k20",
      "k21", "k22", "k23", "k24", "k25", "k26", "k27", "k28", "k29", "k30", "k31", "k32", "k33",
      "k34", "k35", "k36", "k37", "k38", "k39", "k40", "k41", "k42", "k43", "k44", "k45", "k46",
      "k47", "k48", "k49", "k50", "k51", "k52", "k53", "k54", "k55", "k56", "k57", "k58", "k59",
      "k60", "k61", "k62", "k63", "k64", "k65", "last");

  private WideScanner() {
  }

  @Override
  public Wide decode(JsonReader reader) {
    return readWide(reader);
  }

  private static Wide readWide(JsonReader reader) {
    int first = 0;
    int k1 = 0;
    int k2 = 0;
    int k3 = 0;
    int k4 = 0;
    int k5 = 0;
    int k6 = 0;
    int k7 = 0;
    int k8 = 0;
    int k9 = 0;
    int k10 = 0;
    int k11 = 0;
    int k12 = 0;
    int k13 = 0;
    int k14 = 0;
    int k15 = 0;
    int k16 = 0;
    int k17 = 0;
    int k18 = 0;
    int k19 = 0;
    int k20 = 0;
    int k21 = 0;
    int k22 = 0;
    int k23 = 0;
    int k24 = 0;
    int k25 = 0;
    int k26 = 0;
    int k27 = 0;
    int k28 = 0;
    int k29 = 0;
    int k30 = 0;
    int k31 = 0;
    int k32 = 0;
    int k33 = 0;
    int k34 = 0;
    int k35 = 0;
    int k36 = 0;
    int k37 = 0;
    int k38 = 0;
    int k39 = 0;
    int k40 = 0;
    int k41 = 0;
    int k42 = 0;
    int k43 = 0;
    int k44 = 0;
    int k45 = 0;
    int k46 = 0;
    int k47 = 0;
    int k48 = 0;
    int k49 = 0;
    int k50 = 0;
    int k51 = 0;
    int k52 = 0;
    int k53 = 0;
    int k54 = 0;
    int k55 = 0;
    int k56 = 0;
    int k57 = 0;
    int k58 = 0;
    int k59 = 0;
    int k60 = 0;
    int k61 = 0;
    int k62 = 0;
    int k63 = 0;
    int k64 = 0;
    int k65 = 0;
    int last = 0;
    BitSet seen = new BitSet(67);
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = RecordSupport.nextMember(reader, WIDE_KEYS, 67, seen)) >= 0; ) {
        try {
          if (seen.get(key)) {
            if (!RecordSupport.replaces(reader, faults, key)) {
              continue;
            }
            switch (key) {
              case 1 -> k1 = 0;
              case 2 -> k2 = 0;
              case 3 -> k3 = 0;
              case 4 -> k4 = 0;
              case 5 -> k5 = 0;
              case 6 -> k6 = 0;
              case 7 -> k7 = 0;
              case 8 -> k8 = 0;
              case 9 -> k9 = 0;
              case 10 -> k10 = 0;
              case 11 -> k11 = 0;
              case 12 -> k12 = 0;
              case 13 -> k13 = 0;
              case 14 -> k14 = 0;
              case 15 -> k15 = 0;
              case 16 -> k16 = 0;
              case 17 -> k17 = 0;
              case 18 -> k18 = 0;
              case 19 -> k19 = 0;
              case 20 -> k20 = 0;
              case 21 -> k21 = 0;
              case 22 -> k22 = 0;
              case 23 -> k23 = 0;
              case 24 -> k24 = 0;
              case 25 -> k25 = 0;
              case 26 -> k26 = 0;
              case 27 -> k27 = 0;
              case 28 -> k28 = 0;
              case 29 -> k29 = 0;
              case 30 -> k30 = 0;
              case 31 -> k31 = 0;
              case 32 -> k32 = 0;
              case 33 -> k33 = 0;
              case 34 -> k34 = 0;
              case 35 -> k35 = 0;
              case 36 -> k36 = 0;
              case 37 -> k37 = 0;
              case 38 -> k38 = 0;
              case 39 -> k39 = 0;
              case 40 -> k40 = 0;
              case 41 -> k41 = 0;
              case 42 -> k42 = 0;
              case 43 -> k43 = 0;
              case 44 -> k44 = 0;
              case 45 -> k45 = 0;
              case 46 -> k46 = 0;
              case 47 -> k47 = 0;
              case 48 -> k48 = 0;
              case 49 -> k49 = 0;
              case 50 -> k50 = 0;
              case 51 -> k51 = 0;
              case 52 -> k52 = 0;
              case 53 -> k53 = 0;
              case 54 -> k54 = 0;
              case 55 -> k55 = 0;
              case 56 -> k56 = 0;
              case 57 -> k57 = 0;
              case 58 -> k58 = 0;
              case 59 -> k59 = 0;
              case 60 -> k60 = 0;
              case 61 -> k61 = 0;
              case 62 -> k62 = 0;
              case 63 -> k63 = 0;
              case 64 -> k64 = 0;
              case 65 -> k65 = 0;
              default -> {}
            }
          }
          seen.set(key);
          switch (key) {
            case 0 -> first = RecordSupport.require(reader).nextInt();
            case 1 -> {
              if (!ScanSupport.skipNull(reader)) {
                k1 = reader.nextInt();
              }
            }
            case 2 -> {
              if (!ScanSupport.skipNull(reader)) {
                k2 = reader.nextInt();
              }
            }
            case 3 -> {
              if (!ScanSupport.skipNull(reader)) {
                k3 = reader.nextInt();
              }
            }
            case 4 -> {
              if (!ScanSupport.skipNull(reader)) {
                k4 = reader.nextInt();
              }
            }
            case 5 -> {
              if (!ScanSupport.skipNull(reader)) {
                k5 = reader.nextInt();
              }
            }
            case 6 -> {
              if (!ScanSupport.skipNull(reader)) {
                k6 = reader.nextInt();
              }
            }
            case 7 -> {
              if (!ScanSupport.skipNull(reader)) {
                k7 = reader.nextInt();
              }
            }
            case 8 -> {
              if (!ScanSupport.skipNull(reader)) {
                k8 = reader.nextInt();
              }
            }
            case 9 -> {
              if (!ScanSupport.skipNull(reader)) {
                k9 = reader.nextInt();
              }
            }
            case 10 -> {
              if (!ScanSupport.skipNull(reader)) {
                k10 = reader.nextInt();
              }
            }
            case 11 -> {
              if (!ScanSupport.skipNull(reader)) {
                k11 = reader.nextInt();
              }
            }
            case 12 -> {
              if (!ScanSupport.skipNull(reader)) {
                k12 = reader.nextInt();
              }
            }
            case 13 -> {
              if (!ScanSupport.skipNull(reader)) {
                k13 = reader.nextInt();
              }
            }
            case 14 -> {
              if (!ScanSupport.skipNull(reader)) {
                k14 = reader.nextInt();
              }
            }
            case 15 -> {
              if (!ScanSupport.skipNull(reader)) {
                k15 = reader.nextInt();
              }
            }
            case 16 -> {
              if (!ScanSupport.skipNull(reader)) {
                k16 = reader.nextInt();
              }
            }
            case 17 -> {
              if (!ScanSupport.skipNull(reader)) {
                k17 = reader.nextInt();
              }
            }
            case 18 -> {
              if (!ScanSupport.skipNull(reader)) {
                k18 = reader.nextInt();
              }
            }
            case 19 -> {
              if (!ScanSupport.skipNull(reader)) {
                k19 = reader.nextInt();
              }
            }
            case 20 -> {
              if (!ScanSupport.skipNull(reader)) {
                k20 = reader.nextInt();
              }
            }
            case 21 -> {
              if (!ScanSupport.skipNull(reader)) {
                k21 = reader.nextInt();
              }
            }
            case 22 -> {
              if (!ScanSupport.skipNull(reader)) {
                k22 = reader.nextInt();
              }
            }
            case 23 -> {
              if (!ScanSupport.skipNull(reader)) {
                k23 = reader.nextInt();
              }
            }
            case 24 -> {
              if (!ScanSupport.skipNull(reader)) {
                k24 = reader.nextInt();
              }
            }
            case 25 -> {
              if (!ScanSupport.skipNull(reader)) {
                k25 = reader.nextInt();
              }
            }
            case 26 -> {
              if (!ScanSupport.skipNull(reader)) {
                k26 = reader.nextInt();
              }
            }
            case 27 -> {
              if (!ScanSupport.skipNull(reader)) {
                k27 = reader.nextInt();
              }
            }
            case 28 -> {
              if (!ScanSupport.skipNull(reader)) {
                k28 = reader.nextInt();
              }
            }
            case 29 -> {
              if (!ScanSupport.skipNull(reader)) {
                k29 = reader.nextInt();
              }
            }
            case 30 -> {
              if (!ScanSupport.skipNull(reader)) {
                k30 = reader.nextInt();
              }
            }
            case 31 -> {
              if (!ScanSupport.skipNull(reader)) {
                k31 = reader.nextInt();
              }
            }
            case 32 -> {
              if (!ScanSupport.skipNull(reader)) {
                k32 = reader.nextInt();
              }
            }
            case 33 -> {
              if (!ScanSupport.skipNull(reader)) {
                k33 = reader.nextInt();
              }
            }
            case 34 -> {
              if (!ScanSupport.skipNull(reader)) {
                k34 = reader.nextInt();
              }
            }
            case 35 -> {
              if (!ScanSupport.skipNull(reader)) {
                k35 = reader.nextInt();
              }
            }
            case 36 -> {
              if (!ScanSupport.skipNull(reader)) {
                k36 = reader.nextInt();
              }
            }
            case 37 -> {
              if (!ScanSupport.skipNull(reader)) {
                k37 = reader.nextInt();
              }
            }
            case 38 -> {
              if (!ScanSupport.skipNull(reader)) {
                k38 = reader.nextInt();
              }
            }
            case 39 -> {
              if (!ScanSupport.skipNull(reader)) {
                k39 = reader.nextInt();
              }
            }
            case 40 -> {
              if (!ScanSupport.skipNull(reader)) {
                k40 = reader.nextInt();
              }
            }
            case 41 -> {
              if (!ScanSupport.skipNull(reader)) {
                k41 = reader.nextInt();
              }
            }
            case 42 -> {
              if (!ScanSupport.skipNull(reader)) {
                k42 = reader.nextInt();
              }
            }
            case 43 -> {
              if (!ScanSupport.skipNull(reader)) {
                k43 = reader.nextInt();
              }
            }
            case 44 -> {
              if (!ScanSupport.skipNull(reader)) {
                k44 = reader.nextInt();
              }
            }
            case 45 -> {
              if (!ScanSupport.skipNull(reader)) {
                k45 = reader.nextInt();
              }
            }
            case 46 -> {
              if (!ScanSupport.skipNull(reader)) {
                k46 = reader.nextInt();
              }
            }
            case 47 -> {
              if (!ScanSupport.skipNull(reader)) {
                k47 = reader.nextInt();
              }
            }
            case 48 -> {
              if (!ScanSupport.skipNull(reader)) {
                k48 = reader.nextInt();
              }
            }
            case 49 -> {
              if (!ScanSupport.skipNull(reader)) {
                k49 = reader.nextInt();
              }
            }
            case 50 -> {
              if (!ScanSupport.skipNull(reader)) {
                k50 = reader.nextInt();
              }
            }
            case 51 -> {
              if (!ScanSupport.skipNull(reader)) {
                k51 = reader.nextInt();
              }
            }
            case 52 -> {
              if (!ScanSupport.skipNull(reader)) {
                k52 = reader.nextInt();
              }
            }
            case 53 -> {
              if (!ScanSupport.skipNull(reader)) {
                k53 = reader.nextInt();
              }
            }
            case 54 -> {
              if (!ScanSupport.skipNull(reader)) {
                k54 = reader.nextInt();
              }
            }
            case 55 -> {
              if (!ScanSupport.skipNull(reader)) {
                k55 = reader.nextInt();
              }
            }
            case 56 -> {
              if (!ScanSupport.skipNull(reader)) {
                k56 = reader.nextInt();
              }
            }
            case 57 -> {
              if (!ScanSupport.skipNull(reader)) {
                k57 = reader.nextInt();
              }
            }
            case 58 -> {
              if (!ScanSupport.skipNull(reader)) {
                k58 = reader.nextInt();
              }
            }
            case 59 -> {
              if (!ScanSupport.skipNull(reader)) {
                k59 = reader.nextInt();
              }
            }
            case 60 -> {
              if (!ScanSupport.skipNull(reader)) {
                k60 = reader.nextInt();
              }
            }
            case 61 -> {
              if (!ScanSupport.skipNull(reader)) {
                k61 = reader.nextInt();
              }
            }
            case 62 -> {
              if (!ScanSupport.skipNull(reader)) {
                k62 = reader.nextInt();
              }
            }
            case 63 -> {
              if (!ScanSupport.skipNull(reader)) {
                k63 = reader.nextInt();
              }
            }
            case 64 -> {
              if (!ScanSupport.skipNull(reader)) {
                k64 = reader.nextInt();
              }
            }
            case 65 -> {
              if (!ScanSupport.skipNull(reader)) {
                k65 = reader.nextInt();
              }
            }
            case 66 -> last = RecordSupport.require(reader).nextInt();
            default -> {}
          }
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    if (faults != null || seen.cardinality() < 67) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          !seen.get(0) ? "first" : null,
          !seen.get(66) ? "last" : null));
    }
    try {
      return new Wide(
          first,
          k1,
          k2,
          k3,
          k4,
          k5,
          k6,
          k7,
          k8,
          k9,
          k10,
          k11,
          k12,
          k13,
          k14,
          k15,
          k16,
          k17,
          k18,
          k19,
          k20,
          k21,
          k22,
          k23,
          k24,
          k25,
          k26,
          k27,
          k28,
          k29,
          k30,
          k31,
          k32,
          k33,
          k34,
          k35,
          k36,
          k37,
          k38,
          k39,
          k40,
          k41,
          k42,
          k43,
          k44,
          k45,
          k46,
          k47,
          k48,
          k49,
          k50,
          k51,
          k52,
          k53,
          k54,
          k55,
          k56,
          k57,
          k58,
          k59,
          k60,
          k61,
          k62,
          k63,
          k64,
          k65,
          last);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }
}
