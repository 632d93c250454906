package dev.fieldscan.internal.cursor;

import static java.lang.invoke.MethodType.methodType;

import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.Location;
import dev.fieldscan.error.MissingFieldException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A <em>trial</em> is a read whose error is likely to be dropped: that of a fallback, a tolerant
 * decoder or a union's alternative. A field error made during one has no stack trace. Whoever
 * throws it after all passes it through {@link #reported}, or {@link FieldErrors#copy}.
 */
public final class Trials {
  /** The constructors that can leave out the trace, which are not part of the public API. */
  private static final class Untraced {
    static final MethodHandle INCOMPATIBLE =
        find(IncompatibleFieldException.class, Throwable.class);
    static final MethodHandle MISSING = find(MissingFieldException.class, List.class);

    private Untraced() {}

    private static MethodHandle find(Class<?> error, Class<?> detail) {
      MethodType type =
          methodType(void.class, String.class, String.class, Location.class, detail, boolean.class);
      try {
        MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(error, MethodHandles.lookup());
        return MethodHandles.insertArguments(lookup.findConstructor(error, type), 4, false);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
  }

  /** Stands in for a plain IllegalArgumentException until its error is reported. */
  private static final class UntracedCause extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    UntracedCause(@Nullable String message) {
      super(message);
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  private Trials() {}

  /** Begins a trial, to be ended in a finally block. */
  public static void begin(Cursor c) {
    c.scan().trials++;
  }

  public static void end(Cursor c) {
    c.scan().trials--;
  }

  /** Runs a read as a trial, where two more stack frames do not matter. */
  public static <T extends @Nullable Object> T run(Cursor c, Supplier<T> read) {
    begin(c);
    try {
      return read.get();
    } finally {
      end(c);
    }
  }

  public static boolean isOn(Cursor c) {
    return c.scan().trials > 0;
  }

  /** Returns an IllegalArgumentException to be the cause of a field error. */
  public static IllegalArgumentException cause(Cursor c, String message) {
    return isOn(c) ? new UntracedCause(message) : new IllegalArgumentException(message);
  }

  /** Returns the error of a trial as it is to be thrown: traced, unless in an outer trial. */
  public static FieldException reported(Cursor c, FieldException e) {
    return isOn(c) ? e : traced(e);
  }

  /** Returns an error if it has a stack trace, or else a copy that has, with its later errors. */
  public static FieldException traced(FieldException e) {
    if (isTraced(e)) {
      return e;
    }
    FieldException copy = FieldErrors.copy(e, true);
    e.all().stream().skip(1).forEach(later -> copy.addSuppressed(traced(later)));
    return copy;
  }

  static boolean isTraced(FieldException e) {
    return e.getStackTrace().length > 0;
  }

  static @Nullable Throwable tracedCause(@Nullable Throwable cause) {
    if (cause instanceof UntracedCause) {
      return new IllegalArgumentException(cause.getMessage());
    }
    return cause instanceof FieldException field ? traced(field) : cause;
  }

  static IncompatibleFieldException incompatible(
      String reason, @Nullable String advice, Location location, @Nullable Throwable cause) {
    try {
      return (IncompatibleFieldException)
          Untraced.INCOMPATIBLE.invokeExact(reason, advice, location, cause);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  static MissingFieldException missing(
      String reason, @Nullable String advice, Location location, List<String> paths) {
    try {
      return (MissingFieldException) Untraced.MISSING.invokeExact(reason, advice, location, paths);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** The constructors throw no checked exception. */
  private static RuntimeException unchecked(Throwable e) {
    if (e instanceof Error error) {
      throw error;
    }
    return (RuntimeException) e;
  }
}
