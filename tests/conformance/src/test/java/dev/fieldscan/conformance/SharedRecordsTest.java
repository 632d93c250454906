package dev.fieldscan.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import com.squareup.moshi.Moshi;
import dev.fieldscan.At;
import dev.fieldscan.Default;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Scan;
import dev.fieldscan.Tolerant;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.binding.RecordScanners;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.json.JsonMapper;

/** Records that Jackson or Gson reads too, by generated and reflective scanners, cold and warm. */
class SharedRecordsTest {
  private static final JsonMapper JACKSON = new JsonMapper();

  @Scan
  record Payment(@JsonProperty("net") Optional<Long> amount) {}

  @Scan
  record Required(@JsonProperty("net") long amount) {}

  @Scan
  record Lenient(@JsonProperty("net") @Tolerant @Default("-1") long amount) {}

  @Scan
  record Contact(@JsonAlias({"e_mail", "mail"}) String email) {}

  @Scan
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Snake(
      int maxTries,
      int myURLPath,
      int userID,
      int line2Text,
      int _id,
      @JsonProperty("n") int named) {}

  @Scan
  @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
  record Kebab(int maxTries, int myURLPath, int userID, int line2Text, int shaAB1) {}

  @Scan
  @JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
  record Camel(int maxTries, int myURLPath, int user_id) {}

  enum Plan {
    @JsonProperty("free-tier")
    @JsonAlias("trial")
    FREE,
    @SerializedName(value = "pro", alternate = "plus")
    PAID
  }

  interface Identified {
    @JsonProperty("_id")
    long id();
  }

  @Scan
  record Customer(long id, Plan plan) implements Identified {}

  @Scan
  record ForGson(
      @SerializedName(
              value = "n",
              alternate = {"m", "k"})
          int count,
      Plan plan) {}

  record Hidden(
      @JsonIgnore int a,
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) int b,
      @JsonIgnore @At("c") int c,
      @JsonIgnore(false) int d) {}

  @Test
  void aNamedKeyDecidesAlone() {
    reads("{'amount':100,'net':null}", new Payment(Optional.empty()));
    reads("{'amount':100,'net':90}", new Payment(Optional.of(90L)));
    reads("{'amount':'x','net':90}", new Payment(Optional.of(90L)));
    reads("{'amount':100}", new Payment(Optional.of(100L)));
    refuses("{'net':'90','amount':100}", Payment.class, IncompatibleFieldException.class);
    refuses("{'net':null,'amount':100}", Required.class, MissingFieldException.class);
  }

  @Test
  void aNamedKeyDecidesForATolerantComponent() {
    reads("{'net':'90','amount':100}", new Lenient(-1));
    reads("{'net':null,'amount':100}", new Lenient(-1));
    reads("{'amount':100}", new Lenient(100));
  }

  @Test
  void aliasesAndNamesAreReadAsJacksonReadsThem() {
    for (String json : List.of("{'email':'a'}", "{'e_mail':'a'}", "{'mail':'a'}")) {
      reads(json, JACKSON.readValue(quoted(json), Contact.class));
    }
    for (String json : List.of("{'_id':1,'plan':'free-tier'}", "{'_id':1,'plan':'trial'}")) {
      reads(json, JACKSON.readValue(quoted(json), Customer.class));
    }
  }

  @Test
  void keysAreSpelledAsJacksonSpellsThem() {
    for (Record value :
        List.of(new Snake(1, 2, 3, 4, 5, 6), new Kebab(1, 2, 3, 4, 5), new Camel(1, 2, 3))) {
      reads(JACKSON.writeValueAsString(value), value);
    }
  }

  @Test
  void alternatesAreReadAsGsonReadsThem() {
    for (String json :
        List.of("{'count':2,'n':1,'plan':'pro'}", "{'count':2,'k':1,'plan':'plus'}")) {
      reads(json, new Gson().fromJson(quoted(json), ForGson.class));
    }
  }

  @Scan
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  @com.fasterxml.jackson.databind.annotation.JsonNaming(
      com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
  record OddSnake(int userID, int URLValue, int a1B, int _x, int a_B, int __y, int _Z) {}

  @Scan
  @com.fasterxml.jackson.databind.annotation.JsonNaming(
      com.fasterxml.jackson.databind.PropertyNamingStrategies.KebabCaseStrategy.class)
  record OddKebab(int userID, int URLValue, int a1B, int _x, int a_B, int aB1, int xY) {}

  @Scan
  @com.fasterxml.jackson.databind.annotation.JsonNaming(
      com.fasterxml.jackson.databind.PropertyNamingStrategies.UpperCamelCaseStrategy.class)
  record OddCamel(int userID, int URLValue, int a1B, int _x) {}

  @Test
  void oddNamesAreSpelledAsJackson2SpellsThem() throws IOException {
    var snake = new OddSnake(1, 2, 3, 4, 5, 6, 7);
    reads(JACKSON.writeValueAsString(snake), snake);
    for (Record value :
        List.of(snake, new OddKebab(1, 2, 3, 4, 5, 6, 7), new OddCamel(1, 2, 3, 4))) {
      reads(new ObjectMapper().writeValueAsString(value), value);
    }
  }

  public enum Size {
    @com.squareup.moshi.Json(name = "xl")
    HUGE
  }

  @Scan
  public record ForMoshi(
      @com.squareup.moshi.Json(name = "n") int count, @com.squareup.moshi.Json Size size) {}

  @Test
  void namesAreReadAsMoshiReadsThem() throws IOException {
    String json = quoted("{'count':2,'n':1,'size':'xl'}");
    reads(json, new Moshi.Builder().build().adapter(ForMoshi.class).fromJson(json));
  }

  @Test
  void whatIsPassedOverDrawsOneWarning() {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.fieldscan");
    logger.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      RecordScanners.reflective(Hidden.class);
      RecordScanners.reflective(Hidden.class);
    } finally {
      logger.setFilter(null);
    }
    assertThat(warnings)
        .filteredOn(text -> text.contains("Hidden"))
        .satisfiesExactly(
            a -> assertThat(a).contains("@JsonIgnore"), b -> assertThat(b).contains("READ_ONLY"));
  }

  @Test
  void anAliasGivesWayToAnotherComponent() {
    record Colliding(@JsonAlias("b") @Default("0") int a, int b) {}
    reads("{'b':2}", new Colliding(0, 2));
  }

  @Test
  void anArrayUnderAWildcardIsToldWhichListToBe() {
    record Prices(@At("items[*].p") double[] prices) {}
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Json.scanner(Prices.class))
        .withMessageContaining("List<Double>");
  }

  private static void reads(String json, Record expected) {
    for (JsonScanner<?> scanner : scanners(expected.getClass())) {
      for (int run = 0; run < 40; run++) {
        assertThat(scanner.scan(Json.view(quoted(json)))).as(json).isEqualTo(expected);
      }
    }
  }

  private static void refuses(String json, Class<?> type, Class<?> error) {
    for (JsonScanner<?> scanner : scanners(type)) {
      assertThatThrownBy(() -> scanner.scan(Json.view(quoted(json)))).isInstanceOf(error);
    }
  }

  private static List<JsonScanner<?>> scanners(Class<?> type) {
    return List.of(Json.scanner(type), RecordScanners.reflective(type));
  }

  private static String quoted(String json) {
    return json.replace('\'', '"');
  }
}
