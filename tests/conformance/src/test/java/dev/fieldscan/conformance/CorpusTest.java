package dev.fieldscan.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.conformance.model.Expectation;
import dev.fieldscan.conformance.model.Queries;
import dev.fieldscan.conformance.model.Query;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.EveryInput;
import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.SharedData;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real documents, many windows long, against the model. */
class CorpusTest {
  private static final List<InputKind> KINDS =
      List.of(InputKind.ARRAY, InputKind.DIRECT_BUFFER, InputKind.STREAM, InputKind.SHORT_READS);

  @ParameterizedTest
  @ValueSource(strings = {"twitter", "citm_catalog", "github_events", "canada"})
  void randomQueriesGiveWhatTheModelDoes(String name) {
    byte[] json = SharedData.bytes("corpus/" + name + ".json");
    Value root = Value.read(new String(json, UTF_8));
    Queries queries = new Queries(new Random(5));
    for (JsonOptions options : Expectation.OPTIONS) {
      Query query = queries.about(root);
      Expectation.of(query, root, options)
          .check(() -> EveryInput.agreed(KINDS, json, view -> query.scan(view.with(options))));
    }
  }
}
