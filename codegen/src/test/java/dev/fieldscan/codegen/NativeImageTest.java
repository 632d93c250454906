package dev.fieldscan.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.Row;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The metadata for GraalVM names classes and fields that exist. No image is built. */
class NativeImageTest {
  private static final Field<String> NAME = Field.of("name", Decoders.STRING);
  private static final Field<List<String>> FIELDS =
      Field.of("fields", Json.compile(NAME).map(row -> row.get(NAME)).list().orElse(List.of()));

  @Test
  void eachScannerHasAFile() throws Exception {
    ClassLoader loader =
        Sources.loader(
            Sources.withProcessor(Sources.file("A", "class A { @Scan record B(int n) {} }")));
    assertEquals(
        List.of("A$B", "A_BScanner", "INSTANCE"),
        named(loader, "dev.fieldscan.scanners/demo.A_BScanner"));
  }

  @Test
  void theLibraryHasAFile() throws Exception {
    assertEquals(8, named(Json.class.getClassLoader(), "dev.fieldscan/scan-runtime").size());
  }

  /** Looks up all that a file names, and returns the names without their packages. */
  private static List<String> named(ClassLoader loader, String folder) throws Exception {
    List<String> names = new ArrayList<>();
    try (InputStream in =
        loader.getResourceAsStream("META-INF/native-image/" + folder + "/reflect-config.json")) {
      String json = new String(in.readAllBytes(), UTF_8);
      for (Row entry : Json.get(Json.view(json), "", Json.compile(NAME, FIELDS).list())) {
        Class<?> type = Class.forName(entry.get(NAME), false, loader);
        names.add(type.getName().substring(type.getPackageName().length() + 1));
        for (String field : entry.get(FIELDS)) {
          names.add(type.getDeclaredField(field).getName());
        }
      }
    }
    return names;
  }
}
