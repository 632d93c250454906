package dev.fieldscan.conformance;

import static dev.fieldscan.conformance.LooseStepsAgreementTest.cover;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.Edit;
import dev.fieldscan.Json;
import dev.fieldscan.JsonRewriter;
import dev.fieldscan.conformance.model.Change;
import dev.fieldscan.conformance.model.Documents;
import dev.fieldscan.conformance.model.EditedTree;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.conformance.model.Grammar.Verdict;
import dev.fieldscan.conformance.model.Rewrite;
import dev.fieldscan.conformance.model.Secrets;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import dev.fieldscan.testing.InputKind;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

/**
 * Plants secrets in documents. None that an edit names may be in the output or in an error, and all
 * else is as the same edits leave a tree. Each rewriter is used many times, also after errors.
 */
@StatisticsReport(StatisticsReportMode.OFF)
class RedactionAgreementTest {
  private static final List<String> EVENTS =
      List.of("edit inside a string", "no JSON", "RENAME", "key twice", "UPDATE_SAME", "REMOVE");

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 4000, seed = "41")
  void outputAndCountsAreThoseOfTheTree(@ForAll("seeds") long seed) {
    Trial trial = new Trial(seed);
    List<EditedTree> trees = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      trees.add(trial.checkValid(trial.secrets.document()));
    }
    for (String event : EVENTS) {
      cover(event, trees.stream().anyMatch(tree -> tree.saw(event)));
    }
  }

  @Property(tries = 2000, seed = "42")
  void damageLetsNoSecretOut(@ForAll("seeds") long seed) {
    Trial trial = new Trial(seed);
    String json = trial.secrets.document();
    boolean hides = !Secrets.in(trial.checkValid(json).hidden()).isEmpty();
    for (int i = 0; i < 6; i++) {
      trial.checkBroken(json);
      trial.checkDamaged(json);
    }
    trial.checkValid(json);
    cover("hides a secret", hides);
  }

  @Property(tries = 1000, seed = "43")
  void linesLeavesOutEachBadLineAndNoMore(@ForAll("seeds") long seed) {
    new Trial(seed).checkLines();
  }

  @Property(tries = 100, seed = "44")
  void learnedShapesChangeNothing(@ForAll("seeds") long seed) {
    Trial trial = new Trial(seed, Secrets::masks);
    String usual = trial.secrets.document();
    for (int i = 0; i < 150; i++) {
      String odd = i % 2 == 0 ? usual.replace("\"b\"", "\"A\"") : trial.secrets.document();
      trial.checkValid(i % 15 < 14 ? usual : odd);
      if (i % 20 == 19) {
        trial.checkBroken(usual);
      }
    }
  }

  /** A rewriter that counts its matches, with the generator for all that it is given. */
  private static final class Trial {
    final Random random;
    final Secrets secrets;
    final List<Change> changes;
    final int[] matches;
    final JsonRewriter rewriter;

    Trial(long seed) {
      this(seed, Secrets::changes);
    }

    Trial(long seed, Function<Secrets, List<Change>> edits) {
      random = new Random(seed);
      secrets = new Secrets(random);
      changes = edits.apply(secrets);
      matches = new int[changes.size()];
      rewriter = Json.rewriter(changes.stream().map(this::counting).toList());
    }

    private Edit counting(Change change) {
      return change.kind() == Change.Kind.KEEP || change.kind() == Change.Kind.PUT
          ? change.edit()
          : change.edit().onMatch(() -> matches[change.number()]++);
    }

    private JsonView view(byte[] json) {
      List<InputKind> kinds = new ArrayList<>(InputKind.carrying(json));
      kinds.remove(InputKind.FILE);
      InputKind kind =
          random.nextBoolean() ? InputKind.SHORT_READS : kinds.get(random.nextInt(kinds.size()));
      JsonOptions options = Rewrite.OPTIONS.get(random.nextInt(Rewrite.OPTIONS.size()));
      return kind.view(json).with(options);
    }

    EditedTree checkValid(String json) {
      EditedTree tree = new EditedTree(json, changes);
      byte[] input = json.getBytes(UTF_8);
      if (tree.fails()) {
        checkRefused(input, tree.hidden());
        return tree;
      }
      String trial = changes + " on " + json;
      Arrays.fill(matches, 0);
      String output = new String(rewriter.apply(view(input)), UTF_8);
      assertHides(tree.hidden(), output, trial);
      assertEquals(comparable(tree, tree.text()), comparable(tree, output), trial);
      int[] expected = tree.matches();
      changes.stream()
          .filter(change -> change.kind() == Change.Kind.PUT)
          .forEach(put -> expected[put.number()] = 0);
      assertArrayEquals(expected, matches, trial);
      var out = new ByteArrayOutputStream();
      rewriter.apply(view(input), out);
      assertEquals(output, out.toString(UTF_8), trial);
      return tree;
    }

    /** Breaks the document where the fault shows at once, so that no value changes its path. */
    void checkBroken(String json) {
      int at = 1 + random.nextInt(json.length());
      String rest = random.nextBoolean() ? "" : "\u0001" + json.substring(at);
      byte[] broken = (json.substring(0, at) + rest).getBytes(UTF_8);
      if (Grammar.judge(broken) != Verdict.VALID) {
        String hidden = new EditedTree(json, changes).hidden();
        checkRefused(broken, hidden);
      }
    }

    /** Other damage may move a value from its edit, but nothing beyond the fault shows. */
    void checkDamaged(String json) {
      byte[] damaged = new Documents(random).damage(json.getBytes(UTF_8));
      if (Grammar.judge(damaged) != Verdict.VALID && !Grammar.mayBeAnotherEncoding(damaged)) {
        int fault = Math.min(Grammar.soundPrefix(damaged), damaged.length);
        String afterTheFault = new String(damaged, fault, damaged.length - fault, UTF_8);
        Set<String> unread = new HashSet<>(Secrets.in(afterTheFault));
        unread.removeAll(Secrets.in(new String(damaged, 0, fault, UTF_8)));
        checkRefused(damaged, unread.toString());
      }
    }

    private void checkRefused(byte[] input, String hidden) {
      String trial = changes + " on " + new String(input, UTF_8);
      var out = new ByteArrayOutputStream();
      var whole = assertThrows(JsonException.class, () -> rewriter.apply(view(input)), trial);
      var streamed =
          assertThrows(JsonException.class, () -> rewriter.apply(view(input), out), trial);
      assertHides(hidden, out.toString(UTF_8), trial);
      assertHides(hidden, allThatShows(whole) + allThatShows(streamed), trial);
    }

    void checkLines() {
      var input = new StringBuilder();
      var expected = new StringBuilder();
      var hidden = new StringBuilder();
      int bad = 0;
      for (int i = 0; i < 10; i++) {
        String json = secrets.document();
        EditedTree tree = new EditedTree(json, changes);
        hidden.append(tree.hidden());
        boolean isCut = json.startsWith("{") && random.nextInt(5) == 0;
        input.append(json, 0, isCut ? 1 + random.nextInt(json.length() - 1) : json.length());
        input.append('\n');
        if (isCut || tree.fails()) {
          bad++;
        } else {
          expected.append(new String(rewriter.apply(Json.view(json)), UTF_8)).append('\n');
        }
      }
      String trial = changes + " on " + input;
      var out = new ByteArrayOutputStream();
      List<String> errors = new ArrayList<>();
      rewriter.lines(view(input.toString().getBytes(UTF_8)), out, e -> errors.add(allThatShows(e)));
      assertEquals(expected.toString(), out.toString(UTF_8), trial);
      assertEquals(bad, errors.size(), trial);
      assertHides(hidden.toString(), out.toString(UTF_8) + errors, trial);
    }

    /** The rules leave open the white space beside a keep, and the escapes of an edited string. */
    private String comparable(EditedTree tree, String json) {
      boolean isLoose =
          tree.saw("edit inside a string")
              || changes.stream().anyMatch(change -> change.kind() == Change.Kind.KEEP);
      return isLoose ? outline(Value.read(json)) : json;
    }
  }

  private static String outline(Value value) {
    Value inner = value.embedded();
    if (inner != null) {
      return "<" + value.text().replace(inner.source(), outline(inner)) + ">";
    }
    return value.token().isScalarValue()
        ? value.source()
        : value.children().stream()
            .map(child -> child.step() + "=" + outline(child))
            .collect(Collectors.joining(",", value.text(), ")"));
  }

  private static String allThatShows(Throwable error) {
    String shown = error.toString();
    if (error instanceof JsonException e) {
      shown += e.excerpt() + e.path() + e.reason() + e.advice() + e.location();
    }
    for (Throwable suppressed : error.getSuppressed()) {
      shown += allThatShows(suppressed);
    }
    return error.getCause() == null ? shown : shown + allThatShows(error.getCause());
  }

  private static void assertHides(String hidden, String shown, String trial) {
    Set<String> leaked = new HashSet<>(Secrets.in(shown));
    leaked.retainAll(Secrets.in(hidden));
    assertEquals(Set.of(), leaked, () -> trial + " shows " + shown);
  }
}
