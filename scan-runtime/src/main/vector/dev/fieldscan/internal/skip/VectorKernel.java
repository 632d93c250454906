package dev.fieldscan.internal.skip;

/** The kernel on the Vector API. Each function leaves the last bytes of its range to the words. */
final class VectorKernel extends Kernel {
  private VectorKernel() {}

  /** Returns this kernel where the machine runs it natively, else the word kernel. */
  static Kernel ifNative() {
    // A mask becomes bits in one instruction from AVX2 on, and in a few on NEON and SVE.
    int narrowest =
        switch (System.getProperty("os.arch", "")) {
          case "amd64", "x86_64" -> 32;
          case "aarch64" -> 16;
          default -> Integer.MAX_VALUE;
        };
    return Blocks.LANES >= narrowest && hasOptimizingCompiler() ? new VectorKernel() : new Kernel();
  }

  /** Without C2 every vector operation is emulated in Java. */
  private static boolean hasOptimizingCompiler() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !mode.contains("interpreted")
        && !mode.contains("emulated-client");
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public int checkString(byte[] b, int p, int limit) {
    return TextBlocks.check(b, p, limit);
  }

  @Override
  public int passString(byte[] b, int p, int limit) {
    return TextBlocks.pass(b, p, limit);
  }

  @Override
  public long skipChecked(byte[] b, int p, int limit, int stack, int room) {
    boolean container = stack != EMPTY || (p < limit && (b[p] | 0x20) == '{');
    return container
        ? CheckedBlocks.skip(b, p, limit, stack, room)
        : CheckedSkip.skip(b, p, limit, stack, room);
  }

  @Override
  public long skipTrusted(byte[] b, int p, int limit, int state, int room) {
    int depth = state >>> 1;
    long inString = -(state & 1);
    while (p < limit - Blocks.SIZE) {
      long quotes = Blocks.equal(b, p, '"');
      long backslashes = Blocks.equal(b, p, '\\');
      long openers = Blocks.equalFolded(b, p, '{');
      long closers = Blocks.equalFolded(b, p, '}');
      long hidden = 0;
      int step = Blocks.SIZE;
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
        if (closed < depth && opened <= room - depth) {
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
    return TrustedSkip.skip(b, p, limit, depth << 1 | (int) (inString & 1), room);
  }

  @Override
  public int countLineEnds(byte[] b, int p, int to) {
    int count = 0;
    long carried = 0;
    for (; p <= to - Blocks.SIZE; p += Blocks.SIZE) {
      long cr = Blocks.equal(b, p, '\r');
      count += Long.bitCount(cr | (Blocks.equal(b, p, '\n') & ~(cr << 1 | carried)));
      carried = cr >>> 63;
    }
    return count + LineCount.lineEnds(b, p, to, carried != 0);
  }

  @Override
  public int countCodePoints(byte[] b, int p, int to) {
    int count = 0;
    for (; p <= to - Blocks.SIZE; p += Blocks.SIZE) {
      count += Blocks.SIZE - Long.bitCount(Blocks.below(b, p, 0xC0));
    }
    return count + LineCount.codePoints(b, p, to);
  }
}
