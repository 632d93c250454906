package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.KeyNaming;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which strings are read as which constant of an enum. */
public final class EnumSpellings {
  /** A constant, with the value of its {@code @Tag} and the annotations of other libraries. */
  public record Constant(String name, @Nullable String tag, List<ForeignAnnotation> foreign) {
    /** Returns the spelling that an error lists. */
    public String usualSpelling(KeyNaming naming) {
      return tag != null
          ? tag
          : ForeignAnnotation.nameIn(foreign).stream().findFirst().orElse(naming.spellingOf(name));
    }
  }

  private EnumSpellings() {}

  /**
   * Returns the name of the constant for each spelling. A tag comes first, then a foreign name, an
   * exact name, an alias, and a name as the naming spells it.
   *
   * @throws IllegalArgumentException if two constants have an equal claim to one spelling
   */
  public static Map<String, String> of(List<Constant> constants, KeyNaming naming) {
    Map<String, String> names = new HashMap<>();
    claim(constants.stream().filter(constant -> constant.tag() != null).toList(), naming, names);
    for (Constant constant : constants) {
      ForeignAnnotation.nameIn(constant.foreign())
          .forEach(name -> names.putIfAbsent(name, constant.name()));
    }
    constants.forEach(constant -> names.putIfAbsent(constant.name(), constant.name()));
    for (Constant constant : constants) {
      ForeignAnnotation.aliasesIn(constant.foreign())
          .forEach(alias -> names.putIfAbsent(alias, constant.name()));
    }
    claim(constants.stream().filter(constant -> constant.tag() == null).toList(), naming, names);
    constants.forEach(
        constant -> names.putIfAbsent(naming.spellingOf(constant.name()), constant.name()));
    return names;
  }

  /** Adds the usual spellings of some constants, where no better claim has been made. */
  private static void claim(List<Constant> constants, KeyNaming naming, Map<String, String> names) {
    Map<String, String> claimed = new HashMap<>();
    for (Constant constant : constants) {
      String spelling = constant.usualSpelling(naming);
      String rival = names.containsKey(spelling) ? null : claimed.put(spelling, constant.name());
      if (rival != null) {
        throw new IllegalArgumentException(
            "the constants "
                + rival
                + " and "
                + constant.name()
                + " are both spelled \""
                + spelling
                + "\"; give each its own @Tag");
      }
    }
    names.putAll(claimed);
  }
}
