package dev.fieldscan.codegen;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Makes up documents, and records whose paths lead into them and often meet, and holds the
 * generated scanners to the reflective ones, which are {@code Json.compile} underneath.
 */
class RandomRecordsTest {
  private static final int RECORDS = Integer.getInteger("records", 30);
  private static final List<String> KEYS = List.of("a", "b", "c");

  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void generatedScannersAgreeWithJsonCompile() throws ClassNotFoundException {
    List<String> documents = new ArrayList<>();
    StringBuilder source = new StringBuilder("class All {\n");
    List<String> declarations = new ArrayList<>();
    for (int i = 0; i < RECORDS; i++) {
      // Whether each level holds objects or arrays; the leaves are integers.
      List<Boolean> levels =
          Stream.generate(() -> random.nextInt(3) > 0).limit(1 + random.nextInt(3)).toList();
      documents.add(document(levels));
      declarations.add("@Scan record R" + i + "(" + components(levels) + ") {}\n");
      source.append(declarations.get(i));
    }
    Compilation compilation = Sources.withProcessor(Sources.file("All", source + "}"));
    assertThat(compilation).succeededWithoutWarnings();
    ClassLoader loader = Sources.loader(compilation);
    int values = 0;
    for (int i = 0; i < RECORDS; i++) {
      Class<?> type = loader.loadClass("demo.All$R" + i);
      JsonScanner<?> generated = Json.scanner(type);
      JsonScanner<?> reflective = RecordScanners.reflective(type);
      assertThat(generated.getClass().getSimpleName()).isEqualTo("All_R" + i + "Scanner");
      for (int n = 0; n < Integer.getInteger("mutations", 20); n++) {
        String json = Documents.mutate(documents.get(i), random);
        for (JsonOptions options : Documents.OPTIONS) {
          JsonView view = Json.view(json).with(options);
          String outcome = Outcome.full(generated, view);
          assertThat(outcome)
              .as("%s%s under %s", declarations.get(i), json, options)
              .isEqualTo(Outcome.full(reflective, view));
          values += outcome.startsWith("R") ? 1 : 0;
        }
      }
    }
    assertThat(values).as("scans that gave a value").isGreaterThan(RECORDS * 20);
  }

  private String document(List<Boolean> levels) {
    if (levels.isEmpty()) {
      return String.valueOf(random.nextInt(100));
    }
    List<Boolean> below = levels.subList(1, levels.size());
    return levels.get(0)
        ? KEYS.stream().map(k -> '"' + k + "\":" + document(below)).collect(joining(",", "{", "}"))
        : KEYS.stream().map(k -> document(below)).collect(joining(",", "[", "]"));
  }

  private String components(List<Boolean> levels) {
    Set<String> taken = new HashSet<>();
    return IntStream.rangeClosed(0, random.nextInt(4))
        .mapToObj(i -> component(levels, taken, "c" + i))
        .filter(component -> !component.isEmpty())
        .collect(joining(", "));
  }

  private String component(List<Boolean> levels, Set<String> taken, String name) {
    int length = random.nextInt(4) == 0 ? random.nextInt(levels.size() + 1) : levels.size();
    List<Boolean> wild = Stream.generate(() -> random.nextInt(4) == 0).limit(length).toList();
    List<String> paths =
        Stream.generate(() -> path(levels, wild))
            .limit(random.nextInt(4) == 0 ? 2 + random.nextInt(2) : 1)
            .filter(taken::add)
            .toList();
    if (paths.isEmpty()) {
      return "";
    }
    String type = type(levels.subList(length, levels.size()));
    if (wild.contains(true)) {
      int first = wild.indexOf(true);
      boolean byKey = first == wild.lastIndexOf(true) && levels.get(first) && random.nextBoolean();
      type = maybe((byKey ? "Map<String, " : "List<") + type + ">");
    }
    return paths.stream().collect(joining("\", \"", "@At({\"", "\"}) ")) + type + " " + name;
  }

  private String path(List<Boolean> levels, List<Boolean> wild) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < wild.size(); i++) {
      String dot = i == 0 ? "" : ".";
      if (!wild.get(i)) {
        boolean object = levels.get(i) != (random.nextInt(40) == 0);
        path.append(object ? dot + KEYS.get(random.nextInt(3)) : "[" + random.nextInt(3) + "]");
      } else if (levels.get(i)) {
        path.append(i == wild.size() - 1 && random.nextBoolean() ? "[...]" : dot + "*");
      } else {
        path.append("[*]");
      }
    }
    return path.toString();
  }

  private String type(List<Boolean> levels) {
    if (random.nextInt(8) == 0) {
      return maybe("JsonView");
    }
    if (levels.isEmpty()) {
      return maybe("Integer");
    }
    String element = type(levels.subList(1, levels.size()));
    return maybe((levels.get(0) ? "Map<String, " : "List<") + element + ">");
  }

  private String maybe(String type) {
    return switch (random.nextInt(5)) {
      case 0 -> "Optional<" + type + ">";
      case 1 -> "@Nullable " + type;
      default -> type;
    };
  }
}
