package dev.fieldscan.benchmarks.contender;

import static java.util.Objects.requireNonNull;

import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Row;
import dev.fieldscan.Slot;
import dev.fieldscan.benchmarks.workload.Extraction;
import dev.fieldscan.benchmarks.workload.Task;
import dev.fieldscan.benchmarks.workload.Values;
import dev.fieldscan.reader.JsonView;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The ways to tell Fieldscan what is wanted. */
public enum FrontEnd {
  /** The scanner generated for a record. */
  GENERATED,
  /** {@code Json.compile}, once. */
  COMPILE,
  /** {@code Json.scan} with string paths and new slots for each call. */
  SCAN;

  private static final Map<Class<?>, Decoder<?>> DECODERS =
      Map.of(
          String.class, Decoders.STRING,
          Long.class, Decoders.LONG,
          Integer.class, Decoders.INT,
          Double.class, Decoders.DOUBLE,
          Boolean.class, Decoders.BOOLEAN);

  /** Returns the name of the contender that is this front end with these options. */
  public String name(Checking checking) {
    return (name() + "-" + checking.name()).toLowerCase(Locale.ROOT);
  }

  /** Returns the extraction for a task, reading each message as one kind of input. */
  public Extraction extraction(Task task, Function<byte[], JsonView> view) {
    return switch (this) {
      case GENERATED -> generated(task, view);
      case COMPILE -> compiled(task, view);
      case SCAN -> task == Task.LOGS ? adHocLogs(view) : adHoc(task, view);
    };
  }

  private static Extraction generated(Task task, Function<byte[], JsonView> view) {
    JsonScanner<?> scanner = Wanted.scanner(task);
    return message -> scanner.scan(view.apply(message));
  }

  private static Extraction compiled(Task task, Function<byte[], JsonView> view) {
    List<Field<?>> fields =
        task.columns().stream()
            .<Field<?>>map(
                c ->
                    task.repeats()
                        ? Field.all(c.path(), decoder(c))
                        : Field.of(c.path(), decoder(c)))
            .toList();
    JsonScanner<Row> scanner = Json.compile(fields);
    return new Extraction() {
      @Override
      public Object read(byte[] message) {
        return scanner.scan(view.apply(message));
      }

      @Override
      public List<Object> values(Object result) {
        return Values.ofColumns(fields.stream().map(field -> ((Row) result).get(field)).toArray());
      }
    };
  }

  /** The call as a user writes it, without the arrays that serve any task. */
  private static Extraction.ByColumn adHocLogs(Function<byte[], JsonView> view) {
    return message -> {
      var level = Slot.of(Decoders.STRING);
      var status = Slot.of(Decoders.INT);
      var user = Slot.of(Decoders.LONG);
      Json.scan(view.apply(message), "level", level, "http.status", status, "user.id", user);
      return new Object[] {level.get(), status.get(), user.get()};
    };
  }

  private static Extraction.ByColumn adHoc(Task task, Function<byte[], JsonView> view) {
    String[] p = task.columns().stream().map(Task.Column::path).toArray(String[]::new);
    Decoder<?>[] decoders =
        task.columns().stream().map(FrontEnd::decoder).toArray(Decoder<?>[]::new);
    boolean repeats = task.repeats();
    return message -> {
      Slot<?>[] s = new Slot<?>[decoders.length];
      for (int i = 0; i < s.length; i++) {
        s[i] = repeats ? Slot.all(decoders[i]) : Slot.of(decoders[i]);
      }
      JsonView in = view.apply(message);
      switch (p.length) {
        case 1 -> Json.scan(in, p[0], s[0]);
        case 2 -> Json.scan(in, p[0], s[0], p[1], s[1]);
        case 3 -> Json.scan(in, p[0], s[0], p[1], s[1], p[2], s[2]);
        case 4 -> Json.scan(in, p[0], s[0], p[1], s[1], p[2], s[2], p[3], s[3]);
        case 5 -> Json.scan(in, p[0], s[0], p[1], s[1], p[2], s[2], p[3], s[3], p[4], s[4]);
        default -> throw new IllegalStateException("add the overload for " + p.length + " paths");
      }
      Object[] columns = new Object[s.length];
      for (int i = 0; i < columns.length; i++) {
        columns[i] = s[i].get();
      }
      return columns;
    };
  }

  private static Decoder<?> decoder(Task.Column column) {
    return requireNonNull(DECODERS.get(column.type()));
  }
}
