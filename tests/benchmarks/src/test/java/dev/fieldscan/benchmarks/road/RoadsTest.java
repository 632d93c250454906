package dev.fieldscan.benchmarks.road;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.testing.SharedData;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RoadsTest {
  @Test
  void allContendersAgreeOnEveryRoad() throws IOException {
    List<Road> roads = Roads.load(SharedData.path("corpus"), 5);

    assertThat(roads).hasSize(22).filteredOn(road -> road.calls() == road.messages()).hasSize(20);
    assertThat(roads)
        .allSatisfy(
            road ->
                assertThat(road.agreeingPeers())
                    .as(road.name())
                    .containsExactly("fastjson2", "wast"));
  }

  @Test
  void aPeerThatDiffersOnceDoesNotAgree() {
    var road = new Road("r", 3, 3, i -> i, Map.of("right", i -> i, "wrong", i -> i % 2));

    assertThat(road.agreeingPeers()).containsExactly("right");
  }
}
