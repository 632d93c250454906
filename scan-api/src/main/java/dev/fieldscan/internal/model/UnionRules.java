package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out the alternatives of a sealed interface. */
final class UnionRules {
  private UnionRules() {}

  static Definition define(JavaType type, List<Mistake> mistakes) {
    try {
      String tagPath = tagPathOf(type);
      return tagPath.isEmpty() ? untagged(type) : tagged(type, tagPath, mistakes);
    } catch (MistakeException mistake) {
      mistakes.add(new Mistake(type, null, mistake.problem()));
      return new Definition.Untagged(type, List.of());
    }
  }

  private static Definition untagged(JavaType type) throws MistakeException {
    if (type.otherwise() != null) {
      throw new MistakeException(
          "otherwise stands for unknown tags; add tag = \"..\", or remove it");
    }
    List<Form> alternatives = new ArrayList<>();
    for (JavaType subtype : subtypesOf(type)) {
      if (subtype.tag() != null && tagPathOf(subtype).isEmpty()) {
        throw new MistakeException(
            subtype.simpleName()
                + " has a @Tag, but no field is named to hold it; write @Scan(tag = \"..\")");
      }
      alternatives.add(
          switch (subtype.kind()) {
            case RECORD, SEALED_INTERFACE -> new Form.Reference(subtype);
            case ENUM -> TypeRules.constant(subtype);
            default -> throw notRecord(subtype);
          });
      TypeRules.checkDeclared(subtype);
    }
    return new Definition.Untagged(type, List.copyOf(alternatives));
  }

  private static Definition tagged(JavaType type, String tagPath, List<Mistake> mistakes)
      throws MistakeException {
    List<Step> path = ComponentKeys.parse(tagPath);
    if (Property.hasWildcard(path)) {
      throw new MistakeException(
          "the tag " + RecordRules.quote(path) + " can match many values; remove the wildcard");
    }
    Map<String, JavaType> records = new LinkedHashMap<>();
    collectRecords(type, path, records);
    JavaType named = type.otherwise();
    JavaType otherwise = named == null ? null : records.remove(named.name());
    if (named != null && otherwise == null) {
      throw new MistakeException(
          named.simpleName() + " is not one of its records; have it implement the interface");
    }
    Map<String, JavaType> byTag = new LinkedHashMap<>();
    for (JavaType member : records.values()) {
      String tag = Objects.requireNonNullElse(member.tag(), member.simpleName());
      JavaType rival = byTag.putIfAbsent(tag, member);
      if (rival != null) {
        mistakes.add(
            new Mistake(
                member,
                null,
                "the tag \""
                    + tag
                    + "\" already picks "
                    + rival.simpleName()
                    + " in "
                    + type.simpleName()
                    + "; give each record its own @Tag"));
      }
    }
    return new Definition.Tagged(
        type, path, List.copyOf(byTag.keySet()), List.copyOf(byTag.values()), otherwise);
  }

  private static void collectRecords(JavaType type, List<Step> path, Map<String, JavaType> records)
      throws MistakeException {
    for (JavaType subtype : subtypesOf(type)) {
      if (subtype.kind() == JavaType.Kind.RECORD) {
        TypeRules.checkDeclared(subtype);
        records.putIfAbsent(subtype.name(), subtype);
      } else if (subtype.kind() != JavaType.Kind.SEALED_INTERFACE) {
        throw notRecord(subtype);
      } else if (subtype.tagPath().isEmpty()
          || ComponentKeys.parse(subtype.tagPath()).equals(path)) {
        collectRecords(subtype, path, records);
      } else {
        throw new MistakeException(
            subtype.simpleName()
                + " has another tag; permit a record that holds it as an @At(\"\") component");
      }
    }
  }

  private static List<JavaType> subtypesOf(JavaType type) {
    return type.permitted().stream().map(subtype -> subtype.heldBy(type.naming())).toList();
  }

  /** A sealed interface that states no tag path takes that of an interface which it extends. */
  private static String tagPathOf(JavaType type) {
    String path = type.tagPath();
    for (JavaType supertype : type.interfaces()) {
      path = path.isEmpty() ? tagPathOf(supertype) : path;
    }
    return path;
  }

  private static MistakeException notRecord(JavaType subtype) {
    return new MistakeException(
        "it permits " + subtype.simpleName() + ", which is no record; make it one");
  }
}
