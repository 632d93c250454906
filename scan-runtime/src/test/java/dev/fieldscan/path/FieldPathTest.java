package dev.fieldscan.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldPathTest {
  private static final FieldPath EVERY_KIND =
      FieldPath.parse("a.$[\"b.c\"][2].*[*].**[#3][#*][...]");

  @Test
  void eachNameIsOneStepAsAPathOfItsOwn() {
    assertThat(
            IntStream.range(0, EVERY_KIND.getNameCount())
                .mapToObj(i -> EVERY_KIND.getName(i).toString()))
        .containsExactly(
            "a", "[\"$\"]", "[\"b.c\"]", "[2]", "*", "[*]", "**", "[#3]", "[#*]", "[...]");
    assertThat(FieldPath.of().getNameCount()).isZero();
    assertThat(FieldPath.of("").getNameCount()).isOne();
  }

  @Test
  void aPathCutAnywhereJoinsAgain() {
    for (int cut = 0; cut <= 10; cut++) {
      FieldPath head = EVERY_KIND.subpath(0, cut);
      assertThat((Object) head.resolve(EVERY_KIND.subpath(cut, 10))).isEqualTo(EVERY_KIND);
      assertThat(head.hasWildcard()).isEqualTo(cut > 4);
    }
    assertThat(FieldPath.of("a").resolve("b[0]").resolve("")).hasToString("a.b[0]");
  }

  @Test
  void onlyASingleStepNamesAKeyOrAnIndex() {
    assertThat(FieldPath.parse("[\"a.\\n\"]").asKey()).hasValue("a.\n");
    assertThat(FieldPath.parse("[\"*\"]").asKey()).hasValue("*");
    assertThat(FieldPath.parse("2").asIndex()).isEmpty();
    assertThat(FieldPath.parse("[2]").asIndex()).hasValue(2);
    assertThat(FieldPath.parse("[2]").asKey()).isEmpty();
    assertThat(FieldPath.pointer("/2").asKey()).hasValue("2");
    assertThat(FieldPath.pointer("/2").asIndex()).hasValue(2);
    for (String other : new String[] {"", "a.b", "[0][1]", "*", "[*]", "[#*]", "[...]"}) {
      assertThat(FieldPath.parse(other).asKey()).isEmpty();
      assertThat(FieldPath.parse(other).asIndex()).isEmpty();
    }
  }

  @Test
  void stepsThatAreNotThereAndJoinsThatAreNoPathAreRefused() {
    FieldPath path = FieldPath.of("a", "b");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> path.getName(2))
        .withMessage("the path 'a.b' has no step 2; its name count is 2");
    assertThatIllegalArgumentException().isThrownBy(() -> path.getName(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> path.subpath(-1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> path.subpath(2, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> path.subpath(0, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> path.resolve("c."));
    assertThatIllegalArgumentException().isThrownBy(() -> path.otherKeys().resolve("c"));
  }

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
