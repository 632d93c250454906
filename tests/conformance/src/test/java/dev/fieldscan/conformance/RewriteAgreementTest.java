package dev.fieldscan.conformance;

import static dev.fieldscan.conformance.LooseStepsAgreementTest.cover;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fieldscan.Edit;
import dev.fieldscan.Json;
import dev.fieldscan.JsonRewriter;
import dev.fieldscan.conformance.learning.MessageFamily;
import dev.fieldscan.conformance.model.Change;
import dev.fieldscan.conformance.model.Documents;
import dev.fieldscan.conformance.model.EditedTree;
import dev.fieldscan.conformance.model.Grammar;
import dev.fieldscan.conformance.model.Grammar.Verdict;
import dev.fieldscan.conformance.model.Rewrite;
import dev.fieldscan.conformance.model.Value;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.InputKind;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

/** Holds the rewriter to the same edits made on a tree, and to the grammar. */
@StatisticsReport(StatisticsReportMode.OFF)
class RewriteAgreementTest {
  private static final List<InputKind> EVERY_KIND = List.of(InputKind.values());
  private static final List<InputKind> TWO_KINDS = List.of(InputKind.SLICE, InputKind.SHORT_READS);
  private static final List<InputKind> LONG_KINDS =
      List.of(InputKind.ARRAY, InputKind.STREAM, InputKind.SHORT_READS, InputKind.DIRECT_BUFFER);

  /** No generated document, damage or edit has this character. */
  private static final char MARK = '~';

  private static final List<String> EVENTS =
      List.of(
          "REPLACE",
          "UPDATE_ANY",
          "UPDATE_STRING",
          "REMOVE",
          "PUT",
          "added member",
          "put in place of null",
          "blocked put",
          "refused update",
          "two edits on one value",
          "repeated key",
          "escaped key",
          "emptied container",
          "container around a kept value");

  /** A document and edits for it, with the generator for whatever else a property draws. */
  private record Trial(Random random, String json, Rewrite rewrite, JsonOptions options) {
    static Trial of(long seed) {
      Random random = new Random(seed);
      return of(random, new Documents(random).next());
    }

    static Trial of(Random random, String json) {
      return new Trial(
          random,
          json,
          Rewrite.of(Change.about(Value.read(json), random)),
          Rewrite.OPTIONS.get(random.nextInt(Rewrite.OPTIONS.size())));
    }

    String similar() {
      return new Documents(random).like(Value.read(json));
    }
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 300, seed = "31")
  void everyInputGivesWhatTheTreeDoes(@ForAll("seeds") long seed) {
    Trial trial = Trial.of(seed);
    EditedTree tree = trial.rewrite.checkValid(EVERY_KIND, trial.json, trial.options);
    cover("changed", !tree.fails() && !tree.text().equals(trial.json));
    cover("fails", tree.fails());
  }

  @Property(tries = 3000, seed = "32")
  void editsThatMeetGiveWhatTheTreeDoes(@ForAll("seeds") long seed) {
    Trial trial = Trial.of(seed);
    String json = trial.random.nextInt(3) > 0 ? trial.json : trial.similar();
    EditedTree tree = trial.rewrite.checkValid(TWO_KINDS, json, trial.options);
    for (String event : EVENTS) {
      cover(event, tree.saw(event));
    }
    for (String step : List.of("**", "[*]", "[...]", "[#0]", "[#*]", "[1]")) {
      cover(step, !tree.fails() && trial.rewrite.toString().contains(step));
    }
  }

  @Property(tries = 200, seed = "33")
  void withNoMatchTheOutputIsTheInput(@ForAll("seeds") long seed) {
    Trial trial = Trial.of(seed);
    byte[] json = trial.json.getBytes(UTF_8);
    for (JsonRewriter rewriter :
        List.of(
            Json.rewriter(),
            Json.rewriter(Edit.keep("")),
            Json.rewriter(Edit.remove("**.absent"), Edit.replace("a[*].absent", 1)))) {
      for (InputKind kind : EVERY_KIND) {
        assertArrayEquals(json, rewriter.apply(kind.view(json).with(trial.options)), kind::name);
      }
      assertArrayEquals(json, rewriter.apply(Json.view(("\uFEFF" + trial.json).getBytes(UTF_8))));
    }
  }

  @Property(tries = 20, seed = "34")
  void aWarmRewriterGivesWhatTheTreeDoes(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    MessageFamily family = new MessageFamily(random);
    Trial trial = Trial.of(random, new String(family.usual(), UTF_8));
    int changed = 0;
    for (int i = 0; i < 200; i++) {
      String json = new String(family.usual(), UTF_8);
      List<InputKind> kind = List.of(i % 5 == 0 ? InputKind.STREAM : InputKind.ARRAY);
      EditedTree tree = trial.rewrite.checkValid(kind, json, trial.options);
      changed += tree.fails() || tree.text().equals(json) ? 0 : 1;
      if (i % 10 == 9) {
        checkDamaged(trial, trial.rewrite, json, kind);
      }
    }
    cover("most are changed", changed > 100);
  }

  @Property(tries = 2000, seed = "35")
  void damageIsRefusedAndLetsNoEditedValueOut(@ForAll("seeds") long seed) {
    Trial trial = Trial.of(seed);
    cover("refused with a marked value", checkDamaged(trial, trial.rewrite, trial.json, TWO_KINDS));
  }

