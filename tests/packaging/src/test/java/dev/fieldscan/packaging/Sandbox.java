package dev.fieldscan.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A folder with a Maven repository of its own, in which copies of projects are built and run. */
final class Sandbox {
  private static final Set<String> NOT_SOURCE = Set.of("target", ".git");

  /** The user's own repository is only read, as a remote one, which saves downloading plugins. */
  private static final String SETTINGS =
      """
      <settings>
        <profiles>
          <profile>
            <id>cache</id>
            <repositories><repository>%1$s</repository></repositories>
            <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
          </profile>
        </profiles>
        <activeProfiles><activeProfile>cache</activeProfile></activeProfiles>
      </settings>
      """;

  private final Path folder;
  private final Path settings;

  Sandbox(Path folder) throws IOException {
    this.folder = folder;
    String cache =
        "<id>cache</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
            .formatted(Path.of(System.getProperty("fieldscan.test.mavenCache")).toUri());
    settings = Files.writeString(folder.resolve("settings.xml"), SETTINGS.formatted(cache));
  }

  Path repository() {
    return folder.resolve("repository");
  }

  /** Copies a project's sources to a new folder, as a fresh clone would have them. */
  Path copy(Path project) throws IOException {
    Path copy = Files.createTempDirectory(folder, "project");
    Files.walkFileTree(
        project,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
              throws IOException {
            if (NOT_SOURCE.contains(directory.getFileName().toString())) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectories(copy.resolve(project.relativize(directory)));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.copy(file, copy.resolve(project.relativize(file)));
            return FileVisitResult.CONTINUE;
          }
        });
    return copy;
  }

  void maven(Path jdk, Path project, String... arguments) throws Exception {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("fieldscan.test.mavenHome"), "bin", "mvn").toString());
    command.addAll(List.of("--batch-mode", "--quiet", "--global-settings", settings.toString()));
    command.add("-Dmaven.repo.local=" + repository());
    command.addAll(List.of(arguments));
    run(jdk, project, command);
  }

  /** Runs {@code java} and returns the lines of its standard output. */
  List<String> java(Path jdk, Path project, List<String> arguments) throws Exception {
    var command = new ArrayList<>(arguments);
    command.add(0, jdk.resolve("bin/java").toString());
    return run(jdk, project, command);
  }

  private List<String> run(Path jdk, Path directory, List<String> command) throws Exception {
    Path output = Files.createTempFile(folder, "output", ".txt");
    Path errors = Files.createTempFile(folder, "errors", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().put("JAVA_HOME", jdk.toString());
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    // The outer Maven exports its own project's folder, which would win over the copy's.
    builder.environment().keySet().removeIf(name -> name.endsWith("BASEDIR"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue())
        .as("%s%n%s%s", command, Files.readString(output), Files.readString(errors))
        .isZero();
    return Files.readAllLines(output);
  }
}
