package dev.fieldscan.packaging;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Text in the form of {@code public-api.txt}: each type's declaration, with its members. */
record ApiListing(Map<String, List<String>> types) {
  static ApiListing parse(String text) {
    Map<String, List<String>> types = new LinkedHashMap<>();
    for (String block : text.strip().split("\\R\\R")) {
      List<String> lines = block.lines().map(String::strip).toList();
      types.put(lines.get(0), lines.subList(1, lines.size()));
    }
    return new ApiListing(types);
  }

  /** Returns the changes in a later listing that can break a program written against this one. */
  List<String> breaksIn(ApiListing later) {
    List<String> breaks = new ArrayList<>();
    types.forEach(
        (type, members) -> {
          List<String> kept =
              later.types.entrySet().stream()
                  .filter(entry -> isKeptBy(type, entry.getKey()))
                  .map(Map.Entry::getValue)
                  .findFirst()
                  .orElse(null);
          if (kept == null) {
            breaks.add(type + " is gone or changed");
            return;
          }
          members.stream()
              .filter(member -> !kept.contains(member))
              .forEach(member -> breaks.add(type + " lost " + member));
        });
    return breaks;
  }

  /** A class may gain interfaces. What it permits is fixed, since a switch may list them all. */
  private static boolean isKeptBy(String declaration, String later) {
    return later.equals(declaration)
        || (!later.contains(" permits ")
            && (later.startsWith(declaration + " implements ")
                || later.startsWith(declaration + ", ")));
  }
}
