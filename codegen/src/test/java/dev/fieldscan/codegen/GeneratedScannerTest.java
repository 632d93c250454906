package dev.fieldscan.codegen;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.codegen.Samples.Checked;
import dev.fieldscan.codegen.Samples.Containers;
import dev.fieldscan.codegen.Samples.Defaulted;
import dev.fieldscan.codegen.Samples.Expression;
import dev.fieldscan.codegen.Samples.Figure;
import dev.fieldscan.codegen.Samples.Point;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a table of small documents cannot show: size, depth, sharing and odd declarations. */
class GeneratedScannerTest {
  private static <T> List<JsonScanner<T>> both(Class<T> type) {
    return List.of(Json.scanner(type), RecordScanners.reflective(type));
  }

  private static String repeat(int times, IntFunction<String> part) {
    return IntStream.range(0, times).mapToObj(part).collect(joining(","));
  }

  private static Class<?> compile(String declarations) throws ClassNotFoundException {
    Compilation compilation = Sources.withProcessor(Sources.file("R", declarations));
    assertThat(compilation).succeededWithoutWarnings();
    return Sources.loader(compilation).loadClass("demo.R");
  }

  private static void assertAgreeAround(Class<?> type, String json) {
    List<? extends JsonScanner<?>> scanners = both(type);
    assertThat(Outcome.brief(scanners.get(0), Json.view(json))).startsWith("R(");
    Random random = new Random(1);
    for (int i = 0; i < 30; i++) {
      String damaged = i == 0 ? json : Documents.mutate(json, random);
      for (JsonOptions options : Documents.OPTIONS) {
        JsonView view = Json.view(damaged).with(options);
        assertThat(Outcome.full(scanners.get(0), view))
            .as("%s under %s", damaged, options)
            .isEqualTo(Outcome.full(scanners.get(1), view));
      }
    }
  }

