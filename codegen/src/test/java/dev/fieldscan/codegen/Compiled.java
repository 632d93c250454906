package dev.fieldscan.codegen;

import static dev.fieldscan.Decoders.BOOLEAN;
import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.INT;
import static dev.fieldscan.Decoders.LONG;
import static dev.fieldscan.Decoders.STRING;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.codegen.Samples.Chain;
import dev.fieldscan.codegen.Samples.Checked;
import dev.fieldscan.codegen.Samples.Color;
import dev.fieldscan.codegen.Samples.Containers;
import dev.fieldscan.codegen.Samples.Expression;
import dev.fieldscan.codegen.Samples.Overlaps;
import dev.fieldscan.codegen.Samples.Point;
import dev.fieldscan.codegen.Samples.Ranges;
import dev.fieldscan.codegen.Samples.Tuple;
import dev.fieldscan.codegen.Samples.Tweet;
import dev.fieldscan.codegen.Samples.Values;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;

/** The samples as a user of {@code Json.compile} would write them, without the record model. */
final class Compiled {
  static final Map<Class<?>, JsonScanner<?>> SCANNERS = new HashMap<>();

  static {
    Decoder<Point> point = add(Point.class, Field.of("x", INT), Field.of("y", INT));
    add(
        Tweet.class,
        Field.of("id", LONG),
        Field.of("user.screen_name", STRING),
        Field.of("full_text", STRING).or("text"),
        Field.of("lang", STRING.optional()),
        Field.all("entities.hashtags[*].text", STRING));
    for (Class<?> type : new Class<?>[] {Samples.Primitives.class, Samples.Boxes.class}) {
      add(
          type,
          Field.of("z", BOOLEAN),
          Field.of("b", Decoders.BIG_INTEGER.map(n -> n.byteValueExact())),
          Field.of("s", Decoders.BIG_INTEGER.map(n -> n.shortValueExact())),
          Field.of("c", STRING.map(Compiled::onlyChar)),
          Field.of("i", INT),
          Field.of("l", LONG),
          Field.of("f", Decoders.FLOAT),
          Field.of("d", DOUBLE));
    }
    add(
        Values.class,
        Field.of("big", Decoders.BIG_INTEGER),
        Field.of("exact", Decoders.BIG_DECIMAL),
        Field.of("color", Decoders.enumOf(Color.class)),
        Field.of("id", Decoders.uuid()),
        Field.of("at", Decoders.INSTANT),
        Field.of("day", Decoders.LOCAL_DATE),
        Field.of("local", Decoders.OFFSET_DATE_TIME),
        Field.of("took", Decoders.DURATION));
    add(
        Samples.Packed.class,
        Field.of("bytes", Decoders.BASE64),
        Field.of("ints", INT.list().map(ints -> ints.stream().mapToInt(i -> i).toArray())),
        Field.of("longs", Decoders.LONG_ARRAY),
        Field.of("doubles", Decoders.DOUBLE_ARRAY));
    add(
        Containers.class,
        Field.of("grid", INT.list().list()),
        Field.of("colors", Decoders.enumOf(Color.class).list().map(LinkedHashSet::new)),
        Field.of("points", point.byKey()),
        Field.of("gaps", STRING.optional().list()),
        Field.of("holes", LONG.orElse(null).byKey()),
        Field.of("more", point.list().optional()));
    add(
        Samples.Unknowns.class,
        Field.of("raw", Decoders.RAW),
        Field.of("maybe", Decoders.RAW.optional()),
        Field.of("tree", Decoders.TREE),
        Field.of("trees", Decoders.TREE.list()));
    add(
        Overlaps.class,
        Field.of("p", point),
        Field.of("p.x", INT),
        Field.all("xs[*]", INT),
        Field.of("xs[1]", INT),
        Field.byKey("m.*", INT),
        Field.of("m.k", INT),
        Field.byKey("[...]", Decoders.TREE));
    add(Tuple.class, Field.of("[0]", STRING), Field.of("[2].v", INT.optional()));
    Decoder<Checked> checked = add(Checked.class, Field.of("low", INT), Field.of("high", INT));
    add(Ranges.class, Field.of("ranges", checked.list()));
    add(Chain.class, Field.of("n", INT), Field.of("next", later(Chain.class).orElse(null)));
    Decoder<?> expression = later(Expression.class);
    SCANNERS.put(
        Expression.class,
        Json.scanner(
            Decoders.union(
                LONG.map(Expression.Literal::new),
                add(Expression.Sum.class, Field.of("of", expression), Field.of("plus", INT)),
                add(Expression.Product.class, Field.of("of", expression), Field.of("times", INT)),
                Decoders.enumOf(Expression.Symbol.class))));
  }

  private Compiled() {}

  private static <T> Decoder<T> later(Class<T> type) {
    return reader -> type.cast(SCANNERS.get(type).decode(reader));
  }

  private static char onlyChar(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("not one char");
    }
    return text.charAt(0);
  }

  private static <T> JsonScanner<T> add(Class<T> type, Field<?>... fields) {
    JsonScanner<T> scanner =
        Json.compile(fields)
            .map(row -> construct(type, Arrays.stream(fields).<Object>map(row::get).toArray()));
    SCANNERS.put(type, scanner);
    return scanner;
  }

  private static <T> T construct(Class<T> type, Object[] values) {
    try {
      return type.cast(type.getDeclaredConstructors()[0].newInstance(values));
    } catch (InvocationTargetException e) {
      throw (RuntimeException) e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
