package dev.fieldscan;

import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.INSTANT;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.enumOf;
import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.thrown;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** An error names the key that was meant, or the option that reads the value. */
class WayOutTest {
  enum State {
    IN_PROGRESS
  }

  private static String advice(String json, String path, Decoder<?> decoder) {
    return thrown(() -> Json.get(Json.view(quoted(json)), path, decoder)).advice();
  }

  @Test
  void aKeyInAnotherNamingIsNamedWithThatNaming() {
    assertThat(advice("{'total_count':1}", "totalCount", INT))
        .contains("total_count", "SNAKE_CASE");
    assertThat(advice("{'a':{'x':[{}],'TotalCount':1}}", "a.totalCount", INT))
        .contains("PASCAL_CASE");
    assertThat(advice("{'totalCount':1}", "total_count", INT)).endsWith("similar key totalCount");
  }

  @Test
  void aMisspelledKeyIsNamedButNotItsNumberedSibling() {
    assertThat(advice("{'address':1}", "adress", INT)).endsWith("similar key address");
    assertThat(advice("{'length':1}", "lenght", INT)).endsWith("similar key length");
    assertThat(advice("{'line1':1,'in':2,'x':{'y':{'line2':1}}}", "line2", INT)).isNull();
  }

  @Test
  void aKeyWithDotsIsNamedEvenBesideAnObjectOfItsFirstPart() {
    assertThat(advice("{'log.level':1}", "log.level", INT)).endsWith("[\"log.level\"]");
    assertThat(advice("{'log':{'file':1},'log.level':1}", "log.level", INT))
        .endsWith("[\"log.level\"]");
    assertThat(advice("{'log':{'file':1}}", "log.level", INT)).isNull();
  }

  @Test
  void aRefusedValueNamesItsOption() {
    assertThat(advice("{'a':'in-progress'}", "a", enumOf(State.class))).contains("KEBAB_CASE");
    assertThat(advice("{'a':'secret'}", "a", enumOf(State.class)))
        .contains("@Tag", "tolerant()")
        .doesNotContain("secret");
    assertThat(advice("{'a':'42'}", "a", INT)).contains("orEmbedded()");
    assertThat(advice("{'a':'true'}", "a", BOOLEAN)).contains("orEmbedded()");
    assertThat(advice("{'a':'{}'}", "a.b", INT)).contains("orEmbedded()");
    assertThat(advice("{'a':1767607200}", "a", INSTANT)).contains("epoch", "@Epoch");
    assertThat(advice("{'a':'1767607200'}", "a", INSTANT)).contains("epoch", "orEmbedded()");
    assertThat(advice("{'a':[]}", "a.b", INT.optional())).contains("tolerant()", "@Tolerant");
    assertThat(advice("{'a':''}", "a", INT.optional())).contains("tolerant()");
    assertThat(advice("{'a':'x'}", "a", INT.tolerant())).contains("optional()", "Target.tolerant");
  }
}
