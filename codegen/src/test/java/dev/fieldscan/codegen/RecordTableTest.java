package dev.fieldscan.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs one table through generated, reflective and {@code Json.compile} scanners. */
class RecordTableTest {
  private static final Map<String, JsonOptions> OPTIONS =
      Map.of(
          "STRICT",
          JsonOptions.STRICT,
          "TRUSTED",
          JsonOptions.TRUSTED,
          "LAST",
          JsonOptions.STRICT.withDuplicates(JsonOptions.Duplicates.LAST),
          "ALL",
          JsonOptions.STRICT.withAllErrors());

  record Case(String sample, String options, String input, String result) {
    /** The generated scanner, the reflective one and, where Json.compile can say it, that one. */
    List<JsonScanner<?>> scanners() throws ClassNotFoundException {
      Class<?> type = Class.forName(Samples.class.getName() + '$' + sample);
      List<JsonScanner<?>> scanners = new ArrayList<>();
      scanners.add(Json.scanner(type));
      assertThat(scanners.get(0).getClass().getSimpleName())
          .isEqualTo("Samples_" + sample + "Scanner");
      scanners.add(RecordScanners.reflective(type));
      if (Compiled.SCANNERS.containsKey(type)) {
        scanners.add(Compiled.SCANNERS.get(type));
      }
      return scanners;
    }
  }

  static Stream<Case> cases() throws IOException {
    try (InputStream table = RecordTableTest.class.getResourceAsStream("/records.txt")) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" \\| "))
          .map(cells -> new Case(cells[0], cells[1], cells[2], cells[3]));
    }
  }

  static Stream<Case> goodCases() throws IOException {
    return cases().filter(c -> c.options().equals("STRICT") && !c.result().endsWith("]"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyScannerGivesTheListedResult(Case row) throws ClassNotFoundException {
    for (JsonScanner<?> scanner : row.scanners()) {
      for (InputKind kind : List.of(InputKind.ARRAY, InputKind.ONE_BYTE_READS)) {
        JsonView view = kind.view(row.input()).with(OPTIONS.get(row.options()));
        assertThat(Outcome.brief(scanner, view))
            .as("%s on %s", scanner, kind)
            .isEqualTo(row.result());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("goodCases")
  void scannersAgreeOnDamagedDocumentsUnderAllOptions(Case row) throws ClassNotFoundException {
    List<JsonScanner<?>> scanners = row.scanners();
    Random random = new Random(row.input().hashCode());
    for (int i = 0; i < Integer.getInteger("mutations", 25); i++) {
      String json = Documents.mutate(row.input(), random);
      for (JsonOptions options : Documents.OPTIONS) {
        JsonView view = Json.view(json).with(options);
        assertThat(Outcome.full(scanners.get(0), view))
            .as("%s under %s", json, options)
            .isEqualTo(Outcome.full(scanners.get(1), view));
        assertThat(Outcome.brief(scanners.get(scanners.size() - 1), view))
            .as("Json.compile on %s under %s", json, options)
            .isEqualTo(Outcome.brief(scanners.get(0), view));
      }
    }
  }
}
