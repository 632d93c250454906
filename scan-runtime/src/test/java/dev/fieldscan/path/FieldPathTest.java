package dev.fieldscan.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class FieldPathTest {
  @Test
  void builtStepsGiveTheirText() {
    assertThat(FieldPath.of().toString()).isEmpty();
    assertThat(FieldPath.of("a", "b.c").index(2).anyKey().key("*").anyIndex().otherKeys())
        .hasToString("a[\"b.c\"][2].*[\"*\"][*][...]");
  }

  @Test
  void pathsAreEqualByTheirStepsNotTheirSpelling() {
    FieldPath parsed = FieldPath.parse("[\"\\u0061\"][\"b\"]");
    assertThat((Object) parsed)
        .isEqualTo(FieldPath.of("a", "b"))
        .hasSameHashCodeAs(FieldPath.of("a", "b"))
        .isNotEqualTo(FieldPath.of("a.b"))
        .isNotEqualTo("a.b");
    assertThat((Object) FieldPath.parse("a.0")).isNotEqualTo(FieldPath.parse("a[0]"));
  }

  @Test
  void aWildcardAnywhereCountsButAKeyThatLooksLikeOneDoesNot() {
    assertThat(FieldPath.parse("a[*].b").hasWildcard()).isTrue();
    assertThat(FieldPath.of().anyKey().index(0).hasWildcard()).isTrue();
    assertThat(FieldPath.of().otherKeys().hasWildcard()).isTrue();
    assertThat(FieldPath.parse("[\"*\"][1]").hasWildcard()).isFalse();
    assertThat(FieldPath.of("[...]").key("*").hasWildcard()).isFalse();
  }

  @Test
  void theBuilderRefusesWhatTheParserWould() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FieldPath.of("a").index(-1))
        .withMessageContaining("negative");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FieldPath.parse("a[...]").key("b"))
        .withMessageContaining("last step");
  }

  @Test
  void itsCharactersAreItsText() {
    FieldPath path = FieldPath.of("ab").index(1);
    assertThat(new StringBuilder().append(path).toString()).isEqualTo("ab[1]");
    assertThat(path.subSequence(1, 3)).isEqualTo("b[");
  }
}
