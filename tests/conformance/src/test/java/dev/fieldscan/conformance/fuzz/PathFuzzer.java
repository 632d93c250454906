package dev.fieldscan.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.tree.JsonValue;
import java.util.function.Function;

/**
 * In each syntax, any text is a path that prints back as itself, or is refused with a message of
 * one line.
 */
class PathFuzzer {
  @FuzzTest(maxDuration = "10m")
  void fuzz(byte[] data) {
    String text = new String(data, UTF_8);
    FieldPath ofOneKey = FieldPath.of(text);
    assertEquals(ofOneKey, FieldPath.parse(ofOneKey.toString()));
    assertFalse(ofOneKey.hasWildcard());
    assertTrue(isOneLine(ofOneKey.toString()));

    check(FieldPath::parse, text);
    check(FieldPath::pointer, text);
    check(FieldPath::jsonPath, text);
    check(FieldPath::jsonPath, "$" + text);

    // Any key comes back from both syntaxes, once it is escaped as their standards say.
    if (!text.matches("[0-9]+")) {
      assertEquals(ofOneKey, FieldPath.pointer("/" + text.replace("~", "~0").replace("/", "~1")));
    }
    assertEquals(ofOneKey, FieldPath.jsonPath("$[" + JsonValue.of(text) + "]"));
  }

  private static void check(Function<String, FieldPath> syntax, String text) {
    FieldPath path;
    try {
      path = syntax.apply(text);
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
