package dev.fieldscan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class PooledArrayTest {
  private static final byte[] EARLIER = "{\"a\":1,\"password\":\"secret\"}".getBytes(UTF_8);

  private final JsonScanner<Row> scanner = Json.compile(Field.of("a", Decoders.INT));

  @Test
  void aStreamIsNotShownTheBytesOfAnEarlierStream() {
    for (int i = 0; i < 40; i++) {
      assertThat(shownAfter(Json.view(new ByteArrayInputStream(EARLIER)))).doesNotContain("secret");
    }
  }

  @Test
  void aStreamIsNotShownTheBytesOfAnEarlierBuffer() {
    ByteBuffer direct = ByteBuffer.allocateDirect(EARLIER.length).put(EARLIER).flip();
    for (int i = 0; i < 40; i++) {
      assertThat(shownAfter(Json.view(direct))).doesNotContain("secret");
    }
  }

  /** Returns what the arrays held that the next scan's stream was asked to fill. */
  private String shownAfter(JsonView earlier) {
    var shown = new StringBuilder();
    scanner.scan(earlier);
    scanner.scan(
        Json.view(
            new ByteArrayInputStream("{\"a\":2}".getBytes(UTF_8)) {
              @Override
              public synchronized int read(byte[] into, int offset, int length) {
                shown.append(new String(into, UTF_8).replace("\0", ""));
                return super.read(into, offset, length);
              }
            }));
    return shown.toString();
  }
}
