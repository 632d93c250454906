package dev.fieldscan.internal.binding;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.internal.decode.Adapters;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.decode.Containers;
import dev.fieldscan.internal.decode.Scalars;
import dev.fieldscan.internal.match.Cells;
import dev.fieldscan.internal.match.FieldSpec;
import dev.fieldscan.internal.match.Sink;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.model.Scalar;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.path.PathText;
import dev.fieldscan.internal.path.Step;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The decoders of a schema: one for each of its records and unions. */
final class SchemaDecoders {
  private final Schema schema;
  private final Instances instances;

  /** Complete once the constructor has returned, and never changed after. */
  private final Map<String, Decoder<?>> byType = new HashMap<>();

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

  Decoder<?> decoder(Form form) {
    if (form instanceof Form.Simple simple) {
      return decoder(simple.scalar());
    }
    if (form instanceof Form.Count count) {
      return Decoders.epoch(count.unit());
    }
    if (form instanceof Form.Embedded embedded) {
      return decoder(embedded.value()).orEmbedded();
    }
    if (form instanceof Form.Constant) {
      return instances.enumDecoder(form.type());
    }
    if (form instanceof Form.Custom custom) {
      return Decoders.lazy(() -> cast(instances.customDecoder(custom)));
    }
    if (form instanceof Form.Maybe maybe) {
      Decoder<?> value = decoder(maybe.value());
      return switch (maybe.holder()) {
        case NULLABLE -> value.orElse(null);
        case OPTIONAL -> value.optional();
        case OPTIONAL_INT -> Scalars.optionalInt(cast(value));
        case OPTIONAL_LONG -> Scalars.optionalLong(cast(value));
        case OPTIONAL_DOUBLE -> Scalars.optionalDouble(cast(value));
      };
    }
    if (form instanceof Form.Many many) {
      Decoder<Object> element = cast(decoder(many.element()));
      Decoder<List<Object>> list = many.oneOrMany() ? element.oneOrMany() : element.list();
      return switch (many.container()) {
        case LIST -> list;
        case SET -> list.map(Containers::setOf);
        case ARRAY -> instances.arrayDecoder(many.type(), Builtin.of(list));
        case MAP ->
            new Containers.MapOf<>(
                many.key() == null ? null : Builtin.of(decoder(many.key())), Builtin.of(element));
      };
    }
    return new Adapters.Lazy<>(() -> cast(decoder(form.type())), true);
  }

  private static Decoder<?> decoder(Scalar scalar) {
    return switch (scalar) {
      case BOOLEAN -> Decoders.BOOLEAN;
      case BYTE -> Scalars.BYTE;
      case SHORT -> Scalars.SHORT;
      case CHAR -> Scalars.CHAR;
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
      case INT_ARRAY -> Decoders.INT_ARRAY;
      case LONG_ARRAY -> Decoders.LONG_ARRAY;
      case DOUBLE_ARRAY -> Decoders.DOUBLE_ARRAY;
      case FLOAT_ARRAY -> Decoders.FLOAT_ARRAY;
      case OBJECT -> Scalars.OBJECT;
      case RAW -> Decoders.RAW;
      case TREE -> Decoders.TREE;
    };
  }

  private Decoder<?> decoder(Definition definition) {
    if (definition instanceof Definition.Product product) {
      return product(product, null);
    }
    if (definition instanceof Definition.Tagged tagged) {
      return new TaggedDecoder<>(
          PathText.format(tagged.tagPath()),
          tagged.tags(),
          tagged.recordsAndOtherwise().stream()
              .map(type -> product(schema.product(type), tagged.tagPath()))
              .toList());
    }
    List<Form> alternatives = ((Definition.Untagged) definition).alternatives();
    return Decoders.union(alternatives.stream().map(this::decoder).toArray(Decoder<?>[]::new));
  }

  private JsonScanner<Object> product(Definition.Product product, @Nullable List<Step> tagPath) {
    List<Property> properties = product.properties();
    List<FieldSpec> fields = new ArrayList<>(properties.stream().map(this::field).toList());
    if (tagPath != null && !product.names(tagPath)) {
      fields.add(Scalars.ignored(PathText.format(tagPath)));
    }
    Component[] components = properties.stream().map(this::component).toArray(Component[]::new);
    Function<@Nullable Object[], Object> constructor = instances.constructor(product.type());
    return new RecordDecoder<>(
        fields,
        cells -> {
          @Nullable Object[] values =
              cells.length == components.length ? cells : new Object[components.length];
          for (int i = 0; components.length - i > 0; i++) {
            values[i] = components[i].of(cells[i]);
          }
          return constructor.apply(values);
        });
  }

  /**
   * How the value of a component is made of its field's cell.
   *
   * @param standIn gives the value if it is absent, unless the cell holds that
   * @param isSet whether the matches of a wildcard go into a set
   * @param isOptional whether they go into an {@code Optional}
   */
  private record Component(@Nullable Supplier<?> standIn, boolean isSet, boolean isOptional) {
    @Nullable Object of(@Nullable Object cell) {
      if (standIn != null && !Cells.isPresent(cell)) {
        return standIn.get();
      }
      Object value =
          isSet ? Containers.setOf(Cells.<List<?>>value(cell)) : Cells.<Object>value(cell);
      return isOptional ? Optional.of(value) : value;
    }
  }

  private Component component(Property property) {
    Form.Many matches = property.matches();
    Supplier<?> standIn = null;
    if (property.defaultJson() != null) {
      standIn = instances.defaultOf(property, property.defaultJson(), decoder(property.form()));
    } else if (matches != null && property.isOptional()) {
      standIn = decoder(property.form())::absent;
    }
    return new Component(
        standIn,
        matches != null && matches.container() == Form.Container.SET,
        matches != null && property.holder() == Form.Holder.OPTIONAL);
  }

  private FieldSpec field(Property property) {
    Form.Many matches = property.matches();
    Decoder<Object> strict = cast(decoder(property.matchForm()));
    Decoder<Object> value = property.tolerant() ? strict.tolerant() : strict;
    return new FieldSpec(
        property.paths().stream().map(PathText::format).toList(),
        matches == null
            ? Sink.Mode.ONE
            : matches.container() == Form.Container.MAP ? Sink.Mode.BY_KEY : Sink.Mode.ALL,
        Builtin.of(matches == null && property.defaultJson() != null ? value.orElse(null) : value),
        matches != null && property.isOptional(),
        property.firstKeyDecides());
  }

  @SuppressWarnings("unchecked") // The model has checked what each decoder decodes.
  static <T> Decoder<T> cast(Decoder<?> decoder) {
    return (Decoder<T>) decoder;
  }
}
