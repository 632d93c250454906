package dev.fieldscan.internal.shape;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.internal.shape.Learner.Mode;
import dev.fieldscan.testing.Reachable;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What is learned, when it is given up and when it is learned again. Misses are sampled at random,
 * so the counts here leave a wide margin.
 */
class LearnedShapeTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void aScannerThatIsUsedOnceLearnsNothing(Mode mode) {
    var learner = new Learner(mode);
    assertThat(learner.read(10, this::event)).isZero();
    assertThat(learner.graph()).isNull();
  }

  @ParameterizedTest
  @EnumSource
  void messagesOfOneShapeAreFollowedAndSeldomLearnedAgain(Mode mode) {
    var learner = new Learner(mode);
    learner.read(200, this::event);
    Set<ShapeGraph> graphs = new HashSet<>();
    for (int round = 0; round < 500; round++) {
      assertThat(learner.read(100, this::event)).isEqualTo(100);
      graphs.add(learner.graph());
    }
    assertThat(graphs).doesNotContainNull().hasSizeLessThan(10);
  }

  @ParameterizedTest
  @EnumSource
  void aMapWithEverNewKeysIsFollowedWithoutKeepingThem(Mode mode) {
    for (String initial : List.of("k", "7")) {
      IntFunction<String> message =
          i -> "{\"by\":{\"%s%s\":1,\"%1$s%s\":2},\"id\":3}".formatted(initial, word(), word());
      var learner = new Learner(mode).eager();
      learner.read(300, message);
      assertThat(learner.read(2000, message)).isEqualTo(2000);
      assertThat(Reachable.from(learner.shapes))
          .filteredOn(Edge.class::isInstance)
          .hasSizeBetween(2, 10);
    }
  }

  @ParameterizedTest
  @EnumSource
  void shapelessInputIsSeldomTried(Mode mode) {
    var learner = new Learner(mode);
    int tried = 0;
    for (int i = 0; i < 100_000; i++) {
      learner.read(shapeless(i));
      tried += learner.graph() == null ? 0 : 1;
    }
    assertThat(tried).isBetween(1, 20_000);
  }

  @ParameterizedTest
  @EnumSource
  void shapesAreFollowedAgainAfterAMillionJunkMessages(Mode mode) {
    var learner = new Learner(mode);
    learner.read(200, this::event);
    List<String> junk = Stream.iterate(0, i -> i + 1).limit(5000).map(this::shapeless).toList();
    learner.read(1_000_000, i -> junk.get(i % junk.size()));
    assertRecovers(learner, this::event);
  }

  @ParameterizedTest
  @EnumSource
  void everyNewSchemaIsFollowedInTheEnd(Mode mode) {
    var learner = new Learner(mode);
    // More schemas than a place has room for.
    for (int schema = 0; schema < 30; schema++) {
      String start = "{\"" + word() + "\":\"a\",\"id\":";
      assertRecovers(learner, i -> start + i + ",\"done\":true}");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RECORD", "MEMBERS"})
  void anObjectThatJunkMadeLookLikeAMapIsLearnedAgain(Mode mode) {
    var learner = new Learner(mode).eager();
    learner.read(100, i -> "{\"user\":{\"" + word() + "\":1},\"id\":1}");
    learner.read(100, this::event);
    assertThat(Reachable.from(learner.shapes)).doesNotContain("nickname");
    learner.read(200_000, this::event);
    assertThat(Reachable.from(learner.shapes)).contains("nickname");
  }

  /** Only values hold a Q or a 7 here, and each of them several in a row. */
  @ParameterizedTest
  @EnumSource
  void keysAreKeptButNoStringOrNumber(Mode mode) {
    String message =
        """
        {"text":"QQQQ","id":7777,"user":{"nickname":"QQQQ\\nQQQQ","pin":-7777.7777e7777},\
        "list":["QQQQ",7777,[7777,7777],{"a":"QQQQ"},null,"QQQQ"],"map":{"1":"QQQQ","2":7777}}""";
    var learner = new Learner(mode).eager();
    assertThat(learner.read(message)).isTrue();
    assertThat(textHeldBy(learner)).contains("nickname").doesNotContain("QQ", "77");

    // Nor is a value kept that has lost a quote, a colon or a comma, or is cut.
    for (int at = 1; at < message.length(); at++) {
      String before = message.substring(0, at);
      learner = new Learner(mode).eager();
      learner.read(before);
      learner.read(before + message.substring(at + 1));
      assertThat(textHeldBy(learner)).as(before).doesNotContain("QQ", "77");
    }
  }

  /** Returns every string, array and word as text, and the number 7777 if a field holds it. */
  private static String textHeldBy(Learner learner) {
    return Reachable.from(learner.shapes).stream()
        .map(held -> held instanceof Number n && n.doubleValue() == 7777 ? "7777" : held)
        .map(
            held -> held instanceof Long word ? ByteBuffer.allocate(8).putLong(word).array() : held)
        .map(held -> held instanceof byte[] bytes ? new String(bytes, ISO_8859_1) : held)
        .filter(String.class::isInstance)
        .map(Object::toString)
        .collect(Collectors.joining("\n"));
  }

  /** Reads until a thousand messages in a row are followed, which must be within 100,000. */
  private static void assertRecovers(Learner learner, IntFunction<String> messages) {
    int followed = 0;
    int round = 0;
    for (; round < 100 && followed < 1000; round++) {
      followed = learner.read(1000, messages);
    }
    assertThat(followed).isEqualTo(1000);
  }

  private String event(int id) {
    return "{\"user\":{\"nickname\":\"" + word() + "\"},\"id\":" + id + ",\"done\":true}";
  }

  private String shapeless(int id) {
    return "{\"" + word() + "\":1,\"id\":" + id + ",\"" + word() + "\":[\"" + word() + "\"]}";
  }

  private String word() {
    return "w" + Integer.toString(random.nextInt(1 << 30), 36);
  }
}
