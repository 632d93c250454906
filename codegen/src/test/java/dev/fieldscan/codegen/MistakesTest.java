package dev.fieldscan.codegen;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.fieldscan.Json;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiler and {@code Json.scanner} report each mistake in the same words. */
class MistakesTest {
  /** Declarations around a type R. The part at fault starts the second line. */
  private record Case(String source, String message) {}

  private static final String MILLIS =
      " static class D implements Decoder<Long> { public Long decode(JsonReader r) { return 1L; }";

  private static final List<Case> CASES =
      List.of(
          new Case(
              "@Scan record R(\n@At(\"a[-1]\") int a) {}",
              "R.a: bad path 'a[-1]' at character 3: "),
          new Case(
              "@Scan record R(int a,\n@At(\"[\\\"a\\\"]\") int b) {}",
              "R.b: 'a' is already read by a; read it once, and derive the other value in a"
                  + " method"),
          new Case(
              "@Scan record R(\n@At({\"x\", \"x\"}) int a) {}",
              "R.a: 'x' is listed twice; remove one"),
          new Case(
              "@Scan record R(\n@At({}) int a) {}",
              "R.a: @At lists no path; give one, or remove it to use the component's name"),
          new Case(
              "@Scan record R(\n@At(\"xs[*]\") Optional<String> a) {}",
              "R.a: 'xs[*]' can match many values, but Optional<String> holds one; use a List, a"
                  + " Set or a Map, or a path without a wildcard"),
          new Case(
              "@Scan record R(\n@At(\"xs[*]\") Map<String, Long> a) {}",
              "R.a: a Map is filled by the key matched, so 'xs[*]' needs exactly one wildcard, *"
                  + " or [...]; use a List for other paths"),
          new Case(
              "@Scan record R(\n@At({\"xs[*].n\", \"ns\"}) List<Long> a) {}",
              "R.a: 'ns' has no wildcard, unlike a path beside it; write 'ns[*]'"),
          new Case(
              "@Scan record R(\nList<Date> a) {}",
              "R.a: cannot read Date; use a primitive, String, enum, record, sealed interface,"
                  + " array, List, Set, Map or JsonValue, or name a decoder with @DecodeWith"),
          new Case(
              "@Scan record R(\ndev.fieldscan.tree.JsonString a) {}",
              "R.a: JsonString belongs to the tree; read it as a JsonValue component, or with"
                  + " Decoders.TREE"),
          new Case(
              "@Scan record R(\nList<dev.fieldscan.tree.JsonNull> a) {}",
              "R.a: JsonNull belongs to the tree; "),
          new Case("@Scan record R(\nDate[] a) {}", "R.a: cannot read Date; use a"),
          new Case(
              "@Scan record R(Inner i) {} record Inner(\nList<? extends Date> a) {}",
              "Inner.a: cannot"),
          new Case(
              "@Scan record R(\n@SuppressWarnings(\"rawtypes\") List a) {}",
              "R.a: the raw type List needs its type arguments"),
          new Case(
              "@Scan record R(\nMap<Double, String> a) {}",
              "R.a: the keys of a JSON object are strings; use Map<String, String>, keys that"
                  + " are enum constants, Integer, Long or UUID, or name a decoder with @DecodeWith"),
          new Case(
              "@Scan record R(\n@OneOrMany Map<String, Long> a) {}",
              "R.a: @OneOrMany reads a List, a Set, a Collection or an array, not Map<String, Long>"),
          new Case(
              "@Scan record R(\n@Nullable int a) {}",
              "R.a: int cannot be null; use its box, or @Default in place of @Nullable"),
          new Case(
              "\n@Scan record R<T>(T a) {}",
              "R: R is generic, so the types of its parts are unknown; declare one without type"
                  + " parameters"),
          new Case(
              "@Scan record R(\n@SuppressWarnings(\"rawtypes\") Box a) {} record Box<T>(T t) {}",
              "R.a: the raw type Box needs its type arguments"),
          new Case(
              "@Scan record R(Nest<Long> a) {} \nrecord Nest<T>(Optional<Nest<Map<String, T>>> a, List<Nest<List<T>>> b) {}",
              "Nest: it holds itself with ever larger type arguments"),
          new Case(
              "@Scan record R(\n@Tolerant int a) {}",
              "R.a: @Tolerant takes a value that does not fit as absent, but int cannot be absent"),
          new Case(
              "@Scan record R(\n@Tolerant @At(\"a[*]\") List<Long> a) {}",
              "R.a: @Tolerant takes a value that does not fit as absent, but List<Long> has no place"),
          new Case(
              "@Scan record R(\n@Epoch(java.time.temporal.ChronoUnit.SECONDS) long a) {}",
              "R.a: @Epoch reads an Instant, not long"),
          new Case(
              "@Scan record R(\n@Epoch(java.time.temporal.ChronoUnit.YEARS) java.time.Instant a) {}",
              "R.a: @Epoch cannot count YEARS"),
          new Case("@Scan record R(\n@Tag(\"b\") int a) {}", "R.a: @Tag spells an enum constant"),
          new Case(
              "@Scan record R(\nE a) {} enum E { @Tag(\"x\") A, @Tag(\"x\") B }",
              "R.a: in E, the constants A and B are both spelled"),
          new Case(
              "@Scan(naming = Naming.SNAKE_CASE) record R(int userId, \nint userID) {}",
              "R.userID: 'user_id' is already read by userId"),
          new Case(
              "\n@Scan class R {}",
              "R: only a record or a sealed interface can be scanned; declare it as one, or write"
                  + " a Decoder for it"),
          new Case(
              "@Scan record R(\n@Default(\"1.5\") int a) {}",
              "R.a: the @Default does not fit int: "),
          new Case(
              "@Scan record R(\n@Default(\"null\") int a) {}",
              "R.a: the @Default does not fit int: "),
          new Case(
              "@Scan record R(\n@Default(\"none\") String a) {}",
              "R.a: the @Default is not JSON; a string needs its quotes, as in"
                  + " @Default(\"\\\"text\\\"\"): "),
          new Case(
              "@Scan record R(\n@Default(\"\\\"B\\\"\") E a) {} enum E { A }",
              "R.a: the @Default does not fit E: "),
          new Case(
              "@Scan record R(\n@Default(\"[{}]\") List<P> a) {} record P(int x) {}",
              "R.a: the @Default does not fit List<P>: [0].x: "),
          new Case(
              "@Scan record R(\n@Default(\"{}\") R a) {}",
              "R.a: the @Default needs itself to be complete; make the component optional instead"),
          new Case(
              "@Scan record R(\n@At(\"\") Optional<R> a) {}",
              "R.a: the empty path would read R from the same value without end; give a path into"
                  + " the value"),
          new Case(
              "@Scan record R(\n@DecodeWith(D.class) List<String> a) {}" + MILLIS + "}",
              "R.a: D decodes Long, not String; change the type or name another decoder"),
          new Case(
              "@Scan record R(\n@DecodeWith(D.class) OptionalInt a) {}" + MILLIS + "}",
              "R.a: D decodes Long, not OptionalInt; change the type or name another decoder"),
          new Case(
              "@Scan record R(\n@DecodeWith(D.class) Collection<List<String>> a) {}"
                  + " static class D implements Decoder<Collection<List<Long>>> {"
                  + " public Collection<List<Long>> decode(JsonReader r) { return List.of(); } }",
              "R.a: D decodes Collection<List<Long>>, not String; change the type"
                  + " or name another decoder"),
          new Case(
              "@Scan record R(\n@DecodeWith(D.class) long a) {}" + MILLIS + " D(int n) {} }",
              "R.a: cannot make an instance of D; make it a class without type parameters that has"
                  + " an accessible static INSTANCE field or a constructor without parameters"),
          new Case(
              "@Scan(tag = \"t\") sealed interface R permits A, B {}"
                  + " @Tag(\"x\") record A() implements R {}\n@Tag(\"x\") record B() implements R {}",
              "B: the tag \"x\" already picks A in R; give each record its own @Tag"),
          new Case(
              "\n@Scan(tag = \"*\") sealed interface R {} record A() implements R {}",
              "R: the tag '*' can match many values; remove the wildcard"),
          new Case(
              "\n@Scan sealed interface R {} final class A implements R {}",
              "R: it permits A, which is no record; make it one"),
          new Case(
              "\n@Scan sealed interface R {} @Tag(\"a\") record A() implements R {}",
              "R: A has a @Tag, but no field is named to hold it; write @Scan(tag = \"..\")"),
          new Case(
              "\n@Scan(tag = \"t\") record R() {}",
              "R: tag and otherwise pick among the records of a sealed interface; move them there"),
          new Case(
              "\n@Scan(otherwise = A.class) sealed interface R {} record A() implements R {}",
              "R: otherwise stands for unknown tags; add tag = \"..\", or remove it"),
          new Case(
              "\n@Scan(tag = \"t\", otherwise = B.class) sealed interface R {}"
                  + " record A() implements R {} record B() {}",
              "R: B is not one of its records; have it implement the interface"),
          new Case(
              "\n@Scan(tag = \"t\") sealed interface R {}"
                  + " @Scan(tag = \"u\") sealed interface S extends R {} record A() implements S {}",
              "R: S has another tag; permit a record that holds it as an @At(\"\") component"));

