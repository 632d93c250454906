package dev.fieldscan.conformance.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.Transcript;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The first byte picks options and the second the chunk sizes; the rest is the document. */
class ChunkedFuzzer {
  private static final List<JsonOptions> OPTIONS =
      List.of(
          JsonOptions.STRICT,
          JsonOptions.LENIENT,
          JsonOptions.TRUSTED,
          JsonOptions.LENIENT.withMaxDepth(3));

  @FuzzTest(maxDuration = "10m")
  void fuzz(byte[] data) {
    if (data.length < 2) {
      return;
    }
    JsonOptions options = OPTIONS.get(data[0] & 3);
    Random random = new Random(data[1]);
    byte[] json = Arrays.copyOfRange(data, 2, data.length);

    List<String> plain = Transcript.of(Json.view(json).with(options));
    assertEquals(plain, Transcript.chunked(json, options, () -> 1));
    assertEquals(plain, Transcript.chunked(json, options, () -> random.nextInt(20)));
  }
}
