package dev.fieldscan.codegen;

import com.palantir.javapoet.NameAllocator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the local variables of one method so that none hides anything that the method uses. */
final class Locals {
  private final NameAllocator names = new NameAllocator();
  private final Map<String, String> scoped = new HashMap<>();

  Locals(Site site) {
    // A variable would hide a package of its name, where a type has to be written in full.
    Set<String> taken = new HashSet<>(List.of("reader", "e", "java", "dev"));
    site.used().forEach(type -> taken.add(type.getQualifiedName().toString().split("\\.", 2)[0]));
    taken.forEach(names::newName);
  }

  /** Returns a new name. It starts in lower case, unlike those of types and constants. */
  String fresh(String hint) {
    return names.newName(
        hint.startsWith("_") || hint.startsWith("$")
            ? "the" + hint
            : Character.toLowerCase(hint.charAt(0)) + hint.substring(1));
  }

  /** Returns the name that every block at one level of nesting has for a purpose. */
  String at(int level, String purpose) {
    return scoped.computeIfAbsent(level == 0 ? purpose : purpose + level, this::fresh);
  }
}
