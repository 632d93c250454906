package dev.fieldscan.conformance.fuzz;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Gives each line of {@code inputs.txt} (target, bytes in hex, name) to its fuzz target. */
class ReplayTest {
  private static final Map<String, Consumer<byte[]>> TARGETS =
      Map.of(
          "scan",
          new ScanFuzzer()::fuzz,
          "warm",
          new WarmScanFuzzer()::fuzz,
          "chunked",
          new ChunkedFuzzer()::fuzz,
          "rewrite",
          new RewriteFuzzer()::fuzz,
          "path",
          new PathFuzzer()::fuzz);

  @TestFactory
  Stream<DynamicTest> keptInputsPass() throws IOException {
    try (InputStream in = ReplayTest.class.getResourceAsStream("inputs.txt")) {
      return new String(in.readAllBytes(), US_ASCII)
          .lines()
          .map(line -> line.split(" ", 3))
          .map(
              f ->
                  dynamicTest(f[2], () -> TARGETS.get(f[0]).accept(HexFormat.of().parseHex(f[1]))));
    }
  }
}
