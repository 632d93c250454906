package dev.fieldscan.codegen;

import com.sun.source.util.Trees;
import dev.fieldscan.internal.model.ClassFileAnnotations;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the class file from which the compiler read a record. A record that it read from source has
 * none, whatever an earlier build left behind.
 *
 * <p>A round's root elements do not tell the two apart: an incremental build names unchanged
 * classes as roots, and a source file found by {@code -sourcepath} is not one.
 */
final class ClassFiles {
  private static final List<StandardLocation> EVERYWHERE =
      List.of(
          StandardLocation.MODULE_PATH, StandardLocation.CLASS_PATH, StandardLocation.CLASS_OUTPUT);

  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Set<String> roots;

  /** The roots are the names of the types that the compiler was given, as sources or classes. */
  ClassFiles(ProcessingEnvironment environment, Set<String> roots) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
    this.roots = roots;
  }

  /** Returns what {@link ClassFileAnnotations} finds, if the record is not compiled from source. */
  ClassFileAnnotations.Found annotations(TypeElement record) {
    try (InputStream in = open(record)) {
      return in == null
          ? ClassFileAnnotations.Found.NOTHING
          : ClassFileAnnotations.read(in, this::openNamed);
    } catch (IOException e) {
      return ClassFileAnnotations.Found.NOTHING;
    }
  }

  private @Nullable InputStream openNamed(String internalName) {
    TypeElement type = elements.getTypeElement(internalName.replace('/', '.').replace('$', '.'));
    return type == null ? null : open(type);
  }

  private @Nullable InputStream open(TypeElement record) {
    String pack = elements.getPackageOf(record).getQualifiedName().toString();
    String binaryName = elements.getBinaryName(record).toString();
    String file = binaryName.substring(binaryName.lastIndexOf('.') + 1) + ".class";
    ModuleElement module = elements.getModuleOf(record);
    String inModule = module == null || module.isUnnamed() ? "" : module.getQualifiedName() + "/";
    for (StandardLocation location : locationsOf(record)) {
      String where = location.isModuleOrientedLocation() ? inModule + pack : pack;
      try {
        return environment.getFiler().getResource(location, where, file).openInputStream();
      } catch (IOException | IllegalArgumentException ignored) {
        // Which exception means "no such file" depends on the compiler.
      }
    }
    return null;
  }

  private List<StandardLocation> locationsOf(TypeElement record) {
    if (!elements.getClass().getName().startsWith("com.sun.tools.javac.")) {
      return isInRoot(record) ? List.of() : EVERYWHERE;
    }
    try {
      return Trees.instance(environment).getTree(record) != null ? List.of() : EVERYWHERE;
    } catch (IllegalArgumentException wrapped) {
      // Gradle wraps javac's environment, which hides the syntax trees. But it removes the classes
      // of the sources that it compiles, so a root whose class is in the output was read from it.
      return isInRoot(record) ? List.of(StandardLocation.CLASS_OUTPUT) : EVERYWHERE;
    }
  }

  private boolean isInRoot(TypeElement type) {
    return roots.contains(type.getQualifiedName().toString())
        || (type.getEnclosingElement() instanceof TypeElement outer && isInRoot(outer));
  }
}
