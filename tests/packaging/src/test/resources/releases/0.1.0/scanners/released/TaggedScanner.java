package released;

import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import java.util.List;
import java.util.function.ToIntFunction;
import javax.annotation.processing.Generated;

/**
 * Reads {@link Tagged} from JSON. Immutable and thread-safe.
 */
@Generated("dev.fieldscan.codegen.ScanProcessor")
public final class TaggedScanner implements JsonScanner<Tagged> {
  /**
   * The one instance.
   */
  public static final TaggedScanner INSTANCE = new TaggedScanner();

  private static final ToIntFunction<JsonReader> TAGGED_TAGS = RecordSupport.tags("type", true, "circle",
      "Group");

  private static final Keys CIRCLE_KEYS = Keys.of("radius", "type");

  private static final Keys GROUP_KEYS = Keys.of("of", "type");

  private static final Keys OTHER_KEYS = Keys.of("type");

  private TaggedScanner() {
  }

  @Override
  public Tagged decode(JsonReader reader) {
    return readTagged(reader);
  }

  private static Tagged readTagged(JsonReader reader) {
    return switch (TAGGED_TAGS.applyAsInt(reader)) {
      case 0 -> readCircle(reader);
      case 1 -> readGroup(reader);
      default -> readOther(reader);
    };
  }

  private static Tagged.Circle readCircle(JsonReader reader) {
    double radius = 0;
    long seen = 0;
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = ScanSupport.nextMember(reader, CIRCLE_KEYS, seen)) >= 0; ) {
        try {
          if ((seen & 1L << key) != 0 && !RecordSupport.replaces(reader, faults, key)) {
            continue;
          }
          seen |= 1L << key;
          switch (key) {
            case 0 -> radius = RecordSupport.require(reader).nextDouble();
            case 1 -> reader.skipValue();
            default -> {}
          }
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    if (faults != null || (~seen & 0b1L) != 0) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          (seen & 1L << 0) == 0 ? "radius" : null));
    }
    try {
      return new Tagged.Circle(radius);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }

  private static Tagged.Group readGroup(JsonReader reader) {
    List<Tagged> of = null;
    long seen = 0;
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = ScanSupport.nextMember(reader, GROUP_KEYS, seen)) >= 0; ) {
        try {
          if ((seen & 1L << key) != 0 && !RecordSupport.replaces(reader, faults, key)) {
            continue;
          }
          seen |= 1L << key;
          switch (key) {
            case 0 -> of = readListOfTagged(RecordSupport.require(reader));
            case 1 -> reader.skipValue();
            default -> {}
          }
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    if (faults != null || (~seen & 0b1L) != 0) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          (seen & 1L << 0) == 0 ? "of" : null));
    }
    try {
      return new Tagged.Group(of);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }

  private static Tagged.Other readOther(JsonReader reader) {
    String type = null;
    long seen = 0;
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = ScanSupport.nextMember(reader, OTHER_KEYS, seen)) >= 0; ) {
        try {
          if ((seen & 1L << key) != 0 && !RecordSupport.replaces(reader, faults, key)) {
            continue;
          }
          seen |= 1L << key;
          type = RecordSupport.require(reader).nextString();
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    if (faults != null || (~seen & 0b1L) != 0) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          (seen & 1L << 0) == 0 ? "type" : null));
    }
    try {
      return new Tagged.Other(type);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }

  private static List<Tagged> readListOfTagged(JsonReader reader) {
    List<Tagged> values = RecordSupport.newList();
    ScanSupport.Faults faults = null;
    reader.beginArray();
    int depth = reader.depth();
    while (ScanSupport.nextElement(reader)) {
      try {
        values.add(readTagged(RecordSupport.require(reader)));
      } catch (FieldException e) {
        faults = ScanSupport.recover(reader, depth, faults, null, e);
      }
    }
    ScanSupport.raise(faults, null);
    return RecordSupport.listOf(values);
  }
}
