package released;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import java.util.List;
import javax.annotation.processing.Generated;

/**
 * Reads {@link Overlaps} from JSON. Immutable and thread-safe.
 */
@Generated("dev.fieldscan.codegen.ScanProcessor")
public final class OverlapsScanner implements JsonScanner<Overlaps> {
  /**
   * The one instance.
   */
  public static final OverlapsScanner INSTANCE = new OverlapsScanner();

  private static final Keys X_KEYS = Keys.of("x");

  private static final Keys OVERLAPS_KEYS = Keys.of("p", "xs");

  private static final Keys POINT_KEYS = Keys.of("x", "y");

  private OverlapsScanner() {
  }

  @Override
  public Overlaps decode(JsonReader reader) {
    return readOverlaps(reader);
  }

  private static Overlaps readOverlaps(JsonReader reader) {
    Overlaps.Point p = null;
    int x = 0;
    List<Integer> all = null;
    int second = 0;
    long seen = 0;
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = ScanSupport.nextMember(reader, OVERLAPS_KEYS, seen)) >= 0; ) {
        try {
          if ((seen & 1L << key) != 0) {
            if (!RecordSupport.replaces(reader, faults, key)) {
              continue;
            }
            switch (key) {
              case 1 -> all = null;
              default -> {}
            }
          }
          seen |= 1L << key;
          switch (key) {
            case 0 -> {
              ScanSupport.Faults earlier1 = null;
              int outside1 = reader.depth();
              int mark1 = ScanSupport.mark(reader);
              try {
                try {
                  p = readPoint(RecordSupport.require(reader));
                } catch (FieldException e) {
                  earlier1 = ScanSupport.recover(reader, outside1, earlier1, RecordSupport.KEY_ABOVE, e);
                }
                ScanSupport.reset(reader, mark1);
              } finally {
                ScanSupport.release(reader);
              }
              try {
                long seen1 = 0;
                ScanSupport.Faults faults1 = null;
                if (!ScanSupport.skipNull(reader)) {
                  reader.beginObject();
                  int depth1 = reader.depth();
                  for (int key1; (key1 = ScanSupport.nextMember(reader, X_KEYS, seen1)) >= 0; ) {
                    try {
                      if ((seen1 & 1L << key1) != 0 && !RecordSupport.replaces(reader, faults1, key1)) {
                        continue;
                      }
                      seen1 |= 1L << key1;
                      x = RecordSupport.require(reader).nextInt();
                    } catch (FieldException e) {
                      faults1 = ScanSupport.recover(reader, depth1, faults1, key1, e);
                    }
                  }
                }
                if (faults1 != null || (~seen1 & 0b1L) != 0) {
                  ScanSupport.raise(faults1, RecordSupport.missing(reader,
                      (seen1 & 1L << 0) == 0 ? "x" : null));
                }
              } catch (FieldException e) {
                earlier1 = ScanSupport.recover(reader, outside1, earlier1, RecordSupport.KEY_ABOVE, e);
              }
              ScanSupport.raise(earlier1, null);
            }
            case 1 -> {
              long index1 = 0;
              ScanSupport.Faults faults1 = null;
              boolean isNull1 = ScanSupport.skipNull(reader);
              if (!isNull1) {
                reader.beginArray();
                int depth1 = reader.depth();
                all = RecordSupport.newList();
                for (; ScanSupport.nextElement(reader); index1++) {
                  try {
                    if (index1 == 1) {
                      second = readAll(reader, all);
                    } else {
                      all.add(RecordSupport.require(reader).nextInt());
                    }
                  } catch (FieldException e) {
                    faults1 = ScanSupport.recover(reader, depth1, faults1, RecordSupport.KEY_ABOVE, e);
                  }
                }
              }
              if (faults1 != null || index1 <= 1 || isNull1) {
                ScanSupport.raise(faults1, RecordSupport.missing(reader,
                    isNull1 ? "[*]" : null,
                    index1 <= 1 ? "[1]" : null));
              }
            }
            default -> {}
          }
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    if (faults != null || (~seen & 0b11L) != 0) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          (seen & 1L << 0) == 0 ? "p" : null,
          (seen & 1L << 0) == 0 ? "p.x" : null,
          (seen & 1L << 1) == 0 ? "xs[*]" : null,
          (seen & 1L << 1) == 0 ? "xs[1]" : null));
    }
    try {
      return new Overlaps(p, x, RecordSupport.listOf(all), second);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }

  private static Overlaps.Point readPoint(JsonReader reader) {
    int x = 0;
    int y = 0;
    long seen = 0;
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = ScanSupport.nextMember(reader, POINT_KEYS, seen)) >= 0; ) {
        try {
          if ((seen & 1L << key) != 0 && !RecordSupport.replaces(reader, faults, key)) {
            continue;
          }
          seen |= 1L << key;
          switch (key) {
            case 0 -> x = RecordSupport.require(reader).nextInt();
            case 1 -> y = RecordSupport.require(reader).nextInt();
            default -> {}
          }
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    if (faults != null || (~seen & 0b11L) != 0) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          (seen & 1L << 0) == 0 ? "x" : null,
          (seen & 1L << 1) == 0 ? "y" : null));
    }
    try {
      return new Overlaps.Point(x, y);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }

  private static int readAll(JsonReader reader, List<Integer> all) {
    int second = 0;
    ScanSupport.Faults earlier2 = null;
    int outside2 = reader.depth();
    int mark2 = ScanSupport.mark(reader);
    try {
      try {
        all.add(RecordSupport.require(reader).nextInt());
      } catch (FieldException e) {
        earlier2 = ScanSupport.recover(reader, outside2, earlier2, RecordSupport.KEY_ABOVE, e);
      }
      ScanSupport.reset(reader, mark2);
    } finally {
      ScanSupport.release(reader);
    }
    try {
      second = RecordSupport.require(reader).nextInt();
    } catch (FieldException e) {
      earlier2 = ScanSupport.recover(reader, outside2, earlier2, RecordSupport.KEY_ABOVE, e);
    }
    ScanSupport.raise(earlier2, null);
    return second;
  }
}
