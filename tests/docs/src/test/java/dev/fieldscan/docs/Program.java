package dev.fieldscan.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import javax.tools.ToolProvider;

/** The Java blocks of one page, compiled with the annotation processor. */
final class Program {
  private final Path folder;

  private Program(Path folder) {
    this.folder = folder;
  }

  /** Compiles into an empty folder; {@code given} declares members that the blocks may use. */
  static Program compile(List<Block> blocks, String given, Path folder) throws IOException {
    String classPath = System.getProperty("java.class.path");
    var arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-Xlint:unchecked", "-Werror"));
    arguments.addAll(List.of("-cp", classPath, "-processorpath", classPath));
    arguments.addAll(List.of("-d", folder.toString()));
    for (Map.Entry<String, String> unit : Sources.of(blocks, given).entrySet()) {
      Path file = folder.resolve(unit.getKey() + ".java");
      arguments.add(Files.writeString(file, unit.getValue()).toString());
    }
    var messages = new ByteArrayOutputStream();
    String[] command = arguments.toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, command) != 0) {
      throw new AssertionError("the code does not compile:\n" + messages);
    }
    return new Program(folder);
  }

  /** Runs every block, and returns what each printed by the line on which it starts. */
  NavigableMap<Integer, String> run() throws IOException, ReflectiveOperationException {
    var outputs = new TreeMap<Integer, ByteArrayOutputStream>();
    IntConsumer blockStarts =
        line -> {
          outputs.put(line, new ByteArrayOutputStream());
          System.setOut(new PrintStream(outputs.get(line), true, UTF_8));
        };
    PrintStream original = System.out;
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass(Sources.PACKAGE + "." + Sources.MAIN)
          .getMethod("run", IntConsumer.class)
          .invoke(null, blockStarts);
    } catch (InvocationTargetException e) {
      throw new AssertionError("the block at line " + outputs.lastKey() + " threw", e.getCause());
    } finally {
      System.setOut(original);
    }
    var printed = new TreeMap<Integer, String>();
    outputs.forEach((line, output) -> printed.put(line, output.toString(UTF_8)));
    return printed;
  }
}
