package app;

import dev.fieldscan.At;
import dev.fieldscan.Scan;
import java.util.List;
import java.util.Optional;

@Scan
record Order(long id, @At("items[*].price") List<Double> prices, Optional<String> coupon) {}
