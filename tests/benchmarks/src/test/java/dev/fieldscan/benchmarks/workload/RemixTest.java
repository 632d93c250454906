package dev.fieldscan.benchmarks.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RemixTest {
  @Test
  void aMessageHasOneRecordsLayoutAndAnyScalarOfTheSamePath() {
    List<String> records = List.of("{\"a\":1.50,\"b\":[{\"a\":\":]\"}]}", "{\"c\":{},\"a\":null}");

    assertThat(Remix.of(records, 50))
        .containsOnly(
            "{\"a\":1.50,\"b\":[{\"a\":\":]\"}]}",
            "{\"a\":null,\"b\":[{\"a\":\":]\"}]}",
            "{\"c\":{},\"a\":1.50}",
            "{\"c\":{},\"a\":null}");
  }
}
