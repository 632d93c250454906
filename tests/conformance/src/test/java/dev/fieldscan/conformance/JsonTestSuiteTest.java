package dev.fieldscan.conformance;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LITERAL;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.Json;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.error.JsonLimitException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.SharedData;
import dev.fieldscan.testing.Transcript;
import java.nio.file.Path;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nicolas Seriot's JSONTestSuite, on every kind of input. */
class JsonTestSuiteTest {
  private static final int SMALL = 2000;

  enum Use {
    TOKEN_BY_TOKEN(
        json -> {
          List<String> tokens = EveryInput.agreed(json, Transcript::of);
          return tokens.get(tokens.size() - 1).equals("END");
        }),
    WHOLE(json -> !EveryInput.agreed(json, view -> Json.get(view, "", LITERAL)).isEmpty()),
    AS_A_SKIPPED_FIELD(
        json -> findsWanted("{\"skipped\":", json, ",\"wanted\":7}", JsonOptions.STRICT)),
    DEEP_IN_A_SKIPPED_FIELD(
        json -> findsWanted("{\"wanted\":7,\"skipped\":[{\"k\":", json, "}]}", JsonOptions.STRICT));

    private final Predicate<byte[]> reads;

    Use(Predicate<byte[]> reads) {
      this.reads = reads;
    }

    boolean accepts(Path file) {
      try {
        return reads.test(SharedData.bytes(file));
      } catch (JsonSyntaxException | JsonLimitException e) {
        return false;
      } catch (AssertionError e) {
        throw new AssertionError(file.getFileName() + ": " + e.getMessage(), e);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void acceptsAllNinetyFiveValidDocuments(Use use) {
    assertThat(files("y")).hasSize(95).allMatch(use::accepts);
  }

  @ParameterizedTest
  @EnumSource
  void refusesAllHundredAndEightyEightInvalidDocuments(Use use) {
    assertThat(files("n")).hasSize(188).noneMatch(use::accepts);
  }

  @ParameterizedTest
  @EnumSource
  void settlesTheOpenCasesByTheGrammar(Use use) {
    assertThat(files("i"))
        .filteredOn(file -> !Grammar.mayBeAnotherEncoding(SharedData.bytes(file)))
        .isNotEmpty()
        .allMatch(file -> use.accepts(file) == isValid(file));
  }

  @Test
  void trustedSkipsEveryValidDocument() {
    assertThat(files("y"))
        .allMatch(
            file ->
                findsWanted(
                    "{\"skipped\":",
                    SharedData.bytes(file),
                    ",\"wanted\":7}",
                    JsonOptions.TRUSTED));
  }

  @Test
  void theModelOfTheGrammarAgreesWithTheSuite() {
    assertThat(files("y")).allMatch(JsonTestSuiteTest::isValid);
    assertThat(files("n"))
        .filteredOn(file -> SharedData.bytes(file).length < SMALL)
        .noneMatch(JsonTestSuiteTest::isValid);
  }

  @Test
  void theChunkedReaderGivesTheSameTokensWhereverADocumentIsCut() {
    for (Path file : files("[yni]")) {
      byte[] json = SharedData.bytes(file);
      for (JsonOptions options : List.of(JsonOptions.STRICT, JsonOptions.LENIENT)) {
        List<String> plain = Transcript.of(Json.view(json).with(options));
        assertEquals(plain, Transcript.chunked(json, options, () -> 1), file.toString());
        for (int cut = 0; cut < json.length && json.length < SMALL / 4; cut++) {
          PrimitiveIterator.OfInt sizes = IntStream.of(cut, json.length).iterator();
          assertEquals(
              plain, Transcript.chunked(json, options, sizes::nextInt), file + " cut at " + cut);
        }
      }
    }
  }

  private static List<Path> files(String prefix) {
    return SharedData.files("json-test-suite", prefix + "_.*");
  }

  private static boolean isValid(Path file) {
    return Grammar.judge(SharedData.bytes(file)) == Grammar.Verdict.VALID;
  }

  private static boolean findsWanted(
      String before, byte[] json, String after, JsonOptions options) {
    byte[] wrapped = (before + new String(json, ISO_8859_1) + after).getBytes(ISO_8859_1);
    return EveryInput.agreed(wrapped, view -> Json.get(view.with(options), "wanted", INT.orElse(0)))
        == 7;
  }
}
