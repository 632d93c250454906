package dev.fieldscan.internal.model;

import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds where a scanner reads a record otherwise than Jackson, Gson, Moshi or Kotlin would. */
public final class ForeignWarnings {
  private ForeignWarnings() {}

  /** Returns the warnings about a schema that has no mistakes. */
  public static List<Mistake> of(Schema schema) {
    List<Mistake> warnings = new ArrayList<>();
    if (schema.root().kind() == JavaType.Kind.SEALED_INTERFACE) {
      ofType(schema.root()).forEach(text -> warnings.add(new Mistake(schema.root(), null, text)));
    }
    for (Definition definition : schema.definitions()) {
      if (definition instanceof Definition.Product product) {
        JavaType type = product.type();
        List<ForeignAnnotation> ofRecord = type.foreignAnnotations("");
        List<JavaType.Component> components = type.components();
        for (int i = 0; i < components.size(); i++) {
          JavaType.Component component = components.get(i);
          component.foreign().stream()
              .flatMap(each -> each.values(KotlinClasses.SKIPPED_INIT, "value").stream())
              .filter(name -> component.decoder() == null)
              .map(
                  name ->
                      "no init block of "
                          + name
                          + " is run; check the value in the data class's own, or with @DecodeWith")
              .forEach(text -> warnings.add(new Mistake(type, component.name(), text)));
          if (component.paths() == null) {
            Property property = product.properties().get(i);
            Stream.concat(differences(type, component, property), ofHeldType(property))
                .map(what -> what + "; give the component an @At to say that this is meant")
                .forEach(text -> warnings.add(new Mistake(type, component.name(), text)));
          }
        }
        if (components.stream().anyMatch(component -> component.paths() == null)) {
          passedOver(ofRecord.stream())
              .map(what -> what + "; give each component an @At to say that this is meant")
              .forEach(text -> warnings.add(new Mistake(type, null, text)));
        }
        List<String> bare =
            components.stream()
                .filter(each -> each.defaultJson() == null)
                .map(JavaType.Component::name)
                .toList();
        if (ofRecord.contains(KotlinClasses.DEFAULT_ARGUMENTS) && !bare.isEmpty()) {
          warnings.add(
              new Mistake(
                  type,
                  null,
                  "Kotlin's default arguments are not used; if one of "
                      + bare
                      + " has one, give it a @Default"));
        }
      }
    }
    return warnings;
  }

  /** A record is warned about by itself; an enum or a sealed interface, where it is held. */
  private static Stream<String> ofHeldType(Property property) {
    Form core = Schema.core(property.form());
    boolean held =
        core instanceof Form.Constant
            || (core instanceof Form.Reference
                && core.type().kind() == JavaType.Kind.SEALED_INTERFACE);
    return held
        ? ofType(core.type()).map(what -> "in " + core.type().simpleName() + ", " + what)
        : Stream.empty();
  }

  /** {@code Scan.tag} is the counterpart of {@code @JsonTypeInfo}, and so ends its warning. */
  private static Stream<String> ofType(JavaType type) {
    return passedOver(
        Stream.concat(
            type.foreignAnnotations("").stream()
                .filter(each -> !each.name().equals("JsonTypeInfo") || type.tagPath().isEmpty()),
            type.kind() == JavaType.Kind.ENUM
                ? type.constants().stream().flatMap(each -> each.foreign().stream())
                : Stream.empty()));
  }

  private static Stream<String> differences(
      JavaType type, JavaType.Component component, Property property) {
    List<ForeignAnnotation> own = ComponentKeys.annotationsOf(type, component);
    List<String> keys = ComponentKeys.foreignKeys(type, component);
    Stream<String> lost =
        keys.stream()
            .filter(key -> !property.paths().contains(List.of(Step.ofKey(key))))
            .map(key -> "its key \"" + key + "\" is left to another component");
    Stream<String> ignored =
        type.foreignAnnotations("").stream()
            .flatMap(each -> each.values("JsonIgnoreProperties", "value").stream())
            .filter(key -> property.paths().get(0).equals(List.of(Step.ofKey(key))))
            .map(key -> "@JsonIgnoreProperties has no effect on a scanner");
    return Stream.concat(Stream.concat(passedOver(own.stream()), lost), ignored);
  }

  private static Stream<String> passedOver(Stream<ForeignAnnotation> annotations) {
    return annotations
        .filter(ForeignAnnotation::isPassedOver)
        .map(
            each ->
                each.display()
                    + " has no effect on a scanner"
                    + (each.name().equals("JsonTypeInfo")
                        ? ", which takes its tag from @Scan(tag) and @Tag"
                        : ""))
        .distinct();
  }
}
