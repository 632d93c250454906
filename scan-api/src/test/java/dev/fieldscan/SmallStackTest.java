package dev.fieldscan;

import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.lazy;
import static dev.fieldscan.Decoders.union;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.testing.Sweeps;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SmallStackTest {
  private static final Decoder<Object> NESTED =
      union(DOUBLE, lazy(() -> SmallStackTest.NESTED).list());

  private static final Decoder<Row> AFTER_A_DEEP_TREE =
      Json.compile(Field.of("[0]", Decoders.TREE), Field.of("[1]", NESTED));

  /** Makes the JVM's first use of the double parser at every depth, from too deep downwards. */
  public static void main(String[] args) {
    int depth = 990;
    for (; ; depth--) {
      try {
        Json.get(
            Json.view(
                "["
                    + "[".repeat(150)
                    + "]".repeat(150)
                    + ","
                    + "[".repeat(depth)
                    + "0.1234567890123456789012e-5"
                    + "]".repeat(depth + 1)),
            "",
            AFTER_A_DEEP_TREE);
        break;
      } catch (JsonLimitException e) {
        continue;
      }
    }
    System.out.print((depth < 990) + " " + Json.get(Json.view("1.5"), "", DOUBLE));
  }

  @Test
  void runningOutOfStackLeavesEveryDecoderUsable() throws Exception {
    Sweeps.assumeFull();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    Process process =
        new ProcessBuilder(java, "-Xint", "-Xss256k", "-cp", classes, getClass().getName())
            .redirectErrorStream(true)
            .start();
    assertEquals("true 1.5", new String(process.getInputStream().readAllBytes(), UTF_8));
  }
}
