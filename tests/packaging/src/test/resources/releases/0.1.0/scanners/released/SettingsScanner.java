package released;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import javax.annotation.processing.Generated;

/**
 * Reads {@link Settings} from JSON. Immutable and thread-safe.
 */
@Generated("dev.fieldscan.codegen.ScanProcessor")
public final class SettingsScanner implements JsonScanner<Settings> {
  /**
   * The one instance.
   */
  public static final SettingsScanner INSTANCE = new SettingsScanner();

  private static final Decoder<Instant> MILLIS_DECODER = Decoders.lazy(Settings.Millis::new);

  private static final Decoder<Optional<Instant>> OPTIONAL_INSTANT_DECODER = MILLIS_DECODER.optional();

  private static final Decoder<Settings.Mode> MODE_DECODER = Decoders.enumOf(Settings.Mode.class);

  private static final Decoder<UUID> UUID_DECODER = Decoders.uuid();

  private static final Keys SETTINGS_KEYS = Keys.of("port", "hosts", "since", "mode", "price", "id",
      "wait_for");

  private static final Supplier<List<String>> HOSTS_DEFAULT = RecordSupport.defaultOf("[\"a\"]", true,
      reader -> readListOfString(RecordSupport.require(reader)));

  private static final Supplier<Settings.Mode> MODE_DEFAULT = RecordSupport.defaultOf("\"OFF\"", true,
      reader -> MODE_DECODER.decode(RecordSupport.require(reader)));

  private SettingsScanner() {
  }

  @Override
  public Settings decode(JsonReader reader) {
    return readSettings(reader);
  }

  private static Settings readSettings(JsonReader reader) {
    short port = (short) 8080;
    List<String> hosts = null;
    boolean hostsFound = false;
    Optional<Instant> since = Optional.empty();
    Settings.Mode mode = null;
    boolean modeFound = false;
    BigDecimal price = null;
    UUID id = null;
    Duration wait_for = null;
    long seen = 0;
    ScanSupport.Faults faults = null;
    if (!ScanSupport.skipNull(reader)) {
      reader.beginObject();
      int depth = reader.depth();
      for (int key; (key = ScanSupport.nextMember(reader, SETTINGS_KEYS, seen)) >= 0; ) {
        try {
          if ((seen & 1L << key) != 0) {
            if (!RecordSupport.replaces(reader, faults, key)) {
              continue;
            }
            switch (key) {
              case 0 -> port = (short) 8080;
              case 1 -> hostsFound = false;
              case 3 -> modeFound = false;
              default -> {}
            }
          }
          seen |= 1L << key;
          switch (key) {
            case 0 -> {
              if (!ScanSupport.skipNull(reader)) {
                port = RecordSupport.nextShort(reader);
              }
            }
            case 1 -> {
              if (!ScanSupport.skipNull(reader)) {
                hosts = readListOfString(reader);
                hostsFound = true;
              }
            }
            case 2 -> since = RecordSupport.read(OPTIONAL_INSTANT_DECODER, reader);
            case 3 -> {
              if (!ScanSupport.skipNull(reader)) {
                mode = MODE_DECODER.decode(reader);
                modeFound = true;
              }
            }
            case 4 -> price = ScanSupport.skipNull(reader) ? null : reader.nextBigDecimal();
            case 5 -> id = ScanSupport.skipNull(reader) ? null : UUID_DECODER.decode(reader);
            case 6 -> wait_for = ScanSupport.skipNull(reader) ? null : Decoders.DURATION.decode(reader);
            default -> {}
          }
        } catch (FieldException e) {
          faults = ScanSupport.recover(reader, depth, faults, key, e);
        }
      }
    }
    ScanSupport.raise(faults, null);
    try {
      return new Settings(
          port,
          hostsFound ? hosts : HOSTS_DEFAULT.get(),
          since,
          modeFound ? mode : MODE_DEFAULT.get(),
          price,
          id,
          wait_for);
    } catch (RuntimeException e) {
      throw RecordSupport.rejected(reader, e);
    }
  }

  private static List<String> readListOfString(JsonReader reader) {
    List<String> values = RecordSupport.newList();
    ScanSupport.Faults faults = null;
    reader.beginArray();
    int depth = reader.depth();
    while (ScanSupport.nextElement(reader)) {
      try {
        values.add(RecordSupport.require(reader).nextString());
      } catch (FieldException e) {
        faults = ScanSupport.recover(reader, depth, faults, null, e);
      }
    }
    ScanSupport.raise(faults, null);
    return RecordSupport.listOf(values);
  }
}
