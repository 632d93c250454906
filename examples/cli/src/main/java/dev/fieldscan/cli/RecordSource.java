package dev.fieldscan.cli;

import static java.util.stream.Collectors.joining;

import dev.fieldscan.At;
import dev.fieldscan.Naming;
import dev.fieldscan.Scan;
import dev.fieldscan.Tolerant;
import dev.fieldscan.cli.PathCount.Kind;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.tree.JsonValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes one Java file, with a record that reads the values that a census has seen. A key reaches
 * the source only through {@link JavaNames}.
 */
final class RecordSource {
  /** The JVM's limit for a constructor, in which a long or a double counts twice. */
  static final int MOST_PARAMETERS = 254;

  /** What lies deeper is a JsonValue. */
  private static final int DEEPEST = 16;

  private static final List<Naming> NAMINGS =
      List.of(Naming.EXACT, Naming.SNAKE_CASE, Naming.KEBAB_CASE, Naming.PASCAL_CASE);

  /** No nested record hides one of these. */
  private static final List<Class<?>> KNOWN_TYPES =
      List.of(
          At.class,
          Naming.class,
          Scan.class,
          Tolerant.class,
          JsonValue.class,
          BigDecimal.class,
          Instant.class,
          List.class,
          Map.class,
          Optional.class,
          String.class,
          Long.class,
          Double.class,
          Boolean.class,
          Object.class,
          Record.class);

  private static final Map<String, String> PRIMITIVES =
      Map.of("Long", "long", "Double", "double", "Boolean", "boolean");

  private record Component(String annotations, String type, String name) {}

  private final String name;
  private final Naming naming;
  private final Set<String> imports = new TreeSet<>();
  private final List<String> nested = new ArrayList<>();

  /** Whatever their case, since some file systems would confuse the class files. */
  private final Set<String> typeNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** The name of each nested record, by the name that it asked for and its components. */
  private final Map<List<String>, String> declared = new HashMap<>();

  RecordSource(String name, List<PathCount> seen) {
    this.name = name;
    typeNames.add(name);
    KNOWN_TYPES.forEach(type -> typeNames.add(type.getSimpleName()));
    List<String> keys = new ArrayList<>();
    seen.forEach(values -> collectKeys(values, keys));
    naming = Collections.max(NAMINGS, Comparator.comparingLong(each -> countRead(keys, each)));
  }

  private static void collectKeys(@Nullable PathCount values, List<String> keys) {
    if (values != null) {
      keys.addAll(values.members.keySet());
      values.members.values().forEach(member -> collectKeys(member, keys));
      collectKeys(values.anyMember, keys);
      collectKeys(values.elements, keys);
    }
  }

  private static long countRead(List<String> keys, Naming naming) {
    return keys.stream()
        .filter(key -> JavaNames.reads(JavaNames.component(key), key, naming))
        .count();
  }

  String ofRows(PathCount rows) {
    if (rows.kinds.equals(Set.of(Kind.OBJECT)) && !rows.members.isEmpty() && !rows.isIncomplete) {
      return file(components(rows, 0));
    }
    String type = optionalIf(hasNull(rows), type(rows, "Item", 0));
    return file(List.of(new Component(at(FieldPath.of()), type, "value")));
  }

