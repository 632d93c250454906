package dev.fieldscan.codegen;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compilation;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.binding.RecordScanners;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/** Arrays, keyed maps, Object and decoders that are told their type, by every kind of scanner. */
class AnyTypeTest {
  private static final String ID = "123e4567-e89b-12d3-a456-426614174000";
  private static final String SAME_ID = "123E4567-E89B-12D3-A456-426614174000";

  private static final String TYPES =
      """
      enum State { OPEN, @Tag("wont-fix") DROPPED }
      record Item(int id) {}
      record Page<T>(List<T> items) {}
      record Shelf<T>(T[] items) {}
      record Bean<T>(String text) {}
      record Holder<T>(@DecodeWith(Told.class) Bean<T> bean) {}
      final class Told implements Decoder<Object> {
        private final java.lang.reflect.Type type;
        Told(java.lang.reflect.Type type) { this.type = type; }
        public Object decode(JsonReader reader) {
          int n = reader.nextInt();
          return type == int.class ? (Object) n : new Bean<>(type.getTypeName().replaceAll("[a-z]+[.]", ""));
        }
      }
      """;

  /** A component's type, and then its values and their results by turns. A backtick is a quote. */
  private static final String[][] CASES = {
    {"List<Item>", "[{`id`:1}]", "[Item(1)]", "[{}]", "Missing[v[0].id]"},
    {"Page<Item>", "{`items`:[{`id`:1}]}", "Page([Item(1)])"},
    {"Item[]", "[{`id`:1}]", "[Item(1)]", "{}", "Incompatible[v]", "[null]", "Missing[v[0]]"},
    {"int", "7", "7", "`7`", "Incompatible[v]"},
    {"State", "`wont-fix`", "DROPPED"},
    {"Optional<String>", "null", "Optional.empty"},
    {"float[]", "[0.1,1e2]", "[0.1, 100.0]", "[1e39]", "Incompatible[v[0]]"},
    {"boolean[]", "[true]", "[true]", "[1]", "Incompatible[v[0]]"},
    {"char[]", "[`a`]", "[a]"},
    {"byte[][]", "[`AQ==`]", "[[1]]"},
    {"double[][]", "[[1,2],[]]", "[[1.0, 2.0], []]", "[[1],[2,null]]", "Missing[v[1][1]]"},
    {"Optional<Long>[]", "[1,null]", "[Optional[1], Optional.empty]"},
    {"List<@Nullable String[]>", "[[`a`,null]]", "[[a, null]]"},
    {"Page<Item>[]", "[{`items`:[]}]", "[Page([])]"},
    {"Shelf<List<Long>>", "{`items`:[[1]]}", "Shelf([[1]])"},
    {"Shelf<int[]>", "{`items`:[[1]]}", "Shelf([[1]])"},
    {"Collection<? extends Item>", "[{`id`:1}]", "[Item(1)]"},
    {"Object", "{`a`:[1,null,`s`]}", "{a=[1, null, s]}", "null", "null"},
    {"Map<String, Object>", "{`a`:null,`b`:true}", "{a=null, b=true}"},
    {"Object[]", "[null,1]", "[null, 1]"},
    {"Map<State, Long>", "{`wont-fix`:1}", "{DROPPED=1}", "{`x`:1}", "Incompatible[v.x]"},
    {"Map<Integer, Long>", "{`-1`:1,`\\u0032`:2}", "{-1=1, 2=2}", "{`x`:1}", "Incompatible[v.x]"},
    {"Map<Integer, Long>", "{`2147483648`:1}", "Incompatible[v.2147483648]"},
    {"Map<Long, Long>", "{`1`:1,`01`:2}", "Incompatible[v.01]", "{`1`:null}", "Missing[v.1]"},
    {"Map<Long, Long>", "{`-9223372036854775808`:1}", "{-9223372036854775808=1}"},
    {"Map<UUID, Long>", "{`" + SAME_ID + "`:1}", "{" + ID + "=1}", "{`x`:1}", "Incompatible[v.x]"},
    {"Map<UUID, Long>", "{`" + ID + "`:1,`" + SAME_ID + "`:2}", "Duplicate[v." + SAME_ID + "]"},
    {"@Tolerant Optional<Map<Long, Long>>", "{`x`:{`y`:1},`1`:1}", "Optional.empty"},
    {"@OneOrMany List<String>", "`a`", "[a]", "[`a`,`b`]", "[a, b]", "1", "Incompatible[v]"},
    {"@OneOrMany List<Optional<String>>", "null", "Missing[v]"},
    {"@OneOrMany Optional<Set<Item>>", "{`id`:1}", "Optional[[Item(1)]]", "null", "Optional.empty"},
    {"@OneOrMany long[]", "1", "[1]", "[1,2]", "[1, 2]"},
    {"@OneOrMany @Default(\"\\\"a\\\"\") String[]", "null", "[a]"},
    {"@OneOrMany @At(\"v[*]\") List<List<Long>>", "[1,[2,3]]", "[[1], [2, 3]]"},
    {"@OneOrMany @OrEmbedded List<Long>", "`[1,2]`", "[1, 2]", "`1`", "[1]", "1", "[1]"},
    {"@DecodeWith(Told.class) Bean<List<Item>[]>", "1", "Bean(Bean<List<Item>[]>)"},
    {"@DecodeWith(Told.class) Optional<Bean<int[]>>", "1", "Optional[Bean(Bean<int[]>)]"},
    {"@DecodeWith(Told.class) int", "1", "1"},
    {"@DecodeWith(Told.class) @At(\"v[*]\") List<Bean<Long>>", "[1]", "[Bean(Bean<Long>)]"},
    {"Holder<Item>", "{`bean`:1}", "Holder(Bean(Bean<Item>))"},
  };

