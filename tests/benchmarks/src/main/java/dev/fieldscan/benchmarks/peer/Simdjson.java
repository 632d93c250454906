package dev.fieldscan.benchmarks.peer;

import static java.lang.invoke.MethodType.methodType;

import dev.fieldscan.benchmarks.peer.Records.Account;
import dev.fieldscan.benchmarks.peer.Records.Actor;
import dev.fieldscan.benchmarks.peer.Records.Event;
import dev.fieldscan.benchmarks.peer.Records.Http;
import dev.fieldscan.benchmarks.peer.Records.Identified;
import dev.fieldscan.benchmarks.peer.Records.Log;
import dev.fieldscan.benchmarks.peer.Records.Named;
import dev.fieldscan.benchmarks.peer.Records.Phone;
import dev.fieldscan.benchmarks.peer.Records.Review;
import dev.fieldscan.benchmarks.peer.Records.Status;
import dev.fieldscan.benchmarks.peer.Records.Tally;
import dev.fieldscan.benchmarks.workload.Extraction;
import dev.fieldscan.benchmarks.workload.Task;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Iterator;

/**
 * simdjson-java, on input that is padded beforehand. Its class files need JDK 24, so it is called
 * through constant method handles, which the JIT inlines: one build then runs on every JDK.
 */
public final class Simdjson {
  private static final int PADDING = 64;

  private Simdjson() {}

  /** Tells whether this JVM can run simdjson-java. */
  public static boolean isAvailable() {
    return Runtime.version().feature() >= 24
        && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  }

  /**
   * Returns the schema-based parse, or for the small messages the parse to a tree: a schema cannot
   * describe an array of mixed types, and is resolved by reflection anew for each message, which
   * makes it several times slower on the events.
   */
  public static Extraction of(Task task) {
    return switch (task) {
      case EVENTS -> new Padded((message, length) -> event(parse(message, length)));
      case LOGS -> new Padded((message, length) -> log(parse(message, length)));
      case STATUSES -> new Padded((message, length) -> status(parse(message, length)));
      case CYRILLIC -> new Padded((message, length) -> review(parse(message, length)));
      case RANDOMKEYS -> new Padded((message, length) -> tally(parse(message, length)));
      case PHONES -> new Padded((message, length) -> phone(parse(message, length)));
      default -> {
        Class<?> type = Records.of(task).orElseThrow();
        yield new Padded(
            (message, length) ->
                (Object) Api.PARSE_AS.invokeExact(Api.PARSER, message, length, type));
      }
    };
  }

  private static Event event(Object root) throws Throwable {
    return new Event(
        string(get(root, "type")),
        new Actor(string(get(get(root, "actor"), "login"))),
        new Named(string(get(get(root, "repo"), "name"))),
        string(get(root, "id")));
  }

  private static Log log(Object root) throws Throwable {
    return new Log(
        string(get(root, "level")),
        new Http((int) integer(get(get(root, "http"), "status"))),
        new Identified(integer(get(get(root, "user"), "id"))));
  }

  private static Status status(Object root) throws Throwable {
    Object user = get(root, "user");
    return new Status(
        integer(get(root, "id")),
        (int) integer(get(root, "retweet_count")),
        new Account(integer(get(user, "id")), string(get(user, "screen_name"))));
  }

  private static Review review(Object root) throws Throwable {
    return new Review(
        integer(get(root, "id")), string(get(root, "author")), (int) integer(get(root, "stars")));
  }

  private static Tally tally(Object root) throws Throwable {
    return new Tally(
        integer(get(root, "id")), string(get(root, "kind")), (int) integer(get(root, "count")));
  }

  private static Phone phone(Object root) throws Throwable {
    Iterator<?> columns = (Iterator<?>) Api.ELEMENTS.invokeExact(root);
    String asin = string(columns.next());
    String brand = string(columns.next());
    for (int column = 2; column < 5; column++) {
      columns.next();
    }
    Object number = columns.next();
    double rating =
        (boolean) Api.IS_LONG.invokeExact(number)
            ? (double) integer(number)
            : (double) Api.AS_DOUBLE.invokeExact(number);
    columns.next();
    return new Phone(asin, brand, rating, (int) integer(columns.next()));
  }

  private static Object parse(byte[] message, int length) throws Throwable {
    return (Object) Api.PARSE.invokeExact(Api.PARSER, message, length);
  }

  private static Object get(Object object, String key) throws Throwable {
    return (Object) Api.GET.invokeExact(object, key);
  }

  private static String string(Object value) throws Throwable {
    return (String) Api.AS_STRING.invokeExact(value);
  }

  private static long integer(Object value) throws Throwable {
    return (long) Api.AS_LONG.invokeExact(value);
  }

  private interface Parse {
    Object apply(byte[] padded, int length) throws Throwable;
  }

  private record Padded(Parse parse) implements Extraction {
    @Override
    public byte[] prepare(byte[] message) {
      return Arrays.copyOf(message, message.length + PADDING);
    }

    @Override
    public Object read(byte[] padded) {
      try {
        return parse.apply(padded, padded.length - PADDING);
      } catch (Throwable e) {
        throw new IllegalStateException("simdjson-java failed", e);
      }
    }
  }

  /** Loaded on first use, so only where the library can run. */
  private static final class Api {
    static final Object PARSER = newParser();
    static final MethodHandle PARSE_AS =
        method("SimdJsonParser", "parse", byte[].class, int.class, Class.class);
    static final MethodHandle PARSE = method("SimdJsonParser", "parse", byte[].class, int.class);
    static final MethodHandle GET = method("JsonValue", "get", String.class);
    static final MethodHandle ELEMENTS = method("JsonValue", "arrayIterator");
    static final MethodHandle IS_LONG = method("JsonValue", "isLong");
    static final MethodHandle AS_LONG = method("JsonValue", "asLong");
    static final MethodHandle AS_DOUBLE = method("JsonValue", "asDouble");
    static final MethodHandle AS_STRING = method("JsonValue", "asString");

    private static Object newParser() {
      try {
        return Class.forName("org.simdjson.SimdJsonParser")
            .getConstructor(int.class, int.class)
            .newInstance(8 << 20, 1024);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }

    /** Returns a method with the library's own types replaced by {@code Object}. */
    private static MethodHandle method(String owner, String name, Class<?>... parameters) {
      try {
        MethodHandle handle =
            MethodHandles.lookup()
                .unreflect(Class.forName("org.simdjson." + owner).getMethod(name, parameters));
        Class<?> result = handle.type().returnType();
        return handle.asType(
            methodType(
                result.getName().startsWith("org.simdjson.") ? Object.class : result,
                Object.class,
                parameters));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