  @Test
  void recursiveRecordsReachTheDepthLimitOnADefaultStack() throws Exception {
    String chain = "{\"n\":1,\"next\":".repeat(999) + "{\"n\":2}" + "}".repeat(999);
    String groups = "{\"type\":\"group\",\"members\":[".repeat(500) + "]}".repeat(500);
    FutureTask<?> scans =
        new FutureTask<>(
            () -> {
              assertThat(Samples_ChainScanner.INSTANCE.scan(Json.view(chain)).n()).isOne();
              assertThat(Samples_FigureScanner.INSTANCE.scan(Json.view(groups)))
                  .isInstanceOf(Figure.Group.class);
            },
            null);
    new Thread(scans).start();
    scans.get();
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void nestedUnionsDoNotTryEveryCombination() {
    String json = "{\"of\":".repeat(100) + "1" + ",\"times\":2}".repeat(100);
    for (JsonScanner<Expression> scanner : both(Expression.class)) {
      assertThat(scanner.scan(Json.view(json))).isInstanceOf(Expression.Product.class);
    }
  }

  @Test
  void aTagThatComesFirstLetsALargeObjectStream() {
    String json = "{\"type\":\"circle\",\"pad\":[" + "1,".repeat(200_000) + "1],\"radius\":2}";
    for (JsonScanner<Figure> scanner : both(Figure.class)) {
      JsonView stream = Json.view(new ByteArrayInputStream(json.getBytes(UTF_8)));
      assertThat(scanner.scan(stream.with(JsonOptions.STRICT.withMaxValueBytes(1024))))
          .isEqualTo(new Figure.Circle(2));
    }
  }

  @Test
  void aConstructorsExceptionIsTheCause() {
    for (JsonScanner<Checked> scanner : both(Checked.class)) {
      assertThatThrownBy(() -> scanner.scan(Json.view("{\"low\":2,\"high\":1}")))
          .isInstanceOf(IncompatibleFieldException.class)
          .cause()
          .hasMessage("low is above high");
    }
  }

  @Test
  void recordsShareNoMutableDefault() {
    for (JsonScanner<Defaulted> scanner : both(Defaulted.class)) {
      scanner.scan(Json.view("{}")).ints()[0] = 9;
      assertThat(scanner.scan(Json.view("{}")).ints()).containsExactly(1, 2);
    }
  }

  @Test
  void collectionsAreUnmodifiable() {
    String json =
        "{\"grid\":[[1]],\"colors\":[\"RED\"],\"points\":{},\"gaps\":[],\"holes\":{\"a\":1}}";
    for (JsonScanner<Containers> scanner : both(Containers.class)) {
      Containers read = scanner.scan(Json.view(json));
      for (Runnable change :
          List.<Runnable>of(read.grid().get(0)::clear, read.colors()::clear, read.holes()::clear)) {
        assertThatThrownBy(change::run).isInstanceOf(UnsupportedOperationException.class);
      }
    }
  }

  @Test
  void anyRecordHasOneReflectiveScanner() {
    record Local(Point at) {}
    assertThat(Json.scanner(Local.class)).isSameAs(Json.scanner(Local.class));
    assertThat(Json.scanner(Local.class).scan(Json.view("{\"at\":{\"x\":1,\"y\":2}}")))
        .isEqualTo(new Local(new Point(1, 2)));
  }

  @Test
  void theScannerOfANamesakeIsNotTaken() throws ClassNotFoundException {
    Compilation compilation =
        Sources.withoutProcessor(
            Sources.file(
                "R",
                "@Scan record R(int a) {} enum RScanner implements JsonScanner<String> { INSTANCE;"
                    + " public String decode(JsonReader reader) { return null; } }"));
    JsonScanner<?> scanner = Json.scanner(Sources.loader(compilation).loadClass("demo.R"));
    assertThat(Outcome.brief(scanner, Json.view("{\"a\":1}"))).isEqualTo("R(1)");
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 100, 250})
  void aRecordMayHaveAnyNumberOfKeys(int count) throws ClassNotFoundException {
    String components = repeat(count - 2, i -> (i % 2 == 0 ? "int k" : "OptionalInt k") + i);
    Class<?> type = compile("@Scan record R(" + components + ", @At({\"y\", \"z\"}) int last) {}");
    String json = "{" + repeat(count - 2, i -> "\"k" + i + "\":" + i) + ",\"y\":1,\"z\":2";
    assertAgreeAround(type, json + "}");
    JsonView cutOff = Json.view(json + ", cut off").with(JsonOptions.TRUSTED);
    assertThat(Outcome.brief(Json.scanner(type), cutOff)).endsWith(", 1)");
  }

