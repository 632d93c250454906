package app;

import static dev.fieldscan.Decoders.LONG;

import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // The skipped array is long enough for a kernel to take it in whole blocks.
    String skipped = "[" + "{\"a\": \"]}\\\"\"}, ".repeat(100) + "0]";
    JsonView view =
        Json.view("{\"log\": " + skipped + ", \"items\": [{\"price\": 1.5e-30}], \"id\": 7}");

    System.out.println(Json.get(view.with(JsonOptions.TRUSTED), "id", LONG));
    System.out.println(OrderScanner.INSTANCE.scan(view));
    System.out.println(Json.kernel());
  }
}
