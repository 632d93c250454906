package dev.fieldscan.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  private static final Path PINNED = Path.of("public-api.txt");
  private static final String UPDATE =
      "mvn test -pl tests/packaging -am -Dtest=PublicApiTest"
          + " -Dsurefire.failIfNoSpecifiedTests=false -DupdateApi";

  private static String signatures;

  @BeforeAll
  static void listSignatures() throws Exception {
    var types = new ArrayList<String>();
    for (Class<?> type : PublicApi.types()) {
      types.add(PublicApi.signatures(type));
    }
    signatures = String.join("\n", types);
  }

  @Test
  void isTheOneThatIsCheckedIn() throws Exception {
    if (Boolean.getBoolean("updateApi")) {
      Files.writeString(PINNED, signatures);
    }
    assertThat(PINNED).as("If the change is meant, run: %s", UPDATE).hasContent(signatures);
  }

  @Test
  void namesNoInternalOrThirdPartyType() {
    assertThat(signatures.lines())
        .isNotEmpty()
        .noneMatch(line -> line.contains(".internal.") || line.contains("ch.randelshofer"));
  }
}
