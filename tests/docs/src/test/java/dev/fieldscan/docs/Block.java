package dev.fieldscan.docs;

import java.util.List;
import java.util.Optional;

/** A block of code, with the words after its opening fence: the language, then any settings. */
record Block(int line, List<String> words, String text) {
  boolean is(String language) {
    return words.get(0).equals(language);
  }

  /** Whether the block goes on with the variables of the one before. */
  boolean isContinued() {
    return words.contains("continued");
  }

  /** Whether the block is Java to compile, rather than a quote from a file. */
  boolean isProgram() {
    return is("java") && setting("file").isEmpty();
  }

  boolean hasImports() {
    return isProgram() && text.lines().anyMatch(line -> line.startsWith("import "));
  }

  Optional<String> setting(String name) {
    return words.stream()
        .filter(word -> word.startsWith(name + "="))
        .map(word -> word.substring(name.length() + 1))
        .findFirst();
  }
}
