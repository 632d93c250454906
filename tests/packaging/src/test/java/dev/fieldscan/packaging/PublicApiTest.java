package dev.fieldscan.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

  @ParameterizedTest
  @MethodSource("dev.fieldscan.packaging.Release#all")
  void keepsEverySignatureOfARelease(Release release) throws Exception {
    ApiListing released = ApiListing.parse(release.read("public-api.txt"));
    assertThat(released.types()).containsKey("public final class dev.fieldscan.Json");
    assertThat(released.breaksIn(ApiListing.parse(signatures))).isEmpty();
  }

  @Test
  void mayGrowButNotLoseAMemberToAnotherType() {
    ApiListing released = ApiListing.parse("class A\n  int x();\n\nclass B\n");
    assertThat(
            released.breaksIn(
                ApiListing.parse("class A\n  int w();\n  int x();\n\nclass B implements C\n")))
        .isEmpty();
    assertThat(released.breaksIn(ApiListing.parse("class A\n\nclass B2\n  int x();\n")))
        .containsExactly("class A lost int x();", "class B is gone or changed");
  }

  @Test
  void namesNoInternalOrThirdPartyType() {
    assertThat(signatures.lines())
        .isNotEmpty()
        .noneMatch(line -> line.contains(".internal.") || line.contains("ch.randelshofer"));
  }
}
