package dev.fieldscan.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.fieldscan.conformance.model.Change;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.conformance.model.Rewrite;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.InputKind;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The first two bytes pick edits and options; the rest is the document. */
class RewriteFuzzer {
  private static final List<InputKind> KINDS = List.of(InputKind.SLICE, InputKind.SHORT_READS);

  /** So short a document meets no limit, of which the model knows nothing. */
  private static final int LONGEST = 1000;

  @FuzzTest(maxDuration = "10m")
  void fuzz(byte[] data) {
    if (data.length < 2 || data.length > LONGEST) {
      return;
    }
    Random random = new Random((data[0] * 256 + data[1]) * 0x9E3779B97F4A7C15L);
    JsonOptions options =
        Rewrite.OPTIONS.get(random.nextInt(Rewrite.OPTIONS.size())).withMaxDepth(LONGEST);
    byte[] json = Arrays.copyOfRange(data, 2, data.length);

    if (Grammar.judge(json) == Grammar.Verdict.VALID) {
      Value root = Value.readOrNull(json);
      if (root != null) {
        Rewrite.of(Change.about(root, random)).checkValid(KINDS, new String(json, UTF_8), options);
      }
    } else if (!Grammar.mayBeAnotherEncoding(json)) {
      Rewrite rewrite = Rewrite.of(Change.about(ScanFuzzer.LIKELY, random));
      KINDS.forEach(kind -> rewrite.checkRefused(kind, json, options));
    }
  }
}
