package shop;

import dev.fieldscan.At;
import dev.fieldscan.Default;
import dev.fieldscan.Scan;
import dev.fieldscan.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Scan
@SuppressWarnings("exports")
public record Order(
    long id,
    @At("address.city") @Nullable String city,
    List<@Nullable String> notes,
    @At({"items[*]", "lines[*]"}) List<Item> items,
    Payment payment,
    @Default("\"OPEN\"") State state) {

  public enum State {
    OPEN
  }

  record Item(String sku, @Default("1") int count) {}

  @Scan(tag = "by", otherwise = Payment.Cash.class)
  public sealed interface Payment {
    @Tag("card")
    record Card(String last4) implements Payment {}

    record Cash() implements Payment {}
  }
}
