package dev.fieldscan.examples.events;

import dev.fieldscan.Json;
import java.nio.file.Path;

/** Prints a line for each event of a feed. */
public final class EventFeed {
  private EventFeed() {}

  /**
   * Reads the file named by the first argument, or else {@code examples/data/github-events.json}.
   */
  public static void main(String[] args) {
    Path feed = Path.of(args.length > 0 ? args[0] : "examples/data/github-events.json");
    for (Event event : Json.get(Json.view(feed), "", EventScanner.INSTANCE.list())) {
      System.out.println(event.summary());
    }
  }
}
