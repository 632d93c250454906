package dev.fieldscan.kotlin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Json;
import dev.fieldscan.Scan;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The annotation processor reads Kotlin's classes from their class files. */
class GeneratedScannerTest {
  @Scan
  record Reply(Issue issue, Shape shape) {}

  @Scan
  record Assorted(
      AnnotationsTest.Paths paths,
      AnnotationsTest.Decoded decoded,
      AnnotationsTest.Ticket ticket,
      AnnotationsTest.Migrated migrated,
      TypesTest.Sparse sparse,
      TypesTest.Server server,
      TypesTest.Page<Long> page,
      TypesTest.Drawing drawing) {}

  @Test
  void aJavaRecordHoldsKotlinClasses() {
    String json =
        """
        {"issue": {"comment_count": 3, "user": {"login": "ada"}},
         "shape": {"type": "circle", "radius": 1}}""";

    assertThat(GeneratedScannerTest_ReplyScanner.INSTANCE.scan(Json.view(json)))
        .isEqualTo(new Reply(new Issue(3, "ada", null, List.of()), new Shape.Circle(1)));
  }

  @Test
  void annotationsAndNullableTypesMeanWhatTheyMeanToReflection() {
    String json =
        """
        {"paths": {"a": {"plain": 1, "getter": 2, "parameter": 3}, "text": "t", "tags": []},
         "decoded": {"code": "gb", "size": "four"},
         "ticket": {"state": "won't fix", "place": [], "pushed_at": 0, "size_bytes": "42"},
         "migrated": {"retry_count": 3, "log.level": "warn", "host_name": "h"},
         "sparse": {},
         "server": {"net": {"host": "h"}},
         "page": {"data": [7]},
         "drawing": {"all": [{"type": "square", "side": 2}]}}""";

    assertThat(GeneratedScannerTest_AssortedScanner.INSTANCE.scan(Json.view(json)))
        .isEqualTo(
            new Assorted(
                new AnnotationsTest.Paths(1, 2, 3, "t", List.of()),
                new AnnotationsTest.Decoded("GB", 4),
                new AnnotationsTest.Ticket(AnnotationsTest.State.DECLINED, null, Instant.EPOCH, 42),
                new AnnotationsTest.Migrated(3, "warn", "h"),
                new TypesTest.Sparse(null, null, null, null),
                new TypesTest.Server("h", 8080, null),
                new TypesTest.Page<>(List.of(7L), null),
                new TypesTest.Drawing(List.of(new Shape.Square(2)))));
  }
}
