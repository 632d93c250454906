package dev.fieldscan.internal.cursor;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Calls a slow path so that the JIT cannot inline it. JDK 17 inlines any call that has run a
 * hundred times, however rare it is. In a JVM that has read a stream, that pulls refilling,
 * decoding and line counting into every fast path, until there is no room left to inline the fast
 * path itself.
 */
public final class OutOfLine {
  /** Not final, on purpose: the JIT sees through a handle only if it is a constant. */
  @SuppressWarnings("FieldCanBeFinal")
  private static MethodHandle apply = findApply();

  private OutOfLine() {}

  public static <R> R call(Function<Cursor, R> slowPath, Cursor c) {
    return call((cursor, function) -> function.apply(cursor), c, slowPath);
  }

  @SuppressWarnings("unchecked") // The handle returns what the function does.
  public static <A, R> R call(BiFunction<Cursor, A, R> slowPath, Cursor c, A argument) {
    try {
      return (R) apply.invokeExact(slowPath, (Object) c, (Object) argument);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      // Only a caller's stream that throws a checked exception it does not declare gets here.
      throw new UndeclaredThrowableException(e);
    }
  }

  private static MethodHandle findApply() {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(BiFunction.class, "apply", MethodType.genericMethodType(2));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("BiFunction has no method apply", e);
    }
  }
}
