package dev.fieldscan.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Naming;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.path.KeyNaming;
import dev.fieldscan.internal.path.Step;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the decoders of a schema as source: those that reflection would build, but with direct
 * calls of the constructors. For {@code Point(int x)} that is
 *
 * <pre>{@code
 * RecordSupport.record(cells -> new Point((int) RecordSupport.<Integer>value(cells[0])),
 *     Field.of("x", Decoders.INT))
 * }</pre>
 */
final class DecoderSource {
  private static final ClassName RECORDS = ClassName.get(RecordSupport.class);

  private final Schema schema;
  private final ClassName owner;
  private final Constants constants;

  DecoderSource(Schema schema, ClassName owner, Constants constants) {
    this.schema = schema;
    this.owner = owner;
    this.constants = constants;
  }

  /** Returns the name of the constant that holds the scanner of a record or a union. */
  String scannerOf(JavaType type) {
    return constants.of(
        type.identity(),
        type.simpleName() + "Scanner",
        Syntax.generic(JsonScanner.class, Syntax.type(type)),
        () -> definition(schema.definition(type)));
  }

  private CodeBlock definition(Definition definition) {
    TypeName type = Syntax.type(definition.type());
    if (definition instanceof Definition.Product product) {
      return record(product, null);
    }
    if (definition instanceof Definition.Tagged union) {
      List<CodeBlock> records =
          union.recordsAndOtherwise().stream()
              .map(each -> record(schema.product(each), union.tagPath()))
              .toList();
      return CodeBlock.of(
          "$T.<$T>tagged($L, $T.of($L), $T.of($>$>\n$L$<$<))",
          RECORDS,
          type,
          Syntax.path(union.tagPath()),
          List.class,
          Syntax.strings(union.tags()),
          List.class,
          CodeBlock.join(records, ",\n"));
    }
    List<CodeBlock> alternatives =
        ((Definition.Untagged) definition).alternatives().stream().map(this::decoder).toList();
    return CodeBlock.of(
        "$T.scanner($T.<$T>oneOf($>$>\n$L$<$<))",
        Json.class,
        Decoders.class,
        type,
        CodeBlock.join(alternatives, ",\n"));
  }

  /**
   * A tag that no component reads is followed all the same, so that it cannot come twice unseen.
   */
  private CodeBlock record(Definition.Product product, @Nullable List<Step> tagPath) {
    List<CodeBlock> arguments = new ArrayList<>();
    List<CodeBlock> parts = new ArrayList<>();
    for (Property property : product.properties()) {
      arguments.add(argument(property, CodeBlock.of("cells[$L]", arguments.size())));
      parts.add(field(property));
    }
    if (tagPath != null && !product.names(tagPath)) {
      parts.add(CodeBlock.of("$T.ignored($L)", RECORDS, Syntax.path(tagPath)));
    }
    parts.add(
        0,
        CodeBlock.of(
            "cells -> new $T($>$>$L$<$<)",
            MirroredType.from(product.type()).constructedName(),
            Syntax.arguments(arguments)));
    return CodeBlock.of(
        "$T.<$T>record($>$>\n$L$<$<)",
        RECORDS,
        Syntax.type(product.type()),
        CodeBlock.join(parts, ",\n"));
  }

  private CodeBlock field(Property property) {
    Form.Many matches = property.matches();
    List<List<Step>> paths = property.paths();
    CodeBlock field =
        CodeBlock.of(
            "$T.$L($L, $L$L$L)",
            Field.class,
            matches == null ? "of" : matches.container() == Form.Container.MAP ? "byKey" : "all",
            Syntax.path(paths.get(0)),
            decoder(property.matchForm()),
            property.tolerant() ? ".tolerant()" : "",
            matches == null && property.defaultJson() != null ? ".orElse(null)" : "");
    for (List<Step> fallback : paths.subList(1, paths.size())) {
      field = CodeBlock.of("$L.or($L)", field, Syntax.path(fallback));
    }
    if (property.firstKeyDecides()) {
      field = CodeBlock.of("$T.withFirstKeyDeciding($L)", RECORDS, field);
    }
    return matches != null && property.isOptional()
        ? CodeBlock.of("$T.withOptionalContainer($L)", RECORDS, field)
        : field;
  }

  private CodeBlock argument(Property property, CodeBlock cell) {
    Form.Many matches = property.matches();
    CodeBlock value = cell;
    if (matches != null && matches.container() == Form.Container.SET) {
      value = CodeBlock.of("$T.setOf($T.value($L))", RECORDS, RECORDS, cell);
    }
    if (matches != null && property.holder() == Form.Holder.OPTIONAL) {
      value = CodeBlock.of("$T.of($T.<$T>value($L))", Optional.class, RECORDS, Object.class, value);
    }
    if (property.defaultJson() != null || (matches != null && property.isOptional())) {
      value = CodeBlock.of("$T.isPresent($L) ? $L : $L", RECORDS, cell, value, standIn(property));
    }
    // With its exact type, an argument picks the canonical constructor among any others.
    TypeName type = Syntax.type(property.form().type());
    value = CodeBlock.of("$T.<$T>value($L)", RECORDS, type.box(), value);
    return type.isPrimitive() ? CodeBlock.of("($T) $L", type, value) : value;
  }

