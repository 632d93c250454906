package dev.fieldscan.codegen;

import static java.util.stream.Collectors.joining;

import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonOptions.Duplicates;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import dev.fieldscan.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages documents at random: members go, repeat, move and change kind. */
final class Documents {
  static final List<JsonOptions> OPTIONS =
      List.of(
          JsonOptions.STRICT,
          JsonOptions.TRUSTED,
          JsonOptions.LENIENT,
          JsonOptions.STRICT.withDuplicates(Duplicates.FIRST),
          JsonOptions.STRICT.withAllErrors(),
          JsonOptions.TRUSTED.withAllErrors(),
          JsonOptions.LENIENT.withAllErrors(),
          JsonOptions.TRUSTED.withDuplicates(Duplicates.LAST),
          JsonOptions.STRICT.withMaxDepth(3));

  private static final List<String> STRAYS =
      List.of("null", "null", "1", "70000", "2.5", "\"s\"", "true", "[]", "{}", "[null]", "[1,2]");

  private static final List<String> EDGES =
      List.of(
          "2147483648",
          "9223372036854775808",
          "1e999",
          "-0",
          "01",
          "1.",
          "\"\"",
          "\"7\"",
          "\"null\"",
          "\"\\ud800\"");

  private static final String CHARACTERS = "\"\\{}[],: 09e-\té";

  private static final Pattern SCALAR_MEMBER =
      Pattern.compile("(?<=[^\\\\]\":)(\"([^\"\\\\]|\\\\.)*\"|[-+.\\w]+)");

  private final Random random;
  private final int rarity;

  /** One value in about {@code rarity} meets each kind of damage. */
  private Documents(Random random, int rarity) {
    this.random = random;
    this.rarity = rarity;
  }

  static String mutate(String json, Random random) {
    String text = new Documents(random, 4 << random.nextInt(5)).value(json);
    // A document that breaks off shows how far a scanner reads.
    return random.nextInt(8) == 0 ? text.substring(0, random.nextInt(text.length())) : text;
  }

  /** Changes one scalar or one character, so that the rest still has the shape that was learned. */
  static String damage(String json, Random random) {
    List<MatchResult> scalars = SCALAR_MEMBER.matcher(json).results().toList();
    if (scalars.isEmpty() || random.nextInt(4) == 0) {
      int[] text = json.codePoints().toArray();
      text[random.nextInt(text.length)] = CHARACTERS.charAt(random.nextInt(CHARACTERS.length()));
      return new String(text, 0, text.length);
    }
    MatchResult scalar = scalars.get(random.nextInt(scalars.size()));
    List<String> choices = random.nextBoolean() ? STRAYS : EDGES;
    return json.substring(0, scalar.start())
        + choices.get(random.nextInt(choices.size()))
        + json.substring(scalar.end());
  }

  private String value(String json) {
    if (strikes()) {
      return STRAYS.get(random.nextInt(STRAYS.size()));
    }
    JsonReader reader = Json.view(json).reader();
    boolean object = reader.peek() == Token.BEGIN_OBJECT;
    if (object) {
      reader.beginObject();
    } else if (reader.peek() == Token.BEGIN_ARRAY) {
      reader.beginArray();
    } else {
      return json;
    }
    List<String> members = new ArrayList<>();
    while (reader.hasNext()) {
      String key = object ? JsonValue.of(reader.nextKey()) + ":" : "";
      String member = reader.nextRaw().toString();
      for (int copies = strikes() ? 0 : strikes() ? 2 : 1; copies > 0; copies--) {
        members.add(key + value(member));
      }
    }
    if (strikes()) {
      members.add((object ? "\"other\":" : "") + value("3"));
    }
    if (random.nextInt(3) == 0) {
      Collections.shuffle(members, random);
    }
    return members.stream().collect(joining(",", object ? "{" : "[", object ? "}" : "]"));
  }

  private boolean strikes() {
    return random.nextInt(rarity) == 0;
  }
}
