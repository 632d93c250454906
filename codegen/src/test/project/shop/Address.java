package shop;

import dev.fieldscan.At;
import dev.fieldscan.Default;
import java.util.List;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("exports")
public record Address(
    @Nullable String city, List<@Nullable String> lines, @At("flat.floor") @Default("0") long floor) {
  public static final long HIGHEST_FLOOR = 163;
}