  private CodeBlock standIn(Property property) {
    String json = property.defaultJson();
    if (json == null) {
      return property.holder() == Form.Holder.OPTIONAL
          ? CodeBlock.of("$T.empty()", Optional.class)
          : CodeBlock.of("null");
    }
    CodeBlock supplier =
        CodeBlock.of(
            "$T.defaultOf($L, $L,$Wreader -> $T.read($L, reader))",
            RECORDS,
            Syntax.string(json),
            !schema.isMutable(property.form()),
            RECORDS,
            decoder(property.form()));
    return CodeBlock.of(
        "$T.$L.get()",
        owner,
        constants.of(
            Syntax.text(supplier),
            property.name() + "Default",
            Syntax.generic(Supplier.class, TypeName.get(Object.class)),
            () -> supplier));
  }

  private CodeBlock decoder(Form form) {
    if (form instanceof Form.Simple simple) {
      return switch (simple.scalar()) {
        case OBJECT -> CodeBlock.of("$T.object()", RECORDS);
        case BYTE, SHORT, CHAR -> CodeBlock.of("$T.$L", RECORDS, simple.scalar());
        case UUID -> CodeBlock.of("$T.uuid()", Decoders.class);
        case URI -> CodeBlock.of("$T.uri()", Decoders.class);
        default -> CodeBlock.of("$T.$L", Decoders.class, simple.scalar());
      };
    }
    if (form instanceof Form.Constant) {
      KeyNaming naming = form.type().naming();
      return naming == KeyNaming.INHERITED
          ? CodeBlock.of("$T.enumOf($T.class)", Decoders.class, Syntax.type(form.type()))
          : CodeBlock.of(
              "$T.enumOf($T.class, $T.$L)",
              Decoders.class,
              Syntax.type(form.type()),
              Naming.class,
              naming);
    }
    if (form instanceof Form.Count count) {
      return CodeBlock.of("$T.epoch($T.$L)", Decoders.class, ChronoUnit.class, count.unit().name());
    }
    if (form instanceof Form.Embedded embedded) {
      return CodeBlock.of("$L.orEmbedded()", decoder(embedded.value()));
    }
    if (form instanceof Form.Custom custom) {
      MirroredType decoder = MirroredType.from(custom.decoder());
      return decoder.takesType() ? toldItsType(decoder, custom.type()) : custom(decoder);
    }
    if (form instanceof Form.Maybe maybe) {
      CodeBlock value = decoder(maybe.value());
      return switch (maybe.holder()) {
        case NULLABLE -> CodeBlock.of("$L.orElse(null)", value);
        case OPTIONAL -> CodeBlock.of("$L.optional()", value);
        case OPTIONAL_INT -> CodeBlock.of("$T.optionalInt($L)", RECORDS, value);
        case OPTIONAL_LONG -> CodeBlock.of("$T.optionalLong($L)", RECORDS, value);
        case OPTIONAL_DOUBLE -> CodeBlock.of("$T.optionalDouble($L)", RECORDS, value);
      };
    }
    if (form instanceof Form.Many many) {
      CodeBlock element = decoder(many.element());
      CodeBlock list = CodeBlock.of(many.oneOrMany() ? "$L.oneOrMany()" : "$L.list()", element);
      return switch (many.container()) {
        case LIST -> list;
        case ARRAY ->
            CodeBlock.of(
                "$T.array($L, $T.class)", RECORDS, list, MirroredType.from(many.type()).rawName());
        case SET -> CodeBlock.of("$L.map($T::setOf)", list, RECORDS);
        case MAP ->
            many.key() == null
                ? CodeBlock.of("$L.byKey()", element)
                : CodeBlock.of("$T.map($L, $L)", RECORDS, decoder(many.key()), element);
      };
    }
    return CodeBlock.of("$T.nested(() -> $T.$L)", RECORDS, owner, scannerOf(form.type()));
  }

  /** One instance serves the scanner. It is made late, so that it may itself use the scanner. */
  private CodeBlock custom(MirroredType decoder) {
    String name =
        constants.of(
            "decoder " + decoder.identity(),
            decoder.simpleName(),
            Syntax.generic(Decoder.class, Syntax.type(decoder.decodedType())),
            () ->
                CodeBlock.of(
                    decoder.hasInstanceField() ? "$T.lazy(() -> $T.INSTANCE)" : "$T.lazy($T::new)",
                    Decoders.class,
                    decoder.typeName()));
    return CodeBlock.of("$T.lazy(() -> $T.$L)", Decoders.class, owner, name);
  }

  private static CodeBlock toldItsType(MirroredType decoder, JavaType type) {
    return CodeBlock.of(
        "$T.lazy(() -> new $T($L))", Decoders.class, decoder.rawName(), reflected(type));
  }

  private static CodeBlock reflected(JavaType type) {
    CodeBlock raw = CodeBlock.of("$T.class", MirroredType.from(type).rawName());
    List<JavaType> parts = type.isArray() ? List.of(type.elementType()) : type.arguments();
    return parts.isEmpty()
        ? raw
        : CodeBlock.of(
            "$T.type($L, $L)",
            RECORDS,
            raw,
            CodeBlock.join(parts.stream().map(DecoderSource::reflected).toList(), ", "));
  }
}
