package dev.fieldscan.examples.scanning;

import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.STRING;

import dev.fieldscan.Json;
import dev.fieldscan.Slot;

/** Reads objects whose keys are data: with a callback, into a map, and "all the others". */
public final class WildcardKeys {
  private static final String REPORT =
      """
      {
        "service": "checkout",
        "labels": {"team": "payments", "tier": "1"},
        "endpoints": {
          "/cart": {"calls": 1200, "errors": 3},
          "/pay": {"calls": 310, "errors": 0}
        },
        "debug": true
      }
      """;

  private WildcardKeys() {}

  /** Prints each label, each member that no path names, and the errors by endpoint. */
  public static void main(String[] args) {
    var service = Slot.of(STRING);
    var errors = Slot.byKey(INT);
    Json.scan(
        Json.view(REPORT),
        "service",
        service,
        "labels.*",
        reader -> System.out.println("label " + reader.key() + " = " + reader.nextString()),
        "endpoints.*.errors",
        errors,
        "[...]",
        reader -> System.out.println("unknown " + reader.key() + " = " + reader.nextRaw()));
    System.out.println(service.get() + " " + errors.get());
  }
}
