package dev.fieldscan.internal.binding;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Json;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.error.JsonSyntaxException;
import dev.fieldscan.internal.decode.Builtin;
import dev.fieldscan.internal.model.Definition;
import dev.fieldscan.internal.model.EnumSpellings;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.JavaType;
import dev.fieldscan.internal.model.Mistake;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.scan.Scans;
import dev.fieldscan.reader.JsonReader;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tries each {@code @Default} of a schema with the decoders that will read it. No code of the
 * user's runs, so a constructor or a {@code @DecodeWith} decoder is taken to accept anything.
 */
public final class Defaults {
  private static final Object STAND_IN = new Object();

  private enum Trial {
    RUNNING,
    DONE
  }

  private final IdentityHashMap<Property, Trial> trials = new IdentityHashMap<>();
  private final IdentityHashMap<Property, String> problems = new IdentityHashMap<>();

  private Defaults() {}

  /**
   * Returns the supplier of a {@code @Default}, which decodes it when first asked. It throws {@link
   * IllegalStateException} if a constructor or a decoder of the user's refuses the text.
   *
   * @param shared whether the value is immutable, so that one serves all records
   */
  public static <T> Supplier<T> supplier(
      String json, boolean shared, Function<JsonReader, T> read) {
    AtomicReference<@Nullable Optional<T>> kept = new AtomicReference<>();
    return () -> {
      Optional<T> value = kept.get();
      if (value == null) {
        try {
          value = Optional.ofNullable(Scans.run(Json.view(json), read));
        } catch (JsonException e) {
          throw new IllegalStateException("the @Default " + json + " is refused", e);
        }
        if (shared) {
          kept.set(value);
        }
      }
      return value.orElse(null);
    };
  }

  /** Returns the mistakes of a schema or, if it has none, those of its defaults. */
  public static List<Mistake> withMistakesOf(Schema schema) {
    if (!schema.mistakes().isEmpty()) {
      return schema.mistakes();
    }
    Defaults defaults = new Defaults();
    SchemaDecoders decoders = new SchemaDecoders(schema, defaults.new StandIns());
    List<Mistake> mistakes = new ArrayList<>();
    for (Definition definition : schema.definitions()) {
      if (definition instanceof Definition.Product product) {
        for (Property property : product.properties()) {
          if (property.defaultJson() != null) {
            defaults.attempt(property, property.defaultJson(), decoders.decoder(property.form()));
          }
          String problem = defaults.problems.get(property);
          if (problem != null) {
            mistakes.add(new Mistake(product.type(), property.name(), problem));
          }
        }
      }
    }
    return mistakes;
  }

  private void attempt(Property property, String json, Decoder<?> decoder) {
    Trial earlier = trials.putIfAbsent(property, Trial.RUNNING);
    if (earlier == Trial.RUNNING) {
      problems.put(
          property,
          "the @Default needs itself to be complete; make the component optional instead");
    }
    if (earlier != null) {
      return;
    }
    try {
      Json.get(Json.view(json), "", Decoders.RAW);
      Json.get(Json.view(json), "", decoder);
    } catch (JsonSyntaxException e) {
      problems.put(
          property,
          "the @Default is not JSON; a string needs its quotes, as in @Default(\"\\\"text\\\"\"): "
              + e.getMessage());
    } catch (JsonException e) {
      problems.put(
          property,
          "the @Default does not fit " + property.form().type().display() + ": " + e.getMessage());
    }
    trials.put(property, Trial.DONE);
  }

  private final class StandIns implements Instances {
    @Override
    public Function<@Nullable Object[], Object> constructor(JavaType type) {
      return values -> STAND_IN;
    }

    @Override
    public Decoder<?> enumDecoder(JavaType type) {
      Map<String, String> spellings = EnumSpellings.of(type.constants(), type.naming());
      List<String> names =
          type.constants().stream().map(each -> each.usualSpelling(type.naming())).toList();
      return reader -> {
        String constant = spellings.get(reader.nextString());
        if (constant == null) {
          throw reader.error("expected one of " + names + ", found another string");
        }
        // Each constant needs a stand-in of its own, since it may be the key of a map.
        return constant;
      };
    }

    @Override
    public Decoder<?> arrayDecoder(JavaType type, Builtin<? extends List<?>> list) {
      return list;
    }

    @Override
    public Decoder<?> customDecoder(Form.Custom custom) {
      Decoder<?> anything = Decoders.RAW.map(raw -> null);
      return anything.orElse(null);
    }

    @Override
    public Supplier<?> defaultOf(Property property, String json, Decoder<?> decoder) {
      return () -> {
        attempt(property, json, decoder);
        return STAND_IN;
      };
    }
  }
}
