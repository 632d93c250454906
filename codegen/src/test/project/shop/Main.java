package shop;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;

public final class Main {
  private static final String ORDER =
      """
      {"id": 7, "notes": ["a", null], "lines": [{"sku": "x"}],
       "payment": {"last4": "1234", "by": "card"}}""";

  private Main() {}

  public static void main(String[] args) {
    try {
      JsonScanner<Order> scanner = Json.scanner(Order.class);
      System.out.println(scanner.getClass().getSimpleName());
      System.out.println(scanner.scan(Json.view(ORDER)));
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
  }
}
