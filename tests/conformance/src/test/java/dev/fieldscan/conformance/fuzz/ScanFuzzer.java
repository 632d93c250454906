package dev.fieldscan.conformance.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.conformance.model.Damage;
import dev.fieldscan.conformance.model.Expectation;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.conformance.model.Queries;
import dev.fieldscan.conformance.model.Query;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.InputKind;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The first two bytes pick a query and options; the rest is the document. */
class ScanFuzzer {
  private static final List<InputKind> KINDS = List.of(InputKind.SLICE, InputKind.SHORT_READS);

  /** Stands in for a document that has no tree to draw a query from. */
  static final Value LIKELY =
      Value.read("{\"a\":{\"a\":[1,2],\"b\":\"s\"},\"b\":[{\"a\":1.5},{\"c\":true}],\"c\":\"s\"}");

  @FuzzTest(maxDuration = "10m")
  void fuzz(byte[] data) {
    if (data.length < 2) {
      return;
    }
    Random random = new Random((data[0] * 256 + data[1]) * 0x9E3779B97F4A7C15L);
    JsonOptions options = Expectation.OPTIONS.get(random.nextInt(Expectation.OPTIONS.size()));
    byte[] json = Arrays.copyOfRange(data, 2, data.length);

    Value root = Grammar.judge(json) == Grammar.Verdict.VALID ? Value.readOrNull(json) : null;
    if (root != null) {
      Query query = new Queries(random).about(root);
      Expectation.of(query, root, options)
          .check(() -> EveryInput.agreed(KINDS, json, view -> query.scan(view.with(options))));
    } else {
      JsonScanner<?> scanner = new Queries(random).about(LIKELY).compile();
      Damage.checkContained(json, scanner, options);
      if (!Grammar.mayBeAnotherEncoding(json)) {
        Damage.checkStrict(KINDS, json, scanner);
      }
    }
  }
}