  @Test
  void wildcardsOverNamesAtManyLevelsKeepTheSourceSmall() throws IOException {
    IntFunction<String> path = i -> "[*]".repeat(i) + "[0]" + "[*]".repeat(29 - i);
    String components = repeat(30, i -> "@At(\"" + path.apply(i) + "\") List<Long> c" + i);
    Compilation compilation =
        Sources.withProcessor(Sources.file("R", "@Scan record R(" + components + ") {}"));
    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation.generatedSourceFiles().get(0).getCharContent(true).length())
        .isLessThan(20_000);
  }

  /** The first record is unrolled, so it does without the fallbacks and the {@code *}. */
  @ParameterizedTest
  @ValueSource(strings = {"", ", @At(\"*\") List<JsonView> all"})
  void everyKindOfComponentCompilesInBothForms(String more) throws ClassNotFoundException {
    String source =
        """
            @Scan record R(
                @At({"a", "a2"}) @Default("1") byte a, @Default("2") Short b,
                @Default("\\"c\\"") char c, @Default("1e10") float d, @Default("true") Boolean e,
                @Default("null") @Nullable Integer f, OptionalDouble g, Optional<UUID> h,
                @DecodeWith(Count.class) OptionalInt i, @DecodeWith(Count.class) Number j,
                @DecodeWith(Count.class) @At({"k", "k2"}) int k,
                @DecodeWith(Words.class) Optional<? extends Collection<String>> l,
                @At("m[*]") @Default("[\\"ONE\\"]") Set<Keys> m,
                @At("n.*") Optional<Map<String, ? extends Old>> n,
                Optional<Optional<int[]>> o, @At({"p", "p2"}) Optional<JsonView> p,
                @At({"q", "q2"}) @Nullable Long q, Map<String, Set<@Nullable Old>> r,
                Optional<RuntimeException> s%s) {}
            enum Keys { ONE }
            record RuntimeException(int ScanSupport, int demo, int _1) {
              RuntimeException(long a, long b, long c) { this(0, 0, 0); }
            }
            class Count implements Decoder<Integer> {
              public Integer decode(JsonReader reader) { return reader.nextInt(); }
            }
            class Words implements Decoder<List<String>> {
              @Deprecated Words() {}
              public List<String> decode(JsonReader reader) { return List.of(reader.nextString()); }
            }
            sealed interface Old {}
            @Deprecated record Older(int v) implements Old {}
            """
            .formatted(more);
    String unrolled = source.replaceAll("\\{\"\\w\", (\"\\w2\")}", "$1").replace("n.*", "n");
    Class<?> type = compile(more.isEmpty() ? unrolled : source);
    assertAgreeAround(type, "{\"j\":1,\"k2\":2,\"r\":{}}");
    assertAgreeAround(
        type,
        """
        {"a2":1,"b":2,"c":"x","d":3,"e":false,"f":4,"g":5,"i":6,"j":7,"k":8,"l":"w","m":["ONE"],
         "k2":8,"n":{"x":{"v":1}},"o":[1],"p":null,"p2":1,"q2":9,"r":{"x":[null,{"v":2}]},
         "s":{"ScanSupport":1,"demo":2,"_1":3}}""");
  }

  @Test
  void aTypeThatAnotherProcessorWritesIsWaitedFor() throws ClassNotFoundException {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new ScanProcessor(), new LateWriter())
            .compile(
                Sources.file(
                    "R",
                    "@Scan record R(List<Late> late, @At(Late.PATH) int n,"
                        + " @DecodeWith(SScanner.class) S s) {} @Scan record S() {}"));
    assertThat(compilation).succeeded();
    JsonScanner<?> scanner = Json.scanner(Sources.loader(compilation).loadClass("demo.R"));
    assertThat(scanner.getClass().getSimpleName()).isEqualTo("RScanner");
    assertThat(Outcome.brief(scanner, Json.view("{\"late\":[{\"x\":1}],\"p\":2,\"s\":{}}")))
        .isEqualTo("R([Late(1)], 2, S())");
  }

  @Test
  void anyAnnotationCalledNullableCounts() throws ClassNotFoundException {
    String source =
        """
        import java.lang.annotation.*;
        @dev.fieldscan.Scan record R(@A.Nullable String a, @B.Nullable String b,
            @C.Nullable String c, @D.Nullable String d, @D.Nullable byte[] e) {}
        class A { @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.FIELD) @interface Nullable {} }
        class B { @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.METHOD) @interface Nullable {} }
        class C { @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.PARAMETER) @interface Nullable {} }
        class D { @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface Nullable {} }
        """;
    Compilation compilation = Sources.withProcessor(JavaFileObjects.forSourceString("R", source));
    assertThat(compilation).succeededWithoutWarnings();
    for (JsonScanner<?> scanner : both(Sources.loader(compilation).loadClass("R"))) {
      assertThat(Outcome.brief(scanner, Json.view("{}")))
          .isEqualTo("R(null, null, null, null, null)");
    }
  }

  @SupportedAnnotationTypes("dev.fieldscan.Scan")
  private static final class LateWriter extends AbstractProcessor {
    private boolean written;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("demo.Late").openWriter()) {
          out.write("package demo; record Late(int x) { static final String PATH = \"p\"; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
