package dev.fieldscan.codegen;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.testing.compile.Compilation;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.MissingFieldException;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Annotations on the accessors and constructors that a record declares itself. */
class ExplicitMembersTest {
  private static final String MOVE = " is read from a record component only; move it";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Nullable public String b() { return b; }",
        "R(long a, @Nullable String b) { this.a = a; this.b = b; }"
      })
  void aNullableKeptOnlyInTheClassFileMakesItsComponentOptional(String member) throws Exception {
    for (JsonScanner<?> scanner : bothScanners(withOwnNullable(member))) {
      assertThat(scanner.scan(Json.view("{\"a\":1}"))).hasToString("R[a=1, b=null]");
      assertThatThrownBy(() -> scanner.scan(Json.view("{\"b\":\"x\"}")))
          .isInstanceOf(MissingFieldException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Nullable String b(int overload) { return b; }",
        "R(int a, @Nullable String b) { this((long) a, b); }"
      })
  void aNullableOnAnOverloadLeavesTheComponentRequired(String member) throws Exception {
    for (JsonScanner<?> scanner : bothScanners(withOwnNullable(member))) {
      assertThatThrownBy(() -> scanner.scan(Json.view("{\"a\":1}")))
          .isInstanceOf(MissingFieldException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record R(int a) { @At(\"x\") public int a() { return a; } }",
        "record R(@At(\"y\") int a) { @At(\"x\") public int a() { return a; } }",
        "record R(int b) { @At(\"x\") int a() { return b; } }",
        "record R(@At(\"x\") int a) { @At(\"x\") int a(int overload) { return a; } }",
        "record R(int a) { R(@At(\"x\") int a) { this.a = a; } }"
      })
  void aPathThatOnlyAMemberGivesIsAMistake(String record) throws Exception {
    JavaFileObject file = Sources.file("R", "@Scan " + record);
    assertThat(Sources.withProcessor(file)).hadErrorContaining("R.a: @At" + MOVE);
    Class<?> type = Sources.loader(Sources.withoutProcessor(file)).loadClass("demo.R");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.scanner(type))
        .withMessageContaining("R.a: @At" + MOVE);
  }

  @Test
  void aRecordWhoseMethodNamesAnAbsentClassIsStillRead() throws Exception {
    Compilation compilation =
        Sources.withoutProcessor(
            Sources.file("R", "record R(int a) { void to(Absent b) {} } class Absent {}"));
    ClassLoader loader = Sources.loader(compilation, "demo.Absent");
    assertThat(Json.scanner(loader.loadClass("demo.R")).scan(Json.view("{\"a\":1}")))
        .hasToString("R[a=1]");
  }

  @Test
  void aDefaultOnAMethodOfAnInterfaceIsACompileError() {
    JavaFileObject file = Sources.file("I", "interface I { @Default(\"1\") int a(); }");
    assertThat(Sources.withProcessor(file)).hadErrorContaining("I.a: @Default" + MOVE);
  }

  @Test
  void aMemberMayRepeatTheAnnotationOfItsComponent() throws Exception {
    String record =
        "@Scan record R(@At(\"x\") int a) { R {} @At({\"x\"}) public int a() { return a; } }";
    for (JsonScanner<?> scanner : bothScanners(Sources.file("R", record))) {
      assertThat(scanner.scan(Json.view("{\"x\":1}"))).hasToString("R[a=1]");
    }
  }

  /** An annotation without a declared retention has class retention (JLS 9.6.4.2). */
  private static JavaFileObject withOwnNullable(String member) {
    return Sources.file(
        "R",
        "@Scan record R(long a, String b) { static int count; @interface Nullable {} "
            + member
            + "}");
  }

  private static List<JsonScanner<?>> bothScanners(JavaFileObject file) throws Exception {
    return List.of(scanner(Sources.withProcessor(file)), scanner(Sources.withoutProcessor(file)));
  }

  private static JsonScanner<?> scanner(Compilation compilation) throws Exception {
    assertThat(compilation).succeeded();
    return Json.scanner(Sources.loader(compilation).loadClass("demo.R"));
  }
}
