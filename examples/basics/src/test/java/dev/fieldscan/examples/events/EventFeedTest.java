package dev.fieldscan.examples.events;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Json;
import dev.fieldscan.examples.Printed;
import dev.fieldscan.testing.SharedData;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventFeedTest {
  @Test
  void printsALineForEachEvent() throws Exception {
    String sample = System.getProperty("fieldscan.test.root") + "/examples/data/github-events.json";
    assertThat(Printed.by(() -> EventFeed.main(new String[] {sample})))
        .containsExactly(
            "build-bot pushed [Trim the wick, Polish the lens] to example/lighthouse",
            "triage-bot opened \"Too dim in fog\" (0 comments)",
            "mirror-bot starred example/foghorn",
            "ForkEvent at 2026-03-02T11:00:00Z");
  }

  @Test
  void readsARealFeed() {
    List<Event> events =
        Json.get(
            Json.view(SharedData.path("corpus/github_events.json")),
            "",
            EventScanner.INSTANCE.list());
    assertThat(events).hasSize(30);
    assertThat(events).filteredOn(Event.Push.class::isInstance).hasSize(13);
    assertThat(events).filteredOn(Event.Star.class::isInstance).hasSize(6);
  }
}
