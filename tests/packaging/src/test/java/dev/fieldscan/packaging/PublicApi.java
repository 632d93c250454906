package dev.fieldscan.packaging;

import static java.util.stream.Collectors.joining;

import dev.fieldscan.Json;
import dev.fieldscan.reader.JsonReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** The types that the library's modules export to everyone, and their signatures. */
final class PublicApi {
  /** The packages left out of a signature, to keep it readable: the JDK's and our public ones. */
  private static final Pattern KNOWN_PACKAGE =
      Pattern.compile(
          "(?<!class |interface )\\b(java|dev\\.fieldscan(?!\\.internal))(\\.[a-z]+)*\\.(?=[A-Z])");

  private PublicApi() {}

  static List<Class<?>> types() throws IOException, URISyntaxException, ClassNotFoundException {
    var types = new ArrayList<Class<?>>();
    for (ModuleReference module :
        ModuleFinder.of(jar(Json.class), jar(JsonReader.class)).findAll()) {
      for (String name : exportedClasses(module)) {
        types.add(Class.forName(name, false, PublicApi.class.getClassLoader()));
      }
    }
    types.removeIf(type -> !isVisible(type));
    types.sort(Comparator.comparing(Class<?>::getPackageName).thenComparing(Class::getName));
    return types;
  }

  /** Returns the type's declaration and its visible members, sorted, as javap prints them. */
  static String signatures(Class<?> type) throws URISyntaxException {
    var output = new StringWriter();
    var writer = new PrintWriter(output);
    String[] arguments = {"-protected", "-constants", "-cp", jar(type).toString(), type.getName()};
    if (ToolProvider.findFirst("javap").orElseThrow().run(writer, writer, arguments) != 0) {
      throw new IllegalStateException(output.toString());
    }
    List<String> lines =
        shortened(output.toString())
            .lines()
            .filter(line -> line.matches(" *(public|protected) .*"))
            .toList();
    return lines.get(0).replace(" {", shortened(permitted(type)))
        + lines.stream().skip(1).sorted().map(line -> "\n" + line).collect(joining())
        + "\n";
  }

  private static String shortened(String signatures) {
    return KNOWN_PACKAGE.matcher(signatures).replaceAll("");
  }

  private static String permitted(Class<?> type) {
    if (!type.isSealed() || type.isEnum()) {
      return "";
    }
    return Arrays.stream(type.getPermittedSubclasses())
        .map(Class::getName)
        .sorted()
        .collect(joining(", ", " permits ", ""));
  }

  private static List<String> exportedClasses(ModuleReference module) throws IOException {
    List<String> packages =
        module.descriptor().exports().stream()
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .toList();
    try (ModuleReader reader = module.open()) {
      return reader
          .list()
          .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
          .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
          .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
          .toList();
    }
  }

  private static boolean isVisible(Class<?> type) {
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static Path jar(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
