package released;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import javax.annotation.processing.Generated;

/**
 * Reads {@link Untagged} from JSON. Immutable and thread-safe.
 */
@Generated("dev.fieldscan.codegen.ScanProcessor")
public final class UntaggedScanner implements JsonScanner<Untagged> {
  /**
   * The one instance.
   */
  public static final UntaggedScanner INSTANCE = new UntaggedScanner();

  private static final Decoder<Untagged.Numeric> NUMERIC_DECODER = UntaggedScanner::readNumeric;

  private static final Decoder<Untagged.Pair> PAIR_DECODER = UntaggedScanner::readPair;

  private static final Decoder<Untagged.Named> NAMED_DECODER = UntaggedScanner::readNamed;

  private static final Decoder<Untagged> UNTAGGED_UNION = Decoders.oneOf(NUMERIC_DECODER,
      PAIR_DECODER, NAMED_DECODER);

  private static final Keys PAIR_KEYS = Keys.of("name", "next");

  private static final Keys NAMED_KEYS = Keys.of("name");

  private UntaggedScanner() {
  }

  @Override
  public Untagged decode(JsonReader reader) {
    return readUntagged(reader);
  }

  private static Untagged readUntagged(JsonReader reader) {
    return UNTAGGED_UNION.decode(reader);
  }

  private static Untagged.Numeric readNumeric(JsonReader reader) {
    long value = 0;
    value = RecordSupport.require(reader).nextLong();
    try {
      return new Untagged.Numeric(value);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }

  private static Untagged.Pair readPair(JsonReader reader) {
    String name = null;
    Untagged next = null;
    long seen = 0;
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = ScanSupport.nextMember(reader, PAIR_KEYS, seen)) >= 0; ) {
        try {
          if ((seen & 1L << key) != 0 && !RecordSupport.replaces(reader, faults, key)) {
            continue;
          }
          seen |= 1L << key;
          switch (key) {
            case 0 -> name = RecordSupport.require(reader).nextString();
            case 1 -> next = readUntagged(RecordSupport.require(reader));
            default -> {}
          }
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    if (faults != null || (~seen & 0b11L) != 0) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          (seen & 1L << 0) == 0 ? "name" : null,
          (seen & 1L << 1) == 0 ? "next" : null));
    }
    try {
      return new Untagged.Pair(name, next);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }

  private static Untagged.Named readNamed(JsonReader reader) {
    String name = null;
    long seen = 0;
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = ScanSupport.nextMember(reader, NAMED_KEYS, seen)) >= 0; ) {
        try {
          if ((seen & 1L << key) != 0 && !RecordSupport.replaces(reader, faults, key)) {
            continue;
          }
          seen |= 1L << key;
          name = RecordSupport.require(reader).nextString();
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    if (faults != null || (~seen & 0b1L) != 0) {
      ScanSupport.raise(faults, RecordSupport.missing(reader,
          (seen & 1L << 0) == 0 ? "name" : null));
    }
    try {
      return new Untagged.Named(name);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }
}
