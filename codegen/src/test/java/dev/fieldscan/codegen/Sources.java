package dev.fieldscan.codegen;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Compiles source text in memory, and loads the result. */
final class Sources {
  private static final String HEADER =
      "package demo; import dev.fieldscan.*; import dev.fieldscan.reader.*; import java.util.*;"
          + " import org.jspecify.annotations.Nullable; ";

  private Sources() {}

  /** Returns a file of package {@code demo} whose lines are those of the text. */
  static JavaFileObject file(String name, String text) {
    return JavaFileObjects.forSourceString("demo." + name, HEADER + text);
  }

  static Compilation withProcessor(JavaFileObject... files) {
    return Compiler.javac()
        .withProcessors(new ScanProcessor())
        .withOptions("-Xlint:all,-processing,-auxiliaryclass", "-Werror")
        .compile(files);
  }

  static Compilation withoutProcessor(JavaFileObject... files) {
    return Compiler.javac().withOptions("-proc:none").compile(files);
  }

  static ClassLoader loader(Compilation compilation, String... absent) {
    return new ClassLoader(Sources.class.getClassLoader()) {
      @Override
      public InputStream getResourceAsStream(String name) {
        JavaFileObject file =
            compilation.generatedFile(StandardLocation.CLASS_OUTPUT, name).orElse(null);
        try {
          return file == null ? super.getResourceAsStream(name) : file.openInputStream();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file =
            compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .filter(found -> !List.of(absent).contains(name))
                .orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }
}
