package dev.fieldscan.examples.scanning;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;

/** Picks the queue for a big message from three fields. The payload is checked, never built. */
public final class Routing {
  private static final Field<String> TYPE = Field.of("type", STRING);
  private static final Field<String> REGION = Field.of("customer.region", STRING);
  private static final Field<Integer> PRIORITY = Field.of("meta.priority", INT.orElse(0));

  /** Compiled once, and shared by all threads. */
  private static final JsonScanner<String> QUEUE =
      Json.compile(TYPE, REGION, PRIORITY)
          .map(row -> queue(row.get(TYPE), row.get(REGION), row.get(PRIORITY)));

  private Routing() {}

  /** Routes two messages of about a megabyte each. */
  public static void main(String[] args) {
    String payload = "{\"sku\": \"A-17\", \"count\": 2},".repeat(40_000) + "{}";
    String order =
        """
        {"type": "order", "lines": [%s], "customer": {"region": "eu"}, "meta": {"priority": 9}}
        """;
    String refund =
        """
        {"customer": {"name": "Ada", "region": "us"}, "lines": [%s], "type": "refund"}
        """;

    System.out.println(route(order.replace("%s", payload).getBytes(UTF_8)));
    System.out.println(route(refund.replace("%s", payload).getBytes(UTF_8)));
  }

  static String route(byte[] message) {
    return QUEUE.scan(Json.view(message));
  }

  private static String queue(String type, String region, int priority) {
    return region + "." + type + (priority >= 5 ? ".urgent" : "");
  }
}
