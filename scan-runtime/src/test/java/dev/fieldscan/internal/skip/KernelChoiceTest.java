package dev.fieldscan.internal.skip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelChoiceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vector | -XX:TieredStopAtLevel=4
          vector | -XX:-TieredCompilation
          vector | -XX:CompilationMode=high-only
          vector | -XX:+UnlockExperimentalVMOptions -XX:+UnlockDiagnosticVMOptions
          word   | -Xint
          word   | -XX:TieredStopAtLevel=1
          word   | -XX:TieredStopAtLevel=2
          word   | -XX:TieredStopAtLevel=3
          word   | -XX:-UseCompiler
          word   | -XX:CompilationMode=quick-only
          word   | -XX:-Inline
          word   | -XX:+UnlockExperimentalVMOptions -XX:-EnableVectorSupport
          word   | -XX:+UnlockDiagnosticVMOptions -XX:-InlineNatives
          word   | -XX:+UnlockDiagnosticVMOptions -XX:DisableIntrinsic=_VectorCompare
          word   | -XX:+UnlockDiagnosticVMOptions -XX:ControlIntrinsic=-_VectorCompare
          word   | --limit-modules java.base
          """)
  void vectorsAreChosenOnlyWhereTheyAreKnownToBeCompiled(String kernel, String flags)
      throws Exception {
    assumeVectors();

    assertThat(launch(flags + " --add-modules jdk.incubator.vector")).contains("kernel=" + kernel);
  }

  @Test
  void withoutTheVectorModuleNothingIsLoadedToChoose() throws Exception {
    assertThat(launch("-verbose:class"))
        .contains("kernel=word")
        .doesNotContain("java.lang.management", "VectorKernel", "JitCompiler");
  }

  @ParameterizedTest
  @CsvSource({
    "VectorKernel, lanewise",
    "TextBlocks, toLong",
    "LineBlocks, anyTrue",
    "LineBlocks, toLong",
    "LineBlocks, trueCount",
    "NumberBlocks, toLong",
    "NumberBlocks, lanewise"
  })
  void aMethodThatTheVectorApiLacksMeansWords(String caller, String method) throws Exception {
    assumeVectors();

    assertThat(chosenAfterRenaming(caller, method, method)).isEqualTo("vector");
    assertThat(chosenAfterRenaming(caller, method, "x".repeat(method.length()))).isEqualTo("word");
  }

  private static void assumeVectors() {
    assumeTrue(Boolean.getBoolean("fieldscan.test.expectVectors"), "needs -Pvectors");
  }

  private static String launch(String flags) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags.split(" ")));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** Loads the kernels anew, with one class calling a method by another name of the same length. */
  private static Object chosenAfterRenaming(String caller, String method, String renamed)
      throws ReflectiveOperationException {
    ClassLoader loader =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            String file = "/" + name.replace('.', '/') + ".class";
            try (InputStream in = Kernel.class.getResourceAsStream(file)) {
              String code = new String(in.readAllBytes(), ISO_8859_1);
              if (name.endsWith("." + caller)) {
                code = code.replace(method, renamed);
              }
              return defineClass(name, code.getBytes(ISO_8859_1), 0, code.length());
            } catch (IOException e) {
              throw new ClassNotFoundException(name, e);
            }
          }
        };
    Class<?> kernel = loader.loadClass(Kernel.class.getName());
    return kernel.getMethod("name").invoke(kernel.getField("ACTIVE").get(null));
  }

  /** Prints the kernel that its JVM chooses. */
  static final class Probe {
    public static void main(String[] args) {
      System.out.println("kernel=" + Kernel.ACTIVE.name());
    }
  }
}
