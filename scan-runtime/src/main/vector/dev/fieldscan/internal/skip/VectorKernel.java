package dev.fieldscan.internal.skip;

import static dev.fieldscan.internal.skip.Blocks.BACKSLASH;
import static dev.fieldscan.internal.skip.Blocks.CLOSER;
import static dev.fieldscan.internal.skip.Blocks.LANES;
import static dev.fieldscan.internal.skip.Blocks.OPENER;
import static dev.fieldscan.internal.skip.Blocks.QUOTE;
import static dev.fieldscan.internal.skip.Blocks.SIZE;
import static dev.fieldscan.internal.skip.Blocks.SPACE;
import static dev.fieldscan.internal.skip.Blocks.SPECIES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.fieldscan.internal.token.Strings;
import dev.fieldscan.internal.token.Words;
import jdk.incubator.vector.ByteVector;

/**
 * The kernel on the Vector API. Each function leaves the end of its range, too short for a block,
 * to the word kernel.
 */
final class VectorKernel extends Kernel {
  private VectorKernel() {}

  /**
   * Returns this kernel where the machine runs it natively, else the word kernel. Throws if the
   * Vector API is not the one that this was compiled against.
   */
  static Kernel ifNative() {
    if (!JitCompiler.compilesVectors() || !hasWideVectors()) {
      return new Kernel();
    }
    var vectors = new VectorKernel();
    return vectors.passesTrial() ? vectors : new Kernel();
  }

  private static boolean hasWideVectors() {
    // A mask becomes bits in one instruction from AVX2 on, and in a few on NEON and SVE.
    return switch (System.getProperty("os.arch", "")) {
      case "amd64", "x86_64" -> LANES >= 32;
      case "aarch64" -> LANES >= 16;
      default -> false;
    };
  }

  /**
   * Runs each function once, on text that takes it through all its vector operations. The JVM links
   * a call only when it first runs, so a changed API would otherwise fail in the middle of a scan.
   */
  private boolean passesTrial() {
    // The longest step is two blocks, and UTF-8 is checked only in a block that is not all ASCII.
    byte[] numbers = "1,".repeat(SIZE).getBytes(UTF_8);
    byte[] text = "\u00e9\"]\r\n".concat(" ".repeat(2 * SIZE)).getBytes(UTF_8);
    int end = text.length;
    int inArray = EMPTY << 1;
    int inStringAtDepthOne = 3;
    var words = new Kernel();
    return checkAndCount(text, 0, end) == words.checkAndCount(text, 0, end)
        && plainEnd(text, 0, end) == 0
        && passString(text, 0, end) == words.passString(text, 0, end)
        && printableEnd(text, 0, end) == 0
        && lineEnds(text, 0, end) == words.lineEnds(text, 0, end)
        && codePoints(text, 0, end) == words.codePoints(text, 0, end)
        && Stop.position(skipNumbers(numbers, 0, numbers.length, inArray, STACK_DEPTH)) > 0
        && skipTrusted(text, 0, end, inStringAtDepthOne, STACK_DEPTH)
            == words.skipTrusted(text, 0, end, inStringAtDepthOne, STACK_DEPTH);
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public boolean outrunsShapes() {
    return true;
  }

  @Override
  long checkAndCount(byte[] b, int p, int limit) {
    return TextBlocks.checkAndCount(b, p, limit);
  }

  @Override
  public int plainEnd(byte[] b, int p, int limit) {
    int last = p + Math.min(limit - p - LANES - 1, Strings.LONGEST_PLAIN_START);
    while (last - p >= 0) {
      ByteVector bytes = ByteVector.fromArray(SPECIES, b, p);
      // Flipping bit 1 puts the quote right after the controls; bytes from 0x80 up are negative.
      long special =
          bytes
              .lanewise(XOR, (byte) 2)
              .compare(LT, (byte) 0x21)
              .or(bytes.compare(EQ, BACKSLASH))
              .toLong();
      if (special != 0) {
        return p + Long.numberOfTrailingZeros(special);
      }
      p += LANES;
    }
    return p;
  }

  @Override
  public int passString(byte[] b, int p, int limit) {
    return TextBlocks.pass(b, p, limit);
  }

  @Override
  public int printableEnd(byte[] b, int from, int to) {
    return LineBlocks.printableEnd(b, from, to);
  }

  @Override
  public int lineEnds(byte[] b, int from, int to) {
    return LineBlocks.lineEnds(b, from, to);
  }

  @Override
  public int codePoints(byte[] b, int from, int to) {
    return LineBlocks.codePoints(b, from, to);
  }

  @Override
  boolean hasNumberSkip() {
    return true;
  }

  @Override
  long skipNumbers(byte[] b, int p, int limit, int stack, int room) {
    return NumberBlocks.skip(b, p, limit, stack, room);
  }

  @Override
  public long skipTrusted(byte[] b, int p, int limit, int state, int room) {
    int depth = state >>> 1;
    long inString = -(state & 1);
    while (limit - p > SIZE) {
      long quotes = 0;
      long backslashes = 0;
      long openers = 0;
      long closers = 0;
      for (int i = 0; i < SIZE; i += LANES) {
        ByteVector bytes = ByteVector.fromArray(SPECIES, b, p + i);
        // Setting bit 5 folds both kinds of bracket onto one.
        ByteVector folded = bytes.lanewise(OR, SPACE);
        quotes |= bytes.compare(EQ, QUOTE).toLong() << i;
        backslashes |= bytes.compare(EQ, BACKSLASH).toLong() << i;
        openers |= folded.compare(EQ, OPENER).toLong() << i;
        closers |= folded.compare(EQ, CLOSER).toLong() << i;
      }
      long hidden = 0;
      int step = SIZE;
      if (backslashes != 0) {
        long escapes = Blocks.escapes(backslashes);
        hidden = escapes << 1;
        quotes &= ~hidden;
        if (escapes < 0) {
          step++;
        }
      }
      if ((openers | closers) != 0) {
        long outside = ~(Blocks.prefixXor(quotes) ^ inString) & ~hidden;
        openers &= outside;
        closers &= outside;
        int opened = Long.bitCount(openers);
        int closed = Long.bitCount(closers);
        // A closer whose opener is the bracket before it cannot end the skip.
        int pairs = Long.bitCount(Words.following(openers, openers | closers) & closers);
        if (closed - pairs < depth && opened <= room - depth) {
          depth += opened - closed;
        } else {
          for (long brackets = openers | closers; brackets != 0; brackets &= brackets - 1) {
            int at = Long.numberOfTrailingZeros(brackets);
            depth += (int) (openers >>> at & 1) * 2 - 1;
            if (depth == 0 || depth > room) {
              return Stop.of(p + at + 1, depth << 1);
            }
          }
        }
      }
      inString ^= -(Long.bitCount(quotes) & 1);
      p += step;
    }
    return TrustedSkip.lastBytes(b, p, limit, depth << 1 | (int) (inString & 1), room);
  }
}
