package dev.fieldscan.examples.scanning;

import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.STRING;
import static dev.fieldscan.Decoders.oneOf;
import static dev.fieldscan.Decoders.union;

import dev.fieldscan.Decoder;
import dev.fieldscan.Json;
import dev.fieldscan.Slot;
import java.util.List;

/** Reads requests whose id is a number, a string or absent, and whose "to" is one name or many. */
public final class OptionalAndUnion {
  private static final Decoder<List<String>> ONE_OR_MANY =
      oneOf(STRING.map(List::of), STRING.list());

  private OptionalAndUnion() {}

  /** Describes four requests, with one pair of slots for all of them. */
  public static void main(String[] args) {
    var id = Slot.of(union(LONG, STRING).optional());
    var to = Slot.of(ONE_OR_MANY.orElse(List.of()));
    String requests =
        """
        {"id": 7, "to": "ops"}
        {"id": "a-7", "to": ["ops", "sales"]}
        {"id": null, "to": []}
        {}
        """;
    for (String request : requests.lines().toList()) {
      Json.scan(Json.view(request), "id", id, "to", to);
      String described =
          id.get()
              .map(value -> (value instanceof Long ? "number " : "string ") + value)
              .orElse(id.found() ? "null id" : "no id");
      System.out.println(described + " to " + to.get());
    }
  }
}
