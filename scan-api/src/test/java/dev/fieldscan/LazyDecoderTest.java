package dev.fieldscan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class LazyDecoderTest {
  @Test
  void theSupplierIsNotAskedUntilItsValueComes() {
    var asked = new AtomicInteger();
    Field<Optional<Integer>> field = afterRunning(asked::incrementAndGet);
    JsonScanner<Row> scanner = Json.compile(field);
    for (int i = 0; i < 40; i++) {
      assertThat(scanner.scan(Json.view("{}")).get(field)).isEmpty();
    }
    assertThat(asked).hasValue(0);
    assertThat(scanner.scan(Json.view("{\"a\":1}")).get(field)).contains(1);
    assertThat(asked).hasValue(1);
  }

  @Test
  void theSupplierMayUseTheScannerThatItIsPartOf() {
    var scanner = new AtomicReference<JsonScanner<Row>>();
    Field<Optional<Integer>> field = afterRunning(() -> scanner.get().scan(Json.view("{}")));
    scanner.set(Json.compile(field));
    assertThat(scanner.get().scan(Json.view("{\"a\":1}")).get(field)).contains(1);
  }

  private static Field<Optional<Integer>> afterRunning(Runnable work) {
    Decoder<Integer> lazy =
        Decoders.lazy(
            () -> {
              work.run();
              return Decoders.INT;
            });
    return Field.of("a", lazy.optional());
  }
}
