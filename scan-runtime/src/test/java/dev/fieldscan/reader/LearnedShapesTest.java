package dev.fieldscan.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.internal.shape.LearnedShape;
import dev.fieldscan.testing.InputKind;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a set of keys has learned from earlier objects may change its speed, and nothing else. */
class LearnedShapesTest {
  private static final List<String> WANTED = List.of("id", "a_longer_wanted_key", "名前");
  private static final List<String> KEYS =
      List.of("id", "idx", "", "a_longer_wanted_key", "a_longer_wasted_key", "名前", "i\\u0064");
  private static final List<String> VALUES =
      List.of(
          "1",
          "-2.5",
          "null",
          "\"text\"",
          "\"é\\n\"",
          "[]",
          "[1,{}]",
          "{\"id\":0}",
          "{\"7\":true,\"8\":[[1.5,2]]}",
          "[1,2,3,4,5,6,7,8,9,10]");

  /** The white space after an opener or comma, around a colon, and before a closer. */
  private static final String[][] LAYOUTS = {
    {"", ":", ""}, {"", ": ", ""}, {"\n    ", ": ", "\n"}, {"\r\n\t", " :  ", " "}
  };

  private static final String PADDING = " ".repeat(80);

  @Test
  void learningBeginsOnceObjectsHaveComeOftenEnough() {
    Keys keys = keys();
    JsonView view = JsonView.of("{\n \"x\": 1,\n \"名前\": 2,\n \"y\": 3\n}");
    assertThat(members(view, keys)).containsExactly("[名前]=2");
    assertThat(keys.table.shapes.learned(false, true).graph()).isNull();

    for (int i = 0; i < 100; i++) {
      assertThat(members(view, keys)).containsExactly("[名前]=2");
    }
    assertThat(keys.table.shapes.learned(false, true).graph()).isNotNull();
  }

  @ParameterizedTest
  @EnumSource
  void objectsInAnyOrderAndLayoutGiveWhatReadingEachKeyGives(InputKind kind) {
    var random = new Random(1);
    for (int history = 0; history < 10; history++) {
      Keys keys = eagerKeys();
      for (int round = 0; round < 40; round++) {
        byte[] b = object(random).getBytes(UTF_8);
        assertEquals(
            keyByKey(JsonView.of(b)), members(kind.view(b), keys), () -> new String(b, UTF_8));
      }
    }
  }

  @Test
  void damagedObjectsFailAsTheyDoWithNothingLearned() {
    var random = new Random(2);
    byte[] damage = "\"\\{}[],: /x1\0".getBytes(UTF_8);
    List<JsonOptions> modes =
        List.of(
            JsonOptions.STRICT,
            JsonOptions.TRUSTED,
            JsonOptions.LENIENT,
            JsonOptions.STRICT.withMaxDepth(2));
    for (int history = 0; history < 60; history++) {
      Keys keys = eagerKeys();
      byte[] good = object(random).getBytes(UTF_8);
      for (int i = 0; i < 10; i++) {
        members(JsonView.of(good), keys);
      }
      for (int at = 1; at < good.length - PADDING.length(); at++) {
        for (byte wrong : damage) {
          byte[] b = good.clone();
          b[at] = wrong;
          JsonView view =
              JsonView.of(b, 0, wrong == 0 ? at : b.length).with(modes.get(history % 4));
          assertEquals(members(view, keys()), members(view, keys), view::toString);
        }
      }
    }
  }

  @Test
  void aKeyThatWasLearnedIsStillHeldToALowLimit() {
    Keys keys = eagerKeys();
    byte[] b = ("{\"a_longer_wanted_key\":1}" + PADDING).getBytes(UTF_8);
    members(JsonView.of(b), keys);
    JsonView stream = JsonView.of(new ByteArrayInputStream(b));
    assertThat(members(stream.with(JsonOptions.STRICT.withMaxValueBytes(20)), keys))
        .singleElement()
        .asString()
        .contains("withMaxValueBytes");
  }

  @Test
  void threadsMayLearnAtOnce() {
    for (int history = 0; history < 200; history++) {
      Keys keys = eagerKeys();
      IntStream.range(100 * history, 100 * history + 100)
          .parallel()
          .mapToObj(seed -> JsonView.of(object(new Random(seed))))
          .forEach(view -> assertEquals(keyByKey(view), members(view, keys), view::toString));
    }
  }

  /** Returns keys that have met enough objects to learn from the next. */
  private static Keys eagerKeys() {
    Keys keys = keys();
    for (int kind = 0; kind < 4; kind++) {
      LearnedShape shape = keys.table.shapes.learned(kind < 2, kind % 2 == 0);
      while (shape.graph() == null) {
        shape.missed(0);
      }
    }
    return keys;
  }

  private static Keys keys() {
    return Keys.of(WANTED.toArray(String[]::new));
  }

  /** Keys mostly come in one order, with some left out and some out of place. */
  private static String object(Random random) {
    String[] layout = LAYOUTS[random.nextInt(LAYOUTS.length)];
    List<String> members = new ArrayList<>();
    for (String key : KEYS) {
      if (random.nextInt(5) > 0) {
        String name = random.nextInt(9) > 0 ? key : KEYS.get(random.nextInt(KEYS.size()));
        String value = VALUES.get(random.nextInt(VALUES.size()));
        members.add(layout[0] + '"' + name + '"' + layout[1] + value);
      }
    }
    return "{" + String.join(",", members) + layout[2] + "}" + PADDING;
  }

  /** Returns the wanted members with their values, and then the error if there is one. */
  private static List<String> members(JsonView view, Keys keys) {
    List<String> found = new ArrayList<>();
    try (JsonReader reader = view.reader()) {
      reader.beginObject();
      for (int index; (index = ScanSupport.nextMember(reader, keys, 0)) >= 0; ) {
        assertEquals(WANTED.get(index), reader.key());
        found.add("[" + reader.key() + "]=" + reader.nextRaw());
      }
      reader.peek();
    } catch (JsonException e) {
      found.add(e.getMessage());
    }
    return found;
  }

  private static List<String> keyByKey(JsonView view) {
    List<String> found = new ArrayList<>();
    JsonReader reader = view.reader();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextKey();
      String value = reader.nextRaw().toString();
      if (WANTED.contains(key)) {
        found.add("[" + key + "]=" + value);
      }
    }
    return found;
  }
}