  @Property(tries = 16, seed = "36")
  void editsMayStraddleTheEdgeOfTheWindow(@ForAll("seeds") long seed) {
    Trial trial = Trial.of(seed);
    Rewrite rewrite =
        Rewrite.of(trial.rewrite.changes().stream().map(Change::inEachElement).toList());
    StringJoiner elements = new StringJoiner(",", "[", "]");
    while (elements.length() < 300_000) {
      // Most of the text is in strings, so that the edge falls inside values that are edited.
      int copies = 1 + trial.random.nextInt(trial.random.nextInt(30) == 0 ? 8000 : 100);
      String element = trial.similar().replace("plain text ", "plain text ".repeat(copies));
      boolean fails = new EditedTree("[" + element + "]", rewrite.changes()).fails();
      elements.add((fails ? "null" : element) + " ".repeat(trial.random.nextInt(400)));
    }
    rewrite.checkValid(LONG_KINDS, elements.toString(), trial.options);
    boolean marked = false;
    for (int i = 0; i < 2; i++) {
      marked |= checkDamaged(trial, rewrite, elements.toString(), LONG_KINDS);
    }
    cover("refused with a marked value", marked);
  }

  /** Returns whether the damaged document was refused and had a value that must not be written. */
  private static boolean checkDamaged(
      Trial trial, Rewrite rewrite, String json, List<InputKind> kinds) {
    byte[] marked = new EditedTree(json, rewrite.changes()).marked(MARK).getBytes(UTF_8);
    byte[] damaged = new Documents(trial.random).damage(marked);
    if (Grammar.judge(damaged) == Verdict.VALID) {
      if (Value.readOrNull(damaged) != null) {
        rewrite.checkValid(kinds, new String(damaged, UTF_8), trial.options);
      }
      return false;
    } else if (Grammar.mayBeAnotherEncoding(damaged)) {
      return false;
    }
    // Between the damage and the error a value may be at another path, which no edit names.
    int error = Grammar.soundPrefix(damaged);
    for (int i = Arrays.mismatch(marked, damaged); i < error; i++) {
      damaged[i] = damaged[i] == MARK ? (byte) 'x' : damaged[i];
    }
    for (InputKind kind : kinds) {
      byte[] written = rewrite.checkRefused(kind, damaged, trial.options);
      assertFalse(hasMark(written), () -> rewrite + " on " + kind);
    }
    return hasMark(damaged);
  }

  private static boolean hasMark(byte[] bytes) {
    return new String(bytes, ISO_8859_1).indexOf(MARK) >= 0;
  }

  @Property(tries = 300, seed = "37")
  void linesGivesWhatApplyDoesForEachGoodLine(@ForAll("seeds") long seed) {
    Trial trial = Trial.of(seed);
    Random random = trial.random;
    JsonRewriter rewriter = trial.rewrite.rewriter();
    ByteArrayOutputStream input = new ByteArrayOutputStream();
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    byte[] beforeTheFirstBad = null;
    int bad = 0;
    for (int left = 8; left > 0; left--) {
      byte[] line = line(trial);
      String end = left == 1 && random.nextBoolean() ? "" : random.nextBoolean() ? "\n" : "\r\n";
      String before = List.of("", "", "", "\n", " \t\r\n", "\u001e").get(random.nextInt(6));
      if (end.isEmpty() && before.equals("\u001e")) {
        // In RFC 7464, a number or literal that nothing follows is cut off.
        end = "\n";
      }
      input.writeBytes(before.getBytes(UTF_8));
      input.writeBytes(line);
      input.writeBytes(end.getBytes(UTF_8));
      if (Grammar.judge(line) == Verdict.VALID
          && !new EditedTree(new String(line, UTF_8), trial.rewrite.changes()).fails()) {
        expected.writeBytes(rewriter.apply(Json.view(line)));
        expected.writeBytes((end.isEmpty() ? "\n" : end).getBytes(UTF_8));
      } else if (bad++ == 0) {
        beforeTheFirstBad = expected.toByteArray();
      }
    }
    byte[] lines = input.toByteArray();
    for (InputKind kind : InputKind.carrying(lines)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      List<JsonException> errors = new ArrayList<>();
      rewriter.lines(kind.view(lines).with(trial.options), out, errors::add);
      assertEquals(expected.toString(UTF_8), out.toString(UTF_8), trial.rewrite + " on " + kind);
      assertEquals(bad, errors.size(), errors::toString);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Runnable withoutHandler = () -> rewriter.lines(InputKind.SHORT_READS.view(lines), out);
    if (bad == 0) {
      withoutHandler.run();
    } else {
      assertThrows(JsonException.class, withoutHandler::run);
    }
    assertArrayEquals(bad == 0 ? expected.toByteArray() : beforeTheFirstBad, out.toByteArray());
    cover("good lines alone", bad == 0);
    cover("good and bad lines", bad > 0 && expected.size() > 0);
  }

  /** Returns a line that is not blank, and is damaged now and then. */
  private static byte[] line(Trial trial) {
    byte[] json = trial.similar().getBytes(UTF_8);
    byte[] damaged = trial.random.nextInt(6) == 0 ? new Documents(trial.random).damage(json) : json;
    String line = new String(damaged, ISO_8859_1).replace('\n', ' ').replace('\r', ' ');
    return line.isBlank() || Grammar.mayBeAnotherEncoding(damaged)
        ? line(trial)
        : line.getBytes(ISO_8859_1);
  }
}
