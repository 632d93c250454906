package dev.fieldscan.codegen;

import com.palantir.javapoet.NameAllocator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the local variables of one method so that none hides anything that the method uses. */
final class LocalNames {
  private final NameAllocator names = new NameAllocator();
  private final Map<String, String> scoped = new HashMap<>();

  LocalNames(ScannerScope scope) {
    // A variable would hide a package of its name, where a type has to be written in full.
    Set<String> taken = new HashSet<>(List.of("reader", "e", "java", "dev"));
    scope.used().forEach(type -> taken.add(type.getQualifiedName().toString().split("\\.", 2)[0]));
    taken.forEach(names::newName);
  }

  /** Returns a new name. It starts in lower case, unlike those of types and constants. */
  String fresh(String hint) {
    return names.newName(
        hint.startsWith("_") || hint.startsWith("$")
            ? "the" + hint
            : Character.toLowerCase(hint.charAt(0)) + hint.substring(1));
  }

  /** Returns a name such as {@code key2}, the same each time for one level and purpose. */
  String at(int level, String purpose) {
    return scoped.computeIfAbsent(level == 0 ? purpose : purpose + level, this::fresh);
  }
}
