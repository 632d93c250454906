package dev.fieldscan.conformance.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.conformance.model.Grammar.Verdict;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.InputKind;
import java.util.List;

/** What must hold for any bytes at all. */
public final class Damage {
  private Damage() {}

  /** A strict scan accepts what the grammar does, and tells a cut document from a wrong one. */
  public static void checkStrict(List<InputKind> kinds, byte[] json, JsonScanner<?> scanner) {
    Verdict verdict = Grammar.judge(json);
    assertEquals(
        verdict,
        verdictOf(
            () ->
                EveryInput.agreed(
                    kinds,
                    json,
                    view -> {
                      Json.scan(view, "", JsonReader::skipValue);
                      return null;
                    })));
    try {
      assertEquals(verdict, verdictOf(() -> EveryInput.agreed(kinds, json, scanner::scan)));
    } catch (FieldException e) {
      // It was certain before the damage was reached, and is the same on every kind.
      assertIsOneLine(e);
    }
  }

  /** A scan returns or throws a JsonException, and the bytes around a slice make no difference. */
  public static void checkContained(byte[] json, JsonScanner<?> scanner, JsonOptions options) {
    for (List<InputKind> kinds :
        List.of(List.of(InputKind.ARRAY, InputKind.SLICE), List.of(InputKind.SHORT_READS))) {
      try {
        EveryInput.agreed(kinds, json, view -> scanner.scan(view.with(options)));
      } catch (JsonException e) {
        assertIsOneLine(e);
        assertNotEquals(0, e.line());
        assertTrue(e.excerpt().contains("^"), e::excerpt);
      }
    }
  }

  private static Verdict verdictOf(Runnable scan) {
    try {
      scan.run();
      return Verdict.VALID;
    } catch (JsonSyntaxException e) {
      assertIsOneLine(e);
      return e.isIncomplete() ? Verdict.INCOMPLETE : Verdict.INVALID;
    }
  }

  private static void assertIsOneLine(JsonException e) {
    assertTrue(e.getMessage().chars().noneMatch(Character::isISOControl), e::getMessage);
  }
}
