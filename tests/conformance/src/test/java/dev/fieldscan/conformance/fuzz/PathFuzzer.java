package dev.fieldscan.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.fieldscan.path.FieldPath;

/** Any text is a path that prints back as itself, or is refused with a message of one line. */
class PathFuzzer {
  @FuzzTest(maxDuration = "10m")
  void fuzz(byte[] data) {
    String text = new String(data, UTF_8);
    FieldPath ofOneKey = FieldPath.of(text);
    assertEquals(ofOneKey, FieldPath.parse(ofOneKey.toString()));
    assertFalse(ofOneKey.hasWildcard());
    assertTrue(isOneLine(ofOneKey.toString()));

    FieldPath path;
    try {
      path = FieldPath.parse(text);
    } catch (IllegalArgumentException e) {
      assertEquals(IllegalArgumentException.class, e.getClass());
      assertTrue(e.getMessage().startsWith("bad path"), e::getMessage);
      assertTrue(isOneLine(e.getMessage()), e::getMessage);
      return;
    }
    FieldPath again = FieldPath.parse(path.toString());
    assertEquals(path, again);
    assertEquals(path.toString(), again.toString());
    assertEquals(path.hashCode(), again.hashCode());
  }

  private static boolean isOneLine(String text) {
    return text.chars().noneMatch(c -> c < ' ' || c == 0x85 || c == 0x2028 || c == 0x2029);
  }
}