  @TestFactory
  Stream<DynamicTest> eachTypeIsReadAlike() {
    var source = new StringBuilder(TYPES);
    for (int i = 0; i < CASES.length; i++) {
      source.append("@Scan record R" + i + "(" + CASES[i][0] + " v) {}\n");
    }
    Compilation compilation = Sources.withProcessor(Sources.file("Types", source.toString()));
    assertThat(compilation).succeeded();
    ClassLoader loader = Sources.loader(compilation);
    return Stream.iterate(0, i -> i < CASES.length, i -> i + 1)
        .map(
            i ->
                DynamicTest.dynamicTest(
                    CASES[i][0], () -> check(loader.loadClass("demo.R" + i), CASES[i])));
  }

  private static void check(Class<?> record, String[] row) {
    Type type = record.getRecordComponents()[0].getGenericType();
    List<Executable> checks = new ArrayList<>();
    for (int i = 1; i < row.length; i += 2) {
      String value = row[i].replace('`', '"');
      String result = row[i + 1];
      boolean fails = result.matches("\\w+\\[v.*");
      String expected = fails ? result : record.getSimpleName() + "(" + result + ")";
      for (JsonScanner<?> scanner :
          List.of(Json.scanner(record), RecordScanners.reflective(record))) {
        checks.add(() -> assertEquals(expected, scan(scanner, "{\"v\":" + value + "}"), row[0]));
      }
      if (!row[0].contains("@")) {
        String atRoot = fails ? result.replaceFirst("\\[v\\.?", "[") : result;
        checks.add(() -> assertEquals(atRoot, scan(Json.scanner(type), value), row[0]));
      }
    }
    assertAll(checks);
  }

  private static String scan(JsonScanner<?> scanner, String json) {
    return Outcome.brief(scanner, Json.view(json));
  }

  @Test
  void aTypeThatCannotBeReadIsRefused() {
    for (Type type : List.<Type>of(List.class, List.class.getTypeParameters()[0], Thread[].class)) {
      assertThrows(IllegalArgumentException.class, () -> Json.scanner(type));
    }
  }
}
