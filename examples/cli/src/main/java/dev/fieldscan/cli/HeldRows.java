package dev.fieldscan.cli;

import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.tree.JsonValue;
import dev.fieldscan.writer.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Rows that wait for a column from later in their document or element: in memory, and if many in a
 * temporary file.
 */
final class HeldRows implements AutoCloseable {
  private static final int MOST_IN_MEMORY = 4 << 20;

  /** What has been read under the limits has to be read back, inside an array or two. */
  private static final JsonOptions UNLIMITED =
      JsonOptions.STRICT
          .withMaxDepth(Integer.MAX_VALUE)
          .withMaxValueBytes(Integer.MAX_VALUE)
          .withMaxNumberLength(Integer.MAX_VALUE);

  private final ByteArrayOutputStream latest = new ByteArrayOutputStream();
  private @Nullable FileChannel earlier;

  void add(List<JsonValue> row) {
    JsonValue.of(row).writeTo(JsonWriter.to(latest));
    if (latest.size() > MOST_IN_MEMORY) {
      try {
        if (earlier == null) {
          earlier =
              FileChannel.open(
                  Files.createTempFile(TempFolder.path(), "fieldscan", ".rows"),
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DELETE_ON_CLOSE);
        }
        latest.writeTo(Channels.newOutputStream(earlier));
        latest.reset();
      } catch (IOException e) {
        throw failed(e);
      }
    }
  }

  /** Hands over all the rows in order, and forgets them. */
  void drain(Consumer<List<JsonValue>> rows) {
    if (earlier != null) {
      try {
        replay(Json.view(Channels.newInputStream(earlier.position(0))), rows);
      } catch (IOException e) {
        throw failed(e);
      }
      close();
    }
    if (latest.size() > 0) {
      replay(Json.view(latest.toByteArray()), rows);
      latest.reset();
    }
  }

  private static void replay(JsonView text, Consumer<List<JsonValue>> rows) {
    Json.scanner(Decoders.TREE.list()).sequence(text.with(UNLIMITED)).forEach(rows);
  }

  @Override
  public void close() {
    try {
      if (earlier != null) {
        earlier.close();
        earlier = null;
      }
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private static UncheckedIOException failed(IOException e) {
    return new UncheckedIOException(
        new IOException(
            "the rows that wait for --parent or --outer need a temporary file, which failed ("
                + e.getMessage()
                + "); TMPDIR names its folder",
            e));
  }
}
