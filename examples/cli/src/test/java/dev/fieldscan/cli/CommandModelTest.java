package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.fieldscan.cli.model.Sample;
import dev.fieldscan.testing.Seeds;
import dev.fieldscan.testing.Sweeps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random options and records, against what the manual says of a plain tree. */
class CommandModelTest {
  private static final int SMALL = 4000;
  private static final List<String> FLAGS =
      List.of("--tolerant", "--skip-bad", "--prefixed", "--trusted");

  /** A line of an indented document that is valid by itself. */
  private static final Pattern NESTED_RECORD =
      Pattern.compile("\\n[ \\t]*\\{\"[^\\n]*}\\r?\\n[ \\t]*]");

  private static final String CASES =
      "--each|--key|--parent|--outer|--as|--where|--match|--has|--not|--or|--mask|--drop|--embedded"
          + "|--tolerant|--prefixed|--trusted|csv|tsv|raw|a row left out|a whole record|two times"
          + "|a line at fault|a line skipped|a damaged line at fault|a damaged line skipped"
          + "|an indented document read|an indented document skipped|a fault around a row"
          + "|a number in quotes, spelled otherwise";

  @Test
  void theOutputIsThatOfTheModel() throws IOException {
    var random = new Random(Seeds.of(27));
    Map<String, Integer> counts = new TreeMap<>();
    for (int i = 0; i < Sweeps.size(700, 60); i++) {
      List<String> flags = FLAGS.stream().filter(flag -> random.nextInt(3) == 0).toList();
      var sample =
          draw(
              random,
              flags,
              i % 60 == 59 ? 200_000 : SMALL,
              i % 8 == 0 ? any -> true : CommandModelTest::hasRows);
      String text = sample.input.toString();
      byte[] bytes =
          switch (random.nextInt(8)) {
            case 0 -> Run.gzip(text);
            case 1 -> ("\uFEFF" + text).getBytes(random.nextBoolean() ? UTF_16LE : UTF_16BE);
            case 2 -> ("\uFEFF" + text).getBytes(UTF_8);
            default -> text.getBytes(UTF_8);
          };
      if (!text.isEmpty()) {
        check(sample, bytes, sample.args());
      }
      if (hasRows(sample)) {
        Stream.concat(sample.args().stream().distinct(), sample.met.stream())
            .forEach(name -> counts.merge(name, 1, Integer::sum));
      }
    }
    if (Sweeps.checksCoverage()) {
      for (String name : CASES.split("\\|")) {
        assertThat(counts.getOrDefault(name, 0)).as(name).isGreaterThanOrEqualTo(5);
      }
    }
  }

  /**
   * The threads' pieces come from halving a file. Spaces at its end move the middle to just before
   * or into a nested record, which a piece cannot tell from a good line by itself.
   */
  @Test
  void threadsAgreeWithTheModel(@TempDir Path folder) throws IOException {
    Sweeps.assumeFull();
    var random = new Random(Seeds.of(28));
    Path file = folder.resolve("large.jsonl");
    for (int i = 0; i < 4; i++) {
      boolean fails = i == 0;
      List<String> flags = i < 2 ? List.of("--tolerant") : List.of("--tolerant", "--skip-bad");
      var sample =
          draw(random, flags, 2_200_000, s -> hasRows(s) && fails == (s.optionalOutput != null));
      byte[] bytes = (sample.input + "\n").getBytes(UTF_8);
      Matcher nested = NESTED_RECORD.matcher(new String(bytes, ISO_8859_1));
      int middle = bytes.length / 2;
      for (int run = 0; run < (i < 2 ? 2 : 5); run++) {
        if (run > 0 && i >= 2 && nested.find(middle + 4)) {
          middle = run % 2 == 0 ? nested.start() - 3 : nested.start() + 9;
        }
        Files.write(file, bytes);
        Files.writeString(file, " ".repeat(Math.max(2 * middle - bytes.length, 0)), APPEND);
        List<String> args = new ArrayList<>(sample.args());
        args.addAll(List.of("--threads", run == 0 ? "1" : "3", file.toString()));
        check(sample, new byte[0], args);
      }
    }
  }

  /** Draws a sample with options for which a small one is wanted. */
  private static Sample draw(
      Random random, List<String> flags, int size, Predicate<Sample> wanted) {
    while (true) {
      long seed = random.nextLong();
      var small = new Sample(new Random(seed), flags, SMALL);
      if (wanted.test(small)) {
        return size == SMALL ? small : new Sample(new Random(seed), flags, size);
      }
    }
  }

  private static boolean hasRows(Sample sample) {
    return sample.output.toString().lines().count() > 1;
  }

  private static void check(Sample sample, byte[] input, List<String> args) {
    Run run = Run.of(input, args.toArray(String[]::new));
    String most = sample.output + Objects.toString(sample.optionalOutput, "");
    int exit = sample.optionalOutput == null ? 0 : 1;
    if (run.exit() != exit
        || !most.startsWith(run.out())
        || run.out().length() < sample.output.length()) {
      int line =
          most.lastIndexOf('\n', Arrays.mismatch(most.toCharArray(), run.out().toCharArray()) - 1)
              + 1;
      fail(
          "%s with %s%nexpected exit %d and %.500s%nbut got exit %d and %.500s%n%.500s%non %.6000s",
          args,
          Seeds.option(),
          exit,
          most.substring(line),
          run.exit(),
          run.out().substring(line),
          run.err(),
          sample.input);
    }
  }
}
