package dev.fieldscan.internal.skip;

import dev.fieldscan.internal.token.LongStrings;
import dev.fieldscan.internal.token.Strings;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The functions that skip text and count its lines. This class works on words of eight bytes; a
 * subclass uses vectors where the JVM supports them.
 */
public class Kernel {
  /** Chosen once, so that the JIT compiles calls to it as direct calls. */
  public static final Kernel ACTIVE = choose();

  /** The bit stack with no container open: a lone sentinel bit. */
  public static final int EMPTY = 1;

  /** The most containers that a bit stack holds. */
  public static final int STACK_DEPTH = 29;

  Kernel() {}

  /** Returns {@code "word"} or {@code "vector"}. */
  public String name() {
    return "word";
  }

  /**
   * Returns whether {@link #skipTrusted} passes a large container faster than a learned shape does.
   */
  public boolean outrunsShapes() {
    return false;
  }

  /** As {@link LongStrings#check}, and records the checked stretch in {@code spans}, if given. */
  public final int checkString(byte[] b, int p, int limit, @Nullable TextSpans spans) {
    long stop = checkAndCount(b, p, limit);
    int end = Stop.position(stop);
    if (spans != null) {
      spans.add(p, end < 0 ? ~end : end, Stop.state(stop));
    }
    return end;
  }

  /** As {@link LongStrings#checkAndCount}. */
  long checkAndCount(byte[] b, int p, int limit) {
    return LongStrings.checkAndCount(b, p, limit);
  }

  /**
   * Passes the plain ASCII at the start of a string. Returns the index of the first quote,
   * backslash, control or other byte; or an earlier one before the limit, near that or in a long
   * string. It is small enough to be inlined.
   */
  public int plainEnd(byte[] b, int p, int limit) {
    return Strings.plainStart(b, p, limit);
  }

  /** As {@link LongStrings#pass}. */
  public int passString(byte[] b, int p, int limit) {
    return LongStrings.pass(b, p, limit);
  }

  /**
   * Passes ASCII other than controls, of which each byte is one column. Returns {@code to}, or an
   * index that may be a little before the first other byte.
   */
  public int printableEnd(byte[] b, int from, int to) {
    return LineCount.printableEnd(b, from, to);
  }

  /** Counts LF, CRLF and CR in a range that does not start inside a CRLF. */
  public int lineEnds(byte[] b, int from, int to) {
    return LineCount.lineEnds(b, from, to);
  }

  /** Counts the bytes in a range that begin a character. */
  public int codePoints(byte[] b, int from, int to) {
    return LineCount.codePoints(b, from, to);
  }

  /**
   * Skips and fully validates, from the first byte of a value. The stack has a bit for each open
   * container below its sentinel, 1 for an object. If it is {@link #EMPTY}, the value is a
   * container.
   *
   * <p>Stops after the bracket that empties the stack. Stops early near the limit, at anything but
   * strict JSON, or rather than hold more than {@code room} containers: then it is between two
   * tokens, never between a key and its colon, and all before it is valid.
   *
   * @return a {@link Stop} whose state is the stack
   */
  public long skipChecked(
      byte[] b, int p, int limit, int stack, int room, @Nullable TextSpans spans) {
    return CheckedSkip.skip(b, p, limit, stack, room, spans);
  }

  /** Returns whether {@link #skipNumbers} is worth calling. */
  boolean hasNumberSkip() {
    return false;
  }

  /**
   * Does part of {@link #skipChecked}, from a value in an array, for as long as there are only
   * numbers, literals and arrays of them. Stops at the first byte of a value, perhaps at once.
   */
  long skipNumbers(byte[] b, int p, int limit, int stack, int room) {
    return Stop.of(p, stack);
  }

  /**
   * Skips by brackets and quotes alone; a backslash hides the byte after it. The state is twice the
   * number of open containers, which is at least one, plus one inside a string.
   *
   * <p>Stops after the bracket that closes the last container or opens more than {@code room}, at
   * the limit, or at a backslash whose hidden byte lies past the limit.
   *
   * @return a {@link Stop} with the new state
   */
  public long skipTrusted(byte[] b, int p, int limit, int state, int room) {
    return TrustedSkip.skip(b, p, limit, state, room);
  }

  private static Kernel choose() {
    // Before JDK 21, turning a vector mask into bits is not an intrinsic, and words are faster.
    if (Runtime.version().feature() < 21 || "word".equals(System.getProperty("fieldscan.kernel"))) {
      return new Kernel();
    }
    // The management modules tell which JIT runs. No module-info names any of the three.
    for (String name : List.of("jdk.incubator.vector", "java.management", "jdk.management")) {
      Optional<Module> module = ModuleLayer.boot().findModule(name);
      if (module.isEmpty()) {
        return new Kernel();
      }
      Kernel.class.getModule().addReads(module.get());
    }
    try {
      return (Kernel)
          Class.forName(Kernel.class.getPackageName() + ".VectorKernel")
              .getDeclaredMethod("ifNative")
              .invoke(null);
    } catch (ReflectiveOperationException | LinkageError e) {
      // An incubating API may change in any JDK. Json.kernel() shows the outcome.
      return new Kernel();
    }
  }
}
