package dev.fieldscan.examples.scanning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.examples.Printed;
import org.junit.jupiter.api.Test;

class ScanningExamplesTest {
  private static final String[] NO_ARGUMENTS = {};

  @Test
  void routingNamesAQueueFromThreeFields() {
    assertThat(Printed.by(() -> Routing.main(NO_ARGUMENTS)))
        .containsExactly("eu.order.urgent", "us.refund");
  }

  @Test
  void routingRefusesADamagedPayload() {
    byte[] message =
        "{\"type\": \"order\", \"customer\": {\"region\": \"eu\"}, \"lines\": [1 2]}"
            .getBytes(UTF_8);
    assertThatThrownBy(() -> Routing.route(message)).isInstanceOf(JsonSyntaxException.class);
  }

  @Test
  void wildcardsReportTheirKeys() {
    assertThat(Printed.by(() -> WildcardKeys.main(NO_ARGUMENTS)))
        .containsExactly(
            "label team = payments",
            "label tier = 1",
            "unknown debug = true",
            "checkout {/cart=3, /pay=0}");
  }

  @Test
  void optionalUnionsTellEveryShapeApart() {
    assertThat(Printed.by(() -> OptionalAndUnion.main(NO_ARGUMENTS)))
        .containsExactly(
            "number 7 to [ops]", "string a-7 to [ops, sales]", "null id to []", "no id to []");
  }

  @Test
  void eachKindOfErrorGetsItsOwnStatus() {
    assertThat(Printed.by(() -> HandlingErrors.main(NO_ARGUMENTS)))
        .containsExactly(
            "200 2 of A-17",
            "422 check [count, sku]",
            "400 not JSON at column 37",
            "400 the body is cut short",
            "413 over a limit in note");
  }

  @Test
  void theReaderKeepsItsPlaceAroundAnotherParser() {
    assertThat(Printed.by(() -> ComposingParsers.main(NO_ARGUMENTS)))
        .containsExactly(
            "dusk {\"version\": 2, \"name\": \"dusk\"}",
            "colors.text " + 0xff8800,
            "colors.page " + 0x102030);
  }
}