  String ofColumns(List<Column> columns, List<PathCount> seen, boolean tolerant) {
    List<Component> components = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      boolean isList = column.path().hasWildcard();
      PathCount values = isList ? seen.get(i).elements : seen.get(i);
      String label = column.name().replaceAll("\\[\\*]", "");
      String component =
          JavaNames.unique(JavaNames.component(label.isEmpty() ? "value" : label), names::add);
      String type =
          switch (column.type()) {
            case ANY -> type(values, JavaNames.type(component), 0);
            case STRING -> use(String.class);
            case LONG -> use(Long.class);
            case DOUBLE -> use(Double.class);
            case BOOLEAN -> use(Boolean.class);
          };
      type = optionalIf(!column.required() || hasNull(values), type);
      String leniency = tolerant && !column.required() ? "@" + use(Tolerant.class) + " " : "";
      components.add(
          new Component(
              leniency + at(column.path()), isList ? generic(List.class, type) : type, component));
    }
    return file(components);
  }

  private List<Component> components(PathCount object, int depth) {
    // Of user_id and userId, the key that needs no @At has the first choice of a name.
    Map<String, String> names = new HashMap<>();
    for (String key : object.members.keySet()) {
      String component = JavaNames.component(key);
      if (JavaNames.reads(component, key, naming)) {
        names.put(key, component);
      }
    }
    Set<String> taken = new HashSet<>(names.values());
    List<Component> components = new ArrayList<>();
    object.members.forEach(
        (key, member) -> {
          String plain = names.get(key);
          String type = type(member, JavaNames.type(key), depth + 1);
          components.add(
              new Component(
                  plain != null ? "" : at(FieldPath.of(key)),
                  optionalIf(member.holders < object.objects || hasNull(member), type),
                  plain != null ? plain : JavaNames.unique(JavaNames.component(key), taken::add)));
        });
    return components;
  }

  /** Returns the type of those values that are not null. */
  private String type(@Nullable PathCount values, String recordName, int depth) {
    if (values == null
        || values.isIncomplete
        || depth > DEEPEST
        || values.kinds.stream().filter(kind -> kind != Kind.NULL).count() != 1) {
      return use(JsonValue.class);
    } else if (values.kinds.contains(Kind.ARRAY)) {
      return generic(List.class, elementType(values.elements, recordName, depth));
    } else if (!values.kinds.contains(Kind.OBJECT)) {
      return use(values.scalars.javaType);
    } else if (values.members.isEmpty()) {
      String member = elementType(values.anyMember, recordName, depth);
      return generic(Map.class, use(String.class) + ", " + member);
    }
    int place = nested.size();
    String header = header(components(values, depth), "      ");
    return declared.computeIfAbsent(
        List.of(recordName, header),
        unseen -> {
          String unique = JavaNames.unique(recordName, typeNames::add);
          nested.add(place, "\n  public record " + unique + header + " {}\n");
          return unique;
        });
  }

  private String elementType(@Nullable PathCount elements, String plural, int depth) {
    return optionalIf(hasNull(elements), type(elements, JavaNames.singular(plural), depth + 1));
  }

  private static boolean hasNull(@Nullable PathCount values) {
    return values != null && values.kinds.contains(Kind.NULL);
  }

  private String optionalIf(boolean isOptional, String type) {
    return isOptional ? generic(Optional.class, type) : type;
  }

  private String generic(Class<?> type, String arguments) {
    return use(type) + "<" + arguments + ">";
  }

  private String at(FieldPath path) {
    return "@" + use(At.class) + "(" + JavaNames.literal(path.toString()) + ") ";
  }

  /** Imports a type, unless the record itself has its name. */
  private String use(Class<?> type) {
    if (type.getSimpleName().equals(name)) {
      return type.getName();
    } else if (!type.getPackageName().equals("java.lang")) {
      imports.add(type.getName());
    }
    return type.getSimpleName();
  }

  private static String header(List<Component> components, String indent) {
    long wide = components.stream().filter(each -> each.type.matches("Long|Double")).count();
    Map<String, String> unboxed =
        components.size() + wide <= MOST_PARAMETERS ? PRIMITIVES : Map.of();
    List<String> parts =
        components.stream()
            .map(
                each ->
                    each.annotations + unboxed.getOrDefault(each.type, each.type) + " " + each.name)
            .toList();
    String line = "(" + String.join(", ", parts) + ")";
    return line.length() <= 60 ? line : "(\n" + indent + String.join(",\n" + indent, parts) + ")";
  }

  private String file(List<Component> components) {
    String scan = "@" + use(Scan.class);
    if (naming != Naming.EXACT) {
      scan += "(naming = " + use(Naming.class) + "." + naming + ")";
    }
    return imports.stream().map(type -> "import " + type + ";\n").collect(joining())
        + (imports.isEmpty() ? "" : "\n")
        + scan
        + "\npublic record "
        + name
        + header(components, "    ")
        + (nested.isEmpty() ? " {}\n" : " {\n" + String.join("", nested) + "}\n");
  }
}
