package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.tree.JsonValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random documents and options, against a model that builds the right output beside the input. */
class PlantedSecretsTest {
  private static final int CASES = System.getenv("CI") == null ? 300 : 3000;

  /** Only what is to be hidden has these letters, in keys and in values. */
  private static final String SECRET = "ZQ";

  /** A value as it is read, and as it must be printed; the latter is null if it is dropped. */
  private record Pair(Object input, Object output) {}

  private static final class Case {
    final Random random;
    final List<String> args = new ArrayList<>();
    final boolean masks;
    final boolean drops;
    final boolean masksKeys;
    final boolean masksText;
    final boolean embeds;
    final boolean hasRows;
    final StringBuilder input = new StringBuilder();
    final StringBuilder output = new StringBuilder();
    int planted;

    Case(int seed) {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      masks = maybe("--mask", "**.pw");
      drops = maybe("--drop", "**.card");
      masksKeys = maybe("--mask-key", "token");
      masksText = maybe("--mask-text", "ZQ[0-9]+");
      embeds = maybe("--embedded", "**.log");
      hasRows = maybe("--each", "*");
      maybe("--tolerant");
      maybe(random.nextBoolean() ? "--lenient" : "--trusted");
      maybe("--skip-bad");
      args.addAll(List.of("--mask", "never"));
      for (int line = 0; line < 3; line++) {
        Pair document = object(3, false);
        input.append(JsonValue.of(document.input)).append('\n');
        for (Object row :
            hasRows ? ((Map<?, ?>) document.output).values() : List.of(document.output)) {
          output.append(JsonValue.of(row)).append('\n');
        }
      }
    }

    boolean maybe(String... option) {
      return random.nextBoolean() && args.addAll(List.of(option));
    }

    Pair object(int depth, boolean hidden) {
      Map<String, Object> in = new LinkedHashMap<>();
      Map<String, Object> out = new LinkedHashMap<>();
      for (String key : List.of("a", "pw", "card", "X-Token", "log", "b.c")) {
        if (random.nextInt(3) > 0) {
          continue;
        }
        boolean dropped = drops && key.equals("card");
        boolean masked = (masks && key.equals("pw")) || (masksKeys && key.equals("X-Token"));
        Pair value;
        if (embeds && key.equals("log")) {
          Pair json = object(depth - 1, hidden);
          value = new Pair(JsonValue.of(json.input) + "\n", JsonValue.of(json.output) + "\n");
        } else {
          value = value(depth - 1, hidden || dropped || masked);
        }
        in.put(hidden ? SECRET + planted++ : key, value.input);
        if (!dropped) {
          out.put(key, masked ? "***" : value.output);
        }
      }
      return new Pair(in, out);
    }

    Pair value(int depth, boolean hidden) {
      int kind = random.nextInt(depth > 0 ? 5 : 3);
      if (kind == 4) {
        return object(depth, hidden);
      } else if (kind == 3) {
        Pair first = value(depth - 1, hidden);
        Pair second = value(depth - 1, hidden);
        return new Pair(List.of(first.input, second.input), List.of(first.output, second.output));
      } else if (hidden || (kind == 2 && masksText)) {
        return new Pair("is " + SECRET + planted++ + ".", "is ***.");
      }
      Object plain = kind == 0 ? (Object) random.nextInt(100) : "caf\u00e9 \"x\"";
      return new Pair(plain, plain);
    }

    Run run(String text) throws IOException {
      byte[] bytes =
          switch (random.nextInt(3)) {
            case 0 -> Run.gzip(text);
            case 1 -> ("\uFEFF" + text).getBytes(UTF_16LE);
            default -> text.getBytes(UTF_8);
          };
      return Run.of(bytes, args.toArray(String[]::new));
    }
  }

  @Test
  void theOutputIsThatOfTheModel() throws IOException {
    int withSecrets = 0;
    for (int seed = 0; seed < CASES; seed++) {
      var test = new Case(seed);
      Run run = test.run(test.input.toString());
      String what = test.args + " on " + test.input + run.err();
      assertThat(run.out()).as(what).isEqualTo(test.output.toString());
      assertThat(run.exit()).as(what).isZero();
      assertThat(run.out() + run.err()).as(what).doesNotContain(SECRET);
      withSecrets += test.planted > 0 ? 1 : 0;
    }
    assertThat(withSecrets).isGreaterThan(CASES / 2);
  }

  /**
   * The damage leaves keys and brackets alone, since a secret that has moved is no longer named.
   */
  @Test
  void damageShowsNoSecret() throws IOException {
    int faults = 0;
    for (int seed = 0; seed < CASES; seed++) {
      var test = new Case(seed);
      String text = test.input.toString();
      int at = text.indexOf(SECRET, test.random.nextInt(text.length()));
      if (at < 0) {
        continue;
      }
      String damaged =
          switch (test.random.nextInt(4)) {
            case 0 -> text.substring(0, at + 3);
            case 1 -> text.substring(0, at) + "\"" + text.substring(at);
            case 2 -> text.substring(0, at) + "\\" + text.substring(at);
            default -> text.substring(0, at) + "\\u" + text.substring(at);
          };
      Run run = test.run(damaged);
      assertThat(run.out() + run.err()).as(test.args + " on " + damaged).doesNotContain("Z");
      faults += run.err().contains("column") ? 1 : 0;
    }
    assertThat(faults).isGreaterThan(CASES / 4);
  }
}
