package dev.fieldscan.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * One use of an option, for those whose order matters.
 *
 * @param name the option's long name
 * @param value empty if the option takes none
 */
record TypedOption(String name, String value) {
  /** Returns the options in the order in which they were typed. */
  static List<TypedOption> allOf(ParseResult parsed) {
    Map<String, Iterator<String>> values = new HashMap<>();
    List<TypedOption> options = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      String name = option.longestName();
      Iterator<String> next =
          values.computeIfAbsent(name, unused -> option.stringValues().iterator());
      options.add(new TypedOption(name, next.hasNext() ? next.next() : ""));
    }
    return options;
  }
}
