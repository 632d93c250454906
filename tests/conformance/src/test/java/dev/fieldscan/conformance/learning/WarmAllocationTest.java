package dev.fieldscan.conformance.learning;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The scans are too few for the optimising compiler, so no figure rests on escape analysis. */
class WarmAllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int MOST_BYTES = 350;
  private static final int SCANS = 100;
  private static final byte[] LINE = Lines.bytes(7);

  @Test
  void aLogLineInAnArrayCostsLittleMoreThanItsResult() {
    assertThat(bytesOfAScan(() -> Json.view(LINE))).isLessThanOrEqualTo(MOST_BYTES);
  }

  @Test
  void aLogLineInAStreamCostsLittleMoreThanItsResult() {
    assertThat(bytesOfAScan(() -> Json.view(new ByteArrayInputStream(LINE))))
        .isLessThanOrEqualTo(MOST_BYTES);
  }

  @Test
  void aLogLineInADirectBufferCostsLittleMoreThanItsResult() {
    ByteBuffer buffer = ByteBuffer.allocateDirect(LINE.length).put(LINE).flip();
    assertThat(bytesOfAScan(() -> Json.view(buffer))).isLessThanOrEqualTo(MOST_BYTES);
  }

  /** Returns the least of several rounds, since the first ones learn. The view is counted too. */
  private static long bytesOfAScan(Supplier<JsonView> input) {
    JsonScanner<Lines.Log> scanner = Json.scanner(Lines.Log.class);
    var results = new Lines.Log[SCANS];
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 6; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < SCANS; i++) {
        results[i] = scanner.scan(input.get());
      }
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(results).containsOnly(Lines.log(7));
    return least / SCANS;
  }
}
