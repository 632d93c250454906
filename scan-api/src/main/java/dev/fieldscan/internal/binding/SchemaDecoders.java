package dev.fieldscan.internal.binding;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.RecordSupport;
import dev.fieldscan.Row;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.model.Scalar;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.model.Shape;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The decoders of a schema: each record is {@code Json.compile} of a field for each component. */
final class SchemaDecoders {
  private final Schema schema;
  private final Instances instances;

  /** Complete once the constructor has returned, and never changed after. */
  private final Map<String, Decoder<?>> byType = new HashMap<>();

  /** A component's field, and the function that gets the component's value from a row. */
  private record Column(Field<?> field, Function<Row, @Nullable Object> value) {}

  SchemaDecoders(Schema schema, Instances instances) {
    this.schema = schema;
    this.instances = instances;
    for (Definition definition : schema.definitions()) {
      byType.put(definition.type().identity(), decoder(definition));
    }
  }

  Decoder<?> decoder(JavaType type) {
    return Objects.requireNonNull(byType.get(type.identity()));
  }

  Decoder<?> decoder(Shape shape) {
    if (shape instanceof Shape.Simple simple) {
      return decoder(simple.scalar());
    }
    if (shape instanceof Shape.Count count) {
      return Decoders.epoch(count.unit());
    }
    if (shape instanceof Shape.Embedded embedded) {
      Shape value = embedded.value();
      Decoder<?> plain = decoder(value);
      return (value instanceof Shape.Reference ? confined(value, plain) : plain).orEmbedded();
    }
    if (shape instanceof Shape.Constant) {
      return instances.enumDecoder(shape.type());
    }
    if (shape instanceof Shape.Custom custom) {
      return Decoders.lazy(() -> cast(instances.customDecoder(custom.decoder())));
    }
    if (shape instanceof Shape.Maybe maybe) {
      Decoder<?> value = decoder(maybe.value());
      return switch (maybe.holder()) {
        case NULLABLE -> value.orElse(null);
        case OPTIONAL -> value.optional();
        case OPTIONAL_INT -> RecordSupport.optionalInt(cast(value));
        case OPTIONAL_LONG -> RecordSupport.optionalLong(cast(value));
        case OPTIONAL_DOUBLE -> RecordSupport.optionalDouble(cast(value));
      };
    }
    if (shape instanceof Shape.Many many) {
      Decoder<?> element = decoder(many.element());
      return switch (many.container()) {
        case LIST -> element.list();
        case SET -> element.list().map(RecordSupport::setOf);
        case MAP -> element.byKey();
      };
    }
    return Decoders.lazy(() -> cast(decoder(shape.type())));
  }

  private static Decoder<?> decoder(Scalar scalar) {
    return switch (scalar) {
      case BOOLEAN -> Decoders.BOOLEAN;
      case BYTE -> RecordSupport.BYTE;
      case SHORT -> RecordSupport.SHORT;
      case CHAR -> RecordSupport.CHAR;
      case INT -> Decoders.INT;
      case LONG -> Decoders.LONG;
      case FLOAT -> Decoders.FLOAT;
      case DOUBLE -> Decoders.DOUBLE;
      case STRING -> Decoders.STRING;
      case BIG_INTEGER -> Decoders.BIG_INTEGER;
      case BIG_DECIMAL -> Decoders.BIG_DECIMAL;
      case UUID -> Decoders.uuid();
      case INSTANT -> Decoders.INSTANT;
      case LOCAL_DATE -> Decoders.LOCAL_DATE;
      case OFFSET_DATE_TIME -> Decoders.OFFSET_DATE_TIME;
      case ZONED_DATE_TIME -> Decoders.ZONED_DATE_TIME;
      case LOCAL_DATE_TIME -> Decoders.LOCAL_DATE_TIME;
      case LOCAL_TIME -> Decoders.LOCAL_TIME;
      case URI -> Decoders.uri();
      case DURATION -> Decoders.DURATION;
      case BASE64 -> Decoders.BASE64;
      case INT_ARRAY -> RecordSupport.INT_ARRAY;
      case LONG_ARRAY -> Decoders.LONG_ARRAY;
      case DOUBLE_ARRAY -> Decoders.DOUBLE_ARRAY;
      case RAW -> Decoders.RAW;
      case TREE -> Decoders.TREE;
    };
  }

