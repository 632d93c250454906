package dev.fieldscan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.testing.Sweeps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the launcher and the packaged jar as a shell does, under an ASCII locale. The launcher
 * stands in a skeleton of the source tree, where a stand-in for Maven logs its call and supplies
 * the jar that this build has just made.
 */
@EnabledOnOs(OS.LINUX)
class LauncherIT {
  private static final Path JAR = Run.ROOT.resolve("examples/cli/target/fieldscan.jar");

  @TempDir static Path scratch;

  @BeforeAll
  static void layOutTheTree() throws Exception {
    Run run =
        shell(
            """
            mkdir -p bin 'a tree'/{scan-runtime,scan-api,examples/cli}/src/main
            touch 'a tree'/{.,scan-runtime,scan-api,examples/cli}/pom.xml
            cp -r "$ROOT"/examples/{fieldscan,install,data} 'a tree'/examples
            ln -s '../a tree/examples/fieldscan' bin/link && ln -s link bin/fieldscan
            cat > bin/mvn <<'END'
            #!/bin/sh
            echo "$@" >> ../builds; echo chatter; cat
            [ ! -e ../broken ] && cp "$JAR" examples/cli/target
            END
            chmod +x bin/mvn
            """);
    assertThat(run).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void buildsQuietlyAndOnlyWhenASourceIsNewerThanTheJar() throws Exception {
    shell(
            """
            rm -rf builds 'a tree'/examples/cli/target
            echo '{"a":1}' | fieldscan -f a | fieldscan -f a; wc -l < builds
            touch 'a tree'/scan-api/src/main/New.java
            echo '{"a":2}' | fieldscan -f a; wc -l < builds
            """)
        .prints("{\"a\":1}", "1", "{\"a\":2}", "2");
  }

  @Test
  void aFailedBuildShowsItsLog() throws Exception {
    shell("touch broken 'a tree'/pom.xml; trap 'rm broken' EXIT; fieldscan --version")
        .fails(2, "the build failed", "chatter");
  }

  @Test
  void usesVectorsWhereTheJdkSuitsWithoutAWarning() throws Exception {
    Run run = shell("fieldscan --version");
    assertThat(run.out()).contains(Runtime.version().feature() >= 21 ? "vector" : "word");
    assertThat(run.err()).isEmpty();
    shell("JAVA_HOME=/nowhere fieldscan --version").fails(2, "JAVA_HOME");
  }

  @Test
  void takesNonLatinNamesAndPathsWhichTheJarAloneExplains() throws Exception {
    Sweeps.assumeFull();
    shell("echo '{\"名前\":\"Ёж\"}' > данные.json; fieldscan -f 名前 данные.json; rm данные.json")
        .prints("{\"名前\":\"Ёж\"}");
    shell("echo '{\"a\":\"Ёж\"}' | \"$JAVA_HOME/bin/java\" -jar \"$JAR\" -f a")
        .prints("{\"a\":\"Ёж\"}");
    shell("echo '{}' | \"$JAVA_HOME/bin/java\" -jar \"$JAR\" -o 名前").fails(2, "LC_ALL=C.UTF-8");
  }

  @Test
  void takesNonLatinPathsWhenPartOfTheLocaleIsNotInstalled() throws Exception {
    Sweeps.assumeFull();
    shell(
            "echo '{\"名前\":1}' | env -u LC_ALL -u LC_CTYPE LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8 fieldscan -f 名前")
        .prints("{\"名前\":1}");
  }

  @Test
  void leavesTheCollectorToWhoeverNamesOne() throws Exception {
    Sweeps.assumeFull();
    shell("echo '{\"a\":1}' | _JAVA_OPTIONS=-XX:+UseParallelGC fieldscan -f a 2> /dev/null")
        .prints("{\"a\":1}");
  }

  @Test
  void aCopyOfTheLauncherMakesNothingAndSaysHowToInstall() throws Exception {
    Run run =
        shell(
            """
            mkdir -p copy/bin; cp "$ROOT"/examples/fieldscan copy/bin
            trap 'find copy' EXIT; copy/bin/fieldscan --version
            """);
    assertThat(run.fails(2, "examples/install").out().lines())
        .containsExactly("copy", "copy/bin", "copy/bin/fieldscan");
  }

  @Test
  void installsAndUpgradesACommandThatOutlivesTheTree() throws Exception {
    Sweeps.assumeFull();
    shell(
            """
            export HOME="$PWD/a home"; prefix=$HOME/.local
            cp -a 'a tree' clone
            clone/examples/install | grep -c 'is not on your PATH'
            echo old > "$prefix/share/fieldscan/fieldscan.jar"
            PATH=$prefix/bin:$PATH
            clone/examples/install 'a home/.local' | grep -c PATH
            rm -r clone builds
            echo '{"a":1}' | fieldscan -f a
            [ -e builds ] || echo 'no build'
            find "$prefix" -name '*.jsa' -size +0 | wc -l
            source "$prefix/share/bash-completion/completions/fieldscan"
            COMP_LINE='fieldscan --skip' COMP_WORDS=(fieldscan --skip) COMP_CWORD=1
            _complete_fieldscan 2> /dev/null; echo "${COMPREPLY[@]}"
            """)
        .prints("1", "0", "{\"a\":1}", "no build", "1", "--skip-bad");
  }

  @Test
  void theJarHoldsEveryDecoderAndLoadsItWithoutAWarning() throws Exception {
    for (CompressionTest.Sample sample : CompressionTest.Sample.values()) {
      Files.write(scratch.resolve("packed"), sample.bytes());
      shell("fieldscan -f a packed").prints("{\"a\":1}");
    }
  }

  @Test
  void aClosedStandardInputIsEmpty() throws Exception {
    shell("fieldscan -f a <&-").fails(1, "standard input: the input is empty");
  }

  @Test
  void endsQuietlyWhenHeadHasSeenEnough() throws Exception {
    shell("yes '{\"a\":1}' 2> /dev/null | fieldscan -f a | head -n 1; echo ${PIPESTATUS[1]}")
        .prints("{\"a\":1}", "0");
  }

  @Test
  void printsMoreRowsThanTheHeapHoldsFromFilesThatSplitAndThatDoNot() throws Exception {
    Sweeps.assumeFull();
    shell(
            """
            yes "{\\"a\\":\\"$(printf '%0999d')\\"}" 2> /dev/null | head -n 30000 > lines
            for charset in UTF-8 ISO-8859-1; do
              JAVA_OPTS=-Xmx24m fieldscan -f a --threads 2 --charset $charset lines | cmp - lines && echo same
            done
            """)
        .prints("same", "same");
  }

  @Test
  void theManualShowsWhatTheCommandsPrint() throws Exception {
    String page = Files.readString(Run.ROOT.resolve("docs/command-line.md"));
    List<MatchResult> examples =
        Pattern.compile("(?ms)^```console\n\\$ (.*?[^\\\\])\n(.*?)^```")
            .matcher(page)
            .results()
            .toList();
    assertThat(examples).hasSizeGreaterThan(2);
    for (MatchResult example : examples.subList(0, Sweeps.size(examples.size(), 2))) {
      Run run = shell("cd 'a tree'; { " + example.group(1) + "; } 2> ../err; cat ../err");
      assertThat(run.out()).as(example.group(1)).isEqualTo(example.group(2));
    }
  }

  @Test
  void theExamplesOfTheHelpRun() throws Exception {
    Sweeps.assumeFull();
    List<String> examples =
        Run.of("", "--help").out().lines().filter(line -> line.matches(" +fieldscan .*")).toList();
    assertThat(examples).hasSizeGreaterThan(7);
    for (String example : examples) {
      assertThat(shell("cd 'a tree'/examples/data;" + example).fails(0, "").out())
          .as(example)
          .isNotEmpty();
    }
  }

  @Test
  void theZstdDecoderIsRunFromTmpdir() throws Exception {
    byte[] frame = CompressionTest.Sample.zstd.bytes();
    Files.write(scratch.resolve("a.zst"), frame);
    // The decoder's file is gone when the run ends, but has changed the folder's time.
    shell(
            """
            mkdir temp; touch -t 200001010000 temp
            TMPDIR=$PWD/temp fieldscan -f a a.zst; find temp -newer a.zst
            """)
        .prints("{\"a\":1}", "temp");
  }

  @Test
  void listsThePathsOfMoreKeysThanTheHeapHolds() throws Exception {
    Sweeps.assumeFull();
    shell(
            """
            seq -f '{"m":{"%0100.0f":1}}' 300000 | JAVA_OPTS=-Xmx24m fieldscan --paths
            """)
        .prints("m\tobject\t300000", "m.*\tnumber\t300000");
  }

  private static Run shell(String script) throws IOException, InterruptedException {
    Path out = scratch.resolve("stdout");
    Path err = scratch.resolve("stderr");
    // As a file, because this JVM's locale may be unable to pass the script as an argument.
    Path file = Files.writeString(scratch.resolve("script"), script);
    ProcessBuilder builder =
        new ProcessBuilder("bash", file.toString())
            .directory(scratch.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    var environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches(".*JAVA.*OPT.*"));
    environment.put("PATH", scratch.resolve("bin") + ":" + environment.get("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("LC_ALL", "C");
    environment.put("ROOT", Run.ROOT.toString());
    environment.put("JAR", JAR.toString());
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("ended").isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
  }
}
