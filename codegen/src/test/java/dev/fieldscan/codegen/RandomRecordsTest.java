package dev.fieldscan.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.binding.RecordScanners;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.Seeds;
import dev.fieldscan.testing.Sweeps;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Makes up records and families of documents. Generated and reflective scanners, cold and warm,
 * must all give the same value, or the same errors at the same places. A new component type is a
 * row in {@link ComponentTypes}.
 */
class RandomRecordsTest {
  private static final int RECORDS =
      Integer.getInteger("fieldscan.test.records", Sweeps.size(30, 6));

  /** More scans than a scanner waits for before it learns a shape. */
  private static final int WARM_UP = 24;

  private static final int ROUNDS = Sweeps.size(4, 1);

  /** Few enough that a scanner stays cold through a round. */
  private static final int DOCUMENTS_PER_ROUND = 8;

  private final Random random = new Random(Seeds.of(1));
  private int values;

  @Test
  void everyTypeIsReadAlikeInEveryHolder() {
    var typed = new TypedRecords(random);
    List<RandomRecord> records = new ArrayList<>();
    for (ComponentTypes.Row row : ComponentTypes.ROWS) {
      records.add(typed.inEveryHolder(row, ""));
      if (!row.primitive().equals(row.boxed())) {
        records.add(typed.inEveryHolder(row, "@OrEmbedded"));
      }
    }
    check(records);
  }

  @Test
  void typesAndAnnotationsAreReadAlikeInAnyMixture() {
    check(Stream.generate(new TypedRecords(random)::next).limit(2L * RECORDS).toList());
  }

  @Test
  void pathsThatMeetAreReadAlike() {
    check(Stream.generate(new MeetingPaths(random)::next).limit(RECORDS).toList());
  }

  private void check(List<RandomRecord> records) {
    StringBuilder source = new StringBuilder("class All {\n" + ComponentTypes.DECLARATIONS);
    for (int i = 0; i < records.size(); i++) {
      source.append("interface G" + i + " { " + records.get(i).source() + " }\n");
    }
    Compilation compilation = Sources.withProcessor(Sources.file("All", source + "}"));
    assertThat(compilation.errors()).as("%s: %s", Seeds.option(), compilation.warnings()).isEmpty();
    // What a generated scanner learns is static, so each round has its cold ones loaded anew.
    ClassLoader warm = Sources.loader(compilation);
    List<ClassLoader> cold =
        Stream.generate(() -> Sources.loader(compilation)).limit(ROUNDS).toList();
    assertAll(
        Seeds.option(),
        IntStream.range(0, records.size())
            .mapToObj(i -> () -> check(records.get(i), "demo.All$G" + i + "$R", warm, cold)));
    if (Sweeps.checksCoverage()) {
      assertThat(values)
          .as("documents that gave a value, with %s", Seeds.option())
          .isGreaterThan(records.size() * ROUNDS * DOCUMENTS_PER_ROUND / 4);
    }
  }

  private void check(RandomRecord record, String name, ClassLoader warm, List<ClassLoader> cold)
      throws ClassNotFoundException {
    JsonScanner<?> generated = Json.scanner(warm.loadClass(name));
    JsonScanner<?> reflective = RecordScanners.reflective(warm.loadClass(name));
    assertThat(generated.getClass().getSimpleName()).endsWith("_RScanner");
    for (ClassLoader loader : cold) {
      JsonScanner<?> coldGenerated = Json.scanner(loader.loadClass(name));
      JsonScanner<?> coldReflective = RecordScanners.reflective(loader.loadClass(name));
      for (int n = 0; n < DOCUMENTS_PER_ROUND; n++) {
        JsonOptions options = Documents.OPTIONS.get(random.nextInt(Documents.OPTIONS.size()));
        String usual = record.documents().get();
        String odd = n % 2 == 0 ? Documents.mutate(usual, random) : Documents.damage(usual, random);
        String json = n < 2 ? usual : odd;
        Supplier<String> input = () -> record.source() + " on " + json + " under " + options;
        JsonView view = Json.view(json).with(options);
        String expected = assertDoesNotThrow(() -> Outcome.full(coldReflective, view), input);
        values += expected.startsWith("R(") ? 1 : 0;
        check("cold generated", coldGenerated, view, expected, input);
        for (JsonScanner<?> scanner : List.of(generated, reflective)) {
          String which = scanner == generated ? "warm generated" : "warm reflective";
          assertDoesNotThrow(() -> warmUp(scanner, Json.view(usual).with(options)), input);
          // The first scan may miss the shape, and add to it what the next ones then match.
          for (int again = 0; again < 3; again++) {
            check(which, scanner, view, expected, input);
          }
        }
      }
    }
  }

  private static void check(
      String which,
      JsonScanner<?> scanner,
      JsonView view,
      String expected,
      Supplier<String> input) {
    Supplier<String> message = () -> which + ": " + input.get();
    String actual = assertDoesNotThrow(() -> Outcome.full(scanner, view), message);
    assertEquals(expected, actual, message);
  }

  private static void warmUp(JsonScanner<?> scanner, JsonView view) {
    try {
      for (int n = 0; n < WARM_UP; n++) {
        scanner.scan(view);
      }
    } catch (JsonException expected) {
      // Some records and options refuse the usual document too.
    }
  }
}
