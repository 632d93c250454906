package dev.fieldscan.packaging;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  /** From top to bottom, as in docs/architecture.md. */
  private static final List<String> ORDER =
      List.of(
          "dev.fieldscan.codegen..",
          "dev.fieldscan.internal.binding",
          "dev.fieldscan",
          "dev.fieldscan.internal.decode",
          "dev.fieldscan.internal.model",
          "dev.fieldscan.tree",
          "dev.fieldscan.internal.rewrite",
          "dev.fieldscan.internal.front",
          "dev.fieldscan.internal.match",
          "dev.fieldscan.writer",
          "dev.fieldscan.internal.stream",
          "dev.fieldscan.internal.scan",
          "dev.fieldscan.internal.access",
          "dev.fieldscan.reader",
          "dev.fieldscan.internal.read",
          "dev.fieldscan.internal.cursor",
          "dev.fieldscan.internal.shape",
          "dev.fieldscan.internal.input",
          "dev.fieldscan.internal.skip",
          "dev.fieldscan.internal.token",
          "dev.fieldscan.path",
          "dev.fieldscan.internal.path",
          "dev.fieldscan.error");

  /** The packages of each of these sets call one another. */
  private static final List<Set<String>> SHARED_LAYERS =
      List.of(
          Set.of(
              "dev.fieldscan.internal.binding", "dev.fieldscan", "dev.fieldscan.internal.decode"),
          Set.of("dev.fieldscan.internal.access", "dev.fieldscan.reader"));

  private static final String FACADES =
      "dev\\.fieldscan\\.(RecordSupport|reader\\.ScanSupport)(\\$.*)?";

  /** Plain values, which any layer may use. */
  private static final String VALUES = "dev\\.fieldscan\\.reader\\.(Token|JsonOptions)(\\$.*)?";

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.fieldscan");

  /** The fields of the cursor and of its scan state that one class outside it owns. */
  private static final Map<String, String> OWNERS =
      Map.ofEntries(
          Map.entry("fence", "Fence"),
          Map.entry("tap", "Splicer"),
          Map.entry("match", "Match"),
          Map.entry("earlyStopLevel", "EarlyStop"),
          Map.entry("unreadDepth", "EarlyStop"),
          Map.entry("unreadState", "EarlyStop"),
          Map.entry("scanningView", "Callbacks"),
          Map.entry("inCallback", "Callbacks"),
          Map.entry("stopRequested", "Callbacks"),
          Map.entry("abandoned", "Callbacks"),
          Map.entry("trials", "Trials"),
          Map.entry("unionMemo", "UnionMemo"),
          Map.entry("skipLevel", "Skipping"),
          Map.entry("unshapedBefore", "ShapeReads"));

  static List<String> allButTheTop() {
    return ORDER.subList(1, ORDER.size());
  }

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(LIBRARY);
  }

  @ParameterizedTest
  @MethodSource("allButTheTop")
  void usesNoPackageAboveIt(String layer) {
    String[] above =
        ORDER.subList(0, ORDER.indexOf(layer)).stream()
            .filter(
                upper ->
                    SHARED_LAYERS.stream()
                        .noneMatch(each -> each.containsAll(List.of(upper, layer))))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(layer)
        .and()
        .haveNameNotMatching(FACADES)
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(above).and(not(nameMatching(VALUES))))
        .check(LIBRARY);
  }

  @Test
  void onlyGeneratedCodeCallsTheFacades() {
    // The processor names them in what it writes, but calls neither.
    noClasses()
        .that()
        .haveNameNotMatching(FACADES)
        .should()
        .accessClassesThat()
        .haveNameMatching(FACADES)
        .check(LIBRARY);
    noClasses()
        .that()
        .haveNameNotMatching(FACADES)
        .and()
        .resideOutsideOfPackage("..codegen..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(FACADES)
        .check(LIBRARY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scan-runtime/src/main/java/dev/fieldscan/reader/ScanSupport.java",
        "scan-api/src/main/java/dev/fieldscan/RecordSupport.java"
      })
  void eachMethodOfAFacadeIsOneStatement(String file) throws IOException {
    String source = Files.readString(Path.of(System.getProperty("fieldscan.test.root"), file));
    assertThat(
            Pattern.compile("\\) \\{([^}]+)}").matcher(source).results().map(body -> body.group(1)))
        .hasSizeGreaterThan(20)
        .allMatch(body -> body.indexOf(';') == body.lastIndexOf(';'));
    assertThat(source).contains("@hidden");
  }

  @Test
  void theReaderPackageHoldsPublicTypesAlone() {
    classes()
        .that()
        .resideInAPackage("dev.fieldscan.reader")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(LIBRARY);
  }

  @Test
  void eachFieldOfTheCursorIsWrittenByItsOwnerAlone() {

    List<JavaFieldAccess> writes =
        Stream.of("Cursor", "ScanState")
            .flatMap(
                name ->
                    LIBRARY.get("dev.fieldscan.internal.cursor." + name).getAllFields().stream())
            .flatMap(field -> field.getAccessesToSelf().stream())
            .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
            .toList();
    assertThat(writes.stream().map(JavaFieldAccess::getName)).containsAll(OWNERS.keySet());
    assertThat(writes).filteredOn(write -> !isAllowed(write)).isEmpty();
  }

  private static boolean isAllowed(JavaFieldAccess write) {
    JavaClass writer = write.getOriginOwner();
    String owner = OWNERS.get(write.getName());
    if (writer.isAssignableTo("dev.fieldscan.internal.cursor.Lexer")
        || Set.of("ScanState", "RootValues").contains(writer.getSimpleName())) {
      // A new cursor, a copy, or one on a new record starts with some value in every field.
      return owner == null
          || write.getOrigin().isConstructor()
          || Set.of("fork", "beginRecord", "requestStop").contains(write.getOrigin().getName());
    }
    return write.getName().equals("pos") || write.getName().equals("latestKey")
        ? writer.getPackageName().equals("dev.fieldscan.internal.read")
        : writer.getSimpleName().equals(owner);
  }

  @Test
  void noCycleOfClassesInTheRuntimeIsLongerThanTen() {
    List<String> runtime =
        ORDER.subList(ORDER.indexOf("dev.fieldscan.internal.rewrite"), ORDER.size());
    Map<String, Set<String>> uses = new HashMap<>();
    for (JavaClass type : LIBRARY) {
      if (runtime.contains(type.getPackageName())) {
        Set<String> used = uses.computeIfAbsent(fileOf(type), file -> new HashSet<>());
        type.getDirectDependenciesFromSelf().forEach(use -> used.add(fileOf(use.getTargetClass())));
      }
    }
    Map<String, Set<String>> reaches = new HashMap<>();
    uses.keySet().forEach(file -> reaches.put(file, reachable(file, uses, new HashSet<>())));
    reaches.forEach(
        (file, reached) ->
            assertThat(reached)
                .filteredOn(other -> reaches.getOrDefault(other, Set.of()).contains(file))
                .hasSizeLessThanOrEqualTo(10));
  }

  private static String fileOf(JavaClass type) {
    return type.getBaseComponentType().getName().replaceAll("\\$.*", "");
  }

  private static Set<String> reachable(
      String file, Map<String, Set<String>> uses, Set<String> found) {
    if (found.add(file)) {
      uses.getOrDefault(file, Set.of()).forEach(used -> reachable(used, uses, found));
    }
    return found;
  }
}
