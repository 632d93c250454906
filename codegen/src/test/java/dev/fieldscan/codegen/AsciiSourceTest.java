package dev.fieldscan.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import org.junit.jupiter.api.Test;

class AsciiSourceTest {
  @Test
  void namesAndKeysOutsideAsciiAreWrittenAsEscapes() throws Exception {
    String source =
        """
        package café;
        import dev.fieldscan.*;
        @Scan record Größe(int höhe, int 𠮷,
            @At("[\\"\\\\\\\\é\\"]") @Default("\\"ñ\\"") String s, Größe.Maß m) {
          enum Maß { ZÖLLE }
        }""";
    Compilation compilation =
        Sources.withProcessor(JavaFileObjects.forSourceString("café.Größe", source));
    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.generatedSourceFiles().get(0).getCharContent(false))
        .matches("\\p{ASCII}+");
    JsonScanner<?> scanner = Json.scanner(Sources.loader(compilation).loadClass("café.Größe"));
    assertThat(scanner.getClass().getSimpleName()).isEqualTo("GrößeScanner");
    assertThat(scanner.scan(Json.view("{\"höhe\":1,\"𠮷\":2,\"\\\\é\":\"x\",\"m\":\"ZÖLLE\"}")))
        .hasToString("Größe[höhe=1, 𠮷=2, s=x, m=ZÖLLE]");
  }
}