  private static JavaFileObject[] files;
  private static Compilation processed;
  private static ClassLoader unprocessed;

  @BeforeAll
  static void compile() {
    files =
        indexes()
            .mapToObj(
                i -> Sources.file("C" + i, "class C" + i + " {" + CASES.get(i).source() + "}"))
            .toArray(JavaFileObject[]::new);
    processed = Sources.withProcessor(files);
    unprocessed = Sources.loader(Sources.withoutProcessor(files));
  }

  static IntStream indexes() {
    return IntStream.range(0, CASES.size());
  }

  @ParameterizedTest
  @MethodSource("indexes")
  void theCompilerPointsAtTheMistake(int i) {
    assertThat(processed).hadErrorContaining(CASES.get(i).message()).inFile(files[i]).onLine(2);
  }

  @Test
  void eachMistakeIsReportedOnce() {
    assertThat(processed).hadErrorCount(CASES.size());
  }

  @ParameterizedTest
  @MethodSource("indexes")
  void reflectionReportsTheSameMistake(int i) throws ClassNotFoundException {
    Class<?> type = unprocessed.loadClass("demo.C" + i + "$R");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.scanner(type))
        .withMessageContaining(CASES.get(i).message());
  }

  @Test
  void aTypeOutOfReachIsNamed() {
    JavaFileObject other =
        JavaFileObjects.forSourceString(
            "other.Open", "package other; public record Open(Shut shut) {} record Shut() {}");
    Compilation compilation =
        Sources.withProcessor(
            other,
            Sources.file(
                "A",
                "class A { @Scan record R(P p, other.Open open) {} private record P() {}"
                    + " @Scan private record Q() {} }"));
    assertThat(compilation)
        .hadErrorContaining(
            "R.p: the generated scanner cannot reach P; make P package-private or public");
    assertThat(compilation).hadErrorContaining("Q: the generated scanner cannot reach Q; make Q");
    assertThat(compilation)
        .hadErrorContaining("Open.shut: the generated scanner cannot reach Shut; make Shut public");
  }

  @Test
  void twoTypesCannotShareAScannersName() {
    assertThat(
            Sources.withProcessor(
                Sources.file("A", "class A { @Scan record B() {} } @Scan record A_B() {}")))
        .hadErrorContaining(
            "its scanner would be called A_BScanner, which is taken; rename one of the two types");
  }

  @Test
  void aTypeThatNeverAppearsIsAnError() {
    Compilation compilation = Sources.withProcessor(Sources.file("R", "@Scan record R(Gone g) {}"));
    assertThat(compilation).hadErrorContaining("cannot write a scanner: the type Gone is unknown");
    assertThat(compilation.errors()).allMatch(error -> error.getLineNumber() == 1);
  }
}
