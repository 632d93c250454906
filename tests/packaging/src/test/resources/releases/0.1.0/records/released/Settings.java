package released;

import dev.fieldscan.DecodeWith;
import dev.fieldscan.Decoder;
import dev.fieldscan.Default;
import dev.fieldscan.Scan;
import dev.fieldscan.reader.JsonReader;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Scan
public record Settings(
    @Default("8080") short port,
    @Default("[\"a\"]") List<String> hosts,
    @DecodeWith(Millis.class) Optional<Instant> since,
    @Default("\"OFF\"") Mode mode,
    @Nullable BigDecimal price,
    @Nullable UUID id,
    @Nullable Duration wait_for) {
  public Settings {
    if (port < 0) {
      throw new IllegalArgumentException("a negative port");
    }
  }

  public enum Mode {
    ON,
    OFF
  }

  static final class Millis implements Decoder<Instant> {
    @Override
    public Instant decode(JsonReader reader) {
      return Instant.ofEpochMilli(reader.nextLong());
    }
  }
}