  private Decoder<?> decoder(Definition definition) {
    if (definition instanceof Definition.Product product) {
      return product(product, null);
    }
    if (definition instanceof Definition.Tagged tagged) {
      JsonScanner<Object> union = tagged(tagged);
      return tagged.type().identity().equals(schema.root().identity())
          ? union
          : confined(new Shape.Reference(tagged.type()), union);
    }
    List<Shape> alternatives = ((Definition.Untagged) definition).alternatives();
    return Decoders.union(alternatives.stream().map(this::decoder).toArray(Decoder<?>[]::new));
  }

  /** Tells a decoder which token its record or union starts with, if only one can. */
  private Decoder<?> confined(Shape shape, Decoder<?> decoder) {
    return schema
        .isObject(shape)
        .<Decoder<?>>map(
            isObject ->
                RecordSupport.startingWith(
                    isObject ? Token.BEGIN_OBJECT : Token.BEGIN_ARRAY, decoder))
        .orElse(decoder);
  }

  private JsonScanner<Object> tagged(Definition.Tagged union) {
    List<Decoder<?>> records = new ArrayList<>();
    for (JavaType type : union.recordsAndOtherwise()) {
      records.add(product(schema.product(type), union.tagPath()));
    }
    ToIntFunction<JsonReader> tags =
        RecordSupport.tags(
            PathText.format(union.tagPath()),
            union.otherwise() != null,
            union.tags().toArray(String[]::new));
    return reader -> {
      int tag = tags.applyAsInt(reader);
      return records.get(tag < 0 ? records.size() - 1 : tag).decode(reader);
    };
  }

  private JsonScanner<Object> product(Definition.Product product, @Nullable List<Step> tagPath) {
    List<Column> columns = product.properties().stream().map(this::column).toList();
    List<Field<?>> fields = new ArrayList<>();
    columns.forEach(column -> fields.add(column.field()));
    if (tagPath != null && !product.names(tagPath)) {
      fields.add(RecordSupport.ignored(PathText.format(tagPath)));
    }
    Function<@Nullable Object[], Object> constructor = instances.constructor(product.type());
    return Json.compile(fields)
        .map(
            row -> {
              @Nullable Object[] values = new Object[columns.size()];
              for (int i = 0; i < values.length; i++) {
                values[i] = columns.get(i).value().apply(row);
              }
              return constructor.apply(values);
            });
  }

  private Column column(Property property) {
    Field<?> field = field(property);
    Shape.Many matches = property.matches();
    Function<Row, @Nullable Object> present = row -> row.get(field);
    if (matches != null && matches.container() == Shape.Container.SET) {
      present = present.andThen(list -> RecordSupport.setOf((List<?>) list));
    }
    if (matches != null && property.holder() == Shape.Holder.OPTIONAL) {
      present = present.andThen(Optional::of);
    }
    Supplier<?> standIn;
    if (property.defaultJson() != null) {
      standIn = instances.defaultOf(property, property.defaultJson(), decoder(property.shape()));
    } else if (matches != null && property.isOptional()) {
      standIn = decoder(property.shape())::absent;
    } else {
      return new Column(field, present);
    }
    Function<Row, @Nullable Object> value = present;
    return new Column(
        field, row -> RecordSupport.isPresent(row, field) ? value.apply(row) : standIn.get());
  }

  private Field<?> field(Property property) {
    List<String> paths = property.paths().stream().map(PathText::format).toList();
    Shape.Many matches = property.matches();
    Decoder<Object> strict = cast(decoder(property.matchShape()));
    Decoder<Object> value = property.tolerant() ? strict.tolerant() : strict;
    Field<?> field;
    if (matches == null) {
      field = Field.of(paths.get(0), property.defaultJson() == null ? value : value.orElse(null));
    } else if (matches.container() == Shape.Container.MAP) {
      field = Field.byKey(paths.get(0), value);
    } else {
      field = Field.all(paths.get(0), value);
    }
    for (String fallback : paths.subList(1, paths.size())) {
      field = field.or(fallback);
    }
    if (property.firstKeyDecides()) {
      field = RecordSupport.withFirstKeyDeciding(field);
    }
    return matches != null && property.isOptional()
        ? RecordSupport.withOptionalContainer(field)
        : field;
  }

  @SuppressWarnings("unchecked") // The model has checked what each decoder decodes.
  static <T> Decoder<T> cast(Decoder<?> decoder) {
    return (Decoder<T>) decoder;
  }
}
