package dev.fieldscan.tree;

import static dev.fieldscan.tree.JsonValueTest.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JavaConversionTest {
  @Test
  void ofTakesScalarsCollectionsArraysAndTrees() {
    List<Object> data =
        Arrays.asList(
            null,
            true,
            'c',
            DayOfWeek.MONDAY,
            1,
            0.1f,
            new BigDecimal("1.50"),
            new int[] {1, 2},
            Set.of(Map.of("k", tree("[{}]"))));
    assertThat(JsonValue.of(data))
        .hasToString("[null,true,\"c\",\"MONDAY\",1,0.1,1.50,[1,2],[{\"k\":[{}]}]]");
  }

  @Test
  void ofCopies() {
    List<Object> list = new ArrayList<>(List.of(1));
    JsonValue copy = JsonValue.of(list);
    list.clear();
    assertThat(copy).hasToString("[1]");
  }

  @Test
  void aCycleIsRefusedButASharedContainerIsNot() {
    List<Object> list = new ArrayList<>();
    assertThat(JsonValue.of(List.of(list, list))).hasToString("[[],[]]");
    list.add(0);
    list.add(Map.of("back", list));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JsonValue.of(list))
        .withMessage("[1].back: a container holds itself, and JSON has no cycles");
  }

  @Test
  void whatJsonCannotHoldIsRefusedWithItsPath() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JsonValue.of(Map.of("a", List.of(1, new Object()))))
        .withMessageStartingWith("a[1]: ")
        .withMessageEndingWith("found java.lang.Object");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JsonValue.of(Map.of("a", Map.of(1, 2))))
        .withMessage("a: expected string keys, found java.lang.Integer");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JsonValue.of(List.of(Double.NaN)))
        .withMessageStartingWith("[0]: expected a finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JsonValue.of(Map.of("k", 1, new StringBuilder("k"), 2)))
        .withMessageStartingWith("k: two keys");
  }

  @Test
  void toJavaKeepsOrderAndNulls() {
    Map<String, Object> expected = new LinkedHashMap<>();
    expected.put("z", Arrays.asList("s", null, false));
    expected.put("a", null);
    Object actual = tree("{'z':['s',null,false],'a':null}").toJava();
    assertThat(actual).isEqualTo(expected).hasToString(expected.toString());
    assertThatThrownBy(((Map<?, ?>) actual)::clear)
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void toJavaRoundsNoNumber() {
    assertThat(tree("[0,-9223372036854775808,9223372036854775808,0.10,1e2,0.0,-0,-0.0]").toJava())
        .isEqualTo(
            List.of(
                0L,
                Long.MIN_VALUE,
                BigInteger.TWO.pow(63),
                new BigDecimal("0.10"),
                new BigDecimal("1e2"),
                new BigDecimal("0.0"),
                -0.0,
                -0.0));
  }
}
