package released;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import java.util.Optional;
import javax.annotation.processing.Generated;

/**
 * Reads {@link Fallbacks} from JSON. Immutable and thread-safe.
 */
@Generated("dev.fieldscan.codegen.ScanProcessor")
public final class FallbacksScanner implements JsonScanner<Fallbacks> {
  /**
   * The one instance.
   */
  public static final FallbacksScanner INSTANCE = new FallbacksScanner();

  private static final Keys NAME_KEYS = Keys.of("name");

  private static final Keys FALLBACKS_KEYS = Keys.of("full_text", "text", "user", "author", "by");

  private FallbacksScanner() {
  }

  @Override
  public Fallbacks decode(JsonReader reader) {
    return readFallbacks(reader);
  }

  private static Fallbacks readFallbacks(JsonReader reader) {
    String text = null;
    boolean textFound = false;
    String text2 = null;
    boolean text2Found = false;
    Optional<String> name = Optional.empty();
    boolean nameFound = false;
    Optional<String> name2 = Optional.empty();
    boolean name2Found = false;
    Optional<String> name3 = Optional.empty();
    boolean name3Found = false;
    long seen = 0;
    long failed = 0;
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = ScanSupport.nextMember(reader, FALLBACKS_KEYS, seen)) >= 0; ) {
        try {
          if ((seen & 1L << key) != 0) {
            if (!RecordSupport.replaces(reader, faults, key)) {
              continue;
            }
            failed &= ~(1L << key);
            switch (key) {
              case 0 -> textFound = false;
              case 1 -> text2Found = false;
              case 2 -> nameFound = false;
              case 3 -> name2Found = false;
              case 4 -> name3Found = false;
              default -> {}
            }
          }
          seen |= 1L << key;
          switch (key) {
            case 0 -> {
              if (!ScanSupport.skipNull(reader)) {
                text = reader.nextString();
                textFound = true;
              }
            }
            case 1 -> {
              if (!ScanSupport.skipNull(reader)) {
                text2 = reader.nextString();
                text2Found = true;
              }
            }
            case 2 -> {
              long seen1 = 0;
              ScanSupport.Faults faults1 = null;
              if (!ScanSupport.skipNull(reader)) {
                reader.beginObject();
                int depth1 = reader.depth();
                for (int key1; (key1 = ScanSupport.nextMember(reader, NAME_KEYS, seen1)) >= 0; ) {
                  try {
                    if ((seen1 & 1L << key1) != 0) {
                      if (!RecordSupport.replaces(reader, faults1, key1)) {
                        continue;
                      }
                      nameFound = false;
                    }
                    seen1 |= 1L << key1;
                    if (!ScanSupport.skipNull(reader)) {
                      name = Optional.of(reader.nextString());
                      nameFound = true;
                    }
                  } catch (FieldException e) {
                    faults1 = ScanSupport.recover(reader, depth1, faults1, key1, e);
                  }
                }
              }
              ScanSupport.raise(faults1, null);
            }
            case 3 -> {
              if (!ScanSupport.skipNull(reader)) {
                name2 = Optional.of(reader.nextString());
                name2Found = true;
              }
            }
            case 4 -> {
              long index1 = 0;
              ScanSupport.Faults faults1 = null;
              if (!ScanSupport.skipNull(reader)) {
                reader.beginArray();
                int depth1 = reader.depth();
                for (; index1 <= 0 && ScanSupport.nextElement(reader); index1++) {
                  try {
                    if (index1 == 0) {
                      ScanSupport.lastWanted(reader);
                      if (!ScanSupport.skipNull(reader)) {
                        name3 = Optional.of(reader.nextString());
                        name3Found = true;
                      }
                    } else {
                      reader.skipValue();
                    }
                  } catch (FieldException e) {
                    faults1 = ScanSupport.recover(reader, depth1, faults1, RecordSupport.KEY_ABOVE, e);
                  }
                }
                if (index1 > 0) {
                  ScanSupport.skipRest(reader);
                }
              }
              ScanSupport.raise(faults1, null);
            }
            default -> {}
          }
        } catch (FieldException e) {
          failed |= 1L << key;
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    if (faults != null || (!textFound && !text2Found)) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          !textFound && !text2Found && (failed & 1L << 0) == 0
              && (failed & 1L << 1) == 0 ? "full_text" : null));
    }
    try {
      return new Fallbacks(
          textFound ? text : text2,
          nameFound ? name : name2Found ? name2 : name3Found ? name3 : Optional.empty());
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }
}
