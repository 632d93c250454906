package dev.fieldscan.conformance.learning;

import static dev.fieldscan.testing.EveryInput.quoted;
import static dev.fieldscan.testing.Failures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Scan;
import dev.fieldscan.reader.JsonView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The same message, scanned until its shape has long been learned. */
class RepeatedScanTest {
  private static final int TIMES = 200;
  private static final List<String> BUILT = new ArrayList<>();

  record User(String name) {}

  @Scan
  record Message(int id, Optional<User> user) {}

  record Part(int n) {
    Part {
      BUILT.add("part " + n);
      if (n < 0) {
        throw new IllegalArgumentException("negative");
      }
    }
  }

  @Scan
  record Whole(Part second, Part first) {}

  @Test
  void aWantedObjectThatEndsTheMessageAndHoldsOnlyAnEmptyContainerIsSeen() {
    JsonView twice = Json.view(quoted("{'user':{'name':'a'},'user':{'tags':[]}}"));
    JsonView nameless = Json.view(quoted("{'id':1,'user':{'tags':{}}}"));
    for (int i = 0; i < TIMES; i++) {
      assertThat(failure(() -> Json.get(twice, "user.name", Decoders.STRING)))
          .isEqualTo("Duplicate user");
      assertThat(failure(() -> Json.scanner(Message.class).scan(nameless)))
          .isEqualTo("Missing user.name");
    }
  }

  @Test
  void nestedConstructorsRunOnceAndInDocumentOrder() {
    JsonScanner<Whole> scanner = Json.scanner(Whole.class);
    for (int i = 0; i < TIMES; i++) {
      BUILT.clear();
      scanner.scan(Json.view(quoted("{'first':{'n':1},'second':{'n':2}}")));
      JsonView refused = Json.view(quoted("{'first':{'n':-1},'second':{'n':3}}"));
      assertThat(failure(() -> scanner.scan(refused))).isEqualTo("Incompatible first");
      assertThat(BUILT).containsExactly("part 1", "part 2", "part -1");
    }
  }
}
