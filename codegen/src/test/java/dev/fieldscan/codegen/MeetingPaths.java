package dev.fieldscan.codegen;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes records whose paths lead into one small document, and so often meet. */
final class MeetingPaths {
  private static final List<String> KEYS = List.of("a", "b", "c");

  private final Random random;

  MeetingPaths(Random random) {
    this.random = random;
  }

  RandomRecord next() {
    // Whether each level holds objects or arrays; the leaves are integers.
    List<Boolean> levels =
        Stream.generate(() -> random.nextInt(3) > 0).limit(1 + random.nextInt(3)).toList();
    return new RandomRecord(
        "@Scan record R(" + components(levels) + ") {}", () -> document(levels));
  }

  private String document(List<Boolean> levels) {
    if (levels.isEmpty()) {
      return String.valueOf(random.nextInt(100));
    }
    List<Boolean> below = levels.subList(1, levels.size());
    return levels.get(0)
        ? KEYS.stream().map(k -> '"' + k + "\":" + document(below)).collect(joining(",", "{", "}"))
        : KEYS.stream().map(k -> document(below)).collect(joining(",", "[", "]"));
  }

  private String components(List<Boolean> levels) {
    Set<String> taken = new HashSet<>();
    return IntStream.rangeClosed(0, random.nextInt(4))
        .mapToObj(i -> component(levels, taken, "c" + i))
        .filter(component -> !component.isEmpty())
        .collect(joining(", "));
  }

  private String component(List<Boolean> levels, Set<String> taken, String name) {
    int length = random.nextInt(4) == 0 ? random.nextInt(levels.size() + 1) : levels.size();
    List<Boolean> wild = Stream.generate(() -> random.nextInt(4) == 0).limit(length).toList();
    List<String> paths =
        Stream.generate(() -> path(levels, wild))
            .limit(random.nextInt(4) == 0 ? 2 + random.nextInt(2) : 1)
            .filter(taken::add)
            .toList();
    if (paths.isEmpty()) {
      return "";
    }
    String type = type(levels.subList(length, levels.size()));
    if (wild.contains(true)) {
      int first = wild.indexOf(true);
      boolean byKey = first == wild.lastIndexOf(true) && levels.get(first) && random.nextBoolean();
      type = maybe((byKey ? "Map<String, " : "List<") + type + ">");
    }
    return paths.stream().collect(joining("\", \"", "@At({\"", "\"}) ")) + type + " " + name;
  }

  private String path(List<Boolean> levels, List<Boolean> wild) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < wild.size(); i++) {
      String dot = i == 0 ? "" : ".";
      if (!wild.get(i)) {
        boolean object = levels.get(i) != (random.nextInt(40) == 0);
        path.append(object ? dot + KEYS.get(random.nextInt(3)) : "[" + random.nextInt(3) + "]");
      } else if (levels.get(i)) {
        path.append(i == wild.size() - 1 && random.nextBoolean() ? "[...]" : dot + "*");
      } else {
        path.append("[*]");
      }
    }
    return path.toString();
  }

  private String type(List<Boolean> levels) {
    if (random.nextInt(8) == 0) {
      return maybe("JsonView");
    }
    if (levels.isEmpty()) {
      return maybe("Integer");
    }
    String element = type(levels.subList(1, levels.size()));
    return maybe((levels.get(0) ? "Map<String, " : "List<") + element + ">");
  }

  private String maybe(String type) {
    return switch (random.nextInt(5)) {
      case 0 -> "Optional<" + type + ">";
      case 1 -> "@Nullable " + type;
      default -> type;
    };
  }
}
