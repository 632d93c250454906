package dev.fieldscan.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Spells keys as the strategies of {@code @JsonNaming} do. Unlike {@code Naming}, they take a run
 * of capitals and what follows as one word, so that {@code myURLPath} is {@code my_urlpath}.
 */
final class JacksonNaming {
  private static final Pattern SNAKE_BREAK = Pattern.compile("(?<=[^\\p{Lu}_])(?=\\p{Lu})");

  /** Kebab case ends a run of capitals before its last one. */
  private static final Pattern KEBAB_BREAK =
      Pattern.compile("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})");

  private static final Map<String, UnaryOperator<String>> STRATEGIES =
      Map.of(
          "SnakeCaseStrategy", name -> split(name.replaceFirst("^_", ""), SNAKE_BREAK, "_"),
          "KebabCaseStrategy", name -> split(name, KEBAB_BREAK, "-"),
          "UpperCamelCaseStrategy",
              name -> Character.toUpperCase(name.charAt(0)) + name.substring(1),
          "LowerCamelCaseStrategy", name -> name,
          "PropertyNamingStrategy", name -> name);

  private JacksonNaming() {}

  static boolean isKnown(String strategy) {
    return STRATEGIES.containsKey(strategy);
  }

  /** Returns a component's key by the strategy among its record's annotations: one or none. */
  static List<String> keyOf(String component, List<ForeignAnnotation> annotations) {
    return annotations.stream()
        .flatMap(each -> each.values("JsonNaming", "value").stream())
        .limit(1)
        .filter(JacksonNaming::isKnown)
        .map(strategy -> STRATEGIES.getOrDefault(strategy, name -> name).apply(component))
        .toList();
  }

  private static String split(String name, Pattern boundary, String separator) {
    return boundary.matcher(name).replaceAll(separator).toLowerCase(Locale.ROOT);
  }
}
